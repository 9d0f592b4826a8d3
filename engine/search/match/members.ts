import { Bitset } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import { CHUNK_ROWS, type RowSet } from '../index/row-set.ts';
import { type Condition, inAnyKey } from './conditions.ts';
import { joinChain, meetsConditions, type Reading, rowsPerStep } from './reading.ts';
import type { Scope } from './scope.ts';
import { NOT_NEAR, SlipFinder } from './slips.ts';
import type { Word } from './word.ts';

const slipFinder = new SlipFinder();

function isEmpty(rows: RowSet): boolean {
  return new Bitset(rows).next(0) < 0;
}

/** Removes from `rows` the `suspects` that fail a test of their text. */
function* dropFailing(
  { index }: Scope,
  rows: RowSet,
  suspects: RowSet,
  reading: Reading,
  test: Condition,
): Task {
  const step = rowsPerStep([reading]);
  let tried = 0;
  for (const slot of new Bitset(suspects)) {
    if (!test(index.chunkOf(slot), slot % CHUNK_ROWS)) rows[slot >>> 5] &= ~(1 << slot);
    if (++tried % step === 0) yield;
  }
}

function holdsNear(word: Word): Condition {
  return inAnyKey(
    ({ units, offsets }, row) =>
      slipFinder.find(word, units, offsets[row], offsets[row + 1]) < NOT_NEAR,
  );
}

/** Returns the members of `rows` that hold the word with a slip. */
function* nearRows(scope: Scope, rows: RowSet, reading: Reading, word: Word): Task<RowSet> {
  const { sets } = scope.index;
  const near = new Int32Array(rows.length);
  const doubts = new Bitset();
  for (const own of scope.cache.rowsOf(word)) {
    // The dictionary still lists a rewritten row under the words that it had.
    doubts.addAll(own.dictionary.rewritten);
    for (const each of yield* own.near()) {
      if (each) sets.unite(near, each.name);
      if (each?.folders) sets.unite(near, each.folders);
    }
  }
  doubts.keepOnly(new Bitset(sets.intersect(near, rows)));
  yield* dropFailing(scope, near, doubts.words, reading, holdsNear(word));
  return near;
}

function* keepMatching(scope: Scope, rows: RowSet, reading: Reading): Task {
  const { words, chains, slips, conditions, surcharge } = reading;
  const { sets } = scope.index;
  const chained = new Set(chains.flat());
  for (const chain of chains) yield* scope.matcher.keepHolding(rows, joinChain(chain));
  for (const word of words) {
    if (isEmpty(rows)) return;
    if (chained.has(word)) continue;
    const near = slips && word.slipsAllowed > 0 && (yield* nearRows(scope, rows, reading, word));
    yield* scope.matcher.keepHolding(near ? sets.subtract(rows, near) : rows, word.codes);
    if (near) sets.unite(rows, near);
    yield;
  }
  if (conditions.length === 0 && !surcharge) return;
  yield* dropFailing(scope, rows, rows, reading, (chunk, row) =>
    meetsConditions(reading, chunk, row),
  );
}

/** Finds every eligible row that matches any of the readings. */
export function* findMembers(scope: Scope, readings: readonly Reading[]): Task<Bitset> {
  const { sets } = scope.index;
  const members = new Int32Array(scope.eligible.length);
  for (const reading of readings) {
    const rows = sets.subtract(scope.eligible.slice(), members);
    yield* keepMatching(scope, rows, reading);
    sets.unite(members, rows);
  }
  return new Bitset(members);
}

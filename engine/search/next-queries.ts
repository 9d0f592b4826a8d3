import { Bitset } from '../bitset.ts';
// This module guesses the next key from the text that follows the match in the matching rows.
import type { Task } from '../tasks.ts';
import type { Column } from './index/column.ts';
import { CHUNK_ROWS } from './index/row-set.ts';
import { Holders } from './match/holders.ts';
import type { Scope } from './match/scope.ts';
import { FULL_TITLE } from './rank/costs.ts';
import type { QueryRanker } from './rank/query-ranker.ts';
import { costOf } from './rank/rank.ts';
import { isLetter, isVowel, SPACE } from './text/alphabet.ts';

const SAMPLED_STRETCHES = 64;
const ROWS_PER_STRETCH = 3;

/** These weights favour typing the next letter. Fewer people go to the next word, or leave out the vowels. */
const TYPES_ON = 6;
const ABBREVIATES = 2;
const SKIPS_WORDS = 1;

class Tally {
  readonly #weights = new Map<number, number>();

  /** Counts the symbols that may follow a match which ends at `from`, inside a word or after a space. */
  add({ units, offsets }: Column, row: number, from: number, isNewWord: boolean): void {
    const to = offsets[row + 1];
    if (!isNewWord && from < to && units[from] >>> 1 > SPACE) {
      this.#count(units[from], TYPES_ON);
      let at = from;
      while (at + 1 < to && isVowel(units[at] >>> 1)) at++;
      if (at > from) this.#count(units[at], ABBREVIATES);
    }
    let weight = isNewWord ? TYPES_ON : ABBREVIATES;
    for (let at = from; at < to; at++) {
      if ((units[at] & 1) === 0 || !isLetter(units[at] >>> 1)) continue;
      this.#count(units[at], weight);
      if (!isNewWord) return;
      weight = SKIPS_WORDS;
    }
  }

  /** Returns the counted symbols, likeliest first. */
  codes(): number[] {
    return [...this.#weights].toSorted(([, a], [, b]) => b - a).map(([code]) => code);
  }

  #count(unit: number, weight: number): void {
    if (unit >>> 1 > SPACE) {
      this.#weights.set(unit >>> 1, (this.#weights.get(unit >>> 1) ?? 0) + weight);
    }
  }
}

function stretchesOf({ eligible: { length } }: Scope): [from: number, to: number][] {
  const step = Math.ceil(length / SAMPLED_STRETCHES);
  return Array.from({ length: step && Math.ceil(length / step) }, (_, at) => [
    at * step,
    Math.min((at + 1) * step, length),
  ]);
}

function tallyFirstKeys(scope: Scope, tally: Tally): void {
  const eligible = new Bitset(scope.eligible);
  const step = Math.ceil(eligible.capacity / (SAMPLED_STRETCHES * ROWS_PER_STRETCH));
  for (let slot = eligible.next(0); slot >= 0; slot = eligible.next(slot + step)) {
    const column = scope.index.chunkOf(slot)[0];
    const row = slot % CHUNK_ROWS;
    if (column) tally.add(column, row, column.nameStart(row), true);
  }
}

function* tallyNextKeys(
  query: QueryRanker,
  leaders: Int32Array,
  isNewWord: boolean,
  tally: Tally,
): Task {
  const { scope } = query;
  // The best rows are the shortest matches, and too alike to represent the rest, so others are sampled too.
  const slots = new Set(leaders);
  const holders = yield* Holders.of(scope, query.rankers[0].reading, 'at word starts');
  for (const [from, to] of stretchesOf(scope)) {
    if (holders) yield* holders.collect(slots, slots.size + ROWS_PER_STRETCH, from, to);
  }
  for (const slot of slots) {
    const isPlaced = costOf(query.rank(slot)) > FULL_TITLE;
    const last = query.winner.placements.at(-1);
    const column = last && scope.index.chunkOf(slot)[last.key];
    if (isPlaced && column) tally.add(column, slot % CHUNK_ROWS, last.end, isNewWord);
    yield;
  }
}

/** Guesses the text after one more key, likeliest first. `leaders` are the text's best matches. */
export function* guessNextQueries(
  text: string,
  query: QueryRanker,
  leaders: Int32Array,
): Task<string[]> {
  const tally = new Tally();
  if (query.rankers[0].reading.words.length === 0) tallyFirstKeys(query.scope, tally);
  else yield* tallyNextKeys(query, leaders, text.endsWith(' '), tally);
  return tally.codes().map((code) => text + query.scope.index.alphabet.symbolOf(code));
}

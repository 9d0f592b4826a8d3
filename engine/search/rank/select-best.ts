import { rangeMask } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import { lengthClass, NAME_LENGTHS } from '../index/planes.ts';
import { CHUNK_ROWS, RowList, type RowSet } from '../index/row-set.ts';
import { tellingWords } from '../match/reading.ts';
import { LONGEST_SPAN } from '../simd/layout.ts';
import { CONTRACTION, NO_MATCH, NOT_LEADING, SCATTERED, SPELLED_OUT } from './costs.ts';
import { raiseFloors } from './floors.ts';
import { Leaders } from './leaders.ts';
import type { QueryRanker } from './query-ranker.ts';
import { UNLIMITED, WORST_RANK } from './rank.ts';
import type { Ranker } from './ranker.ts';
import { createSieve, floorOf, leadCostOf, placeOf } from './sieve.ts';
import { listWays, type Reach, type WordWays } from './ways.ts';

/**
 * The rows that are cheap to find go first, since each leader rules out more of the rest. Most
 * searches end with the dictionary, and most others with the abbreviations.
 */
const ROUNDS: readonly { reach: Reach; ceiling: number }[] = [
  { reach: 'dictionary', ceiling: NOT_LEADING },
  { reach: 'dictionary', ceiling: CONTRACTION + NOT_LEADING },
  { reach: 'scan', ceiling: CONTRACTION + NOT_LEADING },
  { reach: 'dictionary', ceiling: UNLIMITED },
  { reach: 'scan', ceiling: UNLIMITED },
];

/** So few rows are ranked sooner than they are bounded. */
const FEW_ROWS = 32;
/** Spans start at this many blocks and double, so that the longer ones have a limit to meet. */
const FIRST_SPAN = 8;

/** What a selection writes to. It may pause, so it has this to itself until it is done. */
class Workspace {
  readonly list = new RowList();
  readonly floors = new Int16Array(CHUNK_ROWS);
  /** The rows that have yet to be ranked. */
  pending: RowSet = new Int32Array(0);
}

let spare: Workspace | undefined;

/** A range of slots, less a few. */
export interface Field {
  from: number;
  to: number;
  leftOut: readonly number[];
}

/** Finds the best rows of a range. Most are never ranked: the bounds show that they cannot get in. */
class Selection {
  readonly #query: QueryRanker;
  readonly #leaders: Leaders;
  readonly #space: Workspace;
  readonly #firstBlock: number;
  readonly #endBlock: number;
  /** Rows ranked, and rows' worth of other work, since the last pause. */
  #work = 0;

  constructor(query: QueryRanker, rows: RowSet, { from, to, leftOut }: Field, count: number) {
    this.#query = query;
    this.#leaders = new Leaders(count, query.scope.index.boosts);
    const first = (this.#firstBlock = from >>> 5);
    const end = (this.#endBlock = Math.min(rows.length, Math.ceil(to / 32)));
    const space = (this.#space = spare ?? new Workspace());
    spare = undefined;
    if (space.pending.length < end) space.pending = new Int32Array(end);
    if (first >= end) return;
    space.pending.set(rows.subarray(first, end), first);
    space.pending[first] &= rangeMask(first, from, to);
    space.pending[end - 1] &= rangeMask(end - 1, from, to);
    for (const slot of leftOut) space.pending[slot >>> 5] &= ~(1 << slot);
  }

  *run(): Task<Int32Array> {
    const leaders = this.#leaders;
    if ((this.#endBlock - this.#firstBlock) * 32 <= FEW_ROWS) {
      yield* this.#rankEach([this.#space.pending], () => true);
    } else {
      yield* this.#rankFullTitles();
      let reached = -Infinity;
      for (const { reach, ceiling } of ROUNDS) {
        if (reach === 'dictionary' && leaders.limit <= reached) continue;
        for (const ranker of this.#query.rankers) {
          yield* this.#sweep(ranker, reach, reached, ceiling);
        }
        if (reach === 'scan' && leaders.limit <= ceiling) break;
        reached = ceiling;
      }
    }
    spare = this.#space;
    return leaders.drain();
  }

  #rank(slot: number): void {
    const rank = this.#query.rank(slot, this.#leaders.limit);
    this.#space.pending[slot >>> 5] &= ~(1 << slot);
    if (rank !== WORST_RANK) this.#leaders.offer(rank, slot);
    this.#work++;
  }

  #isPauseDue(): boolean {
    const isDue = this.#work >= this.#query.rowsPerStep;
    if (isDue) this.#work = 0;
    return isDue;
  }

  /** Ranks the rows that are in any of the sets, are `short` if that is given, and pass a test. */
  *#rankEach(sets: readonly RowSet[], test: (slot: number) => boolean, short?: RowSet): Task {
    const ways = sets.map((rows) => ({ cost: 0, rows, only: short ?? rows }));
    const sieve = createSieve(this.#query.scope.index, [ways]);
    for (let first = this.#firstBlock; first < this.#endBlock; first += LONGEST_SPAN) {
      const end = Math.min(first + LONGEST_SPAN, this.#endBlock);
      const listed = sieve(this.#space.pending, first, end, NO_MATCH, undefined);
      for (let at = 0; at < listed.length; at++) {
        const slot = 32 * first + placeOf(listed[at]);
        if (test(slot)) this.#rank(slot);
        if (this.#isPauseDue()) yield;
      }
    }
  }

  #namesOfAtMost(letterCount: number): RowSet | undefined {
    return this.#query.scope.index.keys[0]?.planes.get(NAME_LENGTHS + lengthClass(letterCount));
  }

  /** These cost less than their words do, and so are outside the bounds. */
  *#rankFullTitles(): Task {
    const { scope, rankers } = this.#query;
    const [ranker] = rankers;
    const { typed, words } = ranker.reading;
    const short = this.#namesOfAtMost(ranker.letterCount);
    const dictionary = scope.index.keys[0]?.dictionary;
    if (!typed || !short || !words.every(({ codes }) => dictionary?.mayHave(codes))) return;
    const starts = yield* scope.cache.rowsOf(tellingWords(ranker.reading)[0])[0].starts();
    if (!starts) return;
    const isFullTitle = (slot: number): boolean => {
      const [title] = scope.index.chunkOf(slot);
      return title !== undefined && ranker.isFullTitle(title, slot % CHUNK_ROWS);
    };
    yield* this.#rankEach(
      starts.folders ? [starts.name, starts.folders] : [starts.name],
      isFullTitle,
      short,
    );
  }

  /** Ranks the rows that one reading might bring in, by ways within reach and below the ceiling. */
  *#sweep(ranker: Ranker, reach: Reach, reached: number, ceiling: number): Task {
    const leaders = this.#leaders;
    const { scope } = this.#query;
    const budgetNow = (): number => Math.min(ceiling, leaders.limit) - ranker.reading.penalty;
    // Only a row with a word start can be spelled out, and the dictionary has had all of one word's.
    const mayGain = reach === 'dictionary' || ranker.reading.words.length > 1;
    const most = budgetNow() + (mayGain ? SPELLED_OUT : 0);
    if (most < (reach === 'scan' ? ranker.leastLooseCost : 0)) return;
    const words = yield* listWays(scope, ranker, reach, most);
    if (!words) return;
    const dearest = words.reduce((sum, { ways }) => sum + ways[ways.length - 1].cost, NOT_LEADING);
    if (reach === 'dictionary' && ranker.reading.penalty + dearest <= reached) return;
    // Where scattered letters would do, the planes rule out little, and the count needs this scan too.
    if (reach === 'scan' && scope.index.scratch && most >= SCATTERED) {
      const members = yield* this.#query.members();
      scope.index.sets.intersect(this.#space.pending.subarray(0, this.#endBlock), members.words);
    }
    const sieve = createSieve(
      scope.index,
      words.map(({ ways }) => ways),
      words.flatMap(({ leading }) => leading),
      this.#namesOfAtMost(ranker.letterCount),
    );
    const toRead = reach === 'scan' && scope.index.scratch ? words : undefined;
    let span = FIRST_SPAN;
    for (
      let first = this.#firstBlock;
      first < this.#endBlock;
      span = Math.min(2 * span, LONGEST_SPAN)
    ) {
      const end = Math.min(first + span, this.#endBlock);
      const mayLoseTie = leaders.limit <= ceiling && leaders.isTieFlawless;
      const small = mayLoseTie ? this.#smallEnough(ranker) : undefined;
      const listed = sieve(this.#space.pending, first, end, budgetNow(), small);
      for (let at = 0; at < listed.length;) {
        if (toRead) {
          const number = Math.floor((32 * first + placeOf(listed[at])) / CHUNK_ROWS);
          at = this.#readChunk(ranker, toRead, listed, at, 32 * first, number, budgetNow());
          const { list, floors } = this.#space;
          for (let next = 0; next < list.count; next++) {
            const slot = number * CHUNK_ROWS + list.rows[next];
            if (this.#mayGetIn(ranker, slot, floors[next])) this.#rank(slot);
            if (this.#isPauseDue()) yield;
          }
        } else {
          at = this.#rankListed(ranker, listed, at, 32 * first);
        }
        if (this.#isPauseDue()) yield;
      }
      first = end;
      this.#work += span >>> 3;
      if (this.#isPauseDue()) yield;
    }
  }

  /** The rows that might win a tie, if their planes can tell. */
  #smallEnough({ keyCosts, letterCount }: Ranker): RowSet | undefined {
    const { boosts, keys } = this.#query.scope.index;
    const { limit, lastSize } = this.#leaders;
    const isOtherKeyInReach = keys.some((index, key) => key > 0 && index && keyCosts[key] <= limit);
    return boosts || isOtherKeyInReach
      ? undefined
      : this.#namesOfAtMost(Math.max(lastSize >>> 8, letterCount));
  }

  /** Goes through the listed rows from place `first`, and returns the place at which it paused or ended. */
  #rankListed(ranker: Ranker, listed: ArrayLike<number>, first: number, firstSlot: number): number {
    let at = first;
    for (; at < listed.length && this.#work < this.#query.rowsPerStep; at++) {
      const slot = firstSlot + placeOf(listed[at]);
      if (this.#mayGetIn(ranker, slot, floorOf(listed[at]))) this.#rank(slot);
    }
    return at;
  }

  /** Lists the rows of one chunk that a reading of their text leaves. Returns where those of the next begin. */
  #readChunk(
    ranker: Ranker,
    words: readonly WordWays[],
    listed: ArrayLike<number>,
    first: number,
    firstSlot: number,
    number: number,
    budget: number,
  ): number {
    const { list, floors } = this.#space;
    const chunkStart = number * CHUNK_ROWS;
    let at = first;
    for (list.count = 0; at < listed.length; at++) {
      const slot = firstSlot + placeOf(listed[at]);
      if (slot < chunkStart || slot >= chunkStart + CHUNK_ROWS) break;
      if (!this.#mayGetIn(ranker, slot, floorOf(listed[at]))) continue;
      floors[list.count] = leadCostOf(listed[at]);
      list.rows[list.count++] = slot - chunkStart;
    }
    this.#work += list.count >>> 3;
    raiseFloors(this.#query.scope.index.chunks[number], chunkStart, list, floors, words, budget);
    return at;
  }

  #mayGetIn({ reading, keyCosts }: Ranker, slot: number, floor: number): boolean {
    const leaders = this.#leaders;
    const slack = leaders.limit - reading.penalty - floor;
    if (slack !== 0 || !leaders.isTieFlawless) return slack >= 0;
    // A row is as large as one of the keys that it can afford.
    const chunk = this.#query.scope.index.chunkOf(slot);
    for (let key = 0; key < chunk.length; key++) {
      const size = chunk[key]?.sizes[slot % CHUNK_ROWS];
      const isAffordable = key === 0 || keyCosts[key] <= leaders.limit;
      if (size && isAffordable && leaders.winsTie(slot, size)) return true;
    }
    return false;
  }
}

export function selectBest(
  query: QueryRanker,
  rows: RowSet,
  field: Field,
  count: number,
): Task<Int32Array> {
  return new Selection(query, rows, field, count).run();
}

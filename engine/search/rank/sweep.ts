import type { Task } from '../../tasks.ts';
import { CHUNK_ROWS, RowList } from '../index/row-set.ts';
import { raiseFloors } from './floors.ts';
import type { Ranker } from './ranker.ts';
import type { Selection } from './selection.ts';
import { createSieve, floorOf, leadCostOf, placeOf, spansOf, withFloor } from './sieve.ts';
import type { WordWays } from './ways.ts';

/** Sifting this many blocks, or reading this many rows with SIMD, takes about as long as ranking a row. */
const SKIMMED_PER_RANK = 8;

// A chunk is read without a pause, so all sweeps can share these buffers.
const list = new RowList();
const floors = new Int16Array(CHUNK_ROWS);

/** One pass over a selection's rows. It ranks the rows that some ways of one reading might make leaders. */
export class Sweep {
  readonly #selection: Selection;
  readonly #ranker: Ranker;
  readonly #words: readonly WordWays[];
  readonly #ceiling: number;

  /** Rows that must cost more than the `ceiling` are left for a later sweep. */
  constructor(selection: Selection, ranker: Ranker, words: readonly WordWays[], ceiling: number) {
    this.#selection = selection;
    this.#ranker = ranker;
    this.#words = words;
    this.#ceiling = ceiling;
  }

  /** The most that the words may cost together. */
  get #budget(): number {
    return Math.min(this.#ceiling, this.#selection.leaders.limit) - this.#ranker.reading.penalty;
  }

  *run(): Task {
    const selection = this.#selection;
    const { index } = selection.query.scope;
    const { pending, leaders, endBlock } = selection;
    const sieve = createSieve(
      index,
      this.#words.map(({ ways }) => ways),
      this.#words.flatMap(({ leading }) => leading),
      selection.namesOfAtMost(this.#ranker.letterCount),
    );
    const readsText = index.scratch && this.#words.some(({ loose }) => loose.length > 0);
    for (const [first, end] of spansOf(selection.firstBlock, endBlock)) {
      const small = leaders.limit <= this.#ceiling ? selection.smallRows(this.#ranker) : undefined;
      const sifted = sieve(pending, first, end, this.#budget, small);
      const listed = readsText ? yield* this.#readText(sifted, 32 * first) : sifted;
      selection.work += (end - first) / SKIMMED_PER_RANK;
      for (let at = 0; at < listed.length || selection.isPauseDue;) {
        if (selection.isPauseDue) yield* selection.pause();
        at = this.#rankListed(listed, at, 32 * first);
      }
    }
  }

  /** Goes through the listed rows from place `first`, and returns the place at which it paused or ended. */
  #rankListed(listed: ArrayLike<number>, first: number, firstSlot: number): number {
    const selection = this.#selection;
    let at = first;
    for (; at < listed.length && !selection.isPauseDue; at++) {
      const slot = firstSlot + placeOf(listed[at]);
      if (selection.mayGetIn(this.#ranker, slot, floorOf(listed[at]))) selection.rank(slot);
    }
    return at;
  }

  /** Reads the listed rows' text with SIMD, and returns the rows that remain, with their raised floors. */
  *#readText(listed: ArrayLike<number>, firstSlot: number): Task<number[]> {
    const selection = this.#selection;
    const { chunks } = selection.query.scope.index;
    const kept: number[] = [];
    for (let at = 0; at < listed.length;) {
      const number = Math.floor((firstSlot + placeOf(listed[at])) / CHUNK_ROWS);
      const chunkStart = number * CHUNK_ROWS;
      for (list.count = 0; at < listed.length; at++) {
        const row = firstSlot + placeOf(listed[at]) - chunkStart;
        if (row < 0 || row >= CHUNK_ROWS) break;
        floors[list.count] = leadCostOf(listed[at]);
        list.rows[list.count++] = row;
      }
      selection.work += Math.ceil(list.count / SKIMMED_PER_RANK);
      raiseFloors(chunks[number], chunkStart, list, floors, this.#words, this.#budget);
      for (let next = 0; next < list.count; next++) {
        kept.push(withFloor(chunkStart + list.rows[next] - firstSlot, floors[next]));
      }
      if (selection.isPauseDue) yield* selection.pause();
    }
    return kept;
  }
}

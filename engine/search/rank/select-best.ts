import { type Bitset, countBits, lowestBit, rangeMask } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { Chunk, PackedIndex } from '../index/packed-index.ts';
import { planesWhere } from '../index/planes.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, createMasks, hasRow, RowList } from '../index/row-mask.ts';
import type { Bounds } from './bounds.ts';
import { NO_MATCH } from './costs.ts';
import { costOf, RANK_BITS, type Ranker, sizeOf } from './ranker.ts';

/** Some matching slots to put in order of rank, with ties in order of slot. */
export interface Contest {
  index: PackedIndex;
  ranker: Ranker;
  /** Absent where the planes say nothing about cost. A few members are ranked without a call. */
  bounds: (() => Bounds) | undefined;
  members: Bitset;
  from: number;
  to: number;
}

/** A rank and a slot share one double, so that a plain numeric sort orders both. */
const SLOT_RANGE = 2 ** 24;

/** Reading a chunk's planes costs about as much as ranking this many of its rows. */
const FEW_ROWS = 4;

// A chunk is dealt with in one go, so all contests can share these.
const [rows] = createMasks(1);
const list = new RowList();

/** Keeps the best slots of the chunks that it is shown in ascending order. */
class Leaders {
  readonly #contest: Contest;
  readonly #count: number;
  /** Sorted and cut back only once half as many again have come. */
  readonly #entries: Float64Array;
  #length = 0;
  /** The rank to beat. A tie loses, having the later slot. */
  #cutoff = 2 ** RANK_BITS - 1;

  constructor(contest: Contest, count: number) {
    this.#contest = contest;
    this.#count = count;
    this.#entries = new Float64Array(Math.ceil(count * 1.5) + 1);
  }

  offerChunk(number: number): void {
    const { index, ranker, bounds } = this.#contest;
    const chunk = index.chunks[number];
    const firstSlot = number * CHUNK_ROWS;
    const count = this.#readMembers(number);
    if (count === 0) return;
    for (let block = 0; block < CHUNK_BLOCKS; block++) {
      if (bounds && count > FEW_ROWS && costOf(this.#cutoff) < NO_MATCH) {
        this.#listHopeful(chunk, bounds());
        return this.#offerListed(chunk, firstSlot, bounds());
      }
      for (; rows[block] !== 0; rows[block] &= rows[block] - 1) {
        const row = block * 32 + lowestBit(rows[block]);
        this.#offer(ranker.rank(chunk, row), firstSlot + row);
      }
    }
  }

  slots(): Int32Array {
    this.#cutBack();
    return new Int32Array(this.#length).map((_, at) => this.#entries[at] % SLOT_RANGE);
  }

  /** Returns how many the chunk has, counted to just past `FEW_ROWS`. */
  #readMembers(number: number): number {
    const { members, from, to } = this.#contest;
    const { words } = members;
    const first = number * CHUNK_BLOCKS;
    const isWhole = from <= first * 32 && to >= first * 32 + CHUNK_ROWS;
    const blocks = Math.min(CHUNK_BLOCKS, words.length - first);
    if (blocks < CHUNK_BLOCKS) rows.fill(0, blocks);
    let count = 0;
    for (let block = 0; block < blocks; block++) {
      const word = first + block;
      rows[block] = isWhole ? words[word] : words[word] & rangeMask(word, from, to);
      if (count <= FEW_ROWS) count += countBits(rows[block]);
    }
    return count;
  }

  #listHopeful(chunk: Chunk, bounds: Bounds): void {
    const cost = costOf(this.#cutoff);
    const size = sizeOf(this.#cutoff);
    bounds.readPlanes(chunk, rows, cost, planesWhere.nameIsAtMost(Math.max(size - 1, 0) >>> 8));
    list.count = 0;
    for (let block = 0; block < CHUNK_BLOCKS; block++) {
      const open = rows[block];
      let kept = bounds.fullTitles[block];
      if (open !== 0) {
        kept |= bounds.within(block, open, cost - 1);
        const tied = bounds.within(block, open & bounds.small[block] & ~kept, cost);
        if (tied !== 0) kept |= smallerOf(chunk, block, tied, size);
      }
      if (kept !== 0) list.add(block, kept);
    }
  }

  #offerListed(chunk: Chunk, firstSlot: number, bounds: Bounds): void {
    if (list.count === 0) return;
    const { ranker } = this.#contest;
    for (const column of chunk) column?.prefetch(list);
    bounds.readText(chunk, list, costOf(this.#cutoff));
    for (let at = 0; at < list.count; at++) {
      const row = list.rows[at];
      if (hasRow(bounds.fullTitles, row)) {
        this.#offer(ranker.rank(chunk, row), firstSlot + row);
        continue;
      }
      const cutoff = this.#cutoff;
      const budget = costOf(cutoff) - (isSmaller(chunk, row, sizeOf(cutoff)) ? 0 : 1);
      const slack = budget - bounds.floorOf(row, at, budget);
      if (slack >= 0) this.#offer(ranker.rank(chunk, row, bounds.floors, slack), firstSlot + row);
    }
  }

  #offer(rank: number, slot: number): void {
    if (rank >= this.#cutoff) return;
    this.#entries[this.#length++] = rank * SLOT_RANGE + slot;
    if (this.#length === this.#entries.length) this.#cutBack();
  }

  #cutBack(): void {
    this.#entries.fill(Infinity, this.#length).sort();
    if (this.#length < this.#count) return;
    this.#length = this.#count;
    this.#cutoff = Math.floor(this.#entries[this.#count - 1] / SLOT_RANGE) | 0;
  }
}

function isSmaller(chunk: Chunk, row: number, size: number): boolean {
  for (let key = 0; key < chunk.length; key++) {
    if ((chunk[key]?.sizes[row] || size) < size) return true;
  }
  return false;
}

function smallerOf(chunk: Chunk, block: number, bits: number, size: number): number {
  let smaller = 0;
  for (let left = bits; left !== 0; left &= left - 1) {
    if (isSmaller(chunk, block * 32 + lowestBit(left), size)) smaller |= left & -left;
  }
  return smaller;
}

/** The best `count` members. Most are never ranked: the bounds show that they cannot get in. */
export function* selectBest(contest: Contest, count: number): Task<Int32Array> {
  const leaders = new Leaders(contest, count);
  const end = Math.min(contest.members.capacity, contest.to);
  for (let number = Math.floor(contest.from / CHUNK_ROWS); number * CHUNK_ROWS < end; number++) {
    leaders.offerChunk(number);
    if (number % 4 === 3) yield;
  }
  return leaders.slots();
}

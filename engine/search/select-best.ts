import { type Bitset, lowestBit, rangeMask } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import type { Bounds, Sifted } from './bounds.ts';
import { NO_MATCH } from './costs.ts';
import type { Chunk, PackedIndex } from './packed-index.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS } from './planes.ts';
import { costOf, RANK_BITS, type Ranker, sizeOf } from './ranker.ts';

/** Some matching slots to put in order of rank, with ties in order of slot. */
export interface Contest {
  index: PackedIndex;
  ranker: Ranker;
  /** Absent where the planes say nothing about cost. */
  bounds: Bounds | undefined;
  members: Bitset;
  from: number;
  to: number;
}

/** A rank and a slot share one double, so that a plain numeric sort orders both. */
const SLOT_RANGE = 2 ** 24;

/** Keeps the best slots of the blocks that it is shown in ascending order. */
class Leaders implements Sifted {
  readonly #contest: Contest;
  readonly #count: number;
  /** Sorted and cut back only once half as many again have come. */
  readonly #entries: Float64Array;
  #length = 0;
  /** The rank to beat. A tie loses, having the later slot. */
  #cutoff = 2 ** RANK_BITS - 1;
  #chunk: Chunk = [];
  #word = 0;
  /** Whether a row of this block may be small enough to win at the cutoff's cost. */
  #admitsTies = true;

  constructor(contest: Contest, count: number) {
    this.#contest = contest;
    this.#count = count;
    this.#entries = new Float64Array(Math.ceil(count * 1.5) + 32);
  }

  offerChunk(number: number): void {
    const { index, members, from, to } = this.#contest;
    const { words } = members;
    const first = Math.max(number * CHUNK_BLOCKS, from >>> 5);
    const end = Math.min((number + 1) * CHUNK_BLOCKS, words.length, (to + 31) >>> 5);
    const chunk = (this.#chunk = index.chunks[number]);
    for (let word = first; word < end; word++) {
      const isEdge = word === first || word === end - 1;
      const rows = isEdge ? words[word] & rangeMask(word, from, to) : words[word];
      if (rows !== 0) this.#offerBlock(chunk, word, rows);
    }
  }

  #offerBlock(chunk: Chunk, word: number, rows: number): void {
    const { bounds } = this.#contest;
    this.#word = word;
    const block = word % CHUNK_BLOCKS;
    const cost = costOf(this.#cutoff);
    let unbounded = rows;
    if (bounds && cost < NO_MATCH) {
      unbounded = bounds.mightBeFullTitles(chunk, block, rows);
      this.#admitsTies = hasSmallerInBlock(chunk, block, sizeOf(this.#cutoff));
      bounds.sift(chunk, block, rows & ~unbounded, this.#admitsTies ? cost : cost - 1, this);
    }
    for (; unbounded !== 0; unbounded &= unbounded - 1) {
      const bit = lowestBit(unbounded);
      this.#offer(this.#contest.ranker.rank(chunk, block * 32 + bit), bit);
    }
    if (this.#length + 32 > this.#entries.length) this.#cutBack();
  }

  take(rows: number, floors: Int32Array, slack: number): void {
    const firstRow = (this.#word % CHUNK_BLOCKS) * 32;
    for (let left = rows; left !== 0; left &= left - 1) {
      const bit = lowestBit(left);
      const row = firstRow + bit;
      const losesTies = this.#admitsTies && !isSmaller(this.#chunk, row, sizeOf(this.#cutoff));
      if (losesTies && slack === 0) continue;
      this.#offer(
        this.#contest.ranker.rank(this.#chunk, row, floors, losesTies ? slack - 1 : slack),
        bit,
      );
    }
  }

  slots(): Int32Array {
    this.#cutBack();
    return Int32Array.from(this.#entries.subarray(0, this.#length), (entry) => entry % SLOT_RANGE);
  }

  #offer(rank: number, bit: number): void {
    if (rank < this.#cutoff) {
      this.#entries[this.#length++] = rank * SLOT_RANGE + this.#word * 32 + bit;
    }
  }

  #cutBack(): void {
    this.#entries.fill(Infinity, this.#length).sort();
    if (this.#length < this.#count) return;
    this.#length = this.#count;
    this.#cutoff = Math.floor(this.#entries[this.#count - 1] / SLOT_RANGE) | 0;
  }
}

function hasSmallerInBlock(chunk: Chunk, block: number, size: number): boolean {
  for (let key = 0; key < chunk.length; key++) {
    if ((chunk[key]?.leastSizes[block] ?? size) < size) return true;
  }
  return false;
}

function isSmaller(chunk: Chunk, row: number, size: number): boolean {
  for (let key = 0; key < chunk.length; key++) {
    if ((chunk[key]?.sizes[row] || size) < size) return true;
  }
  return false;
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

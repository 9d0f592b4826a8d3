import { limitOf } from './query-ranker.ts';
import { costOf, flawsOf, gradeOf, sizeOf, UNLIMITED } from './rank.ts';

/** The best rows so far, in a heap with the worst of them on top. */
export class Leaders {
  /** A row that costs more than this cannot become a leader. */
  limit = UNLIMITED;
  readonly #ranks: Int32Array;
  readonly #slots: Int32Array;
  readonly #boosts: Float64Array | undefined;
  #length = 0;

  constructor(count: number, boosts: Float64Array | undefined) {
    this.#ranks = new Int32Array(count);
    this.#slots = new Int32Array(count);
    this.#boosts = boosts;
  }

  /** Whether a row that costs exactly the limit can get in only by its boost, size and slot. */
  get isTieFlawless(): boolean {
    return costOf(this.#ranks[0]) === this.limit && flawsOf(this.#ranks[0]) === 0;
  }

  get lastSize(): number {
    return sizeOf(this.#ranks[0]);
  }

  /** Whether a row as good as the last leader would pass it. */
  winsTie(slot: number, size: number): boolean {
    const boosts = this.#boosts;
    const last = this.#slots[0];
    if (boosts && boosts[slot] !== boosts[last]) return boosts[slot] > boosts[last];
    return (size - this.lastSize || slot - last) < 0;
  }

  offer(rank: number, slot: number): void {
    const isFull = this.#length === this.#ranks.length;
    if (!isFull) this.#siftUp(rank, slot);
    else if (this.#precedes(rank, slot, 0)) this.#siftDown(rank, slot);
    if (this.#length === this.#ranks.length) this.limit = limitOf(this.#ranks[0]);
  }

  /** Empties the heap and returns its slots, best first. */
  drain(): Int32Array {
    const slots = new Int32Array(this.#length);
    while (this.#length > 0) {
      slots[--this.#length] = this.#slots[0];
      this.#siftDown(this.#ranks[this.#length], this.#slots[this.#length]);
    }
    return slots;
  }

  #precedes(rank: number, slot: number, at: number): boolean {
    const boosts = this.#boosts;
    const otherRank = this.#ranks[at];
    const other = this.#slots[at];
    if (boosts && gradeOf(rank) === gradeOf(otherRank) && boosts[slot] !== boosts[other]) {
      return boosts[slot] > boosts[other];
    }
    return (rank - otherRank || slot - other) < 0;
  }

  #put(at: number, rank: number, slot: number): void {
    this.#ranks[at] = rank;
    this.#slots[at] = slot;
  }

  #siftUp(rank: number, slot: number): void {
    let at = this.#length++;
    for (let parent; at > 0 && !this.#precedes(rank, slot, (parent = (at - 1) >> 1)); at = parent) {
      this.#put(at, this.#ranks[parent], this.#slots[parent]);
    }
    this.#put(at, rank, slot);
  }

  #siftDown(rank: number, slot: number): void {
    let at = 0;
    for (let child = 1; child < this.#length; child = 2 * at + 1) {
      const hasSibling = child + 1 < this.#length;
      if (hasSibling && this.#precedes(this.#ranks[child], this.#slots[child], child + 1)) child++;
      if (!this.#precedes(rank, slot, child)) break;
      this.#put(at, this.#ranks[child], this.#slots[child]);
      at = child;
    }
    this.#put(at, rank, slot);
  }
}

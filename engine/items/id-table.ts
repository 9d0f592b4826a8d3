import type { Task } from '../tasks.ts';
import { idOf } from './item.ts';
import type { ItemValue } from './types.ts';

function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Finds slots by id. A Map would stall the page each time it doubled past a million entries;
 * this is filled in slices and takes eight bytes an item.
 */
export class IdTable {
  readonly #items: readonly ItemValue[];
  /** The head of each bucket's chain, latest slot first. Slots are stored plus one, and 0 ends a chain. */
  #heads = new Int32Array(0);
  #earlier = new Int32Array(0);
  #entered = 0;

  constructor(items: readonly ItemValue[]) {
    this.#items = items;
  }

  /** Indexes the items that were added since the last call. */
  *catchUp(): Task {
    while (this.#entered < this.#items.length) {
      this.#enter(4096);
      if (this.#entered < this.#items.length) yield;
    }
  }

  /** Returns the slots with the id, in ascending order. Call `catchUp` first. */
  slotsOf(id: string): number[] {
    const slots: number[] = [];
    const head = this.#heads[hashOf(id) & (this.#heads.length - 1)] ?? 0;
    for (let link = head; link !== 0; link = this.#earlier[link - 1]) {
      if (idOf(this.#items[link - 1]) === id) slots.push(link - 1);
    }
    return slots.toReversed();
  }

  #enter(most: number): void {
    if (this.#items.length > this.#heads.length) {
      const capacity = 2 ** Math.ceil(Math.log2(this.#items.length));
      this.#heads = new Int32Array(capacity);
      this.#earlier = new Int32Array(capacity);
      this.#entered = 0;
    }
    const end = Math.min(this.#items.length, this.#entered + most);
    for (let slot = this.#entered; slot < end; slot++) {
      const bucket = hashOf(idOf(this.#items[slot])) & (this.#heads.length - 1);
      this.#earlier[slot] = this.#heads[bucket];
      this.#heads[bucket] = slot + 1;
    }
    this.#entered = end;
  }
}

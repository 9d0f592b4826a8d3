import type { Collection, ListState } from '../list/list-state.ts';
import { Branch } from './branch.ts';

/** Enough that going back into a page or submenu finds it read and indexed. */
const KEPT = 8;

export interface Shelf {
  collection: Collection;
  branch: Branch;
}

export function newShelf(state: ListState): Shelf {
  const collection = state.addCollection();
  return { collection, branch: new Branch(collection.store) };
}

/** The collections for the children of the items that were last entered. */
export class Shelves {
  readonly #state: ListState;
  /** Least recently taken first. */
  readonly #shelves = new Map<string, Shelf>();

  constructor(state: ListState) {
    this.#state = state;
  }

  take(name: string, inUse: readonly Shelf[] = []): Shelf {
    const shelves = this.#shelves;
    const shelf = shelves.get(name) ?? newShelf(this.#state);
    shelves.delete(name);
    for (const [other, { collection }] of shelves) {
      if (shelves.size < KEPT) break;
      if (inUse.some((used) => used.collection === collection)) continue;
      shelves.delete(other);
      this.#state.dropCollection(collection);
    }
    shelves.set(name, shelf);
    return shelf;
  }

  expire(): void {
    for (const { branch } of this.#shelves.values()) branch.expire();
  }
}

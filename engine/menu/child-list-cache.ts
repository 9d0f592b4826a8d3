import type { Collection, ListState } from '../list/list-state.ts';
import { ChildLoader } from './child-loader.ts';

/** This many lists are kept, so that going back into a page or submenu finds it read and indexed. */
const KEPT = 8;

export interface ChildList {
  collection: Collection;
  loader: ChildLoader;
}

export function createChildList(state: ListState): ChildList {
  const collection = state.addCollection();
  return { collection, loader: new ChildLoader(collection.store) };
}

/** Caches the child lists of the items that were last entered. */
export class ChildListCache {
  readonly #state: ListState;
  /** The child lists, least recently used first. */
  readonly #childLists = new Map<string, ChildList>();

  constructor(state: ListState) {
    this.#state = state;
  }

  take(name: string, inUse: readonly ChildList[] = []): ChildList {
    const childLists = this.#childLists;
    const childList = childLists.get(name) ?? createChildList(this.#state);
    childLists.delete(name);
    for (const [other, { collection }] of childLists) {
      if (childLists.size < KEPT) break;
      if (inUse.some((used) => used.collection === collection)) continue;
      childLists.delete(other);
      this.#state.dropCollection(collection);
    }
    childLists.set(name, childList);
    return childList;
  }

  expire(): void {
    for (const { loader } of this.#childLists.values()) loader.expire();
  }
}

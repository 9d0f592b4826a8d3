import type { ItemStore } from '../../engine/items/item-store.ts';
import { load } from '../../engine/menu/branch.ts';
import { fetchEntries } from './fetch-entries.ts';

/** Fills a store from a URL: once, or again after a failure. */
export class SrcFeed {
  readonly #store: ItemStore;
  #src: string | undefined;

  constructor(store: ItemStore) {
    this.#store = store;
  }

  load(src: string | null | undefined): void {
    if (!src || (src === this.#src && !this.#store.fault)) return;
    this.#src = src;
    this.#store.receive(load(src, () => fetchEntries(src)));
  }
}

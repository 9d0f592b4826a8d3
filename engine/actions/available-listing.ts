import { Bitset } from '../bitset.ts';
import { isSame } from '../collections.ts';
import type { Catalog } from '../items/catalog.ts';
import type { ItemStore } from '../items/item-store.ts';
import type { Task } from '../tasks.ts';
import type { ListingContext } from './action-item.ts';
import type { Scope } from './registered.ts';
import type { ScopeChain } from './scope-chain.ts';
import { ScopeListing } from './scope-listing.ts';

/**
 * Lists all the actions that are available in a listing context. Every live scope seen so far stays in
 * one catalog and its index, so opening somewhere else only changes which slots are listed.
 */
export class AvailableListing {
  readonly #store: ItemStore;
  readonly #listingContext: ListingContext;
  readonly #listings = new Map<Scope, ScopeListing>();
  #catalog: Catalog | undefined;
  /** The inputs from which the listed slots were computed. */
  #state: unknown[] = [];
  #isQueued = false;

  constructor(store: ItemStore, listingContext: ListingContext) {
    this.#store = store;
    this.#listingContext = listingContext;
  }

  catchUp(): void {
    if (this.#isQueued || this.#isCurrent) return;
    if (this.#store.catalog.isMostlyHoles) this.#store.replace([]);
    this.#isQueued = true;
    this.#store.edit((catalog) => this.#update(catalog));
  }

  get #isCurrent(): boolean {
    const state = this.#stateIn(this.#listingContext.chain);
    return isSame(state, this.#state);
  }

  #stateIn(chain: ScopeChain): unknown[] {
    return chain.scopes.flatMap((scope) => this.#listings.get(scope)?.stateIn(chain) ?? [scope]);
  }

  *#update(catalog: Catalog): Task {
    if (catalog !== this.#catalog) this.#listings.clear();
    this.#catalog = catalog;
    // The scopes and the listing context may change between slices.
    do {
      const { chain } = this.#listingContext;
      for (const [scope, listing] of this.#listings) {
        if (!scope.isDisposed) continue;
        this.#listings.delete(scope);
        yield* listing.catchUp();
      }
      const registries = chain.scopes.map(({ registry }) => registry);
      const listings = chain.scopes.map((scope) => this.#listingOf(scope, catalog));
      for (const listing of listings) yield* listing.catchUp();
      if (chain.scopes.some(({ registry }, at) => registry !== registries[at])) continue;
      this.#state = this.#stateIn(chain);
      catalog.list(yield* winnersOf(chain, listings));
    } while (!this.#isCurrent);
    this.#isQueued = false;
  }

  #listingOf(scope: Scope, catalog: Catalog): ScopeListing {
    const listing =
      this.#listings.get(scope) ?? new ScopeListing(scope, catalog, this.#listingContext);
    this.#listings.set(scope, listing);
    return listing;
  }
}

/**
 * Finds the slots to list, one for each id. A shared id is also in a smaller scope, so the largest
 * scope's ids are not read.
 */
function* winnersOf(chain: ScopeChain, listings: readonly ScopeListing[]): Task<Bitset> {
  const { scopes } = chain;
  const winners = new Bitset();
  for (const listing of listings) winners.addAll(listing.presentIn(chain));
  const smaller = scopes.toSorted((a, b) => b.registry.byId.size - a.registry.byId.size).slice(1);
  let visited = 0;
  for (const { registry } of smaller) {
    for (const id of registry.byId.keys()) {
      if (++visited % 512 === 0) yield;
      const depth = chain.find(id)?.depth;
      for (const [at, listing] of listings.entries()) {
        const slot = at === depth ? undefined : listing.slotOf(id);
        if (slot !== undefined) winners.delete(slot);
      }
    }
  }
  return winners;
}

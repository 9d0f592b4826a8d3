import { ActionItem, type ListingContext } from '../actions/action-item.ts';
import { GroupListing } from '../actions/group-listing.ts';
import type { Found } from '../actions/scope-chain.ts';
import { messageOf } from '../expect.ts';
import type { ItemStore } from '../items/item-store.ts';
import type { Entry } from '../items/types.ts';
import { runSliced } from '../tasks.ts';

type Loader = () => readonly Entry[] | Promise<readonly Entry[]>;
type Children = readonly Entry[] | Loader;

const NO_CHILDREN: Children = [];

/** Keeps a store filled with children from an array, a loader function or a group of actions. */
export class ChildLoader {
  readonly #store: ItemStore;
  #content: Children | GroupListing | undefined;

  constructor(store: ItemStore) {
    this.#store = store;
  }

  /** Loads a parent's children. If the store has them already, it is left alone and keeps its index. */
  follow(parent: { title: string; children?: Children }, listingContext?: ListingContext): void {
    if (parent instanceof ActionItem && listingContext) {
      return this.followGroup(parent.found(), listingContext);
    }
    const { title, children = NO_CHILDREN } = parent;
    if (children === this.#content) return;
    if (typeof children === 'function') this.#store.receive(load(title, children));
    else this.#store.replace(children);
    this.#content = children;
  }

  followGroup(group: Found, listingContext: ListingContext): void {
    if (this.#content instanceof GroupListing && this.#content.isCurrentFor(group)) return;
    const listing = new GroupListing(group, listingContext);
    this.#content = listing;
    const entries = runSliced(listing.entries(), () => this.#content === listing);
    this.#store.receive(entries.then((listed) => listed ?? []));
  }

  /** Makes the next `follow` call a loader function again, or retry a load that failed. */
  expire(): void {
    if (typeof this.#content === 'function' || this.#store.fault) this.#content = undefined;
  }
}

async function load(title: string, loader: Loader): Promise<readonly Entry[]> {
  try {
    return await loader();
  } catch (error) {
    throw new Error(`The items of ${JSON.stringify(title)} did not load: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

import { Bitset } from '../bitset.ts';
import { addTo } from '../collections.ts';
import type { Catalog } from '../items/catalog.ts';
import type { When } from '../keymap/when.ts';
import type { Task } from '../tasks.ts';
import { ActionItem, type ListingContext } from './action-item.ts';
import { presentationOf } from './action.ts';
import type { Registered, ScopeActions, Scope } from './registered.ts';
import type { ScopeChain } from './scope-chain.ts';

function hasRow(action: Registered): boolean {
  const presentation = presentationOf(action);
  return (
    action.definition.isSearchable !== false &&
    presentation !== 'section' &&
    presentation !== 'titledSection'
  );
}

/** Keeps one scope's actions in a palette's catalog. An update re-indexes only the text that changed. */
export class ScopeListing {
  readonly #scope: Scope;
  readonly #catalog: Catalog;
  readonly #listingContext: ListingContext;
  #registry: ScopeActions | undefined;
  #slots = new Map<string, number>();
  #all = new Bitset();
  #conditional = new Map<When, number[]>();

  constructor(scope: Scope, catalog: Catalog, listingContext: ListingContext) {
    this.#scope = scope;
    this.#catalog = catalog;
    this.#listingContext = listingContext;
  }

  /** Returns a snapshot that changes whenever the result of `presentIn` would. */
  stateIn(chain: ScopeChain): unknown[] {
    return [
      this.#scope.registry,
      ...Array.from(this.#conditional.keys(), (when) => chain.holds(when)),
    ];
  }

  presentIn(chain: ScopeChain): Bitset {
    const present = this.#all.clone();
    for (const [when, slots] of this.#conditional) {
      if (!chain.holds(when)) for (const slot of slots) present.delete(slot);
    }
    return present;
  }

  slotOf(id: string): number | undefined {
    return this.#slots.get(id);
  }

  *catchUp(): Task {
    const { registry } = this.#scope;
    if (registry === this.#registry) return;
    const stale = this.#slots;
    this.#registry = registry;
    this.#slots = new Map();
    this.#all = new Bitset();
    this.#conditional = new Map();
    const reworded = new Set<number | undefined>();
    let visited = 0;
    for (const [id, action] of registry.byId) {
      if (++visited % 512 === 0) yield;
      if (!hasRow(action)) continue;
      const slot = this.#place(action, stale.get(id), reworded);
      if (slot === stale.get(id)) stale.delete(id);
      this.#slots.set(id, slot);
      this.#all.add(slot);
      if (action.when) addTo(this.#conditional, action.when, slot);
    }
    for (const slot of stale.values()) {
      if (++visited % 4096 === 0) yield;
      this.#catalog.remove(slot);
    }
  }

  #place(
    action: Registered,
    oldSlot: number | undefined,
    reworded: Set<number | undefined>,
  ): number {
    const catalog = this.#catalog;
    const item = new ActionItem(action, this.#scope, this.#listingContext);
    let page = action.parent;
    while (page && !hasRow(page)) page = page.parent;
    const parent = page && this.#slots.get(page.definition.id);
    if (oldSlot === undefined || catalog.nesting.parentOf(oldSlot) !== parent) {
      return catalog.addUnlisted(item, parent);
    }
    const old = catalog.items[oldSlot];
    const isSameText =
      old instanceof ActionItem &&
      old.title === item.title &&
      old.description === item.description &&
      old.category === item.category &&
      !reworded.has(parent);
    if (!isSameText) reworded.add(oldSlot);
    catalog.exchange(oldSlot, item, isSameText);
    return oldSlot;
  }
}

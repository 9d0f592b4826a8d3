// These edits keep an item, its parent's `children` and its own children in agreement.
import { addTo } from '../collections.ts';
import { finish } from '../tasks.ts';
import type { Catalog } from './catalog.ts';
import { copySection, copyWith, fieldsOf, isStructure } from './item.ts';
import type { Entry, ItemValue } from './types.ts';

/** What takes each item's place among its siblings. Undefined takes the item out. */
type Swaps = Map<Entry, ItemValue | undefined>;

function withSwaps(entries: readonly Entry[], swaps: Swaps): Entry[] {
  const swapped: Entry[] = [];
  for (const entry of entries) {
    const isSection = isStructure(entry) && entry.type === 'section';
    const kept = isSection ? copySection(entry, withSwaps(entry.children, swaps)) : entry;
    const next = swaps.has(entry) ? swaps.get(entry) : kept;
    if (next !== undefined) swapped.push(next);
  }
  return swapped;
}

/** Gathers changes to children, so that each parent is copied once however many of them change. */
class ParentEdits {
  readonly #catalog: Catalog;
  /** The swaps in each parent's slot, by the parent's depth. */
  readonly #levels: (Map<number, Swaps> | undefined)[] = [];

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** Call this while the slot still has its old item. */
  add(slot: number, replacement: ItemValue | undefined): void {
    const { items, nesting } = this.#catalog;
    const parent = nesting.parentOf(slot);
    if (parent === undefined) return;
    const level = (this.#levels[nesting.ancestorsOf(parent).length] ??= new Map<number, Swaps>());
    const swaps: Swaps = level.get(parent) ?? new Map();
    if (!swaps.has(items[slot])) level.set(parent, swaps.set(items[slot], replacement));
  }

  apply(): void {
    const catalog = this.#catalog;
    for (let depth = this.#levels.length - 1; depth >= 0; depth--) {
      for (const [parent, swaps] of this.#levels[depth] ?? []) {
        const before = fieldsOf(catalog.items[parent]);
        if (typeof before.children !== 'object') continue;
        const after = copyWith(before, { children: withSwaps(before.children, swaps) });
        this.add(parent, after);
        catalog.exchange(parent, after, true);
      }
    }
  }
}

/** Each item must keep its id. `change` is given the item as it is at that moment. */
export function updateItems(
  catalog: Catalog,
  slots: readonly number[],
  change: (old: ItemValue) => ItemValue,
): void {
  // A child that shares its parent's id is changed first, since that changes the parent too.
  const byDepth = new Map<number, number[]>();
  for (const slot of slots) addTo(byDepth, catalog.nesting.ancestorsOf(slot).length, slot);
  for (const [, level] of [...byDepth].toSorted(([a], [b]) => b - a)) {
    const parents = new ParentEdits(catalog);
    for (const slot of level) {
      const item = change(catalog.items[slot]);
      parents.add(slot, item);
      updateItem(catalog, slot, item);
    }
    parents.apply();
  }
}

function updateItem(catalog: Catalog, slot: number, item: ItemValue): void {
  const [before, after] = [fieldsOf(catalog.items[slot]), fieldsOf(item)];
  catalog.exchange(slot, item, false);
  catalog.relist(slot);
  for (const descendant of catalog.nesting.descendantsOf(slot)) {
    if (before.children !== after.children) catalog.remove(descendant);
    else if (before.title !== after.title) catalog.rewritten.add(descendant);
    catalog.relist(descendant);
  }
  if (before.children !== after.children) finish(catalog.appendChildrenOf(slot));
}

export function removeItems(catalog: Catalog, slots: Iterable<number>): void {
  const parents = new ParentEdits(catalog);
  for (const slot of slots) {
    parents.add(slot, undefined);
    for (const each of [slot, ...catalog.nesting.descendantsOf(slot)]) catalog.remove(each);
  }
  parents.apply();
}

// These edits keep an item, its parent's `children` and its own children in agreement.
import { finish } from '../tasks.ts';
import type { Catalog } from './catalog.ts';
import { copySection, copyWith, fieldsOf, isStructure } from './item.ts';
import type { Entry, ItemValue } from './types.ts';

function withSwap(entries: readonly Entry[], old: ItemValue, replacement: ItemValue[]): Entry[] {
  return entries.flatMap((entry) => {
    if (entry === old) return replacement;
    const isSection = isStructure(entry) && entry.type === 'section';
    return isSection ? copySection(entry, withSwap(entry.children, old, replacement)) : entry;
  });
}

function swapInParent(
  catalog: Catalog,
  slot: number,
  old: ItemValue,
  replacement: ItemValue[],
): void {
  const parent = catalog.nesting.parentOf(slot);
  if (parent === undefined) return;
  const before = fieldsOf(catalog.items[parent]);
  if (typeof before.children !== 'object') return;
  const after = copyWith(before, { children: withSwap(before.children, old, replacement) });
  catalog.exchange(parent, after, true);
  swapInParent(catalog, parent, before, [after]);
}

/** The item must keep its id. */
export function updateItem(catalog: Catalog, slot: number, item: ItemValue): void {
  const old = catalog.items[slot];
  const [before, after] = [fieldsOf(old), fieldsOf(item)];
  catalog.exchange(slot, item, false);
  catalog.relist(slot);
  swapInParent(catalog, slot, old, [item]);
  for (const descendant of catalog.nesting.descendantsOf(slot)) {
    if (before.children !== after.children) catalog.remove(descendant);
    else if (before.title !== after.title) catalog.rewritten.add(descendant);
    catalog.relist(descendant);
  }
  if (before.children !== after.children) finish(catalog.appendChildrenOf(slot));
}

export function removeItem(catalog: Catalog, slot: number): void {
  swapInParent(catalog, slot, catalog.items[slot], []);
  for (const each of [slot, ...catalog.nesting.descendantsOf(slot)]) catalog.remove(each);
}

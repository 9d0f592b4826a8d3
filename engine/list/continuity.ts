// This module keeps the user's place when new results replace the old ones.
import { CREATE_ROW_SLOT } from '../items/catalog.ts';
import { runSliced } from '../tasks.ts';
import { itemRowOf, nearestStop } from './navigation.ts';
import type { Results } from './results.ts';
import type { ItemRow } from './rows.ts';
import type { Viewport } from './viewport.ts';

/** Finds the row of an id. If several items share the id, the one at `likelySlot` is preferred. */
export async function rowById(
  id: string,
  results: Results,
  likelySlot = -1,
): Promise<ItemRow | undefined> {
  if (id === results.createRowItem?.id) return itemRowOf(results, CREATE_ROW_SLOT);
  const slots = (await runSliced(results.catalog.slotsOf(id), () => true)) ?? [];
  for (const slot of slots.includes(likelySlot) ? [likelySlot, ...slots] : slots) {
    const row = await itemRowOf(results, slot);
    if (row) return row;
  }
  return undefined;
}

export function counterpartOf(
  row: ItemRow,
  old: Results,
  results: Results,
): Promise<ItemRow | undefined> {
  return results.catalog === old.catalog
    ? itemRowOf(results, row.slot)
    : rowById(row.id, results, row.slot);
}

/** Picks the active row: the item that the user chose, its neighbour if an edit removed it, or the first. */
export async function nextActive(
  chosen: ItemRow | undefined,
  old: Results,
  results: Results,
): Promise<ItemRow | undefined> {
  const same = chosen && (await counterpartOf(chosen, old, results));
  if (same) return same;
  const successor = chosen && (await successorOf(chosen, old, results));
  const place = successor?.index ?? 0;
  const row = (await nearestStop(results, place, 1)) ?? (await nearestStop(results, place, -1));
  return row && results.catalog.isStop(row.slot) ? row : undefined;
}

/** Finds the row that took the place of a removed or hidden one. */
async function successorOf(
  gone: ItemRow,
  old: Results,
  results: Results,
): Promise<{ index: number } | undefined> {
  if (results.catalog !== old.catalog) return undefined;
  const isGivenOrder = results.query === '';
  const next = isGivenOrder
    ? await itemRowOf(results, results.catalog.listed.next(gone.slot))
    : undefined;
  return next ?? { index: Math.min(gone.index, results.counts.rowCount - 1) };
}

/** Returns how many rows down the items in view have moved, or undefined if other items replaced them. */
export async function shiftOfView(
  { anchor, reach }: Viewport,
  old: Results,
  results: Results,
): Promise<number | undefined> {
  if (anchor === undefined) return 0;
  const inView = old.peek(anchor, anchor + reach)?.filter((row) => row.kind === 'item') ?? [];
  for (const row of inView) {
    const moved = await counterpartOf(row, old, results);
    if (moved) return moved.index - row.index;
  }
  const successor =
    inView.length > 0 ? await successorOf(inView[0], old, results) : { index: anchor };
  return successor && successor.index - (inView[0]?.index ?? anchor);
}

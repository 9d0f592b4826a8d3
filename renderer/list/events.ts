import { hostIdOf } from '../../engine/items/item.ts';
import type { Id, ItemValue } from '../../engine/items/types.ts';
import { isCreateRow, type ItemRow } from '../../engine/list/rows.ts';
import type { FileLocation } from '../../engine/search/text/location.ts';
import { typed } from '../../engine/typed.ts';
import { emit } from '../dom/events.ts';

export interface ActivationDetail<T = unknown, I extends Id = string> {
  item: ItemValue<T, I>;
  id: I;
  /** Whether the activation leaves the item selected. */
  checked: boolean;
  /** Whether a select has just made the item from its query. */
  created?: boolean;
  /** The prefix of the palette's mode, if the palette was in one. */
  prefix?: string;
  /** For an item of a submenu or page, the items that lead to it, from the top. */
  parents?: ItemValue<T, I>[];
  /** The place in a file, if the query ended in `:42`, `:42:7` or `(42,7)`. */
  location?: FileLocation;
}

export interface ActiveDetail<T = unknown, I extends Id = string> {
  item: ItemValue<T, I> | null;
  id: I | null;
}

export interface MyriadEventMap<T = unknown, I extends Id = string> extends HTMLElementEventMap {
  beforeItemActivated: CustomEvent<ActivationDetail<T, I>>;
  itemActivated: CustomEvent<ActivationDetail<T, I>>;
  queryChange: CustomEvent<{ query: string }>;
  activeChange: CustomEvent<ActiveDetail<T, I>>;
}

export function detailOf(
  { item, location }: Pick<ItemRow, 'item'> & Partial<ItemRow>,
  checked: boolean,
): ActivationDetail {
  return {
    item,
    id: typed(hostIdOf(item)),
    checked,
    ...(location && { location: { ...location } }),
  };
}

/** Returns false if the host cancelled the activation. */
export function emitBeforeActivation(host: EventTarget, detail: ActivationDetail): boolean {
  return emit(host, 'beforeItemActivated', detail, true);
}

export function emitActivation(host: EventTarget, detail: ActivationDetail): void {
  emit(host, 'itemActivated', detail);
}

export function emitActiveChange(host: EventTarget, row: ItemRow | undefined): void {
  const item = row && !isCreateRow(row) ? row.item : null;
  emit(host, 'activeChange', { item, id: row ? hostIdOf(row.item) : null });
}

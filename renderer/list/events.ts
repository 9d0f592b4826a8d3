import { fieldsOf, hostIdOf } from '../../engine/items/item.ts';
import type { Id, ItemButton, ItemValue, Modifiers } from '../../engine/items/types.ts';
import type { Activation } from '../../engine/list/list-commands.ts';
import { isCreateRow, type ItemRow } from '../../engine/list/rows.ts';
import type { FileLocation } from '../../engine/search/text/location.ts';
import { typed } from '../../engine/typed.ts';
import { emit, emitError } from '../dom/events.ts';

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
  /** The keys that were held. Events always have this. */
  modifiers?: Modifiers;
}

export interface ButtonDetail<T = unknown, I extends Id = string> {
  item: ItemValue<T, I>;
  id: I;
  button: ItemButton;
  /** The prefix of the palette's mode, if the palette was in one. */
  prefix?: string;
}

export type FiredDetail<T = unknown, I extends Id = string> = ActivationDetail<T, I> & {
  modifiers: Modifiers;
};

export interface ActiveDetail<T = unknown, I extends Id = string> {
  item: ItemValue<T, I> | null;
  id: I | null;
}

export interface MyriadEventMap<T = unknown, I extends Id = string> extends HTMLElementEventMap {
  beforeItemActivated: CustomEvent<FiredDetail<T, I>>;
  itemActivated: CustomEvent<FiredDetail<T, I>>;
  itemButtonActivated: CustomEvent<ButtonDetail<T, I>>;
  queryChange: CustomEvent<{ query: string }>;
  activeChange: CustomEvent<ActiveDetail<T, I>>;
}

/** An activation of a row, or of an item that has no row yet. */
type ItemActivation = Omit<Activation, 'row'> & { row: Pick<ItemRow, 'item'> & Partial<ItemRow> };

export function detailOf({
  row: { item, location },
  checked,
  modifiers,
}: ItemActivation): ActivationDetail {
  return {
    item,
    id: typed(hostIdOf(item)),
    checked,
    modifiers,
    ...(location && { location: { ...location } }),
  };
}

/** Returns false if the host cancelled the activation. */
export function emitBeforeActivation(host: EventTarget, detail: ActivationDetail): boolean {
  return emit(host, 'beforeItemActivated', detail, true);
}

export function emitActivation(host: EventTarget, detail: ActivationDetail): void {
  const { onSelect } = fieldsOf(detail.item);
  const listener = (event: Event): void => {
    // Another listener may activate a second item before this one has heard of the first.
    if (typeof onSelect !== 'function' || Reflect.get(event, 'detail') !== detail) return;
    new Promise((resolve) => resolve(Reflect.apply(onSelect, detail.item, [event]))).catch(
      (error: unknown) => emitError(host, error),
    );
  };
  host.addEventListener('itemActivated', listener);
  emit(host, 'itemActivated', detail);
  host.removeEventListener('itemActivated', listener);
}

export function emitButtonActivation(
  host: EventTarget,
  { item }: ItemRow,
  more: Omit<ButtonDetail, 'item' | 'id'>,
): void {
  emit(host, 'itemButtonActivated', { item, id: hostIdOf(item), ...more });
}

export function emitActiveChange(host: EventTarget, row: ItemRow | undefined): void {
  const item = row && !isCreateRow(row) ? row.item : null;
  emit(host, 'activeChange', { item, id: row ? hostIdOf(row.item) : null });
}

import { fieldsOf, idOf, isInert } from '../items/item.ts';
import type { Id, ItemValue } from '../items/types.ts';
import { checkItem } from '../items/validate.ts';
import type { CreateRow } from '../list/create-row.ts';
import type { Selection, SelectionMode } from '../list/selection.ts';

/** The `activeId` of the row that offers to create an item. */
export const CREATE_ID = 'myriad:create';

/** Makes an item from a query, or returns nothing to refuse the query. */
export type CreateItem<T = unknown, I extends Id = string> = (
  query: string,
) => ItemValue<T, I> | null | undefined;

/** `createItem` may also make several items from one query. */
export type CreateItems<T = unknown, I extends Id = string> = (
  query: string,
) => ReturnType<CreateItem<T, I>> | readonly ItemValue<T, I>[];

export interface Creation {
  item: ItemValue;
  id: string;
  /** False if the list has an item with that id already, which then stands in for the new one. */
  created: boolean;
}

/** Offers to create any query but one that is selected, since a source may not know that item. */
export function offerCreation(selection: Selection, titleOf: (query: string) => string): CreateRow {
  return (query) => (selection.has(query) ? undefined : { id: CREATE_ID, title: titleOf(query) });
}

/** Returns the items that a query makes, but for repeats and any that cannot be chosen. */
export function planCreation(
  query: string,
  createItem: CreateItems | undefined,
  findItem: (id: string) => ItemValue | undefined,
): Creation[] {
  const made: unknown = createItem ? createItem(query) : query;
  const creations = new Map<string, Creation>();
  for (const [at, each] of [made ?? []].flat().entries()) {
    checkItem(each, () => (Array.isArray(made) ? `createItem(…)[${at}]` : 'createItem(…)'));
    const id = idOf(each);
    const existing = findItem(id);
    const item = existing ?? each;
    if (!isInert(fieldsOf(item))) creations.set(id, { item, id, created: existing === undefined });
  }
  return [...creations.values()];
}

/** Returns whether that changed the selection. */
export function selectCreation(
  { id, item }: Pick<Creation, 'id' | 'item'>,
  selection: Selection,
  mode: SelectionMode,
): boolean {
  if (mode === 'none' || selection.includes(id)) return false;
  if (mode === 'single') selection.replace([]);
  selection.add(id);
  selection.remember(item);
  return true;
}

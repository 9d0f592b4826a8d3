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

/** Returns the item that a query makes, unless the host refuses it or it cannot be chosen. */
export function planCreation(
  query: string,
  createItem: CreateItem | undefined,
  findItem: (id: string) => ItemValue | undefined,
): Creation | undefined {
  const made: unknown = createItem ? createItem(query) : query;
  if (made == null) return undefined;
  checkItem(made, () => 'createItem(…)');
  const id = idOf(made);
  const existing = findItem(id);
  const item = existing ?? made;
  return isInert(fieldsOf(item)) ? undefined : { item, id, created: existing === undefined };
}

/** Returns whether that changed the selection. */
export function selectCreation(
  { id, item }: Creation,
  selection: Selection,
  mode: SelectionMode,
): boolean {
  if (mode === 'none' || selection.includes(id)) return false;
  if (mode === 'single') selection.replace([]);
  selection.add(id);
  selection.remember(item);
  return true;
}

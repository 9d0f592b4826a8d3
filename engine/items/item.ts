import type { Item, ItemValue } from './types.ts';

export function idOf(item: ItemValue): string {
  return typeof item === 'string' ? item : (item.id ?? item.title);
}

export function fieldsOf(item: ItemValue): Item {
  return typeof item === 'string' ? { title: item } : item;
}

/** Whether the item is shown but cannot be chosen. */
export function isInert(item: Item): boolean {
  return Boolean(item.disabled || item.loading || item.inactiveText);
}

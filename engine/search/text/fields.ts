import { isRecord } from '../../expect.ts';
import type { ItemValue } from '../../items/types.ts';
import { VALUE_BREAK } from './fold.ts';

export function readField(item: ItemValue, name: string): unknown {
  if (typeof item === 'string') return name === 'title' ? item : undefined;
  const value: unknown = Reflect.get(item, name);
  if (value !== undefined || !name.includes('.')) return value;
  return name
    .split('.')
    .reduce<unknown>((owner, part) => (isRecord(owner) ? owner[part] : undefined), item);
}

function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** The text of a field, or undefined if it holds something that is not text. */
export function textOf(field: unknown): string | undefined {
  if (typeof field === 'string') return field;
  if (field == null) return '';
  if (isText(field)) return String(field);
  return Array.isArray(field) && field.every(isText) ? field.join(VALUE_BREAK) : undefined;
}

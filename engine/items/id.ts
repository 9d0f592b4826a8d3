// A host's ids may be numbers. Inside, every id is text, so 7 and "7" name the same item.
import { wrongShape } from '../expect.ts';
import type { Id } from './types.ts';

export function isId(value: unknown): value is Id {
  return typeof value === 'string' || Number.isFinite(value);
}

/** Checks an id that the host has given, and returns it as text. */
export function readId(subject: string, id: unknown): string {
  if (isId(id)) return String(id);
  throw wrongShape(subject, 'a string or a finite number', id);
}

export function readIds(subject: string, ids: readonly unknown[]): string[] {
  return Array.from(ids, (id, at) => (isId(id) ? String(id) : readId(`${subject}[${at}]`, id)));
}

const MAX_ITEMS = 5_000_000;
export const MAX_NESTING = 64;
export const MAX_QUERY_LENGTH = 1_000;
export const MAX_STROKES = 1_000;
export const MAX_KEYMAP_BYTES = 10_000_000;
/** A timer with a longer delay than this fires at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function overLimit(subject: string, limit: number, unit: string): RangeError {
  return new RangeError(`${subject} is over the limit of ${limit.toLocaleString('en')} ${unit}`);
}

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw overLimit('The list', MAX_ITEMS, 'items');
}

import type { ItemValue } from './types.ts';

const KEPT = 16;
/** From this code point on, most characters are twice as wide as a Latin letter. */
const FIRST_WIDE_CHARACTER = 0x2e80;

function lengthOf(item: ItemValue): number {
  const title = typeof item === 'string' ? item : item.title;
  const length = title.charCodeAt(0) >= FIRST_WIDE_CHARACTER ? 2 * title.length : title.length;
  return typeof item === 'string'
    ? length
    : length + (item.description?.length ?? 0) + (item.trailing?.length ?? 0);
}

/** The slots of the items with the most text, which are the ones worth measuring. */
export class Longest {
  readonly slots: number[] = [];
  readonly #lengths: number[] = [];

  note(slot: number, item: ItemValue): void {
    const length = lengthOf(item);
    if (this.slots.length === KEPT && length <= this.#lengths[KEPT - 1]) return;
    if (this.slots.includes(slot)) return;
    const at = this.#lengths.findLastIndex((other) => other >= length) + 1;
    this.slots.splice(at, 0, slot);
    this.#lengths.splice(at, 0, length);
    this.slots.length = this.#lengths.length = Math.min(this.slots.length, KEPT);
  }
}

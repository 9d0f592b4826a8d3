import { TEXT_BYTES, TEXTS_AT, WINDOW } from '../layout';
import { placesOf, placesWithin, wordStarts } from './places';
import { endOf, listRows, markRow, startOf } from './texts';

/** Windows overlap by more than a word, so for a longer word they would hardly move on. */
const LONGEST_SOUGHT = WINDOW / 2;

/** False only if no word of the text starts with the word, or where it `maySlip`, with one slip from it. */
export function mayStartWord(start: i32, end: i32, length: i32, maySlip: boolean): boolean {
  if (length > LONGEST_SOUGHT) return true;
  const slips: u64 = maySlip ? u64.MAX_VALUE : 0;
  for (let at = start; at < end; at += WINDOW - length - 2) {
    // Where the next symbol is due: with no slip so far, with one at most, and one symbol ago with none.
    let exact = wordStarts(at) & placesWithin(end - at);
    let near = exact;
    let earlier: u64 = 0;
    let previous: u64 = 0;
    for (let place = 0; place < length && near; place++) {
      const here = placesOf(at, place);
      const added = exact;
      const replaced = exact << 1;
      const leftOut = ((exact << 1) & here) << 1;
      const swapped = (((earlier & here) << 1) & previous) << 1;
      near = ((near & here) << 1) | (slips & (added | replaced | leftOut | swapped));
      earlier = exact;
      exact = (exact & here) << 1;
      previous = here;
    }
    if (near) return true;
  }
  return false;
}

/** Keeps the marked rows in which a word may start with one slip from the word. */
export function keepNearlyStarting(units: i32, offsets: i32, length: i32): void {
  const listEnd = listRows(units, offsets, 0);
  for (let text = TEXTS_AT; text < listEnd; text += TEXT_BYTES) {
    markRow(text, mayStartWord(startOf(text), endOf(text), length, true));
  }
}

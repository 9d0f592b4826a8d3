import { TEXT_BYTES, TEXTS_AT, WINDOW } from '../layout';
import { after, placesIn, placesWithin, quarter, symbolAt } from './places';
import { endOf, listRows, markRow, startOf } from './texts';

/** Whether the text in [start, end) holds the word as a subsequence. */
export function holdsInOrder(start: i32, end: i32, isWide: i32, length: i32): boolean {
  const lowBits = i16x8.splat(isWide ? 0x0001 : 0x0101);
  const unitStarts: u64 = isWide ? u64.MAX_VALUE / 3 : u64.MAX_VALUE;
  let at = start;
  let matched = 0;
  do {
    const a = quarter(at, 0, lowBits);
    const b = quarter(at, 1, lowBits);
    const c = quarter(at, 2, lowBits);
    const d = quarter(at, 3, lowBits);
    let open = unitStarts & placesWithin(end - at);
    // The loop goes on after a miss, with nothing open, so that the CPU can predict its length.
    for (let place = matched; place < length; place++) {
      const bytes = placesIn(a, b, c, d, symbolAt(place));
      const found = open & bytes & (bytes >> u64(isWide));
      open &= after(found);
      matched += i32(found !== 0);
    }
    at += WINDOW;
  } while (i32(at < end) & i32(matched < length));
  return matched === length;
}

function scanList(listEnd: i32, isWide: i32, length: i32): void {
  for (let text = TEXTS_AT; text < listEnd; text += TEXT_BYTES) {
    markRow(text, inline.always(holdsInOrder(startOf(text), endOf(text), isWide, length)));
  }
}

/** Keeps the marked rows that hold the word as a subsequence. Units are of one byte, or wide: of two. */
export function keepHolding(units: i32, offsets: i32, isWide: i32, length: i32): void {
  const listEnd = listRows(units, offsets, isWide);
  // Inlining makes a copy of the scan for each width, in which the width is a constant.
  if (isWide) inline.always(scanList(listEnd, 1, length));
  else inline.always(scanList(listEnd, 0, length));
}

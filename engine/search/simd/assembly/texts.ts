import { ROWS_AT, TEXT_BYTES, TEXTS_AT, WINDOW } from '../layout';

export function startOf(text: i32): i32 {
  return load<i32>(text);
}

export function endOf(text: i32): i32 {
  return load<i32>(text, 4);
}

/** Pulls the listed texts into the CPU cache. These loads overlap, whereas a scan would wait for each. */
export function prefetch(listEnd: i32): void {
  let sum = 0;
  for (let text = TEXTS_AT; text < listEnd; text += TEXT_BYTES) {
    const start = startOf(text);
    sum |= load<u8>(start) | load<u8>(start, WINDOW - 1) | load<u8>(endOf(text));
  }
  // The sum is stored past the list, where nothing reads it, or the compiler would drop the loads.
  store<i32>(listEnd, sum);
}

/** Lists the texts of the rows that are marked, and unmarks them. Returns where the list ends. */
export function listRows(units: i32, offsets: i32, isWide: i32): i32 {
  let text = TEXTS_AT;
  for (let block = 0; block < TEXTS_AT - ROWS_AT; block += 8) {
    for (let left = load<u64>(block, ROWS_AT); left; left &= left - 1) {
      const row = 8 * block + i32(ctz<u64>(left));
      store<i32>(text, units + (load<i32>(offsets + 4 * row) << isWide));
      store<i32>(text, units + (load<i32>(offsets + 4 * row, 4) << isWide), 4);
      store<i32>(text, row, 8);
      text += TEXT_BYTES;
    }
    store<u64>(block, 0, ROWS_AT);
  }
  prefetch(text);
  return text;
}

export function markRow(text: i32, isKept: boolean): void {
  const row = load<i32>(text, 8);
  store<u8>(row >> 3, load<u8>(row >> 3, ROWS_AT) | (i32(isKept) << (row & 7)), ROWS_AT);
}

import { WORD_AT } from '../layout';

/** Sixteen symbols of the sought word, a byte for each. */
function symbolsFrom(place: i32): v128 {
  const low = i16x8.splat(0xff);
  const at = WORD_AT + 2 * place;
  return i8x16.narrow_i16x8_u(v128.and(v128.load(at), low), v128.and(v128.load(at + 16), low));
}

/** Which of the sought symbols stand at their own place from `at`. */
function matchesAt(at: i32, sought: v128): v128 {
  return i8x16.eq(v128.or(v128.load(at), i8x16.splat(1)), sought);
}

/** Whether all but `slips` of the `counted` symbols stand within that many places of their own. */
function mayStandAt(at: i32, sought: v128, counted: i32, slips: i32): boolean {
  let found = matchesAt(at, sought);
  for (let shift = 1; shift <= slips; shift++) {
    found = v128.or(found, v128.or(matchesAt(at - shift, sought), matchesAt(at + shift, sought)));
  }
  return popcnt<i32>(counted & ~i8x16.bitmask(found)) <= slips;
}

/** It is tried at the starts of words, and at the `otherPlaces` of each 16. */
function mayStandIn(
  start: i32,
  end: i32,
  otherPlaces: i32,
  sought: v128,
  counted: i32,
  slips: i32,
): boolean {
  for (let at = start; at < end; at += 16) {
    const inside = end - at < 16 ? (1 << (end - at)) - 1 : 0xffff;
    const starts = i8x16.bitmask(i8x16.shl(v128.load(at), 7)) | i32(at === start) | otherPlaces;
    for (let left = starts & inside; left; left &= left - 1) {
      if (mayStandAt(at + ctz<i32>(left), sought, counted, slips)) return true;
    }
  }
  return false;
}

/**
 * Lists those of `count` words of a dictionary in which the sought word may stand, with at
 * most `slips`. `units` is where offset 0 would be. Returns how many there are.
 */
export function skimWords(
  signatures: i32,
  offsets: i32,
  units: i32,
  count: i32,
  symbols: i32,
  pair: i32,
  length: i32,
  slips: i32,
  isAtStarts: boolean,
  into: i32,
): i32 {
  const sought = symbolsFrom(0);
  // One slip can replace a doubled letter.
  const doubled = i8x16.bitmask(i8x16.eq(sought, symbolsFrom(1))) << 1;
  const counted = ((1 << min(length, 16)) - 1) & (slips > 0 ? ~doubled : -1);
  let found = 0;
  for (let word = 0; word < count; word++) {
    if (popcnt<i32>(symbols & ~load<i32>(signatures + 8 * word)) > slips) continue;
    if (pair & ~load<i32>(signatures + 8 * word, 4)) continue;
    const start = units + load<i32>(offsets + 4 * word);
    // It cannot start where too little of the word is left.
    const end = units + load<i32>(offsets + 4 * word, 4) - (length - slips - 1);
    store<i32>(into + 4 * found, word);
    found += i32(mayStandIn(start, end, isAtStarts ? 0 : 0xffff, sought, counted, slips));
  }
  return found;
}

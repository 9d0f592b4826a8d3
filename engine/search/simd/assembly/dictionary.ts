import { WORD_AT } from '../layout';
import { symbolAt } from './places';

/** Loads sixteen symbols of the sought word, a byte for each. */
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

/** Returns the places, among the 16 from `at`, with the word's first symbol and, further on, its last. */
function placesWithBothEnds(at: i32, length: i32): i32 {
  const last = min(length, 16) - 1;
  return i8x16.bitmask(v128.and(matchesAt(at, symbolAt(0)), matchesAt(at + last, symbolAt(last))));
}

function wordStartsFrom(at: i32): i32 {
  return i8x16.bitmask(i8x16.shl(v128.load(at), 7));
}

/** Returns a bit for each of the two signatures at `at` that lacks no more than the slips explain. */
function passing(at: i32, wanted: v128, once: v128, twice: v128): i32 {
  let lacked = v128.andnot(wanted, v128.load(at));
  lacked = v128.and(lacked, i32x4.sub(lacked, once));
  lacked = v128.and(lacked, i32x4.sub(lacked, twice));
  return i64x2.bitmask(i64x2.eq(lacked, i64x2.splat(0)));
}

/** Lists at `into` the words, out of `count`, whose signatures pass. Returns how many there are. */
export function skimSignatures(
  signatures: i32,
  count: i32,
  symbols: i32,
  pair: i32,
  slips: i32,
  into: i32,
): i32 {
  const wanted = i32x4(symbols, pair, symbols, pair);
  const once = i64x2.splat(min(slips, 1));
  const twice = i64x2.splat(slips >> 1);
  let found = 0;
  for (let first = 0; first < count; first += 32) {
    let words = 0;
    for (let step = 0; step < 32; step += 2) {
      words |= passing(signatures + 8 * (first + step), wanted, once, twice) << step;
    }
    if (count - first < 32) words &= (1 << (count - first)) - 1;
    for (; words; words &= words - 1) store<i32>(into + 4 * found++, first + ctz<i32>(words));
  }
  return found;
}

/**
 * Keeps those of `count` listed words in which the sought word may stand, with at most `slips`.
 * `units` is where offset 0 would be. Returns how many are left.
 */
export function skimTexts(
  list: i32,
  count: i32,
  offsets: i32,
  units: i32,
  length: i32,
  slips: i32,
  isAtStarts: boolean,
): i32 {
  const sought = symbolsFrom(0);
  // One slip can replace a doubled letter.
  const doubled = i8x16.bitmask(i8x16.eq(sought, symbolsFrom(1))) << 1;
  const counted = ((1 << min(length, 16)) - 1) & (slips > 0 ? ~doubled : -1);
  let kept = 0;
  for (let next = 0; next < count; next++) {
    const word = load<i32>(list + 4 * next);
    const start = units + load<i32>(offsets + 4 * word);
    // The sought word cannot start where too little of the dictionary word is left.
    const end = units + load<i32>(offsets + 4 * word, 4) - (length - slips - 1);
    let mayStand = false;
    for (let at = start; at < end && !mayStand; at += 16) {
      let places = (1 << min(end - at, 16)) - 1;
      if (isAtStarts) places &= wordStartsFrom(at) | i32(at === start);
      if (slips === 0) places &= placesWithBothEnds(at, length);
      for (; places && !mayStand; places &= places - 1) {
        mayStand = mayStandAt(at + ctz<i32>(places), sought, counted, slips);
      }
    }
    store<i32>(list + 4 * kept, word);
    kept += i32(mayStand);
  }
  return kept;
}

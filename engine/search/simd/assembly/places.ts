// A set of places in a window of text is a bit for each byte. A few integer operations carry the
// whole set from one symbol of a word to the next, with no branch to mispredict.
import { WINDOW, WORD_AT } from '../layout';

/** One symbol of the word, in every lane. */
export function symbolAt(place: i32): v128 {
  return v128.load16_splat(2 * place, WORD_AT);
}

function equalIn(bytes: v128, wanted: v128): u32 {
  return u32(i8x16.bitmask(i8x16.eq(bytes, wanted)));
}

/** The places of a window, given as four vectors, whose bytes equal those of `wanted`. */
export function placesIn(a: v128, b: v128, c: v128, d: v128, wanted: v128): u64 {
  const low = equalIn(a, wanted) | (equalIn(b, wanted) << 16);
  const high = equalIn(c, wanted) | (equalIn(d, wanted) << 16);
  return u64(low) | (u64(high) << 32);
}

/** One of the four vectors of the window from `at`, with the `ignored` bits set. */
export function quarter(at: i32, number: i32, ignored: v128): v128 {
  return v128.or(v128.load(at + 16 * number), ignored);
}

function placesEqual(at: i32, ignored: v128, wanted: v128): u64 {
  return placesIn(
    quarter(at, 0, ignored),
    quarter(at, 1, ignored),
    quarter(at, 2, ignored),
    quarter(at, 3, ignored),
    wanted,
  );
}

/** Returns where the word's symbol at `place` stands in a window of one-byte units. */
export function placesOf(at: i32, place: i32): u64 {
  return placesEqual(at, i8x16.splat(1), symbolAt(place));
}

export function wordStarts(at: i32): u64 {
  return placesEqual(at, i8x16.splat(-2), i8x16.splat(-1));
}

/** The places of a window that are among the `size` bytes that a text has left. */
export function placesWithin(size: i32): u64 {
  return select<u64>(u64.MAX_VALUE, (u64(1) << u64(size)) - 1, size >= WINDOW);
}

/** Returns all the places after the first of `places`. */
export function after(places: u64): u64 {
  return places ^ -places;
}

/**
 * Returns the places after each of `places`, up to the first impassable one. Addition carries a bit
 * through ones.
 */
export function onTo(places: u64, passable: u64): u64 {
  const next = places << 1;
  return next | (passable ^ (passable + (next & passable)));
}

import {
  ACROSS_FOLDERS,
  AS_ABBREVIATION,
  AS_INITIALS,
  AS_SCATTERED,
  AS_SPARSE_INITIALS,
  AS_SUBSTRING,
  TEXT_BYTES,
  TEXTS_AT,
  WINDOW,
} from '../layout';
import { after, onTo, placesOf, placesWithin, wordStarts } from './places';
import { holdsInOrder } from './subsequence';
import { endOf, prefetch, startOf } from './texts';

/** Finds the punctuation in a window. Other scripts' symbols count too, which only loosens a bound. */
function punctuation(at: i32, firstCode: i32): u64 {
  const least = i8x16.splat(i8(2 * firstCode));
  let places: u64 = 0;
  for (let step = 0; step < WINDOW; step += 16) {
    places |= u64(u32(i8x16.bitmask(i8x16.ge_u(v128.load(at + step), least)))) << u64(step);
  }
  return places;
}

function wayIf(places: u64, way: i32): i32 {
  return select<i32>(way, 0, places !== 0);
}

/** Finds the ways that fit in one window. If the name goes on, a way that reaches the window's end counts. */
function waysInWindow(start: i32, end: i32, length: i32, firstPunctuation: i32): i32 {
  const inside = placesWithin(end - start);
  const starts = wordStarts(start);
  // Neighbouring words may have punctuation between them.
  const passable = ~starts | punctuation(start, firstPunctuation);
  // For each way, where the symbols so far can end.
  let scattered = inside & placesOf(start, 0);
  let substring = scattered;
  let initials = scattered & starts;
  let abbreviation = initials;
  let sparse = initials;
  let initialsReach: u64 = 0;
  let abbreviationReach: u64 = 0;
  let substringReach: u64 = 0;
  for (let place = 1; place < length; place++) {
    const afterInitials = onTo(initials, passable);
    const afterAbbreviation = onTo(abbreviation, passable);
    initialsReach |= initials | (afterInitials & passable);
    abbreviationReach |= abbreviation | (afterAbbreviation & passable);
    substringReach |= substring;
    const here = inside & placesOf(start, place);
    initials = here & ((initials << 1) | (starts & afterInitials));
    abbreviation = here & afterAbbreviation;
    sparse = here & ((sparse << 1) | (starts & after(sparse)));
    substring = here & (substring << 1);
    scattered = here & after(scattered);
  }
  const edge = u64(end - start > WINDOW) << 63;
  return (
    wayIf(initials | (initialsReach & edge), AS_INITIALS) |
    wayIf(abbreviation | (abbreviationReach & edge), AS_ABBREVIATION) |
    wayIf(sparse, AS_SPARSE_INITIALS) |
    wayIf(substring | (substringReach & edge), AS_SUBSTRING) |
    wayIf(scattered, AS_SCATTERED)
  );
}

function waysInName(start: i32, end: i32, length: i32, firstPunctuation: i32): i32 {
  let ways = 0;
  if (end - start > WINDOW) {
    if (!holdsInOrder(start, end, 0, length)) return 0;
    ways = AS_SPARSE_INITIALS | AS_SCATTERED;
  }
  for (let at = start; at < end; at += WINDOW) {
    ways |= waysInWindow(at, end, length, firstPunctuation);
  }
  return ways;
}

/** Replaces each listed text's third number, the start of its name, with the ways in which the word may fit. */
export function findWays(
  count: i32,
  length: i32,
  firstPunctuation: i32,
  readsFolders: boolean,
): void {
  const listEnd = TEXTS_AT + count * TEXT_BYTES;
  prefetch(listEnd);
  for (let text = TEXTS_AT; text < listEnd; text += TEXT_BYTES) {
    const nameStart = load<i32>(text, 8);
    let ways = waysInName(nameStart, endOf(text), length, firstPunctuation);
    if (readsFolders && holdsInOrder(startOf(text), endOf(text), 0, length)) ways |= ACROSS_FOLDERS;
    store<i32>(text, ways, 8);
  }
}

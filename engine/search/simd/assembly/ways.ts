import {
  AS_ABBREVIATION,
  AS_FOLDER_SCATTERED,
  AS_FOLDER_WORD_START,
  AS_INITIALS,
  AS_SCATTERED,
  AS_SPARSE_INITIALS,
  AS_SUBSTRING,
  AS_WORD_START,
  TEXT_BYTES,
  TEXTS_AT,
  WINDOW,
} from '../layout';
import { after, onTo, placesOf, placesWithin, wordStarts } from './places';
import { endOf, prefetch, startOf } from './texts';
import { mayStartWord } from './word-starts';

const LOOSE_WAYS = AS_INITIALS | AS_ABBREVIATION | AS_SPARSE_INITIALS | AS_SUBSTRING | AS_SCATTERED;

/** Letters and digits have the lowest codes. Other scripts pass for punctuation, which only loosens a bound. */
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

function waysInName(start: i32, end: i32, length: i32, firstPunctuation: i32): i32 {
  if (end - start > WINDOW) {
    return LOOSE_WAYS | (mayStartWord(start, end, length, false) ? AS_WORD_START : 0);
  }
  const inside = placesWithin(end - start);
  const starts = wordStarts(start);
  // Neighbouring words may have punctuation between them.
  const passable = ~starts | punctuation(start, firstPunctuation);
  // For each way, where the symbols so far can end.
  let scattered = inside & placesOf(start, 0);
  let substring = scattered;
  let run = scattered & starts;
  let initials = run;
  let abbreviation = run;
  let sparse = run;
  for (let place = 1; place < length; place++) {
    const here = inside & placesOf(start, place);
    run = here & (run << 1);
    initials = here & ((initials << 1) | (starts & onTo(initials, passable)));
    abbreviation = here & onTo(abbreviation, passable);
    sparse = here & ((sparse << 1) | (starts & after(sparse)));
    substring = here & (substring << 1);
    scattered = here & after(scattered);
  }
  return (
    wayIf(run, AS_WORD_START) |
    wayIf(initials, AS_INITIALS) |
    wayIf(abbreviation, AS_ABBREVIATION) |
    wayIf(sparse, AS_SPARSE_INITIALS) |
    wayIf(substring, AS_SUBSTRING) |
    wayIf(scattered, AS_SCATTERED)
  );
}

/** Each listed text comes with the start of its name, which is replaced by the ways in which the word may fit. */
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
    if (readsFolders && startOf(text) < nameStart) {
      ways |= AS_FOLDER_SCATTERED;
      if (mayStartWord(startOf(text), endOf(text), length, false)) ways |= AS_FOLDER_WORD_START;
    }
    store<i32>(text, ways, 8);
  }
}

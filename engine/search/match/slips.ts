import { isSlash, isVowel, SPACE } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';
import { endsWord } from './scan.ts';
import type { Word } from './word.ts';

// These nearnesses say how close a query word is to a word of the text, nearest first. A common slip is
// a swap, a letter left out or doubled, or one vowel for another.
const COMMON_SLIP = 0;
const RARE_SLIP = 1;
/** `IN_START` means that the query word is near the start of a longer word. */
const COMMON_SLIP_IN_START = 2;
const TWO_COMMON_SLIPS = 3;
const RARE_SLIP_IN_START = 4;
const TWO_SLIPS = 5;
const TWO_SLIPS_IN_START = 6;
export const NOT_NEAR = 7;

/** Shorter words would be this near to too many others. */
const SHORTEST_WITH_RARE_SLIP_IN_START = 4;
const SHORTEST_WITH_TWO_SLIPS_IN_START = 8;

/** Skimming this many places rejects nearly every word that is not near. */
const SKIMMED_PLACES = 12;

/**
 * Whether the text at `start` has few enough symbols that the word lacks near the same place. Each slip
 * accounts for one such symbol, single or doubled, and shifts what follows by one place.
 */
export function mayBeNear(word: Word, units: Units, start: number, to: number): boolean {
  const { codes, places, slipsAllowed } = word;
  if (to - start < codes.length - slipsAllowed) return false;
  const length = Math.min(codes.length - slipsAllowed, SKIMMED_PLACES);
  const band = slipsAllowed === 1 ? 0b01110 : 0b11111;
  for (let step = 0, strangers = 0, last = -1; step < length; step++) {
    const code = units[start + step] >>> 1;
    const isStranger = ((places[code] << 2) & (band << step)) === 0 && code !== last;
    if (isStranger && ++strangers > slipsAllowed) return false;
    last = code;
  }
  return true;
}

/** Finds where a word stands in a text with a slip or two. It is reused to avoid garbage. */
export class SlipFinder {
  /** The stretch of text that the last `find` found nearest to the word. */
  start = 0;
  end = 0;
  #nearness = NOT_NEAR;
  #word!: Word;
  #units!: Units;
  #opening = 0;
  #to = 0;

  /** Returns the best nearness of the word to any word that starts in [from, to). */
  find(word: Word, units: Units, from: number, to: number): number {
    this.#nearness = NOT_NEAR;
    this.#word = word;
    this.#units = units;
    this.#to = to;
    for (let at = from; at < to && this.#nearness > COMMON_SLIP; at++) {
      if ((units[at] & 1) === 0 || !mayBeNear(word, units, at, to)) continue;
      this.#opening = at;
      this.#follow(0, at, 0, true);
    }
    return this.#nearness;
  }

  /** Matches as far as it can, and then tries each slip that could explain the difference. */
  #follow(firstPlace: number, from: number, slips: number, isCommon: boolean): void {
    const { codes, slipsAllowed } = this.#word;
    const units = this.#units;
    const to = this.#to;
    let place = firstPlace;
    let at = from;
    while (place < codes.length && at < to && units[at] >>> 1 === codes[place]) {
      place++;
      at++;
    }
    if (place === codes.length) return this.#note(at, slips, isCommon);
    if (slips === slipsAllowed) return;

    // A slip never involves a space or a slash. -1 and -2 stand for those, and for the end.
    const typed = letterAt(codes[place], -1);
    const meant = at < to ? letterAt(units[at] >>> 1, -2) : -2;
    const nextTyped = place + 1 < codes.length ? codes[place + 1] : -1;
    const nextMeant = at + 1 < to ? units[at + 1] >>> 1 : -2;
    const more = slips + 1;
    // People seldom get the first letter wrong.
    const mayBeCommon = isCommon && place > 0;
    if (typed >= 0) this.#follow(place + 1, at, more, mayBeCommon && typed === codes[place - 1]);
    if (meant >= 0) this.#follow(place, at + 1, more, mayBeCommon);
    if (typed < 0 || meant < 0) return;
    if (typed === nextMeant && meant === nextTyped) this.#follow(place + 2, at + 2, more, isCommon);
    this.#follow(place + 1, at + 1, more, mayBeCommon && isVowel(typed) && isVowel(meant));
    // A doubled letter counts as one: "nessecary" has "ss" for "c" and "c" for "ss".
    if (typed === nextTyped) this.#follow(place + 2, at + 1, more, false);
    if (meant === nextMeant) this.#follow(place + 1, at + 2, more, false);
  }

  #note(end: number, slips: number, isCommon: boolean): void {
    if (slips === 0) return;
    const { letterCount } = this.#word;
    const isWhole = endsWord(this.#units, end, this.#to);
    let nearness = NOT_NEAR;
    if (slips === 2) {
      if (isWhole) nearness = isCommon ? TWO_COMMON_SLIPS : TWO_SLIPS;
      else if (letterCount >= SHORTEST_WITH_TWO_SLIPS_IN_START) nearness = TWO_SLIPS_IN_START;
    } else if (isWhole) {
      nearness = isCommon ? COMMON_SLIP : RARE_SLIP;
    } else if (isCommon) {
      nearness = COMMON_SLIP_IN_START;
    } else if (letterCount >= SHORTEST_WITH_RARE_SLIP_IN_START) {
      nearness = RARE_SLIP_IN_START;
    }
    if (nearness >= this.#nearness) return;
    this.#nearness = nearness;
    this.start = this.#opening;
    this.end = end;
  }
}

function letterAt(code: number, otherwise: number): number {
  return code <= SPACE || isSlash(code) ? otherwise : code;
}

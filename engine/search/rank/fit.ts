import { endOfRun, scanSubsequence, scanSubstring } from '../match/scan.ts';
import type { Word } from '../match/word.ts';
import { BREAK, isPunctuation } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';
import {
  ABBREVIATION,
  CONTRACTION,
  INITIALS,
  NO_MATCH,
  SCATTERED,
  SPARSE_INITIALS,
  SUBSTRING,
  WORD_START,
} from './costs.ts';

/** The word equals its stretch of text. */
export const SOLID = 0;
/** The word equals its stretch of text but for a slip or two. */
export const SLIPPED = 1;
/** The word matches with gaps, and keeps to the starts of words where it can. */
export const ABBREVIATED = 2;
export const STREWN = 3;
export type Shape = typeof SOLID | typeof SLIPPED | typeof ABBREVIATED | typeof STREWN;

/** How well a word fits a stretch of text, and where. It is reused to avoid garbage. */
export class Fit {
  cost = NO_MATCH;
  /** The match's first and last symbols bound [start, end). */
  start = 0;
  end = 0;
  shape: Shape = SOLID;

  set(cost: number, start: number, end: number, shape: Shape): void {
    this.cost = cost;
    this.start = start;
    this.end = end;
    this.shape = shape;
  }
}

/** Writes to `fit` the cheapest way in which `word` matches [from, to), if it is within `room`. */
export type Fitter = (
  fit: Fit,
  word: Word,
  units: Units,
  from: number,
  to: number,
  room: number,
) => void;

export const fitSubstring: Fitter = (fit, { codes }, units, from, to) => {
  fit.cost = NO_MATCH;
  for (let end = scanSubstring(codes, units, from, to); end >= 0;) {
    const start = end - codes.length;
    const cost = units[start] & 1 ? WORD_START : SUBSTRING;
    if (cost < fit.cost) fit.set(cost, start, end, SOLID);
    if (cost === WORD_START) return;
    end = scanSubstring(codes, units, start + 1, to);
  }
};

// The next two functions follow every way of matching at once. Each keeps a bit for each place of the
// word that can be reached so far, and advances them all by a shift and a mask.
const LONGEST_ABBREVIATION = 32;

/** Tries the ways that begin at `opening` and skip no word. */
function fitNeighbours(
  fit: Fit,
  { codes, places }: Word,
  units: Units,
  opening: number,
  to: number,
): void {
  const last = 1 << (codes.length - 1);
  let initials = 1;
  let initialsInWord = 1;
  let dropping = 1;
  let droppingInWord = 1;
  let cost = CONTRACTION;
  for (let at = opening + 1; at < to && droppingInWord !== 0; at++) {
    const code = units[at] >>> 1;
    const here = places[code];
    if ((units[at] & 1) === 0) {
      initials = (initials << 1) & here;
      dropping |= (dropping << 1) & here;
    } else {
      initials = (initialsInWord << 1) & here;
      dropping = (droppingInWord << 1) & here;
      cost = ABBREVIATION;
      if (!isPunctuation(code)) initialsInWord = droppingInWord = 0;
    }
    initialsInWord |= initials;
    droppingInWord |= dropping;
    if ((dropping & here & last) === 0) continue;
    if (initials & last) cost = INITIALS;
    else if (codes.length > 3 && at - opening === codes.length) cost = ABBREVIATION;
    if (cost < fit.cost) fit.set(cost, opening, at + 1, ABBREVIATED);
    if (cost === INITIALS) return;
  }
}

function fitSparseInitials(
  fit: Fit,
  { codes, places }: Word,
  units: Units,
  from: number,
  to: number,
): void {
  const last = 1 << (codes.length - 1);
  let start = from;
  let seen = 0;
  let reached = 0;
  for (let at = from; at < to; at++) {
    const unit = units[at];
    const startsWord = -(unit & 1);
    reached = ((reached << 1) | (((seen << 1) | 1) & startsWord)) & places[unit >>> 1];
    if (seen === 0) start = at;
    seen = unit >>> 1 === BREAK ? 0 : seen | reached;
    if (reached & last) return fit.set(SPARSE_INITIALS, start, at + 1, ABBREVIATED);
  }
}

function fitScattered(fit: Fit, word: Word, units: Units, from: number, to: number): void {
  const end = scanSubsequence(word.codes, units, from, to);
  if (end < 0) return;
  fitSubstring(fit, word, units, from, to, SUBSTRING);
  if (fit.cost < NO_MATCH) return;
  // Walk back from the end to the latest start, so that the matched letters stay together.
  let start = end;
  for (let place = word.codes.length - 1; place >= 0;) {
    if (units[--start] >>> 1 === word.codes[place]) place--;
  }
  fit.set(SCATTERED, start, end, STREWN);
}

/** Tries the ways of matching, cheapest first, while their cost is within `room`. */
export const fitFuzzy: Fitter = (fit, word, units, from, to, room) => {
  const { codes } = word;
  const opening = (codes[0] << 1) | 1;
  const lastStart = to - codes.length;
  let firstOpening = to;
  for (let at = from; at <= lastStart; at++) {
    if (units[at] !== opening) continue;
    if (endOfRun(codes, 1, units, at + 1, to) >= 0) {
      return fit.set(WORD_START, at, at + codes.length, SOLID);
    }
    firstOpening = Math.min(firstOpening, at);
  }

  fit.cost = NO_MATCH;
  const mayAbbreviate = room >= INITIALS && codes.length <= LONGEST_ABBREVIATION;
  if (mayAbbreviate && scanSubsequence(codes, units, firstOpening, to) >= 0) {
    for (let at = firstOpening; at <= lastStart && fit.cost > INITIALS; at++) {
      if (units[at] === opening) fitNeighbours(fit, word, units, at, to);
    }
    if (fit.cost > SPARSE_INITIALS && room >= SPARSE_INITIALS) {
      fitSparseInitials(fit, word, units, firstOpening, to);
    }
  }
  if (fit.cost < NO_MATCH || room < SUBSTRING) return;
  if (room < SCATTERED) fitSubstring(fit, word, units, from, to, room);
  else fitScattered(fit, word, units, from, to);
};

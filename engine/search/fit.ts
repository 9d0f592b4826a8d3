import { BREAK, isPunctuation } from './alphabet.ts';
import {
  ABBREVIATION,
  CONTRACTION,
  INITIALS,
  NEAR_WORD,
  NEAR_WORD_START,
  NO_MATCH,
  SCATTERED,
  SPARSE_INITIALS,
  SUBSTRING,
  WORD_START,
} from './costs.ts';
import type { Word } from './query.ts';
import { endOfNearRun, endOfRun, scanSubsequence, scanSubstring } from './scan.ts';
import type { Units } from './text-packer.ts';

/** How well a word fits a stretch of text, and where. Reused, to spare the collector. */
export class Fit {
  cost = NO_MATCH;
  /** The match lies within [start, end). It fills that stretch if `isSolid`. */
  start = 0;
  end = 0;
  isSolid = false;

  set(cost: number, start: number, end: number, isSolid: boolean): void {
    this.cost = cost;
    this.start = start;
    this.end = end;
    this.isSolid = isSolid;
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
  for (let end = scanSubstring(codes, 0, units, from, to); end >= 0;) {
    const start = end - codes.length;
    const cost = units[start] & 1 ? WORD_START : SUBSTRING;
    if (cost < fit.cost) fit.set(cost, start, end, true);
    if (cost === WORD_START) return;
    end = scanSubstring(codes, 0, units, start + 1, to);
  }
};

/**
 * Tries all ways of matching but a plain word start, in one pass. Each way is a bit set of the word's places that can
 * be reached so far, advanced for all places at once by a shift and a mask.
 */
function fitShortWord(
  fit: Fit,
  { codes, places }: Word,
  units: Units,
  from: number,
  to: number,
): void {
  const last = 1 << (codes.length - 1);
  let substring = 0;
  let scattered = 0;
  // For ways that hop between words: the places reached here, and those to hop from.
  let initials = 0;
  let initialsInWord = 0;
  let sparse = 0;
  let sparseSeen = 0;
  let abbreviation = 0;
  let contraction = 0;
  let droppingInWord = 0;
  let valueStart = from;
  fit.cost = NO_MATCH;

  for (let at = from; at < to; at++) {
    const unit = units[at];
    const here = places[unit >>> 1];
    if ((unit & 1) === 0) {
      initials = (initials << 1) & here;
      sparse = (sparse << 1) & here;
      abbreviation |= (abbreviation << 1) & here;
      contraction |= (contraction << 1) & here;
    } else {
      if (unit >>> 1 === BREAK) {
        scattered = initialsInWord = sparseSeen = droppingInWord = 0;
        valueStart = at + 1;
      }
      initials = ((initialsInWord << 1) | 1) & here;
      sparse = ((sparseSeen << 1) | 1) & here;
      abbreviation = (droppingInWord << 1) & here;
      contraction = 1 & here;
      if (!isPunctuation(unit >>> 1)) initialsInWord = droppingInWord = 0;
    }
    substring = ((substring << 1) | 1) & here;
    scattered |= ((scattered << 1) | 1) & here;
    initialsInWord |= initials;
    sparseSeen |= sparse;
    droppingInWord |= abbreviation | contraction;
    if ((scattered & here & last) === 0) continue;

    let cost = SCATTERED;
    if (initials & last) cost = INITIALS;
    else if (abbreviation & last) cost = ABBREVIATION;
    else if (sparse & last) cost = SPARSE_INITIALS;
    else if (contraction & last) cost = CONTRACTION;
    else if (substring & last) cost = SUBSTRING;
    if (cost >= fit.cost) continue;
    const isSolid = cost === SUBSTRING;
    fit.set(cost, isSolid ? at + 1 - codes.length : valueStart, at + 1, isSolid);
    if (cost === INITIALS) return;
  }
}

export const fitFuzzy: Fitter = (fit, word, units, from, to, room) => {
  // The cheap ways to match all begin at a word start, so look there before trying everything.
  const { codes } = word;
  const opening = (codes[0] << 1) | 1;
  let firstOpening = to;
  for (let at = from; at + codes.length <= to; at++) {
    if (units[at] !== opening) continue;
    if (endOfRun(codes, 1, units, at + 1, to) >= 0) {
      fit.set(WORD_START, at, at + codes.length, true);
      return;
    }
    firstOpening = Math.min(firstOpening, at);
  }
  fit.cost = NO_MATCH;
  const begin = room < SUBSTRING ? firstOpening : from;
  if (room < INITIALS || scanSubsequence(codes, 0, units, begin, to) < 0) return;
  if (codes.length <= 32) fitShortWord(fit, word, units, from, to);
  else fitLongWord(fit, word, units, from, to);
};

function fitLongWord(fit: Fit, word: Word, units: Units, from: number, to: number): void {
  fitSubstring(fit, word, units, from, to, SUBSTRING);
  if (fit.cost < NO_MATCH) return;
  const end = scanSubsequence(word.codes, 0, units, from, to);
  let start = end - 1;
  while (start > from && units[start - 1] >>> 1 !== BREAK) start--;
  fit.set(SCATTERED, start, end, false);
}

/** A shorter word is one slip away from almost anything. */
export const SHORTEST_MISSPELT_WORD = 3;

/** Keeps what `fit` holds, unless the word is closer to a word of the text with one slip. */
export function improveByTypo(
  fit: Fit,
  { codes }: Word,
  units: Units,
  from: number,
  to: number,
): void {
  if (codes.length < SHORTEST_MISSPELT_WORD) return;
  for (let at = from; at < to && fit.cost > NEAR_WORD; at++) {
    if ((units[at] & 1) === 0) continue;
    const end = endOfNearRun(codes, units, at, to);
    if (end < 0) continue;
    const endsWord = end === to || ((units[end] | units[Math.min(end + 1, to - 1)]) & 1) === 1;
    const cost = endsWord ? NEAR_WORD : NEAR_WORD_START;
    if (cost < fit.cost) fit.set(cost, at, end, true);
  }
}

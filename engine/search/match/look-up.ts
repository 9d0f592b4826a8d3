// This module finds a query word among the words of a dictionary.
import { lowestBit } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { Dictionary, Skim } from '../index/dictionary.ts';
import { pairClass, symbolClass } from '../index/planes.ts';
import type { Scratch } from '../simd/scratch.ts';
import { endOfRun, scanSubstring, scanWordStart } from './scan.ts';
import { mayBeNear, NOT_NEAR, SlipFinder } from './slips.ts';
import type { Word } from './word.ts';

const WORDS_PER_STEP = 4096;

const slipFinder = new SlipFinder();

/** What a look-up has found: words of the dictionary in ascending order, and how each fits. */
export interface Found {
  words: number[];
  fits: number[];
  /** The only dictionary words that a longer query word with the same start could match. */
  likely: number[];
}

/** Returns how a dictionary word fits: a number that the look-up defines, or one of the two below. */
type Judge = (dictionary: Dictionary, word: number, sought: Word) => number;
const UNLIKELY = -2;
const NOT_YET = -1;

export interface LookUp {
  judge: Judge;
  /** Whether the look-up matches only at word starts. */
  isAtStarts: boolean;
  forgivesSlips: boolean;
}

/** The sought word starts the dictionary's word itself. */
export const AT_OWN_START = 0;
/** The sought word starts at a hump or a punctuation mark in it or, for `INSIDE`, anywhere. */
const FURTHER_IN = 1;

export const STARTS: LookUp = {
  isAtStarts: true,
  forgivesSlips: false,
  judge({ units, offsets, wordStarts }, word, { codes }) {
    const from = offsets[word];
    const to = offsets[word + 1];
    for (let starts = wordStarts[word]; starts !== 0; starts &= starts - 1) {
      if (endOfRun(codes, 0, units, from + lowestBit(starts), to) < 0) continue;
      return starts & 1 ? AT_OWN_START : FURTHER_IN;
    }
    return scanWordStart(codes, units, from + 32, to) < 0 ? UNLIKELY : FURTHER_IN;
  },
};

export const INSIDE: LookUp = {
  isAtStarts: false,
  forgivesSlips: false,
  judge: ({ units, offsets }, word, { codes }) =>
    scanSubstring(codes, units, offsets[word], offsets[word + 1]) < 0 ? UNLIKELY : FURTHER_IN,
};

/** The look-up that forgives slips. Each fit is a nearness from slips.ts. */
export const NEAR: LookUp = {
  isAtStarts: true,
  forgivesSlips: true,
  judge({ units, offsets, wordStarts }, word, sought) {
    const from = offsets[word];
    const to = offsets[word + 1];
    let first = from + 32;
    for (let starts = wordStarts[word]; starts !== 0 && first > from + 31; starts &= starts - 1) {
      if (mayBeNear(sought, units, from + lowestBit(starts), to)) first = from + lowestBit(starts);
    }
    if (first >= to) return UNLIKELY;
    const nearness = slipFinder.find(sought, units, first, to);
    return nearness === NOT_NEAR ? NOT_YET : nearness;
  },
};

/** Returns the words in [first, end) whose signatures pass the skim, counted from `first`. */
function skimWords(
  { signatures }: Dictionary,
  first: number,
  end: number,
  { symbols, pair, slips }: Skim,
): number[] {
  const [once, twice] = [Math.min(slips, 1), slips >> 1];
  const words: number[] = [];
  for (let word = first; word < end; word++) {
    let lacked = symbols & ~signatures[2 * word];
    lacked &= lacked - once;
    lacked &= lacked - twice;
    if ((lacked | (pair & ~signatures[2 * word + 1])) === 0) words.push(word - first);
  }
  return words;
}

function judgeAll(
  dictionary: Dictionary,
  words: ArrayLike<number>,
  first: number,
  sought: Word,
  judge: Judge,
  found: Found,
): number {
  let rowCount = 0;
  for (let at = 0; at < words.length; at++) {
    const word = first + words[at];
    const fit = judge(dictionary, word, sought);
    if (fit !== UNLIKELY) found.likely.push(word);
    if (fit < 0) continue;
    found.words.push(word);
    found.fits.push(fit);
    rowCount += dictionary.postings.countOf(word);
  }
  return rowCount;
}

export interface LookUpOptions {
  scratch: Scratch | undefined;
  /** The `likely` words of a prefix of the sought word. No other words need to be read. */
  known: readonly number[] | undefined;
  /** The look-up gives up once the words found have more rows than this. */
  mostRows?: number;
}

export function* lookUp(
  dictionary: Dictionary,
  sought: Word,
  { judge, isAtStarts, forgivesSlips }: LookUp,
  { scratch, known, mostRows = Infinity }: LookUpOptions,
): Task<Found | undefined> {
  const { codes } = sought;
  const found: Found = { words: [], fits: [], likely: [] };
  const skim: Skim = {
    codes,
    symbols: codes.reduce((bits, code) => bits | (1 << symbolClass(code)), 0),
    pair: isAtStarts && !forgivesSlips ? 1 << pairClass(codes[0], codes[1]) : 0,
    slips: forgivesSlips ? sought.slipsAllowed : 0,
    isAtStarts,
  };
  // SIMD reads all the words in less time than a long list of them takes to judge.
  const isSimd = scratch && (!known || known.length > dictionary.size / 32);
  const list = isSimd ? undefined : known;
  const size = list?.length ?? dictionary.size;
  for (let first = 0, rowCount = 0; first < size; first += WORDS_PER_STEP) {
    const end = Math.min(first + WORDS_PER_STEP, size);
    const words =
      list?.slice(first, end) ??
      (isSimd ? scratch.skimWords(dictionary, first, end, skim) : undefined) ??
      skimWords(dictionary, first, end, skim);
    rowCount += judgeAll(dictionary, words, list ? 0 : first, sought, judge, found);
    if (rowCount > mostRows) return undefined;
    yield;
  }
  return found;
}

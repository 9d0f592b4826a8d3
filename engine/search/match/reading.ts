import type { Chunk } from '../index/packed-index.ts';
import { NO_MATCH } from '../rank/costs.ts';
import type { Alphabet } from '../text/alphabet.ts';
import { type Condition, holdsInOrder, holdsPhrase } from './conditions.ts';
import { spaced, type Term } from './syntax.ts';
import { spellWords, type Word } from './word.ts';

/** One way to interpret a query. A row matches if it matches any reading, and takes the cheapest one's cost. */
export interface Reading {
  /** The words that are placed in a row to rank it. */
  words: readonly Word[];
  /** Words that were typed as one, with slashes, and so must also stand in order in one key. */
  chains: readonly (readonly Word[])[];
  conditions: readonly Condition[];
  /** The cost that this reading adds to every row. */
  penalty: number;
  /** Returns a further cost for one row, which may be `NO_MATCH`. */
  surcharge?: (chunk: Chunk, row: number) => number;
  /** Whether slips are forgiven. They are `likely` if no row holds the words as typed. */
  slips?: 'possible' | 'likely';
  /** The query's text and codes, if this reading takes it exactly as typed. */
  typed?: { text: string; codes: Int32Array };
}

/** Filtering by more words than this costs a search more than it saves. */
const MOST_FILTER_WORDS = 8;
/** This many word placements and condition tests take about a millisecond. */
const TESTS_PER_STEP = 1024;

export function createReading(
  terms: readonly Term[],
  alphabet: Alphabet,
  penalty: number,
): Reading {
  const words: Word[] = [];
  const chains: Word[][] = [];
  const conditions: Condition[] = [];
  for (const { kind, text, isExcluded } of terms) {
    const isPlain = kind === 'word' && !isExcluded;
    const pieces = kind === 'pattern' ? text.replaceAll('*', ' ') : isPlain ? text : spaced(text);
    const own = spellWords(pieces, alphabet);
    if (own.length === 0) continue;
    if (isPlain) {
      words.push(...own);
      if (own.length > 1) chains.push(own);
      continue;
    }
    const codes = own.map((word) => word.codes);
    const holds = kind === 'pattern' ? holdsInOrder(codes) : holdsPhrase(codes, kind !== 'phrase');
    conditions.push(isExcluded ? (chunk, row) => !holds(chunk, row) : holds);
    if (!isExcluded) words.push(...own.map((word): Word => ({ ...word, slipsAllowed: 0 })));
  }
  return { words, chains, conditions, penalty };
}

export function joinChain(chain: readonly Word[]): Int32Array {
  return new Int32Array(chain.flatMap(({ codes }) => [...codes]));
}

/** Returns the words by which rows are ruled out: the longest, which few rows hold. */
export function filterWords({ words }: Reading): Word[] {
  return words.toSorted((a, b) => b.codes.length - a.codes.length).slice(0, MOST_FILTER_WORDS);
}

/** Returns how many rows to test against the readings between two pauses. */
export function rowsPerStep(readings: readonly Reading[]): number {
  const tests = readings.reduce(
    (sum, { words, conditions }) => sum + words.length + conditions.length,
    1,
  );
  return Math.ceil(TESTS_PER_STEP / tests);
}

export function meetsConditions(reading: Reading, chunk: Chunk, row: number): boolean {
  for (const condition of reading.conditions) if (!condition(chunk, row)) return false;
  return reading.surcharge?.(chunk, row) !== NO_MATCH;
}

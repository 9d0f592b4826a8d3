// Queries for measuring speed. All are made from a set's own items.
import { misspellWords } from './misspellings.ts';
import { type Pick, seededPicker } from './seeded.ts';
import { type Row, titleOf } from './sets.ts';
import { consonantsOf, initialsOf, sample, tailOf, wordsOf } from './words.ts';

/** People type the start of a word, and seldom all of it. */
const TYPED_LETTERS = 5;
const QUERIES_PER_KIND = 10;

type Maker = (words: readonly string[], number: number, pick: Pick) => string;

const KINDS: Record<string, Maker> = {
  'word starts': (words) =>
    words
      .slice(0, 3)
      .map((word) => Array.from(word).slice(0, TYPED_LETTERS).join(''))
      .join(' '),
  abbreviations: (words, number) =>
    number % 2 === 0 ? initialsOf(words.slice(0, 5)) : consonantsOf(words.slice(0, 3)),
  slips: (words, _, pick) => misspellWords(words.slice(0, 2), pick),
};

export function keystrokesOf(query: string): string[] {
  const characters = Array.from(query);
  return characters.map((_, at) => characters.slice(0, at + 1).join(''));
}

export interface Queries {
  /** Queries that are typed first and not timed. The other lists do not repeat them. */
  warmUp: string[];
  /** Queries that are typed key by key, with the kinds taking turns. */
  typed: { kind: string; query: string }[];
  /** Queries that are pasted whole into an empty box. */
  pasted: string[];
  misspelt: string[];
}

export function queriesFor(rows: readonly Row[]): Queries {
  const pick = seededPicker(3);
  const texts = sample(rows, 200, pick).map((title) => wordsOf(tailOf(title, 1)).join(' '));
  const distinct = [...new Set(texts)].filter(Boolean);
  let taken = 0;
  // A file of a few items has too few queries to keep them apart.
  const take = (): string[] => (distinct[taken++ % distinct.length] ?? titleOf(rows[0])).split(' ');
  const mix = (perKind: number): Queries['typed'] =>
    Array.from({ length: perKind }).flatMap((_, number) =>
      Object.entries(KINDS).map(([kind, make]) => ({ kind, query: make(take(), number, pick) })),
    );
  return {
    warmUp: mix(2).map(({ query }) => query),
    typed: mix(QUERIES_PER_KIND),
    pasted: Array.from({ length: 10 }, () => take().slice(0, 2).join(' ')),
    misspelt: Array.from({ length: 10 }, () => misspellWords(take().slice(0, 2), pick)),
  };
}

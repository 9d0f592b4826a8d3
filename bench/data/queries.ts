import { type Pick, seededPicker } from './seeded.ts';
import { type Row, type SetName, titleOf } from './sets.ts';

const COMMAND_QUERIES = [
  'tog term',
  'open file',
  'gtd',
  'format document',
  'git stash pop',
  'setitngs',
  'rename symbol',
  'next err',
];

/** Other sets get queries that are made from their own items. */
const WRITTEN: Partial<Record<SetName, readonly string[]>> = {
  commands: COMMAND_QUERIES,
  titles: COMMAND_QUERIES,
  'three keys': COMMAND_QUERIES,
  paths: [
    'index.js',
    'httpkernel',
    'src/compiler',
    'auto config test',
    'readme',
    'pakcage.json',
    'intl data en',
    'wmac',
  ],
};

export function keystrokesOf(query: string): string[] {
  const characters = Array.from(query);
  return characters.map((_, at) => characters.slice(0, at + 1).join(''));
}

function wordsOf(text: string): string[] {
  return (
    text
      .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|[\p{Lo}\p{Lm}\p{M}]+/gu)
      ?.map((word) => word.toLowerCase()) ?? []
  );
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Swaps, drops, replaces or adds one letter, anywhere in a word of four or more. */
function misspell(text: string, pick: Pick): string {
  const words = [...text.matchAll(/\p{L}{4,}/gu)];
  if (words.length === 0) return text;
  const { index, 0: word } = words[pick(words.length)];
  const at = index + pick(word.length - 1);
  const letter = LETTERS[pick(LETTERS.length)];
  const [first, second] = text.slice(at, at + 2);
  const slips = [second + first, second, letter + second, first + letter + second];
  return text.slice(0, at) + slips[pick(slips.length)] + text.slice(at + 2);
}

/** Ways to ask for a known item. For a path, all but the first two use its last three parts. */
export const WAYS_TO_ASK: Record<string, (text: string, pick: Pick) => string> = {
  'in full': (text) => text.toLowerCase(),
  'with one typo': (text, pick) => misspell(text.toLowerCase(), pick),
  'as word prefixes': (text) =>
    wordsOf(tailOf(text))
      .map((word) => word.slice(0, 3))
      .join(' '),
  'as initials': (text) =>
    wordsOf(tailOf(text, 1))
      .map((word) => word[0])
      .join(''),
  'in reverse order': (text) => tailOf(text).toLowerCase().split(/[ /]/).toReversed().join(' '),
};

function tailOf(text: string, parts = 3): string {
  return text.includes(' ') ? text : text.split('/').slice(-parts).join('/');
}

export interface KnownItem {
  query: string;
  target: string;
}

/** Titles of one word are taken only where there are few others. */
function sample(rows: readonly Row[], count: number, pick: Pick): string[] {
  const titles: string[] = [];
  for (let tries = 0; titles.length < count; tries++) {
    const title = titleOf(rows[pick(rows.length)]);
    if (wordsOf(tailOf(title, 1)).length > 1 || tries > 20 * count) titles.push(title);
  }
  return titles;
}

export function knownItems(rows: readonly Row[], way: string, count: number): KnownItem[] {
  const pick = seededPicker(7);
  return sample(rows, count, pick).map((target) => ({
    query: WAYS_TO_ASK[way](target, pick),
    target,
  }));
}

export interface Queries {
  /** Typed first and not timed. No other list has them. */
  warmUp: string[];
  /** Typed key by key, then taken back key by key. */
  typed: readonly string[];
  /** Each arrives whole, in an empty box. */
  pasted: string[];
  misspelt: string[];
}

/** People type the start of a word, and seldom all of it. */
const TYPED_LETTERS = 5;

function shorten(query: string): string {
  return query
    .split(' ')
    .map((word) => Array.from(word).slice(0, TYPED_LETTERS).join(''))
    .join(' ');
}

export function queriesFor(name: SetName, rows: readonly Row[]): Queries {
  const pick = seededPicker(3);
  const words = sample(rows, 200, pick).map((title) => wordsOf(tailOf(title, 1)).slice(0, 2));
  const pairs = [...new Set(words.map((pair) => pair.join(' ')))].filter(Boolean);
  // A file of a few items has too few queries to keep them apart.
  const take = (from: number, count: number): string[] =>
    Array.from({ length: count }, (_, at) => pairs[(from + at) % pairs.length] ?? titleOf(rows[0]));
  return {
    warmUp: take(0, 4).map((query, at) => (at === 0 ? misspell(query, pick) : shorten(query))),
    typed: WRITTEN[name] ?? take(4, 8).map(shorten),
    pasted: take(12, 10),
    misspelt: take(22, 10).map((query) => misspell(query, pick)),
  };
}

import { type DataSet, seededPicker } from './support/data.ts';

/** Typed key by key and timed. */
export const TYPED: Record<DataSet, readonly string[]> = {
  titles: [
    'tog term',
    'open file',
    'gtd',
    'format document',
    'git stash pop',
    'setitngs',
    'rename symbol',
    'next err',
  ],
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

/** Typed first and not timed. */
export const WARM_UP: readonly string[] = ['show all', 'debug view', 'fixture', 'lenght'];

export function keystrokesOf(query: string): string[] {
  return Array.from(query, (_, at) => query.slice(0, at + 1));
}

type Pick = (below: number) => number;

function wordsOf(text: string): string[] {
  return (
    text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+/gu)?.map((word) => word.toLowerCase()) ?? []
  );
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Swaps, drops, replaces or adds one letter, anywhere in a word of four or more. */
function misspell(text: string, pick: Pick): string {
  const words = [...text.matchAll(/[a-z]{4,}/gi)];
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

export function knownItems(texts: readonly string[], way: string, count: number): KnownItem[] {
  const pick = seededPicker(7);
  const known: KnownItem[] = [];
  while (known.length < count) {
    const target = texts[pick(texts.length)];
    if (wordsOf(tailOf(target, 1)).length < 2) continue;
    known.push({ query: WAYS_TO_ASK[way](target, pick), target });
  }
  return known;
}

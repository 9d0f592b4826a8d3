// Queries with a right answer, for measuring the order of the rows.
import { misspell, realMisspellings, swapLetters } from './misspellings.ts';
import { type Pick, seededPicker } from './seeded.ts';
import { type Row, titleOf, withoutCheckout } from './sets.ts';
import { consonantsOf, initialsOf, sample, tailOf, wordsOf } from './words.ts';

export interface KnownItem {
  query: string;
  isRight: (title: string) => boolean;
}

/** Ways to ask for a known item. For a path, the shortened and reordered queries use only its last parts. */
export const WAYS_TO_ASK: Record<string, (text: string, pick: Pick) => string> = {
  'in full': (text) => text.toLowerCase(),
  'with one typo': (text, pick) => misspell(text.toLowerCase(), pick),
  'with two letters swapped': (text, pick) => swapLetters(text.toLowerCase(), pick),
  'as word prefixes': (text) =>
    wordsOf(tailOf(text))
      .map((word) => word.slice(0, 3))
      .join(' '),
  'as initials': (text) => initialsOf(wordsOf(tailOf(text, 1))),
  'as consonants': (text) => consonantsOf(wordsOf(tailOf(text, 1))),
  'in reverse order': (text) => tailOf(text).toLowerCase().split(/[ /]/).toReversed().join(' '),
};

function sameAs(target: string): KnownItem['isRight'] {
  return (title) => withoutCheckout(title) === withoutCheckout(target);
}

export function knownItems(rows: readonly Row[], way: string, count: number): KnownItem[] {
  const pick = seededPicker(7);
  return sample(rows, count, pick).map((target) => ({
    query: WAYS_TO_ASK[way](target, pick),
    isRight: sameAs(target),
  }));
}

interface Misspelling {
  title: string;
  right: string;
  wrong: string;
}

function holding(word: string): KnownItem['isRight'] {
  return (title) => wordsOf(title).includes(word);
}

function asOneWord({ right, wrong }: Misspelling): KnownItem {
  return { query: wrong, isRight: holding(right) };
}

function asWholeTitle({ title, right, wrong }: Misspelling): KnownItem {
  return { query: title.toLowerCase().replace(right, wrong), isRight: sameAs(title) };
}

/** The query stops two letters past the slip. Any word that starts like the right one counts as a hit. */
function asItIsTyped({ right, wrong }: Misspelling): KnownItem {
  const slip = Array.from(wrong).findIndex((letter, at) => letter !== right[at]);
  const query = wrong.slice(0, Math.max(4, slip < 0 ? wrong.length : slip + 3));
  const meant = right.slice(0, query.length);
  return { query, isRight: (title) => wordsOf(title).some((word) => word.startsWith(meant)) };
}

export const WAYS_TO_MISSPELL = {
  'one word': { slips: 1, ask: asOneWord },
  'a whole title': { slips: 1, ask: asWholeTitle },
  'while typing': { slips: 1, ask: asItIsTyped },
  'two slips': { slips: 2, ask: asOneWord },
};

/** Real misspellings of words of the items. There are none without codespell, or in other languages. */
export function misspeltItems(
  rows: readonly Row[],
  { slips, ask }: { slips: number; ask: (misspelling: Misspelling) => KnownItem },
  count: number,
): KnownItem[] {
  const pick = seededPicker(11);
  const items: KnownItem[] = [];
  for (let tries = 0; items.length < count && tries < 50 * count; tries++) {
    const title = titleOf(rows[pick(rows.length)]);
    const words = wordsOf(title);
    const right = words[pick(words.length)];
    const known = realMisspellings(right, slips);
    if (known.length > 0) items.push(ask({ title, right, wrong: known[pick(known.length)] }));
  }
  return items;
}

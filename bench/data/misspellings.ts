// Real misspellings, read from Debian's codespell package where it is installed.
import { existsSync, readFileSync } from 'node:fs';
import type { Pick } from './seeded.ts';

const DICTIONARY =
  process.env.CODESPELL_DICTIONARY ??
  '/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt';

export const hasCodespell = existsSync(DICTIONARY);

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

let byWord: Map<string, string[]> | undefined;

function readDictionary(): Map<string, string[]> {
  const known = new Map<string, string[]>();
  const text = hasCodespell ? readFileSync(DICTIONARY, 'utf8') : '';
  // A line with several corrections does not say which was meant.
  for (const [, wrong, right] of text.matchAll(/^([a-z]{4,})->([a-z]{4,})$/gm)) {
    known.set(right, [...(known.get(right) ?? []), wrong]);
  }
  return known;
}

/** How many letters must be swapped, replaced, added or left out to turn one word into the other. */
function countSlips(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_cell, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** Returns codespell's misspellings of a lower-case word that have the given number of slips. */
export function realMisspellings(word: string, slips: number): string[] {
  byWord ??= readDictionary();
  return byWord.get(word)?.filter((wrong) => countSlips(wrong, word) === slips) ?? [];
}

function changePair(text: string, pick: Pick, change: (a: string, b: string) => string): string {
  const words = [...text.matchAll(/\p{L}{4,}/gu)];
  if (words.length === 0) return text;
  const { index, 0: word } = words[pick(words.length)];
  const at = index + pick(word.length - 1);
  return text.slice(0, at) + change(text[at], text[at + 1]) + text.slice(at + 2);
}

/** Swaps two letters, anywhere in a word of four or more. */
export function swapLetters(text: string, pick: Pick): string {
  return changePair(text, pick, (first, second) => second + first);
}

/** Swaps, drops, replaces or adds one letter, anywhere in a word of four or more. */
export function misspell(text: string, pick: Pick): string {
  return changePair(text, pick, (first, second) => {
    const letter = LETTERS[pick(LETTERS.length)];
    const slips = [second + first, second, letter + second, first + letter + second];
    return slips[pick(slips.length)];
  });
}

/** Joins the words with one misspelt. It uses a real misspelling if there is one, and otherwise makes one up. */
export function misspellWords(words: readonly string[], pick: Pick): string {
  const real = words.flatMap((word, at) =>
    realMisspellings(word, 1).map((wrong) => words.with(at, wrong).join(' ')),
  );
  return real.length > 0 ? real[pick(real.length)] : misspell(words.join(' '), pick);
}

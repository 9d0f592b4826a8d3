import type { Pick } from './seeded.ts';
import { type Row, titleOf } from './sets.ts';

export function wordsOf(text: string): string[] {
  return (
    text
      .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|[\p{Lo}\p{Lm}\p{M}]+/gu)
      ?.map((word) => word.toLowerCase()) ?? []
  );
}

/** The last parts of a path, or all of other text. */
export function tailOf(text: string, parts = 3): string {
  return text.includes(' ') ? text : text.split('/').slice(-parts).join('/');
}

export function initialsOf(words: readonly string[]): string {
  return words.map(([first]) => first).join('');
}

/** The first three consonants of each word, as in `opn fl`, run together. */
export function consonantsOf(words: readonly string[]): string {
  return words
    .map(
      ([first, ...rest]) =>
        first +
        rest
          .join('')
          .replace(/[aeiou]/g, '')
          .slice(0, 2),
    )
    .join('');
}

/** Picks random titles. One-word titles are taken only if there are few others. */
export function sample(rows: readonly Row[], count: number, pick: Pick): string[] {
  const titles: string[] = [];
  for (let tries = 0; titles.length < count; tries++) {
    const title = titleOf(rows[pick(rows.length)]);
    if (wordsOf(tailOf(title, 1)).length > 1 || tries > 20 * count) titles.push(title);
  }
  return titles;
}

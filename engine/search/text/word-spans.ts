import type { ItemValue } from '../../items/types.ts';
import type { WeightedKey } from '../options.ts';
import type { Span } from '../order.ts';
import { readField, textOf } from './fields.ts';
import { foldCharacter } from './fold.ts';

function fold(text: string): string {
  return Array.from(text, foldCharacter).join('').replace(/ +/g, ' ').trimStart();
}

function symbolCount(text: string): number {
  return Array.from(text).length;
}

/** Finds the query's words, unbroken, in an item that something else matched, such as a server. */
export function wordSpans(item: ItemValue, keys: readonly WeightedKey[], query: string): Span[] {
  const texts = keys.map(({ name }) => fold(textOf(readField(item, name)) ?? ''));
  return fold(query)
    .split(' ')
    .flatMap((word): Span[] => {
      const key = word ? texts.findIndex((text) => text.includes(word)) : -1;
      if (key < 0) return [];
      const atWordStart = ` ${texts[key]}`.indexOf(` ${word}`);
      const start = symbolCount(
        texts[key].slice(0, atWordStart < 0 ? texts[key].indexOf(word) : atWordStart),
      );
      return [[key, start, start + symbolCount(word)]];
    });
}

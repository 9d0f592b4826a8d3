import type { ItemValue } from '../../items/types.ts';
import { LEAD_KEY, type WeightedKey } from '../options.ts';
import type { Span } from '../order.ts';
import { readField, textOf } from './fields.ts';
import { foldCharacter, VALUE_BREAK } from './fold.ts';

/** UTF-16 offsets into the original text; the end is exclusive. */
export type MatchRange = [start: number, end: number];

/** The ranges by key name. An element of an array field is named with its index, as in `keywords.1`. */
export type MatchRanges = Record<string, MatchRange[]>;

/** Text that folds to one symbol for each character. */
const PLAIN_TEXT = /^(?:[!-~]+ )*[!-~]*$/;

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as its readers count them, with their marks and joined emoji. */
export function graphemesOf(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text);
}

/** Latin, Greek, Cyrillic, punctuation and CJK, in which each code unit is a character by itself. */
const UNJOINED_TEXT =
  /^[ -\u02ff\u0370-\u0482\u2010-\u2027\u3001-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3]*$/;

/** For each of the first `count` symbols of the folded text, the character that it came from. */
function originsOf(text: string, count: number): MatchRange[] {
  // The segmenter takes a microsecond or more for each character.
  const characters = UNJOINED_TEXT.test(text)
    ? text.split('').map((segment, index) => ({ segment, index }))
    : graphemesOf(text);
  const origins: MatchRange[] = [];
  let afterSpace = true;
  for (const { segment, index } of characters) {
    if (origins.length >= count) break;
    const isAscii = segment.length === 1 && segment >= ' ' && segment <= '~';
    for (const symbol of isAscii ? segment : Array.from(segment, foldCharacter).join('')) {
      if (symbol !== ' ' || !afterSpace) origins.push([index, index + segment.length]);
      afterSpace = symbol === ' ';
    }
  }
  return origins;
}

function unfold(text: string, spans: readonly Span[]): MatchRange[] {
  const count = Math.max(...spans.map(([, , end]) => end));
  // One character past the last match is tested too, since it may be a mark on the match.
  const isPlain = PLAIN_TEXT.test(text.slice(0, count + 1));
  if (isPlain) return spans.map(([, start, end]) => [start, end]);
  const origins = originsOf(text, count);
  // A span can outlive its text for a moment, when an item is edited during a search.
  return spans
    .filter(([, start, end]) => start >= 0 && start < end && end <= origins.length)
    .map(([, start, end]) => [origins[start][0], origins[end - 1][1]]);
}

function merge(ranges: readonly MatchRange[]): MatchRange[] {
  const merged: MatchRange[] = [];
  for (const [start, end] of ranges.toSorted(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** Turns spans of folded text into ranges of whole characters in the item's own text. */
export function rangesOf(
  item: ItemValue,
  keys: readonly WeightedKey[],
  spans: readonly Span[],
  lead?: string,
): MatchRanges {
  const byKey: MatchRanges = {};
  for (const [key, { name }] of keys.entries()) {
    const own = spans.filter((span) => span[0] === key);
    if (own.length === 0) continue;
    const field = name === LEAD_KEY ? lead : readField(item, name);
    const text = textOf(field) ?? '';
    const ranges = merge(unfold(text, own));
    if (!Array.isArray(field)) {
      byKey[name] = ranges;
      continue;
    }
    for (const [start, end] of ranges) {
      const earlier = text.slice(0, start).split(VALUE_BREAK);
      const offset = earlier[earlier.length - 1].length;
      (byKey[`${name}.${earlier.length - 1}`] ??= []).push([offset, offset + end - start]);
    }
  }
  return byKey;
}

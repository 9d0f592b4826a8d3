import { lastWhere } from '../../engine/bisect.ts';
import { fileNameStart } from '../../engine/search/text/paths.ts';
import { graphemesOf, type MatchRange } from '../../engine/search/text/ranges.ts';
import type { MarkedText } from './content.ts';

export type WidthOf = (text: string) => number;

const ELLIPSIS: MarkedText = { text: '…', ranges: [] };
/** No row fits this many characters, so text beyond them is cut without being measured. */
export const MOST_CHARACTERS = 1024;
/** The number of characters kept between a match and a cut, so that the match has some context. */
const CONTEXT = 3;

export function part({ text, ranges }: MarkedText, from: number, to = text.length): MarkedText {
  return {
    text: text.slice(from, to),
    ranges: ranges
      .filter(([start, end]) => start < to && end > from)
      .map(([start, end]) => [Math.max(start, from) - from, Math.min(end, to) - from]),
  };
}

function join(first: MarkedText, second: MarkedText): MarkedText {
  const shift = first.text.length;
  const moved = second.ranges.map(([start, end]): MatchRange => [start + shift, end + shift]);
  return { text: first.text + second.text, ranges: [...first.ranges, ...moved] };
}

export function fits(text: string, width: number, measure: WidthOf): boolean {
  return text.length <= MOST_CHARACTERS && measure(text) <= width;
}

/** Moves a cut back to the start of the character that it falls in. */
export function wholeCharacter(text: string, at: number): number {
  const isPlain = text.charCodeAt(at - 1) < 0x300 && text.charCodeAt(at) < 0x300;
  return isPlain || at <= 0 ? Math.max(0, at) : (graphemesOf(text).containing(at)?.index ?? at);
}

function cutEnd(marked: MarkedText, width: number, measure: WidthOf): MarkedText {
  const { text } = marked;
  if (fits(text, width, measure)) return marked;
  const count = Math.min(text.length, MOST_CHARACTERS);
  const end = lastWhere(
    count,
    (at) => measure(text.slice(0, wholeCharacter(text, at)) + ELLIPSIS.text) <= width,
  );
  return join(part(marked, 0, text.slice(0, wholeCharacter(text, end)).trimEnd().length), ELLIPSIS);
}

/** Cuts the end, and as much of the start as brings the last match into view with the first. */
function cutAroundMatches(marked: MarkedText, width: number, measure: WidthOf): MarkedText {
  const { text, ranges } = marked;
  const last = ranges.at(-1);
  if (!last) return cutEnd(marked, width, measure);
  const end = Math.min(text.length, last[1] + CONTEXT);
  const ending = end < text.length ? ELLIPSIS.text : '';
  if (fits(text.slice(0, end) + ending, width, measure)) return cutEnd(marked, width, measure);

  const latest = Math.max(0, ranges[0][0] - CONTEXT);
  const tooEarly = lastWhere(
    latest,
    (at) => !fits(ELLIPSIS.text + text.slice(at, end) + ending, width, measure),
  );
  const start = wholeCharacter(text, tooEarly + 1);
  return cutEnd(start > 1 ? join(ELLIPSIS, part(marked, start)) : marked, width, measure);
}

/** Shortens a text to a width. Its matches stay in view, and so does a path's file name. */
export function ellipsize(marked: MarkedText, width: number, measure: WidthOf): MarkedText {
  if (fits(marked.text, width, measure)) return marked;
  const separator = fileNameStart(marked.text) - 1;
  if (separator <= 0) return cutAroundMatches(marked, width, measure);

  const folders = part(marked, 0, separator);
  const matchedWidth = Math.min(width / 2, measure(matchedPart(folders)));
  const name = cutAroundMatches(part(marked, separator), width - matchedWidth, measure);
  return join(cutAroundMatches(folders, width - measure(name.text), measure), name);
}

/** As much of a text as `cutAroundMatches` needs in order to show all of its matches. */
function matchedPart({ text, ranges }: MarkedText): string {
  const last = ranges.at(-1);
  const stretch = last
    ? text.slice(Math.max(0, ranges[0][0] - CONTEXT), last[1] + CONTEXT) + ELLIPSIS.text
    : '';
  return ELLIPSIS.text + stretch.slice(0, MOST_CHARACTERS);
}

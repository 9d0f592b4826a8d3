// Says where the matches of a text fall once it is shaped as a whole.
import type { MarkedText } from './content.ts';
import type { Extent } from './drawing.ts';
import type { Font } from './fonts.ts';
import { rulerFor } from './ruler.ts';

/** A stretch of a text that is all matched or all unmatched. Its extent counts from the text's left edge. */
export interface Run {
  text: string;
  isMatch: boolean;
  extent: Extent;
}

/** Scripts whose letters join, reorder or run leftwards, and the controls of direction. */
export const COMPLEX_TEXT =
  /[\u0590-\u109f\u1780-\u18af\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufeff]/;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;
/** Runs whose widths add up to within this many pixels of the whole text's are shaped as it is. */
const SAME_WIDTH = 1;

/** Returns a text's direction from its first letter, as `dir="auto"` does. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  return STARTS_RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
}

/** Cuts a text at the edges of its matches. Returns undefined if the pieces would not look like the whole. */
export function runsOf({ text, ranges }: MarkedText, font: Font): Run[] | undefined {
  if (COMPLEX_TEXT.test(text)) return undefined;
  const runs: Run[] = [];
  const widthBetween = rulerFor(text, font);
  let at = 0;
  let left = 0;
  const runTo = (end: number, isMatch: boolean): void => {
    if (end <= at) return;
    const right = left + widthBetween(at, end);
    runs.push({ text: text.slice(at, end), isMatch, extent: [left, right] });
    at = end;
    left = right;
  };
  for (const [start, end] of ranges) {
    runTo(start, false);
    runTo(end, true);
  }
  runTo(text.length, false);
  return Math.abs(left - font.widthOf(text)) < SAME_WIDTH ? runs : undefined;
}

/** Locates matches by laying the text out in the DOM, since a canvas cannot say where a character lands. */
export class MatchLocator {
  readonly #span: HTMLElement;

  /** `span` must be on the page and unseen. */
  constructor(span: HTMLElement) {
    this.#span = span;
  }

  extentsOf({ text, ranges }: MarkedText, font: Font): Extent[] {
    const span = this.#span;
    const node = span.ownerDocument.createTextNode(text);
    span.style.font = font.css;
    span.dir = directionOf(text);
    span.replaceChildren(node);
    const whole = span.getBoundingClientRect();
    // An ancestor's transform scales every box that the DOM reports.
    const scale = whole.width > 0 ? font.widthOf(text) / whole.width : 0;
    const range = span.ownerDocument.createRange();
    const extents = ranges.flatMap(([start, end]) => {
      range.setStart(node, start);
      range.setEnd(node, end);
      return Array.from(range.getClientRects(), ({ left, right }): Extent => [
        (left - whole.left) * scale,
        (right - whole.left) * scale,
      ]);
    });
    span.replaceChildren();
    return extents;
  }
}

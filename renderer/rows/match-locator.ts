import { create } from '../dom/nodes.ts';
import type { MarkedText } from './content.ts';
import type { WidthOf } from './ellipsis.ts';

/** From the left edge of a text, in CSS pixels. */
export type Extent = readonly [left: number, right: number];

/** Scripts whose letters join, reorder or run leftwards, and the controls of direction. */
const COMPLEX_TEXT =
  /[\u0590-\u109f\u1780-\u18af\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufeff]/;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** As `dir="auto"` has it: by the first letter. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  return STARTS_RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
}

/** Finds where the matches of a text fall once it is shaped as a whole. */
export class MatchLocator {
  readonly #span = create('span');
  readonly element = create('div', { class: 'locator', 'aria-hidden': 'true' }, this.#span);

  extentsOf(marked: MarkedText, font: string, measure: WidthOf): Extent[] {
    const { text, ranges } = marked;
    if (ranges.length > 0 && COMPLEX_TEXT.test(text)) {
      return this.#askTheDom(marked, font, measure(text));
    }
    // Measured up to and including the letter at the edge, less that letter, to count its kerning.
    const edgeAt = (at: number): number => {
      if (at === 0) return 0;
      const next = text.charCodeAt(at) < 0x300 ? text[at] : '';
      return measure(text.slice(0, at) + next) - measure(next);
    };
    return ranges.map(([start, end]) => [edgeAt(start), edgeAt(end)]);
  }

  /** A canvas can say how wide such a text is, but not where in it a character lands. */
  #askTheDom({ text, ranges }: MarkedText, font: string, width: number): Extent[] {
    const span = this.#span;
    const node = span.ownerDocument.createTextNode(text);
    span.style.font = font;
    span.dir = directionOf(text);
    span.replaceChildren(node);
    const whole = span.getBoundingClientRect();
    // An ancestor's transform scales every box that the DOM reports.
    const scale = whole.width > 0 ? width / whole.width : 0;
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

import type { MarkedText } from './content.ts';
import type { WidthOf } from './ellipsis.ts';

/** A horizontal span, in CSS pixels from the left edge of a text. */
export type Extent = readonly [left: number, right: number];

/** Scripts whose letters join, reorder or run leftwards, and the controls of direction. */
const COMPLEX_TEXT =
  /[\u0590-\u109f\u1780-\u18af\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufeff]/;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** Returns a text's direction from its first letter, as `dir="auto"` does. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  return STARTS_RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
}

/** Finds where the matches of a text fall once it is shaped as a whole. */
export class MatchLocator {
  readonly #span: HTMLElement;

  /** Complex text is laid out in `span`, which must be on the page and unseen. */
  constructor(span: HTMLElement) {
    this.#span = span;
  }

  extentsOf(marked: MarkedText, font: string, measure: WidthOf): Extent[] {
    const { text, ranges } = marked;
    if (ranges.length > 0 && COMPLEX_TEXT.test(text)) {
      return this.#askTheDom(marked, font, measure(text));
    }
    // To include kerning, this measures through the letter after the edge and then subtracts that letter.
    const edgeAt = (at: number): number => {
      if (at === 0) return 0;
      const next = text.charCodeAt(at) < 0x300 ? text[at] : '';
      return measure(text.slice(0, at) + next) - measure(next);
    };
    return ranges.map(([start, end]) => [edgeAt(start), edgeAt(end)]);
  }

  /**
   * Locates matches in a complex script. A canvas can measure such text, but cannot say where a
   * character lands in it.
   */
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

import type { Extent } from '../rows/drawing.ts';
import type { Font } from '../rows/fonts.ts';
import { COMPLEX_TEXT, directionOf, MatchLocator } from '../rows/matches.ts';

/** Where the characters of one line of text fall, counted from its left edge. */
export class TextLine {
  readonly #text: string;
  readonly #font: Font;
  readonly #locator: MatchLocator;

  constructor(text: string, font: Font, scratchSpan: HTMLElement) {
    this.#text = text;
    this.#font = font;
    this.#locator = new MatchLocator(scratchSpan);
  }

  /** A stretch of mixed directions has several extents. */
  extentsOf(start: number, end: number): Extent[] {
    const text = this.#text;
    if (COMPLEX_TEXT.test(text)) {
      return this.#locator.extentsOf({ text, ranges: [[start, end]] }, this.#font);
    }
    return [[this.#font.widthOf(text.slice(0, start)), this.#font.widthOf(text.slice(0, end))]];
  }

  caretAt(index: number): number {
    const start = directionOf(this.#text) === 'rtl' ? this.#font.widthOf(this.#text) : 0;
    return this.extentsOf(index, index)[0]?.[0] ?? start;
  }

  /** Returns the place between two characters that is nearest to `x`. */
  indexAt(x: number): number {
    const isPastEnd =
      directionOf(this.#text) === 'rtl' ? x < 0 : x > this.#font.widthOf(this.#text);
    if (isPastEnd) return this.#text.length;
    const places = [
      ...Array.from(new Intl.Segmenter().segment(this.#text), ({ index }) => index),
      this.#text.length,
    ];
    const distances = places.map((index) => Math.abs(this.caretAt(index) - x));
    return places[distances.indexOf(Math.min(...distances))];
  }

  wordAt(index: number): [start: number, end: number] {
    const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(this.#text);
    const word = words.containing(Math.min(index, this.#text.length - 1));
    return word ? [word.index, word.index + word.segment.length] : [0, 0];
  }
}

import type { PaintStyle } from '../theme/style-watcher.ts';
import type { MarkedText } from './content.ts';
import { ellipsize, type Measure } from './ellipsis.ts';
import type { Glyph } from './glyphs.ts';
import { directionOf, type MatchLocator } from './match-locator.ts';

export interface Font {
  css: string;
  size: number;
  /** From the middle of a line down to its baseline, once measured. */
  baselineDrop?: number;
  /** Of the texts measured lately. A row asks for its own several times, and again at the next key. */
  widths: Map<string, number>;
}

export interface Ink {
  text: string;
  match: string;
  matchBackground: string;
}

export function plain(text: string): MarkedText {
  return { text, ranges: [] };
}

const KEPT_WIDTHS = 512;

/** A canvas would draw these as spaces or boxes. Each is one unit long, so ranges stay true. */
const CONTROLS = /[\p{Cc}\u2028\u2029]/gu;

/**
 * Draws on one row in CSS pixels, with `x` counted from the side where lines start, so that a
 * layout written once comes out mirrored in a right-to-left list.
 */
export class Brush {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  /** Whether any text had to be shortened. */
  hasCut = false;
  readonly look: PaintStyle;
  readonly #ruler: MatchLocator;
  #font: Font | undefined;

  constructor(context: CanvasRenderingContext2D, look: PaintStyle, ruler: MatchLocator) {
    const { ratio } = look.metrics;
    this.context = context;
    this.width = look.deviceWidth / ratio;
    this.height = context.canvas.height / ratio;
    this.look = look;
    this.#ruler = ruler;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.textAlign = 'left';
  }

  /** The left edge of a box, on a whole device pixel. */
  left(x: number, width: number): number {
    return this.look.metrics.snap(this.look.theme.isRtl ? this.width - x - width : x);
  }

  box(color: string, x: number, y: number, width: number, height: number, radius = 0): void {
    this.context.fillStyle = color;
    this.#trace(x, y, width, height, radius, 0);
    this.context.fill();
  }

  fill(color: string): void {
    this.context.fillStyle = color;
    this.context.fillRect(0, 0, this.width, this.height);
  }

  outline(
    color: string,
    x: number,
    y: number,
    width: number,
    height: number,
    radius: number,
  ): void {
    const { hairline } = this.look.metrics;
    this.context.strokeStyle = color;
    this.context.lineWidth = hairline;
    this.#trace(x, y, width, height, radius, hairline / 2);
    this.context.stroke();
  }

  glyph({ points, weight, isDirected }: Glyph, color: string, x: number, middle: number): void {
    const { context } = this;
    const { icon } = this.look.metrics;
    const unit = icon / 16;
    const left = this.left(x, icon);
    const isFlipped = isDirected && this.look.theme.isRtl;
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) {
      const [across, down] = [points[at], points[at + 1]];
      context.lineTo(left + (isFlipped ? 16 - across : across) * unit, middle + (down - 8) * unit);
    }
    context.lineWidth = weight * unit;
    context.lineCap = context.lineJoin = 'round';
    context.strokeStyle = color;
    context.stroke();
  }

  useFont(font: Font): void {
    if (font !== this.#font) this.context.font = font.css;
    this.#font = font;
  }

  readonly measure: Measure = (text) => {
    const widths = this.#font?.widths;
    const width = widths?.get(text) ?? this.context.measureText(text).width;
    if (widths && widths.size >= KEPT_WIDTHS) widths.clear();
    widths?.set(text, width);
    return width;
  };

  /** Shortens a text, in the current font, if it is wider than `room`. */
  fit({ text, ranges }: MarkedText, room: number): MarkedText {
    const whole = { text: text.replace(CONTROLS, ' '), ranges };
    const fitted = ellipsize(whole, room, this.measure);
    this.hasCut ||= fitted !== whole;
    return fitted;
  }

  /** The baseline that centres the current font on `middle`, as a line box would. */
  baseline(middle: number): number {
    const font: Partial<Font> = this.#font ?? {};
    if (font.baselineDrop === undefined) {
      const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.context.measureText('');
      font.baselineDrop = (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2 - 0.01;
    }
    return this.look.metrics.snap(middle + font.baselineDrop);
  }

  /**
   * Returns the text's width. Matches are the whole text drawn again through a clip, never
   * separate runs, so letters join and order themselves just as they do unmarked.
   */
  text(marked: MarkedText, x: number, baseline: number, ink: Ink): number {
    const { context } = this;
    const { snap } = this.look.metrics;
    const { css = '', size = 0 } = this.#font ?? {};
    context.direction = directionOf(marked.text);
    const width = this.measure(marked.text);
    const left = this.left(x, width);
    const draw = (color: string): void => {
      context.fillStyle = color;
      context.fillText(marked.text, left, baseline);
    };
    if (marked.ranges.length === 0) {
      draw(ink.text);
      return width;
    }

    const matches = new Path2D();
    const tint = new Path2D();
    for (const [from, to] of this.#ruler.extentsOf(marked, css, this.measure)) {
      const start = snap(left + from);
      const length = snap(left + to) - start;
      matches.rect(start, 0, length, this.height);
      tint.roundRect(start, baseline - snap(size * 0.98), length, snap(size * 1.28), 2);
    }
    context.fillStyle = ink.matchBackground;
    context.fill(tint);
    const rest = new Path2D(matches);
    rest.rect(0, 0, this.width, this.height);
    for (const [clip, color] of [
      [rest, ink.text],
      [matches, ink.match],
    ] as const) {
      context.save();
      context.clip(clip, 'evenodd');
      draw(color);
      context.restore();
    }
    return width;
  }

  #trace(x: number, y: number, width: number, height: number, radius: number, inset: number): void {
    const { snap } = this.look.metrics;
    this.context.beginPath();
    this.context.roundRect(
      this.left(x, snap(width)) + inset,
      snap(y) + inset,
      snap(width) - 2 * inset,
      snap(height) - 2 * inset,
      radius,
    );
  }
}

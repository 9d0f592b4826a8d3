import type { PaintStyle } from '../theme/style-watcher.ts';
import type { RowBox } from './content.ts';
import type { Font } from './fonts.ts';
import type { Glyph } from './glyphs.ts';
import { drawContained } from './icons.ts';
import type { TextPart } from './layout.ts';
import { directionOf, type MatchLocator } from './match-locator.ts';

export interface TextColors {
  text: string;
  match: string;
}

/** Draws the boxes of a row's layout on whole device pixels, mirrored in a right-to-left list. */
export class RowCanvas {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  readonly #style: PaintStyle;
  readonly #locator: MatchLocator;

  constructor(context: CanvasRenderingContext2D, style: PaintStyle, locator: MatchLocator) {
    const { ratio } = style.metrics;
    this.context = context;
    this.width = style.deviceWidth / ratio;
    this.height = context.canvas.height / ratio;
    this.#style = style;
    this.#locator = locator;
    context.reset();
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.textAlign = 'left';
  }

  fill(color: string): void {
    this.context.fillStyle = color;
    this.context.fillRect(0, 0, this.width, this.height);
  }

  box(color: string, box: RowBox, radius = 0): void {
    this.context.fillStyle = color;
    this.#trace(box, radius, 0);
    this.context.fill();
  }

  outline(color: string, box: RowBox, radius: number): void {
    const { hairline } = this.#style.metrics;
    this.context.strokeStyle = color;
    this.context.lineWidth = hairline;
    this.#trace(box, radius, hairline / 2);
    this.context.stroke();
  }

  glyph({ points, weight, isDirected }: Glyph, color: string, { x, y, width }: RowBox): void {
    const { context } = this;
    const unit = width / 16;
    const left = this.#left(x, width);
    const isFlipped = isDirected && this.#style.theme.isRtl;
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) {
      const [across, down] = [points[at], points[at + 1]];
      context.lineTo(left + (isFlipped ? 16 - across : across) * unit, y + down * unit);
    }
    context.lineWidth = weight * unit;
    context.lineCap = context.lineJoin = 'round';
    context.strokeStyle = color;
    context.stroke();
  }

  image(image: CanvasImageSource, { x, y, width }: RowBox, isRound: boolean): void {
    const { context } = this;
    const [left, top] = [this.#left(x, width), this.#style.metrics.snap(y)];
    context.save();
    try {
      if (isRound) {
        context.beginPath();
        context.roundRect(left, top, width, width, width / 2);
        context.clip();
      }
      drawContained(context, image, left, top, width);
    } finally {
      context.restore();
    }
  }

  /**
   * Matches are the whole text drawn again through a clip, never separate runs, so letters join and
   * order themselves just as they do unmarked.
   */
  text({ text: marked, box, baseline }: TextPart, font: Font, colors: TextColors): void {
    const { context } = this;
    const { snap } = this.#style.metrics;
    const left = this.#left(box.x, box.width);
    const draw = (color: string): void => {
      context.fillStyle = color;
      context.fillText(marked.text, left, baseline);
    };
    font.select();
    context.direction = directionOf(marked.text);
    if (marked.ranges.length === 0) return draw(colors.text);

    const matches = new Path2D();
    const tint = new Path2D();
    for (const [from, to] of this.#locator.extentsOf(marked, font.css, font.widthOf)) {
      const start = snap(left + from);
      const length = snap(left + to) - start;
      matches.rect(start, 0, length, this.height);
      tint.roundRect(start, baseline - snap(font.size * 0.98), length, snap(font.size * 1.28), 2);
    }
    context.fillStyle = this.#style.theme.colors['match-background'];
    context.fill(tint);
    const rest = new Path2D(matches);
    rest.rect(0, 0, this.width, this.height);
    for (const [clip, color] of [
      [rest, colors.text],
      [matches, colors.match],
    ] as const) {
      context.save();
      context.clip(clip, 'evenodd');
      draw(color);
      context.restore();
    }
  }

  #left(x: number, width: number): number {
    return this.#style.metrics.snap(this.#style.theme.isRtl ? this.width - x - width : x);
  }

  #trace({ x, y, width, height }: RowBox, radius: number, inset: number): void {
    const { snap } = this.#style.metrics;
    this.context.beginPath();
    this.context.roundRect(
      this.#left(x, snap(width)) + inset,
      snap(y) + inset,
      snap(width) - 2 * inset,
      snap(height) - 2 * inset,
      radius,
    );
  }
}

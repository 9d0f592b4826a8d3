import { create } from '../dom/nodes.ts';
import { hasLayout } from '../dom/owner.ts';
import type { Theme } from '../theme/theme.ts';
import type { FontMeasure, FontName } from './layout.ts';
import { remember } from './remember.ts';

const KEPT_WIDTHS = 512;

/** One context measures for every list. It remembers its font, since setting one takes time. */
let gauge: { context: CanvasRenderingContext2D | null; font: Font | undefined } | undefined;

/** A font that measures text. Where there is no canvas, every text measures 0. */
export class Font implements FontMeasure {
  readonly css: string;
  readonly size: number;
  /** Widths are cached, since a row measures its texts several times, and again at the next key. */
  readonly #widths = new Map<string, number>();
  #baselineDrop: number | undefined;

  constructor({ fontStyle, fontFamily }: Theme, size: number, weight: string) {
    this.css = `${fontStyle} ${weight} ${size}px ${fontFamily}`;
    this.size = size;
  }

  get baselineDrop(): number {
    if (this.#baselineDrop === undefined) {
      const { fontBoundingBoxAscent = 0, fontBoundingBoxDescent = 0 } = this.#measure('') ?? {};
      // The small nudge rounds half a pixel up the page, as a line box does.
      this.#baselineDrop = (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2 - 0.01;
    }
    return this.#baselineDrop;
  }

  readonly widthOf = (text: string): number => {
    let width = this.#widths.get(text);
    if (width === undefined) {
      width = this.#measure(text)?.width ?? 0;
      if (this.#widths.size >= KEPT_WIDTHS) this.#widths.clear();
      this.#widths.set(text, width);
    }
    return width;
  };

  #measure(text: string): TextMetrics | undefined {
    gauge ??= { context: hasLayout() ? create('canvas').getContext('2d') : null, font: undefined };
    if (gauge.context && gauge.font !== this) gauge.context.font = this.css;
    gauge.font = this;
    return gauge.context?.measureText(text);
  }
}

export type Fonts = Record<FontName, Font>;

/** A theme is replaced when a web font loads, so its measurements stay true for as long as it lasts. */
const fontsByTheme = new WeakMap<Theme, Fonts>();

export function fontsOf(theme: Theme): Fonts {
  const { fontSize, fontWeight } = theme;
  return remember(fontsByTheme, theme, () => ({
    title: new Font(theme, fontSize, fontWeight),
    detail: new Font(theme, Math.round(fontSize * 0.92), fontWeight),
    small: new Font(theme, Math.round(fontSize * 0.85), fontWeight),
    heading: new Font(theme, Math.round(fontSize * 0.85), '600'),
  }));
}

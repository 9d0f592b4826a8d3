import { createContext } from '../dom/canvas.ts';
import type { Drawing } from '../rows/drawing.ts';
import type { RowPainter } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import { hasSubpixelText } from '../rows/subpixel-text.ts';
import type { TilePainter } from './atlas.ts';

/**
 * Cuts rows into tiles, and paints them. A row's ink and its backdrop are separate tiles, so that moving
 * the active row paints nothing. They are one tile if the ink needs to know what is behind it.
 */
export class Tiler implements TilePainter {
  readonly painter: RowPainter;
  readonly width: number;
  readonly viewHeight: number;
  readonly margin: number;
  readonly context: CanvasRenderingContext2D;
  readonly #isLayered: boolean;
  readonly #background: string | undefined;

  constructor(
    painter: RowPainter,
    spare: CanvasRenderingContext2D | undefined,
    isSmoothed: boolean,
  ) {
    const { metrics, background, isHostDrawn, page } = painter;
    this.painter = painter;
    this.margin = isSmoothed ? 1 : 0;
    this.width = Math.round(metrics.width * metrics.ratio) + 2 * this.margin;
    this.viewHeight = Math.round(painter.viewHeight * metrics.ratio);
    this.#isLayered =
      !isHostDrawn && (isSmoothed || !(background && hasSubpixelText(metrics.ratio)));
    this.#background = this.#isLayered || isSmoothed ? undefined : background;
    const alpha = !this.#background;
    const suits =
      spare !== undefined &&
      spare.canvas.ownerDocument === page &&
      spare.getContextAttributes().alpha === alpha;
    this.context = suits ? spare : createContext({ alpha }, 1, 1, page);
  }

  tilesOf(rows: readonly ShownRow[]): { drawing: Drawing; top: number }[] {
    return this.painter.draw(rows, this.context).flatMap(({ drawing: { backdrop, ink }, top }) => {
      if (backdrop.steps.length === 0) return { drawing: ink, top };
      if (this.#isLayered) return [backdrop, ink].map((drawing) => ({ drawing, top }));
      return { drawing: { height: ink.height, steps: [...backdrop.steps, ...ink.steps] }, top };
    });
  }

  heightOf({ height }: Drawing): number {
    return Math.round(height * this.painter.metrics.ratio) + 2 * this.margin;
  }

  paint(drawing: Drawing): HTMLCanvasElement {
    const { context, width, painter, margin } = this;
    const { canvas } = context;
    const { ratio } = painter.metrics;
    const height = this.heightOf(drawing);
    if (canvas.width === width && canvas.height === height) context.reset();
    else Object.assign(canvas, { width, height });
    context.setTransform(ratio, 0, 0, ratio, margin, margin);
    const brush = painter.brushOn(context);
    if (this.#background) brush.erase(this.#background, 0, drawing.height);
    brush.paint(drawing, 0);
    return canvas;
  }
}

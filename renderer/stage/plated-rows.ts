import type { Container, Rectangle } from 'pixi.js';
import { painterOf } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { Plate } from './plate.ts';

/** Rows on one plate, for the Canvas renderer. It takes longer to copy a tile for each row than to paint them all again. */
export class PlatedRows {
  readonly #plate: Plate;

  constructor(parent: Container) {
    this.#plate = new Plate(parent);
  }

  show(rows: readonly ShownRow[], pipeline: RowPipeline, box: Rectangle): void {
    const painter = painterOf(pipeline);
    const { radius } = pipeline.style.theme;
    this.#plate.show(box, pipeline.style, [rows], (context) => {
      const drawn = painter.draw(rows, context);
      const brush = painter.brushOn(context);
      // A heading that sticks to the top would cover the frame's round corners.
      if (box.y < radius) {
        context.roundRect(0, 0, box.width, box.height, radius - box.y);
        context.clip();
      }
      for (const { drawing, top } of drawn) {
        if (drawing.backdrop.steps.length > 0) brush.paint(drawing.backdrop, top);
        brush.paint(drawing.ink, top);
      }
    });
  }

  release(): void {
    this.#plate.release();
    this.#plate.hide();
  }
}

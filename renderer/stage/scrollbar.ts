import { type Container, Rectangle } from 'pixi.js';
import type { Layout } from '../../engine/list/row-placer.ts';
import type { Point } from '../../engine/menu/aim.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { Plate } from './plate.ts';

const TRACK_WIDTH = 10;
const THUMB_WIDTH = 5;
const SHORTEST_THUMB = 24;
/** The track stops this short of the ends, to keep clear of round corners. */
const END_GAP = 3;

/** A scrollbar that lies over the rows' edge. */
export class Scrollbar {
  readonly #plate: Plate;
  #boxes: { track: Rectangle; thumb: Rectangle } | undefined;

  constructor(container: Container) {
    this.#plate = new Plate(container);
  }

  show(rows: Rectangle, { offset, totalHeight }: Layout, { style, presenter }: RowPipeline): void {
    const range = totalHeight - presenter.geometry.height;
    this.#boxes = undefined;
    if (range < 1) return this.#plate.hide();
    const x = style.theme.isRtl ? rows.x : rows.right - TRACK_WIDTH;
    const track = new Rectangle(x, rows.y + END_GAP, TRACK_WIDTH, rows.height - 2 * END_GAP);
    const length = Math.min(
      track.height,
      Math.max(SHORTEST_THUMB, (track.height * rows.height) / totalHeight),
    );
    const top = track.y + (track.height - length) * Math.min(1, offset / range);
    const thumb = new Rectangle(x, top, TRACK_WIDTH, length);
    this.#boxes = { track, thumb };
    this.#plate.show(thumb, style, [], (context) => {
      Object.assign(context, { fillStyle: style.theme.colors.muted, globalAlpha: 0.45 });
      context.roundRect((TRACK_WIDTH - THUMB_WIDTH) / 2, 0, THUMB_WIDTH, length, THUMB_WIDTH / 2);
      context.fill();
    });
  }

  /**
   * If the point is on the track, returns a function from a dragged point to a share of the scroll range.
   * A press beside the thumb takes it by its middle.
   */
  grab({ x, y }: Point): ((point: Point) => number) | undefined {
    if (!this.#boxes?.track.contains(x, y)) return undefined;
    const { track, thumb } = this.#boxes;
    const grip = thumb.contains(x, y) ? y - thumb.y : thumb.height / 2;
    return (point) => (point.y - grip - track.y) / (track.height - thumb.height || 1);
  }

  destroy(): void {
    this.#plate.destroy();
  }
}

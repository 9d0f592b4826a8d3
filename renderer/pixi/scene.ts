import { Container, type Renderer } from 'pixi.js';
import type { Task } from '../../engine/tasks.ts';
import type { RowContent } from '../rows/content.ts';
import { RowPainter } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import { remember } from '../rows/remember.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { RowLayer, SPARE_TILES } from './row-layer.ts';

export const RENDERER_OPTIONS = {
  backgroundAlpha: 0,
  resolution: 1,
  gcActive: false,
  skipExtensionImports: true,
} as const;

/** A list's own Pixi stage: a renderer, its canvas, and a row layer that fills it. */
export class Scene {
  readonly #renderer: Renderer;
  readonly #stage = new Container();
  readonly #rows = new RowLayer(this.#stage);
  readonly #painters = new WeakMap<RowPipeline, RowPainter>();

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.canvas;
  }

  render(rows: readonly ShownRow[], pipeline: RowPipeline): void {
    const painter = remember(this.#painters, pipeline, () => new RowPainter(pipeline));
    const { deviceWidth, deviceHeight } = pipeline.style;
    const { width, height } = this.#renderer;
    if (width !== deviceWidth || height !== deviceHeight) {
      this.#renderer.resize(deviceWidth, deviceHeight);
    }
    this.#rows.show(rows, painter);
    this.#renderer.render(this.#stage);
  }

  /** Makes the tiles and runs the code that the first frame will need, in short steps that avoid long tasks. */
  *warmUp(pipeline: RowPipeline): Task {
    const { deviceHeight, metrics } = pipeline.style;
    const count = Math.min(SPARE_TILES, deviceHeight / metrics.ratio / metrics.row + 1);
    const section = { type: 'section', title: 'Aa', children: [] } as const;
    const rows: ShownRow[] = [];
    while (rows.length < count) {
      const content = { kind: 'heading', section, isStuck: false, height: metrics.row } as const;
      rows.push({ content, top: 0 });
      if (rows.length % 4 !== 1 && rows.length < count) continue;
      this.render(rows, pipeline);
      yield;
    }
    this.render([], pipeline);
  }

  /** Drops a row's pixels, so that it is repainted if it is shown again. */
  forget(content: RowContent): void {
    this.#rows.forget(content);
  }

  /** Leaves the page and lets go of its rows, but keeps its tiles. */
  clear(): void {
    this.#rows.clear();
    this.#renderer.render(this.#stage);
    this.canvas.remove();
  }

  destroy(): void {
    this.#rows.destroy();
    this.canvas.remove();
    this.#stage.destroy();
    this.#renderer.destroy();
  }
}

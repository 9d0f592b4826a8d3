// In spite of its name, this import replaces Pixi 8.23's uses of `eval`, in our private copy only.
// Remove it once Pixi needs no `eval`.
import 'pixi.js/unsafe-eval';
import { Container, WebGLRenderer } from 'pixi.js';
import { painterOf } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { RowLayer } from './row-layer.ts';
import { fitCanvas, RENDERER_OPTIONS, type Scene } from './scene.ts';
import { glSheets } from './sheets.ts';
import { batchOneTexture, stopScheduler } from './workarounds.ts';

class WebGlScene implements Scene {
  readonly kind = 'webgl';
  readonly #renderer: WebGLRenderer;
  readonly #stage = new Container();
  readonly #rows: RowLayer;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
    this.#rows = new RowLayer(this.#stage, glSheets(renderer));
  }

  get isLost(): boolean {
    return this.#renderer.context.isLost;
  }

  render(rows: readonly ShownRow[], pipeline: RowPipeline): HTMLCanvasElement {
    const painter = painterOf(pipeline);
    const { canvas } = this.#renderer;
    fitCanvas(canvas, pipeline.style, (width, height) => this.#renderer.resize(width, height));
    this.#rows.show(rows, painter);
    this.#renderer.render(this.#stage);
    return canvas;
  }

  clear(): void {
    this.#rows.clear();
    this.#renderer.canvas.remove();
  }

  destroy(): void {
    this.#rows.destroy();
    this.#renderer.canvas.remove();
    this.#stage.destroy();
    this.#renderer.destroy();
  }
}

export async function createScene(): Promise<Scene> {
  const renderer = new WebGLRenderer();
  await renderer.init(RENDERER_OPTIONS).finally(() => stopScheduler(renderer));
  batchOneTexture(renderer);
  return new WebGlScene(renderer);
}

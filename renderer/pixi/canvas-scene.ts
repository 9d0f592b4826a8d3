import { CanvasRenderer, CanvasSource, Container } from 'pixi.js';
import { createContext } from '../dom/canvas.ts';
import { painterOf } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { DirectRows } from './direct-rows.ts';
import { RowLayer } from './row-layer.ts';
import { fitCanvas, RENDERER_OPTIONS, type Scene } from './scene.ts';
import { canvasSheets } from './sheets.ts';
import { batchOneTexture, skipEvalCheck, skipGlProbe, stopScheduler } from './workarounds.ts';

class CanvasScene implements Scene {
  readonly kind = 'canvas';
  readonly #renderer: CanvasRenderer;
  readonly #stage = new Container();
  readonly #direct: DirectRows;
  readonly #sprites: RowLayer;
  #target: { source: CanvasSource; canvas: HTMLCanvasElement; isOpaque: boolean } | undefined;

  constructor(renderer: CanvasRenderer) {
    this.#renderer = renderer;
    this.#direct = new DirectRows(this.#stage, renderer);
    this.#sprites = new RowLayer(this.#stage, canvasSheets());
  }

  render(rows: readonly ShownRow[], pipeline: RowPipeline): HTMLCanvasElement {
    const painter = painterOf(pipeline);
    const isOpaque = painter.background !== undefined;
    // A canvas is opaque or not for life, and keeps the fonts that it has once looked up.
    if (this.#target?.isOpaque !== isOpaque || this.#target.canvas.ownerDocument !== painter.page) {
      this.#destroyTarget();
      const { canvas } = createContext({ alpha: !isOpaque }, 1, 1, painter.page);
      this.#target = { source: new CanvasSource({ resource: canvas }), canvas, isOpaque };
    }
    const { source, canvas } = this.#target;
    fitCanvas(canvas, pipeline.style, (width, height) => source.resize(width, height));
    // The host's `drawItem` gets a canvas of the row's own, and is not called again in a scroll.
    this.#direct.show(painter.isHostDrawn ? [] : rows, painter);
    if (painter.isHostDrawn) this.#sprites.show(rows, painter);
    else this.#sprites.clear();
    this.#renderer.render({ container: this.#stage, target: source, clear: false });
    return canvas;
  }

  clear(): void {
    this.#direct.clear();
    this.#sprites.clear();
    this.#target?.canvas.remove();
  }

  destroy(): void {
    this.#sprites.destroy();
    this.#destroyTarget();
    this.#stage.destroy({ children: true });
    this.#renderer.destroy();
  }

  #destroyTarget(): void {
    if (!this.#target) return;
    const { source, canvas } = this.#target;
    source.destroy();
    canvas.remove();
    // This frees the pixels now. Safari counts them against a limit until they are collected.
    canvas.width = 0;
  }
}

export async function createScene(): Promise<Scene> {
  skipEvalCheck(CanvasRenderer);
  skipGlProbe();
  const renderer = new CanvasRenderer();
  await renderer.init(RENDERER_OPTIONS).finally(() => stopScheduler(renderer));
  batchOneTexture(renderer);
  return new CanvasScene(renderer);
}

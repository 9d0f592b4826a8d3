import { Container, type Rectangle, type Renderer, type Sprite, Texture } from 'pixi.js';
import type { Sheets } from '../pixi/atlas.ts';
import { RowLayer } from '../pixi/row-layer.ts';
import { canvasSheets, glSheets } from '../pixi/sheets.ts';
import { painterOf } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';

export function isLost(renderer: Renderer): boolean {
  return 'gl' in renderer && renderer.gl.isContextLost();
}

export function sheetsOf(renderer: Renderer): Sheets {
  return 'gl' in renderer ? glSheets(renderer, true) : canvasSheets(true);
}

/** A row layer in the host's renderer. Rows are cut at its edges, since a mask would break the host's batch. */
export class ClippedRows {
  readonly #container = new Container<Sprite>();
  readonly #renderer: Renderer;
  #layer: RowLayer | undefined;
  #cut: Texture[] = [];

  constructor(parent: Container, renderer: Renderer) {
    this.#renderer = renderer;
    parent.addChild(this.#container);
  }

  show(rows: readonly ShownRow[], pipeline: RowPipeline, box: Rectangle): void {
    if (isLost(this.#renderer)) return;
    const { ratio } = pipeline.metrics;
    const stale = this.#cut;
    this.#cut = [];
    this.#container.position.set(Math.round(box.x * ratio), Math.round(box.y * ratio));
    this.#layer ??= new RowLayer(this.#container, sheetsOf(this.#renderer));
    this.#layer.show(rows, painterOf(pipeline));
    const shown = this.#container.children.filter(({ visible }) => visible);
    // WebGPU does not see what is drawn on a sheet's canvas until it is told.
    if ('gpu' in this.#renderer) shown[0]?.texture.source.update();
    // A heading that sticks to the top would cover the frame's round corners.
    const corner =
      box.y < pipeline.style.theme.radius ? Math.round(pipeline.metrics.inset * ratio) : 0;
    for (const sprite of shown) this.#clip(sprite, pipeline.style.deviceHeight, corner);
    for (const texture of stale) texture.destroy();
  }

  /** Frees the texture. The next rows are painted afresh. */
  release(): void {
    this.#layer?.destroy();
    this.#layer = undefined;
    for (const texture of this.#cut.splice(0)) texture.destroy();
  }

  #clip(sprite: Sprite, height: number, corner: number): void {
    const { source, frame: whole } = sprite.texture;
    const above = Math.max(0, -sprite.y);
    const below = Math.max(0, sprite.y + whole.height - height);
    sprite.visible = above + below < whole.height;
    sprite.x = sprite.y <= 0 ? corner : 0;
    if (above + below + sprite.x === 0 || !sprite.visible) return;
    const frame = whole.clone().pad(-sprite.x, 0);
    frame.y += above;
    frame.height -= above + below;
    sprite.y += above;
    this.#cut.push((sprite.texture = new Texture({ source, frame })));
  }
}

import { type Container, Sprite } from 'pixi.js';
import type { RowPainter } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';
import { Atlas, type Sheets } from './atlas.ts';
import { Tiler } from './tiler.ts';

/**
 * Fills a Pixi container with rows, as sprites in device pixels that share one texture. A scroll moves
 * the sprites, and only new rows are painted. The container's owner renders it, clips it and destroys it.
 */
export class RowLayer {
  readonly #container: Container;
  readonly #atlas: Atlas;
  readonly #isSmoothed: boolean;
  readonly #sprites: Sprite[] = [];
  #tiler: Tiler | undefined;
  /** The last tiler's context, which the next one may be able to use. */
  #context: CanvasRenderingContext2D | undefined;

  constructor(container: Container, sheets: Sheets) {
    this.#container = container;
    this.#atlas = new Atlas(sheets);
    this.#isSmoothed = sheets.isSmoothed;
  }

  /** Shows these rows and no others. The last one, which may be a sticky heading, goes on top. */
  show(rows: readonly ShownRow[], painter: RowPainter): void {
    if (painter !== this.#tiler?.painter) {
      this.clear();
      this.#tiler = new Tiler(painter, this.#context, this.#isSmoothed);
      this.#context = this.#tiler.context;
    }
    const tiles = this.#tiler.tilesOf(rows);
    const drawings = tiles.map(({ drawing }) => drawing);
    for (const [at, texture] of this.#atlas.texturesOf(drawings, this.#tiler).entries()) {
      const sprite = (this.#sprites[at] ??= this.#container.addChild(new Sprite()));
      sprite.texture = texture;
      sprite.y = Math.round(tiles[at].top * painter.metrics.ratio);
      sprite.visible = true;
    }
    for (const sprite of this.#sprites.slice(tiles.length)) sprite.visible = false;
  }

  /** Lets go of the rows and their painter, but keeps the texture for later. */
  clear(): void {
    for (const sprite of this.#sprites) sprite.visible = false;
    this.#atlas.clear();
    this.#tiler = undefined;
  }

  destroy(): void {
    for (const sprite of this.#sprites.splice(0)) sprite.destroy();
    this.#atlas.destroy();
    this.#tiler = this.#context = undefined;
  }
}

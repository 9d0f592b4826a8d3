import { CanvasSource, type Container, Sprite, Texture } from 'pixi.js';
import { create } from '../dom/nodes.ts';
import type { RowContent } from '../rows/content.ts';
import type { RowPainter } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';

/** The number of unused tiles to keep, enough to refill a view after a query has emptied it. */
export const SPARE_TILES = 32;
/** Tiles are this many CSS pixels wider than the list, so they still fit when a query removes the scrollbar. */
const SPARE_WIDTH = 20;

/** One row's pixels, and the sprite that shows them. */
interface Tile {
  context: CanvasRenderingContext2D;
  sprite: Sprite;
}

interface TileShape {
  width: number;
  isOpaque: boolean;
}

/**
 * Fills a Pixi container with rows: a pooled sprite for each, in device pixels. A scroll moves the
 * sprites, and only new rows are painted. The container's owner renders it, clips it and destroys it.
 */
export class RowLayer {
  readonly #container: Container;
  readonly #tiles = new Map<RowContent, Tile>();
  readonly #spare: Tile[] = [];
  #painter: RowPainter | undefined;
  #tileShape: TileShape = { width: 0, isOpaque: false };

  constructor(container: Container) {
    this.#container = container;
  }

  /** Shows these rows and no others. The last one, which may be a sticky heading, goes on top. */
  show(rows: readonly ShownRow[], painter: RowPainter): void {
    if (painter !== this.#painter) this.#adopt(painter);
    const { ratio } = painter.style.metrics;
    const wanted = new Set(rows.map(({ content }) => content));
    for (const content of this.#tiles.keys()) if (!wanted.has(content)) this.forget(content);

    for (const [depth, { content, top }] of rows.entries()) {
      const { sprite } = this.#tiles.get(content) ?? this.#paint(content, painter);
      sprite.y = Math.round(top * ratio);
      if (depth === rows.length - 1 && sprite !== this.#container.children.at(-1)) {
        this.#container.addChild(sprite);
      }
    }
    for (const tile of this.#spare.splice(SPARE_TILES)) destroyTile(tile);
  }

  /** Drops a row's pixels, so that it is repainted if it is shown again. */
  forget(content: RowContent): void {
    const tile = this.#tiles.get(content);
    if (!tile) return;
    this.#tiles.delete(content);
    tile.sprite.removeFromParent();
    this.#spare.unshift(tile);
  }

  /** Lets go of the rows and their painter, but keeps the tiles for later. */
  clear(): void {
    for (const content of this.#tiles.keys()) this.forget(content);
    this.#painter = undefined;
  }

  destroy(): void {
    this.clear();
    this.#destroySpare();
  }

  #destroySpare(): void {
    for (const tile of this.#spare.splice(0)) destroyTile(tile);
  }

  #adopt(painter: RowPainter): void {
    const { style, isOpaque } = painter;
    const leeway = Math.ceil(SPARE_WIDTH * style.metrics.ratio);
    const width = style.deviceWidth + leeway;
    const old = this.#tileShape;
    this.clear();
    if (Math.abs(width - old.width) > leeway || isOpaque !== old.isOpaque) {
      this.#destroySpare();
      this.#tileShape = { width, isOpaque };
    }
    this.#painter = painter;
  }

  #paint(content: RowContent, painter: RowPainter): Tile {
    const height = Math.round(content.height * painter.style.metrics.ratio);
    const at = this.#spare.findIndex(({ context }) => context.canvas.height === height);
    const tile = at >= 0 ? this.#spare.splice(at, 1)[0] : createTile(this.#tileShape, height);
    this.#tiles.set(content, tile);
    this.#container.addChild(tile.sprite);
    painter.paint(tile.context, content);
    tile.sprite.texture.source.update();
    return tile;
  }
}

function createTile({ width, isOpaque }: TileShape, height: number): Tile {
  const resource = create('canvas', { width: String(width), height: String(height) });
  const context = resource.getContext('2d', { alpha: !isOpaque });
  if (!context) throw new Error('The browser gave no 2D context');
  const source = new CanvasSource({ resource, scaleMode: 'nearest' });
  return { context, sprite: new Sprite(new Texture({ source })) };
}

function destroyTile({ sprite, context }: Tile): void {
  sprite.destroy({ texture: true, textureSource: true });
  // This frees the pixels now. Safari counts them against a limit until they are collected.
  context.canvas.width = 0;
}

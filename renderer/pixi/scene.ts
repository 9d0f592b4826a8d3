import { CanvasSource, Container, type Renderer, Sprite, Texture } from 'pixi.js';
import type { Task } from '../../engine/tasks.ts';
import { create } from '../dom/nodes.ts';
import type { RowContent } from '../rows/content.ts';
import type { RowPainter } from '../rows/painter.ts';
import type { ShownRow } from '../rows/presenter.ts';

/** Enough to fill a view again after a query that emptied it. */
const SPARE_TILES = 32;
/** In CSS pixels. Tiles are this much too wide, to outlast a scrollbar that a query takes away. */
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

export const RENDERER_OPTIONS = {
  backgroundAlpha: 0,
  resolution: 1,
  gcActive: false,
  skipExtensionImports: true,
} as const;

function destroyTile({ sprite, context }: Tile): void {
  sprite.destroy({ texture: true, textureSource: true });
  // Frees the pixels now; Safari counts them against a limit until they are collected.
  context.canvas.width = 0;
}

/** Pooled sprites, one to a row, in device pixels. Scrolling moves them; only new rows are painted. */
export class Scene {
  readonly #renderer: Renderer;
  readonly #stage = new Container();
  readonly #tiles = new Map<RowContent, Tile>();
  readonly #spare: Tile[] = [];
  #painter: RowPainter | undefined;
  #tileShape: TileShape = { width: 0, isOpaque: false };

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
    // It would keep Pixi's ticker asking for frames for as long as the renderer lives.
    renderer.scheduler.destroy();
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.canvas;
  }

  render(rows: readonly ShownRow[], painter: RowPainter): void {
    if (painter !== this.#painter) this.#adopt(painter);
    const { ratio } = painter.look.metrics;
    const wanted = new Set(rows.map(({ content }) => content));
    for (const content of this.#tiles.keys()) if (!wanted.has(content)) this.forget(content);

    for (const [depth, { content, top, height }] of rows.entries()) {
      const { sprite } =
        this.#tiles.get(content) ?? this.#paint(content, Math.round(height * ratio), painter);
      sprite.y = Math.round(top * ratio);
      if (depth === rows.length - 1 && sprite !== this.#stage.children.at(-1)) {
        this.#stage.addChild(sprite);
      }
    }
    for (const tile of this.#spare.splice(SPARE_TILES)) destroyTile(tile);
    this.#renderer.render(this.#stage);
  }

  /** Makes the tiles and runs the code that the first frame will need, which at once is a long task. */
  *rehearse(painter: RowPainter): Task {
    const { deviceHeight, metrics } = painter.look;
    const count = Math.min(SPARE_TILES, deviceHeight / metrics.ratio / metrics.row + 1);
    const section = { type: 'section', title: 'Aa', children: [] } as const;
    const rows: ShownRow[] = [];
    while (rows.length < count) {
      rows.push({
        content: { kind: 'heading', section, isStuck: false },
        top: 0,
        height: metrics.row,
      });
      if (rows.length % 4 !== 1 && rows.length < count) continue;
      this.render(rows, painter);
      yield;
    }
    this.render([], painter);
  }

  /** The row is painted afresh if it is shown again. */
  forget(content: RowContent): void {
    const tile = this.#tiles.get(content);
    if (!tile) return;
    this.#tiles.delete(content);
    tile.sprite.removeFromParent();
    this.#spare.unshift(tile);
  }

  /** Leaves the page and lets go of its rows, but keeps its tiles. */
  clear(): void {
    for (const content of this.#tiles.keys()) this.forget(content);
    this.#painter = undefined;
    this.#renderer.render(this.#stage);
    this.canvas.remove();
  }

  destroy(): void {
    for (const tile of [...this.#tiles.values(), ...this.#spare]) destroyTile(tile);
    this.canvas.remove();
    this.#stage.destroy();
    this.#renderer.destroy();
  }

  #adopt(painter: RowPainter): void {
    const { look, isOpaque } = painter;
    const { deviceWidth, deviceHeight } = look;
    const leeway = Math.ceil(SPARE_WIDTH * look.metrics.ratio);
    const width = deviceWidth + leeway;
    for (const content of this.#tiles.keys()) this.forget(content);
    if (Math.abs(width - this.#tileShape.width) > leeway || isOpaque !== this.#tileShape.isOpaque) {
      for (const tile of this.#spare.splice(0)) destroyTile(tile);
      this.#tileShape = { width, isOpaque };
    }
    this.#renderer.resize(deviceWidth, deviceHeight);
    this.#painter = painter;
  }

  #paint(content: RowContent, height: number, painter: RowPainter): Tile {
    const at = this.#spare.findIndex(({ context }) => context.canvas.height === height);
    const tile = at >= 0 ? this.#spare.splice(at, 1)[0] : createTile(this.#tileShape, height);
    this.#tiles.set(content, tile);
    this.#stage.addChild(tile.sprite);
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

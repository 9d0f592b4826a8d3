import { Rectangle, Texture, type TextureSource } from 'pixi.js';
import { type Drawing, looksAlike } from '../rows/drawing.ts';

/** The atlas is this many times as tall as the tiles in view, so that tiles of several heights can come and go. */
const HEADROOM = 1.75;
/** Its width is a multiple of this, with some to spare, so that it seldom grows with the list's. */
const WIDTH_STEP = 64;

/** A texture that is written a part at a time. */
export interface Sheet {
  readonly source: TextureSource;
  /** Replaces the pixels from `y` down with those of a canvas. */
  write(canvas: HTMLCanvasElement, y: number): void;
}

export interface Sheets {
  /** The most pixels that a side of a sheet can have. */
  readonly longestSide: number;
  /** Whether they may be shown scaled or turned, which blends each pixel with its neighbours. */
  readonly isSmoothed: boolean;
  create(width: number, height: number): Sheet;
}

/** Paints tiles, all of one width. Sizes are in device pixels. */
export interface TilePainter {
  readonly width: number;
  readonly viewHeight: number;
  /** The clear border around each tile, which its width and height include. */
  readonly margin: number;
  heightOf(drawing: Drawing): number;
  /** Returns a canvas of the tile's size, which may be painted over by the next call. */
  paint(drawing: Drawing): HTMLCanvasElement;
}

interface Tile {
  drawing: Drawing;
  texture: Texture;
}

/**
 * Keeps painted drawings as tiles, one below the other in a single texture. So any number of rows are one
 * batch, and only a drawing that looks like no kept one is uploaded.
 */
export class Atlas {
  readonly #sheets: Sheets;
  #sheet: Sheet | undefined;
  /** The tiles, least recently shown first. */
  readonly #tiles = new Set<Tile>();
  #usedHeight = 0;

  constructor(sheets: Sheets) {
    this.#sheets = sheets;
  }

  /** Returns a texture for each drawing. They stay valid until the next call. */
  texturesOf(drawings: readonly Drawing[], painter: TilePainter): Texture[] {
    const textures = this.#place(drawings, painter);
    if (textures) return textures;
    this.#makeRoom(drawings, painter);
    return this.#place(drawings, painter) ?? tooLarge();
  }

  /** Drops the tiles, but keeps the texture. */
  clear(): void {
    for (const { texture } of this.#tiles) texture.destroy();
    this.#tiles.clear();
    this.#usedHeight = 0;
  }

  destroy(): void {
    this.clear();
    this.#sheet?.source.destroy();
    this.#sheet = undefined;
  }

  /** Returns undefined if the drawings do not fit. */
  #place(drawings: readonly Drawing[], painter: TilePainter): Texture[] | undefined {
    if (drawings.length === 0) return [];
    const sheet = this.#sheet;
    if (!sheet || sheet.source.width < painter.width) return undefined;
    const kept = drawings.map((drawing) => this.#find(drawing));
    const inView = new Set(kept);
    const textures: Texture[] = [];
    for (const [at, drawing] of drawings.entries()) {
      const tile = kept[at] ?? this.#find(drawing) ?? this.#add(drawing, sheet, painter, inView);
      if (!tile) return undefined;
      inView.add(tile);
      this.#tiles.delete(tile);
      this.#tiles.add(tile);
      textures.push(tile.texture);
    }
    return textures;
  }

  #find(drawing: Drawing): Tile | undefined {
    for (const tile of this.#tiles) if (looksAlike(tile.drawing, drawing)) return tile;
    return undefined;
  }

  #add(
    drawing: Drawing,
    sheet: Sheet,
    painter: TilePainter,
    inView: ReadonlySet<Tile | undefined>,
  ): Tile | undefined {
    const { margin } = painter;
    const height = painter.heightOf(drawing);
    let tile: Tile | undefined;
    if (this.#usedHeight + height <= sheet.source.height) {
      const frame = new Rectangle(0, this.#usedHeight, painter.width, height).pad(-margin);
      tile = { drawing, texture: new Texture({ source: sheet.source, frame }) };
      this.#usedHeight += height;
    } else {
      tile = [...this.#tiles].find(
        (each) => each.texture.height + 2 * margin === height && !inView.has(each),
      );
    }
    if (!tile) return undefined;
    tile.drawing = drawing;
    sheet.write(painter.paint(drawing), tile.texture.frame.y - margin);
    return tile;
  }

  #makeRoom(drawings: readonly Drawing[], painter: TilePainter): void {
    const { longestSide } = this.#sheets;
    const old = this.#sheet?.source;
    const inView = drawings.reduce((sum, drawing) => sum + painter.heightOf(drawing), 0);
    const needed = Math.max(inView, painter.viewHeight);
    const width = Math.min(longestSide, (Math.round(painter.width / WIDTH_STEP) + 1) * WIDTH_STEP);
    const height = Math.min(longestSide, Math.max(old?.height ?? 0, Math.ceil(needed * HEADROOM)));
    if (old && old.width >= painter.width && old.height === height) return this.clear();
    this.destroy();
    this.#sheet = this.#sheets.create(width, height);
  }
}

function tooLarge(): never {
  throw new RangeError('The rows in view are larger than a texture can be');
}

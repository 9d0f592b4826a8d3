import { SHORT_LIST_ROWS } from './arrangement.ts';
import { PAGE_ROWS, type Results } from './results.ts';
import type { Row } from './rows.ts';

export interface Geometry {
  height: number;
  /** The space above the first row and below the last. */
  padding: number;
  /** The height of a plain row. */
  rowHeight: number;
  heightOf(row: Row): number;
  /** How much of the top is covered by a sticky heading while this row is there. */
  coverOf(row: Row): number;
}

export interface Position {
  /** The row at the top. */
  row: number;
  /** How far the viewport's top is below the top of `row`. -Infinity and Infinity mean the list's ends. */
  inset: number;
  /** A row that has yet to be brought into view. */
  target: number | undefined;
}

/** The scroll position, as a row and a distance into it. A `RowPlacer` resolves it and lays the rows out. */
export class Viewport {
  geometry: Geometry = { height: 0, padding: 0, rowHeight: 1, heightOf: () => 1, coverOf: () => 0 };
  readonly position: Position = { row: 0, inset: -Infinity, target: undefined };

  /** The row at the top, or undefined if the list is not scrolled. */
  get anchor(): number | undefined {
    return this.position.row === 0 ? undefined : this.position.row;
  }

  /** How many rows to each side of the anchor a layout is likely to need. */
  get reach(): number {
    return Math.ceil(this.geometry.height / this.geometry.rowHeight) + 4;
  }

  scrollBy(pixels: number): void {
    this.position.target = undefined;
    this.position.inset += pixels;
  }

  scrollToEdge(edge: 'top' | 'bottom'): void {
    this.position.target = undefined;
    this.position.row = edge === 'top' ? 0 : Infinity;
    this.position.inset = edge === 'top' ? -Infinity : Infinity;
  }

  /** Scrolls the least distance that brings the row into view. */
  reveal(row: number): void {
    this.position.target = row;
  }

  /** Loads the rows that a layout of new results will need, so that they can be shown at once. */
  async preload(results: Results, shift: number): Promise<void> {
    const { rowCount } = results.counts;
    await results.load(
      ...stretchAround(Math.min(this.position.row + shift, rowCount), this.reach, rowCount),
    );
  }

  /** Follows rows that have moved down by `rows` in new results. */
  shift(rows: number): void {
    this.position.row = Math.max(0, this.position.row + rows);
  }
}

function pageStart(row: number): number {
  return Math.floor(row / PAGE_ROWS) * PAGE_ROWS;
}

/** Returns the rows around `row` in whole pages, so that one window serves many frames of a scroll. */
export function stretchAround(
  row: number,
  reach: number,
  rowCount: number,
): [start: number, end: number] {
  if (rowCount <= SHORT_LIST_ROWS) return [0, rowCount];
  return [
    Math.max(0, pageStart(row - reach)),
    Math.min(rowCount, pageStart(row + reach) + PAGE_ROWS),
  ];
}

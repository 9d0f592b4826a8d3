import type { Counts } from './arrangement.ts';
import type { Results } from './results.ts';
import { type PlacedRow, RowWindow } from './row-window.ts';
import { type Geometry, type Position, stretchAround, type Viewport } from './viewport.ts';

export interface Layout {
  rows: PlacedRow[];
  offset: number;
  totalHeight: number;
}

/** Rows to each side of the view that are fetched ahead of a scroll. */
const LOOKAHEAD = 128;
const LONGEST_EXACT_SCROLL = 1500;

/**
 * Only a window of rows around the position is measured and handed to the virtualizer; the others
 * are estimated, which moves the scrollbar's thumb a little but never a row. So jumps are exact and
 * nothing grows with the row count.
 */
export class RowPlacer {
  /** The rows that the last `layout` lacked. */
  missing: [start: number, end: number] = [0, 0];
  readonly #viewport: Viewport;
  readonly #position: Position;
  #estimate = 0;
  #measured:
    | { window: RowWindow; results: Results; counts: Counts; geometry: Geometry }
    | undefined;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.#position = viewport.position;
  }

  /** Places the rows in view. Returns undefined while the rows that it needs are loading. */
  layout(results: Results): Layout | undefined {
    if (results.counts.rowCount === 0) return { rows: [], offset: 0, totalHeight: 0 };
    // A hidden list keeps its target until it has a height to bring it into.
    const target = this.#viewport.geometry.height > 0 ? this.#position.target : undefined;
    if (target !== undefined && !this.#reachTarget(results, target)) return undefined;
    for (;;) {
      this.#position.row = Math.min(this.#position.row, results.counts.rowCount - 1);
      const window = this.#windowAround(
        results,
        this.#position.row,
        Math.abs(this.#position.inset),
      );
      if (!window) return undefined;
      const offset = this.#offsetIn(window);
      if (this.#moveTo(window, offset, results)) continue;
      // Prefetch only once the user scrolls, so that typing never waits for rows that nobody will see.
      const { row } = this.#position;
      if (row > 0) results.fetch(row - LOOKAHEAD, row + LOOKAHEAD);
      return { rows: window.rowsInView(offset), offset, totalHeight: window.totalHeight };
    }
  }

  /** Has the rows measured again, since their heights have changed. */
  forgetHeights(): void {
    this.#measured = undefined;
  }

  #offsetIn(window: RowWindow): number {
    return window.clamp(window.extentOf(this.#position.row).start + this.#position.inset);
  }

  /** Moves the position to the row at `offset`. Returns whether that is another row. */
  #moveTo(window: RowWindow, offset: number, results: Results): boolean {
    const before = this.#position.row;
    const row = window.rowAt(offset);
    const { start, end } = window.extentOf(row);
    const isOutside =
      offset < start ? window.first > 0 : offset >= end && window.end < results.counts.rowCount;
    const skipped = isOutside ? Math.floor((offset - start) / this.#estimate) : 0;
    this.#position.row = Math.max(0, row + skipped);
    this.#position.inset = offset - start - skipped * this.#estimate;
    return this.#position.row !== before;
  }

  #reachTarget(results: Results, target: number): boolean {
    const row = Math.min(target, results.counts.rowCount - 1);
    const window = this.#windowAround(results, row, 0);
    if (!window) return false;
    const farEnd = this.#position.row < row ? 0 : window.totalHeight;
    const isNear = this.#position.row >= window.first && this.#position.row < window.end;
    const offset = window.offsetRevealing(row, isNear ? this.#offsetIn(window) : farEnd);
    this.#position.row = row;
    // The first item's heading, and the padding above it, come into view with it.
    this.#position.inset = row <= 1 ? -Infinity : offset - window.extentOf(row).start;
    this.#position.target = undefined;
    return true;
  }

  /** Returns a window that covers the viewport wherever `row` is in it, even after scrolling by `distance`. */
  #windowAround(results: Results, row: number, distance: number): RowWindow | undefined {
    // A long scroll uses estimated heights, since nobody can see the difference.
    const cover = this.#viewport.geometry.height + (distance < LONGEST_EXACT_SCROLL ? distance : 0);
    for (let reach = this.#viewport.reach; ; reach *= 2) {
      const window = this.#windowOf(results, ...stretchAround(row, reach, results.counts.rowCount));
      if (!window) return undefined;
      const { start, end } = window.extentOf(row);
      const above = start - window.extentOf(window.first).start;
      const below = window.extentOf(window.end - 1).end - end;
      const isLast = window.end === results.counts.rowCount;
      if ((window.first === 0 || above >= cover) && (isLast || below >= cover)) return window;
    }
  }

  #windowOf(results: Results, first: number, end: number): RowWindow | undefined {
    const { counts } = results;
    const { geometry } = this.#viewport;
    const kept = this.#measured;
    const isSameList = kept?.results === results && kept.geometry === geometry;
    const isCurrent = isSameList && kept.counts === counts;
    if (isCurrent && kept.window.first <= first && kept.window.end >= end) return kept.window;

    const rows = results.peek(first, end);
    if (!rows) {
      this.missing = [first, end];
      return undefined;
    }
    if (!isSameList) {
      this.#estimate = meanOf(rows.map((row) => geometry.heightOf(row)).filter(Boolean));
    }
    const window = new RowWindow(rows, first, geometry, {
      above: first * this.#estimate,
      below: (counts.rowCount - end) * this.#estimate,
    });
    this.#measured = { window, results, counts, geometry };
    return window;
  }
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

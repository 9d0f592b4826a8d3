import { Virtualizer, type VirtualizerOptions } from '@tanstack/virtual-core';
import type { Counts } from './arrangement.ts';
import type { Results } from './results.ts';
import type { Row } from './rows.ts';
import { type Geometry, type Position, stretchAround, type Viewport } from './viewport.ts';

export interface PlacedRow {
  row: Row;
  /** From the top of the viewport. */
  top: number;
  height: number;
}

export interface Layout {
  rows: PlacedRow[];
  offset: number;
  totalHeight: number;
}

/** Rows to each side of the view that are fetched ahead of a scroll. */
const LOOKAHEAD = 128;
const LONGEST_EXACT_SCROLL = 1500;

/** The loaded rows around some row, and where they stand among the estimated rest. */
interface Window {
  rows: Row[];
  first: number;
  virtualizer: Virtualizer<Element, Element>;
}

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
  #window: (Window & { results: Results; counts: Counts; geometry: Geometry }) | undefined;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.#position = viewport.position;
  }

  /** Undefined while the rows that it needs are on their way. */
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
      // Only once the user scrolls, so that typing never waits for rows that nobody will see.
      const { row } = this.#position;
      if (row > 0) results.fetch(row - LOOKAHEAD, row + LOOKAHEAD);
      return this.#place(window, offset);
    }
  }

  #place({ rows, virtualizer }: Window, offset: number): Layout {
    virtualizer.scrollOffset = offset;
    return {
      rows: virtualizer
        .getVirtualItems()
        .filter(({ size }) => size > 0)
        .map(({ index, start, size }) => ({ row: rows[index], top: start - offset, height: size })),
      offset,
      totalHeight: virtualizer.getTotalSize(),
    };
  }

  #offsetIn({ first, virtualizer }: Window): number {
    const anchorStart = virtualizer.measurementsCache[this.#position.row - first].start;
    return virtualizer.getOffsetForAlignment(anchorStart + this.#position.inset, 'start');
  }

  /** Moves the position to the row at `offset`. Returns whether that is another row. */
  #moveTo({ rows, first, virtualizer }: Window, offset: number, results: Results): boolean {
    const before = this.#position.row;
    const { index, start, end } =
      virtualizer.getVirtualItemForOffset(offset) ?? virtualizer.measurementsCache[0];
    const isOutside =
      offset < start ? first > 0 : offset >= end && first + rows.length < results.counts.rowCount;
    const skipped = isOutside ? Math.floor((offset - start) / this.#estimate) : 0;
    this.#position.row = Math.max(0, first + index + skipped);
    this.#position.inset = offset - start - skipped * this.#estimate;
    return this.#position.row !== before;
  }

  #reachTarget(results: Results, target: number): boolean {
    const index = Math.min(target, results.counts.rowCount - 1);
    const window = this.#windowAround(results, index, 0);
    if (!window) return false;
    const { rows, first, virtualizer } = window;
    const place = index - first;
    const { padding } = this.#viewport.geometry;
    const scrollPaddingStart = this.#viewport.geometry.coverOf(rows[place]) || padding;
    virtualizer.setOptions({
      ...virtualizer.options,
      scrollPaddingStart,
      scrollPaddingEnd: padding,
    });

    const farEnd = this.#position.row < index ? 0 : virtualizer.getTotalSize();
    const isNear = this.#position.row >= first && this.#position.row < first + rows.length;
    virtualizer.scrollOffset = isNear ? this.#offsetIn(window) : farEnd;
    const [offset] = virtualizer.getOffsetForIndex(place) ?? [0];
    this.#position.row = index;
    this.#position.inset = offset - virtualizer.measurementsCache[place].start;
    // The first item's heading, and the padding above it, come into view with it.
    if (index <= 1) this.#position.inset = -Infinity;
    this.#position.target = undefined;
    return true;
  }

  /** The window that covers the viewport wherever in it `row` stands, and after a scroll too. */
  #windowAround(results: Results, row: number, distance: number): Window | undefined {
    // Nobody can tell that a longer scroll went by estimate.
    const cover = this.#viewport.geometry.height + (distance < LONGEST_EXACT_SCROLL ? distance : 0);
    for (let reach = this.#viewport.reach; ; reach *= 2) {
      const window = this.#windowOf(results, ...stretchAround(row, reach, results.counts.rowCount));
      if (!window) return undefined;
      const { first, rows, virtualizer } = window;
      const { start, end } = virtualizer.measurementsCache[row - first];
      const above = start - virtualizer.measurementsCache[0].start;
      const below = virtualizer.measurementsCache[rows.length - 1].end - end;
      const isLast = first + rows.length === results.counts.rowCount;
      if ((first === 0 || above >= cover) && (isLast || below >= cover)) return window;
    }
  }

  #windowOf(results: Results, first: number, end: number): Window | undefined {
    const kept = this.#window;
    const isSameList = kept?.results === results && kept.geometry === this.#viewport.geometry;
    const isCurrent = isSameList && kept.counts === results.counts;
    if (isCurrent && kept.first <= first && kept.first + kept.rows.length >= end) return kept;

    const rows = results.peek(first, end);
    if (!rows) {
      this.missing = [first, end];
      return undefined;
    }
    const heights = rows.map((each) => this.#viewport.geometry.heightOf(each));
    if (!isSameList) this.#estimate = meanOf(heights.filter((height) => height > 0));
    const virtualizer = this.#virtualize(heights, first, results.counts.rowCount - end);
    this.#window = {
      rows,
      first,
      virtualizer,
      results,
      counts: results.counts,
      geometry: this.#viewport.geometry,
    };
    return this.#window;
  }

  #virtualize(
    heights: number[],
    rowsBefore: number,
    rowsAfter: number,
  ): Virtualizer<Element, Element> {
    const { height, padding } = this.#viewport.geometry;
    const virtualizer = new Virtualizer<Element, Element>({
      ...DETACHED,
      count: heights.length,
      estimateSize: (index) => heights[index],
      initialRect: { width: 0, height },
      paddingStart: padding + rowsBefore * this.#estimate,
      paddingEnd: padding + rowsAfter * this.#estimate,
    });
    // It clamps offsets to its element's sizes, and only these stand for the whole list.
    const sizes = {
      scrollHeight: Math.max(height, virtualizer.getTotalSize()),
      clientHeight: height,
    };
    return Object.assign(virtualizer, { scrollElement: sizes });
  }
}

/** The virtualizer is used for its geometry alone: it watches and scrolls nothing. */
const DETACHED: Omit<VirtualizerOptions<Element, Element>, 'count' | 'estimateSize'> = {
  overscan: 0,
  getScrollElement: () => null,
  observeElementRect() {},
  observeElementOffset() {},
  scrollToFn() {},
};

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

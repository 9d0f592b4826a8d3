import { Virtualizer, type VirtualizerOptions } from '@tanstack/virtual-core';
import { PAGE_ROWS, type Results } from './results.ts';
import type { Row } from './rows.ts';

export interface Geometry {
  height: number;
  /** Above the first row and below the last. */
  padding: number;
  /** The height of a plain row. */
  rowHeight: number;
  heightOf(row: Row): number;
  /** How much of the top is covered by a sticky heading while this row is there. */
  coverOf(row: Row): number;
}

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

/** Rows to each side of the anchor whose true heights are always known. */
const LEAST_REACH = 64;

/** The loaded rows around some row, and where they stand among the estimated rest. */
interface Window {
  rows: Row[];
  first: number;
  virtualizer: Virtualizer<Element, Element>;
}

/**
 * The scroll position, as a row and a distance into it. Only a window of rows around that one is
 * measured and handed to the virtualizer; the others are estimated, which moves the scrollbar's
 * thumb a little but never a row. So jumps are exact and nothing grows with the row count.
 */
export class Viewport {
  geometry: Geometry = { height: 0, padding: 0, rowHeight: 1, heightOf: () => 1, coverOf: () => 0 };
  /** The rows that the last `layout` lacked. */
  missing: [start: number, end: number] = [0, 0];
  #anchor = 0;
  /** How far the viewport's top is below the anchor's. -Infinity and Infinity reach the ends. */
  #inset = -Infinity;
  #target: number | undefined;
  #estimate = 0;
  #window: (Window & { results: Results; geometry: Geometry }) | undefined;

  /** The row at the top, or undefined if the list is not scrolled. */
  get anchor(): number | undefined {
    return this.#anchor === 0 ? undefined : this.#anchor;
  }

  scrollBy(pixels: number): void {
    this.#target = undefined;
    this.#inset += pixels;
  }

  scrollToEdge(edge: 'top' | 'bottom'): void {
    this.#target = undefined;
    this.#anchor = edge === 'top' ? 0 : Infinity;
    this.#inset = edge === 'top' ? -Infinity : Infinity;
  }

  /** Scrolls as little as brings the row into view. */
  reveal(row: number): void {
    this.#target = row;
  }

  /** Fetches what a layout of new results will need, so that it can be shown at once. */
  async preload(results: Results, shift: number): Promise<void> {
    const row = Math.min(this.#anchor + shift, results.counts.rowCount);
    await results.load(row - this.#reach, row + this.#reach);
  }

  /** Follows rows that have moved down by `rows` in new results. */
  shift(rows: number): void {
    this.#anchor = Math.max(0, this.#anchor + rows);
  }

  /** Undefined while the rows that it needs are on their way. */
  layout(results: Results): Layout | undefined {
    if (results.counts.rowCount === 0) return { rows: [], offset: 0, totalHeight: 0 };
    if (this.#target !== undefined && !this.#reachTarget(results, this.#target)) return undefined;
    for (;;) {
      this.#anchor = Math.min(this.#anchor, results.counts.rowCount - 1);
      const window = this.#windowAround(results, this.#anchor);
      if (!window) return undefined;
      const offset = this.#offsetIn(window);
      if (this.#anchorAt(window, offset, results)) return this.#place(window, offset);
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
    const anchorStart = virtualizer.measurementsCache[this.#anchor - first].start;
    return virtualizer.getOffsetForAlignment(anchorStart + this.#inset, 'start');
  }

  /** Moves the anchor to the row at `offset`. Returns whether this window is still the right one. */
  #anchorAt({ rows, first, virtualizer }: Window, offset: number, results: Results): boolean {
    const before = this.#anchor;
    const { index, start, end } =
      virtualizer.getVirtualItemForOffset(offset) ?? virtualizer.measurementsCache[0];
    const isOutside =
      offset < start ? first > 0 : offset >= end && first + rows.length < results.counts.rowCount;
    const skipped = isOutside ? Math.floor((offset - start) / this.#estimate) : 0;
    this.#anchor = Math.max(0, first + index + skipped);
    this.#inset = offset - start - skipped * this.#estimate;
    return skipped === 0 && Math.abs(this.#anchor - before) < this.#reach / 4;
  }

  #reachTarget(results: Results, target: number): boolean {
    const index = Math.min(target, results.counts.rowCount - 1);
    const window = this.#windowAround(results, index);
    if (!window) return false;
    const { rows, first, virtualizer } = window;
    const place = index - first;
    const { padding } = this.geometry;
    const scrollPaddingStart = this.geometry.coverOf(rows[place]) || padding;
    virtualizer.setOptions({
      ...virtualizer.options,
      scrollPaddingStart,
      scrollPaddingEnd: padding,
    });

    const farEnd = this.#anchor < index ? 0 : virtualizer.getTotalSize();
    const isNear = this.#anchor >= first && this.#anchor < first + rows.length;
    virtualizer.scrollOffset = isNear ? this.#offsetIn(window) : farEnd;
    const [offset] = virtualizer.getOffsetForIndex(place) ?? [0];
    this.#anchor = index;
    this.#inset = offset - virtualizer.measurementsCache[place].start;
    // The first item's heading, and the padding above it, come into view with it.
    if (index <= 1) this.#inset = -Infinity;
    this.#target = undefined;
    return true;
  }

  get #reach(): number {
    // Dividers and headings are shorter than items, but every other row at least is an item.
    return Math.max(LEAST_REACH, Math.ceil((3 * this.geometry.height) / this.geometry.rowHeight));
  }

  #windowAround(results: Results, row: number): Window | undefined {
    const { rowCount } = results.counts;
    const reach = this.#reach;
    const isShort = rowCount <= 2 * reach;
    const first = isShort ? 0 : Math.max(0, Math.floor((row - reach) / PAGE_ROWS) * PAGE_ROWS);
    const end = Math.min(
      rowCount,
      isShort ? rowCount : Math.ceil((row + reach) / PAGE_ROWS) * PAGE_ROWS,
    );
    const kept = this.#window;
    const isSameList = kept?.results === results && kept.geometry === this.geometry;
    if (isSameList && kept.first === first && kept.rows.length === end - first) return kept;

    const rows = results.peek(first, end);
    if (!rows) {
      this.missing = [first, end];
      return undefined;
    }
    // Fetched ahead only once the user scrolls, so that typing never waits for it.
    if (first > 0) results.peek(first - reach, end + 2 * reach);
    const heights = rows.map((each) => this.geometry.heightOf(each));
    if (!isSameList) this.#estimate = meanOf(heights.filter((height) => height > 0));
    const virtualizer = this.#virtualize(heights, first, rowCount - end);
    this.#window = { rows, first, virtualizer, results, geometry: this.geometry };
    return this.#window;
  }

  #virtualize(
    heights: number[],
    rowsBefore: number,
    rowsAfter: number,
  ): Virtualizer<Element, Element> {
    const { height, padding } = this.geometry;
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

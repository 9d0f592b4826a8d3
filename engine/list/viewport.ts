import { Virtualizer, type VirtualizerOptions } from '@tanstack/virtual-core';
import { SHORT_LIST_ROWS } from './arrangement.ts';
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

  /** How many rows to each side of the anchor a layout is likely to need. */
  get reach(): number {
    return Math.ceil(this.geometry.height / this.geometry.rowHeight) + 4;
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
    const { rowCount } = results.counts;
    await results.load(
      ...stretchAround(Math.min(this.#anchor + shift, rowCount), this.reach, rowCount),
    );
  }

  /** Follows rows that have moved down by `rows` in new results. */
  shift(rows: number): void {
    this.#anchor = Math.max(0, this.#anchor + rows);
  }

  /** Undefined while the rows that it needs are on their way. */
  layout(results: Results): Layout | undefined {
    if (results.counts.rowCount === 0) return { rows: [], offset: 0, totalHeight: 0 };
    // A hidden list keeps its target until it has a height to bring it into.
    const target = this.geometry.height > 0 ? this.#target : undefined;
    if (target !== undefined && !this.#reachTarget(results, target)) return undefined;
    for (;;) {
      this.#anchor = Math.min(this.#anchor, results.counts.rowCount - 1);
      const window = this.#windowAround(results, this.#anchor, Math.abs(this.#inset));
      if (!window) return undefined;
      const offset = this.#offsetIn(window);
      if (this.#moveAnchor(window, offset, results)) continue;
      // Only once the user scrolls, so that typing never waits for rows that nobody will see.
      if (this.#anchor > 0) results.fetch(this.#anchor - LOOKAHEAD, this.#anchor + LOOKAHEAD);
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
    const anchorStart = virtualizer.measurementsCache[this.#anchor - first].start;
    return virtualizer.getOffsetForAlignment(anchorStart + this.#inset, 'start');
  }

  /** Moves the anchor to the row at `offset`. Returns whether that is another row. */
  #moveAnchor({ rows, first, virtualizer }: Window, offset: number, results: Results): boolean {
    const before = this.#anchor;
    const { index, start, end } =
      virtualizer.getVirtualItemForOffset(offset) ?? virtualizer.measurementsCache[0];
    const isOutside =
      offset < start ? first > 0 : offset >= end && first + rows.length < results.counts.rowCount;
    const skipped = isOutside ? Math.floor((offset - start) / this.#estimate) : 0;
    this.#anchor = Math.max(0, first + index + skipped);
    this.#inset = offset - start - skipped * this.#estimate;
    return this.#anchor !== before;
  }

  #reachTarget(results: Results, target: number): boolean {
    const index = Math.min(target, results.counts.rowCount - 1);
    const window = this.#windowAround(results, index, 0);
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

  /** The window that covers the viewport wherever in it `row` stands, and after a scroll too. */
  #windowAround(results: Results, row: number, distance: number): Window | undefined {
    // Nobody can tell that a longer scroll went by estimate.
    const cover = this.geometry.height + (distance < LONGEST_EXACT_SCROLL ? distance : 0);
    for (let reach = this.reach; ; reach *= 2) {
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
    const isSameList = kept?.results === results && kept.geometry === this.geometry;
    if (isSameList && kept.first <= first && kept.first + kept.rows.length >= end) return kept;

    const rows = results.peek(first, end);
    if (!rows) {
      this.missing = [first, end];
      return undefined;
    }
    const heights = rows.map((each) => this.geometry.heightOf(each));
    if (!isSameList) this.#estimate = meanOf(heights.filter((height) => height > 0));
    const virtualizer = this.#virtualize(heights, first, results.counts.rowCount - end);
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

function pageStart(row: number): number {
  return Math.floor(row / PAGE_ROWS) * PAGE_ROWS;
}

/** Whole pages, so that one window serves many frames of a scroll. */
function stretchAround(row: number, reach: number, rowCount: number): [start: number, end: number] {
  if (rowCount <= SHORT_LIST_ROWS) return [0, rowCount];
  return [
    Math.max(0, pageStart(row - reach)),
    Math.min(rowCount, pageStart(row + reach) + PAGE_ROWS),
  ];
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

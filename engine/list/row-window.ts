import { type VirtualItem, Virtualizer } from '@tanstack/virtual-core';
import type { Row } from './rows.ts';
import type { Geometry } from './viewport.ts';

export interface PlacedRow {
  row: Row;
  /** The distance from the top of the viewport. */
  top: number;
  height: number;
}

/** The virtualizer supplies geometry alone. It watches and scrolls no element. */
const DETACHED = {
  getScrollElement: () => null,
  observeElementRect() {},
  observeElementOffset() {},
  scrollToFn() {},
};

/** A run of loaded rows, measured and placed between the estimated heights of the rest. */
export class RowWindow {
  /** The window holds the list's rows from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  readonly totalHeight: number;
  readonly #rows: readonly Row[];
  readonly #geometry: Geometry;
  readonly #virtualizer: Virtualizer<Element, Element>;
  readonly #extents: readonly VirtualItem[];

  constructor(
    rows: readonly Row[],
    first: number,
    geometry: Geometry,
    estimated: { above: number; below: number },
  ) {
    this.first = first;
    this.end = first + rows.length;
    this.#rows = rows;
    this.#geometry = geometry;
    this.#virtualizer = new Virtualizer<Element, Element>({
      ...DETACHED,
      count: rows.length,
      estimateSize: (index) => geometry.heightOf(rows[index]),
      paddingStart: geometry.padding + estimated.above,
      paddingEnd: geometry.padding + estimated.below,
      // Any nonzero height makes the virtualizer call `rangeExtractor`, and so give every row's extent.
      initialRect: { width: 0, height: 1 },
      rangeExtractor: () => rows.map((_, index) => index),
    });
    this.#extents = this.#virtualizer.getVirtualItems();
    this.totalHeight = this.#virtualizer.getTotalSize();
  }

  /** Where a row of the window starts and ends, from the top of the list. */
  extentOf(row: number): { start: number; end: number } {
    return this.#extents[row - this.first];
  }

  /** The row of the window that is nearest to an offset. */
  rowAt(offset: number): number {
    return this.first + (this.#virtualizer.getVirtualItemForOffset(offset)?.index ?? 0);
  }

  /** The nearest offset that the list can be scrolled to. */
  clamp(offset: number): number {
    return Math.max(0, Math.min(offset, this.totalHeight - this.#geometry.height));
  }

  rowsInView(offset: number): PlacedRow[] {
    const { height } = this.#geometry;
    if (height === 0) return [];
    return this.#extents
      .slice(this.rowAt(offset) - this.first, this.rowAt(offset + height) - this.first + 1)
      .filter(({ start, size }) => size > 0 && start < offset + height)
      .map(({ index, start, size }) => ({
        row: this.#rows[index],
        top: start - offset,
        height: size,
      }));
  }

  /**
   * Returns the offset nearest to `from` at which a row shows whole. A row taller than the view shows its
   * top, unless it fills the view already.
   */
  offsetRevealing(row: number, from: number): number {
    const { height, padding } = this.#geometry;
    const { start, end } = this.extentOf(row);
    const latest = start - (this.#geometry.coverOf(this.#rows[row - this.first]) || padding);
    const earliest = end + padding - height;
    const fillsView = latest <= from && from <= earliest;
    return this.clamp(fillsView ? from : Math.min(latest, Math.max(earliest, from)));
  }
}

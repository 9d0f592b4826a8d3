import { isSame } from '../../engine/collections.ts';
import type { Results } from '../../engine/list/results.ts';
import type { Layout } from '../../engine/list/row-placer.ts';
import { hasLayout } from '../dom/owner.ts';
import { naturalWidthOf } from '../rows/natural-width.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import type { HostedRows } from './hosted-rows.ts';
import type { ViewOptions } from './view-options.ts';

/** The height, in rows, of a list that has only a message to show. */
const EMPTY_ROWS = 2.5;
/** This cap is taller than any screen. It saves a style change on every keystroke in a long list. */
const TALLEST_CONTENT = 100_000;

/** Tells the style sheet how large a list's rows are, since they take no part in layout. */
export class NaturalSize {
  readonly #view: HTMLElement;
  readonly #scroller: HTMLElement;
  #width = 0;
  #height = 0;
  #measured = { inputs: [] as unknown[], width: 0 };

  constructor(view: HTMLElement, scroller: HTMLElement) {
    this.#view = view;
    this.#scroller = scroller;
  }

  /** Returns whether the size has changed. */
  follow(
    results: Results,
    { totalHeight }: Layout,
    pipeline: RowPipeline,
    options: ViewOptions,
    hosted: HostedRows | undefined,
  ): boolean {
    // An inline list keeps its height during a search, since shrinking would move the content below it.
    const least = results.query === '' || options.isPopup ? 0 : this.#height;
    const rowsHeight = totalHeight || EMPTY_ROWS * pipeline.presenter.geometry.rowHeight;
    const height = Math.min(Math.max(least, rowsHeight), TALLEST_CONTENT);
    const width =
      options.fitsWidth && hasLayout() ? this.#widthFor(results, pipeline, options, hosted) : 0;
    if (width === this.#width && height === this.#height) return false;
    [this.#width, this.#height] = [width, height];
    this.#view.style.setProperty('--_content-width', `${width}px`);
    this.#view.style.setProperty('--_content-height', `${height}px`);
    return true;
  }

  #widthFor(
    { catalog, query }: Results,
    pipeline: RowPipeline,
    options: ViewOptions,
    hosted: HostedRows | undefined,
  ): number {
    // A panel keeps its width through a search.
    if (query !== '' && this.#width > 0) return this.#width;
    const inputs = [catalog, catalog.version, pipeline.style.theme, options, hosted?.isEmpty];
    if (!isSame(inputs, this.#measured.inputs)) {
      const width = Math.max(
        naturalWidthOf(catalog, pipeline),
        hosted?.naturalWidth(pipeline) ?? 0,
      );
      this.#measured = { inputs, width };
    }
    return this.#measured.width + this.#scroller.offsetWidth - this.#scroller.clientWidth;
  }
}

import type { ListState } from '../../engine/list/list-state.ts';
import type { SelectionMode } from '../../engine/list/selection.ts';
import type { Strings } from '../theme/strings.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';
import type {
  ContentOptions,
  DrawItem,
  FormatItem,
  ItemContent,
  RenderItem,
  RowContent,
} from './content.ts';
import { type Fonts, fontsOf } from './fonts.ts';
import { layOutRow, type RowLayout, type RowMetrics } from './layout.ts';
import { type HostedSizes, Presenter } from './presenter.ts';
import { remember } from './remember.ts';

export interface RowOptions extends ContentOptions {
  mode: SelectionMode;
  showsDividers: boolean;
  strings: Strings;
  formatItem: FormatItem | undefined;
  drawItem: DrawItem | undefined;
  renderItem: RenderItem | undefined;
}

export interface RowServices {
  /** An unseen node on the page, in which the browser can lay a text out. */
  scratchSpan: HTMLElement;
  /** The rows should be painted again once `loaded` resolves. A local icon needs no network. */
  awaitIcon: (loaded: Promise<void>, isLocal: boolean) => void;
  hosted: HostedSizes | undefined;
  failed: (error: unknown) => void;
}

/**
 * The steps from a row to what a painter needs: its content, and then its layout. Each step keeps what
 * it has made, so a change of style or options replaces the whole pipeline.
 */
export class RowPipeline {
  readonly style: PaintStyle;
  readonly metrics: RowMetrics;
  readonly fonts: Fonts;
  readonly presenter: Presenter;
  readonly options: RowOptions;
  readonly services: RowServices;
  readonly #state: ListState;
  readonly #layouts = new WeakMap<RowContent, RowLayout>();

  constructor(state: ListState, style: PaintStyle, options: RowOptions, services: RowServices) {
    // A host's callback that throws does so for every row, so only the first error is reported.
    let hasFailed = false;
    const failed = (error: unknown): void => {
      if (!hasFailed) queueMicrotask(() => services.failed(error));
      hasFailed = true;
    };
    this.style = style;
    this.#state = state;
    this.options = options;
    this.services = { ...services, failed };
    this.fonts = fontsOf(style.theme);
    this.metrics = {
      ...style.metrics,
      width: style.deviceWidth / style.metrics.ratio,
      isRtl: style.theme.isRtl,
      hasIndicators: options.mode !== 'none',
      hasIcons: state.results.catalog.hasIcons,
      loadingText: options.strings.loading,
    };
    const countLines = (content: ItemContent): number =>
      this.layoutOf(content).parts.filter(({ kind }) => kind === 'description').length;
    const { hosted } = services;
    this.presenter = new Presenter(state, style, { ...options, hosted, countLines, failed });
  }

  suits(style: PaintStyle, options: RowOptions): boolean {
    const { hasIcons } = this.#state.results.catalog;
    return style === this.style && options === this.options && hasIcons === this.metrics.hasIcons;
  }

  layoutOf(content: RowContent): RowLayout {
    return remember(this.#layouts, content, () => layOutRow(content, this.metrics, this.fonts));
  }

  /** Whether the canvas shows less than all of a row's text. A row that the host drew has no layout. */
  isCut(content: RowContent): boolean {
    return this.#layouts.get(content)?.isCut ?? false;
  }
}

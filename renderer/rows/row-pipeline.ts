import type { ListState } from '../../engine/list/list-state.ts';
import type { ViewOptions } from '../list/view-options.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';
import { type PainterOptions, RowPainter } from './painter.ts';
import { Presenter } from './presenter.ts';

const MARKS = { none: 'none', single: 'ticks', multiple: 'boxes' } as const;

export type KitServices = Pick<PainterOptions, 'ruler' | 'awaitIcon' | 'failed'>;

/** What turns rows into pixels. Its parts keep caches, so it is replaced and never changed. */
export class RowPipeline {
  readonly look: PaintStyle;
  readonly presenter: Presenter;
  readonly painter: RowPainter;
  readonly #state: ListState;
  readonly #options: ViewOptions;
  readonly #hasIcons: boolean;

  constructor(state: ListState, look: PaintStyle, options: ViewOptions, services: KitServices) {
    // A host's callback that throws does so for every row, and once is enough to hear of it.
    let hasFailed = false;
    const failed = (error: unknown): void => {
      if (!hasFailed) queueMicrotask(() => services.failed(error));
      hasFailed = true;
    };
    this.look = look;
    this.#state = state;
    this.#options = options;
    this.#hasIcons = state.results.catalog.hasIcons;
    this.presenter = new Presenter(state, look, { ...options, failed });
    this.painter = new RowPainter(look, {
      ...services,
      failed,
      marks: MARKS[options.mode],
      hasIcons: this.#hasIcons,
      showsDividers: options.showsDividers,
      drawItem: options.drawItem,
      loadingText: options.strings.loading,
    });
  }

  suits(look: PaintStyle, options: ViewOptions): boolean {
    const { hasIcons } = this.#state.results.catalog;
    return look === this.look && options === this.#options && hasIcons === this.#hasIcons;
  }
}

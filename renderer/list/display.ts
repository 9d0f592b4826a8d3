import type { Layout } from '../../engine/list/row-placer.ts';
import type { Point } from '../../engine/menu/aim.ts';
import type { RendererChoice, RendererInUse } from '../pixi/surface.ts';
import type { PanelPlacement } from '../popup/placement.ts';
import type { ItemContent } from '../rows/content.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import type { Controls } from './controls.ts';
import type { Mirror } from './mirror.ts';

/** Where a list's rows are seen: on its own `Surface`, or in a host's Pixi stage. */
export interface Display {
  readonly inUse: RendererInUse;
  readonly loading?: Promise<void> | undefined;
  /** Device pixels to a CSS pixel, where the page does not decide that. */
  readonly ratio?: number;
  /** A span to measure text in, where the list's own may be turned. */
  readonly scratchSpan?: HTMLElement;
  /** Places the list's panel, where the viewport is not its bounds. */
  readonly position?: (
    panel: HTMLElement,
    placement: PanelPlacement,
    isWanted: () => boolean,
  ) => Promise<void>;
  start(choice: RendererChoice, isPopup: boolean): void;
  stop(): void;
  /** Returns whether the rows are shown. */
  render(rows: readonly ShownRow[], pipeline: RowPipeline, layout: Layout): boolean;
  /** Says where a point of the viewport is on the rows, in their own pixels. `size` is theirs before any transform. */
  locate(point: Point, size: { width: number; height: number }): Point;
}

/** What a display may ask of the view that it shows. */
export interface DisplayedView {
  readonly controls: Controls;
  readonly mirror: Mirror;
  contentAt(event: MouseEvent): ItemContent | undefined;
  drawIfDue(): void;
  fit(): void;
}

export interface Stage {
  displayFor(view: DisplayedView): Display;
  /** Whether an event on the host's canvas belongs to the element. */
  owns(event: Event): boolean;
}

/** The elements that are shown in a host's stage. */
export const stages = new WeakMap<Element, Stage>();

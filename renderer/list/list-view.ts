import type { ItemButton } from '../../engine/items/types.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { Results } from '../../engine/list/results.ts';
import { type Layout, RowPlacer } from '../../engine/list/row-placer.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import { pause } from '../../engine/tasks.ts';
import { FrameRequest } from '../dom/frame-request.ts';
import { create } from '../dom/nodes.ts';
import { Timer } from '../dom/timer.ts';
import { type RendererInUse, Surface } from '../pixi/surface.ts';
import type { ItemContent } from '../rows/content.ts';
import { partAt, type RowPart } from '../rows/layout.ts';
import { RowPipeline } from '../rows/row-pipeline.ts';
import { StyleWatcher } from '../theme/style-watcher.ts';
import { QUIET_MS } from './announcer.ts';
import { Controls } from './controls.ts';
import { type Display, stages } from './display.ts';
import { Frame } from './frame.ts';
import type { HostedRows } from './hosted-rows.ts';
import { Mirror } from './mirror.ts';
import { NaturalSize } from './natural-size.ts';
import { OnDemand } from './on-demand.ts';
import type { RowButtons } from './row-buttons.ts';
import { Scroller } from './scroller.ts';
import { DEFAULT_VIEW_OPTIONS, type ViewOptions } from './view-options.ts';

/** A wait that is longer than this has run slices of work. */
const SHORT_WAIT_MS = 10;

export interface ViewListener {
  /** A button in a row was pressed. */
  pressed: (row: ItemRow, button: ItemButton) => void;
  failed: (error: unknown) => void;
}

/** Scrolls, paints and mirrors the rows of a `ListState`, in one frame and only on demand. */
export class ListView {
  readonly controls: Controls;
  readonly mirror: Mirror;
  readonly pressButton: ViewListener['pressed'];
  display: Display;
  /** Called when the rows have given the list another natural size. */
  onResized: (() => void) | undefined;
  /** Called before the list is drawn in another style, size or with other options. */
  onRestyled: (() => void) | undefined;
  /** Takes a key that was pressed on a row's button and is meant for the rows. */
  onKeyFromButton: ((event: KeyboardEvent) => void) | undefined;
  readonly #host: Element;
  readonly #state: ListState;
  readonly #report: (error: unknown) => void;
  readonly #placer: RowPlacer;
  readonly #scroller: Scroller;
  readonly #surface: Surface;
  readonly #styleWatcher: StyleWatcher;
  readonly #size: NaturalSize;
  readonly #nextFrame: FrameRequest;
  readonly #hosted: OnDemand<HostedRows>;
  readonly #buttons: OnDemand<RowButtons>;
  readonly #scratchSpan = create('span');
  readonly #typing = new Timer(this.#scratchSpan);
  readonly #localIcons = new Set<Promise<void>>();
  #options = DEFAULT_VIEW_OPTIONS;
  #expandedSlot: number | undefined;
  #connection: AbortController | undefined;
  #pipeline: RowPipeline | undefined;
  #frame: Frame | undefined;
  #isCanvasStale = false;
  #lastQuery = '';
  /** A promise that exists while the last frame lacks rows, and resolves to whether they have arrived. */
  #missingRows: Promise<boolean> | undefined;

  /** `host` takes the nodes that `renderItem` returns, so that they have the page's styles. */
  constructor(
    host: Element,
    state: ListState,
    name: string,
    { pressed, failed: report }: ViewListener,
  ) {
    this.pressButton = pressed;
    this.#host = host;
    this.#state = state;
    this.#report = report;
    this.controls = new Controls(name);
    this.mirror = new Mirror(name);
    const { element, listbox, searchBox } = this.controls;
    this.#placer = new RowPlacer(state.viewport);
    this.#scroller = new Scroller(listbox, state.viewport, () => this.#drawScroll());
    const { stage } = this.#scroller;
    this.display = this.#surface = new Surface(stage, {
      changed: () => this.#repaintAll(),
      failed: report,
    });
    this.#styleWatcher = new StyleWatcher(
      stage,
      () => this.invalidate(),
      () => this.display.ratio,
    );
    this.#size = new NaturalSize(element, listbox);
    this.#nextFrame = new FrameRequest(element, () => this.#draw());
    const demandListener = { loaded: () => this.#repaintAll(), failed: report };
    this.#hosted = new OnDemand(async () => {
      const { HostedRows } = await import('./hosted-rows.ts');
      return new HostedRows(host, stage, name, this);
    }, demandListener);
    this.#buttons = new OnDemand(async () => {
      const { RowButtons } = await import('./row-buttons.ts');
      return new RowButtons(this, state);
    }, demandListener);
    stage.append(this.mirror.element);
    const scratch = create('div', { class: 'scratch', 'aria-hidden': 'true' }, this.#scratchSpan);
    element.append(this.#styleWatcher.probe.element, scratch);
    for (const control of [listbox, searchBox]) {
      control.addEventListener('focus', () => this.invalidate());
      control.addEventListener('blur', () => this.invalidate());
    }
  }

  get isConnected(): boolean {
    return this.#connection !== undefined;
  }

  get renderer(): RendererInUse {
    return this.display.inUse;
  }

  get focusTarget(): HTMLElement {
    return this.#options.isSearchable ? this.controls.searchBox : this.controls.listbox;
  }

  get hosted(): HostedRows | undefined {
    return this.#options.renderItem && this.#hosted.value;
  }

  get buttons(): RowButtons | undefined {
    return this.#buttons.value;
  }

  get options(): ViewOptions {
    return this.#options;
  }

  set options(options: ViewOptions) {
    const isOtherRenderer = options.renderer !== this.#options.renderer;
    this.#options = options;
    if (options.renderItem) this.#hosted.demand();
    else this.#hosted.value?.clear();
    if (isOtherRenderer && this.isConnected) this.display.start(options.renderer, options.isPopup);
    this.updateControls();
    this.invalidate();
  }

  /** Marks the item whose submenu is open, or none. */
  expand(slot: number | undefined): void {
    this.#expandedSlot = slot;
    this.invalidate();
  }

  /** Where the active row is in the viewport. The box is as wide as the list. */
  activeBox(): DOMRect {
    const { active } = this.#state;
    if (this.mirror.activeRow !== active) this.catchUp();
    const row = active && this.mirror.nodeOf(active)?.getBoundingClientRect();
    const { x, y, width, height } = this.controls.element.getBoundingClientRect();
    return new DOMRect(x, row?.y ?? y, width, row?.height ?? height);
  }

  /** The item that is painted under a pointer. It is found by geometry, since the mirror may lag. */
  contentAt(event: MouseEvent): ItemContent | undefined {
    const { results } = this.#state;
    // After an edit the view can catch up, since the rows are the same. The user has not yet seen
    // the rows of a new query.
    const shown = this.#frame?.results;
    if (shown !== results && shown?.query === results.query) this.catchUp();
    if (this.#frame?.results !== results) return undefined;
    return this.#frame.itemAt(this.display.locate(event, this.#frame));
  }

  /** The item whose node an event came from. */
  contentOf(event: Event): ItemContent | undefined {
    return this.mirror.contentOf(event) ?? this.hosted?.contentOf(event);
  }

  /** The part of an item's row that is painted under a pointer. */
  partAt(event: MouseEvent): RowPart | undefined {
    const content = this.contentAt(event);
    if (!content || !this.#frame || !this.#pipeline) return undefined;
    const { metrics } = this.#pipeline;
    const { x } = this.display.locate(event, this.#frame);
    return partAt(this.#pipeline.layoutOf(content), metrics.isRtl ? metrics.width - x : x, metrics);
  }

  /** Starts painting. If the view is already connected, the call means that it has moved within the page. */
  connect(): void {
    const display = stages.get(this.#host)?.displayFor(this) ?? this.#surface;
    if (display !== this.display) {
      this.disconnect();
      this.display = display;
      this.#pipeline = undefined;
    }
    this.#scroller.forgetPosition();
    this.#styleWatcher.invalidate();
    if (!this.#connection) {
      this.#connection = new AbortController();
      this.#styleWatcher.watch(this.#connection.signal);
      display.start(this.#options.renderer, this.#options.isPopup);
      this.#isCanvasStale = true;
      // With a scene at hand, the mirror need never be laid out as the visible list.
      this.controls.element.classList.toggle('painted', this.renderer !== 'dom');
    }
    this.invalidate();
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#nextFrame.cancel();
    this.#typing.cancel();
    this.#missingRows = undefined;
    this.display.stop();
    this.hosted?.clear();
    this.buttons?.hideTooltips();
    this.controls.element.classList.remove('painted');
  }

  invalidate(): void {
    if (!this.#connection) return;
    this.#nextFrame.schedule();
    const { results, isSearching } = this.#state;
    this.buttons?.keepUp();
    if ((isSearching && !results.isEarly) || results.query === this.#lastQuery) return;
    this.#lastQuery = results.query;
    // A new query's rows are drawn before the next frame, which then only has to show them.
    queueMicrotask(() => this.#drawNow());
  }

  /** Until the typist pauses, or something needs the other rows, only the active row is mirrored. */
  noteTyping(): void {
    this.#typing.start(QUIET_MS, () => this.#onTypingPaused());
  }

  /** Repaints at once if the list has been given another size, so that no frame shows it stretched. */
  fit(): void {
    if (this.#connection && this.#styleWatcher.hasResized()) this.catchUp();
  }

  /** Brings the canvas and the mirror up to date now, even in the middle of a scroll. */
  catchUp(): void {
    if (!this.#connection) return;
    this.#scroller.takeScroll();
    this.#typing.cancel();
    this.mirror.invalidate();
    this.#drawNow();
  }

  drawIfDue(): void {
    if (this.#nextFrame.isScheduled) this.#drawNow();
  }

  updateControls(): void {
    this.controls.update(this.#state, this.#options, this.mirror.activeNodeId, this.isConnected);
  }

  /** Resolves once the current items and query are painted and mirrored. */
  async settled(): Promise<void> {
    for (;;) {
      const began = performance.now();
      await this.#state.idle();
      const hasWaited = performance.now() - began > SHORT_WAIT_MS;
      // Painting should not lengthen the task in which the last slice of work ran.
      if (hasWaited && this.#frame?.results !== this.#state.results) await pause();
      if ((await this.#finishDrawing()) && this.#state.isIdle) return;
    }
  }

  /** Draws the state as it is. Resolves to whether that left nothing more to wait for. */
  async #finishDrawing(): Promise<boolean> {
    await this.#loading;
    this.#styleWatcher.invalidate();
    const { results } = this.#state;
    this.catchUp();
    const willGetRows = await this.#missingRows;
    const isPending = willGetRows || this.#localIcons.size > 0 || this.#loading;
    await Promise.all(this.#localIcons);
    return !isPending && results === this.#state.results;
  }

  get #loading(): Promise<void> | undefined {
    return this.display.loading ?? this.#hosted.loading ?? this.#buttons.loading;
  }

  #repaintAll(): void {
    this.#pipeline = undefined;
    this.invalidate();
  }

  /** The rest of the mirror and the announcement of the count share one frame. */
  #onTypingPaused(): void {
    if (!this.#state.isSearching) this.controls.announcer.hurry();
    this.#drawNow();
  }

  /** A scroll alone changes only the rows, so the rest waits until it has stopped. */
  #drawScroll(): void {
    const isAlone = this.#scroller.isScrolling && !this.#nextFrame.isScheduled;
    if (isAlone && this.#connection) this.#drawRows();
    else this.#drawNow();
  }

  #drawNow(): void {
    if (this.#connection) this.#nextFrame.runNow();
  }

  #draw(): void {
    this.controls.element.classList.toggle('focused', this.controls.isFocused);
    this.#drawRows();
    this.updateControls();
  }

  #drawRows(): void {
    // Painted rows would flash by before the host's own.
    if (this.#hosted.loading) return;
    const { results } = this.#state;
    let [pipeline, layout] = this.#placeRows();
    for (let round = 0; round < 4 && pipeline.style !== this.#styleWatcher.style; round++) {
      [pipeline, layout] = this.#placeRows();
    }

    this.#missingRows = layout ? undefined : this.#awaitRows(results);
    if (layout) {
      this.#paint(layout, pipeline);
      // A canvas has styles worked out before it draws text, so they are written after that.
      this.#followRows(layout, pipeline);
      if (isNearEnd(layout, pipeline)) this.#state.finder.feed?.loadMore();
    }
    if (this.#frame?.results === results) this.#updateMirror(this.#frame, pipeline);
  }

  #placeRows(): [RowPipeline, Layout | undefined] {
    const pipeline = this.#currentPipeline();
    const { geometry } = pipeline.presenter;
    const { viewport, results } = this.#state;
    viewport.geometry = geometry;
    const place = (): Layout | undefined => this.#placer.layout(results);
    const layout = this.hosted
      ? this.hosted.layOut(this.#placer, viewport, place, pipeline)
      : place();
    if (!layout) return [pipeline, layout];
    const isResized = this.#size.follow(results, layout, pipeline, this.#options, this.hosted);
    const overflows = layout.totalHeight > geometry.height;
    // The rows can change the list's own size, and bring or take away its scrollbar. No other draw reads layout.
    if (isResized || overflows !== this.#scroller.overflows) {
      if (isResized) this.onResized?.();
      this.#followRows(layout, pipeline);
      this.#styleWatcher.hasResized();
    }
    return [pipeline, layout];
  }

  #followRows(layout: Layout, { style, presenter }: RowPipeline): void {
    if (style.deviceWidth > 0) this.#scroller.follow(layout, presenter.geometry.height);
    else this.#scroller.forgetPosition();
  }

  #paint(layout: Layout, pipeline: RowPipeline): void {
    const { presenter, metrics } = pipeline;
    const rows = presenter.present(layout, this.controls.isFocused);
    const frame = new Frame(this.#state.results, rows, metrics.width, presenter.geometry.height);
    this.hosted?.show(rows);
    if (!this.#isCanvasStale && this.#frame?.equals(frame)) return;
    this.#frame = frame;
    const painted = this.hosted
      ? this.hosted.rowsToPaint(rows, pipeline, this.#isCanvasStale)
      : rows;
    this.#isCanvasStale = false;
    if (painted) {
      this.controls.element.classList.toggle(
        'painted',
        this.display.render(painted, pipeline, layout),
      );
    }
    if (rows.some(({ content }) => content.kind === 'item' && content.buttons.length > 0)) {
      this.#buttons.demand();
    }
    this.buttons?.show(rows, pipeline);
  }

  #updateMirror(frame: Frame, pipeline: RowPipeline): void {
    const { results, active, finder } = this.#state;
    // The mirror waits for a pause, unless it is what the user sees.
    const isHidden = this.renderer !== 'dom';
    this.mirror.update(frame, {
      active: active && pipeline.presenter.contentOf(active, this.controls.isFocused),
      size: results.isEstimate || finder.feed?.hasMore ? -1 : results.counts.size,
      options: this.#options,
      expandedSlot: this.#expandedSlot,
      isCut: (content) => pipeline.isCut(content),
      cellOf: (content) => this.hosted?.cellOf(content),
      mayLag: isHidden && this.#scroller.isScrolling,
      isBrief: isHidden && this.#typing.isRunning,
    });
  }

  #currentPipeline(): RowPipeline {
    const kept = this.#pipeline;
    const { style } = this.#styleWatcher;
    if (kept?.suits(style, this.#options)) return kept;
    this.#pipeline = new RowPipeline(this.#state, style, this.#options, {
      scratchSpan: this.display.scratchSpan ?? this.#scratchSpan,
      awaitIcon: (loaded, isLocal) => void this.#awaitIcon(loaded, isLocal),
      hosted: this.hosted,
      failed: this.#report,
    });
    this.onRestyled?.();
    this.#isCanvasStale = true;
    this.mirror.alignWith(this.#pipeline.metrics);
    return this.#pipeline;
  }

  async #awaitRows(results: Results): Promise<boolean> {
    const hasRows = (await results.load(...this.#placer.missing)) !== undefined;
    if (hasRows) this.invalidate();
    return hasRows;
  }

  async #awaitIcon(loaded: Promise<void>, isLocal: boolean): Promise<void> {
    if (isLocal) this.#localIcons.add(loaded);
    await loaded;
    this.#localIcons.delete(loaded);
    this.#isCanvasStale = true;
    this.invalidate();
  }
}

/** Whether the end is within a screenful, which is early enough to fetch the next page before it is needed. */
function isNearEnd({ offset, totalHeight }: Layout, { presenter }: RowPipeline): boolean {
  const { height } = presenter.geometry;
  return height > 0 && totalHeight - offset < 2 * height;
}

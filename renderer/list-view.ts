import type { ListState } from '../engine/list/list-state.ts';
import type { Results } from '../engine/list/results.ts';
import type { Layout } from '../engine/list/viewport.ts';
import { pause } from '../engine/tasks.ts';
import { Ruler } from './canvas/ruler.ts';
import { Surface } from './canvas/surface.ts';
import { create } from './dom.ts';
import { FrameRequest } from './frame-request.ts';
import { Frame } from './frame.ts';
import { Kit } from './kit.ts';
import { Controls } from './mirror/controls.ts';
import { Mirror } from './mirror/mirror.ts';
import { NaturalSize } from './natural-size.ts';
import type { ItemContent, RowContent } from './row-content.ts';
import { Scroller } from './scroll/scroller.ts';
import { Appearance } from './theme/appearance.ts';
import { DEFAULT_VIEW_OPTIONS, type ViewOptions } from './view-options.ts';

/** Shows a `ListState`: scrolls it, paints it and mirrors it, in one frame and only on demand. */
export class ListView {
  readonly element: HTMLElement;
  /** For the widget to place: that, and what goes above it. */
  readonly nodes: readonly HTMLElement[];
  readonly controls: Controls;
  readonly mirror: Mirror;
  readonly surface: Surface;
  /** Called when the rows have given the list another size of its own. */
  onResized: (() => void) | undefined;
  readonly #state: ListState;
  readonly #report: (error: unknown) => void;
  readonly #scroller: Scroller;
  readonly #appearance: Appearance;
  readonly #ruler = new Ruler();
  readonly #nextFrame = new FrameRequest(() => this.#draw());
  readonly #localIcons = new Set<Promise<void>>();
  #options = DEFAULT_VIEW_OPTIONS;
  #connection: AbortController | undefined;
  #kit: Kit | undefined;
  #frame: Frame | undefined;
  #isLookStale = true;
  #isCanvasStale = false;
  #stageSize = '';
  readonly #size: NaturalSize;
  #expandedSlot: number | undefined;
  /** Resolves when the rows that the last frame lacked have come, to whether they did. */
  #missingRows: Promise<boolean> | undefined;
  #mirrored: { frame: Frame | undefined; active: ItemContent | undefined } | undefined;

  constructor(state: ListState, report: (error: unknown) => void, name = 'listbox') {
    this.mirror = new Mirror(name);
    const invalidate = (): void => this.invalidate();
    this.#state = state;
    this.#report = report;
    this.#scroller = new Scroller(state.viewport, invalidate);
    const { stage, element: listbox } = this.#scroller;
    this.controls = new Controls(listbox, name);
    this.surface = new Surface(stage, { changed: () => this.#repaintAll(), failed: report });
    this.#appearance = new Appearance(stage, () => {
      this.#isLookStale = true;
      this.invalidate();
    });
    stage.append(this.mirror.element);
    const { notices, announcer, searchBox } = this.controls;
    const unseen = [announcer.element, this.#appearance.probe.element, this.#ruler.element];
    this.element = create(
      'div',
      { class: 'view' },
      listbox,
      notices.message,
      notices.more,
      ...unseen,
    );
    this.nodes = [notices.banner, this.element];
    this.#size = new NaturalSize(this.element, listbox);
    for (const control of [listbox, searchBox]) {
      control.addEventListener('focus', invalidate);
      control.addEventListener('blur', invalidate);
    }
  }

  get isConnected(): boolean {
    return this.#connection !== undefined;
  }

  get focusTarget(): HTMLElement {
    return this.#options.isSearchable ? this.controls.searchBox : this.controls.listbox;
  }

  get options(): ViewOptions {
    return this.#options;
  }

  set options(options: ViewOptions) {
    if (this.#connection && options.renderer !== this.#options.renderer) {
      this.surface.start(options.renderer, options.isPopup);
    }
    this.#options = options;
    this.updateControls();
    this.invalidate();
  }

  /** The item whose submenu is open. */
  set expandedSlot(slot: number | undefined) {
    this.#expandedSlot = slot;
    this.#mirrored &&= { ...this.#mirrored, frame: undefined };
    this.invalidate();
  }

  showQuery(query: string): void {
    const { searchBox } = this.controls;
    if (searchBox.value !== query) searchBox.value = query;
  }

  /** Where the active row is in the viewport, as wide as the list. */
  activeBox(): DOMRect {
    const { active } = this.#state;
    if (this.#mirrored?.active?.row !== active) this.catchUp();
    const whole = this.element.getBoundingClientRect();
    const { y, height } = (active && this.mirror.nodeOf(active)?.getBoundingClientRect()) ?? whole;
    return new DOMRect(whole.x, y, whole.width, height);
  }

  /** Repaints at once if the list has been given another size, so that no frame shows it stretched. */
  fit(): void {
    if (this.#connection && this.#hasStageResized()) this.catchUp();
  }

  connect(): void {
    this.#scroller.forgetPosition();
    this.#isLookStale = true;
    if (!this.#connection) {
      this.#connection = new AbortController();
      this.#appearance.watch(this.#connection.signal);
      this.surface.start(this.#options.renderer, this.#options.isPopup);
      this.#isCanvasStale = true;
    }
    this.invalidate();
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#nextFrame.cancel();
    this.#missingRows = undefined;
    this.surface.stop();
    this.element.classList.remove('painted');
  }

  invalidate(): void {
    if (this.#connection) this.#nextFrame.schedule();
  }

  /** Brings the canvas and the mirror up to date now, even in the middle of a scroll. */
  catchUp(): void {
    if (!this.#connection) return;
    this.#scroller.takeScroll();
    this.#mirrored = undefined;
    this.#nextFrame.runNow();
  }

  async settled(): Promise<void> {
    for (;;) {
      const wasBusy = !this.#state.isIdle;
      await this.#state.idle();
      // Painting should not lengthen the task in which the last slice of work ran.
      if (wasBusy) await pause();
      await this.surface.loading;
      this.#isLookStale = true;
      const { results } = this.#state;
      this.catchUp();
      const willGetRows = await this.#missingRows;
      const isPending = willGetRows || this.#localIcons.size > 0 || this.surface.loading;
      await Promise.all(this.#localIcons);
      if (!isPending && this.#state.isIdle && results === this.#state.results) return;
    }
  }

  updateControls(): void {
    const active = this.#mirrored?.active;
    this.element.classList.toggle('empty', this.#state.results.counts.size === 0);
    this.element.classList.toggle('searching', this.#state.isSearching);
    this.controls.update(this.#state, this.#options, active && this.mirror.idOf(active.row));
  }

  /** The item that is painted under a pointer. Found by geometry, since the mirror may lag. */
  contentAt({ clientX, clientY }: MouseEvent): ItemContent | undefined {
    const { results } = this.#state;
    // An edit has just brought the same rows anew. A new query's rows are ones nobody has seen.
    const shown = this.#frame?.results;
    if (shown !== results && shown?.query === results.query) this.catchUp();
    const { left, right, top, height } = this.#scroller.stage.getBoundingClientRect();
    if (this.#frame?.results !== results || clientX < left || clientX >= right) return undefined;
    return this.#frame.itemAt(((clientY - top) * this.#frame.height) / height);
  }

  #repaintAll(): void {
    this.#kit = undefined;
    this.invalidate();
  }

  #draw(): void {
    const { results } = this.#state;
    let kit = this.#currentKit();
    let layout = this.#layOut(kit);
    // The rows can change the list's own height, and bring or take away its scrollbar.
    for (let round = 0; round < 3 && this.#hasStageResized(); round++) {
      kit = this.#currentKit();
      layout = this.#layOut(kit);
    }

    this.element.classList.toggle('focused', this.controls.isFocused);
    this.#missingRows = layout ? undefined : this.#awaitRows(results);
    if (layout) this.#paint(layout, kit);
    if (layout && this.#isNearEnd(layout, kit)) this.#state.finder.feed?.loadMore();
    if (this.#frame?.results === results) this.#updateMirror(this.#frame, kit);
    this.updateControls();
  }

  #paint(layout: Layout, { presenter, painter }: Kit): void {
    const rows = presenter.present(layout, this.controls.isFocused);
    const frame = new Frame(this.#state.results, rows, presenter.geometry.height);
    if (!this.#isCanvasStale && this.#frame?.equals(frame)) return;
    this.#frame = frame;
    this.#isCanvasStale = false;
    this.element.classList.toggle('painted', this.surface.render(frame.rows, painter));
  }

  /** Within a screenful, so that the next page is there before it is needed. */
  #isNearEnd({ offset, totalHeight }: Layout, { presenter: { geometry } }: Kit): boolean {
    return geometry.height > 0 && totalHeight - offset < 2 * geometry.height;
  }

  #layOut(kit: Kit): Layout | undefined {
    const {
      presenter: { geometry },
      look,
    } = kit;
    const { viewport, results } = this.#state;
    viewport.geometry = geometry;
    const layout = viewport.layout(results);
    if (!layout) return undefined;
    if (this.#size.follow(results, layout, kit, this.#options)) this.onResized?.();
    if (look.deviceWidth > 0) this.#scroller.follow(layout, geometry.height);
    else this.#scroller.forgetPosition();
    return layout;
  }

  #hasStageResized(): boolean {
    const { stage, isScrolling } = this.#scroller;
    const size = isScrolling ? this.#stageSize : `${stage.clientWidth} ${stage.clientHeight}`;
    this.#isLookStale ||= size !== this.#stageSize;
    this.#stageSize = size;
    return this.#isLookStale;
  }

  async #awaitRows(results: Results): Promise<boolean> {
    const hasRows = (await results.load(...this.#state.viewport.missing)) !== undefined;
    if (hasRows) this.invalidate();
    return hasRows;
  }

  #currentKit(): Kit {
    const kept = this.#kit;
    const look = kept && !this.#isLookStale ? kept.look : this.#appearance.read();
    this.#isLookStale = false;
    if (kept?.suits(look, this.#options)) return kept;
    this.#kit = new Kit(this.#state, look, this.#options, {
      ruler: this.#ruler,
      awaitIcon: (content, loaded, isLocal) => void this.#awaitIcon(content, loaded, isLocal),
      failed: this.#report,
    });
    this.#isCanvasStale = true;
    this.element.style.setProperty('--_indent', `${this.#kit.painter.indent}px`);
    return this.#kit;
  }

  async #awaitIcon(content: RowContent, loaded: Promise<void>, isLocal: boolean): Promise<void> {
    if (isLocal) this.#localIcons.add(loaded);
    await loaded;
    this.#localIcons.delete(loaded);
    this.surface.forget(content);
    this.#isCanvasStale = true;
    this.invalidate();
  }

  #updateMirror(frame: Frame, { presenter, painter }: Kit): void {
    const { results, active: activeRow } = this.#state;
    const active = activeRow && presenter.contentOf(activeRow, this.controls.isFocused);
    const old = this.#mirrored;
    // In a scroll the mirror waits for rest, unless it is what the user sees.
    const mayLag = this.#scroller.isScrolling && this.surface.inUse !== 'dom';
    const rowsWillDo = old?.frame === frame || (mayLag && old?.frame?.results === results);
    if (rowsWillDo && old?.active === active) return;

    const rows = active
      ? frame.rowsIncluding(active, presenter.geometry.heightOf(active.row))
      : frame.rows;
    this.mirror.update(rows, {
      catalog: results.catalog,
      size: this.#state.finder.feed?.hasMore ? -1 : results.counts.size,
      options: this.#options,
      expandedSlot: this.#expandedSlot,
      isCut: (content) => painter.cutRows.has(content),
    });
    this.#mirrored = { frame, active };
  }
}

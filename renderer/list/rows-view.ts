import type { ListState } from '../../engine/list/list-state.ts';
import type { Results } from '../../engine/list/results.ts';
import { type Layout, RowPlacer } from '../../engine/list/row-placer.ts';
import { pause } from '../../engine/tasks.ts';
import { FrameRequest } from '../dom/frame-request.ts';
import { Surface } from '../pixi/surface.ts';
import type { ItemContent, RowContent } from '../rows/content.ts';
import { MatchLocator } from '../rows/match-locator.ts';
import { RowPipeline } from '../rows/row-pipeline.ts';
import { StyleWatcher } from '../theme/style-watcher.ts';
import type { Controls } from './controls.ts';
import { Frame } from './frame.ts';
import { Mirror } from './mirror.ts';
import { NaturalSize } from './natural-size.ts';
import { Scroller } from './scroller.ts';
import type { ViewOptions } from './view-options.ts';

/** What the rows are shown in. */
export interface Shell {
  readonly element: HTMLElement;
  readonly controls: Controls;
  readonly options: ViewOptions;
  readonly expandedSlot: number | undefined;
  readonly onResized: (() => void) | undefined;
  updateControls(): void;
}

/** Scrolls, paints and mirrors the rows of a `ListState`, in one frame and only on demand. */
export class RowsView {
  readonly mirror: Mirror;
  readonly surface: Surface;
  readonly #shell: Shell;
  readonly #state: ListState;
  readonly #report: (error: unknown) => void;
  readonly #placer: RowPlacer;
  readonly #scroller: Scroller;
  readonly #styleWatcher: StyleWatcher;
  readonly #size: NaturalSize;
  readonly #ruler = new MatchLocator();
  readonly #nextFrame = new FrameRequest(() => this.#draw());
  readonly #localIcons = new Set<Promise<void>>();
  #connection: AbortController | undefined;
  #kit: RowPipeline | undefined;
  #frame: Frame | undefined;
  #isLookStale = true;
  #isCanvasStale = false;
  #stageSize = '';
  #lastQuery = '';
  /** Resolves when the rows that the last frame lacked have come, to whether they did. */
  #missingRows: Promise<boolean> | undefined;
  #mirrored:
    | {
        frame: Frame;
        size: number;
        active: ItemContent | undefined;
        expandedSlot: number | undefined;
      }
    | undefined;

  constructor(shell: Shell, state: ListState, report: (error: unknown) => void) {
    const { listbox } = shell.controls;
    this.#shell = shell;
    this.#state = state;
    this.#report = report;
    this.#placer = new RowPlacer(state.viewport);
    this.#scroller = new Scroller(listbox, state.viewport, () => this.invalidate());
    const { stage } = this.#scroller;
    this.mirror = new Mirror(listbox.id);
    this.surface = new Surface(stage, { changed: () => this.#repaintAll(), failed: report });
    this.#styleWatcher = new StyleWatcher(stage, () => {
      this.#isLookStale = true;
      this.invalidate();
    });
    this.#size = new NaturalSize(shell.element, listbox);
    stage.append(this.mirror.element);
    shell.element.append(this.#styleWatcher.probe.element, this.#ruler.element);
  }

  /** That of the active row's node. */
  get activeId(): string | undefined {
    const active = this.#mirrored?.active;
    return active && this.mirror.idOf(active.row);
  }

  activeBox(): DOMRect | undefined {
    const { active } = this.#state;
    if (this.#mirrored?.active?.row !== active) this.catchUp();
    return active && this.mirror.nodeOf(active)?.getBoundingClientRect();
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
      this.#styleWatcher.watch(this.#connection.signal);
      this.startSurface();
      this.#isCanvasStale = true;
    }
    this.invalidate();
  }

  startSurface(): void {
    const { renderer, isPopup } = this.#shell.options;
    if (this.#connection) this.surface.start(renderer, isPopup);
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#nextFrame.cancel();
    this.#missingRows = undefined;
    this.surface.stop();
    this.#shell.element.classList.remove('painted');
  }

  invalidate(): void {
    if (!this.#connection) return;
    this.#nextFrame.schedule();
    const { results, isSearching } = this.#state;
    if ((isSearching && !results.isEarly) || results.query === this.#lastQuery) return;
    this.#lastQuery = results.query;
    // A new query's rows are drawn in the wait for the frame, which then only has to show them.
    queueMicrotask(() => this.#connection && this.#nextFrame.runNow());
  }

  /** Brings the canvas and the mirror up to date now, even in the middle of a scroll. */
  catchUp(): void {
    if (!this.#connection) return;
    this.#scroller.takeScroll();
    this.#mirrored = undefined;
    this.#nextFrame.runNow();
  }

  /** Draws the state as it is. Resolves to whether that left nothing more to wait for. */
  async finishDrawing(hasWaited: boolean): Promise<boolean> {
    // Painting should not lengthen the task in which the last slice of work ran.
    if (hasWaited && this.#frame?.results !== this.#state.results) await pause();
    await this.surface.loading;
    this.#isLookStale = true;
    const { results } = this.#state;
    this.catchUp();
    const willGetRows = await this.#missingRows;
    const isPending = willGetRows || this.#localIcons.size > 0 || this.surface.loading;
    await Promise.all(this.#localIcons);
    return !isPending && results === this.#state.results;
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

    this.#shell.element.classList.toggle('focused', this.#shell.controls.isFocused);
    this.#missingRows = layout ? undefined : this.#awaitRows(results);
    if (layout) this.#paint(layout, kit);
    if (layout && this.#isNearEnd(layout, kit)) this.#state.finder.feed?.loadMore();
    if (this.#frame?.results === results) this.#updateMirror(this.#frame, kit);
    this.#shell.updateControls();
  }

  #paint(layout: Layout, { presenter, painter }: RowPipeline): void {
    const rows = presenter.present(layout, this.#shell.controls.isFocused);
    const frame = new Frame(this.#state.results, rows, presenter.geometry.height);
    if (!this.#isCanvasStale && this.#frame?.equals(frame)) return;
    this.#frame = frame;
    this.#isCanvasStale = false;
    this.#shell.element.classList.toggle('painted', this.surface.render(frame.rows, painter));
  }

  /** Within a screenful, so that the next page is there before it is needed. */
  #isNearEnd({ offset, totalHeight }: Layout, { presenter: { geometry } }: RowPipeline): boolean {
    return geometry.height > 0 && totalHeight - offset < 2 * geometry.height;
  }

  #layOut(kit: RowPipeline): Layout | undefined {
    const {
      presenter: { geometry },
      look,
    } = kit;
    const { viewport, results } = this.#state;
    viewport.geometry = geometry;
    const layout = this.#placer.layout(results);
    if (!layout) return undefined;
    if (this.#size.follow(results, layout, kit, this.#shell.options)) this.#shell.onResized?.();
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
    const hasRows = (await results.load(...this.#placer.missing)) !== undefined;
    if (hasRows) this.invalidate();
    return hasRows;
  }

  #currentKit(): RowPipeline {
    const kept = this.#kit;
    const look = kept && !this.#isLookStale ? kept.look : this.#styleWatcher.read();
    this.#isLookStale = false;
    if (kept?.suits(look, this.#shell.options)) return kept;
    this.#kit = new RowPipeline(this.#state, look, this.#shell.options, {
      ruler: this.#ruler,
      awaitIcon: (content, loaded, isLocal) => void this.#awaitIcon(content, loaded, isLocal),
      failed: this.#report,
    });
    this.#isCanvasStale = true;
    this.#shell.element.style.setProperty('--_indent', `${this.#kit.painter.indent}px`);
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

  #updateMirror(frame: Frame, { presenter, painter }: RowPipeline): void {
    const { results, active: activeRow } = this.#state;
    const active = activeRow && presenter.contentOf(activeRow, this.#shell.controls.isFocused);
    const old = this.#mirrored;
    // In a scroll the mirror waits for rest, unless it is what the user sees.
    const mayLag = this.#scroller.isScrolling && this.surface.inUse !== 'dom';
    const rowsWillDo = old?.frame === frame || (mayLag && old?.frame?.results === results);
    const { expandedSlot } = this.#shell;
    const size = results.isEstimate || this.#state.finder.feed?.hasMore ? -1 : results.counts.size;
    const isSame = old?.size === size && old.active === active && old.expandedSlot === expandedSlot;
    if (rowsWillDo && isSame) return;

    const rows = active
      ? frame.rowsIncluding(active, presenter.geometry.heightOf(active.row))
      : frame.rows;
    this.mirror.update(rows, {
      catalog: results.catalog,
      size,
      options: this.#shell.options,
      expandedSlot,
      isCut: (content) => painter.cutRows.has(content),
    });
    this.#mirrored = { frame, size, active, expandedSlot };
  }
}

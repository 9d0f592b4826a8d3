import { Container, Rectangle, type Renderer } from 'pixi.js';
import type { Layout } from '../../engine/list/row-placer.ts';
import type { Point } from '../../engine/menu/aim.ts';
import { windowOf } from '../dom/owner.ts';
import type { Display, DisplayedView } from '../list/display.ts';
import type { RendererInUse } from '../pixi/surface.ts';
import type { PanelPlacement } from '../popup/placement.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { boxOf } from './boxes.ts';
import { ClippedRows } from './clipped-rows.ts';
import { PaneInput, type PointerHost } from './pane-input.ts';
import { placePanel } from './place-panel.ts';
import { PlatedRows } from './plated-rows.ts';
import { boundsOf, type Projection } from './projection.ts';
import { Scrollbar } from './scrollbar.ts';
import { SearchField } from './search-field.ts';
import { Trim } from './trim.ts';

export interface PaneHost extends PointerHost {
  readonly element: HTMLElement;
  readonly renderer: Renderer;
  readonly scratchSpan: HTMLElement;
  /** The pixel ratio to paint at. */
  ratio(): number;
  project(): Projection;
  /** The pane that a submenu's pane opens from. */
  above(pane: Pane): Pane | undefined;
  changed(): void;
}

/** Shows one list, or one level of a menu, in the stage. The hidden DOM lays it out, and this paints it. */
export class Pane implements Display {
  /** Its units are the element's CSS pixels. */
  readonly container = new Container({ visible: false });
  readonly view: DisplayedView;
  readonly #host: PaneHost;
  /** Its units are device pixels. */
  readonly #pixels = this.container.addChild(new Container());
  readonly #tiledRows: ClippedRows;
  readonly #platedRows: PlatedRows;
  readonly #trim: Trim;
  readonly #field: SearchField;
  readonly #scrollbar: Scrollbar;
  readonly #input: PaneInput;
  readonly #life = new AbortController();
  /** An anchor is given on the screen, but keeps its place in the stage when that moves. */
  readonly #anchors = new WeakMap<PanelPlacement, Rectangle>();
  #watch: AbortController | undefined;
  #shown: { rows: readonly ShownRow[]; pipeline: RowPipeline; layout: Layout } | undefined;
  #rowsBox = new Rectangle();
  /** This exists once a panel has been placed, and has the screen's size at that time. */
  #placed: { width: number; height: number; again(): Promise<void> } | undefined;

  constructor(view: DisplayedView, host: PaneHost) {
    const { container } = this;
    const behindRows = this.#pixels.addChild(new Container());
    this.view = view;
    this.#host = host;
    this.#tiledRows = new ClippedRows(this.#pixels, host.renderer);
    this.#platedRows = new PlatedRows(this.#pixels);
    this.#trim = new Trim(view.controls, behindRows, this.#pixels);
    this.#field = new SearchField(
      view.controls.searchBox,
      this.#pixels,
      () => host.changed(),
      this.#life.signal,
    );
    this.#scrollbar = new Scrollbar(this.#pixels);
    this.#input = new PaneInput(
      {
        container,
        view,
        field: this.#field,
        scrollbar: this.#scrollbar,
        buttons: () => this.#trim.buttons,
      },
      host,
    );
  }

  get inUse(): RendererInUse {
    return this.#host.renderer.name === 'canvas' ? 'canvas' : 'webgl';
  }

  get ratio(): number {
    return this.#host.ratio();
  }

  get scratchSpan(): HTMLElement {
    return this.#host.scratchSpan;
  }

  get isShown(): boolean {
    return this.#shown !== undefined;
  }

  get longestSide(): number {
    return Math.max(this.#rowsBox.width, this.#rowsBox.height);
  }

  /** The pane starts with its first rows, when its nodes are sure to be on the page. */
  start(): void {
    this.#host.changed();
  }

  stop(): void {
    this.#watch?.abort();
    this.#watch = this.#shown = undefined;
    this.#placed = undefined;
    this.container.visible = false;
    this.#input.stop();
    this.#field.stop();
    this.#host.changed();
  }

  render(rows: readonly ShownRow[], pipeline: RowPipeline, layout: Layout): boolean {
    if (this.#life.signal.aborted || pipeline.style.deviceWidth === 0) return true;
    const isRestyled = pipeline !== this.#shown?.pipeline;
    this.#watch ??= this.#watchNodes();
    this.#shown = { rows, pipeline, layout };
    if (isRestyled) this.#layOut();
    else this.#showRows();
    this.#field.follow();
    return true;
  }

  locate(point: Point): Point {
    const { x, y } = this.#host.project().toLocal(point);
    const { container } = this;
    return { x: x - container.x - this.#rowsBox.x, y: y - container.y - this.#rowsBox.y };
  }

  readonly position = async (
    panel: HTMLElement,
    placement: PanelPlacement,
    isWanted: () => boolean,
  ): Promise<void> => {
    const projection = this.#host.project();
    const above = this.#host.above(this);
    const anchor =
      this.#anchors.get(placement) ??
      boundsOf(placement.reference.getBoundingClientRect(), projection.toClient.clone().invert());
    this.#anchors.set(placement, anchor);
    const { x, y } = await placePanel(
      panel,
      placement,
      above ? above.#activeBox() : anchor,
      projection,
    );
    if (!isWanted() || this.#life.signal.aborted) return;
    this.container.position.set(x, y);
    const { width, height } = projection.screen;
    this.#placed = { width, height, again: () => this.position(panel, placement, isWanted) };
    this.follow(projection);
    this.#layOut();
  };

  /** Moves the hidden panel, and the painted pixels by less than one, to where the stage now has the pane. */
  follow(projection: Projection): void {
    const { position } = this.container;
    const nudge = projection.nudgeAt(position);
    this.#pixels.position.set(nudge.x, nudge.y);
    const placed = this.#placed;
    const { width, height } = projection.screen;
    if (!placed) return;
    this.#frameNode.style.transform = projection.cssAt(position);
    if (placed.width === width && placed.height === height) return;
    void Object.assign(placed, { width, height }).again();
  }

  /** Brings the pane up to date for a frame that the host is about to render. */
  catchUp(): void {
    this.view.drawIfDue();
    if (this.isShown) this.#field.follow();
  }

  /** Paints the rows again, since a lost context has taken their texture. */
  restore(): void {
    this.#tiledRows.release();
    this.#showRows();
  }

  destroy(): void {
    this.stop();
    this.#life.abort();
    if (this.#frameNode.popover) this.#frameNode.style.transform = '';
    this.#tiledRows.release();
    this.#platedRows.release();
    for (const part of [this.#trim, this.#field, this.#scrollbar]) part.destroy();
    this.container.destroy({ children: true });
  }

  /** A menu's panel, or else the list's own element. */
  get #frameNode(): HTMLElement {
    return this.view.controls.element.parentElement ?? this.#host.element;
  }

  /** The active row, as wide as the list, in the view's units. */
  #activeBox(): Rectangle {
    this.view.drawIfDue();
    const row = this.#shown?.rows.find(
      ({ content }) => content.kind === 'item' && content.state.active,
    );
    const { x, y, width } = this.#rowsBox;
    return new Rectangle(
      this.container.x + x,
      this.container.y + y + (row?.top ?? 0),
      width,
      row?.content.height ?? 0,
    );
  }

  #watchNodes(): AbortController {
    const watch = new AbortController();
    const node = this.#frameNode;
    const { message, banner, more } = this.view.controls.notices;
    const { ResizeObserver, MutationObserver } = windowOf(node);
    const layOut = (): void => this.#layOut();
    const [sizes, notices] = [new ResizeObserver(layOut), new MutationObserver(layOut)];
    const classes = new MutationObserver(() => this.#showBusy());
    sizes.observe(node);
    classes.observe(this.view.controls.element, { attributeFilter: ['class'] });
    for (const notice of [message, banner, more]) {
      notices.observe(notice, { attributes: true, childList: true, subtree: true });
    }
    // A move of the focus inside a shadow root is not heard on its host.
    for (const type of ['focusin', 'focusout']) {
      this.view.controls.element
        .getRootNode()
        .addEventListener(type, () => queueMicrotask(layOut), { signal: watch.signal });
    }
    watch.signal.addEventListener('abort', () =>
      [sizes, notices, classes].forEach((observer) => observer.disconnect()),
    );
    return watch;
  }

  #layOut(): void {
    if (!this.#shown) return;
    const { pipeline } = this.#shown;
    const node = this.#frameNode;
    const box = boxOf(node);
    this.#rowsBox = boxOf(this.view.controls.element);
    this.#pixels.scale.set(1 / pipeline.metrics.ratio);
    if (!node.popover) this.container.position.set(0, 0);
    this.container.hitArea = box;
    this.container.visible = box.width > 0 && (this.#placed !== undefined || !node.popover);
    this.#pixels.alpha = this.#host.element.matches(':disabled') ? 0.55 : 1;
    this.#trim.showFrame(node, box, pipeline);
    this.#trim.showNotices(pipeline);
    this.#trim.showFocus(pipeline);
    this.#field.layOut(pipeline);
    this.#showBusy();
    this.#showRows();
  }

  #showBusy(): void {
    if (!this.#shown) return;
    this.#trim.showBusy(this.#rowsBox, this.#shown.pipeline);
    this.#host.changed();
  }

  #showRows(): void {
    if (!this.#shown) return;
    const { rows, pipeline, layout } = this.#shown;
    // With tiles, the host's `drawItem` is not called again in a scroll.
    const isPlated = this.inUse === 'canvas' && !pipeline.options.drawItem;
    (isPlated ? this.#tiledRows : this.#platedRows).release();
    (isPlated ? this.#platedRows : this.#tiledRows).show(rows, pipeline, this.#rowsBox);
    this.#scrollbar.show(this.#rowsBox, layout, pipeline);
    this.#host.changed();
  }
}

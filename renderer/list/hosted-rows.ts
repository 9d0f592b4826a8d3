import { isSame } from '../../engine/collections.ts';
import { wrongShape } from '../../engine/expect.ts';
import type { Layout, RowPlacer } from '../../engine/list/row-placer.ts';
import { isCreateRow, type ItemRow } from '../../engine/list/rows.ts';
import type { Position, Viewport } from '../../engine/list/viewport.ts';
import { isElement } from '../dom/focus.ts';
import { create } from '../dom/nodes.ts';
import { hasLayout, windowOf } from '../dom/owner.ts';
import { afterPress } from '../dom/press.ts';
import { COMMIT, type ItemContent, type RowContent, type RowState } from '../rows/content.ts';
import type { HostedSizes, ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { Cell } from './cell.ts';
import type { Controls } from './controls.ts';

/** Each round may bring rows into view whose heights were only guessed. */
const MOST_ROUNDS = 6;
const CONTROL = 'button, a[href], input, select, label, summary, [role=button]';
/** A transform loses precision beyond some millions of pixels. */
const FARTHEST_SHIFT = 100_000;

interface View {
  readonly controls: Controls;
  invalidate(): void;
}

/**
 * The nodes that `renderItem` returns, over the painted rows. They are children of the widget's element,
 * slotted into the stage, and move in the same frame as the canvas.
 */
export class HostedRows implements HostedSizes {
  readonly #host: Element;
  readonly #slot: HTMLSlotElement;
  readonly #layer: HTMLElement;
  readonly #view: View;
  /** The height of each row that has been rendered, or 'painted' if the host gave nothing for it. */
  readonly #heights = new WeakMap<ItemRow, number | 'painted'>();
  /** What each row was last rendered from. A pipeline makes a new state whenever a row may look different. */
  readonly #states = new WeakMap<ItemRow, RowState>();
  readonly #spares: Cell[] = [];
  readonly #seen = { count: 0, height: 0 };
  #cells = new Map<ItemRow, Cell>();
  /** The row whose control is being pressed. New content would take the click away. */
  #pressed: ItemRow | undefined;
  #paintedLooks: unknown[] = [];
  #observer: ResizeObserver | undefined;
  #commit: (() => void) | undefined;

  constructor(host: Element, stage: HTMLElement, name: string, view: View) {
    this.#host = host;
    this.#view = view;
    this.#slot = create('slot', { name: `myriad-${name}-rows` });
    // The mirror's rows take their names from here, so the text would otherwise be read twice.
    this.#layer = stage.appendChild(create('div', { 'aria-hidden': 'true' }, this.#slot));
    this.#layer.style.position = 'relative';
    this.#layer.addEventListener('pointerdown', (event) => this.#holdThroughPress(event));
  }

  get isEmpty(): boolean {
    return this.#cells.size === 0;
  }

  has(row: ItemRow): boolean {
    return typeof this.#heights.get(row) === 'number';
  }

  heightOf(row: ItemRow): number | undefined {
    const known = this.#heights.get(row);
    if (known === 'painted' || isCreateRow(row)) return undefined;
    return known ?? (Math.round(this.#seen.height / this.#seen.count) || undefined);
  }

  cellOf({ row }: ItemContent): Element | undefined {
    return this.#cells.get(row)?.element;
  }

  contentOf(event: Event): ItemContent | undefined {
    const path = event.composedPath();
    return [...this.#cells.values()].find(({ element }) => path.includes(element))?.content;
  }

  /** Whether an event comes from one of the host's own controls, and so is not meant for the row. */
  isControlEvent(event: Event): boolean {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this.#slot) + 1);
    return inside.some((node) => isElement(node) && node.matches(CONTROL));
  }

  /** Places the rows, renders those in view, and places them again until their heights are as assumed. */
  layOut(
    placer: RowPlacer,
    { position, geometry }: Viewport,
    place: () => Layout | undefined,
    pipeline: RowPipeline,
  ): Layout | undefined {
    const wanted = dependsOnHeights(position, geometry.height) ? { ...position } : undefined;
    for (let round = 1; ; round++) {
      const layout = place();
      if (!layout || !this.#render(layout, pipeline) || round === MOST_ROUNDS) return layout;
      placer.forgetHeights();
      Object.assign(position, wanted);
    }
  }

  /** Puts each cell over its row. In a scroll only the layer moves. */
  show(rows: readonly ShownRow[]): void {
    const last = rows.at(-1);
    const cover =
      last?.content.kind === 'heading' && last.content.isStuck ? last.top + last.content.height : 0;
    let shift: number | undefined;
    for (const { content, top } of rows) {
      const cell = content.kind === 'item' && this.#cells.get(content.row);
      if (!cell) continue;
      shift ??= Math.abs(top - cell.top) < FARTHEST_SHIFT ? top - cell.top : 0;
      cell.show(content, top - shift);
    }
    this.#layer.style.translate = `0 ${shift ?? 0}px`;
    // A heading that sticks to the top is painted, and so is below the cells that pass under it.
    const edge = `${cover - (shift ?? 0)}px`;
    this.#layer.style.clipPath = cover > 0 ? `inset(${edge} 0 ${-2 * FARTHEST_SHIFT}px)` : '';
  }

  /**
   * Returns the rows of which anything is painted, or undefined if the canvas shows just that already.
   * Most rows are the host's alone, so a key or a scroll often needs no painting.
   */
  rowsToPaint(
    rows: readonly ShownRow[],
    pipeline: RowPipeline,
    isCanvasStale: boolean,
  ): readonly ShownRow[] | undefined {
    const isBare = (content: RowContent): content is ItemContent =>
      content.kind === 'item' &&
      content.isHosted &&
      !pipeline.options.showsDividers &&
      pipeline.layoutOf(content).parts.length === 1;
    const painted = rows.filter(
      ({ content }) => !isBare(content) || content.state.active || content.isHovered,
    );
    const looks = painted.flatMap(({ content, top }) => [
      top,
      content.height,
      isBare(content) ? content.isCurrent : content,
    ]);
    const isCurrent = !isCanvasStale && isSame(looks, this.#paintedLooks);
    this.#paintedLooks = looks;
    return isCurrent ? undefined : painted;
  }

  /** How wide the list has to be for the content in view to need no wrapping. */
  naturalWidth({ metrics }: RowPipeline): number {
    const widths = Array.from(
      this.#cells.values(),
      (cell) => cell.naturalWidth - cell.width + metrics.width,
    );
    return Math.ceil(Math.max(0, ...widths));
  }

  clear(): void {
    for (const [row, { element }] of this.#cells) {
      this.#states.delete(row);
      element.remove();
    }
    this.#cells.clear();
    this.#spares.length = 0;
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#commit?.();
    this.#commit = undefined;
  }

  #holdThroughPress(event: PointerEvent): void {
    if (!this.isControlEvent(event)) return;
    this.#pressed = this.contentOf(event)?.row;
    afterPress(this.#host, () => {
      this.#pressed = undefined;
      this.#view.invalidate();
    });
  }

  /** Returns whether any row has turned out to have another height. */
  #render(layout: Layout, pipeline: RowPipeline): boolean {
    const { presenter, options } = pipeline;
    // With no height to go by, one row is measured first, or rows beyond the view would be rendered.
    const rows = layout.rows
      .flatMap(({ row }) => (row.kind === 'item' && !isCreateRow(row) ? row : []))
      .slice(0, this.#seen.count === 0 ? 1 : undefined);
    const isFirst = this.#seen.count === 0 && rows.length > 0;
    const cells = this.#assignCells(rows);
    const { isFocused } = this.#view.controls;
    const unknown = rows.filter((row) => !this.#heights.has(row));
    for (const row of rows) {
      this.#fill(presenter.contentOf(row, isFocused), cells.get(row), pipeline, isFocused);
    }
    for (const { element } of this.#spares) element.remove();
    this.#commit = Reflect.get(options.renderItem ?? {}, COMMIT);
    this.#commit?.();

    for (const [row, cell] of this.#cells) {
      if (cell.isStale) this.#heights.set(row, Math.max(cell.measure(), pipeline.metrics.row));
    }
    for (const row of unknown) {
      this.#seen.count++;
      this.#seen.height += presenter.geometry.heightOf(row);
    }
    const isOff = ({ row, height }: Layout['rows'][number]): boolean =>
      (row.kind !== 'item' || this.#heights.has(row)) &&
      presenter.geometry.heightOf(row) !== height;
    return isFirst || layout.rows.some(isOff);
  }

  /** Frees the cells of rows that have left the view. An item keeps its cell from one query to the next. */
  #assignCells(rows: readonly ItemRow[]): Map<ItemRow, Cell> {
    const byId = new Map<string, Cell>();
    const cells = new Map<ItemRow, Cell>();
    for (const [row, cell] of this.#cells) {
      if (rows.includes(row)) {
        cells.set(row, cell);
        continue;
      }
      this.#states.delete(row);
      if (byId.has(row.id)) this.#spares.push(cell);
      else byId.set(row.id, cell);
    }
    for (const row of rows) {
      const cell = cells.has(row) ? undefined : byId.get(row.id);
      if (cell && byId.delete(row.id)) cells.set(row, cell);
    }
    this.#spares.push(...byId.values());
    return (this.#cells = cells);
  }

  #fill(
    { row, state }: ItemContent,
    own: Cell | undefined,
    pipeline: RowPipeline,
    isFocused: boolean,
  ): void {
    const isUpToDate = this.#states.get(row) === state || (own && row === this.#pressed);
    if (isUpToDate && (!own || own.element.parentNode)) return;
    this.#states.set(row, state);
    const cell = own ?? this.#spares.pop() ?? new Cell(this.#slot.name);
    const node = renderSafely(row, state, cell.node, pipeline);
    if (!node) {
      this.#heights.set(row, 'painted');
      this.#cells.delete(row);
      this.#spares.push(cell);
      return;
    }
    if (!this.has(row)) this.#heights.set(row, this.heightOf(row) ?? pipeline.metrics.row);
    this.#cells.set(row, cell);
    const content = pipeline.presenter.contentOf(row, isFocused);
    const { parts } = pipeline.layoutOf(content);
    cell.tint(content);
    cell.fill(node, parts[parts.length - 1].box, pipeline.metrics);
    // A framework that owns the element's children may have taken the cell out.
    if (!cell.element.parentNode) this.#host.append(cell.element);
    this.#observe(cell);
  }

  /** Content may grow by itself, as when an image loads. */
  #observe({ element }: Cell): void {
    if (!hasLayout()) return;
    this.#observer ??= new (windowOf(this.#host).ResizeObserver)((entries) => {
      for (const cell of this.#cells.values()) {
        const entry = entries.find(({ target }) => target === cell.element);
        if (entry && cell.noteHeight(entry.contentRect.height)) this.#view.invalidate();
      }
    });
    this.#observer.observe(element);
  }
}

/**
 * Whether a position is reckoned across rows whose heights may be guesses: a row to reveal, the
 * list's end, or a short way up. Scrolling down starts from a row that has been measured.
 */
function dependsOnHeights({ target, inset }: Position, viewHeight: number): boolean {
  return target !== undefined || inset === Infinity || (inset < 0 && -inset < viewHeight);
}

function renderSafely(
  { item }: ItemRow,
  state: RowState,
  spare: HTMLElement | undefined,
  { options, services }: RowPipeline,
): Node | undefined {
  try {
    const node = options.renderItem?.(item, state, spare);
    if (!node || node.nodeType) return node || undefined;
    throw wrongShape('renderItem(…)', 'a DOM node or nothing', node);
  } catch (error) {
    services.failed(error);
    return undefined;
  }
}

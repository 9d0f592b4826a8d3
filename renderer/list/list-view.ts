import type { ListState } from '../../engine/list/list-state.ts';
import { create } from '../dom/nodes.ts';
import type { ItemContent } from '../rows/content.ts';
import { Controls } from './controls.ts';
import type { RowsView } from './rows-view.ts';
import { DEFAULT_VIEW_OPTIONS, type RendererInUse, type ViewOptions } from './view-options.ts';

const SHORT_WAIT_MS = 10;
/** Long enough for a search to be wondered about. */
const LONG_WAIT_MS = 250;

let LoadedRowsView: typeof RowsView | undefined;

async function loadRowsView(): Promise<void> {
  LoadedRowsView ??= (await import('./rows-view.ts')).RowsView;
}

// Fetched while the page makes its widgets. Each of them asks again, and reports a failure.
if (typeof document !== 'undefined') loadRowsView().catch(() => {});

/** Shows a `ListState`. The controls are here from the start, and the code for the rows is loaded apart. */
export class ListView {
  readonly element: HTMLElement;
  /** For the widget to place: that, and what goes above it. */
  readonly nodes: readonly HTMLElement[];
  readonly controls: Controls;
  /** Called when the rows have given the list another size of its own. */
  onResized: (() => void) | undefined;
  readonly #state: ListState;
  readonly #report: (error: unknown) => void;
  readonly #loading: Promise<void>;
  #rows: RowsView | undefined;
  #options = DEFAULT_VIEW_OPTIONS;
  #isConnected = false;
  #hasFailed = false;
  #expandedSlot: number | undefined;
  #waitTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(state: ListState, report: (error: unknown) => void, name = 'listbox') {
    this.#state = state;
    this.#report = report;
    this.controls = new Controls(name);
    const { listbox, notices, announcer, searchBox } = this.controls;
    this.element = create(
      'div',
      { class: 'view' },
      listbox,
      notices.message,
      notices.more,
      announcer.element,
    );
    this.nodes = [notices.banner, this.element];
    for (const control of [listbox, searchBox]) {
      control.addEventListener('focus', () => this.invalidate());
      control.addEventListener('blur', () => this.invalidate());
    }
    searchBox.addEventListener('focus', () => state.expectKeys(true));
    searchBox.addEventListener('blur', () => state.expectKeys(false));
    this.#loading = this.#load();
  }

  get isConnected(): boolean {
    return this.#isConnected;
  }

  get renderer(): RendererInUse {
    return this.#rows?.surface.inUse ?? 'dom';
  }

  get focusTarget(): HTMLElement {
    return this.#options.isSearchable ? this.controls.searchBox : this.controls.listbox;
  }

  get options(): ViewOptions {
    return this.#options;
  }

  set options(options: ViewOptions) {
    const isOtherRenderer = options.renderer !== this.#options.renderer;
    this.#options = options;
    if (isOtherRenderer) this.#rows?.startSurface();
    this.updateControls();
    this.invalidate();
  }

  /** The item whose submenu is open. */
  get expandedSlot(): number | undefined {
    return this.#expandedSlot;
  }

  set expandedSlot(slot: number | undefined) {
    this.#expandedSlot = slot;
    this.invalidate();
  }

  showQuery(query: string): void {
    const { searchBox } = this.controls;
    if (searchBox.value !== query) searchBox.value = query;
  }

  /** Where the active row is in the viewport, as wide as the list. */
  activeBox(): DOMRect {
    const row = this.#rows?.activeBox();
    const { x, y, width, height } = this.element.getBoundingClientRect();
    return new DOMRect(x, row?.y ?? y, width, row?.height ?? height);
  }

  /** The item that is painted under a pointer. */
  contentAt(event: MouseEvent): ItemContent | undefined {
    return this.#rows?.contentAt(event);
  }

  /** The item whose node an event came from. */
  contentOf(event: Event): ItemContent | undefined {
    return this.#rows?.mirror.rowOf(event);
  }

  connect(): void {
    this.#isConnected = true;
    this.#rows ??= LoadedRowsView && new LoadedRowsView(this, this.#state, this.#report);
    this.#rows?.connect();
  }

  disconnect(): void {
    this.#isConnected = false;
    this.#rows?.disconnect();
  }

  invalidate(): void {
    this.#rows?.invalidate();
  }

  fit(): void {
    this.#rows?.fit();
  }

  catchUp(): void {
    this.#rows?.catchUp();
  }

  async settled(): Promise<void> {
    if (!this.#rows) await this.#loading;
    for (;;) {
      const began = performance.now();
      await this.#state.idle();
      const hasWaited = performance.now() - began > SHORT_WAIT_MS;
      if (((await this.#rows?.finishDrawing(hasWaited)) ?? true) && this.#state.isIdle) return;
    }
  }

  updateControls(): void {
    const { classList } = this.element;
    const lacksRows = this.#hasFailed && !this.#rows;
    classList.toggle('empty', lacksRows || this.#state.results.counts.size === 0);
    if (this.#state.isSearching) {
      // Even while it is delayed, an animation would hold back the frame that has the answer.
      this.#waitTimer ??= setTimeout(() => classList.add('waiting'), LONG_WAIT_MS);
    } else {
      clearTimeout(this.#waitTimer);
      this.#waitTimer = undefined;
      classList.toggle('waiting', false);
    }
    this.controls.update(this.#state, this.#options, this.#rows?.activeId);
    if (lacksRows) this.controls.notices.showFailure(this.#options.strings);
  }

  async #load(): Promise<void> {
    try {
      await loadRowsView();
      if (!this.#isConnected || this.#rows) return;
      this.connect();
      // The first drawing runs cold, and would make a long task of the next frame.
      if (this.#state.results.counts.size > 0) this.catchUp();
    } catch (error) {
      this.#hasFailed = true;
      this.updateControls();
      this.#report(error);
    }
  }
}

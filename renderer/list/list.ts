import { html, nothing, type TemplateResult } from 'lit';
import type { CatalogTraits } from '../../engine/items/catalog.ts';
import { readId } from '../../engine/items/id.ts';
import { hostIdOf } from '../../engine/items/item.ts';
import type { Id } from '../../engine/items/types.ts';
import { type CommandListener, ListCommands } from '../../engine/list/list-commands.ts';
import { ListState } from '../../engine/list/list-state.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import type { SearchHost } from '../../engine/list/search-link.ts';
import type { Selection } from '../../engine/list/selection.ts';
import { searchHost } from '../../workers/client.ts';
import { emitError } from '../dom/events.ts';
import { emitButtonActivation } from './events.ts';
import { ListInput } from './list-input.ts';
import { ListView } from './list-view.ts';
import { searchRow } from './search-row.ts';
import type { ViewOptions } from './view-options.ts';

export interface ListListener extends CommandListener {
  /** Something that the list shows has changed. */
  changed(): void;
  activeChanged(row: ItemRow | undefined): void;
  /** The user has edited the search box. The listener decides what the query becomes. */
  typed(text: string): void;
  /** Gives the text for the search box, which in a palette has a prefix before the query. */
  searchText(): string;
  modeDetail?(): { prefix: string } | undefined;
  /** The source has listed these items as selected. */
  marked?(ids: readonly string[]): void;
}

export interface ListOptions {
  /** A prefix that keeps the list's node ids apart from those of other lists in the same shadow root. */
  name?: string;
  traits?: CatalogTraits;
  /** A selection to share with other lists, as the levels of a menu do. */
  selection?: Selection;
  /** Whether Up and Down wrap around at the ends. */
  wraps?: boolean;
}

/** A row that should become the active one as soon as it has been found. */
interface RowRequest {
  id: Id | null;
  /** Whether the host set the row as `activeId`, which wins over a row that it only selected. */
  isExplicit: boolean;
}

/**
 * A searchable list of rows. Input turns events into commands, commands change the state, and the
 * view shows the state. Every widget and every submenu has one.
 */
export class List {
  readonly state: ListState;
  readonly commands: ListCommands;
  readonly view: ListView;
  readonly input: ListInput;
  readonly #listener: ListListener;
  #request: RowRequest | undefined;

  /** Errors that no caller can catch are fired at `host`. */
  constructor(host: Element, listener: ListListener, options: ListOptions = {}) {
    const { name = 'listbox', traits, selection, wraps = false } = options;
    const failed = (error: unknown): void => emitError(host, error);
    this.#listener = listener;
    this.state = new ListState(
      searchHostFor(host),
      {
        changed: () => this.refresh(),
        activeChanged: () => listener.activeChanged(this.state.active),
        marked: (ids) => listener.marked?.(ids),
        failed,
      },
      { ...traits, selection },
    );
    this.commands = new ListCommands(this.state, listener);
    this.commands.wraps = wraps;
    this.view = new ListView(host, this.state, name, {
      pressed: (row, button) =>
        emitButtonActivation(host, row, { button, ...listener.modeDetail?.() }),
      failed,
    });
    this.input = new ListInput(this.view, this.state, this.commands, (text) => {
      this.#request = undefined;
      listener.typed(text);
    });
  }

  get activeId(): Id | null {
    if (this.#request?.isExplicit) return this.#request.id;
    return this.state.active ? hostIdOf(this.state.active.item) : null;
  }

  set activeId(id: Id | null | undefined) {
    if (id != null) readId('activeId', id);
    this.#goTo({ id: id ?? null, isExplicit: true });
  }

  /** Whether the host has set `activeId`, and that row is still being looked for. */
  get awaitsActiveId(): boolean {
    return Boolean(this.#request?.isExplicit);
  }

  /** Makes a newly selected item the active one, unless the host has just named another. */
  goToSelected(id: string): void {
    if (!this.awaitsActiveId) this.#goTo({ id, isExplicit: false });
  }

  /**
   * Restarts the search for a requested row, which a new query cancels. `query` and `activeId` can
   * thus be set in either order.
   */
  resumeGoing(): void {
    if (this.#request) this.#goTo({ ...this.#request });
  }

  /** Updates the view to show the current state. */
  refresh(): void {
    this.view.controls.showSearchText(this.#listener.searchText());
    this.view.invalidate();
    this.#listener.changed();
  }

  /** Keeps the items indexed from now on, if they can be searched, so that no query waits for that. */
  resume(): void {
    this.state.resume();
    if (this.view.options.isSearchable) this.state.expectQueries();
  }

  /** Frees the canvas and the index of a list that has left the page. */
  suspend(): void {
    this.view.disconnect();
    this.state.suspend();
  }

  /**
   * Focuses the list. After a touch the rows get the focus, since the search box would raise the
   * on-screen keyboard.
   */
  focus(isByTouch = false): void {
    const { controls, focusTarget } = this.view;
    (isByTouch ? controls.listbox : focusTarget).focus({ preventScroll: true });
  }

  /** The search box, if the list is searchable, above the rows. */
  template({ isSearchable, strings }: ViewOptions): TemplateResult {
    const { searchBox, nodes } = this.view.controls;
    const clear = (): void => this.input.clearQuery();
    return html`${isSearchable ? searchRow(searchBox, strings, clear) : nothing}${nodes}`;
  }

  #goTo(request: RowRequest): void {
    this.#request = request;
    void this.state.goToId(request.id?.toString() ?? null, true).then(() => {
      if (this.#request === request) this.#request = undefined;
    });
  }
}

/** An element that is off the page is never told to free an index, so it keeps none in the shared worker. */
function searchHostFor(host: Element): SearchHost {
  return {
    threadFor: (itemCount, choice) =>
      host.isConnected ? searchHost.threadFor(itemCount, choice) : 'main',
    link: (thread) => searchHost.link(thread),
  };
}

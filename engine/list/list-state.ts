import { Condition } from '../condition.ts';
import { ItemStore } from '../items/item-store.ts';
import { checkQuery, readSearchOptions, type SearchOptions } from '../search/options.ts';
import { nextActive, rowById, shiftOfView } from './continuity.ts';
import { emptyResults, Finder } from './finder.ts';
import type { HostFilters } from './host-filter.ts';
import { type Completeness, LiveResults } from './live-results.ts';
import type { Results } from './results.ts';
import type { ItemRow } from './rows.ts';
import type { SearchHost, Thread } from './search-link.ts';
import { Selection } from './selection.ts';
import { Viewport } from './viewport.ts';

type Intent = (results: Results) => void | Promise<void>;

export interface ListListener {
  /** Something that is shown has changed. */
  changed(): void;
  activeChanged(): void;
  failed(error: unknown): void;
}

/** What a list shows: its items, the results of its query, the active row and the selection. */
export class ListState {
  readonly selection = new Selection(() => this.store.catalog);
  readonly viewport = new Viewport();
  readonly store: ItemStore;
  readonly finder: Finder;
  /** These stay until newer ones are ready, so the list is never blank between keystrokes. */
  results: Results;
  active: ItemRow | undefined;

  readonly #listener: ListListener;
  readonly #live: LiveResults;
  readonly #progress = new Condition();
  #expectsQueries = false;
  #isSuspended = false;
  #query = '';
  /** The query being searched for. It lags while an intent holds it. */
  #askedQuery = '';
  #holdCount = 0;
  /** Goes again to an item that was asked for before there were any. */
  #retryGoTo: (() => void) | undefined;
  /** Goes up with each new query, which voids the intents that waited for the last. */
  #queryNumber = 0;
  /** False while the active row is just the first, and so should follow the best match. */
  #isActiveChosen = false;
  #lastStep: Promise<void> = Promise.resolve();
  #stepCount = 0;

  constructor(host: SearchHost, listener: ListListener) {
    const failed = (error: unknown): void => listener.failed(error);
    const progressed = (): void => {
      listener.changed();
      this.#progress.recheck();
    };
    this.#listener = listener;
    this.store = new ItemStore({
      willReplace: () => this.selection.detach(),
      changed: (wasReplaced) => (wasReplaced ? this.#live.restart() : this.#live.refresh()),
      progressed,
      failed,
    });
    this.finder = new Finder(host, { failed, lost: () => this.#live.refresh() });
    this.#live = new LiveResults(this.finder, {
      ask: () => ({
        catalog: this.store.catalog,
        query: this.#askedQuery,
        rowsInView: this.viewport.reach,
      }),
      show: (results, isWanted) => this.#show(results, isWanted),
      progressed,
      failed,
    });
    this.results = emptyResults(this.store.catalog);
  }

  get query(): string {
    return this.#query;
  }

  set query(query: string) {
    checkQuery(query);
    if (query === this.#query) return;
    this.#query = query;
    if (this.#holdCount > 0) {
      void this.#holdQuery(this.#enqueue(() => this.#ask(query)));
    } else {
      this.#queryNumber++;
      this.#ask(query);
    }
    this.#listener.changed();
  }

  get thread(): Thread {
    return this.finder.threadFor(this.store.catalog);
  }

  /** Whether newer results are on their way. */
  get isSearching(): boolean {
    return this.store.isReading || this.#live.isBusy;
  }

  get isIdle(): boolean {
    return !this.isSearching && this.#stepCount === 0;
  }

  idle(): Promise<void> {
    return this.#progress.until(() => this.isIdle);
  }

  setSearch(options: SearchOptions | undefined): void {
    const settings = readSearchOptions(options);
    if (JSON.stringify(settings) === JSON.stringify(this.finder.settings)) return;
    this.finder.settings = settings;
    this.#live.restart();
  }

  setFilters(filters: HostFilters): void {
    this.finder.filters = { ...this.finder.filters, ...filters };
    this.#live.restart();
  }

  /** Keeps the index built from now on, so that the first query does not wait for it. */
  expectQueries(): void {
    this.#expectsQueries = true;
    if (!this.isSearching) this.finder.prepare(this.store.catalog);
  }

  /** Lets go of the index, for a list that has left the page. */
  suspend(): void {
    this.#isSuspended = true;
    this.#expectsQueries = false;
    this.finder.dropIndex();
    if (this.#live.isBusy) this.#live.restart();
  }

  resume(): void {
    if (this.#isSuspended) this.#live.refresh();
    this.#isSuspended = false;
  }

  isSelected({ id, slot }: ItemRow): boolean {
    return this.selection.has(id, this.results.catalog === this.store.catalog ? slot : undefined);
  }

  /** Makes a row of the results on show the active one. */
  choose(row: ItemRow | undefined): void {
    this.#isActiveChosen = true;
    this.#setActive(row);
  }

  /** Scrolls to an item once the results are in, and perhaps makes it active. Null makes none active. */
  goToId(id: string | null, activates: boolean): Promise<void> {
    return this.whenCurrent(async () => {
      const row = id === null ? undefined : await this.lookUp((results) => rowById(id, results));
      const isEarly = id !== null && this.results.catalog.size === 0;
      this.#retryGoTo = isEarly ? () => void this.goToId(id, activates) : undefined;
      if (activates && (row || id === null)) this.choose(row);
      if (row) this.viewport.reveal(row.index);
    });
  }

  /**
   * Runs an intent after those before it, once the current query has its results. So keys
   * pressed ahead of a search act on what it finds, in order. A new query drops the intent.
   */
  whenCurrent(intent: Intent, needs: Completeness = 'whole'): Promise<void> {
    const queryNumber = this.#queryNumber;
    const isAnswered = (): boolean => this.#live.isAnswered(needs);
    return this.#enqueue(async () => {
      await this.#progress.until(
        () => !this.store.isReading && (isAnswered() || !this.#live.isBusy),
      );
      if (queryNumber === this.#queryNumber && isAnswered()) await intent(this.results);
    });
  }

  /** The same, for an intent that must not be lost: a new query waits for it. */
  commit(intent: Intent): Promise<void> {
    return this.#holdQuery(this.whenCurrent(intent));
  }

  /** Looks a row up in the results on show, and again if newer ones replace them meanwhile. */
  async lookUp(
    find: (results: Results) => Promise<ItemRow | undefined>,
  ): Promise<ItemRow | undefined> {
    for (;;) {
      const { results } = this;
      const row = await find(results);
      if (results === this.results) return row;
    }
  }

  async #holdQuery(until: Promise<void>): Promise<void> {
    this.#holdCount++;
    await until;
    this.#holdCount--;
  }

  #ask(query: string): void {
    this.#askedQuery = query;
    this.#live.restart();
  }

  #enqueue(step: () => void | Promise<void>): Promise<void> {
    this.#stepCount++;
    this.#lastStep = this.#lastStep
      .then(step)
      .catch((error: unknown) => this.#listener.failed(error))
      .finally(() => {
        this.#stepCount--;
        this.#listener.changed();
        this.#progress.recheck();
      });
    return this.#lastStep;
  }

  #setActive(row: ItemRow | undefined): void {
    const before = this.active;
    this.active = row;
    if (row !== before) this.#listener.changed();
    if (row?.id !== before?.id) this.#listener.activeChanged();
  }

  async #show(results: Results, isWanted: () => boolean): Promise<boolean> {
    const old = this.results;
    const isSameQuery = results.query === old.query;
    const shift = isSameQuery ? await shiftOfView(this.viewport, old, results) : undefined;
    if (shift !== undefined) await this.viewport.preload(results, shift);
    let active: ItemRow | undefined;
    let before: ItemRow | undefined;
    // The user may move on while the active row is looked for.
    do {
      before = this.active;
      const chosen = isSameQuery && this.#isActiveChosen ? before : undefined;
      active = await nextActive(chosen, old, results);
    } while (before !== this.active && isWanted());
    if (!isWanted()) return false;

    old.release();
    this.results = results;
    if (shift === undefined) this.viewport.scrollToEdge('top');
    else this.viewport.shift(shift);
    this.#isActiveChosen &&= isSameQuery;
    if (this.#expectsQueries) this.finder.prepare(results.catalog);
    if (old.catalog.size === 0) this.#retryGoTo?.();
    this.#listener.changed();
    this.#setActive(active);
    return true;
  }
}

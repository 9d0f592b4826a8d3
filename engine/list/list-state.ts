import { Condition } from '../condition.ts';
import { ItemStore } from '../items/item-store.ts';
import { checkQuery, readSearchOptions, type SearchOptions } from '../search/options.ts';
import { runSliced } from '../tasks.ts';
import { emptyResults, Finder } from './finder.ts';
import type { HostFilters } from './host-filter.ts';
import { type Completeness, LiveResults } from './live-results.ts';
import { itemRowOf, nearestChoosable } from './navigation.ts';
import type { Results } from './results.ts';
import type { ItemRow } from './rows.ts';
import type { SearchHost, Thread } from './search-link.ts';
import { Selection } from './selection.ts';
import { Viewport } from './viewport.ts';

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
  /** Goes up with each new query, which voids the intents that waited for the last. */
  #queryNumber = 0;
  /** False while the active row is just the first, and so should follow the best match. */
  #isActiveChosen = false;
  #lastIntent: Promise<void> = Promise.resolve();
  #intentCount = 0;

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
        query: this.#query,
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
    this.#queryNumber++;
    this.#live.restart();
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
    return !this.isSearching && this.#intentCount === 0;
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
      const row =
        id === null ? undefined : await this.lookUp((results) => this.#rowById(id, results));
      if (activates && (row || id === null)) this.choose(row);
      if (row) this.viewport.reveal(row.index);
    });
  }

  async #rowById(id: string, results: Results): Promise<ItemRow | undefined> {
    const slots = await runSliced(results.catalog.slotsOf(id), () => true);
    for (const slot of slots ?? []) {
      const row = await itemRowOf(results, slot);
      if (row) return row;
    }
    return undefined;
  }

  /**
   * Runs an intent after those before it, once the current query has its results. So keys
   * pressed ahead of a search act on what it finds, in order.
   */
  whenCurrent(
    intent: (results: Results) => void | Promise<void>,
    needs: Completeness = 'whole',
  ): Promise<void> {
    const queryNumber = this.#queryNumber;
    this.#intentCount++;
    this.#lastIntent = this.#lastIntent
      .then(async () => {
        await this.#progress.until(
          () => !this.store.isReading && (this.#live.isAnswered(needs) || !this.#live.isBusy),
        );
        if (queryNumber === this.#queryNumber && this.#live.isAnswered(needs)) {
          await intent(this.results);
        }
      })
      .catch((error: unknown) => this.#listener.failed(error))
      .finally(() => {
        this.#intentCount--;
        this.#listener.changed();
        this.#progress.recheck();
      });
    return this.#lastIntent;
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

  /** The same item as a row of the results on show, in newer ones. */
  counterpartOf(row: ItemRow, from: Results, results: Results): Promise<ItemRow | undefined> {
    return results.catalog === from.catalog
      ? itemRowOf(results, row.slot)
      : this.#rowById(row.id, results);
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
    const shift = isSameQuery ? await this.#shiftOfTopRow(results) : 0;
    if (isSameQuery) await this.viewport.preload(results, shift);
    let active: ItemRow | undefined;
    let before: ItemRow | undefined;
    // The user may move on while the active row is looked for.
    do {
      before = this.active;
      active = await this.#nextActive(
        results,
        isSameQuery && this.#isActiveChosen ? before : undefined,
      );
    } while (before !== this.active && isWanted());
    if (!isWanted()) return false;

    old.release();
    this.results = results;
    if (isSameQuery) {
      this.viewport.shift(shift);
    } else {
      this.viewport.scrollToEdge('top');
      this.#isActiveChosen = false;
    }
    if (this.#expectsQueries) this.finder.prepare(results.catalog);
    this.#listener.changed();
    this.#setActive(active);
    return true;
  }

  async #nextActive(results: Results, chosen: ItemRow | undefined): Promise<ItemRow | undefined> {
    if (!chosen) return nearestChoosable(results, 0, 1);
    const place = Math.min(chosen.index, results.counts.rowCount - 1);
    return (
      (await this.counterpartOf(chosen, this.results, results)) ??
      (await nearestChoosable(results, place, 1)) ??
      nearestChoosable(results, place, -1)
    );
  }

  /** How many rows further down the item at the top of the view is in newer results. */
  async #shiftOfTopRow(results: Results): Promise<number> {
    const { anchor } = this.viewport;
    const old = this.results;
    const top =
      anchor === undefined
        ? undefined
        : old.peek(anchor, anchor + 2)?.find((row) => row.kind === 'item');
    const moved = top && (await this.counterpartOf(top, old, results));
    return top && moved ? moved.index - top.index : 0;
  }
}

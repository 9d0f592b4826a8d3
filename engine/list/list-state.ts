import { Condition } from '../condition.ts';
import type { CatalogTraits } from '../items/catalog.ts';
import { ItemStore } from '../items/item-store.ts';
import {
  checkQuery,
  readSearchOptions,
  type SearchOptions,
  type SearchSettings,
  withLeadKey,
} from '../search/options.ts';
import { Feed } from '../sources/feed.ts';
import { finish, ready, type Task } from '../tasks.ts';
import { nextActive, rowById, shiftOfView } from './continuity.ts';
import { emptyResults, Finder, type LeadingItems, type ListQuery, type Rules } from './finder.ts';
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
  /** The widget's source has listed these items as selected. */
  marked?(ids: readonly string[]): void;
  failed(error: unknown): void;
}

/** Items with their index. A palette has one for each mode and page, and shows one at a time. */
export interface Collection {
  readonly store: ItemStore;
  readonly finder: Finder;
}

/** What a list shows: its items, the results of its query, the active row and the selection. */
export class ListState {
  readonly selection: Selection;
  readonly viewport = new Viewport();
  readonly rules: Rules = { settings: readSearchOptions(), filters: {} };
  /** The widget's own items. */
  readonly home: Collection;
  /** Fills `home` from a source, if the widget has one. */
  readonly feed: Feed;
  /** The results on show. They stay until newer ones are ready, so the list is never blank between keys. */
  results: Results;
  active: ItemRow | undefined;
  /** A row under the pointer that may not become the active one yet. */
  hovered: ItemRow | undefined;

  readonly #host: SearchHost;
  readonly #listener: ListListener;
  readonly #traits: CatalogTraits;
  readonly #collections = new Set<Collection>();
  readonly #live: LiveResults;
  readonly #progress = new Condition();
  #expectsQueries = false;
  #expectsKeys = false;
  #isSuspended = false;
  #query = '';
  #collection: Collection;
  /** The collection and query being searched. They lag behind the latest ones while a commit is waiting. */
  #asked: { collection: Collection; query: string };
  /** The value of `#asked` that the results on show answer. */
  #shown: object;
  /** The value of `#asked` for which the items were last checked for changes in place. */
  #checked: object | undefined;
  #holdCount = 0;
  /** The number of source failures. A failure cancels the intents that waited for the source's answer. */
  #faultCount = 0;
  /** Repeats a `goToId` that was called while the list had no items. */
  #retryGoTo: (() => void) | undefined;
  /** The current query's number. A new query cancels the intents that waited for the last one. */
  #queryNumber = 0;
  /** Whether the active row was chosen. If not, it is just the first row, and follows the best match. */
  #isActiveChosen = false;
  #lastStep: Promise<void> = Promise.resolve();
  #stepCount = 0;

  /** Pass `selection` to share one selection among the levels of a menu. */
  constructor(
    host: SearchHost,
    listener: ListListener,
    { selection, ...traits }: CatalogTraits & { selection?: Selection } = {},
  ) {
    this.selection = selection ?? new Selection(() => this.store.catalog);
    this.#host = host;
    this.#listener = listener;
    this.#traits = traits;
    this.rules.settings = this.#settingsOf(undefined);
    this.home = this.#collection = this.addCollection();
    this.#asked = this.#shown = { collection: this.home, query: '' };
    this.#live = new LiveResults({
      find: (isWanted) => {
        // A preview is not searched, since it would wrongly show matches as missing.
        if (this.store.isPreview && this.#asked.query !== '') return Promise.resolve(undefined);
        return this.finder.find(this.#listQuery, isWanted);
      },
      show: (results, isWanted) => this.#show(results, isWanted),
      progressed: () => this.#progressed(),
      failed: (error) => listener.failed(error),
    });
    this.feed = this.addFeed(this.home);
    this.results = emptyResults(this.store.catalog);
  }

  get collection(): Collection {
    return this.#collection;
  }

  get store(): ItemStore {
    return this.#asked.collection.store;
  }

  get finder(): Finder {
    return this.#asked.collection.finder;
  }

  get query(): string {
    return this.#query;
  }

  set query(query: string) {
    this.turnTo(this.#collection, query);
  }

  get thread(): Thread {
    return this.finder.threadFor(this.store.catalog);
  }

  /** Whether newer results are on their way. */
  get isSearching(): boolean {
    return this.store.isReading || this.#live.isBusy || Boolean(this.finder.feed?.isLoading);
  }

  get isIdle(): boolean {
    return !this.isSearching && this.#stepCount === 0;
  }

  get #listQuery(): ListQuery {
    const { store, viewport, results } = this;
    return {
      catalog: store.catalog,
      query: this.#asked.query,
      rowsInView: viewport.reach,
      shown: results,
    };
  }

  get #isActiveCurrent(): boolean {
    return this.active !== undefined && this.#shown === this.#asked;
  }

  idle(): Promise<void> {
    return this.#progress.until(() => this.isIdle);
  }

  /** A collection that `isPlain` is searched in the built-in way, whatever the host has set for its own items. */
  addCollection(isPlain = false): Collection {
    const rules = isPlain ? { settings: this.#settingsOf(undefined), filters: {} } : this.rules;
    const isShown = (): boolean => this.#asked.collection === collection;
    const failed = (error: unknown): void => this.#listener.failed(error);
    const changed = (wasReplaced: boolean): void => {
      if (!isShown()) this.#prepare(collection);
      else if (wasReplaced) this.#live.restart();
      else this.#live.refresh();
    };
    const willReplace = (): Task => (isShown() ? this.selection.outlive() : ready(undefined));
    const collection: Collection = {
      store: new ItemStore(
        { willReplace, changed, progressed: () => this.#progressed(), failed },
        this.#traits,
      ),
      finder: new Finder(rules, this.#host, { failed, lost: () => changed(false) }),
    };
    this.#collections.add(collection);
    return collection;
  }

  /** Lets a source fill a collection. */
  addFeed(collection: Collection): Feed {
    const isShown = (): boolean => this.#asked.collection === collection;
    return (collection.finder.feed = new Feed(collection.store, {
      outdated: () => isShown() && this.#live.restart(),
      emptied: () => isShown() && this.#showNothing(),
      willStream: () => (this.#isActiveChosen ||= isShown() && this.#isActiveCurrent),
      marked: (ids) => collection === this.home && this.#listener.marked?.(ids),
      progressed: () => this.#progressed(),
      failed: (error) => {
        this.#faultCount++;
        this.#listener.failed(error);
      },
    }));
  }

  dropCollection(collection: Collection): void {
    if (collection.finder.feed) collection.finder.feed.isAwake = false;
    this.#collections.delete(collection);
    collection.finder.dropIndex();
  }

  /** Switches to a collection and query, after any commit that is waiting. */
  turnTo(collection: Collection, query: string): void {
    checkQuery(query);
    if (query === this.#query && collection === this.#collection) return;
    if (this.#holdCount === 0) return this.jumpTo(collection, query);
    const queryNumber = this.#queryNumber;
    this.#collection = collection;
    this.#query = query;
    const ask = (): void => {
      if (queryNumber === this.#queryNumber) this.#ask(collection, query);
    };
    void this.#holdQuery(this.#enqueue(ask));
    this.#listener.changed();
  }

  /** Starts afresh at the top of a collection, and drops every intent that is waiting. */
  jumpTo(collection: Collection, query: string): void {
    this.#queryNumber++;
    this.#collection = collection;
    this.#query = query;
    this.#ask(collection, query);
    this.#listener.changed();
  }

  setLeadingItems(collection: Collection, leadingItems: LeadingItems): void {
    const old = collection.finder.leadingItems;
    if (
      leadingItems.slotsIn === old.slotsIn &&
      JSON.stringify(leadingItems) === JSON.stringify(old)
    ) {
      return;
    }
    collection.finder.leadingItems = leadingItems;
    if (collection === this.#asked.collection) this.#live.restart();
  }

  setSearch(options: SearchOptions | undefined): void {
    const settings = this.#settingsOf(options);
    if (JSON.stringify(settings) === JSON.stringify(this.rules.settings)) return;
    this.rules.settings = settings;
    this.#live.restart();
  }

  adoptRules(rules: Partial<Rules>): void {
    const isKept = ([name, rule]: [string, unknown]): boolean =>
      Reflect.get(this.rules, name) === rule;
    if (Object.entries(rules).every(isKept)) return;
    Object.assign(this.rules, rules);
    this.#live.restart();
  }

  setFilters(filters: HostFilters): void {
    this.rules.filters = { ...this.rules.filters, ...filters };
    this.#live.restart();
  }

  /** Keeps the index built from now on, so that the first query does not wait for it. */
  expectQueries(): void {
    this.#expectsQueries = true;
    for (const collection of this.#collections) {
      const isBusy =
        collection === this.#asked.collection ? this.isSearching : collection.store.isReading;
      if (!isBusy) this.#prepare(collection);
    }
  }

  /** While keys are expected, each answer is followed by prefetching those to the likeliest next queries. */
  expectKeys(isExpected: boolean): void {
    this.#expectsKeys = isExpected;
    this.#lookAhead();
  }

  /** Releases the indexes, for a list that has left the page. */
  suspend(): void {
    this.#isSuspended = true;
    this.#expectsQueries = this.#expectsKeys = this.feed.isAwake = false;
    this.feed.rest();
    for (const { finder } of this.#collections) finder.suspend();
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

  /** Leaves no row active once the results are in. */
  clearActiveRow(): void {
    void this.goToId(null, true);
  }

  /** Scrolls to an item once the results are in. If `activates`, the item becomes active, or none for null. */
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
    const [queryNumber, faultCount] = [this.#queryNumber, this.#faultCount];
    const isAnswered = (): boolean => this.#live.isAnswered(needs);
    return this.#enqueue(async () => {
      await this.#progress.until(
        () => !this.store.isReading && (isAnswered() || !this.#live.isBusy),
      );
      const isVoid = queryNumber !== this.#queryNumber || faultCount !== this.#faultCount;
      if (!isVoid && isAnswered()) await intent(this.results);
    });
  }

  /** Like `whenCurrent`, but the intent is not dropped: a new query waits for it. */
  commit(intent: Intent): Promise<void> {
    this.#collection.finder.feed?.hurry();
    return this.#holdQuery(this.whenCurrent(intent));
  }

  /** Calls `act` once no commit is waiting, which may be at once. */
  afterCommits(act: () => void): void {
    if (this.#holdCount === 0) act();
    else void this.#lastStep.then(act);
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

  #ask(collection: Collection, query: string): void {
    if (collection !== this.#asked.collection) finish(this.selection.detach());
    this.#asked = { collection, query };
    this.#live.restart();
  }

  #settingsOf(options: SearchOptions | undefined): SearchSettings {
    const settings = readSearchOptions(options);
    return this.#traits.children === 'searched' ? withLeadKey(settings) : settings;
  }

  #prepare(collection: Collection): void {
    const isKept =
      this.#expectsQueries && this.#collections.has(collection) && !collection.store.isPreview;
    if (isKept) collection.finder.prepare(collection.store.catalog);
  }

  #progressed(): void {
    this.#listener.changed();
    this.#progress.recheck();
    this.#lookAhead();
  }

  #lookAhead(): void {
    if (!this.#expectsKeys || this.isSearching || this.store.isPreview) return;
    const { finder } = this;
    // The next search reports what goes wrong.
    finder
      .lookAhead(this.#listQuery, () => this.#expectsKeys && finder === this.finder)
      .catch(() => {});
  }

  #enqueue(step: () => void | Promise<void>): Promise<void> {
    this.#stepCount++;
    this.#lastStep = this.#lastStep
      .then(step)
      .catch((error: unknown) => this.#listener.failed(error))
      .finally(() => {
        this.#stepCount--;
        this.#progressed();
      });
    return this.#lastStep;
  }

  #setActive(row: ItemRow | undefined): void {
    const before = this.active;
    this.active = row;
    if (row !== before) this.#listener.changed();
    if (row?.id !== before?.id) this.#listener.activeChanged();
  }

  #showNothing(): void {
    this.results.release();
    this.results = emptyResults(this.store.catalog);
    this.#shown = {};
    this.#setActive(undefined);
  }

  /**
   * Reads the items again if the host has changed a row in place, or the row would disagree with
   * the search. It is done once for each query, since an item's getter may never settle.
   */
  #catchEditsInPlace(results: Results): void {
    const { store } = this;
    if (this.#checked === this.#asked || store.isReading) return;
    this.#checked = this.#asked;
    const isOutdated = (each: Results): boolean =>
      each.catalog === store.catalog && each.hasOutdatedRows;
    if ([this.results, results].some(isOutdated)) store.reread();
  }

  async #show(results: Results, isWanted: () => boolean): Promise<boolean> {
    const old = this.results;
    const asked = this.#asked;
    const isSameQuery = asked === this.#shown;
    const shift = isSameQuery ? await shiftOfView(this.viewport, old, results) : undefined;
    if (shift !== undefined) await this.viewport.preload(results, shift);
    // Rows left by a failed request do not answer what was typed, so Enter must not pick one.
    const isLeftOver = Boolean(this.finder.feed?.fault) && results.query !== asked.query;
    let active: ItemRow | undefined;
    let before: ItemRow | undefined;
    // The user may move on while the active row is looked for.
    do {
      before = this.active;
      const isChosen = isSameQuery && this.#isActiveChosen;
      active = (isChosen ? !before : isLeftOver || this.rules.waitsForMove?.(asked.query))
        ? undefined
        : await nextActive(isChosen ? before : undefined, old, results);
    } while (before !== this.active && isWanted());
    this.#catchEditsInPlace(results);
    if (!isWanted()) return false;

    old.release();
    this.results = results;
    this.#shown = asked;
    if (shift === undefined) this.viewport.scrollToEdge('top');
    else this.viewport.shift(shift);
    this.#isActiveChosen &&= isSameQuery;
    this.#prepare(asked.collection);
    if (old.catalog.size === 0) this.#retryGoTo?.();
    this.#listener.changed();
    this.#setActive(active);
    return true;
  }
}

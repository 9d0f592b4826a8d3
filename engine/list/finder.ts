import { Bitset } from '../bitset.ts';
import type { Catalog } from '../items/catalog.ts';
import { idOf } from '../items/item.ts';
import type { ItemValue } from '../items/types.ts';
import { readSearchOptions, type SearchSettings } from '../search/options.ts';
import { listedOrder, type Match, type Tier } from '../search/order.ts';
import { isBlank } from '../search/text/fold.ts';
import { splitLocation } from '../search/text/location.ts';
import { wordSpans } from '../search/text/word-spans.ts';
import type { Feed } from '../sources/feed.ts';
import { finish, runSliced, type Task } from '../tasks.ts';
import { Arrangement } from './arrangement.ts';
import { type EarlyRows, sourceOf } from './early-rows.ts';
import { applyFilters, type HostFilters } from './host-filter.ts';
import type { Replica, ReplicaListener, SearchInput } from './replica.ts';
import { Results, type RowSource } from './results.ts';
import type { SearchHost, Thread } from './search-link.ts';

export interface ListQuery {
  catalog: Catalog;
  query: string;
  rowsInView: number;
  /** The results that stay on show during the search. */
  shown: Results;
}

/** How a list searches, whichever of its collections is on show. */
export interface Rules {
  settings: SearchSettings;
  filters: HostFilters;
  /** Whether a blank query lists nothing. */
  waitsForQuery?: boolean;
  /** Says whether a query's rows have no active one until the user moves. */
  waitsForMove?: (query: string) => boolean;
  /** Adds a last row, which creates an item, to a query's rows. */
  addCreateRow?: (rows: RowSource, catalog: Catalog, query: string) => Promise<RowSource>;
}

/** Items that come first while the query is blank. */
export interface LeadingItems {
  /** The items' ids. A child is named by `pathOf`, to tell it from other items with its id. */
  ids: readonly string[];
  /** The heading above the leading items, if any. */
  title?: string;
  /** Whether the leading items also rank above other matches of a query. */
  liftsMatches?: boolean;
  /** Replaces `ids` when there may be any number of leading items. They keep their given order. */
  slotsIn?: (catalog: Catalog) => Task<Bitset>;
}

/** At most this many items lead for one id, since repeated titles share an id. */
const MOST_NAMESAKES = 3;
const TITLES_ALONE = readSearchOptions({ keys: ['title'] });

const PATH_BREAK = '\u001f';

/** The index's code loads with the first search, so a menu that is never searched does not fetch it. */
let LoadedReplica: typeof Replica | undefined;

export function pathOf(items: readonly ItemValue[]): string {
  return items.map(idOf).join(PATH_BREAK);
}

function localSource(arrangement: Arrangement, title?: string): RowSource {
  return {
    leadingSection: { type: 'section', title, children: [] },
    counts: arrangement.counts,
    rows: (start, end) => finish(arrangement.rows(start, end)),
    rowOf: (slot) => runSliced(arrangement.rowOf(slot), () => true),
    slotsIn: (start, end) => runSliced(arrangement.slotsIn(start, end), () => true),
    release() {},
  };
}

export function emptyResults(catalog: Catalog): Results {
  return new Results(catalog, '', localSource(new Arrangement()));
}

/** Answers a query by the host's filters or source, by the index, or, if it is blank, with everything. */
export class Finder {
  leadingItems: LeadingItems = { ids: [] };
  /** The feed that fills the collection, if its items may come from a source. */
  feed: Feed | undefined;
  readonly #rules: Rules;
  readonly #host: SearchHost;
  readonly #listener: ReplicaListener;
  #replica: Replica | undefined;
  #dropCount = 0;
  /** The number of `find` calls so far. A new call ends the guessing that followed the last one. */
  #findCount = 0;
  #lookedAhead: { catalog: Catalog; query: string } | undefined;
  /** The cached rows for the blank query, so that clearing the query costs nothing. */
  #everything:
    | { catalog: Catalog; version: number; leadingItems: LeadingItems; arrangement: Arrangement }
    | undefined;

  constructor(rules: Rules, host: SearchHost, listener: ReplicaListener) {
    this.#rules = rules;
    this.#host = host;
    this.#listener = listener;
  }

  /** Whether the host's filters or its server say what matches. */
  get #needsNoIndex(): boolean {
    const { filter, filterList } = this.#rules.filters;
    return Boolean(filter ?? filterList ?? this.feed?.isRemote);
  }

  threadFor(catalog: Catalog): Thread {
    return this.#needsNoIndex ? 'main' : this.#indexThreadFor(catalog);
  }

  /** Finds a query's results. Returns undefined if they are no longer wanted, or the index failed. */
  async find(listQuery: ListQuery, isWanted: () => boolean): Promise<Results | undefined> {
    const { catalog } = listQuery;
    const { feed } = this;
    const { waitsForQuery, addCreateRow, settings } = this.#rules;
    this.#findCount++;
    if (this.#replica && this.#replica.catalog !== catalog) this.dropIndex();
    if (waitsForQuery && isBlank(listQuery.query)) {
      if (feed?.isRemote) feed.rest();
      else void feed?.catchUp('');
      return emptyResults(catalog);
    }
    if (feed?.hasSource) await feed.catchUp(listQuery.query);
    // After a failed request, the rows still answer the previous query.
    const query = (feed?.isRemote ? feed.answeredQuery : undefined) ?? listQuery.query;
    const found = isWanted() ? await this.#search({ ...listQuery, query }, isWanted) : undefined;
    const mayLackMatch = feed?.fault ?? (feed?.hasMore && !feed.isRemote);
    const extend = addCreateRow && ((source: RowSource) => addCreateRow(source, catalog, query));
    const rows = await sourceOf(found, listQuery.shown, mayLackMatch ? undefined : extend);
    return rows && new Results(catalog, query, rows, settings.keys);
  }

  /** Has the worker send the first rows for the likeliest next keys, once for each query. */
  async lookAhead(listQuery: ListQuery, isWanted: () => boolean): Promise<void> {
    const { catalog, query } = listQuery;
    const last = this.#lookedAhead;
    if (this.threadFor(catalog) === 'main' || (last?.catalog === catalog && last.query === query)) {
      return;
    }
    this.#lookedAhead = { catalog, query };
    const findCount = this.#findCount;
    const isStillWanted = (): boolean => findCount === this.#findCount && isWanted();
    const searchInput = await this.#searchInputFor(listQuery, isStillWanted);
    const replica = searchInput && (await this.#replicaOf(catalog, this.#rules.settings));
    if (searchInput) await replica?.lookAhead(searchInput, isStillWanted);
  }

  /** Builds the index ahead of the first query. */
  prepare(catalog: Catalog): void {
    if (this.#needsNoIndex || catalog.size === 0) return;
    // The next search reports what goes wrong.
    this.#replicaOf(catalog)
      .then((replica) => replica?.sync())
      .catch(() => {});
  }

  /** Returns the first eligible slot whose title starts with `prefix`, wrapping round from `from`; or -1. */
  async seek(
    { catalog, query }: Results,
    prefix: string,
    from: number,
    eligible: Bitset,
  ): Promise<number> {
    // An index without titles is swapped for one with them, unless the rows on show need it.
    const swaps = this.#rules.settings.keys[0].name !== 'title' && isBlank(query);
    const replica = await this.#replicaOf(catalog, swaps ? TITLES_ALONE : this.#rules.settings);
    return replica?.seek(prefix, from, eligible) ?? -1;
  }

  /** Frees the index of a list that has left the page. A small one is kept, and is collected with its list. */
  suspend(): void {
    if (!this.#replica?.isSmall) this.dropIndex();
  }

  dropIndex(): void {
    this.#dropCount++;
    this.#replica?.close();
    this.#replica = this.#lookedAhead = undefined;
  }

  #indexThreadFor(catalog: Catalog): Thread {
    return this.#host.threadFor(catalog.items.length, this.#rules.settings.thread);
  }

  async #search(
    listQuery: ListQuery,
    isWanted: () => boolean,
  ): Promise<RowSource | EarlyRows | undefined> {
    const { catalog, query, shown } = listQuery;
    if (this.#needsNoIndex || isBlank(query)) {
      const arrangement = await runSliced(this.#arrange(catalog, query), isWanted);
      const [, location] = splitLocation(query);
      return arrangement && { ...localSource(arrangement, this.leadingItems.title), location };
    }
    const searchInput = await this.#searchInputFor(listQuery, isWanted);
    if (!searchInput) return undefined;
    const replica = await this.#replicaOf(catalog, this.#rules.settings, isWanted);
    // A query repeated after an edit gets no early rows, since the view may be scrolled anywhere.
    return replica?.search(searchInput, query !== shown.query, isWanted);
  }

  async #searchInputFor(
    { catalog, query, rowsInView }: ListQuery,
    isWanted: () => boolean,
  ): Promise<SearchInput | undefined> {
    const { ids, liftsMatches } = this.leadingItems;
    const favoured =
      liftsMatches && ids.length > 0 ? await runSliced(this.#leadingSlots(catalog), isWanted) : [];
    return favoured && { query, rowsInView, favoured };
  }

  /** Resolves to nothing if, while its code was loading, the index was dropped or a newer search took over. */
  async #replicaOf(
    catalog: Catalog,
    needed?: SearchSettings,
    isWanted?: () => boolean,
  ): Promise<Replica | undefined> {
    const dropCount = this.#dropCount;
    LoadedReplica ??= await this.#loadReplica(catalog);
    if (dropCount !== this.#dropCount || isWanted?.() === false) return undefined;
    const thread = this.#indexThreadFor(catalog);
    const kept = this.#replica;
    // `seek` may be reading the index of titles, so only a search replaces it.
    const settings =
      needed ?? (kept?.settings === TITLES_ALONE ? TITLES_ALONE : this.#rules.settings);
    const isCurrent = kept?.catalog === catalog && kept.settings === settings;
    if (isCurrent && kept.isOpen && kept.link.thread === thread) return kept;
    kept?.close();
    this.#replica = new LoadedReplica(catalog, settings, this.#host.link(thread), this.#listener);
    return this.#replica;
  }

  async #loadReplica(catalog: Catalog): Promise<typeof Replica> {
    // Making a link starts to load its side of the search, so the two load together.
    this.#host.link(this.#indexThreadFor(catalog));
    return (await import('./replica.ts')).Replica;
  }

  *#leadingSlots(catalog: Catalog): Task<number[]> {
    const slots: number[] = [];
    for (const path of this.leadingItems.ids) {
      const id = path.slice(path.lastIndexOf(PATH_BREAK) + 1);
      const isMeant = (slot: number): boolean =>
        catalog.listed.has(slot) &&
        (path === id ||
          path ===
            pathOf(
              [...catalog.nesting.ancestorsOf(slot), slot].map((each) => catalog.items[each]),
            ));
      slots.push(...(yield* catalog.slotsOf(id)).filter(isMeant).slice(0, MOST_NAMESAKES));
    }
    return [...new Set(slots)];
  }

  *#leadingTier(catalog: Catalog, query: string): Task<Tier> {
    const { filter } = this.#rules.filters;
    const { slotsIn } = this.leadingItems;
    if (slotsIn) {
      const members = (yield* slotsIn(catalog)).clone().keepOnly(catalog.listed);
      return yield* applyFilters(catalog, members, query, { filter });
    }
    const slots = (yield* this.#leadingSlots(catalog)).filter(
      (slot) => filter?.(catalog.items[slot], query) ?? true,
    );
    const members = new Bitset();
    for (const slot of slots) members.add(slot);
    return listedOrder(members, Int32Array.from(slots));
  }

  *#arrange(catalog: Catalog, query: string): Task<Arrangement> {
    const { version, pinned } = catalog;
    const { leadingItems } = this;
    const { filters, settings } = this.#rules;
    const kept = this.#needsNoIndex ? undefined : this.#everything;
    if (
      kept?.catalog === catalog &&
      kept.version === version &&
      kept.leadingItems === leadingItems
    ) {
      return kept.arrangement;
    }
    const isTop = isBlank(query);
    const isGiven = isTop || Boolean(this.feed?.isRemote);
    // Children are listed only as search matches or as leading items.
    const listed = isGiven
      ? catalog.listed.clone().deleteAll(catalog.nesting.slots)
      : catalog.listed;
    // A host that orders the list itself gets no leading items.
    const leadingTier =
      isTop && !filters.filterList ? yield* this.#leadingTier(catalog, query) : undefined;
    const others = leadingTier ? listed.clone().deleteAll(leadingTier.members) : listed;
    const explain = (slot: number): Match => ({
      score: 1,
      spans: wordSpans(catalog.items[slot], settings.keys, query),
    });
    const tier = yield* applyFilters(
      catalog,
      others,
      query,
      filters,
      isGiven && !isTop ? explain : undefined,
    );
    const structure = {
      listed,
      pinned,
      groupStarts: isGiven ? catalog.groupStarts : catalog.sectionStarts,
    };
    const arrangement = yield* Arrangement.create(
      [tier],
      structure,
      settings.sortSections,
      leadingTier,
    );
    this.#everything = this.#needsNoIndex
      ? undefined
      : { catalog, version, leadingItems, arrangement };
    return arrangement;
  }
}

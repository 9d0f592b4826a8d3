import { Bitset } from '../bitset.ts';
import type { Catalog } from '../items/catalog.ts';
import { idOf } from '../items/item.ts';
import type { ItemValue } from '../items/types.ts';
import { isBlank } from '../search/fold.ts';
import { readSearchOptions, type SearchSettings } from '../search/options.ts';
import { listedOrder } from '../search/order.ts';
import { finish, runSliced, type Task } from '../tasks.ts';
import { Arrangement } from './arrangement.ts';
import { applyFilters, type HostFilters } from './host-filter.ts';
import { Replica, type ReplicaListener } from './replica.ts';
import { Results, type RowSource } from './results.ts';
import type { SearchHost, Thread } from './search-link.ts';

export interface Question {
  catalog: Catalog;
  query: string;
  /** Ranking costs more the deeper it goes, so the first answer goes no deeper than this needs. */
  rowsInView: number;
}

/** How a list searches, whichever of its collections is on show. */
export interface Rules {
  settings: SearchSettings;
  filters: HostFilters;
}

/** Items that come first while the query is blank. */
export interface Leaders {
  /** A child is named by `pathOf`, to tell it from others with its id. */
  ids: readonly string[];
  /** Their heading, if they have one. */
  title?: string;
  /** Whether they also pass other matches of a query. */
  liftsMatches?: boolean;
}

/** Items share an id where titles repeat, and should not all come first because one did. */
const MOST_NAMESAKES = 3;
const TITLES_ALONE = readSearchOptions({ keys: ['title'] });

const PATH_BREAK = '\u001f';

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

/** Answers a query by the host's filters, by the index, or, if it is blank, with everything. */
export class Finder {
  leaders: Leaders = { ids: [] };
  readonly #rules: Rules;
  readonly #host: SearchHost;
  readonly #listener: ReplicaListener;
  #replica: Replica | undefined;
  /** Kept, so that clearing the query costs nothing. */
  #everything:
    | { catalog: Catalog; version: number; leaders: Leaders; arrangement: Arrangement }
    | undefined;

  constructor(rules: Rules, host: SearchHost, listener: ReplicaListener) {
    this.#rules = rules;
    this.#host = host;
    this.#listener = listener;
  }

  get #usesHostFilters(): boolean {
    return Boolean(this.#rules.filters.filter ?? this.#rules.filters.filterList);
  }

  threadFor(catalog: Catalog): Thread {
    return this.#usesHostFilters ? 'main' : this.#host.threadFor(catalog.items.length);
  }

  /** Undefined if the answer stopped being wanted, or the index failed. */
  async find(
    { catalog, query, rowsInView }: Question,
    isWanted: () => boolean,
  ): Promise<Results | undefined> {
    if (this.#replica?.catalog !== catalog) this.dropIndex();
    if (this.#usesHostFilters || isBlank(query)) {
      const arrangement = await runSliced(this.#arrange(catalog, query), isWanted);
      return (
        arrangement && new Results(catalog, query, localSource(arrangement, this.leaders.title))
      );
    }
    const { ids, liftsMatches } = this.leaders;
    const favoured =
      liftsMatches && ids.length > 0 ? await runSliced(this.#leadingSlots(catalog), isWanted) : [];
    if (!favoured) return undefined;
    const replica = this.#replicaOf(catalog);
    const source = await replica.search(query, rowsInView, favoured, isWanted);
    return source && new Results(catalog, query, source, replica.settings.keys);
  }

  /** Builds the index ahead of the first query. */
  prepare(catalog: Catalog): void {
    if (!this.#usesHostFilters && catalog.size > 0) void this.#replicaOf(catalog).sync();
  }

  /** The first of `eligible` from slot `from` on, going round, whose title starts so; or -1. */
  seek(
    { catalog, query }: Results,
    prefix: string,
    from: number,
    eligible: Bitset,
  ): Promise<number> {
    // An index without titles can be swapped for one with them, unless the rows on show need it.
    const swaps = this.#rules.settings.keys[0].name !== 'title' && isBlank(query);
    return this.#replicaOf(catalog, swaps ? TITLES_ALONE : this.#rules.settings).seek(
      prefix,
      from,
      eligible,
    );
  }

  dropIndex(): void {
    this.#replica?.close();
    this.#replica = undefined;
  }

  #replicaOf(catalog: Catalog, settings = this.#rules.settings): Replica {
    const thread = this.#host.threadFor(catalog.items.length);
    const kept = this.#replica;
    const isCurrent = kept?.catalog === catalog && kept.settings === settings;
    if (isCurrent && kept.isOpen && kept.link.thread === thread) return kept;
    this.dropIndex();
    this.#replica = new Replica(catalog, settings, this.#host.link(thread), this.#listener);
    return this.#replica;
  }

  *#leadingSlots(catalog: Catalog): Task<number[]> {
    const slots: number[] = [];
    for (const path of this.leaders.ids) {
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

  *#arrange(catalog: Catalog, query: string): Task<Arrangement> {
    const { version, pinned } = catalog;
    const { leaders } = this;
    const { filters, settings } = this.#rules;
    const kept = this.#usesHostFilters ? undefined : this.#everything;
    if (kept?.catalog === catalog && kept.version === version && kept.leaders === leaders) {
      return kept.arrangement;
    }
    const isTop = isBlank(query);
    const leading = isTop ? yield* this.#leadingSlots(catalog) : [];
    // Children are listed only when they are searched for, or lead.
    const listed = isTop ? catalog.listed.clone().deleteAll(catalog.nesting.slots) : catalog.listed;
    const first = new Bitset();
    for (const slot of leading) {
      if (filters.filter?.(catalog.items[slot], query) ?? true) first.add(slot);
    }
    // A host that orders the list itself has the last word.
    const leadingTier = filters.filterList
      ? undefined
      : listedOrder(first, Int32Array.from(leading.filter((slot) => first.has(slot))));
    const tier = yield* applyFilters(
      catalog,
      leadingTier ? listed.clone().deleteAll(first) : listed,
      query,
      filters,
    );
    const structure = {
      listed,
      pinned,
      groupStarts: isTop ? catalog.groupStarts : catalog.sectionStarts,
    };
    const arrangement = yield* Arrangement.create(
      [tier],
      structure,
      settings.sortSections,
      leadingTier,
    );
    this.#everything = this.#usesHostFilters
      ? undefined
      : { catalog, version, leaders, arrangement };
    return arrangement;
  }
}

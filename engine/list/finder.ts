import type { Bitset } from '../bitset.ts';
import type { Catalog } from '../items/catalog.ts';
import { isBlank } from '../search/fold.ts';
import { readSearchOptions, type SearchSettings } from '../search/options.ts';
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

const TITLES_ALONE = readSearchOptions({ keys: ['title'] });

function localSource(arrangement: Arrangement): RowSource {
  return {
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
  settings: SearchSettings = readSearchOptions();
  filters: HostFilters = {};
  readonly #host: SearchHost;
  readonly #listener: ReplicaListener;
  #replica: Replica | undefined;
  /** Kept, so that clearing the query costs nothing. */
  #everything: { catalog: Catalog; version: number; arrangement: Arrangement } | undefined;

  constructor(host: SearchHost, listener: ReplicaListener) {
    this.#host = host;
    this.#listener = listener;
  }

  get #usesHostFilters(): boolean {
    return Boolean(this.filters.filter ?? this.filters.filterList);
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
      return arrangement && new Results(catalog, query, localSource(arrangement));
    }
    const replica = this.#replicaOf(catalog);
    const source = await replica.search(query, rowsInView, isWanted);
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
    const swaps = this.settings.keys[0].name !== 'title' && isBlank(query);
    return this.#replicaOf(catalog, swaps ? TITLES_ALONE : this.settings).seek(
      prefix,
      from,
      eligible,
    );
  }

  dropIndex(): void {
    this.#replica?.close();
    this.#replica = undefined;
  }

  #replicaOf(catalog: Catalog, settings = this.settings): Replica {
    const thread = this.#host.threadFor(catalog.items.length);
    const kept = this.#replica;
    const isCurrent = kept?.catalog === catalog && kept.settings === settings;
    if (isCurrent && kept.isOpen && kept.link.thread === thread) return kept;
    this.dropIndex();
    this.#replica = new Replica(catalog, settings, this.#host.link(thread), this.#listener);
    return this.#replica;
  }

  *#arrange(catalog: Catalog, query: string): Task<Arrangement> {
    const { version, listed, pinned } = catalog;
    const kept = this.#usesHostFilters ? undefined : this.#everything;
    if (kept?.catalog === catalog && kept.version === version) return kept.arrangement;
    const tier = yield* applyFilters(catalog, query, this.filters);
    const groupStarts = isBlank(query) ? catalog.groupStarts : catalog.sectionStarts;
    const structure = { listed, pinned, groupStarts };
    const arrangement = yield* Arrangement.create([tier], structure, this.settings.sortSections);
    this.#everything = this.#usesHostFilters ? undefined : { catalog, version, arrangement };
    return arrangement;
  }
}

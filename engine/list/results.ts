import { Bitset } from '../bitset.ts';
import { keepRecent } from '../collections.ts';
import type { Catalog } from '../items/catalog.ts';
import type { Item, Section } from '../items/types.ts';
import type { WeightedKey } from '../search/options.ts';
import type { FileLocation } from '../search/text/location.ts';
import type { Counts, RowData } from './arrangement.ts';
import { createRow, type Row } from './rows.ts';

export const PAGE_ROWS = 32;
const KEPT_PAGES = 64;
const PAGES_IN_VIEW = 3;

/** Reads an `Arrangement`, here or in the worker. Methods give undefined once it has been dropped. */
export interface RowSource {
  readonly counts: Counts;
  /** The whole answer that is yet to come, if this source has only its first rows. */
  readonly whole?: Promise<RowSource | undefined>;
  /** Whether the counts are only a guess at those of the whole answer. */
  readonly isEstimate?: boolean;
  /** The file location that the query ended in, if any. */
  readonly location?: FileLocation;
  /** Whether the rows come from an index that is still being built. */
  readonly isPartial?: boolean;
  /** The section that the leading rows are listed under. */
  readonly leadingSection?: Section;
  /** The item that the create row shows, if there is such a row. */
  readonly createRowItem?: Item;
  rows(start: number, end: number): RowData[] | Promise<RowData[] | undefined>;
  rowOf(slot: number): Promise<number | undefined>;
  slotsIn(start: number, end: number): Promise<Bitset | undefined>;
  release(): void;
}

/** The rows for one query, fetched a page at a time. */
export class Results {
  readonly catalog: Catalog;
  readonly query: string;
  #source: RowSource;
  readonly #keys: readonly WeightedKey[];
  /** The loaded pages, least recently used first. */
  readonly #pages = new Map<number, Row[]>();
  readonly #requests = new Map<number, Promise<void>>();

  constructor(
    catalog: Catalog,
    query: string,
    source: RowSource,
    keys: readonly WeightedKey[] = [],
  ) {
    this.catalog = catalog;
    this.query = query;
    this.#source = source;
    this.#keys = keys;
  }

  get counts(): Counts {
    return this.#source.counts;
  }

  get isEstimate(): boolean {
    return this.#source.isEstimate ?? false;
  }

  /** Whether only the first rows have arrived. */
  get isEarly(): boolean {
    return this.#source.whole !== undefined;
  }

  get isPartial(): boolean {
    return this.#source.isPartial ?? false;
  }

  get createRowItem(): Item | undefined {
    return this.#source.createRowItem;
  }

  /** Whether the host has changed, in place, an item of the pages that were last used. */
  get hasOutdatedRows(): boolean {
    const rows = [...this.#pages.values()].slice(-PAGES_IN_VIEW).flat();
    return rows.some((row) => row.kind === 'item' && this.catalog.isOutdated(row.slot));
  }

  /** Waits for the whole answer, keeping the rows loaded so far. Returns whether it came. */
  async complete(): Promise<boolean> {
    this.#source = (await this.#source.whole) ?? this.#source;
    return !this.isEarly;
  }

  /** Returns the rows in [start, end) if they are loaded. Otherwise requests them and returns undefined. */
  peek(start: number, end: number): Row[] | undefined {
    const pages = this.#pagesOf(start, end).map((page) => this.#page(page));
    if (!pages.every((page) => page !== undefined)) return undefined;
    return pages.flat().filter(({ index }) => index >= start && index < end);
  }

  /** Requests rows that may soon be needed. */
  fetch(start: number, end: number): void {
    for (const page of this.#pagesOf(start, end)) this.#page(page);
  }

  /** Loads the rows in [start, end). Resolves to undefined if the results are released first. */
  async load(start: number, end: number): Promise<Row[] | undefined> {
    const rows = this.peek(start, end);
    if (rows) return rows;
    const requests = this.#pagesOf(start, end).flatMap((page) => this.#requests.get(page) ?? []);
    await Promise.all(requests);
    return this.#pagesOf(start, end).every((page) => this.#pages.has(page))
      ? this.peek(start, end)
      : undefined;
  }

  /** Returns the slot's row, or -1 if the item is not listed. */
  async rowOf(slot: number): Promise<number> {
    for (const page of this.#pages.values()) {
      const row = page.find((candidate) => candidate.kind === 'item' && candidate.slot === slot);
      if (row) return row.index;
    }
    return (await this.#source.rowOf(slot)) ?? -1;
  }

  /** The slots in rows [start, end) that can be chosen. */
  async choosableIn(start: number, end: number): Promise<Bitset> {
    const slots = (await this.#source.slotsIn(start, end)) ?? new Bitset();
    return slots.keepOnly(this.catalog.listed).deleteAll(this.catalog.inert);
  }

  release(): void {
    this.#source.release();
  }

  #pagesOf(start: number, end: number): number[] {
    const first = Math.floor(Math.max(0, start) / PAGE_ROWS);
    const last = Math.ceil(Math.min(end, this.counts.rowCount) / PAGE_ROWS);
    return Array.from({ length: last - first }, (_, at) => first + at);
  }

  #page(page: number): Row[] | undefined {
    const kept = this.#pages.get(page);
    if (kept) return this.#keep(page, kept);
    if (this.#requests.has(page)) return undefined;
    const reply = this.#source.rows(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
    if (Array.isArray(reply)) return this.#receive(page, reply);
    const request = reply.then((data) => {
      // A request that gave no rows stays in the map, so that it is not repeated.
      if (!data) return;
      this.#requests.delete(page);
      this.#receive(page, data);
    });
    this.#requests.set(page, request);
    return undefined;
  }

  #receive(page: number, data: readonly RowData[]): Row[] {
    const rows = data.map((row, at) => {
      const index = page * PAGE_ROWS + at;
      const leadingSection =
        index < this.counts.leadingRows ? this.#source.leadingSection : undefined;
      return createRow(row, index, this.catalog, this.#keys, leadingSection, this.#source.location);
    });
    return this.#keep(page, rows);
  }

  #keep(page: number, rows: Row[]): Row[] {
    keepRecent(this.#pages, page, rows, KEPT_PAGES);
    return rows;
  }
}

import { Bitset } from '../bitset.ts';
import type { Catalog } from '../items/catalog.ts';
import type { SearchSettings } from '../search/options.ts';
import { readBatch } from '../search/text/key-text.ts';
import { pause } from '../tasks.ts';
import { PAGE_ROWS, type RowSource } from './results.ts';
import { LinkLost, type SearchLink } from './search-link.ts';

/** About a millisecond of reading and copying, and a few of indexing. */
const BATCH_ITEMS = 2048;
/** Enough to keep the worker busy while a reply is on its way. */
const BATCHES_IN_FLIGHT = 4;

/** Indexing more than this takes long enough to be worth answering from a part. */
const LONG_WAIT_ITEMS = 50_000;
const PARTIAL_INTERVAL_MS = 300;

let lastNumber = 0;

export interface ReplicaListener {
  failed(error: unknown): void;
  lost(): void;
}

/** A catalog's searchable text in a `SearchService`, brought up to date before each use. */
export class Replica {
  readonly catalog: Catalog;
  readonly settings: SearchSettings;
  readonly link: SearchLink;
  readonly #listener: ReplicaListener;
  readonly #number = ++lastNumber;
  #slotsSent = 0;
  #versionSent = -1;
  #lastSync: Promise<unknown>;
  #lastQuery = '';
  #isOpen = true;
  #hasReportedField = false;

  constructor(
    catalog: Catalog,
    settings: SearchSettings,
    link: SearchLink,
    listener: ReplicaListener,
  ) {
    this.catalog = catalog;
    this.settings = settings;
    this.link = link;
    this.#listener = listener;
    const webAssembly = settings.webAssembly ?? !link.isRestricted;
    this.#lastSync = this.#guard(link.call('open', this.#number, { ...settings, webAssembly }));
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  close(): void {
    void this.#guard(this.link.call('close', this.#number));
    this.#isOpen = false;
  }

  async sync(): Promise<void> {
    this.#lastSync = this.#lastSync.then(() => this.#guard(this.#sendChanges()));
    await this.#lastSync;
  }

  /**
   * While a large index is being built, the answer covers what is in it so far, and a query that
   * is asked again waits a little for more. Undefined if a newer search came first.
   */
  async search(
    query: string,
    rowsInView: number,
    favoured: readonly number[],
    isWanted: () => boolean,
  ): Promise<RowSource | undefined> {
    let isPartial = true;
    const synced = this.sync().then(() => (isPartial = false));
    const isFarBehind = this.catalog.items.length - this.#slotsSent > LONG_WAIT_ITEMS;
    const patience = query === this.#lastQuery ? PARTIAL_INTERVAL_MS : 0;
    this.#lastQuery = query;
    await (isFarBehind
      ? Promise.race([synced, new Promise((resolve) => setTimeout(resolve, patience))])
      : synced);
    if (!isWanted()) return undefined;
    const wasPartial = isPartial;
    const { link } = this;
    const ids = [this.#number, ++lastNumber] as const;
    const rowCount = (Math.floor(rowsInView / PAGE_ROWS) + 1) * PAGE_ROWS;
    const answer = await this.#guard(link.call('search', ...ids, { query, rowCount, favoured }));
    if (!answer) return undefined;
    return {
      counts: answer.counts,
      isPartial: wasPartial,
      rows: (start, end) =>
        Math.min(end, answer.counts.rowCount) <= answer.firstRows.length
          ? answer.firstRows.slice(start, end)
          : this.#guard(link.call('rows', ...ids, start, end)),
      rowOf: (slot) => this.#guard(link.call('rowOf', ...ids, slot)),
      slotsIn: async (start, end) =>
        new Bitset(await this.#guard(link.call('slotsIn', ...ids, start, end))),
      release: () => void this.#guard(link.call('release', ...ids)),
    };
  }

  async seek(prefix: string, from: number, eligible: Bitset): Promise<number> {
    await this.sync();
    return (
      (await this.#guard(this.link.call('seek', this.#number, prefix, from, eligible.words))) ?? -1
    );
  }

  async #sendChanges(): Promise<void> {
    const { catalog } = this;
    if (this.#versionSent === catalog.version) return;
    const { version } = catalog;
    const slotCount = catalog.items.length;
    const structure = {
      listed: catalog.listed.words.slice(),
      pinned: catalog.pinned.words.slice(),
      groupStarts: Int32Array.from(catalog.sectionStarts),
    };
    const rewritten = [...catalog.rewritten].filter((slot) => slot < this.#slotsSent);
    catalog.rewritten.clear();

    const inFlight = [this.#guard(this.link.call('restructure', this.#number, structure))];
    for (const [from, to] of stretches(rewritten, this.#slotsSent, slotCount)) {
      if (!this.#isOpen) return;
      const batch = readBatch(
        catalog.searchableIn(from, to),
        from,
        this.settings.keys,
        this.#reportField,
        (slot) => catalog.leadAt(slot),
      );
      inFlight.push(this.#guard(this.link.call('write', this.#number, batch)));
      if (inFlight.length >= BATCHES_IN_FLIGHT) await inFlight.shift();
      if (to - from === BATCH_ITEMS || inFlight.length > 2) await pause();
    }
    await Promise.all(inFlight);
    this.#slotsSent = slotCount;
    this.#versionSent = version;
  }

  readonly #reportField = (error: TypeError): void => {
    if (!this.#hasReportedField) this.#listener.failed(error);
    this.#hasReportedField = true;
  };

  async #guard<T>(call: Promise<T>): Promise<T | undefined> {
    try {
      return await call;
    } catch (error) {
      if (!this.#isOpen) return undefined;
      if (error instanceof LinkLost) {
        this.#isOpen = false;
        if (error.isReported) this.#listener.failed(error);
        this.#listener.lost();
      } else {
        this.#listener.failed(error);
      }
      return undefined;
    }
  }
}

/** Ranges of slots that cover the rewritten ones and those from `sent` on. */
function* stretches(
  rewritten: readonly number[],
  sent: number,
  count: number,
): Generator<[number, number]> {
  const slots = Int32Array.from(rewritten).toSorted();
  for (let at = 0; at < slots.length;) {
    const from = slots[at];
    while (at < slots.length && slots[at] < from + BATCH_ITEMS) at++;
    yield [from, slots[at - 1] + 1];
  }
  for (let from = sent; from < count; from += BATCH_ITEMS) {
    yield [from, Math.min(count, from + BATCH_ITEMS)];
  }
}

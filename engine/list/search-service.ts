import { Bitset } from '../bitset.ts';
import type { SearchSettings } from '../search/options.ts';
import { SearchEngine } from '../search/search-engine.ts';
import type { TextBatch } from '../search/text/key-text.ts';
import { runSliced, type Task } from '../tasks.ts';
import {
  Arrangement,
  type Counts,
  type RowData,
  SHORT_LIST_ROWS,
  type Structure,
} from './arrangement.ts';

/** On the main thread, a search that pauses after a keystroke has missed that keystroke's frame. */
const FIRST_SLICE_MS = 12;

/** A `Structure` as it crosses between threads. */
export interface StructureData {
  listed: Int32Array;
  pinned: Int32Array;
  groupStarts: Int32Array;
}

export interface SearchRequest {
  query: string;
  /** How many rows to send with the answer. */
  rowCount: number;
  /** Slots to lift among the matches, in order. */
  favoured: readonly number[];
}

export interface Answer {
  counts: Counts;
  /** Enough to paint without asking again. */
  firstRows: RowData[];
}

interface Session {
  engine: SearchEngine;
  structure: Structure;
  /** The search that is wanted now. Any other that still runs gives up at its next pause. */
  latestTicket: number;
  answers: Map<number, { arrangement: Arrangement; lastRead: Promise<unknown> }>;
}

/**
 * Keeps the indexes of any number of lists and answers their queries in slices. Callers number
 * their lists and searches. A call resolves to undefined if its subject has been dropped.
 */
export class SearchService {
  readonly #sessions = new Map<number, Session>();

  open(list: number, settings: SearchSettings): void {
    this.#sessions.set(list, {
      engine: new SearchEngine(settings),
      structure: { listed: new Bitset(), pinned: new Bitset(), groupStarts: [] },
      latestTicket: -1,
      answers: new Map(),
    });
  }

  close(list: number): void {
    this.#sessions.delete(list);
  }

  write(list: number, batch: TextBatch): void {
    const session = this.#sessions.get(list);
    session?.engine.write(batch, session.structure.listed.capacity);
  }

  restructure(list: number, { listed, pinned, groupStarts }: StructureData): void {
    const session = this.#sessions.get(list);
    if (!session) return;
    session.structure = { listed: new Bitset(listed), pinned: new Bitset(pinned), groupStarts };
  }

  async search(list: number, ticket: number, request: SearchRequest): Promise<Answer | undefined> {
    const session = this.#sessions.get(list);
    if (!session) return undefined;
    session.latestTicket = ticket;
    return runSliced(
      answer(session, ticket, request),
      () => session.latestTicket === ticket && this.#sessions.has(list),
      FIRST_SLICE_MS,
    );
  }

  /** Stops a search, or drops its answer. */
  release(list: number, ticket: number): void {
    const session = this.#sessions.get(list);
    session?.answers.delete(ticket);
    if (session?.latestTicket === ticket) session.latestTicket = -1;
  }

  rows(list: number, ticket: number, start: number, end: number): Promise<RowData[] | undefined> {
    return this.#read(list, ticket, (arrangement) => arrangement.rows(start, end));
  }

  rowOf(list: number, ticket: number, slot: number): Promise<number | undefined> {
    return this.#read(list, ticket, (arrangement) => arrangement.rowOf(slot));
  }

  async slotsIn(
    list: number,
    ticket: number,
    start: number,
    end: number,
  ): Promise<Int32Array | undefined> {
    return (await this.#read(list, ticket, (arrangement) => arrangement.slotsIn(start, end)))
      ?.words;
  }

  /** The first of `eligible` from slot `from` on whose title starts with `prefix`, or -1. */
  async seek(
    list: number,
    prefix: string,
    from: number,
    eligible: Int32Array,
  ): Promise<number | undefined> {
    const task = this.#sessions.get(list)?.engine.seek(prefix, from, new Bitset(eligible));
    return task && runSliced(task, () => this.#sessions.has(list));
  }

  /** Reads of one answer take turns, since each may deepen the order that the next one needs. */
  async #read<T>(
    list: number,
    ticket: number,
    read: (arrangement: Arrangement) => Task<T>,
  ): Promise<T | undefined> {
    const find = (): ReturnType<Session['answers']['get']> =>
      this.#sessions.get(list)?.answers.get(ticket);
    const kept = find();
    if (!kept) return undefined;
    const reading = kept.lastRead.then(() =>
      runSliced(read(kept.arrangement), () => find() === kept),
    );
    kept.lastRead = reading;
    return reading;
  }
}

function* answer(
  session: Session,
  ticket: number,
  { query, rowCount, favoured }: SearchRequest,
): Task<Answer> {
  const { engine, structure } = session;
  const tiers = yield* engine.search(query, structure.listed, favoured);
  const arrangement = yield* Arrangement.create(tiers, structure, engine.settings.sortSections);
  const isShort = arrangement.counts.rowCount <= SHORT_LIST_ROWS;
  const firstRows = yield* arrangement.rows(0, isShort ? SHORT_LIST_ROWS : rowCount);
  session.answers.set(ticket, { arrangement, lastRead: Promise.resolve() });
  return { counts: arrangement.counts, firstRows };
}

import { Bitset } from '../bitset.ts';
import type { SearchSettings } from '../search/options.ts';
import { SearchEngine } from '../search/search-engine.ts';
import type { Search } from '../search/search.ts';
import type { TextBatch } from '../search/text/text-batch.ts';
import { runSliced, type Task } from '../tasks.ts';
import { type Answer, answerFirstRows, answerInFull, type Layout } from './answers.ts';
import type { Arrangement, Counts, RowData, Structure } from './arrangement.ts';

/** On the main thread, a search that pauses after a keystroke has missed that keystroke's frame. */
const FIRST_SLICE_MS = 12;
/** A real key waits this long, at most, for a guess to give way. */
const GUESS_SLICE_MS = 1;

/** A `Structure` as it crosses between threads. */
export interface StructureData {
  listed: Int32Array;
  pinned: Int32Array;
  groupStarts: Int32Array;
  /** How many slots there will be once all batches are in. */
  slotCount?: number;
}

export interface SearchRequest {
  query: string;
  /** How many rows to send with the answer. */
  rowCount: number;
  /** The slots to lift among the matches, in order. */
  favoured: readonly number[];
}

/** Whether a query has been typed, or only might be. */
export type Cause = 'key' | 'guess';

interface Session {
  engine: SearchEngine;
  structure: Structure;
  expectedSize?: number;
  /** The search for the last key. The full answer and later guesses reuse what it has ranked. */
  typed?: { ticket: number; query: string; search: Search };
  /** The ticket of the search that is wanted now. Any other search gives up at its next pause. */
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
    if (!session) return;
    session.typed = undefined;
    session.engine.write(batch, session.expectedSize);
  }

  restructure(list: number, { listed, pinned, groupStarts, slotCount }: StructureData): void {
    const session = this.#sessions.get(list);
    if (!session) return;
    session.structure = { listed: new Bitset(listed), pinned: new Bitset(pinned), groupStarts };
    session.expectedSize = slotCount;
    session.typed = undefined;
  }

  search(
    list: number,
    ticket: number,
    request: SearchRequest,
  ): Promise<(Answer & { counts: Counts }) | undefined> {
    return this.#run(list, ticket, 'key', function* (session) {
      const { typed } = session;
      const search = typed?.ticket === ticket ? typed.search : yield* begin(session, request);
      session.typed = { ticket, query: request.query, search };
      const [answer, arrangement] = yield* answerInFull(search, layoutOf(session, request));
      session.answers.set(ticket, { arrangement, lastRead: Promise.resolve() });
      return answer;
    });
  }

  /** Returns the first rows of `search` ahead of the count, or undefined if that would be no faster. */
  firstRows(
    list: number,
    ticket: number,
    request: SearchRequest,
    cause: Cause,
  ): Promise<Answer | undefined> {
    return this.#run(list, ticket, cause, function* (session) {
      const search = yield* begin(session, request);
      if (cause === 'key') session.typed = { ticket, query: request.query, search };
      return yield* answerFirstRows(search, layoutOf(session, request));
    });
  }

  /** Guesses the query after one more key, likeliest first. */
  nextQueries(list: number, ticket: number, request: SearchRequest): Promise<string[] | undefined> {
    return this.#run(list, ticket, 'guess', function* (session) {
      const { typed } = session;
      const search = typed?.query === request.query ? typed.search : yield* begin(session, request);
      return yield* search.nextQueries(request.query);
    });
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

  /** Runs work in slices. It supersedes the list's previous work, which gives up at its next pause. */
  async #run<T>(
    list: number,
    ticket: number,
    cause: Cause,
    work: (session: Session) => Task<T>,
  ): Promise<T | undefined> {
    const session = this.#sessions.get(list);
    if (!session) return undefined;
    session.latestTicket = ticket;
    const isWanted = (): boolean => session.latestTicket === ticket && this.#sessions.has(list);
    return cause === 'key'
      ? runSliced(work(session), isWanted, FIRST_SLICE_MS)
      : runSliced(work(session), isWanted, GUESS_SLICE_MS, GUESS_SLICE_MS);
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

function begin({ engine, structure }: Session, { query, favoured }: SearchRequest): Task<Search> {
  return engine.search(query.trim(), structure.listed, favoured);
}

function layoutOf({ engine, structure }: Session, { rowCount }: SearchRequest): Layout {
  return { structure, sortsSections: engine.settings.sortSections, rowCount };
}

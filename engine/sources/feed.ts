import { messageOf } from '../expect.ts';
import type { ItemStore } from '../items/item-store.ts';
import type { Entry, ItemValue } from '../items/types.ts';
import { validateEntries } from '../items/validate-entries.ts';
import { isBlank } from '../search/text/fold.ts';
import { finish, pause, runSliced, type Task } from '../tasks.ts';
import { hasItems, newEntries } from './new-entries.ts';
import {
  type AnySource,
  askSource,
  type Cursor,
  MARKED,
  type ReadPage,
  readPage,
  type SourceRequest,
} from './source.ts';

/** A source that keeps promising more and adds nothing is given up on after this many pages. */
const MOST_EMPTY_PAGES = 20;

export interface FeedSettings {
  source: AnySource;
  /** The source's name in error messages. */
  name: string;
  /** Whether the source is asked for each query, or once for everything. */
  isRemote: boolean;
  /** `delay` is how long typing has to pause, and `timeout` how long an answer may take, in milliseconds. */
  delay: number;
  timeout: number;
  /** Calls back after a time, by a clock that runs on while the list is on screen. */
  setTimer?: (callback: () => void, ms: number) => void;
}

export interface FeedListener {
  /** The results have to be found again. */
  outdated(): void;
  /** The results on show must be cleared now, without waiting for new ones. */
  emptied(): void;
  /** More of a streamed answer is about to be added. */
  willStream(): void;
  marked(ids: readonly string[]): void;
  progressed(): void;
  failed(error: Error): void;
}

/** The answer that the store holds, with its paging state. */
interface Answer {
  query: string;
  next: Cursor | undefined;
  cursors: Set<Cursor>;
  emptyPages: number;
  /** Whether a stream has begun the answer and has not ended it. */
  isUnfinished: boolean;
}

interface Request {
  controller: AbortController;
  /** This exists until the first rows of a new answer are in the store. */
  firstPage?: Promise<void>;
}

/** Keeps a store filled from a source. One request is under way at a time, and a newer one aborts it. */
export class Feed {
  /** Why the last request failed. */
  fault: Error | undefined;
  /** Returns items to add to a query's answer if the answer lacks them. */
  extras: ((query: string) => readonly ItemValue[]) | undefined;
  readonly #store: ItemStore;
  readonly #listener: FeedListener;
  #settings: FeedSettings | undefined;
  #isAwake = false;
  /** The query that was last asked, whether or not it was answered. */
  #asked: string | undefined;
  #answer: Answer | undefined;
  #request: Request | undefined;
  #failedCursor: Cursor | undefined;
  #endWait: (() => void) | undefined;

  constructor(store: ItemStore, listener: FeedListener) {
    this.#store = store;
    this.#listener = listener;
  }

  get hasSource(): boolean {
    return this.#settings !== undefined;
  }

  get isRemote(): boolean {
    return this.#settings?.isRemote ?? false;
  }

  get answeredQuery(): string | undefined {
    return this.#answer?.query;
  }

  get isLoading(): boolean {
    return this.#request !== undefined;
  }

  get isPaging(): boolean {
    return this.isLoading && !this.#request?.firstPage;
  }

  get hasMore(): boolean {
    return this.#answer?.next !== undefined;
  }

  /** A feed that is asleep sends no new query. */
  set isAwake(isAwake: boolean) {
    if (isAwake === this.#isAwake) return;
    this.#isAwake = isAwake;
    if (isAwake && this.hasSource) this.#listener.outdated();
    else if (this.isRemote || this.fault) this.rest();
  }

  configure(settings: FeedSettings | undefined): void {
    const old = this.#settings;
    this.#settings = settings;
    if (settings?.source !== old?.source || settings?.isRemote !== old?.isRemote) this.forget();
  }

  /** Drops the answer. Call it when the store no longer holds what the source would give. */
  forget(): void {
    this.#answer = undefined;
    this.rest();
    this.#listener.outdated();
  }

  /** Aborts the request and forgets the query, so that the next one starts afresh. */
  rest(): void {
    this.#abort();
    this.#asked = undefined;
  }

  /** Resolves once the query's first page is in the store, has failed, or is no longer wanted. */
  async catchUp(typed: string): Promise<void> {
    const settings = this.#settings;
    if (!settings || !this.#isAwake) return;
    const query = settings.isRemote && !isBlank(typed) ? typed : '';
    if (query !== this.#asked) this.#ask(query, settings);
    await this.#request?.firstPage;
    if (this.isRemote && this.#answer?.query === query) this.#addExtras(query);
  }

  /** Ends the typing delay early, since the user has finished typing. */
  hurry(): void {
    this.#endWait?.();
  }

  loadMore(): void {
    const { next } = this.#answer ?? {};
    const isCurrent = this.#answer?.query === this.#asked && !this.isLoading && !this.fault;
    if (isCurrent && next !== undefined) this.#start(next, 0);
  }

  /** Repeats the request that failed. */
  retry(): void {
    if (this.fault) this.#start(this.#failedCursor, 0);
  }

  /** Asks again from the first page, and keeps the rows meanwhile. */
  reload(): void {
    if (this.#asked === undefined) this.forget();
    else this.#start(undefined, 0);
  }

  #ask(query: string, { delay, isRemote }: FeedSettings): void {
    const isTyped = this.#asked !== undefined;
    this.#abort();
    this.#asked = query;
    if (query === this.#answer?.query && !this.#answer.isUnfinished) {
      if (!isRemote) this.loadMore();
      return;
    }
    // Rows stay during typing, but rows from an earlier opening would only mislead.
    if (!isTyped) {
      this.#answer = undefined;
      this.#store.replace([]);
      this.#listener.emptied();
    }
    this.#start(undefined, isTyped ? delay : 0);
  }

  #abort(): void {
    this.#request?.controller.abort();
    this.#request = this.fault = undefined;
    this.#listener.progressed();
  }

  #start(cursor: Cursor | undefined, delay: number): void {
    const [settings, query] = [this.#settings, this.#asked];
    if (!settings || query === undefined) return;
    this.#abort();
    const request: Request = (this.#request = { controller: new AbortController() });
    const { signal } = request.controller;
    let hasRows: (() => void) | undefined;
    if (cursor === undefined) request.firstPage = new Promise((resolve) => (hasRows = resolve));
    const load = async (): Promise<void> => {
      try {
        // Await even with no delay, so that a request that the caller drops at once is never sent.
        await (delay > 0 ? this.#wait(delay) : undefined);
        signal.throwIfAborted();
        await this.#read(settings, { query, cursor, signal }, () => {
          request.firstPage = undefined;
          hasRows?.();
        });
      } catch (error) {
        if (signal.aborted) return;
        this.#failedCursor = cursor;
        this.fault = this.#report(messageOf(error), error);
      }
      if (signal.aborted) return;
      this.#request = undefined;
      if (!settings.isRemote) this.loadMore();
      this.#listener.progressed();
    };
    void load().finally(hasRows);
    if (cursor === undefined) this.#listener.outdated();
  }

  /** Takes a reply's pages into the store. `onStreamed` is called after each page of a stream. */
  async #read(
    settings: FeedSettings,
    request: SourceRequest,
    onStreamed: () => void,
  ): Promise<void> {
    const { query, cursor, signal } = request;
    let earlier = cursor === undefined ? undefined : this.#answer;
    let page: ReadPage = { items: [] };
    let hasGrown = false;
    for await (const { reply, isStreamed } of askSource(
      settings.source,
      request,
      settings.timeout,
    )) {
      page = readPage(reply);
      // The old rows stay until a stream has something to put in their place.
      if (page.items.length > 0) {
        if (isStreamed && earlier) this.#listener.willStream();
        hasGrown = (await this.#take(page, query, earlier, signal)) || hasGrown;
        earlier = this.#answer;
        if (earlier && isStreamed) earlier.isUnfinished = true;
        if (isStreamed) onStreamed();
      }
      // A source that answers from memory would otherwise never let the page run.
      if (isStreamed || (cursor !== undefined && !settings.isRemote)) await pause();
      signal.throwIfAborted();
    }
    if (!earlier) await this.#take(page, query, undefined, signal);
    const answer = this.#answer;
    if (!answer) return;
    answer.isUnfinished = false;
    answer.emptyPages = hasGrown ? 0 : answer.emptyPages + 1;
    answer.next = page.next == null ? undefined : this.#follow(page.next, answer);
  }

  #wait(delay: number): Promise<void> {
    return new Promise((resolve) => {
      this.#endWait = resolve;
      (this.#settings?.setTimer ?? setTimeout)(resolve, delay);
    });
  }

  /** Adds a page to an earlier answer, or else begins one with it. Returns whether it had any new item. */
  async #take(
    { items, [MARKED]: marked }: ReadPage,
    query: string,
    earlier: Answer | undefined,
    signal: AbortSignal,
  ): Promise<boolean> {
    const store = this.#store;
    function* check(): Task<readonly Entry[]> {
      yield* validateEntries(items, earlier ? store.catalog.size : 0);
      return earlier ? yield* newEntries(items, store.catalog) : items;
    }
    const entries = (await runSliced(check(), () => !signal.aborted)) ?? [];
    signal.throwIfAborted();
    const hasGrown = hasItems(entries);
    this.#answer = earlier ?? {
      query,
      next: undefined,
      cursors: new Set(),
      emptyPages: 0,
      isUnfinished: false,
    };
    if (!earlier) store.replace(entries);
    else if (hasGrown) store.append(entries);
    if (marked) this.#listener.marked(marked);
    while (store.isReading) await pause();
    signal.throwIfAborted();
    return hasGrown;
  }

  /** Returns the next cursor. If paging might never end, reports an error and returns undefined. */
  #follow(next: Cursor, { cursors, emptyPages }: Answer): Cursor | undefined {
    const isRepeat = cursors.has(next);
    cursors.add(next);
    if (!isRepeat && emptyPages <= MOST_EMPTY_PAGES) return next;
    this.#report(
      isRepeat
        ? `the cursor ${JSON.stringify(next)} came twice`
        : 'page after page had nothing new',
    );
    return undefined;
  }

  #addExtras(query: string): void {
    const missing = finish(newEntries(this.extras?.(query) ?? [], this.#store.catalog));
    if (missing.length > 0) this.#store.append(missing);
  }

  #report(reason: string, cause?: unknown): Error {
    const error = new Error(`The items of ${this.#settings?.name} did not load: ${reason}`, {
      cause,
    });
    this.#listener.failed(error);
    return error;
  }
}

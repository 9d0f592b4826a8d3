import { isRecord, wrongShape } from '../expect.ts';
import type { Entry, Id } from '../items/types.ts';

export const FETCH_STRATEGIES = ['remote', 'eventually-local', 'local'] as const;
export type FetchStrategy = (typeof FETCH_STRATEGIES)[number];

export type Cursor = string | number;

export interface SourceRequest {
  query: string;
  /** The `next` of the page before. */
  cursor: Cursor | undefined;
  /** A signal that aborts once the answer is no longer needed. */
  signal: AbortSignal;
}

export interface SourcePage<T = unknown, I extends Id = string> {
  items: readonly Entry<T, I>[];
  /** The next page's cursor. It is left out, null or empty on the last page. */
  next?: Cursor | null;
}

export type Source<T = unknown, I extends Id = string> = (
  request: SourceRequest,
) => Promise<SourcePage<T, I>> | SourcePage<T, I>;

/** A source that may also stream its answer, as pages that follow each other unasked. */
export type AnySource<T = unknown, I extends Id = string> = SourceOf<Entry<T, I>>;

export type SourceOf<E> = (request: SourceRequest) => Awaitable<Reply<E> | AsyncIterable<Reply<E>>>;

export type Awaitable<V> = V | Promise<V>;
type Reply<E> = (Pick<SourcePage, 'next'> & { items: readonly E[] }) | readonly E[];

/** The ids that a page of HTML marks as selected. No JSON reply can have this key. */
export const MARKED = Symbol('marked');

export interface ReadPage extends SourcePage {
  [MARKED]?: readonly string[];
}

/** Reads a source's reply. An array counts as a last page. The caller validates the items. */
export function readPage(reply: unknown): ReadPage {
  const page = Array.isArray(reply) ? { items: reply } : reply;
  if (!isRecord(page)) throw wrongShape('the reply', 'an array or { items, next }', reply);
  const { items, next = null } = page;
  if (!Array.isArray(items)) throw wrongShape('the reply\'s "items"', 'an array', items);
  if (next !== null && typeof next !== 'string' && typeof next !== 'number') {
    throw wrongShape('the reply\'s "next"', 'a string or a number', next);
  }
  return { ...page, items, next: next === '' ? null : next };
}

function isStream(reply: unknown): reply is AsyncIterable<unknown> {
  return isRecord(reply) && Symbol.asyncIterator in reply;
}

/**
 * Yields a source's reply, or each page of its stream. It throws as soon as the signal is aborted
 * or a page is overdue, even if the source heeds neither.
 */
export async function* askSource(
  source: AnySource,
  { query, cursor, signal }: SourceRequest,
  timeout: number,
): AsyncGenerator<{ reply: unknown; isStreamed: boolean }> {
  const own = new AbortController();
  const giveUp = (): void =>
    own.abort(new DOMException(`no answer came within ${timeout} ms`, 'TimeoutError'));
  const inTime = <V>(coming: Awaitable<V>): Promise<V> => {
    const timer = timeout > 0 ? setTimeout(giveUp, timeout) : undefined;
    return unlessAborted(coming, own.signal).finally(() => clearTimeout(timer));
  };
  const abort = (): void => own.abort(signal.reason);
  let stream: AsyncIterator<unknown> | undefined;
  signal.addEventListener('abort', abort);
  try {
    const reply = await inTime(source({ query, cursor, signal: own.signal }));
    if (!isStream(reply)) {
      yield { reply, isStreamed: false };
      return;
    }
    stream = reply[Symbol.asyncIterator]();
    for (let step = await inTime(stream.next()); !step.done; step = await inTime(stream.next())) {
      yield { reply: step.value, isStreamed: true };
    }
    stream = undefined;
  } finally {
    signal.removeEventListener('abort', abort);
    if (stream) own.abort();
    // A generator ends only once its pending step has, so this is not awaited.
    Promise.resolve(stream?.return?.()).catch(() => {});
  }
}

function unlessAborted<V>(coming: Awaitable<V>, signal: AbortSignal): Promise<V> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(coming)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

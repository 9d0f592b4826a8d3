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

/** Reads a source's reply. An array counts as a last page. The caller validates the items. */
export function readPage(reply: unknown): SourcePage {
  const page = Array.isArray(reply) ? { items: reply } : reply;
  if (!isRecord(page)) throw wrongShape('the reply', 'an array or { items, next }', reply);
  const { items, next = null } = page;
  if (!Array.isArray(items)) throw wrongShape('the reply\'s "items"', 'an array', items);
  if (next !== null && typeof next !== 'string' && typeof next !== 'number') {
    throw wrongShape('the reply\'s "next"', 'a string or a number', next);
  }
  return { items, next: next === '' ? null : next };
}

/** Rejects as soon as the signal is aborted or the time is up, even if the source heeds neither. */
export function askSource(
  source: Source,
  { query, cursor, signal }: SourceRequest,
  timeout: number,
): Promise<unknown> {
  const own = new AbortController();
  const abort = (): void => own.abort(signal.reason);
  const giveUp = (): void =>
    own.abort(new DOMException(`no answer came within ${timeout} ms`, 'TimeoutError'));
  const timer = timeout > 0 ? setTimeout(giveUp, timeout) : undefined;
  signal.addEventListener('abort', abort);
  return new Promise((resolve, reject) => {
    own.signal.addEventListener('abort', () => reject(own.signal.reason));
    Promise.resolve(source({ query, cursor, signal: own.signal })).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  });
}

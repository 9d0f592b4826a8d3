import type { SearchService } from './search-service.ts';

export type Thread = 'worker' | 'main';

export type Method = keyof SearchService;

export type Reply<M extends Method> = Promise<Awaited<ReturnType<SearchService[M]>>>;

/** A connection to a `SearchService`, on whichever thread it runs. */
export interface SearchLink {
  readonly thread: Thread;
  /** Whether WebAssembly is off unless the search options ask for it. */
  readonly isRestricted?: boolean;
  /** Rejects with `LinkLost` if the service goes away. */
  call<M extends Method>(method: M, ...args: Parameters<SearchService[M]>): Reply<M>;
}

/** Chooses the thread that searches a list, and links to the service there. */
export interface SearchHost {
  threadFor(itemCount: number, choice: Thread | 'auto'): Thread;
  link(thread: Thread): SearchLink;
}

/** The error for a call whose service is gone, with its indexes. The `SearchHost` can link to another. */
export class LinkLost extends Error {
  /** Whether the host page can fix the cause, and so should be told. */
  readonly isReported: boolean;

  constructor(message: string, { isReported = false } = {}) {
    super(message);
    this.isReported = isReported;
  }
}

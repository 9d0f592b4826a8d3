import type { SearchService } from './search-service.ts';

export type Thread = 'worker' | 'main';

export type Method = keyof SearchService;

export type Reply<M extends Method> = Promise<Awaited<ReturnType<SearchService[M]>>>;

/** A way to a `SearchService`, on whichever thread it runs. */
export interface SearchLink {
  readonly thread: Thread;
  /** Whether WebAssembly is left alone unless the search options ask for it. */
  readonly isRestricted?: boolean;
  /** Rejects with `LinkLost` if the service goes away. */
  call<M extends Method>(method: M, ...args: Parameters<SearchService[M]>): Reply<M>;
}

/** Says where a list of some size is searched now, and links to it. */
export interface SearchHost {
  threadFor(itemCount: number, choice: Thread | 'auto'): Thread;
  link(thread: Thread): SearchLink;
}

/** The service is gone, and its indexes with it. The host has another by now. */
export class LinkLost extends Error {
  /** Whether it is the host's to mend, and so worth telling of. */
  readonly isReported: boolean;

  constructor(message: string, { isReported = false } = {}) {
    super(message);
    this.isReported = isReported;
  }
}

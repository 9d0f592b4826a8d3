import type { Feed, FeedSettings } from '../../engine/sources/feed.ts';
import type { AnySource, FetchStrategy, Source } from '../../engine/sources/source.ts';
import { typed } from '../../engine/typed.ts';
import { windowOf } from '../dom/owner.ts';

export interface SourceHost extends Node {
  readonly src: string;
  readonly source: unknown;
  readonly fetchStrategy: FetchStrategy;
  readonly fetchDelay: number;
  readonly fetchTimeout: number;
  readonly maxReplySize: number;
}

/** Turns an element's `src` or `source`, and the properties that go with them, into its feed's settings. */
export class SourceController {
  readonly #host: SourceHost;
  readonly #feed: Feed;
  #source: Source | undefined;
  /** The source function made for `src`. It is cached, since a new function restarts the feed. */
  #fetcher: { src: string; source: Source } | undefined;

  constructor(host: SourceHost, feed: Feed) {
    this.#host = host;
    this.#feed = feed;
  }

  /** Returns whether the feed now has another source. */
  configure(): boolean {
    const { src, fetchStrategy } = this.#host;
    const own = typed<Source | undefined>(this.#host.source);
    const source = fetchStrategy === 'local' ? undefined : (own ?? this.#sourceAt(src));
    const name = own ? 'the source' : JSON.stringify(src);
    const isRemote = fetchStrategy === 'remote';
    this.#feed.configure(source && { ...this.settingsFor(source, name), isRemote });
    const hasChanged = source !== this.#source;
    this.#source = source;
    return hasChanged;
  }

  /** The settings of a source that is asked for each query. */
  settingsFor(source: AnySource, name: string, delay?: number): FeedSettings {
    const host = this.#host;
    const setTimer = (callback: () => void, ms: number): void =>
      void windowOf(host).setTimeout(callback, ms);
    return {
      source,
      name,
      isRemote: true,
      delay: delay ?? host.fetchDelay,
      timeout: host.fetchTimeout,
      setTimer,
    };
  }

  /** A source that has been unset goes at once, or it might empty the items that are set with that. */
  dropIfUnset(): void {
    if (!this.#host.source && !this.#host.src) this.configure();
  }

  reload(): void {
    if (this.#feed.hasSource) this.#feed.reload();
  }

  /** Drops the source's answers, since the host has put other items in their place. */
  forget(): void {
    if (this.#feed.hasSource) this.#feed.forget();
  }

  #sourceAt(src: string): Source | undefined {
    if (src === this.#fetcher?.src) return this.#fetcher.source;
    const source: Source = async (request) => {
      const { fetchPage } = await import('../sources/fetch-page.ts');
      const query = this.#feed.isRemote ? request.query : undefined;
      return fetchPage(src, this.#host, { ...request, query });
    };
    this.#fetcher = src ? { src, source } : undefined;
    return this.#fetcher?.source;
  }
}

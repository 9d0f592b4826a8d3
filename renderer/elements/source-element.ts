import type { PropertyDeclarations, PropertyValues } from 'lit';
import { expectCount, expectOneOf, expectOptional } from '../../engine/expect.ts';
import { LONGEST_TIMER_MS } from '../../engine/limits.ts';
import { FETCH_STRATEGIES, type FetchStrategy, type Source } from '../../engine/sources/source.ts';
import { typed } from './items-element.ts';
import { ViewElement } from './view-element.ts';

const BANNER_VARIANTS = ['danger', 'warning'] as const;
export type BannerVariant = (typeof BANNER_VARIANTS)[number];

const DEFAULT_DELAY_MS = 150;
const DEFAULT_TIMEOUT_MS = 15_000;

/**
 * Adds the members for items that come from a server.
 *
 * @slot empty
 * @slot no-results
 * @slot loading
 * @slot error
 * @slot banner
 */
export abstract class SourceElement<T = unknown> extends ViewElement<T> {
  static override properties: PropertyDeclarations = {
    src: {},
    source: { attribute: false },
    fetchStrategy: { attribute: 'fetch-strategy' },
    fetchDelay: { type: Number, attribute: 'fetch-delay' },
    fetchTimeout: { type: Number, attribute: 'fetch-timeout' },
    bannerVariant: { attribute: 'banner-variant' },
    preload: { type: Boolean },
  };

  /** Whether a popup fetches before it is opened. */
  declare preload: boolean | undefined;

  /** @internal */
  protected defaultStrategy: FetchStrategy = 'remote';
  #src: string | undefined;
  #srcSource: Source | undefined;
  #source: Source<T> | undefined;
  #fetchStrategy: FetchStrategy | undefined;
  #fetchDelay = DEFAULT_DELAY_MS;
  #fetchTimeout = DEFAULT_TIMEOUT_MS;
  #bannerVariant: BannerVariant = 'danger';

  /** The address that items are fetched from, with the query as its parameter `q`. */
  get src(): string {
    return this.#src ?? '';
  }

  set src(src: string | null | undefined) {
    expectOptional('src', src, 'string');
    if (src === this.#src) return;
    this.#src = src ?? undefined;
    this.#srcSource = src ? this.#sourceAt(src) : undefined;
  }

  /** Takes the place of `src`. */
  get source(): Source<T> | undefined {
    return this.#source;
  }

  set source(source: Source<T> | null | undefined) {
    expectOptional('source', source, 'function');
    this.#source = source ?? undefined;
  }

  get fetchStrategy(): FetchStrategy {
    return this.#fetchStrategy ?? (this.source || this.src ? this.defaultStrategy : 'local');
  }

  set fetchStrategy(strategy: FetchStrategy | null | undefined) {
    this.#fetchStrategy =
      strategy == null ? undefined : expectOneOf('fetchStrategy', strategy, FETCH_STRATEGIES);
  }

  /** How many milliseconds typing has to pause before the source is asked. */
  get fetchDelay(): number {
    return this.#fetchDelay;
  }

  set fetchDelay(delay: number | null | undefined) {
    this.#fetchDelay = readTime('fetchDelay', delay ?? DEFAULT_DELAY_MS);
  }

  /** How many milliseconds an answer may take. With 0, any number. */
  get fetchTimeout(): number {
    return this.#fetchTimeout;
  }

  set fetchTimeout(timeout: number | null | undefined) {
    this.#fetchTimeout = readTime('fetchTimeout', timeout ?? DEFAULT_TIMEOUT_MS);
  }

  get bannerVariant(): BannerVariant {
    return this.#bannerVariant;
  }

  set bannerVariant(variant: BannerVariant | null | undefined) {
    this.#bannerVariant = expectOneOf('bannerVariant', variant ?? 'danger', BANNER_VARIANTS);
  }

  /** Asks the source again. The rows stay until it answers. */
  reload(): void {
    if (this.state.feed.hasSource) this.state.feed.reload();
  }

  /** @internal Whether to fetch although no rows are on screen. */
  protected get fetchesAhead(): boolean {
    return Boolean(this.preload);
  }

  /** @internal */
  protected override itemsReplaced(_areChildren: boolean): void {
    if (this.state.feed.hasSource) this.state.feed.forget();
  }

  protected override updated(changed: PropertyValues): void {
    const { feed } = this.state;
    const { fetchStrategy, fetchDelay: delay, fetchTimeout: timeout } = this;
    const source =
      fetchStrategy === 'local'
        ? undefined
        : (typed<Source | undefined>(this.source) ?? this.#srcSource);
    const name = this.source ? 'the source' : JSON.stringify(this.src);
    feed.configure(
      source && { source, name, isRemote: fetchStrategy === 'remote', delay, timeout },
    );
    this.view.controls.notices.banner.dataset.variant = this.bannerVariant;
    super.updated(changed);
    feed.isAwake = this.isConnected && (this.isShown || this.fetchesAhead);
  }

  #sourceAt(src: string): Source {
    return async (request) => {
      const { fetchPage } = await import('../sources/fetch-page.ts');
      const query = this.state.feed.isRemote ? request.query : undefined;
      return fetchPage(src, this.baseURI, { ...request, query });
    };
  }
}

function readTime(name: string, milliseconds: number): number {
  expectCount(name, milliseconds);
  return Math.min(milliseconds, LONGEST_TIMER_MS);
}

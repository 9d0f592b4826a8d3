import type { Collection, ListState } from '../list/list-state.ts';
import { ChildLoader } from '../menu/child-loader.ts';
import type { Feed, FeedSettings } from '../sources/feed.ts';
import type { AnySource } from '../sources/source.ts';
import type { Supply } from './modes.ts';

/** Completes a source's settings with the palette's own. */
export type SettingsFor = (
  source: AnySource,
  name: string,
  delay: number | undefined,
) => FeedSettings;

/** The rows of a mode or a step, from its items or its source. */
export class SuppliedList {
  readonly collection: Collection;
  readonly #feed: Feed;
  readonly #settingsFor: SettingsFor;
  #loader: ChildLoader;

  constructor(state: ListState, settingsFor: SettingsFor, isPlain = false) {
    this.collection = state.addCollection(isPlain);
    this.#feed = state.addFeed(this.collection);
    this.#loader = new ChildLoader(this.collection.store);
    this.#settingsFor = settingsFor;
  }

  /** An array is indexed ahead of need, but no function is called until its rows are on show. */
  follow({ items, source, fetchDelay }: Supply, title: string, isOnShow: boolean): void {
    const feed = this.#feed;
    // The loader would take the source's rows for the items that it had put there.
    if (feed.hasSource && !source) this.#loader = new ChildLoader(this.collection.store);
    feed.configure(
      source && this.#settingsFor(source, `the source of ${JSON.stringify(title)}`, fetchDelay),
    );
    feed.isAwake = isOnShow;
    if (!source && (typeof items !== 'function' || isOnShow)) {
      this.#loader.follow({ title, children: items });
    }
  }

  /** Has the next opening ask for the rows again. */
  expire(): void {
    this.#loader.expire();
    if (this.#feed.hasSource) this.#feed.forget();
  }
}

import type { ListState } from '../../engine/list/list-state.ts';
import { isBlank } from '../../engine/search/text/fold.ts';
import { create, setAttributes, setHidden, setText } from '../dom/nodes.ts';
import type { ViewOptions } from './view-options.ts';

/** Why a list has no rows. Each reason is also the name of the slot that can replace its text. */
type Reason = 'initial' | 'loading' | 'error' | 'empty' | 'no-results';

function reasonForNoRows({ results, store, finder, rules, query, isSearching }: ListState): Reason {
  const hasNoItems = results.catalog.size === 0;
  if (rules.waitsForQuery && isBlank(query)) return 'initial';
  if (finder.feed?.isLoading) return 'loading';
  if (hasNoItems && isSearching && (store.isReading || store.catalog.size > 0)) return 'loading';
  if (store.fault ?? finder.feed?.fault) return 'error';
  if (!isBlank(results.query) && (!hasNoItems || finder.feed?.isRemote)) return 'no-results';
  if (!hasNoItems && (rules.filters.filter ?? rules.filters.filterList)) return 'no-results';
  return rules.waitsForQuery ? 'initial' : 'empty';
}

function retryButton(): HTMLButtonElement {
  return create('button', { type: 'button', class: 'button', part: 'retry' });
}

/** What a list shows besides rows: why it has none, that more are coming, or that they did not come. */
export class Notices {
  readonly #messageSlot = create('slot');
  readonly #bannerSlot = create('slot', { name: 'banner' });
  readonly retryButtons = [retryButton(), retryButton()];
  /** The message that is shown instead of rows. */
  readonly message = create(
    'div',
    { class: 'message', part: 'message' },
    this.#messageSlot,
    this.retryButtons[0],
  );
  /** The banner above the old rows after a request has failed. */
  readonly banner = create(
    'div',
    { class: 'banner', part: 'banner', hidden: '' },
    this.#bannerSlot,
    this.retryButtons[1],
  );
  readonly more = create('div', { class: 'more', part: 'more', hidden: '' });

  /** The words of the banner or the message, which may be the host's. */
  get text(): string {
    const slot = this.banner.hidden ? this.#messageSlot : this.#bannerSlot;
    const nodes = slot.assignedNodes().length > 0 ? slot.assignedNodes() : [slot];
    return nodes.map(({ textContent }) => textContent?.trim()).join(' ');
  }

  update(state: ListState, { strings, isBusy }: ViewOptions): void {
    const { feed } = state.finder;
    const isEmpty = state.results.counts.size === 0;
    const reason = isEmpty && (isBusy ? 'loading' : reasonForNoRows(state));
    setHidden(this.message, !isEmpty);
    setHidden(this.banner, isEmpty || !feed?.fault);
    setHidden(this.more, isEmpty || !feed?.isPaging);
    for (const button of this.retryButtons) {
      setHidden(button, !feed?.fault);
      setText(button, feed?.fault ? strings.retry : '');
    }
    setText(this.#bannerSlot, strings.updateFailed);
    setText(this.more, strings.loading);
    if (!reason) return;
    const { loading, loadFailed: error, empty, noResults } = strings;
    setAttributes(this.#messageSlot, { name: reason });
    setText(
      this.#messageSlot,
      { initial: '', loading, error, empty, 'no-results': noResults }[reason],
    );
  }
}

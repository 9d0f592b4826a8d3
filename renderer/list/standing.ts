import { fieldsOf } from '../../engine/items/item.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { Results } from '../../engine/list/results.ts';
import type { Strings } from '../theme/strings.ts';
import type { Announcer } from './announcer.ts';
import type { Notices } from './notices.ts';
import type { ViewOptions } from './view-options.ts';

interface Focus {
  isFocused: boolean;
  /** Whether the focused element names the active row, so that a screen reader reads each new one by itself. */
  namesRow: boolean;
}

interface Told {
  results: Results;
  feedText: string | undefined;
  /** The active row's id, while the list has the focus. */
  rowId: string | undefined;
}

/** Decides what to announce of how a list stands: its count, the row that Enter would pick, or its source's state. */
export class Standing {
  readonly #announcer: Announcer;
  readonly #notices: Notices;
  #told: Told | undefined;

  constructor(announcer: Announcer, notices: Notices) {
    this.#announcer = announcer;
    this.#notices = notices;
  }

  tell(state: ListState, { strings, isBusy }: ViewOptions, { isFocused, namesRow }: Focus): void {
    const { results } = state;
    if (results.isEstimate) return this.#announcer.postpone();
    const told = this.#told;
    const feedText = isBusy ? strings.loading : this.#feedText(state, strings);
    const rowId = isFocused ? state.active?.id : undefined;
    const isNewRow = rowId !== undefined && rowId !== told?.rowId;
    const isUnread = isNewRow && !namesRow;
    this.#told = { results, feedText, rowId };
    if (results === told?.results && feedText === told.feedText && !isUnread) return;

    const hasMore = Boolean(state.finder.feed?.hasMore);
    const key = `${results.counts.total} ${hasMore} ${rowId}`;
    const isAwaited =
      isUnread || (feedText ?? told?.feedText ?? (results.query || told?.results.query));
    if (!isFocused || !isAwaited) return this.#announcer.note(key);
    // Once another row has been read, even a return to the last announced state is news.
    if (isNewRow && namesRow) this.#announcer.isOutdated = true;
    // A row that stays active was read before the last key, which cut the reading off.
    const mentionsRow = isUnread || !isNewRow;
    this.#announcer.announce(feedText ?? key, () => {
      const count = countOf(results, hasMore, strings);
      const row = mentionsRow && state.active?.id === rowId ? state.active : undefined;
      return feedText ?? (row ? `${fieldsOf(row.item).title}, ${count}` : count);
    });
  }

  #feedText({ finder: { feed }, store, results }: ListState, strings: Strings): string | undefined {
    if (feed?.fault ?? store.fault) return this.#notices.text;
    if (feed?.isLoading) return strings.loading;
    return feed?.answeredQuery === '' && results.counts.size === 0 ? this.#notices.text : undefined;
  }
}

function countOf({ counts: { total } }: Results, hasMore: boolean, strings: Strings): string {
  if (hasMore) return strings.firstResults(total);
  return total === 0 ? strings.noResults : strings.resultCount(total);
}

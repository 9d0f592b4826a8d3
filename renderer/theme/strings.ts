import { isRecord, wrongShape } from '../../engine/expect.ts';
import { parentOf } from '../dom/focus.ts';

/** Every word that a widget says by itself. */
export interface Strings {
  /** The search box's placeholder, unless the element has its own. */
  search: string;
  clearSearch: string;
  empty: string;
  noResults: string;
  loading: string;
  /** The message in place of rows that a loader failed to supply. */
  loadFailed: string;
  /** The banner above rows that a source failed to replace or add to. */
  updateFailed: string;
  retry: string;
  /** Describes a row that leads to others. */
  hasChildren: string;
  /** Describes a row that has a check mark, where its state tells whether it is selected. */
  checked: string;
  /** Describes a row that has buttons. */
  hasButtons(titles: readonly string[]): string;
  /** The announcement when a chip has been removed. */
  removed(title: string): string;
  /** A menu's name, unless it has a label or a trigger. */
  menu: string;
  /** The button for what does not fit in a toolbar. */
  more: string;
  /** A trigger's text when too many items are selected to name them. */
  selectedCount(count: number): string;
  /** A palette's name, unless it has a label. */
  palette: string;
  recentlyUsed: string;
  /** The name of a palette's breadcrumb, and its first crumb. */
  breadcrumb: string;
  top: string;
  /** The validation message of a required widget with nothing selected. */
  valueMissing: string;
  /** The announcement when the number of matches changes. */
  resultCount(count: number): string;
  /** The announcement of the number of matches when a source has further pages. */
  firstResults(count: number): string;
  /** The text of a select with nothing selected, unless it has a placeholder. */
  select: string;
  /** The name of a select's panel, unless it has a heading or a label. */
  options: string;
  create(query: string): string;
  /** A select's buttons. */
  remove(title: string): string;
  clear: string;
  selectAll: string;
  apply: string;
  cancel: string;
  close: string;
  /** The button that leaves a palette's step for the one before. */
  back: string;
}

type Later = 'checked' | 'removed' | 'hasButtons' | 'back';

/** A host's full translation stays valid as strings are added. */
export interface HostStrings extends Omit<Strings, Later>, Partial<Pick<Strings, Later>> {}

const PLAIN_STRINGS = {
  search: 'Search',
  clearSearch: 'Clear search',
  empty: 'No items',
  noResults: 'No results',
  loading: 'Loading…',
  loadFailed: 'The items could not be loaded',
  updateFailed: 'The list could not be updated',
  retry: 'Retry',
  hasChildren: 'has more items',
  checked: 'checked',
  hasButtons: (titles: readonly string[]) => `buttons: ${titles.join(', ')}`,
  removed: (title: string) => `${title} removed`,
  menu: 'Menu',
  more: 'More actions',
  palette: 'Command palette',
  recentlyUsed: 'Recently used',
  breadcrumb: 'Pages',
  top: 'All',
  valueMissing: 'Select an item in the list.',
  select: 'Select…',
  options: 'Options',
  create: (query: string) => `Create “${query}”`,
  remove: (title: string) => `Remove ${title}`,
  clear: 'Clear selection',
  selectAll: 'Select all',
  apply: 'Apply',
  cancel: 'Cancel',
  close: 'Close',
  back: 'Back',
};

let pageStrings: Partial<Strings> = {};

function formatCount(count: number, language: string | undefined): string {
  try {
    return count.toLocaleString(language);
  } catch {
    // A page's `lang` may be `en_US`, which is not a valid language tag.
    return count.toLocaleString();
  }
}

function languageOf(element: Element | null): string | undefined {
  return element ? element.getAttribute('lang') || languageOf(parentOf(element)) : undefined;
}

/**
 * Returns the built-in strings, overridden by the page's and then the element's. Numbers are in the
 * element's language.
 */
export function stringsFor(element: Element | null, own?: Partial<Strings>): Strings {
  const number = (count: number): string => formatCount(count, languageOf(element));
  return {
    ...PLAIN_STRINGS,
    selectedCount: (count) => `${number(count)} selected`,
    resultCount: (count) => `${number(count)} ${count === 1 ? 'result' : 'results'}`,
    firstResults: (count) => `First ${number(count)} results`,
    ...pageStrings,
    ...own,
  };
}

export function setPageStrings(strings: Partial<Strings>): void {
  checkStrings(strings);
  pageStrings = strings;
}

export function checkStrings(strings: unknown, known: object = stringsFor(null)): void {
  if (!isRecord(strings)) throw wrongShape('strings', 'an object', strings);
  for (const [name, value] of Object.entries(strings)) {
    const type = typeof Reflect.get(known, name);
    if (type === 'undefined') {
      throw new TypeError(`strings.${name} is not a string that Myriad uses`);
    }
    if (typeof value !== type) throw wrongShape(`strings.${name}`, `a ${type}`, value);
  }
}

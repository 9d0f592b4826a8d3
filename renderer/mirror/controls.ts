import { MAX_QUERY_LENGTH } from '../../engine/limits.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { Results } from '../../engine/list/results.ts';
import { isBlank } from '../../engine/search/fold.ts';
import { create, setAttributes } from '../dom.ts';
import { isShadowRoot } from '../focus.ts';
import type { ViewOptions } from '../view-options.ts';
import { Announcer } from './announcer.ts';

/** The DOM around the rows, by the ARIA listbox and combobox patterns: all derived here from state. */
export class Controls {
  readonly listbox: HTMLElement;
  /** For the widget to place. It has to share a root with the listbox. */
  readonly searchBox = create('input', {
    part: 'input',
    type: 'text',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    maxlength: String(MAX_QUERY_LENGTH),
    'aria-autocomplete': 'list',
  });
  readonly announcer = new Announcer();
  readonly #messageSlot = create('slot');
  /** Stands in for the rows when there are none. */
  readonly message = create('div', { class: 'message', part: 'message' }, this.#messageSlot);
  /** False while the user edits the query: NVDA reads no edits while there is an active descendant. */
  namesActiveRow = true;
  #counted: Results | undefined;

  constructor(listbox: HTMLElement, id: string) {
    this.listbox = listbox;
    listbox.id = id;
    setAttributes(this.searchBox, { 'aria-controls': id });
  }

  get isFocused(): boolean {
    return this.#focused === this.listbox || this.#focused === this.searchBox;
  }

  get #focused(): Element | null {
    const root = this.listbox.getRootNode();
    return isShadowRoot(root) ? root.activeElement : null;
  }

  update(state: ListState, options: ViewOptions, activeId: string | undefined): void {
    const { label, isSearchable, isDisabled, isRequired, isMenu, mode, strings } = options;
    const ownerIsList = !isSearchable || this.#focused === this.listbox;
    const isEmpty = state.results.counts.size === 0;
    setAttributes(this.listbox, {
      role: isMenu ? 'menu' : 'listbox',
      tabindex: isSearchable || isDisabled ? -1 : 0,
      'aria-label': label || undefined,
      'aria-multiselectable': mode === 'multiple' || undefined,
      'aria-disabled': isDisabled || undefined,
      'aria-required': (isRequired && !isMenu) || undefined,
      'aria-busy': state.store.isReading || undefined,
      'aria-activedescendant': ownerIsList ? activeId : undefined,
    });
    setAttributes(this.searchBox, {
      // A combobox may not lead to a menu.
      role: isMenu ? 'searchbox' : 'combobox',
      placeholder: options.placeholder || strings.search,
      disabled: isDisabled ? '' : undefined,
      'aria-label': label || strings.search,
      'aria-expanded': isMenu ? undefined : !isEmpty,
      'aria-activedescendant': !ownerIsList && this.namesActiveRow ? activeId : undefined,
    });
    // A menu bar may hold nothing but menus and their items.
    this.announcer.element.hidden = isMenu && !isSearchable;
    this.message.hidden = !isEmpty;
    if (isEmpty) this.#explainEmptiness(state, options);
    this.#announceCount(state, options);
  }

  #explainEmptiness({ results, store, isSearching }: ListState, { strings }: ViewOptions): void {
    const hasNoItems = results.catalog.size === 0;
    const isLoading = hasNoItems && isSearching && (store.isReading || store.catalog.size > 0);
    const [name, text] = isLoading
      ? ['loading', strings.loading]
      : store.fault
        ? ['error', strings.loadFailed]
        : hasNoItems || isBlank(results.query)
          ? ['empty', strings.empty]
          : ['no-results', strings.noResults];
    setAttributes(this.#messageSlot, { name });
    this.#messageSlot.textContent = text;
  }

  #announceCount({ results }: ListState, { strings }: ViewOptions): void {
    const counted = this.#counted;
    const { total } = results.counts;
    if (results === counted) return;
    this.#counted = results;
    const isUsersDoing = this.isFocused && (results.query !== '' || Boolean(counted?.query));
    if (isUsersDoing) {
      this.announcer.announce(total, () =>
        total === 0 ? strings.noResults : strings.resultCount(total),
      );
    } else this.announcer.note(total);
  }
}

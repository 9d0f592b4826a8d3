import { MAX_QUERY_LENGTH } from '../../engine/limits.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import { activeIn } from '../dom/focus.ts';
import { create, setAttributes, setHidden } from '../dom/nodes.ts';
import { Timer } from '../dom/timer.ts';
import { Announcer } from './announcer.ts';
import { Notices } from './notices.ts';
import { Standing } from './standing.ts';
import type { ViewOptions } from './view-options.ts';

/** A search that takes longer than this is shown as running. */
const LONG_WAIT_MS = 250;

/** The DOM around the rows, by the ARIA listbox and combobox patterns. All of it is derived here from state. */
export class Controls {
  readonly listbox: HTMLElement;
  /** The box that holds the rows, and whatever stands in for them. */
  readonly element: HTMLElement;
  /** The nodes that the widget places below its search box. */
  readonly nodes: readonly HTMLElement[];
  /** The search box, which the widget places in the same root as the listbox. */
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
  readonly notices = new Notices();
  /**
   * Whether the search box names the active row. Orca reads no field that names one as it gets the
   * focus, and NVDA reads no edits. Meanwhile the row is announced.
   */
  namesActiveRow = false;
  readonly #standing = new Standing(this.announcer, this.notices);
  readonly #waitTimer = new Timer(this.searchBox);

  constructor(id: string) {
    this.listbox = create('div', { id, class: 'scroller', part: 'list' });
    setAttributes(this.searchBox, { 'aria-controls': id });
    this.announcer.element.setAttribute('role', 'status');
    const { message, more, banner } = this.notices;
    this.element = create(
      'div',
      { class: 'view' },
      this.listbox,
      message,
      more,
      this.announcer.element,
    );
    this.nodes = [banner, this.element];
  }

  get isFocused(): boolean {
    return this.#focused === this.listbox || this.#focused === this.searchBox || this.isOnRowButton;
  }

  get isOnRowButton(): boolean {
    const focused = this.#focused;
    return focused?.className === 'row-button' && this.element.contains(focused);
  }

  get #focused(): Element | null {
    return activeIn(this.listbox.getRootNode());
  }

  showSearchText(text: string): void {
    if (this.searchBox.value !== text) this.searchBox.value = text;
  }

  update(
    state: ListState,
    options: ViewOptions,
    activeId: string | undefined,
    isShown: boolean,
  ): void {
    const { label, isSearchable, isDisabled, isRequired, isBusy, isMenu, isField, mode, strings } =
      options;
    const ownerIsList = !isSearchable || this.#focused === this.listbox;
    const isEmpty = state.results.counts.size === 0;
    const isClosed = isField && !isShown;
    this.element.classList.toggle('empty', isEmpty);
    this.element.classList.toggle('busy', isBusy);
    this.#showWaiting(state.isSearching);
    setAttributes(this.listbox, {
      role: isMenu ? 'menu' : 'listbox',
      tabindex: isSearchable || isDisabled ? -1 : 0,
      'aria-label': label || undefined,
      'aria-multiselectable': mode === 'multiple' || undefined,
      'aria-disabled': isDisabled || undefined,
      'aria-required': (isRequired && !isMenu) || undefined,
      'aria-busy': isBusy || state.store.isReading || state.finder.feed?.isLoading || undefined,
      'aria-activedescendant': ownerIsList ? activeId : undefined,
    });
    setAttributes(this.searchBox, {
      // ARIA does not allow a menu as a combobox's popup.
      role: isMenu ? 'searchbox' : 'combobox',
      placeholder: options.placeholder || (isField ? undefined : strings.search),
      disabled: isDisabled ? '' : undefined,
      'aria-label': label || strings.search,
      'aria-expanded': isMenu ? undefined : !isEmpty && !isClosed,
      'aria-activedescendant':
        !ownerIsList && !isClosed && this.namesActiveRow ? activeId : undefined,
    });
    // A menu bar may hold nothing but menus and their items.
    const hasNews = isSearchable || isBusy || state.finder.feed?.hasSource;
    setHidden(this.announcer.element, isMenu && !hasNews);
    this.notices.update(state, options);
    const namesRow = ownerIsList || this.namesActiveRow;
    this.#standing.tell(state, options, { isFocused: this.isFocused, namesRow });
  }

  #showWaiting(isSearching: boolean): void {
    const { classList } = this.element;
    if (!isSearching) {
      this.#waitTimer.cancel();
      classList.toggle('waiting', false);
    } else if (!this.#waitTimer.isRunning) {
      // A timer is used because even a delayed CSS animation would hold back the frame that has the results.
      this.#waitTimer.start(LONG_WAIT_MS, () => classList.add('waiting'));
    }
  }
}

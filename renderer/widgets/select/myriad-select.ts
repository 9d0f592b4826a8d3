import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  render,
  type TemplateResult,
} from 'lit';
import { fieldsOf } from '../../../engine/items/item.ts';
import type { ItemValue } from '../../../engine/items/types.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import { isBlank } from '../../../engine/search/text/fold.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { setAttributes } from '../../dom/nodes.ts';
import { CreatingElement } from '../../elements/creating-element.ts';
import type { Anchor } from '../../elements/popup-element.ts';
import { typesCharacter } from '../../list/keys.ts';
import type { ListInput } from '../../list/list-input.ts';
import { searchRow } from '../../list/search-row.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import { Panel } from '../../popup/panel.ts';
import type { PanelPlacement } from '../../popup/placement.ts';
import { panelStyles } from '../../popup/styles.ts';
import { tokens } from '../../theme/tokens.ts';
import { type ActivationDetail, emit } from '../events.ts';
import { Control } from './control.ts';
import { panelContent } from './panel-content.ts';
import { selectStyles } from './styles.ts';

const DEFAULT_MAX_CHIPS = 5;

/**
 * A form control that picks from a panel.
 *
 * @tag myriad-select
 * @fires {Event} input - The user has picked or ticked.
 * @slot trigger
 * @slot leading
 * @slot trailing
 * @slot subtitle
 * @slot header
 * @slot footer
 * @slot initial
 */
export class MyriadSelect<T = unknown> extends CreatingElement<T> {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [
    tokens,
    searchBoxStyles,
    listViewStyles,
    panelStyles,
    selectStyles,
  ];
  static override properties: PropertyDeclarations = {
    heading: {},
    subtitle: {},
    searchPlaceholder: { attribute: 'search-placeholder' },
    clearable: { type: Boolean },
    invalid: { type: Boolean },
    maxChips: { type: Number, attribute: 'max-chips' },
    selectedFirst: { type: Boolean, attribute: 'selected-first' },
    showSelectAll: { type: Boolean, attribute: 'show-select-all' },
  };

  /** The panel's title. */
  declare heading: string | undefined;
  declare subtitle: string | undefined;
  declare searchPlaceholder: string | undefined;
  /** Whether the trigger has a button that empties the selection. Unless it is `required`, it has. */
  declare clearable: boolean | undefined;
  /** Gives the trigger its error look, which a failed validation does too. */
  declare invalid: boolean | undefined;
  /** More selected items than this are counted on the trigger. */
  declare maxChips: number | undefined;
  /** Whether the selected items lead the list, as of its opening or the clearing of its query. */
  declare selectedFirst: boolean | undefined;
  /** Whether, under `multiple`, the footer has buttons that select all matches and none. */
  declare showSelectAll: boolean | undefined;

  readonly #control = new Control({
    remove: (id) => this.#editOutsidePanel(() => this.state.selection.delete([id])),
    clear: () => this.#editOutsidePanel(() => this.state.selection.replace([])),
  });
  readonly #panel = new Panel({ id: 'panel', class: 'panel', part: 'panel', role: 'dialog' }, () =>
    this.view.fit(),
  );
  /** Like `:user-invalid`, the error look waits for a validation or for the user. */
  #wasValidated = false;
  #wasBrowsed = false;
  #knownSlots: Set<string> | undefined;

  constructor() {
    super();
    const { element: panel } = this.#panel;
    this.commands.wraps = true;
    this.view.onResized = () => this.#panel.place();
    this.state.feed.extras = (query) => this.#unlistedItems(query);
    this.triggerSlot.append(this.#control.element);
    this.triggerSlot.addEventListener('keydown', (event) => this.#openByTyping(event));
    panel.addEventListener('keydown', (event) => this.#handleKey(event));
    panel.addEventListener('click', (event) => {
      if (event.target === panel && event.y < panel.getBoundingClientRect().top) this.hide();
    });
    this.addEventListener('invalid', () => this.#noteValidation(true));
    this.addEventListener('change', () => this.#noteValidation(true));
    // The `initial` slot is in use only once it is known to be filled, and so reports no change.
    new MutationObserver((records) => {
      if (!records.some(({ target, attributeName }) => target === this || attributeName)) return;
      this.#knownSlots = undefined;
      this.requestUpdate();
    }).observe(this, { childList: true, subtree: true, attributeFilter: ['slot'] });
  }

  override get query(): string {
    return super.query;
  }

  override set query(query: string | null | undefined) {
    const hadQuery = !isBlank(super.query);
    super.query = query;
    if (hadQuery && isBlank(super.query)) this.#chooseLeadingItems();
  }

  /** @internal */
  override get trigger(): HTMLElement {
    return super.trigger ?? this.#control.button;
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.#noteValidation(false);
  }

  /** @internal */
  protected override get triggerBox(): Element {
    return super.trigger ?? this.#control.element;
  }

  /** @internal */
  protected override get popupRole(): string {
    return 'dialog';
  }

  /** @internal */
  protected override get lists(): readonly { panel: HTMLElement; input: ListInput }[] {
    return [{ panel: this.#panel.element, input: this.input }];
  }

  /** @internal */
  protected override async viewSettled(): Promise<void> {
    await this.#panel.settledWith(() => this.view.settled());
  }

  /** @internal */
  protected override viewOptions(): ViewOptions {
    return {
      ...super.viewOptions(),
      label: this.#panelName,
      isSearchable: this.#hasSearch,
      placeholder: this.searchPlaceholder ?? '',
    };
  }

  /** @internal */
  protected override place(placement: PanelPlacement): void {
    this.#panel.show({ ...placement, mayBeSheet: true });
  }

  /** @internal */
  protected override present(anchor: Anchor | undefined): void {
    const isActiveGiven = this.isActiveAsked;
    super.present(anchor);
    this.#wasBrowsed = false;
    this.#chooseLeadingItems();
    this.view.focusTarget.focus({ preventScroll: true });
    if (!isActiveGiven && isBlank(this.query)) this.commands.goToSelected();
  }

  /** @internal An Enter that is waiting for its results still picks. */
  protected override leave(): void {
    this.state.afterCommits(() => this.hide());
  }

  /** @internal */
  protected override withdraw(): void {
    super.withdraw();
    this.#panel.hide();
  }

  /** @internal */
  protected override closed(): void {
    this.input.clearQuery();
    this.state.jumpTo(this.state.home, '');
    super.closed();
  }

  /** @internal */
  protected override picked(detail: ActivationDetail): void {
    if (!this.multiple && !(this.confirm && this.selection === 'single')) this.hide();
    // The query stays for further ticks, and typing replaces it.
    else if (this.view.controls.isFocused) this.view.controls.searchBox.select();
    emit(this, 'itemActivated', detail);
  }

  protected override firstUpdated(): void {
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && activeElement === body) this.focus();
  }

  protected override render(): TemplateResult {
    const { element: panel } = this.#panel;
    const { words: strings, view, heading, subtitle } = this;
    const slots = this.#slots;
    const bulk = {
      selectAll: () => this.commands.selectAll(false),
      clear: () => this.#edit(() => this.state.selection.replace([])),
    };
    this.state.adoptRules({ waitsForQuery: slots.has('initial') });
    this.#updateControl();
    setAttributes(panel, {
      'data-size': this.size,
      'aria-label': this.#panelName,
      'aria-describedby': subtitle || slots.has('subtitle') ? 'subtitle' : undefined,
    });
    render(
      panelContent({
        name: this.#panelName,
        heading,
        subtitle,
        slots,
        strings,
        list: [
          this.#hasSearch ? searchRow(view.controls, strings, this.input) : nothing,
          view.nodes,
        ],
        close: () => this.hide(),
        bulk: this.showSelectAll && this.multiple ? bulk : undefined,
        apply: this.confirm ? () => this.apply() : undefined,
      }),
      panel,
    );
    return html`${panel}`;
  }

  /** The names of those that the host has filled. Kept, since the other children may be the items. */
  get #slots(): ReadonlySet<string> {
    return (this.#knownSlots ??= new Set(Array.from(this.children, ({ slot }) => slot)));
  }

  get #hasSearch(): boolean {
    return this.searchable || this.canCreate;
  }

  get #panelName(): string {
    return this.heading || this.label || this.pageLabel || this.words.options;
  }

  #updateControl(): void {
    const { confirmed, words: strings, isDisabled, required: isRequired } = this;
    const count = this.selection === 'none' ? 0 : confirmed.size;
    const isCounted = this.multiple && count > (this.maxChips ?? DEFAULT_MAX_CHIPS);
    const named =
      count === 0 || isCounted
        ? []
        : confirmed.ids.map((id) => {
            const { title, disabled } = fieldsOf(this.peekItem(id));
            return { id, title, disabled };
          });
    const text = isCounted
      ? strings.selectedCount(count)
      : named.map(({ title }) => title).join(', ');
    const isEmpty = count === 0 || (!this.multiple && confirmed.first === '');
    this.#control.update({
      label: this.label || this.pageLabel || (this.heading ?? ''),
      text: text ? `${this.labelPrefix ?? ''} ${text}`.trim() : this.placeholder || strings.select,
      isEmpty,
      chips: this.multiple ? named : [],
      isClearable: !isEmpty && !isDisabled && (this.clearable ?? !isRequired),
      isDisabled,
      isRequired,
      isInvalid: Boolean(this.invalid) || (this.#wasValidated && this.matches(':invalid')),
      strings,
    });
  }

  #noteValidation(wasValidated: boolean): void {
    this.#wasValidated = wasValidated;
    this.requestUpdate();
  }

  /** So that a selected item which the source does not know can still be seen and unticked. */
  #unlistedItems(query: string): ItemValue[] {
    const { selection } = this.state;
    const leading = this.selectedFirst ? selection.ids : [];
    const ids = query === '' ? leading : [query.trim()].filter((id) => selection.has(id));
    return ids.flatMap((id) => selection.recall(id) ?? []);
  }

  #chooseLeadingItems(): void {
    const { home, selection } = this.state;
    this.state.setLeadingItems(home, {
      ids: [],
      slotsIn: this.selectedFirst ? selection.freeze() : undefined,
    });
  }

  #edit(change: () => void): void {
    if (this.state.selection.sizeAtMost === 0) return;
    change();
    this.commandListener.selectionChanged();
  }

  #editOutsidePanel(change: () => void): void {
    // The trigger shows what has been applied, and not the draft.
    if (this.confirm) this.hide();
    this.#edit(change);
  }

  #openByTyping(event: KeyboardEvent): void {
    if (this.open || event.defaultPrevented || isImeKey(event) || !typesCharacter(event)) return;
    this.gesture = 'key';
    this.show();
    // The search box has the focus by now, and gets the character.
    this.#wasBrowsed = true;
    if (this.open && !this.#hasSearch) this.commands.jump(event.key, event.timeStamp);
  }

  #handleKey(event: KeyboardEvent): void {
    this.#wasBrowsed ||= /^(Arrow|Page|Home|End|.$)/u.test(event.key);
    if (event.key === 'Tab') {
      const isPlain = this.selection === 'single' && !this.confirm && !this.#hasSearch;
      // As in a native select, the row that the keys have reached is taken along.
      if (isPlain && this.#wasBrowsed && !this.#slots.has('footer')) {
        this.commands.activateActive();
      }
      // The focus may go where no event tells of it: back to the trigger, or out of the page.
      setTimeout(() => holdsFocus(this.#panel.element) || this.leave());
    } else if (event.key === 'Escape' && !event.defaultPrevented && !isImeKey(event)) {
      event.preventDefault();
      event.stopPropagation();
      this.hide();
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-select': MyriadSelect;
  }
}

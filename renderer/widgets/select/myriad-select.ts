import {
  type CSSResultGroup,
  html,
  nothing,
  LitElement,
  type PropertyDeclarations,
  type PropertyValues,
  render,
  type TemplateResult,
} from 'lit';
import { fieldsOf } from '../../../engine/items/item.ts';
import type { Id, ItemValue } from '../../../engine/items/types.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import { isCreateRow, type ItemRow } from '../../../engine/list/rows.ts';
import { isBlank } from '../../../engine/search/text/fold.ts';
import {
  type CreateItem,
  offerCreation,
  planCreation,
  selectCreation,
} from '../../../engine/select/creation.ts';
import { Draft } from '../../../engine/select/draft.ts';
import { typed } from '../../../engine/typed.ts';
import { AnchorController } from '../../controllers/anchor.ts';
import { ListController } from '../../controllers/list.ts';
import { PopupController } from '../../controllers/popup.ts';
import { TriggerController } from '../../controllers/trigger.ts';
import { describeLike } from '../../dom/accessible-name.ts';
import { emit, emitError } from '../../dom/events.ts';
import { readFlag } from '../../dom/flags.ts';
import { holdsFocus, showAsTabStop } from '../../dom/focus.ts';
import { setAttributes } from '../../dom/nodes.ts';
import { windowOf } from '../../dom/owner.ts';
import {
  type ActivationDetail,
  detailOf,
  emitActivation,
  emitBeforeActivation,
} from '../../list/events.ts';
import { typesCharacter } from '../../list/keys.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import { Panel } from '../../popup/panel.ts';
import type { Anchor } from '../../popup/placement.ts';
import { panelStyles } from '../../popup/styles.ts';
import { tokens } from '../../theme/tokens.ts';
import { readCallback } from '../list-element.ts';
import { PopupElement } from '../popup-element.ts';
import { Control } from './control.ts';
import { FilledSlots } from './filled-slots.ts';
import { panelContent } from './panel-content.ts';
import { selectStyles } from './styles.ts';

const DEFAULT_MAX_CHIPS = 5;

/**
 * A form control that picks from a panel.
 *
 * @tag myriad-select
 * @slot leading
 * @slot trailing
 * @slot subtitle
 * @slot header
 * @slot footer
 * @slot initial
 * @csspart control - The box of the select's own trigger.
 * @csspart trigger - The button in that box.
 * @csspart value
 * @csspart chip
 * @csspart remove - A chip's button.
 * @csspart clear - The button that empties the selection.
 * @csspart panel
 * @csspart header
 * @csspart heading
 * @csspart subtitle
 * @csspart close
 * @csspart footer
 * @csspart select-all
 * @csspart clear-all
 * @csspart cancel
 * @csspart apply
 */
export class MyriadSelect<T = unknown, I extends Id = string> extends PopupElement<T, I> {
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
    multiple: { type: Boolean, converter: readFlag, noAccessor: true },
    confirm: { type: Boolean, converter: readFlag },
    creatable: { type: Boolean, converter: readFlag },
    createItem: { attribute: false },
    heading: {},
    subtitle: {},
    searchPlaceholder: { attribute: 'search-placeholder' },
    clearable: { type: Boolean, converter: readFlag },
    invalid: { type: Boolean, converter: readFlag },
    maxChips: { type: Number, attribute: 'max-chips' },
    selectedFirst: { type: Boolean, converter: readFlag, attribute: 'selected-first' },
    showSelectAll: { type: Boolean, converter: readFlag, attribute: 'show-select-all' },
  };

  /** Whether what is picked in the panel stays out of the value until Apply. */
  declare confirm: boolean | undefined;
  /** Whether the user can create an item from a query that matches no title exactly. */
  declare creatable: boolean | undefined;
  /** The panel's title. */
  declare heading: string | undefined;
  declare subtitle: string | undefined;
  declare searchPlaceholder: string | undefined;
  /** Whether the trigger has its error style. A failed validation gives it that style too. */
  declare invalid: boolean | undefined;
  /** The most selected items that the trigger shows as chips. With more, it shows their count. */
  declare maxChips: number | undefined;
  /** Whether selected items come first. The order is updated when the panel opens or the query is cleared. */
  declare selectedFirst: boolean | undefined;
  /** Whether, under `multiple`, the footer has buttons that select all matches and none. */
  declare showSelectAll: boolean | undefined;

  // Controllers run in the order in which they are made, so the list is up to date before it is presented.

  /** @internal */
  protected readonly listController: ListController = new ListController(this, {
    wraps: true,
    defaultMode: 'single',
    isShown: () => this.popupController.isPresented,
    viewOptions: () => ({
      label: this.#panelName,
      placeholder: this.searchPlaceholder ?? '',
      isSearchable: this.#hasSearch,
      isPopup: true,
      fitsWidth: this.size === 'auto',
    }),
    settled: () => this.#panel.settled(),
    changed: () => this.#followList(),
    willActivate: (row, checked) => this.#willActivate(row, checked),
    activated: (row, checked) => this.#picked(detailOf(row, checked)),
    // While the panel is open, the draft decides which picks are the value yet.
    confirmed: () => this.#draft.confirmed,
    hostSelected: () => this.#draft.hostSelected(),
    userSelected: () => this.#reportPick(),
    selectionChanged: () => this.requestUpdate(),
    validationAnchor: () => this.trigger ?? this,
    formReset: () => this.#noteValidation(false),
  });
  readonly #list = this.listController.list;
  readonly #draft = new Draft(this.#list.state.selection, this);
  readonly #slots = new FilledSlots(this);
  readonly #panel = new Panel({ id: 'panel', class: 'panel', part: 'panel' }, this.#list);
  readonly #control = new Control({
    remove: (id) => this.#editFromTrigger(() => this.#list.state.selection.delete([id])),
    clear: () => this.#editFromTrigger(() => this.#list.state.selection.replace([])),
  });
  /** @internal */
  protected readonly popupController: PopupController = new PopupController(
    this,
    this.listController,
    {
      mayOpen: () => !this.listController.isDisabled,
      renderNow: () => this.performUpdate(),
      present: (anchor) => this.#present(anchor),
      escape: () => this.#escape(),
      move: (anchor) => this.#place(anchor),
      withdraw: () => this.#withdraw(),
      closed: () => this.#closed(),
    },
  );
  /** @internal */
  protected readonly triggerController: TriggerController = new TriggerController(
    this,
    this.listController,
    { popupRole: 'listbox', fallback: this.#control },
  );
  /** @internal */
  protected readonly anchorController: AnchorController = new AnchorController(
    this,
    this.popupController,
    this.triggerController,
    {
      container: () => this.#panel.element,
      openPanels: () => [this.#panel],
      leave: () => this.#leave(),
    },
  );

  readonly #createRow = offerCreation(this.#list.state.selection, (query) =>
    this.listController.strings.create(query),
  );
  #createItem: CreateItem<T, I> | undefined;
  #clearable: boolean | undefined;
  #isApplying = false;
  #hadQuery = false;
  /** As with `:user-invalid`, the error style appears only after a validation or a change by the user. */
  #wasValidated = false;
  /** Whether keys have moved through the rows in this opening. */
  #wasBrowsed = false;

  constructor() {
    super();
    this.confirm = this.creatable = this.invalid = this.selectedFirst = this.showSelectAll = false;
    const { element: panel } = this.#panel;
    this.#list.state.feed.extras = (query) => this.#unlistedItems(query);
    this.triggerController.slot.addEventListener('keydown', (event) => this.#openByTyping(event));
    panel.addEventListener('keydown', (event) => this.#handleKey(event));
    // A sheet's backdrop is the part of the panel that lies above its box.
    panel.addEventListener('click', (event) => {
      if (event.target === panel && event.y < panel.getBoundingClientRect().top) this.hide();
    });
    this.addEventListener('invalid', () => this.#noteValidation(true));
    this.addEventListener('change', () => this.#noteValidation(true));
  }

  /** Short for `selection="multiple"`, as on a native select. */
  get multiple(): boolean {
    return this.selection === 'multiple';
  }

  set multiple(multiple: boolean | undefined) {
    this.listController.value.setMultiple(multiple);
    this.requestUpdate();
  }

  /** Whether the trigger has a button that empties the selection. By default it has, unless the select is `required`. */
  get clearable(): boolean | undefined {
    return this.#clearable ?? !this.required;
  }

  set clearable(clearable: boolean | undefined) {
    this.#clearable = clearable;
  }

  /** Makes the item for a query, in place of a plain string. Setting it implies `creatable`. */
  get createItem(): CreateItem<T, I> | undefined {
    return this.#createItem;
  }

  set createItem(createItem: CreateItem<T, I> | null | undefined) {
    this.#createItem = readCallback('createItem', createItem);
  }

  /** Closes the panel and keeps what was picked in it. Under `confirm`, `hide()` discards the picks. */
  apply(): void {
    this.#isApplying = true;
    this.hide();
    this.#isApplying = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    showAsTabStop(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#list.state.adoptRules({
      createRow: this.#canCreate ? this.#createRow : undefined,
      waitsForQuery: this.#slots.has('initial'),
    });
    if (changed.has('selectedFirst') && this.popupController.isPresented) this.#leadWithSelected();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { element: panel } = this.#panel;
    const { strings, viewOptions } = this.listController;
    const { heading, subtitle } = this;
    const bulk = {
      selectAll: () => this.#list.commands.selectAll(false),
      clear: () => this.#edit(() => this.#list.state.selection.replace([])),
    };
    this.#updateControl();
    describeLike(this, this.#control.button);
    if (!this.popupController.isRendered) return nothing;
    const hasSubtitle = Boolean(subtitle) || this.#slots.has('subtitle');
    setAttributes(panel, {
      'data-size': this.size,
      // A dialog would make Orca in Firefox keep the arrow keys for itself.
      role: hasSubtitle ? 'group' : undefined,
      'aria-label': hasSubtitle ? viewOptions.label : undefined,
      'aria-describedby': hasSubtitle ? 'subtitle' : undefined,
    });
    const content = panelContent({
      name: viewOptions.label,
      heading,
      subtitle,
      slots: this.#slots,
      strings,
      list: this.#list.template(viewOptions),
      close: () => this.hide(),
      bulk: this.showSelectAll && this.multiple ? bulk : undefined,
      apply: this.confirm ? () => this.apply() : undefined,
    });
    render(content, panel);
    return html`${panel}`;
  }

  protected override firstUpdated(): void {
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && activeElement === body) this.focus();
  }

  get #canCreate(): boolean {
    return Boolean(this.creatable || this.createItem);
  }

  get #hasSearch(): boolean {
    return this.searchable || this.#canCreate;
  }

  get #panelName(): string {
    return this.heading || this.listController.label || this.listController.strings.options;
  }

  // Opening and closing

  #present(anchor: Anchor | undefined): void {
    const list = this.#list;
    this.#draft.begin();
    this.#wasBrowsed = false;
    this.#leadWithSelected();
    this.anchorController.attach(anchor, () => {
      this.#place(anchor);
      list.focus();
    });
    if (!list.awaitsActiveId && isBlank(this.query)) list.commands.goToSelected();
  }

  #place(anchor: Anchor | undefined): void {
    this.#panel.show({ ...this.anchorController.placementAt(anchor), mayBeSheet: true });
  }

  /** Closes the panel, but first lets an Enter that is waiting for its results pick a row. */
  #leave(): void {
    this.#list.state.afterCommits(() => this.hide());
  }

  #withdraw(): void {
    this.anchorController.detach();
    this.#panel.hide();
  }

  #closed(): void {
    const { input, state } = this.#list;
    input.clearQuery();
    state.jumpTo(state.home, '');
    const hasChanged = this.#draft.end(this.#isApplying);
    this.triggerController.closed();
    this.listController.showSelection();
    // Under `confirm` the value changes only now, and a two-way binding reads it on `input`.
    if (hasChanged && this.confirm) emit(this, 'input');
    if (hasChanged) emit(this, 'change');
  }

  #escape(): void {
    const { input, view } = this.#list;
    const { searchBox } = view.controls;
    if (holdsFocus(searchBox) && searchBox.value !== '') input.clearQuery();
    else this.hide();
  }

  #openByTyping(event: KeyboardEvent): void {
    if (this.open || event.defaultPrevented || isImeKey(event) || !typesCharacter(event)) return;
    // A search box has the focus after this, and so gets the character.
    this.triggerController.open('key', event);
    this.#wasBrowsed = true;
    if (this.open && !this.#hasSearch) this.#list.commands.jump(event.key, event.timeStamp);
  }

  #handleKey(event: KeyboardEvent): void {
    this.#wasBrowsed ||= /^(Arrow|Page|Home|End|.$)/u.test(event.key);
    if (event.key === 'Tab') {
      const isPlain = this.selection === 'single' && !this.confirm && !this.#hasSearch;
      // As in a native select, Tab picks the row that the keys have reached.
      if (isPlain && this.#wasBrowsed && !this.#slots.has('footer')) {
        this.#list.commands.activateActive();
      }
      // No event reports the focus going back to the trigger or out of the page, so a timer checks.
      windowOf(this).setTimeout(() => holdsFocus(this.#panel.element) || this.#leave());
    } else if (event.key === 'Escape' && !event.defaultPrevented && !isImeKey(event)) {
      event.preventDefault();
      event.stopPropagation();
      this.hide();
    }
  }

  // Picking

  /** The create row is never activated itself. The item that it makes is, in its place. */
  #willActivate(row: ItemRow, checked: boolean): boolean {
    if (!isCreateRow(row)) return emitBeforeActivation(this, detailOf(row, checked));
    try {
      this.#create(this.#list.state.results.query.trim());
    } catch (error) {
      emitError(this, error);
    }
    return false;
  }

  #create(query: string): void {
    const { items, list } = this.listController;
    const creation = planCreation(query, typed(this.createItem), (id) => items.store.get(id));
    if (!creation) return;
    const detail = { ...detailOf(creation, this.selection !== 'none'), created: creation.created };
    if (!emitBeforeActivation(this, detail)) return;
    if (creation.created) items.append([creation.item]);
    if (selectCreation(creation, list.state.selection, this.selection)) {
      this.listController.commitUserEdit();
    }
    list.input.clearQuery();
    this.#picked(detail);
  }

  #reportPick(): void {
    const isFinal = this.#draft.userSelected();
    emit(this, 'input');
    if (isFinal) emit(this, 'change');
  }

  #picked(detail: ActivationDetail): void {
    const { controls } = this.#list.view;
    const staysOpen = this.multiple || (this.confirm && this.selection === 'single');
    if (!staysOpen) this.hide();
    // The query stays for further ticks, and typing replaces it.
    else if (controls.isFocused && this.query) controls.searchBox.select();
    emitActivation(this, detail);
  }

  #edit(change: () => void): void {
    if (this.#list.state.selection.sizeAtMost === 0) return;
    change();
    this.listController.commitUserEdit();
  }

  #editFromTrigger(change: () => void): void {
    // The trigger shows what has been applied, and not the draft.
    if (this.confirm) this.hide();
    this.#edit(change);
  }

  // Showing the selection

  #followList(): void {
    const hasQuery = !isBlank(this.query);
    const wasCleared = this.#hadQuery && !hasQuery;
    this.#hadQuery = hasQuery;
    if (wasCleared) this.#leadWithSelected();
    this.triggerController.followItems();
  }

  #leadWithSelected(): void {
    const { state } = this.#list;
    const slotsIn = this.selectedFirst ? state.selection.freeze() : undefined;
    state.setLeadingItems(state.home, { ids: [], slotsIn });
  }

  /** Returns the selected items to list beside a source's items, so that one the source omits can still be unticked. */
  #unlistedItems(query: string): ItemValue[] {
    const { selection } = this.#list.state;
    const leading = this.selectedFirst ? selection.ids : [];
    const ids = query === '' ? leading : [query.trim()].filter((id) => selection.has(id));
    return ids.flatMap((id) => selection.recall(id) ?? []);
  }

  #updateControl(): void {
    const { confirmed, strings, isDisabled, label } = this.listController;
    const count = this.selection === 'none' ? 0 : confirmed.size;
    const isCounted = this.multiple && count > (this.maxChips ?? DEFAULT_MAX_CHIPS);
    const named = (count === 0 || isCounted ? [] : confirmed.ids).map((id) => {
      const { title, disabled } = fieldsOf(this.triggerController.peekItem(id));
      return { id, title, disabled };
    });
    const text = isCounted
      ? strings.selectedCount(count)
      : named.map(({ title }) => title).join(', ');
    const isEmpty = count === 0 || (!this.multiple && confirmed.first === '');
    this.#control.update({
      label: label || (this.heading ?? ''),
      isNamedByPage: this.listController.pageLabel !== '',
      text: text ? `${this.labelPrefix ?? ''} ${text}`.trim() : this.placeholder || strings.select,
      isEmpty,
      chips: this.multiple ? named : [],
      isClearable: !isEmpty && !isDisabled && Boolean(this.clearable),
      isDisabled,
      isRequired: this.required,
      isInvalid: Boolean(this.invalid) || (this.#wasValidated && this.matches(':invalid')),
      strings,
    });
  }

  #noteValidation(wasValidated: boolean): void {
    this.#wasValidated = wasValidated;
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-select': MyriadSelect;
  }
}

import { LitElement, type PropertyDeclarations } from 'lit';
import {
  expectArray,
  expectCount,
  expectOneOf,
  expectOptional,
  expectString,
} from '../../engine/expect.ts';
import { readId, readIds } from '../../engine/items/id.ts';
import { fieldsOf } from '../../engine/items/item.ts';
import {
  DESCRIPTION_LAYOUTS,
  type DescriptionLayout,
  type Entry,
  type Id,
  type Item,
  type ItemValue,
} from '../../engine/items/types.ts';
import { LONGEST_TIMER_MS } from '../../engine/limits.ts';
import type { Filter, FilterList } from '../../engine/list/host-filter.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { Thread } from '../../engine/list/search-link.ts';
import type { SelectionMode } from '../../engine/list/selection.ts';
import type { SearchOptions } from '../../engine/search/options.ts';
import {
  type AnySource,
  FETCH_STRATEGIES,
  type FetchStrategy,
  type Source,
} from '../../engine/sources/source.ts';
import { typed } from '../../engine/typed.ts';
import { readFormState } from '../controllers/form.ts';
import type { ListController } from '../controllers/list.ts';
import { readFlag } from '../dom/flags.ts';
import { setAttributes } from '../dom/nodes.ts';
import { adoptStylesAgain, createRootAbroad } from '../dom/shadow-styles.ts';
import type { MyriadEventMap } from '../list/events.ts';
import { RENDERER_CHOICES, type RendererChoice, type RendererInUse } from '../pixi/surface.ts';
import type { DrawItem, FormatItem, FormatItemOrTitle, RenderItem } from '../rows/content.ts';
import { checkStrings, type Strings } from '../theme/strings.ts';

/** The renderer and search thread in use, which may differ from the ones that were asked for. */
export interface Status {
  renderer: RendererInUse;
  search: Thread;
}

const BANNER_VARIANTS = ['danger', 'warning'] as const;
export type BannerVariant = (typeof BANNER_VARIANTS)[number];

const DEFAULT_DELAY_MS = 150;
const DEFAULT_TIMEOUT_MS = 15_000;
const DEFAULT_REPLY_BYTES = 256_000_000;

/** A forwarded property goes straight to the list, which asks for a render itself if it needs one. */
export const FORWARDED = { attribute: false, noAccessor: true } as const;
/** Setting a callback again repaints, which is how a host shows a change in what the callback reads. */
const CALLBACK = { attribute: false, hasChanged: () => true } as const;
/**
 * These attributes are handled directly. Lit would reflect them a moment later, but a form may be
 * read or sent at once.
 */
const CONTROL_ATTRIBUTES = [
  'name',
  'required',
  'disabled',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
];

// This only narrows methods that every element has.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export interface ListElement<T = unknown, I extends Id = string> {
  addEventListener<K extends keyof MyriadEventMap<T, I>>(
    type: K,
    listener: (this: this, event: MyriadEventMap<T, I>[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof MyriadEventMap<T, I>>(
    type: K,
    listener: (this: this, event: MyriadEventMap<T, I>[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/**
 * The public members that every widget with a list shares. Each checks its input and then stores or
 * forwards it. All behaviour is in the `ListController` that the widget makes.
 *
 * @attr {string} name
 * @attr {boolean} required
 * @attr {boolean} disabled
 * @fires {CustomEvent<{ query: string }>} queryChange - The user has changed the query.
 * @fires {CustomEvent<ActiveDetail>} activeChange - The active item has changed.
 * @fires {CustomEvent<ActivationDetail>} beforeItemActivated - Cancelable.
 * @fires {CustomEvent<ActivationDetail>} itemActivated
 * @fires {CustomEvent<ButtonDetail>} itemButtonActivated - A button in a row was pressed.
 * @fires {Event} input - The user has picked or ticked.
 * @fires {Event} change - The user has changed the selection.
 * @fires {ErrorEvent} error - A fault that no caller can catch.
 * @slot empty
 * @slot no-results
 * @slot loading
 * @slot error
 * @slot banner
 * @csspart search - The row that holds the search box.
 * @csspart input - The search box.
 * @csspart list - The box that scrolls the rows.
 * @csspart row-button - A button of the active row.
 * @csspart tooltip - The tooltip of that button.
 * @csspart message - What stands in for the rows when there are none.
 * @csspart banner - The notice of a failed request, above the old rows.
 * @csspart retry - The button that asks the source again.
 * @csspart more - The notice that a further page is loading.
 */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export abstract class ListElement<T = unknown, I extends Id = string> extends LitElement {
  static readonly formAssociated = true;

  static override properties: PropertyDeclarations = {
    items: FORWARDED,
    search: FORWARDED,
    filter: FORWARDED,
    filterList: FORWARDED,
    query: { noAccessor: true },
    activeId: { noAccessor: true, attribute: 'active-id' },

    selection: {},
    value: FORWARDED,
    defaultValue: { attribute: 'value', noAccessor: true },
    name: FORWARDED,
    required: FORWARDED,
    disabled: FORWARDED,

    label: {},
    placeholder: {},
    searchable: { type: Boolean, converter: readFlag, reflect: true },
    renderer: {},
    descriptionLayout: { attribute: 'description-layout' },
    strings: { attribute: false },
    formatItem: CALLBACK,
    drawItem: CALLBACK,
    renderItem: CALLBACK,
    busy: { type: Boolean, converter: readFlag },

    src: {},
    source: { attribute: false },
    fetchStrategy: { attribute: 'fetch-strategy' },
    fetchDelay: { type: Number, attribute: 'fetch-delay' },
    fetchTimeout: { type: Number, attribute: 'fetch-timeout' },
    maxReplySize: { type: Number, attribute: 'max-reply-size' },
    bannerVariant: { attribute: 'banner-variant' },
    preload: { type: Boolean, converter: readFlag },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...CONTROL_ATTRIBUTES];
  }

  /** The accessible name. A `<label>` for the element works too. */
  declare label: string;
  declare placeholder: string;
  /** Whether typing filters the items. Otherwise it jumps to a title. */
  declare searchable: boolean;
  /** Whether a popup fetches before it is opened. */
  declare preload: boolean | undefined;
  /** Whether the host is at work, which is shown and announced. */
  declare busy: boolean | undefined;

  /** @internal */
  protected abstract readonly listController: ListController;

  #search: SearchOptions | undefined;
  #renderer: RendererChoice = 'auto';
  #descriptionLayout: DescriptionLayout = 'inline';
  #strings: Partial<Strings> = {};
  #formatItem: FormatItem<T, I> | undefined;
  #drawItem: DrawItem<T, I> | undefined;
  #renderItem: RenderItem<T, I> | undefined;
  #src = '';
  #source: Source<T, I> | undefined;
  #fetchStrategy: FetchStrategy | undefined;
  #fetchDelay = DEFAULT_DELAY_MS;
  #fetchTimeout = DEFAULT_TIMEOUT_MS;
  #maxReplySize = DEFAULT_REPLY_BYTES;
  #bannerVariant: BannerVariant = 'danger';

  constructor() {
    super();
    this.label = '';
    this.placeholder = '';
    // Vue takes a bare attribute for true only if the property is a boolean already.
    this.searchable = this.preload = this.busy = false;
  }

  // Items

  /** The entries. Once set, they take the place of any child elements. */
  get items(): readonly Entry<T, I>[] {
    return typed(this.listController.items.store.entries);
  }

  set items(entries: readonly Entry<T, Id>[] | null | undefined) {
    this.listController.items.replace(typed(entries ?? []));
  }

  getItem(id: Id): ItemValue<T, I> | undefined {
    return typed(this.listController.items.store.get(readId('id', id)));
  }

  /** Replaces an item with a changed copy. Returns whether there is such an item. */
  updateItem(id: Id, changes: Partial<Item<T, I> & T>): boolean {
    return this.listController.items.update(readId('id', id), typed(changes));
  }

  appendItems(entries: readonly Entry<T, Id>[]): void {
    this.listController.items.append(typed(entries));
  }

  /** Removes and deselects items. Unknown ids are ignored. */
  removeItems(ids: readonly Id[]): void {
    expectArray('ids', ids);
    this.listController.items.remove(readIds('ids', ids));
    this.listController.value.noteRemoval();
  }

  showItem(id: Id): void {
    this.updateItem(id, typed({ hidden: false }));
  }

  hideItem(id: Id): void {
    this.updateItem(id, typed({ hidden: true }));
  }

  enableItem(id: Id): void {
    this.updateItem(id, typed({ disabled: false }));
  }

  disableItem(id: Id): void {
    this.updateItem(id, typed({ disabled: true }));
  }

  isItemHidden(id: Id): boolean {
    return Boolean(fieldsOf(typed(this.getItem(id) ?? '')).hidden);
  }

  isItemDisabled(id: Id): boolean {
    return Boolean(fieldsOf(typed(this.getItem(id) ?? '')).disabled);
  }

  // Search and the active row

  get query(): string {
    return this.#state.query;
  }

  set query(query: string | null | undefined) {
    this.#state.query = query ?? '';
    this.listController.list.resumeGoing();
  }

  get search(): SearchOptions | undefined {
    return this.#search;
  }

  set search(options: SearchOptions | undefined) {
    this.#state.setSearch(options ?? undefined);
    this.#search = options;
  }

  /** The host's own test of an item, in place of the built-in search. */
  get filter(): Filter<T, I> | undefined {
    return typed(this.#state.rules.filters.filter);
  }

  set filter(filter: Filter<T, I> | undefined) {
    this.#state.setFilters({ filter: typed(readCallback('filter', filter)) });
  }

  /** The host's own choice and order of the items, in place of the built-in search. */
  get filterList(): FilterList<T, I> | undefined {
    return typed(this.#state.rules.filters.filterList);
  }

  set filterList(filterList: FilterList<T, I> | undefined) {
    this.#state.setFilters({ filterList: typed(readCallback('filterList', filterList)) });
  }

  /**
   * How many items match the query on show. In a large list the count arrives after the first rows,
   * and `settled()` waits for it.
   */
  get total(): number {
    return this.#state.results.counts.total;
  }

  /** The id of the row that Enter would activate. */
  get activeId(): I | null {
    return typed(this.listController.list.activeId);
  }

  set activeId(id: Id | null) {
    this.listController.list.activeId = id;
  }

  /** Brings an item into view, if it is listed. `settled()` tells when it is there. */
  scrollToItem(id: Id): void {
    this.listController.items.syncChildren();
    void this.#state.goToId(readId('id', id), false);
  }

  // Selection

  get selection(): SelectionMode {
    return this.listController.value.mode;
  }

  set selection(mode: SelectionMode | undefined) {
    this.listController.value.mode = mode || undefined;
  }

  /** The selected id or null; an array of ids under `multiple`. */
  get value(): I | readonly I[] | null {
    this.listController.items.syncChildren();
    return typed(this.listController.value.get());
  }

  set value(value: Id | readonly Id[] | null | undefined) {
    this.listController.value.set(value);
  }

  /** The `value` attribute: what is selected at first, and after the form is reset. */
  get defaultValue(): I | null {
    return typed(this.listController.value.defaultValue);
  }

  set defaultValue(id: Id | null) {
    this.listController.value.defaultValue = id;
  }

  /**
   * The selected items, including any that are no longer listed. An id that no item ever had is
   * returned as a string.
   */
  get selectedItems(): ItemValue<T, I>[] {
    const { confirmed } = this.listController;
    const ids = this.selection === 'none' ? [] : confirmed.ids;
    return ids
      .map((id) => this.getItem(id) ?? typed<ItemValue<T, I>>(confirmed.recall(id) ?? id))
      .filter((item) => item !== '' || this.getItem('') !== undefined);
  }

  checkItem(id: Id): void {
    this.listController.items.syncChildren();
    this.listController.value.setChecked(readId('id', id), true);
  }

  uncheckItem(id: Id): void {
    this.listController.items.syncChildren();
    this.listController.value.setChecked(readId('id', id), false);
  }

  isItemChecked(id: Id): boolean {
    this.listController.items.syncChildren();
    return this.listController.value.isChecked(readId('id', id));
  }

  // Forms

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | undefined) {
    setAttributes(this, { name: name ?? undefined });
  }

  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean | undefined) {
    this.toggleAttribute('required', Boolean(required));
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean | undefined) {
    this.toggleAttribute('disabled', Boolean(disabled));
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    expectString('message', message);
    this.listController.form.customError = message;
    this.listController.updateForm();
    this.requestUpdate();
  }

  // Rendering

  get renderer(): RendererChoice {
    return this.#renderer;
  }

  set renderer(choice: RendererChoice | undefined) {
    this.#renderer = expectOneOf('renderer', choice || 'auto', RENDERER_CHOICES);
  }

  /** Whether a description follows its title, takes a second line, or wraps. */
  get descriptionLayout(): DescriptionLayout {
    return this.#descriptionLayout;
  }

  set descriptionLayout(layout: DescriptionLayout | undefined) {
    this.#descriptionLayout = expectOneOf(
      'descriptionLayout',
      layout || 'inline',
      DESCRIPTION_LAYOUTS,
    );
  }

  /** Replacements for the built-in strings. */
  get strings(): Partial<Strings> {
    return this.#strings;
  }

  set strings(strings: Partial<Strings> | undefined) {
    checkStrings(strings ?? {});
    this.#strings = strings ?? {};
  }

  get formatItem(): FormatItem<T, I> | undefined {
    return this.#formatItem;
  }

  set formatItem(formatItem: FormatItemOrTitle<T, I> | undefined) {
    expectOptional('formatItem', formatItem, 'function');
    this.#formatItem = typed(formatItem);
  }

  get drawItem(): DrawItem<T, I> | undefined {
    return this.#drawItem;
  }

  set drawItem(drawItem: DrawItem<T, I> | undefined) {
    expectOptional('drawItem', drawItem, 'function');
    this.#drawItem = drawItem;
  }

  get renderItem(): RenderItem<T, I> | undefined {
    return this.#renderItem;
  }

  set renderItem(renderItem: RenderItem<T, I> | null | undefined) {
    this.#renderItem = readCallback('renderItem', renderItem);
  }

  get status(): Status {
    return { renderer: this.listController.list.view.renderer, search: this.#state.thread };
  }

  /** Resolves once the current items and query are painted and mirrored. */
  settled(): Promise<void> {
    return this.listController.settled();
  }

  // Sources

  /** The address that items are fetched from, with the query as its parameter `q`. */
  get src(): string {
    return this.#src;
  }

  set src(src: string | null | undefined) {
    expectOptional('src', src, 'string');
    this.#src = src ?? '';
    this.listController.source.dropIfUnset();
  }

  /** A function that supplies the items, in place of `src`. */
  get source(): Source<T, I> | undefined {
    return this.#source;
  }

  set source(source: AnySource<T, I> | null | undefined) {
    this.#source = typed(readCallback('source', source));
    this.listController.source.dropIfUnset();
  }

  get fetchStrategy(): FetchStrategy {
    const usual = this.source || this.src ? this.listController.defaultStrategy : 'local';
    return this.#fetchStrategy ?? usual;
  }

  set fetchStrategy(strategy: FetchStrategy | null | undefined) {
    this.#fetchStrategy = strategy
      ? expectOneOf('fetchStrategy', strategy, FETCH_STRATEGIES)
      : undefined;
  }

  /** How many milliseconds typing has to pause before the source is asked. */
  get fetchDelay(): number {
    return this.#fetchDelay;
  }

  set fetchDelay(delay: number | null | undefined) {
    this.#fetchDelay = readTime('fetchDelay', delay ?? DEFAULT_DELAY_MS);
  }

  /** How many milliseconds an answer may take. With 0 there is no limit. */
  get fetchTimeout(): number {
    return this.#fetchTimeout;
  }

  set fetchTimeout(timeout: number | null | undefined) {
    this.#fetchTimeout = readTime('fetchTimeout', timeout ?? DEFAULT_TIMEOUT_MS);
  }

  /** How many bytes a reply from `src` may have. */
  get maxReplySize(): number {
    return this.#maxReplySize;
  }

  set maxReplySize(bytes: number | null | undefined) {
    expectCount('maxReplySize', bytes ?? DEFAULT_REPLY_BYTES);
    this.#maxReplySize = bytes ?? DEFAULT_REPLY_BYTES;
  }

  get bannerVariant(): BannerVariant {
    return this.#bannerVariant;
  }

  set bannerVariant(variant: BannerVariant | null | undefined) {
    this.#bannerVariant = expectOneOf('bannerVariant', variant || 'danger', BANNER_VARIANTS);
  }

  /** Asks the source again. The rows stay until it answers. */
  reload(): void {
    this.listController.source.reload();
  }

  /** A dialog may focus the element as it mounts, before there is a control in it. */
  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    super.focus(options);
  }

  // What the browser calls

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (!CONTROL_ATTRIBUTES.includes(name)) return;
    this.listController.updateForm();
    this.requestUpdate();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createRootAbroad(this) ?? super.createRenderRoot();
  }

  /** @internal */
  adoptedCallback(): void {
    // The view's observers and animation frames belong to the window that the element has left.
    this.listController.list.view.disconnect();
    adoptStylesAgain(this);
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.listController.form.associate(form);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.listController.resetForm();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved === 'string') this.listController.value.restore(readFormState(saved));
  }

  get #state(): ListState {
    return this.listController.list.state;
  }

  get #internals(): ElementInternals {
    return this.listController.form.internals;
  }
}

export function readCallback<F>(name: string, callback: F | null | undefined): F | undefined {
  expectOptional(name, callback, 'function');
  return callback ?? undefined;
}

function readTime(name: string, milliseconds: number): number {
  expectCount(name, milliseconds);
  return Math.min(milliseconds, LONGEST_TIMER_MS);
}

import { LitElement, type PropertyDeclarations } from 'lit';
import { expectOptional, expectString } from '../../engine/expect.ts';
import type { CatalogTraits } from '../../engine/items/catalog.ts';
import { fieldsOf } from '../../engine/items/item.ts';
import type { Entry, Item, ItemValue } from '../../engine/items/types.ts';
import type { Filter, FilterList, HostFilters } from '../../engine/list/host-filter.ts';
import { type ListListener, ListState } from '../../engine/list/list-state.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import type { SearchHost } from '../../engine/list/search-link.ts';
import type { SearchOptions } from '../../engine/search/options.ts';
import { searchHost } from '../../workers/client.ts';
import { ChildWatcher, readChildEntries } from '../sources/child-entries.ts';
import { emit, emitError, type MyriadEventMap } from '../widgets/events.ts';

// Only narrows methods that every element has.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export interface ItemsElement<T = unknown> {
  addEventListener<K extends keyof MyriadEventMap<T>>(
    type: K,
    listener: (this: this, event: MyriadEventMap<T>[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof MyriadEventMap<T>>(
    type: K,
    listener: (this: this, event: MyriadEventMap<T>[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** The engine is blind to the host's own fields, and hands back only what it was given. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
export function typed<T>(value: unknown): T {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  return value as T;
}

/** Passed straight to the list's state, which says for itself when something has changed. */
export const FORWARDED = { attribute: false, noAccessor: true } as const;

/**
 * The members for items and their search that every widget shares.
 *
 * @fires {CustomEvent<ActiveDetail>} activeChange - The active item has changed.
 * @fires {ErrorEvent} error - A fault that no caller can catch.
 */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export abstract class ItemsElement<T = unknown> extends LitElement {
  static override properties: PropertyDeclarations = {
    items: FORWARDED,
    search: FORWARDED,
    filter: FORWARDED,
    filterList: FORWARDED,
    query: { noAccessor: true },
    activeId: { noAccessor: true, attribute: 'active-id' },
  };

  /** @internal */
  protected readonly state: ListState;

  /** @internal */
  protected readonly searchHost: SearchHost = {
    // An element that is off the page is never told to let go of an index in the shared worker.
    threadFor: (itemCount, choice) =>
      this.isConnected ? searchHost.threadFor(itemCount, choice) : 'main',
    link: (thread) => searchHost.link(thread),
  };

  readonly #children = new ChildWatcher(this, () => this.#readChildren());
  #itemsSource: 'nothing' | 'children' | 'property' = 'nothing';
  #search: SearchOptions | undefined;
  /** What the host has asked to be active, until the row has been found. */
  #wanted: { id: string | null } | undefined;

  /** @internal */
  constructor(traits?: CatalogTraits) {
    super();
    const listener: ListListener = {
      changed: () => this.stateChanged(),
      activeChanged: () => this.announceActive(this.state.active),
      failed: (error) => emitError(this, error),
    };
    this.state = new ListState(this.searchHost, listener, traits);
  }

  /** The entries. Once set, they take the place of any child elements. */
  get items(): readonly Entry<T>[] {
    this.syncChildren();
    return typed(this.state.home.store.entries);
  }

  set items(entries: readonly Entry<T>[] | null | undefined) {
    this.state.home.store.replace(entries ?? []);
    this.#itemsSource = 'property';
    this.itemsReplaced(false);
    this.itemsChanged();
  }

  get search(): SearchOptions | undefined {
    return this.#search;
  }

  set search(options: SearchOptions | undefined) {
    this.state.setSearch(options ?? undefined);
    this.#search = options;
  }

  /** The host's own test of an item, in place of the built-in search. */
  get filter(): Filter<T> | undefined {
    return this.state.rules.filters.filter;
  }

  set filter(filter: Filter<T> | undefined) {
    this.#setFilter('filter', filter);
  }

  /** The host's own choice and order of the items, in place of the built-in search. */
  get filterList(): FilterList<T> | undefined {
    return typed(this.state.rules.filters.filterList);
  }

  set filterList(filterList: FilterList<T> | undefined) {
    this.#setFilter('filterList', filterList);
  }

  get query(): string {
    return this.state.query;
  }

  set query(query: string | null | undefined) {
    this.state.query = query ?? '';
  }

  /** The id of the row that Enter would activate. */
  get activeId(): string | null {
    return this.#wanted ? this.#wanted.id : (this.state.active?.id ?? null);
  }

  set activeId(id: string | null) {
    if (id != null) expectString('activeId', id);
    const wanted = { id: id ?? null };
    this.#wanted = wanted;
    const done = (): void => {
      if (this.#wanted === wanted) this.#wanted = undefined;
    };
    void this.state.goToId(wanted.id, true).then(done);
  }

  /** How many items match the query on show. In a large list it follows the first rows, and `settled()` waits for it. */
  get total(): number {
    return this.state.results.counts.total;
  }

  getItem(id: string): ItemValue<T> | undefined {
    this.syncChildren();
    return typed(this.state.home.store.get(id));
  }

  /** Replaces an item with a changed copy. Returns whether there is such an item. */
  updateItem(id: string, changes: Partial<Item<T> & T>): boolean {
    this.syncChildren();
    const exists = this.state.home.store.update(id, changes);
    this.itemsChanged();
    return exists;
  }

  appendItems(entries: readonly Entry<T>[]): void {
    this.syncChildren();
    this.state.home.store.append(entries);
    this.itemsChanged();
  }

  /** Ids that no item has are passed over. */
  removeItems(ids: readonly string[]): void {
    this.syncChildren();
    const { home, selection } = this.state;
    home.store.remove(ids, () => selection.delete(ids));
    this.itemsChanged();
  }

  showItem(id: string): void {
    this.updateItem(id, typed({ hidden: false }));
  }

  hideItem(id: string): void {
    this.updateItem(id, typed({ hidden: true }));
  }

  enableItem(id: string): void {
    this.updateItem(id, typed({ disabled: false }));
  }

  disableItem(id: string): void {
    this.updateItem(id, typed({ disabled: true }));
  }

  isItemHidden(id: string): boolean {
    return Boolean(fieldsOf(this.getItem(id) ?? '').hidden);
  }

  isItemDisabled(id: string): boolean {
    return Boolean(fieldsOf(this.getItem(id) ?? '').disabled);
  }

  /** Brings an item into view, if it is listed. `settled()` tells when it is there. */
  scrollToItem(id: string): void {
    expectString('id', id);
    this.syncChildren();
    void this.state.goToId(id, false);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.syncChildren();
  }

  /** @internal Whether the host has just set `activeId`. */
  protected get isActiveAsked(): boolean {
    return this.#wanted !== undefined;
  }

  /** @internal */
  protected abstract stateChanged(): void;

  /** @internal */
  protected announceActive(row: ItemRow | undefined): void {
    emit(this, 'activeChange', { item: row?.item ?? null, id: row?.id ?? null });
  }

  /** @internal The host has given other items altogether. */
  protected itemsReplaced(_areChildren: boolean): void {}

  /** @internal */
  protected itemsChanged(): void {
    this.stateChanged();
  }

  /** @internal The children marked `selected` have been read. */
  protected abstract defaultsChanged(ids: readonly string[]): void;

  /** @internal */
  protected syncChildren(): void {
    this.#children.flush();
    if (this.#itemsSource === 'nothing') this.#readChildren();
  }

  #setFilter(name: keyof HostFilters, filter: unknown): void {
    expectOptional(name, filter, 'function');
    this.state.setFilters({ [name]: filter ?? undefined });
  }

  #readChildren(): void {
    if (this.#itemsSource === 'property') return;
    const read = readChildEntries(this);
    if (!read && this.#itemsSource === 'nothing') return;
    this.#itemsSource = 'children';
    this.state.home.store.replace(read?.entries ?? []);
    this.itemsReplaced(true);
    this.defaultsChanged(read?.selected ?? []);
    this.itemsChanged();
  }
}

import { ActionItem, type ListingContext } from '../actions/action-item.ts';
import { AvailableListing } from '../actions/available-listing.ts';
import type { ScopeChain } from '../actions/scope-chain.ts';
import type { Catalog } from '../items/catalog.ts';
import type { ItemStore } from '../items/item-store.ts';
import { fieldsOf, idOf } from '../items/item.ts';
import type { Item, ItemValue } from '../items/types.ts';
import { pathOf } from '../list/finder.ts';
import type { Collection, ListState } from '../list/list-state.ts';
import type { ItemRow } from '../list/rows.ts';
import { type ChildList, ChildListCache } from '../menu/child-list-cache.ts';
import { checkQuery } from '../search/options.ts';
import { modeOf, type PaletteMode, type Supply } from './modes.ts';
import { Recents } from './recents.ts';
import { type SettingsFor, SuppliedList } from './supplied-list.ts';

const ACTIONS_PREFIX: readonly PaletteMode[] = [{ prefix: '>' }];

interface Page extends ChildList {
  /** The item that opened the page, preceded by its ancestors if a search found it from further up. */
  trail: Item[];
  /** The store, catalog and slot of the item that opened the page. */
  above: ItemStore;
  catalog: Catalog;
  slot: number;
  /** The search text to restore on leaving the page. */
  previousText: string;
}

interface Step {
  list: SuppliedList;
  supply: Supply;
  title: string;
}

function hasRows({ items, source }: Supply): boolean {
  return Boolean(items ?? source);
}

/** Tracks a palette's mode and the pages entered, and points the list at their items. */
export class Route {
  readonly recents = new Recents();
  /** The heading of the recently used items. */
  recentTitle = '';
  readonly #state: ListState;
  readonly #modeLists = new Map<string, SuppliedList>();
  readonly #settingsFor: SettingsFor;
  readonly #pageLists: ChildListCache;
  #actions:
    | { listingContext: ListingContext; collection: Collection; listing: AvailableListing }
    | undefined;
  #modes: readonly PaletteMode[] | undefined;
  #pages: Page[] = [];
  /** The rows of a step, which take the place of every mode's. */
  #step: Step | undefined;
  #isOpen = false;
  #text = '';
  #mode: PaletteMode | undefined;

  constructor(state: ListState, settingsFor: SettingsFor) {
    this.#settingsFor = settingsFor;
    this.#state = state;
    this.#pageLists = new ChildListCache(state);
  }

  /** The text in the search box, with its prefix. */
  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    checkQuery(text);
    this.#text = text;
    this.#state.turnTo(...this.#destination());
  }

  /** The text at the top level, from before any page was entered. */
  get topText(): string {
    return this.#pages[0]?.previousText ?? this.#text;
  }

  get mode(): PaletteMode | undefined {
    return this.#mode;
  }

  get modes(): readonly PaletteMode[] | undefined {
    return this.#modes;
  }

  set modes(modes: readonly PaletteMode[] | undefined) {
    try {
      this.#loadModes(modes ?? []);
    } catch (error) {
      this.#loadModes(this.#modes ?? []);
      throw error;
    }
    this.#modes = modes;
    this.refresh();
  }

  /** For each page entered, the titles on the way to it. */
  get crumbs(): string[][] {
    return this.#pages.map(({ trail }) => trail.map(({ title }) => title));
  }

  /** Sets the scope chain whose actions are listed. Undefined lists no actions. */
  see(chain: ScopeChain | undefined): void {
    if (!chain) {
      if (this.#actions) this.#state.dropCollection(this.#actions.collection);
      this.#actions = undefined;
    } else if (this.#actions) {
      this.#actions.listingContext.chain = chain;
    } else {
      const listingContext = { chain, entersPlainGroups: true };
      const collection = this.#state.addCollection();
      this.#actions = {
        listingContext,
        collection,
        listing: new AvailableListing(collection.store, listingContext),
      };
    }
    this.#actions?.listing.catchUp();
    this.refresh();
  }

  /** Follows a change to the items, the actions or the recents. */
  refresh(): void {
    for (const page of this.#pages) {
      page.loader.follow(this.#parentOf(page) ?? { title: '' }, this.#actions?.listingContext);
    }
    this.#state.turnTo(...this.#destination());
  }

  enter({ item, slot }: ItemRow): void {
    const { catalog } = this.#state.results;
    const { items, nesting } = catalog;
    const trail = [...nesting.ancestorsOf(slot).map((each) => items[each]), item].map(fieldsOf);
    const way = [...this.#pages.flatMap((page) => page.trail), ...trail].map(idOf);
    const childList = this.#pageLists.take(
      JSON.stringify([this.#mode?.prefix, ...way]),
      this.#pages,
    );
    childList.loader.expire();
    childList.loader.follow(fieldsOf(item), this.#actions?.listingContext);
    this.#pages.push({
      ...childList,
      trail,
      above: this.#state.store,
      catalog,
      slot,
      previousText: this.#text,
    });
    this.#jumpTo('');
  }

  /** Goes back until `depth` pages are left, and activates the row from which the next was entered. */
  leaveTo(depth: number): void {
    const [left] = this.#pages.splice(depth);
    if (!left) return;
    this.#jumpTo(left.previousText);
    void this.#state.goToId(idOf(left.trail[left.trail.length - 1]), true);
  }

  open(chain: ScopeChain | undefined): void {
    this.#isOpen = true;
    this.recents.reload();
    for (const list of this.#modeLists.values()) list.expire();
    this.see(chain);
  }

  /** Shows a step's rows until the palette closes. */
  beginStep(supply: Supply, title: string, text: string): void {
    checkQuery(text);
    const list = new SuppliedList(this.#state, this.#settingsFor, true);
    try {
      list.follow(supply, title, false);
    } catch (error) {
      this.#state.dropCollection(list.collection);
      throw error;
    }
    this.#restart({ list, supply, title }, text);
  }

  /** Returns to the top level and clears the text. */
  close(): void {
    this.#isOpen = false;
    this.#restart(undefined, '');
  }

  /** The items that lead to a row on show, from the top. */
  parentsOf({ slot }: ItemRow): ItemValue[] {
    const { items, nesting } = this.#state.results.catalog;
    return [
      ...this.#pages.flatMap(({ trail }) => trail),
      ...nesting.ancestorsOf(slot).map((each) => items[each]),
    ];
  }

  noteUse(row: ItemRow): void {
    // An action is remembered by its id alone, wherever it is listed.
    const path =
      row.item instanceof ActionItem ? row.id : pathOf([...this.parentsOf(row), row.item]);
    if (this.#mode?.source) return;
    this.recents.use(this.#recentsName(this.#top()), path);
  }

  #restart(step: Step | undefined, text: string): void {
    const old = this.#step;
    this.#step = step;
    this.#pages = [];
    this.#jumpTo(text);
    if (old) this.#state.dropCollection(old.list.collection);
  }

  #jumpTo(text: string): void {
    this.#text = text;
    this.#state.jumpTo(...this.#destination());
  }

  #destination(): [Collection, query: string] {
    const page = this.#pages.at(-1);
    if (page) return [page.collection, this.#text];
    const hasBoth = this.#actions && this.#hasOwnItems;
    const step = this.#step;
    const left = this.#mode;
    this.#mode = step
      ? undefined
      : modeOf(this.#text, this.#modes ?? (hasBoth ? ACTIONS_PREFIX : []));
    // A mode that has been left stops asking its source.
    if (left?.source && left.prefix !== this.#mode?.prefix && this.#modes?.includes(left)) {
      this.#listOf(left);
    }
    if (step) {
      step.list.follow(step.supply, step.title, this.#isOpen);
      return [step.list.collection, this.#text];
    }
    const collection = this.#top();
    const ids = this.#mode?.source ? [] : this.recents.listOf(this.#recentsName(collection));
    this.#state.setLeadingItems(collection, { ids, title: this.recentTitle, liftsMatches: true });
    return [collection, this.#text.slice(this.#mode?.prefix.length)];
  }

  get #hasOwnItems(): boolean {
    const { store } = this.#state.home;
    return store.isReading || store.catalog.size > 0 || this.#state.feed.hasSource;
  }

  #top(): Collection {
    const mode = this.#mode;
    if (mode && hasRows(mode)) return this.#listOf(mode).collection;
    return this.#actions && (mode || !this.#hasOwnItems)
      ? this.#actions.collection
      : this.#state.home;
  }

  #recentsName(top: Collection): string {
    return top === this.#actions?.collection
      ? 'actions'
      : `items${this.#mode?.items ? this.#mode.prefix : ''}`;
  }

  /** Returns the current version of the item that opened a page. */
  #parentOf({ trail, above, catalog, slot }: Page): Item | undefined {
    const entered = trail[trail.length - 1];
    if (!(entered instanceof ActionItem)) {
      // Use the slot while the catalog is the same, since other items may have the same id.
      const item = above.catalog === catalog ? catalog.items[slot] : above.get(idOf(entered));
      return item === undefined ? undefined : fieldsOf(item);
    }
    const listingContext = this.#actions?.listingContext;
    const found = listingContext?.chain.find(entered.id);
    return found && listingContext && new ActionItem(found.action, found.scope, listingContext);
  }

  #loadModes(modes: readonly PaletteMode[]): void {
    for (const mode of modes) if (hasRows(mode)) this.#listOf(mode);
    for (const [prefix, { collection }] of this.#modeLists) {
      if (modes.some((mode) => mode.prefix === prefix && hasRows(mode))) continue;
      this.#modeLists.delete(prefix);
      this.#state.dropCollection(collection);
    }
  }

  #listOf(mode: PaletteMode): SuppliedList {
    const { prefix, label } = mode;
    const list = this.#modeLists.get(prefix) ?? new SuppliedList(this.#state, this.#settingsFor);
    this.#modeLists.set(prefix, list);
    list.follow(mode, label ?? prefix, this.#isOpen && prefix === this.#mode?.prefix);
    return list;
  }
}

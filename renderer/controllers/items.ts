import type { ReactiveElement } from 'lit';
import type { ItemStore } from '../../engine/items/item-store.ts';
import { fieldsOf } from '../../engine/items/item.ts';
import type { Entry, Item } from '../../engine/items/types.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { RenderItem } from '../rows/content.ts';
import { ChildWatcher, CONTENT, readChildEntries } from '../sources/child-entries.ts';

export interface ItemsListener {
  /** The host has replaced all the items. `marked` has the ids of children that are `selected`. */
  replaced(children: { marked: readonly string[] } | undefined): void;
  /** The items have been replaced or edited. */
  changed(): void;
}

const renderOwnContent: RenderItem = (item) => Reflect.get(fieldsOf(item), CONTENT);

/** Fills a list from an element's `items`, or from its child elements until `items` is set. */
export class ItemsController {
  /** Shows the content of child elements, if any has some. */
  renderItem: RenderItem | undefined;
  readonly #host: ReactiveElement;
  readonly #state: ListState;
  readonly #listener: ItemsListener;
  readonly #children: ChildWatcher;
  #origin: 'nothing' | 'children' | 'property' = 'nothing';

  constructor(host: ReactiveElement, state: ListState, listener: ItemsListener) {
    this.#host = host;
    this.#state = state;
    this.#listener = listener;
    this.#children = new ChildWatcher(host, () => this.#readChildren());
  }

  /** The current items, including any pending change to the child elements. */
  get store(): ItemStore {
    this.syncChildren();
    return this.#state.home.store;
  }

  replace(entries: readonly Entry[]): void {
    this.#state.home.store.replace(entries);
    this.#origin = 'property';
    this.#children.stop();
    this.#listener.replaced(undefined);
    this.#listener.changed();
  }

  /** Returns whether there is such an item. */
  update(id: string, changes: Partial<Item>): boolean {
    const exists = this.store.update(id, changes);
    this.#listener.changed();
    return exists;
  }

  append(entries: readonly Entry[]): void {
    this.store.append(entries);
    this.#listener.changed();
  }

  remove(ids: readonly string[]): void {
    this.store.remove(ids, () => this.#state.selection.delete(ids));
    this.#listener.changed();
  }

  /** Reads changed children now, and not at the end of the task. */
  syncChildren(): void {
    this.#children.flush();
    if (this.#origin === 'nothing') this.#readChildren();
  }

  #readChildren(): void {
    if (this.#origin === 'property') return;
    const read = readChildEntries(this.#host);
    if (!read && this.#origin === 'nothing') return;
    this.#origin = 'children';
    if (read?.isRich && !this.renderItem) {
      this.renderItem = renderOwnContent;
      this.#host.requestUpdate();
    }
    this.#state.home.store.replace(read?.entries ?? []);
    this.#listener.replaced({ marked: read?.selected ?? [] });
    this.#listener.changed();
  }
}

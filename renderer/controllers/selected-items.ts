import type { ReactiveElement } from 'lit';
import type { Catalog } from '../../engine/items/catalog.ts';
import { fieldsOf } from '../../engine/items/item.ts';
import type { Item } from '../../engine/items/types.ts';
import type { ListController } from './list.ts';

/** Finds the selected items for a closed popup to show, and renders it again when they may have changed. */
export class SelectedItems {
  readonly #controller: ListController;
  readonly #requestUpdate: () => void;
  #foundIn: { catalog: Catalog; version: number } | undefined;

  constructor(host: ReactiveElement, controller: ListController) {
    this.#controller = controller;
    this.#requestUpdate = () => host.requestUpdate();
  }

  /** Never waits for a large read, and renders again after one. */
  peek(id: string): Item {
    const { list, confirmed } = this.#controller;
    return fieldsOf(
      list.state.home.store.peek(id, this.#requestUpdate) ?? confirmed.recall(id) ?? id,
    );
  }

  /** Call this whenever the items may have changed. */
  follow(): void {
    const { catalog } = this.#controller.list.state.home.store;
    const last = this.#foundIn;
    if (catalog === last?.catalog && catalog.version === last.version) return;
    this.#foundIn = { catalog, version: catalog.version };
    this.#requestUpdate();
  }
}

import { isSame } from '../collections.ts';
import type { Catalog } from '../items/catalog.ts';
import { hostIdOf } from '../items/item.ts';
import type { Id, ItemValue } from '../items/types.ts';
import { finish } from '../tasks.ts';
import type { Selection } from './selection.ts';

/** Gives selected ids back to the host: each as its item has it, or else as the host gave it. */
export class HostIds {
  #givenAsNumbers = new Set<string>();
  /** The last answer. The map is weak, so that it keeps no catalog that has been replaced. */
  #known = new WeakMap<Catalog, { from: unknown[]; hostIds: readonly Id[] }>();
  #handedOut: Id[] = [];

  noteGiven(ids: readonly Id[]): void {
    this.#givenAsNumbers = new Set(ids.filter((id) => typeof id === 'number').map(String));
    this.#known = new WeakMap();
  }

  first(selection: Selection): Id | null {
    const { first } = selection;
    return first === undefined ? null : this.#hostIdOf(first, selection);
  }

  /** The array is the same one while the ids are. It is not frozen, since a Vue model pushes to it. */
  all(selection: Selection): Id[] {
    const { catalog, ids } = selection;
    const from = [ids, catalog.version];
    let known = this.#known.get(catalog);
    if (!known || !isSame(from, known.from)) {
      known = { from, hostIds: ids.map((id) => this.#hostIdOf(id, selection)) };
      this.#known.set(catalog, known);
    }
    if (!isSame(this.#handedOut, known.hostIds)) this.#handedOut = [...known.hostIds];
    return this.#handedOut;
  }

  #hostIdOf(id: string, selection: Selection): Id {
    const { catalog } = selection;
    const wasNumber = this.#givenAsNumbers.has(id);
    const listed = wasNumber || catalog.hasNumericIds ? itemIn(catalog, id) : undefined;
    const item = listed ?? selection.recall(id);
    if (item !== undefined) return hostIdOf(item);
    return wasNumber ? Number(id) : id;
  }
}

function itemIn(catalog: Catalog, id: string): ItemValue | undefined {
  return catalog.items[finish(catalog.slotsOf(id))[0]];
}

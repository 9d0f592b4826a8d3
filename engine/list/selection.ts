import { Bitset } from '../bitset.ts';
import type { Catalog } from '../items/catalog.ts';
import { idOf } from '../items/item.ts';
import { finish, type Task } from '../tasks.ts';

export const SELECTION_MODES = ['none', 'single', 'multiple'] as const;
export type SelectionMode = (typeof SELECTION_MODES)[number];

/**
 * The selected items. Single picks are kept by id, so they outlive the items. Ranges are kept by
 * slot, so that selecting a million costs no more than a few thousand word operations.
 */
export class Selection {
  readonly #catalog: () => Catalog;
  #ids = new Set<string>();
  #slots = new Bitset();
  /** The Shift range in progress, which the next one replaces. */
  #range = new Bitset();
  #list: readonly string[] | undefined;

  constructor(catalog: () => Catalog) {
    this.#catalog = catalog;
  }

  /** Single picks in the order of picking, then ranges in the given order. */
  get ids(): readonly string[] {
    if (!this.#list) {
      const { items } = this.#catalog();
      const ids = new Set(this.#ids);
      for (const slot of this.#slots.clone().addAll(this.#range)) ids.add(idOf(items[slot]));
      this.#list = Object.freeze([...ids]);
    }
    return this.#list;
  }

  /** The first of `ids`, without the work of listing them. */
  get first(): string | undefined {
    const [id] = this.#ids;
    const slot = [this.#slots.next(0), this.#range.next(0)].find((each) => each >= 0);
    return id ?? (slot === undefined ? undefined : idOf(this.#catalog().items[slot]));
  }

  /** No fewer than `ids.length`, without the work of listing them. */
  get sizeAtMost(): number {
    return this.#ids.size + this.#slots.count() + this.#range.count();
  }

  /** Leave out `slot` for an item of a catalog that has been replaced. */
  has(id: string, slot = -1): boolean {
    return this.#ids.has(id) || this.#slots.has(slot) || this.#range.has(slot);
  }

  /** Like `has`, for an id whose slot is not known. */
  includes(id: string): boolean {
    const slots = this.#ids.size < this.sizeAtMost ? finish(this.#catalog().slotsOf(id)) : [];
    return this.has(id) || slots.some((slot) => this.has(id, slot));
  }

  replace(ids: readonly string[]): void {
    this.#ids = new Set(ids);
    this.#slots = new Bitset();
    this.setRange(new Bitset());
  }

  add(id: string): void {
    this.endRange();
    this.#ids.add(id);
  }

  delete(ids: readonly string[]): void {
    this.endRange();
    const hasSlots = this.#slots.next(0) >= 0;
    for (const id of ids) {
      this.#ids.delete(id);
      if (hasSlots) {
        for (const slot of finish(this.#catalog().slotsOf(id))) this.#slots.delete(slot);
      }
    }
  }

  setRange(slots: Bitset): void {
    this.#range = slots;
    this.#list = undefined;
  }

  endRange(): void {
    this.#slots.addAll(this.#range);
    this.setRange(new Bitset());
  }

  /** Selects all of `slots`, or deselects them if they were selected together before. */
  *toggleAll(slots: Bitset): Task {
    this.endRange();
    if (slots.clone().deleteAll(this.#slots).next(0) >= 0) {
      this.#slots.addAll(slots);
      return;
    }
    this.#slots.deleteAll(slots);
    let visited = 0;
    for (const id of this.#ids) {
      if ((yield* this.#catalog().slotsOf(id)).some((slot) => slots.has(slot))) {
        this.#ids.delete(id);
      }
      if (++visited % 1024 === 0) yield;
    }
    this.#list = undefined;
  }

  /** Turns slots into ids, before the catalog that they point into is replaced. */
  *detach(): Task {
    const { items } = this.#catalog();
    // The user may select more between slices, so go on until nothing is left.
    for (this.endRange(); this.#slots.next(0) >= 0; this.endRange()) {
      const slots = this.#slots;
      for (const slot of slots) {
        if (slots !== this.#slots) break;
        slots.delete(slot);
        if (this.#ids.add(idOf(items[slot])).size % 4096 === 0) yield;
      }
    }
  }
}

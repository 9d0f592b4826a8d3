import { Bitset } from '../bitset.ts';
import type { Catalog } from '../items/catalog.ts';
import { idOf } from '../items/item.ts';
import type { ItemValue } from '../items/types.ts';
import { finish, type Task } from '../tasks.ts';

export const SELECTION_MODES = ['none', 'single', 'multiple'] as const;
export type SelectionMode = (typeof SELECTION_MODES)[number];

/** Items that are no longer selected are forgotten once there are more than this. */
const MOST_KNOWN = 1000;

/**
 * The selected items. Single picks are kept by id, so they outlive the items. Ranges are kept by
 * slot, so that selecting a million costs no more than a few thousand word operations.
 */
export class Selection {
  /** A copy of the selection, made by `save`. */
  saved: Selection | undefined;
  readonly #catalog: () => Catalog;
  /** The item last seen under each remembered id. */
  #known = new Map<string, ItemValue>();
  #ids = new Set<string>();
  #slots = new Bitset();
  /** The Shift range in progress, which the next one replaces. */
  #range = new Bitset();
  #list: readonly string[] | undefined;
  #size: number | undefined;

  constructor(catalog: () => Catalog) {
    this.#catalog = catalog;
  }

  get catalog(): Catalog {
    return this.#catalog();
  }

  /** The selected ids: single picks in the order of picking, then ranges in the given order. */
  get ids(): readonly string[] {
    if (!this.#list) {
      const { items } = this.#catalog();
      const ids = new Set(this.#ids);
      for (const slot of this.#slots.clone().addAll(this.#range)) ids.add(idOf(items[slot]));
      this.#list = [...ids];
    }
    return this.#list;
  }

  /** The first of `ids`, without the work of listing them. */
  get first(): string | undefined {
    const [id] = this.#ids;
    const slot = [this.#slots.next(0), this.#range.next(0)].find((each) => each >= 0);
    return id ?? (slot === undefined ? undefined : idOf(this.#catalog().items[slot]));
  }

  /** An upper bound on `ids.length`, without the work of listing them. */
  get sizeAtMost(): number {
    return this.#ids.size + this.#slots.count() + this.#range.count();
  }

  /** The number of selected items. Items that share an id count separately if a range selected them. */
  get size(): number {
    if (this.#ids.size === this.sizeAtMost) return this.#ids.size;
    if (this.#size === undefined) {
      const slots = this.#slots.clone().addAll(this.#range);
      const isApart = (id: string): boolean =>
        !finish(this.#catalog().slotsOf(id)).some((slot) => slots.has(slot));
      this.#size = slots.count() + [...this.#ids].filter(isApart).length;
    }
    return this.#size;
  }

  /** Returns the item remembered under an id, even if it is no longer listed. */
  recall(id: string): ItemValue | undefined {
    return this.#known.get(id);
  }

  remember(item: ItemValue): void {
    this.#known.set(idOf(item), item);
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
    if (this.saved || this.#known.size <= MOST_KNOWN) return;
    for (const id of this.#known.keys()) if (!this.#ids.has(id)) this.#known.delete(id);
  }

  add(id: string): void {
    this.endRange();
    this.#ownIds().add(id);
  }

  delete(ids: readonly string[]): void {
    this.endRange();
    const hasSlots = this.#slots.next(0) >= 0;
    for (const id of ids) {
      this.#ownIds().delete(id);
      if (hasSlots) {
        for (const slot of finish(this.#catalog().slotsOf(id))) this.#slots.delete(slot);
      }
    }
  }

  setRange(slots: Bitset): void {
    this.#range = slots;
    this.#list = this.#size = undefined;
  }

  endRange(): void {
    this.#slots.addAll(this.#range);
    this.setRange(new Bitset());
  }

  /** Selects all of `slots`. With `toggles`, deselects them instead if ranges had selected them all. */
  *takeAll(slots: Bitset, toggles: boolean): Task {
    this.endRange();
    if (!toggles || slots.clone().deleteAll(this.#slots).next(0) >= 0) {
      this.#slots.addAll(slots);
      return;
    }
    this.#slots.deleteAll(slots);
    let visited = 0;
    for (const id of this.#ownIds()) {
      if ((yield* this.#catalog().slotsOf(id)).some((slot) => slots.has(slot))) {
        this.#ids.delete(id);
      }
      if (++visited % 1024 === 0) yield;
    }
    this.endRange();
  }

  save(): void {
    const saved = new Selection(this.#catalog);
    saved.#known = this.#known;
    saved.#copy(this);
    this.saved = saved;
  }

  restore(): void {
    if (this.saved) this.#copy(this.saved);
  }

  /** Whether the selection changed since `save`. Reselecting the same items another way may count as a change. */
  get differsFromSaved(): boolean {
    const { saved } = this;
    if (!saved) return false;
    const slots = this.#slots.clone().addAll(this.#range);
    const isSameSlots =
      slots.count() === saved.#slots.count() && slots.deleteAll(saved.#slots).next(0) < 0;
    if (!isSameSlots || this.#ids.size !== saved.#ids.size) return true;
    return this.#ids !== saved.#ids && [...this.#ids].some((id) => !saved.#ids.has(id));
  }

  /** Returns a function that snapshots the selected slots on its first call for each catalog. */
  freeze(): (catalog: Catalog) => Task<Bitset> {
    const found = new WeakMap<Catalog, Bitset>();
    const find = (catalog: Catalog): Task<Bitset> => this.#slotsIn(catalog);
    return function* (catalog) {
      const slots = found.get(catalog) ?? (yield* find(catalog));
      found.set(catalog, slots);
      return slots;
    };
  }

  /** Keeps the selected items themselves, before the catalog that holds them is replaced. */
  *outlive(): Task {
    if (this.saved) {
      this.#ownIds();
      yield* this.saved.outlive();
    }
    const catalog = this.#catalog();
    let visited = 0;
    for (const id of catalog.size > 0 ? this.#ids : []) {
      const [slot] = yield* catalog.slotsOf(id);
      if (slot !== undefined) this.remember(catalog.items[slot]);
      if (++visited % 1024 === 0) yield;
    }
    yield* this.detach();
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
        this.remember(items[slot]);
        if (this.#ownIds().add(idOf(items[slot])).size % 4096 === 0) yield;
      }
    }
  }

  *#slotsIn(catalog: Catalog): Task<Bitset> {
    const slots = this.#slots.clone().addAll(this.#range);
    let visited = 0;
    for (const id of this.#ids) {
      for (const slot of yield* catalog.slotsOf(id)) slots.add(slot);
      if (++visited % 1024 === 0) yield;
    }
    return slots;
  }

  /** Copies another selection. The set of ids is shared until either selection changes it. */
  #copy(other: Selection): void {
    this.#ids = other.#ids;
    this.#slots = other.#slots.clone().addAll(other.#range);
    this.setRange(new Bitset());
  }

  #ownIds(): Set<string> {
    if (this.saved && this.saved.#ids === this.#ids) this.saved.#ids = new Set(this.#ids);
    return this.#ids;
  }
}

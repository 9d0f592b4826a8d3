import { expectArray, expectString, expectStrings, isRecord, wrongShape } from '../expect.ts';
import { finish, pause, runSlice, runSliced, type Task } from '../tasks.ts';
import { Catalog } from './catalog.ts';
import { copyWith, fieldsOf, idOf } from './item.ts';
import type { Entry, Item, ItemValue } from './types.ts';
import { ENTRIES_PER_STEP, validateEntries } from './validate-entries.ts';
import { checkItem } from './validate.ts';

export interface StoreListener {
  /** The last chance to read slots of the catalog that is about to go. */
  willReplace(): Task;
  changed(wasReplaced: boolean): void;
  /** A read has ended, well or badly. */
  progressed(): void;
  failed(error: unknown): void;
}

/** Removed items are let go once they outnumber both this and the items that are left. */
const TOLERATED_HOLES = 10_000;
/** Ids are indexed ahead of need, but not before the first rows have been painted. */
const ID_DELAY_MS = 100;

/** Takes the host's entries and edits. Large reads go in slices, in order, and whole or not at all. */
export class ItemStore {
  catalog = new Catalog();
  readonly #listener: StoreListener;
  readonly #reads: Task[] = [];
  #isPumping = false;
  /** What the host last gave, until an edit outdates it. */
  #entries: readonly Entry[] | undefined = [];

  constructor(listener: StoreListener) {
    this.#listener = listener;
  }

  get isReading(): boolean {
    return this.#reads.length > 0;
  }

  get entries(): readonly Entry[] {
    if (!this.#entries) this.#flush();
    return (this.#entries ??= this.catalog.toEntries());
  }

  replace(entries: readonly Entry[]): void {
    this.#read(entries, 0, (copy) => this.#load(copy));
    this.#entries = entries;
  }

  append(entries: readonly Entry[]): void {
    this.#read(entries, this.isReading ? 0 : this.catalog.size, (copy) =>
      this.catalog.append(copy),
    );
    this.#entries = undefined;
  }

  get(id: string): ItemValue | undefined {
    expectString('id', id);
    const [slot] = this.#slotsOf(id);
    return this.catalog.items[slot];
  }

  /** Returns whether there is such an item. The host's object is copied, never changed. */
  update(id: string, changes: Partial<Item>): boolean {
    expectString('id', id);
    if (!isRecord(changes satisfies object)) throw wrongShape('changes', 'an object', changes);
    if (changes.id != null && changes.id !== id) {
      throw wrongShape('changes.id', 'left as it is', changes.id);
    }
    const updates = this.#slotsOf(id).map((slot) => {
      const old = fieldsOf(this.catalog.items[slot]);
      const item = copyWith(old, changes);
      checkItem(item, () => 'changes');
      if (Array.isArray(changes.children)) finish(validateEntries(changes.children, 0));
      return { slot, item: idOf(item) === id ? item : copyWith(item, { id }) };
    });
    for (const { slot, item } of updates) this.catalog.update(slot, item);
    if (updates.length > 0) this.#edited();
    return updates.length > 0;
  }

  /** `willRemove` runs while the items can still be found. */
  remove(ids: readonly string[], willRemove?: () => void): void {
    expectStrings('ids', ids);
    this.#flush();
    willRemove?.();
    for (const id of ids) for (const slot of this.#slotsOf(id)) this.catalog.remove(slot);
    this.#edited();
    const { removedCount, size } = this.catalog;
    if (removedCount > Math.max(TOLERATED_HOLES, size)) this.replace(this.entries);
  }

  #edited(): void {
    this.#entries = undefined;
    this.#listener.changed(false);
  }

  #slotsOf(id: string): number[] {
    this.#flush();
    return finish(this.catalog.slotsOf(id));
  }

  *#load(entries: readonly Entry[]): Task {
    const catalog = new Catalog();
    yield* catalog.append(entries);
    yield* this.#listener.willReplace();
    this.catalog = catalog;
  }

  #read(entries: readonly Entry[], held: number, apply: (copy: readonly Entry[]) => Task): void {
    expectArray('items', entries);
    // The host may reuse its array while this one is read.
    const copy = entries.slice();
    const validation = validateEntries(copy, held);
    const isShort = validation.next().done;
    this.#reads.push(this.#complete(validation, () => apply(copy)));
    if (isShort && this.#reads.length === 1) this.#advance();
    if (!this.#isPumping) void this.#pump();
  }

  *#complete(validation: Task, apply: () => Task): Task {
    yield* validation;
    const before = this.catalog;
    yield* apply();
    const { catalog } = this;
    this.#listener.changed(catalog !== before);
    if (catalog.size <= ENTRIES_PER_STEP) return;
    const indexIds = (): void => void runSliced(catalog.indexIds(), () => this.catalog === catalog);
    setTimeout(indexIds, ID_DELAY_MS);
  }

  #advance(): void {
    try {
      if (!runSlice(this.#reads[0]).done) return;
      this.#reads.shift();
    } catch (error) {
      this.#reads.shift();
      this.#entries = undefined;
      this.#listener.failed(error);
    }
    this.#listener.progressed();
  }

  async #pump(): Promise<void> {
    this.#isPumping = true;
    while (this.isReading) {
      await pause();
      if (this.isReading) this.#advance();
    }
    this.#isPumping = false;
  }

  /** A call that must answer at once cannot wait for the slices. */
  #flush(): void {
    while (this.isReading) this.#advance();
  }
}

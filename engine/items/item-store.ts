import { expectArray, isRecord, wrongShape } from '../expect.ts';
import { checkItemCount } from '../limits.ts';
import { finish, pause, ready, runSlice, runSliced, type Task } from '../tasks.ts';
import { Catalog, type CatalogTraits } from './catalog.ts';
import { removeItems, updateItems } from './edits.ts';
import { readId } from './id.ts';
import { copyWith, fieldsOf, idOf } from './item.ts';
import { previewOf } from './preview.ts';
import type { Entry, Item, ItemValue, Section } from './types.ts';
import { ENTRIES_PER_STEP, validateEntries } from './validate-entries.ts';
import { checkItem } from './validate.ts';

export interface StoreListener {
  /** Runs just before the catalog is replaced, while its slots can still be read. */
  willReplace(): Task;
  changed(wasReplaced: boolean): void;
  /** Called when a read has succeeded or failed. */
  progressed(): void;
  failed(error: unknown): void;
}

/** Ids are indexed ahead of need, but not before the first rows have been painted. */
const ID_DELAY_MS = 100;

/** Takes the host's entries and edits. Large reads run in slices, in order, and apply whole or not at all. */
export class ItemStore {
  catalog: Catalog;
  /** The error with which the last promise of entries failed. */
  fault: Error | undefined;
  /** Whether the catalog holds only the start of what is being read. */
  isPreview = false;
  readonly #listener: StoreListener;
  readonly #reads: Task[] = [];
  #awaited: Promise<unknown> | undefined;
  readonly #peekers = new Set<() => void>();
  #isPumping = false;
  /** Whether an owner changes the catalog directly, and so relies on its slots. */
  #hasOwner = false;
  /** The entries that the host last gave, or undefined once an edit has outdated them. */
  #entries: readonly Entry[] | undefined = [];

  constructor(listener: StoreListener, traits: CatalogTraits) {
    this.catalog = new Catalog(traits);
    this.#listener = listener;
  }

  get isReading(): boolean {
    return this.#reads.length > 0 || this.#awaited !== undefined;
  }

  get entries(): readonly Entry[] {
    if (!this.#entries) this.#flush();
    return (this.#entries ??= this.catalog.toEntries());
  }

  replace(entries: readonly Entry[]): void {
    const isFirstFill = this.catalog.size === 0 && this.#reads.length === 0;
    this.#read(entries, 0, (copy) => this.#load(copy));
    // An empty store has nothing to lose, so it shows a preview before all the entries are validated.
    const preview =
      isFirstFill && this.#reads.length > 0 && previewOf(entries, this.catalog.traits);
    if (preview) this.#show(preview, true);
    this.#entries = entries;
    this.#awaited = this.fault = undefined;
  }

  /** Reads the host's items again, as they are now. */
  reread(): void {
    if (!this.#hasOwner) this.replace(this.entries);
  }

  /** Replaces the entries once they come, unless others have been set by then. */
  receive(coming: Promise<readonly Entry[]>): void {
    const awaited = coming
      .then((entries) => {
        if (this.#awaited === awaited) this.replace(entries);
      })
      .catch((error: unknown) => {
        if (this.#awaited !== awaited) return;
        this.replace([]);
        this.fault = error instanceof Error ? error : new Error(String(error));
        this.#listener.failed(error);
      })
      .finally(() => this.#listener.progressed());
    this.#awaited = awaited;
    this.fault = undefined;
  }

  /** Lets an owner change the catalog directly. The change runs in slices, after earlier reads. */
  edit(change: (catalog: Catalog) => Task): void {
    this.#hasOwner = true;
    this.#entries = undefined;
    this.#queue(
      this.#complete(ready(0), () => change(this.catalog)),
      true,
    );
  }

  append(entries: readonly Entry[]): void {
    this.#read(entries, this.isReading ? 0 : this.catalog.size, (copy, count) => {
      // The reads that were queued before this one are in the catalog only now.
      checkItemCount(this.catalog.size + count);
      return this.catalog.append(copy);
    });
    this.#entries = undefined;
  }

  get(id: string): ItemValue | undefined {
    return this.find(id)?.item;
  }

  find(id: string): { item: ItemValue; section: Section | undefined } | undefined {
    const [slot] = this.#slotsOf(id);
    if (slot === undefined) return undefined;
    const { catalog } = this;
    const section = catalog.nesting.slots.has(slot)
      ? catalog.nesting.sectionOf(slot)
      : catalog.sectionAt(slot);
    return { item: catalog.items[slot], section };
  }

  /** Like `get`, but never blocks on a large read: it returns undefined and calls `onReady` later. */
  peek(id: string, onReady: () => void): ItemValue | undefined {
    const step = this.#reads.length === 0 ? this.catalog.slotsOf(id).next() : undefined;
    if (step?.done) return this.catalog.items[step.value[0]];
    this.#peekers.add(onReady);
    if (this.#reads.length === 0) void this.#indexIds();
    return undefined;
  }

  /** Returns whether there is such an item. The host's object is copied, never changed. */
  update(id: string, changes: Partial<Item>): boolean {
    if (!isRecord(changes satisfies object)) throw wrongShape('changes', 'an object', changes);
    if (changes.id != null && readId('changes.id', changes.id) !== id) {
      throw wrongShape('changes.id', 'left as it is', changes.id);
    }
    const slots = this.#slotsOf(id);
    const { catalog } = this;
    const change = (old: ItemValue): Item => {
      const item = copyWith(fieldsOf(old), changes);
      return idOf(item) === id ? item : copyWith(item, { id });
    };
    let held = catalog.size;
    for (const slot of slots) {
      checkItem(copyWith(fieldsOf(catalog.items[slot]), changes), () => 'changes');
      if (!Array.isArray(changes.children)) continue;
      const depth = catalog.nesting.ancestorsOf(slot).length + 1;
      held +=
        finish(validateEntries(changes.children, held - catalog.countUnder(slot), depth)) -
        catalog.countUnder(slot);
    }
    updateItems(catalog, slots, change);
    if (slots.length > 0) this.#edited();
    return slots.length > 0;
  }

  /** `willRemove` runs while the items can still be found. */
  remove(ids: readonly string[], willRemove?: () => void): void {
    this.#flush();
    willRemove?.();
    removeItems(
      this.catalog,
      [...new Set(ids)].flatMap((id) => this.#slotsOf(id)),
    );
    this.#edited();
    if (this.catalog.isMostlyHoles) this.replace(this.entries);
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
    const catalog = new Catalog(this.catalog.traits);
    yield* catalog.append(entries);
    yield* this.#listener.willReplace();
    this.catalog = catalog;
    this.isPreview = false;
  }

  #show(catalog: Catalog, isPreview: boolean): void {
    this.catalog = catalog;
    this.isPreview = isPreview;
    this.#listener.changed(true);
  }

  #read(
    entries: readonly Entry[],
    held: number,
    apply: (copy: readonly Entry[], count: number) => Task,
  ): void {
    expectArray('items', entries);
    // The host may reuse its array while this one is read.
    const copy = entries.slice();
    const validation = validateEntries(copy, held);
    const first = validation.next();
    const rest = first.done ? ready(first.value) : validation;
    this.#queue(
      this.#complete(rest, (count) => apply(copy, count)),
      Boolean(first.done),
    );
  }

  #queue(read: Task, startsAtOnce: boolean): void {
    if (this.#reads.push(read) === 1 && startsAtOnce) this.#advance();
    if (!this.#isPumping) void this.#pump();
  }

  *#complete(validation: Task<number>, apply: (count: number) => Task): Task {
    const count = yield* validation;
    const before = this.catalog;
    yield* apply(count);
    const { catalog } = this;
    this.#listener.changed(catalog !== before);
    if (catalog.size > ENTRIES_PER_STEP || this.#peekers.size > 0) {
      setTimeout(() => void this.#indexIds(), ID_DELAY_MS);
    }
  }

  async #indexIds(): Promise<void> {
    const { catalog } = this;
    await runSliced(catalog.indexIds(), () => this.catalog === catalog);
    const peekers = [...this.#peekers];
    this.#peekers.clear();
    for (const onReady of peekers) onReady();
  }

  #advance(): void {
    try {
      if (!runSlice(this.#reads[0]).done) return;
      this.#reads.shift();
    } catch (error) {
      this.#reads.shift();
      this.#entries = undefined;
      if (this.isPreview) this.#show(new Catalog(this.catalog.traits), false);
      this.#listener.failed(error);
    }
    this.#listener.progressed();
  }

  async #pump(): Promise<void> {
    this.#isPumping = true;
    while (this.#reads.length > 0) {
      await pause();
      if (this.#reads.length > 0) this.#advance();
    }
    this.#isPumping = false;
  }

  /** Finishes all reads now, for a call that must answer synchronously. */
  #flush(): void {
    while (this.#reads.length > 0) this.#advance();
  }
}

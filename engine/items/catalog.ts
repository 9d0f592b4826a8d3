import { lastWhere } from '../bisect.ts';
import { Bitset } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import { IdTable } from './id-table.ts';
import { copySection, fieldsOf, isInert, isSameSection, isStructure } from './item.ts';
import { Longest } from './longest.ts';
import { Nesting } from './nesting.ts';
import type { Entry, ItemValue, Section } from './types.ts';
import { ENTRIES_PER_STEP } from './validate-entries.ts';

/** Removed items are freed once they outnumber both this limit and the remaining items. */
const TOLERATED_HOLES = 10_000;

/** The slot of the create row. No item has this slot. */
export const CREATE_ROW_SLOT = 2 ** 30;

export interface CatalogTraits {
  /** Whether children are stored too: `kept` to be found by id, `searched` to be listed by a search as well. */
  children?: 'kept' | 'searched';
  /** Whether the keyboard stops on an item that is loading or says why it is inactive. */
  stopsAtInactive?: boolean;
}

interface Level {
  entries: readonly Entry[];
  at: number;
  section: Section | undefined;
  /** The slot of the item whose children these are. */
  parent: number | undefined;
}

/** A flattened list of entries. Each item keeps its slot for the life of the catalog. */
export class Catalog {
  readonly traits: CatalogTraits;
  readonly longest = new Longest();
  readonly items: ItemValue[] = [];
  readonly nesting = new Nesting();
  /** The slots of the items that are neither removed nor hidden. */
  listed = new Bitset();
  readonly pinned = new Bitset();
  readonly inert = new Bitset();
  /** The first slot of each run of items that no heading or divider interrupts. */
  readonly groupStarts: number[] = [];
  /** The first slot of each section. Dividers are ignored, since a search leaves them out. */
  readonly sectionStarts: number[] = [];
  /** Slots that were updated since the search index last read them. */
  readonly rewritten = new Set<number>();
  /** A counter that goes up with every change. */
  version = 0;
  hasNumericIds = false;

  readonly #removed = new Bitset();
  readonly #sections: (Section | undefined)[] = [];
  readonly #ids = new IdTable(this.items);
  /** The slots of the items that have something in the icon column. */
  readonly #decorated = new Bitset();
  /** The items' text as it was read. A string item has none here, since it cannot change. */
  readonly #titles: string[] = [];
  readonly #descriptions: (string | undefined)[] = [];
  #iconCheck = { version: -1, hasIcons: false };
  #removedCount = 0;
  #afterDivider = false;

  constructor(traits: CatalogTraits) {
    this.traits = traits;
  }

  get size(): number {
    return this.items.length - this.#removedCount;
  }

  get hasIcons(): boolean {
    const { version } = this;
    if (version !== this.#iconCheck.version) {
      this.#iconCheck = {
        version,
        hasIcons: this.#decorated.clone().keepOnly(this.listed).next(0) >= 0,
      };
    }
    return this.#iconCheck.hasIcons;
  }

  get isMostlyHoles(): boolean {
    return this.#removedCount > Math.max(TOLERATED_HOLES, this.size);
  }

  /** Returns the text shown before a title when children are searched: the category and the ancestors. */
  leadAt(slot: number): string {
    if (this.traits.children !== 'searched') return '';
    const { category } = fieldsOf(this.items[slot]);
    const trail = this.nesting
      .ancestorsOf(slot)
      .map((each) => `${fieldsOf(this.items[each]).title} ›`);
    return (category && typeof category === 'string' ? [`${category}:`, ...trail] : trail).join(
      ' ',
    );
  }

  sectionAt(slot: number): Section | undefined {
    const starts = this.sectionStarts;
    return this.#sections[lastWhere(starts.length, (at) => starts[at] <= slot)];
  }

  /** Returns the items to index. Children that are never listed are blanked, since their text is not needed. */
  searchableIn(from: number, to: number): ItemValue[] {
    const items = this.items.slice(from, to);
    const { slots } = this.nesting;
    return this.traits.children === 'kept'
      ? items.map((item, at) => (slots.has(from + at) ? '' : item))
      : items;
  }

  /** How many items there are below one, at any depth. */
  countUnder(slot: number): number {
    return this.nesting.descendantsOf(slot).filter((each) => !this.#removed.has(each)).length;
  }

  isChoosable(slot: number): boolean {
    return slot === CREATE_ROW_SLOT || (this.listed.has(slot) && !this.inert.has(slot));
  }

  /** Whether the item can be the active one. */
  isStop(slot: number): boolean {
    if (this.isChoosable(slot)) return true;
    return (
      Boolean(this.traits.stopsAtInactive) &&
      this.listed.has(slot) &&
      !fieldsOf(this.items[slot]).disabled
    );
  }

  /** Whether the host has changed an item in place, in a way that the index or the catalog should know of. */
  isOutdated(slot: number): boolean {
    const item = this.items[slot];
    if (typeof item !== 'object') return false;
    return (
      item.title !== this.#titles[slot] ||
      (item.description ?? undefined) !== this.#descriptions[slot] ||
      isInert(item) !== this.inert.has(slot) ||
      (Boolean(item.hidden) && this.listed.has(slot))
    );
  }

  /** Indexes the ids ahead of need, so that `slotsOf` answers at once. */
  indexIds(): Task {
    return this.#ids.catchUp();
  }

  /** Returns every slot with the id. Items may share an id, since titles repeat. */
  *slotsOf(id: string): Task<number[]> {
    yield* this.indexIds();
    return this.#ids.slotsOf(id).filter((slot) => !this.#removed.has(slot));
  }

  /** The entries must be valid. */
  append(entries: readonly Entry[]): Task {
    return this.#read({ entries, at: 0, section: undefined, parent: undefined });
  }

  *appendChildrenOf(slot: number): Task {
    const level = this.#levelUnder(slot);
    if (level) yield* this.#read(level);
  }

  /** Adds an item and returns its slot. The item stays unlisted until the owner calls `list`. */
  addUnlisted(item: ItemValue, parent: number | undefined, section?: Section): number {
    const slot = this.items.push(item) - 1;
    if (parent !== undefined) {
      this.nesting.add(slot, parent, section);
      this.#noteFlags(slot, item, section);
      return slot;
    }
    this.#noteFlags(slot, item, section);
    const opensSection =
      slot === 0 || !isSameSection(section, this.#sections[this.#sections.length - 1]);
    if (opensSection) {
      this.sectionStarts.push(slot);
      this.#sections.push(section);
    }
    if (opensSection || this.#afterDivider) this.groupStarts.push(slot);
    this.#afterDivider = false;
    return slot;
  }

  list(slots: Bitset): void {
    this.listed = slots;
    this.version++;
  }

  /** Updates whether a slot is listed. A child is not listed if its parent cannot be chosen. */
  relist(slot: number): void {
    const item = this.items[slot];
    const parent = this.traits.children ? this.nesting.parentOf(slot) : undefined;
    const isShown = (typeof item === 'string' || !item.hidden) && !this.#removed.has(slot);
    const isInReach =
      parent === undefined || (this.traits.children === 'searched' && this.isChoosable(parent));
    this.listed.toggle(slot, isShown && isInReach);
  }

  /** Replaces the item in a slot. The new item must have the same id. */
  exchange(slot: number, item: ItemValue, isSameText: boolean): void {
    this.items[slot] = item;
    if (!isSameText) this.rewritten.add(slot);
    this.#noteFlags(slot, item, this.sectionAt(slot));
  }

  remove(slot: number): void {
    if (this.#removed.has(slot)) return;
    this.#removed.add(slot);
    this.listed.delete(slot);
    this.#removedCount++;
    this.version++;
  }

  /** Rebuilds the entries, with all edits applied. Nested sections come out one after another. */
  toEntries(): Entry[] {
    const entries: Entry[] = [];
    let siblings = entries;
    for (const [group, start] of this.groupStarts.entries()) {
      const section = this.sectionAt(start);
      if (group > 0 && section === this.sectionAt(start - 1)) {
        siblings.push({ type: 'divider' });
      } else {
        siblings = section ? [] : entries;
        if (section) entries.push(copySection(section, siblings));
      }
      const end = this.groupStarts[group + 1] ?? this.items.length;
      for (let slot = start; slot < end; slot++) {
        if (!this.#removed.has(slot) && !this.nesting.slots.has(slot)) {
          siblings.push(this.items[slot]);
        }
      }
    }
    return entries;
  }

  *#read(first: Level): Task {
    let visited = 0;
    const pending = [first];
    for (let level = pending.pop(); level; level = pending.pop()) {
      while (level.at < level.entries.length) {
        if (visited++ % ENTRIES_PER_STEP === 0 && visited > 1) yield;
        const inner: Level | undefined = this.#take(level.entries[level.at++], level);
        if (!inner) continue;
        pending.push(level);
        level = inner;
      }
    }
  }

  /** Adds one entry. Returns the level inside it, if that is to be read too. */
  #take(entry: Entry, { section, parent }: Level): Level | undefined {
    if (!isStructure(entry)) {
      const slot = this.addUnlisted(entry, parent, section);
      this.relist(slot);
      return this.#levelUnder(slot);
    }
    if (entry.type === 'section') return { entries: entry.children, at: 0, section: entry, parent };
    this.#afterDivider ||= parent === undefined;
    return undefined;
  }

  #levelUnder(parent: number): Level | undefined {
    const entries = this.traits.children ? fieldsOf(this.items[parent]).children : undefined;
    return entries && typeof entries === 'object'
      ? { entries, at: 0, section: undefined, parent }
      : undefined;
  }

  #noteFlags(slot: number, item: ItemValue, section: Section | undefined): void {
    const isCheckable = section?.selection === 'single' || section?.selection === 'multiple';
    this.version++;
    if (!this.nesting.slots.has(slot)) this.longest.note(slot, item);
    if (isCheckable) this.#decorated.add(slot);
    if (typeof item === 'string') return;
    this.#titles[slot] = item.title;
    if (item.description != null || slot in this.#descriptions) {
      this.#descriptions[slot] = item.description ?? undefined;
    }
    this.hasNumericIds ||= typeof item.id === 'number';
    this.pinned.toggle(slot, Boolean(item.pinned));
    this.inert.toggle(slot, isInert(item));
    // A check mark takes the place of an icon.
    this.#decorated.toggle(
      slot,
      isCheckable || Boolean(item.icon ?? item.avatar) || item.checked != null,
    );
  }
}

import { lastWhere } from '../bisect.ts';
import { Bitset } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import { IdTable } from './id-table.ts';
import { isInert } from './item.ts';
import type { Divider, Entry, ItemValue, Section } from './types.ts';
import { ENTRIES_PER_STEP } from './validate-entries.ts';

function isStructure(entry: Entry): entry is Section | Divider {
  if (typeof entry === 'string' || !('type' in entry)) return false;
  return entry.type === 'section' || entry.type === 'divider';
}

/** One level of entries, flattened. Each item has a slot that is its own for good. */
export class Catalog {
  readonly items: ItemValue[] = [];
  /** Neither removed nor hidden. */
  readonly listed = new Bitset();
  readonly pinned = new Bitset();
  readonly inert = new Bitset();
  /** The first slot of each run of items that no heading or divider interrupts. */
  readonly groupStarts: number[] = [];
  /** The same without regard to dividers, which a search leaves out. */
  readonly sectionStarts: number[] = [];
  /** Slots that were updated since the search index last read them. */
  readonly rewritten = new Set<number>();
  /** Goes up with every change. */
  version = 0;
  removedCount = 0;
  hasIcons = false;

  readonly #removed = new Bitset();
  readonly #sections: (Section | undefined)[] = [];
  readonly #ids = new IdTable(this.items);
  #afterDivider = false;

  get size(): number {
    return this.items.length - this.removedCount;
  }

  sectionAt(slot: number): Section | undefined {
    const starts = this.sectionStarts;
    return this.#sections[lastWhere(starts.length, (at) => starts[at] <= slot)];
  }

  isChoosable(slot: number): boolean {
    return this.listed.has(slot) && !this.inert.has(slot);
  }

  /** Makes `slotsOf` immediate. */
  indexIds(): Task {
    return this.#ids.catchUp();
  }

  /** Items may share an id, since titles repeat. */
  *slotsOf(id: string): Task<number[]> {
    yield* this.indexIds();
    return this.#ids.slotsOf(id).filter((slot) => !this.#removed.has(slot));
  }

  /** The entries must be valid. */
  *append(entries: readonly Entry[]): Task {
    let visited = 0;
    const pending = [{ entries, at: 0, section: undefined as Section | undefined }];
    for (let level = pending.pop(); level; level = pending.pop()) {
      while (level.at < level.entries.length) {
        if (visited++ % ENTRIES_PER_STEP === 0 && visited > 1) yield;
        const entry: Entry = level.entries[level.at++];
        if (!isStructure(entry)) this.#add(entry, level.section);
        else if (entry.type === 'divider') this.#afterDivider = true;
        else {
          pending.push(level);
          level = { entries: entry.children, at: 0, section: entry };
        }
      }
    }
  }

  /** The item must keep its id. */
  update(slot: number, item: ItemValue): void {
    this.items[slot] = item;
    this.rewritten.add(slot);
    this.#noteFlags(slot, item);
  }

  remove(slot: number): void {
    this.#removed.add(slot);
    this.listed.delete(slot);
    this.removedCount++;
    this.version++;
  }

  /** The entries as they stand after edits. Nested sections come out one after another. */
  toEntries(): Entry[] {
    const entries: Entry[] = [];
    let siblings = entries;
    for (const [group, start] of this.groupStarts.entries()) {
      const section = this.sectionAt(start);
      if (group > 0 && section === this.sectionAt(start - 1)) {
        siblings.push({ type: 'divider' });
      } else {
        siblings = section ? [] : entries;
        if (section) entries.push({ ...section, children: siblings });
      }
      const end = this.groupStarts[group + 1] ?? this.items.length;
      for (let slot = start; slot < end; slot++) {
        if (!this.#removed.has(slot)) siblings.push(this.items[slot]);
      }
    }
    return entries;
  }

  #add(item: ItemValue, section: Section | undefined): void {
    const slot = this.items.push(item) - 1;
    const opensSection = slot === 0 || section !== this.#sections[this.#sections.length - 1];
    if (opensSection) {
      this.sectionStarts.push(slot);
      this.#sections.push(section);
    }
    if (opensSection || this.#afterDivider) this.groupStarts.push(slot);
    this.#afterDivider = false;
    this.#noteFlags(slot, item);
  }

  #noteFlags(slot: number, item: ItemValue): void {
    this.version++;
    if (typeof item === 'string') {
      this.listed.add(slot);
      return;
    }
    this.listed.toggle(slot, !item.hidden);
    this.pinned.toggle(slot, Boolean(item.pinned));
    this.inert.toggle(slot, isInert(item));
    this.hasIcons ||= Boolean(item.icon);
  }
}

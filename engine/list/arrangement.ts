import { Bitset } from '../bitset.ts';
import type { Item } from '../items/types.ts';
import { givenOrder, type Match, type Tier } from '../search/order.ts';
import type { Task } from '../tasks.ts';
import { headerRowOf, TierLayout } from './tier-layout.ts';

/** Up to this many rows are fetched and measured whole, so that the list's height is exact. */
export const SHORT_LIST_ROWS = 128;

/** What a list's entries say about its rows, apart from their text. */
export interface Structure {
  listed: Bitset;
  pinned: Bitset;
  groupStarts: ArrayLike<number>;
}

export interface Counts {
  /** The number of matching items. */
  total: number;
  /** The number of listed items: the matches and the pinned items. */
  size: number;
  /** The number of rows, including headers. */
  rowCount: number;
  /** The number of rows at the top that belong to the leading items. */
  leadingRows: number;
}

export type RowData =
  | { slot: number; position: number; match: Match | undefined; opensRun?: boolean; item?: Item }
  /** A header row between the groups that begin at these slots. `follows` is -1 for the first. */
  | { precedes: number; follows: number };

interface Placed {
  layout: TierLayout;
  firstRow: number;
  firstPosition: number;
}

/** The rows of one answer: tier after tier, group by group, with unmatched pinned items last. */
export class Arrangement {
  readonly counts: Counts = { total: 0, size: 0, rowCount: 0, leadingRows: 0 };
  readonly #tiers: Placed[] = [];

  static *create(
    matches: readonly Tier[],
    structure: Structure,
    sortsGroups: boolean,
    leadingItems?: Tier,
  ): Task<Arrangement> {
    const arrangement = new Arrangement();
    const { counts } = arrangement;
    const unmatched = structure.pinned.clone().keepOnly(structure.listed);
    const tiers = leadingItems ? [leadingItems, ...matches] : matches;
    for (const { members } of tiers) unmatched.deleteAll(members);

    for (const tier of [...tiers, givenOrder(unmatched)]) {
      counts.total = counts.size;
      const layout = yield* TierLayout.create(
        tier,
        tier === leadingItems ? [0] : structure.groupStarts,
        sortsGroups,
      );
      arrangement.#tiers.push({ layout, firstRow: counts.rowCount, firstPosition: counts.size });
      counts.size += layout.size;
      counts.rowCount += layout.rowCount;
      if (tier === leadingItems) counts.leadingRows = layout.rowCount;
    }
    return arrangement;
  }

  *rows(start: number, end: number): Task<RowData[]> {
    const rows: RowData[] = [];
    while (start + rows.length < Math.min(end, this.counts.rowCount)) {
      const row = start + rows.length;
      const { layout, firstRow, firstPosition } = this.#tierAt(row);
      const run = yield* layout.runAt(row - firstRow);
      const firstItemRow = firstRow + headerRowOf(run) + 1;
      if (row < firstItemRow) {
        const isFirst = row <= this.counts.leadingRows;
        rows.push({ precedes: run.from, follows: isFirst ? -1 : yield* this.#groupAt(row - 1) });
        continue;
      }
      const order = layout.orderOf(run);
      let position = firstPosition + run.itemsBefore + row - firstItemRow;
      for (const slot of yield* order.slice(row - firstItemRow, end - firstItemRow)) {
        const opensRun = start + rows.length === firstItemRow;
        rows.push({ slot, position: position++, match: order.explain?.(slot), opensRun });
      }
    }
    return rows;
  }

  /** Returns the slot's row, or -1 if the item is not listed. */
  *rowOf(slot: number): Task<number> {
    const placed = this.#tiers.find(({ layout }) => layout.tier.members.has(slot));
    return placed ? placed.firstRow + (yield* placed.layout.rowOf(slot)) : -1;
  }

  *slotsIn(start: number, end: number): Task<Bitset> {
    const slots = new Bitset();
    for (const { layout, firstRow } of this.#tiers) {
      const from = Math.max(0, start - firstRow);
      const to = Math.min(layout.rowCount, end - firstRow);
      if (from < to) yield* layout.collect(from, to, slots);
    }
    return slots;
  }

  #tierAt(row: number): Placed {
    return this.#tiers[this.#tiers.findLastIndex(({ firstRow }) => firstRow <= row)];
  }

  *#groupAt(row: number): Task<number> {
    const { layout, firstRow } = this.#tierAt(row);
    return (yield* layout.runAt(row - firstRow)).from;
  }
}

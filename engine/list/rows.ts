import { type Catalog, CREATE_ROW_SLOT } from '../items/catalog.ts';
import { idOf } from '../items/item.ts';
import type { ItemValue, Section } from '../items/types.ts';
import type { WeightedKey } from '../search/options.ts';
import type { Match } from '../search/order.ts';
import type { FileLocation } from '../search/text/location.ts';
import { type MatchRanges, rangesOf } from '../search/text/ranges.ts';
import type { RowData } from './arrangement.ts';

export interface ItemRow {
  readonly kind: 'item';
  readonly index: number;
  readonly section: Section | undefined;
  readonly slot: number;
  /** The item's place among the listed items, from 0. */
  readonly position: number;
  /** Whether a heading, a divider or the top of the list is just above the row. */
  readonly opensRun: boolean;
  readonly item: ItemValue;
  readonly id: string;
  /** The text that a palette shows before the title. */
  readonly lead: string;
  readonly score: number;
  readonly ranges: MatchRanges;
  /** The place in a file that the query named. */
  readonly location: FileLocation | undefined;
}

/** The row before a group: a heading, a divider or, at the very top, perhaps nothing. */
export interface HeaderRow {
  readonly kind: 'heading' | 'divider' | 'nothing';
  readonly index: number;
  readonly section: Section | undefined;
}

export type Row = ItemRow | HeaderRow;

const NO_MATCH: Match = { score: 1, spans: [] };

export function isCreateRow(row: ItemRow): boolean {
  return row.slot === CREATE_ROW_SLOT;
}

export function createRow(
  data: RowData,
  index: number,
  catalog: Catalog,
  keys: readonly WeightedKey[],
  /** The section to list the row under, in place of its own. */
  leadingSection: Section | undefined,
  location?: FileLocation,
): Row {
  if ('precedes' in data) {
    const section = leadingSection ?? catalog.sectionAt(data.precedes);
    const isHeading = section?.title && section !== catalog.sectionAt(data.follows);
    if (isHeading) return { kind: 'heading', index, section };
    return { kind: index === 0 ? 'nothing' : 'divider', index, section };
  }
  const { slot, position, match = NO_MATCH, opensRun = false } = data;
  const item = data.item ?? catalog.items[slot];
  const lead = data.item ? '' : catalog.leadAt(slot);
  let ranges: MatchRanges | undefined;
  return {
    kind: 'item',
    index,
    section: data.item ? undefined : (leadingSection ?? catalog.sectionAt(slot)),
    slot,
    position,
    opensRun,
    item,
    id: idOf(item),
    lead,
    location,
    score: match.score,
    // Ranges are computed lazily, since most fetched rows are never drawn.
    get ranges() {
      return (ranges ??= rangesOf(item, keys, match.spans, lead));
    },
  };
}

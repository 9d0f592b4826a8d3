// This module turns a search into rows: only the first ones, or all of them.
import { lastWhere } from '../bisect.ts';
import { Bitset } from '../bitset.ts';
import { EVERY_SLOT, listedOrder, type Tier } from '../search/order.ts';
import type { Search } from '../search/search.ts';
import type { FileLocation } from '../search/text/location.ts';
import type { Task } from '../tasks.ts';
import {
  Arrangement,
  type Counts,
  type RowData,
  SHORT_LIST_ROWS,
  type Structure,
} from './arrangement.ts';

/** With unsorted sections, each one without a match costs a search, so more than this get no early rows. */
const MOST_FIXED_SECTIONS = 64;

export interface Answer {
  /** The counts, or undefined if there are matches beyond the first rows that have not been counted. */
  counts: Counts | undefined;
  /** The first rows, which are enough to paint without another request. */
  firstRows: RowData[];
  location: FileLocation | undefined;
}

export interface Layout {
  structure: Structure;
  sortsSections: boolean;
  /** How many rows to give at once. */
  rowCount: number;
}

export function* answerInFull(
  search: Search,
  layout: Layout,
): Task<[Answer & { counts: Counts }, Arrangement]> {
  return yield* arrange(search, yield* search.tiers(), layout);
}

/** Finds the rows that the full answer begins with. Returns undefined if that would be no faster. */
export function* answerFirstRows(search: Search, layout: Layout): Task<Answer | undefined> {
  const { structure, sortsSections, rowCount } = layout;
  if (!search.isRanked || (!sortsSections && structure.groupStarts.length > MOST_FIXED_SECTIONS)) {
    return undefined;
  }
  const slots = yield* firstSlots(search, layout);
  const members = new Bitset();
  for (const slot of slots) members.add(slot);
  const listed = listedOrder(members, Int32Array.from(slots));
  const tier: Tier = {
    ...listed,
    order: (from, to) => ({
      ...listed.order(from, to),
      explain: (slot) => search.order(from, to).explain(slot),
    }),
  };
  const [answer] = yield* arrange(search, [tier], layout);
  if (slots.length < rowCount) return answer;
  return { ...answer, counts: undefined, firstRows: answer.firstRows.slice(0, rowCount) };
}

/** Finds as many matches as there are rows to fill, section by section. */
function* firstSlots(
  search: Search,
  { structure: { groupStarts }, sortsSections, rowCount }: Layout,
): Task<number[]> {
  // The sections that fit whole hold under `rowCount` matches, so the next one's best is in this slice.
  const sections = sortsSections
    ? Array.from(yield* search.order().slice(0, rowCount), (slot) =>
        lastWhere(groupStarts.length, (at) => groupStarts[at] <= slot),
      )
    : Array.from(groupStarts, (_, at) => at);
  const slots: number[] = [];
  for (const section of new Set(sections)) {
    const to = section + 1 < groupStarts.length ? groupStarts[section + 1] : EVERY_SLOT[1];
    slots.push(
      ...(yield* search.order(groupStarts[section], to).slice(0, rowCount - slots.length)),
    );
  }
  return slots;
}

function* arrange(
  { location }: Search,
  tiers: readonly Tier[],
  { structure, sortsSections, rowCount }: Layout,
): Task<[Answer & { counts: Counts }, Arrangement]> {
  const arrangement = yield* Arrangement.create(tiers, structure, sortsSections);
  const { counts } = arrangement;
  const firstRows = yield* arrangement.rows(
    0,
    counts.rowCount <= SHORT_LIST_ROWS ? SHORT_LIST_ROWS : rowCount,
  );
  return [{ counts, firstRows, location }, arrangement];
}

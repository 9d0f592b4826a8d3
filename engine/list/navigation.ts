import type { Results } from './results.ts';
import type { ItemRow, Row } from './rows.ts';
import type { Geometry } from './viewport.ts';

export type Move = 'next' | 'previous' | 'pageDown' | 'pageUp' | 'first' | 'last';

/** How many rows a key press searches for one to stop on. The limit bounds the cost of a press. */
const SEARCH_ROWS = 128;

function isItem(row: Row): row is ItemRow {
  return row.kind === 'item';
}

/** The rows from `start` on, up or down the list, nearest first. */
async function rowsFrom(
  results: Results,
  start: number,
  step: 1 | -1,
  count: number,
): Promise<Row[]> {
  if (step === 1) return (await results.load(start, start + count)) ?? [];
  return (await results.load(start - count + 1, start + 1))?.toReversed() ?? [];
}

/**
 * Finds the nearest row to stop on. In a very long disabled stretch it returns a disabled row, so that
 * the next key gets further.
 */
export async function nearestStop(
  results: Results,
  start: number,
  step: 1 | -1,
): Promise<ItemRow | undefined> {
  const isStop = (row: ItemRow): boolean => results.catalog.isStop(row.slot);
  // Try the neighbour first: it is nearly always a stop, and needs only the rows on screen.
  const neighbour = (await rowsFrom(results, start, step, 2)).filter(isItem).find(isStop);
  if (neighbour) return neighbour;
  const rows = await rowsFrom(results, start, step, SEARCH_ROWS);
  const items = rows.filter(isItem);
  return items.find(isStop) ?? (rows.length === SEARCH_ROWS ? items.at(-1) : undefined);
}

async function turnPage(
  results: Results,
  from: number,
  step: 1 | -1,
  geometry: Geometry,
): Promise<ItemRow | undefined> {
  const count = Math.ceil((2 * geometry.height) / geometry.rowHeight) + 2;
  let room = geometry.height - geometry.rowHeight - 2 * geometry.padding;
  let landing = from + step;
  for (const row of await rowsFrom(results, from + step, step, count)) {
    room -= geometry.heightOf(row);
    if (room < 0) break;
    landing = row.index;
  }
  return (
    (await nearestStop(results, landing, step)) ??
    nearestStop(results, landing, step === 1 ? -1 : 1)
  );
}

/** Returns the row that a key moves to from the active row, or undefined if there is none. */
export function destinationOf(
  move: Move,
  results: Results,
  active: ItemRow | undefined,
  geometry: Geometry,
): Promise<ItemRow | undefined> {
  const step = move === 'next' || move === 'pageDown' || move === 'first' ? 1 : -1;
  if (!active || move === 'first' || move === 'last') {
    return nearestStop(results, step === 1 ? 0 : results.counts.rowCount - 1, step);
  }
  if (move === 'pageDown' || move === 'pageUp') {
    return turnPage(results, active.index, step, geometry);
  }
  return nearestStop(results, active.index + step, step);
}

export async function itemRowOf(
  results: Results,
  slot: number | undefined,
): Promise<ItemRow | undefined> {
  const index = slot === undefined || slot < 0 ? -1 : await results.rowOf(slot);
  return index < 0 ? undefined : (await results.load(index, index + 1))?.find(isItem);
}

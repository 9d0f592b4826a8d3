import type { Answer } from './answers.ts';
import { type Counts, type RowData, SHORT_LIST_ROWS } from './arrangement.ts';
import type { Results, RowSource } from './results.ts';

/** The first rows of an answer that is still being counted. */
export interface EarlyRows {
  answer: Answer;
  /** Undefined if it stopped being wanted, or the index failed. */
  whole: Promise<RowSource | undefined>;
  release: () => void;
}

/** The rows in [start, end), if they are among an answer's first rows. */
export function rowsAtHand(
  firstRows: RowData[],
  { rowCount }: Counts,
  start: number,
  end: number,
): RowData[] | undefined {
  return Math.min(end, rowCount) <= firstRows.length ? firstRows.slice(start, end) : undefined;
}

/** Until the count comes, the counts on show stand in for it, so that the scrollbar moves only once. */
function estimate({ firstRows }: Answer, shown: Counts): Counts {
  const total = Math.max(shown.total, firstRows.filter((row) => 'slot' in row).length);
  // A short list is laid out whole, and so would wait for the rest of its rows.
  const rowCount = Math.max(shown.rowCount, firstRows.length, SHORT_LIST_ROWS + 1);
  return { total, size: total, rowCount, leadingRows: 0 };
}

/** Gives the first rows at once, and whatever else is asked of it when the whole answer is there. */
function earlySource({ answer, whole, release }: EarlyRows, shown: Counts): RowSource {
  const { firstRows, location } = answer;
  const counts = answer.counts ?? estimate(answer, shown);
  return {
    counts,
    location,
    whole,
    isEstimate: !answer.counts,
    rows: (start, end) =>
      rowsAtHand(firstRows, counts, start, end) ?? whole.then((source) => source?.rows(start, end)),
    rowOf: async (slot) => (await whole)?.rowOf(slot),
    slotsIn: async (start, end) => (await whole)?.slotsIn(start, end),
    release,
  };
}

/** The rows to show for what a search has found so far. `addLastRow` adds one that is no match's. */
export async function sourceOf(
  found: RowSource | EarlyRows | undefined,
  shown: Results,
  addLastRow: ((source: RowSource) => Promise<RowSource>) | undefined,
): Promise<RowSource | undefined> {
  const complete = async (source: RowSource | undefined): Promise<RowSource | undefined> =>
    source && addLastRow ? addLastRow(source) : source;
  if (!found || !('answer' in found)) return complete(found);
  const whole = found.whole.then(complete);
  // First rows that are all the rows would show without the last one.
  return addLastRow && found.answer.counts ? whole : earlySource({ ...found, whole }, shown.counts);
}

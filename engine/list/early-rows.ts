import type { Answer } from './answers.ts';
import { type Counts, type RowData, SHORT_LIST_ROWS } from './arrangement.ts';
import type { Results, RowSource } from './results.ts';

/** The first rows of an answer that is still being counted. */
export interface EarlyRows {
  answer: Answer;
  /** The whole answer. Resolves to undefined if it is no longer wanted, or the index failed. */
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

/** Reuses the counts on show until the real ones come, so that the scrollbar moves only once. */
function estimate({ firstRows }: Answer, shown: Counts): Counts {
  const total = Math.max(shown.total, firstRows.filter((row) => 'slot' in row).length);
  // The estimate must exceed a short list, which is laid out whole and would wait for all its rows.
  const rowCount = Math.max(shown.rowCount, firstRows.length, SHORT_LIST_ROWS + 1);
  return { total, size: total, rowCount, leadingRows: 0 };
}

/** Returns a source that gives the first rows at once, and waits for the whole answer for anything else. */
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

/** Returns the rows to show for what a search has found so far. `addLastRow` appends the create row. */
export async function sourceOf(
  found: RowSource | EarlyRows | undefined,
  shown: Results,
  addLastRow: ((source: RowSource) => Promise<RowSource>) | undefined,
): Promise<RowSource | undefined> {
  const complete = async (source: RowSource | undefined): Promise<RowSource | undefined> =>
    source && addLastRow ? addLastRow(source) : source;
  if (!found || !('answer' in found)) return complete(found);
  const whole = found.whole.then(complete);
  // If the first rows are all the matches, wait for the whole answer, or the last row would be missing.
  return addLastRow && found.answer.counts ? whole : earlySource({ ...found, whole }, shown.counts);
}

import type { RowSet } from '../index/row-set.ts';

export interface SieveWay {
  cost: number;
  /** A word may fit this way in the rows that are in both `rows` and `only`, which are usually one set. */
  rows: RowSet;
  only: RowSet;
}

export interface SievePlan {
  /** For each word, its ways, cheapest first. */
  words: readonly (readonly SieveWay[])[];
  /** For each word, the least that the words after it can cost. */
  rest: readonly number[];
  /** Sets whose union is the rows whose name one of the words may begin. */
  leading: readonly RowSet[];
  /** The rows whose name has so few letters that the words might spell it out. */
  short: RowSet | undefined;
}

/**
 * Lists the `rows` in blocks [first, end) that might be within the budget. A row that uses the whole
 * budget must also be in `small`, if that is given. `small` includes the plan's `short` rows.
 */
export type Sieve = (
  rows: RowSet,
  first: number,
  end: number,
  budget: number,
  small: RowSet | undefined,
) => ArrayLike<number>;

import type { RowSet } from '../index/row-set.ts';

export interface SieveWay {
  cost: number;
  /** A word might fit so in the rows that are in both of these, which are mostly one set. */
  rows: RowSet;
  only: RowSet;
}

export interface SievePlan {
  /** For each word, its ways from the cheapest on. */
  words: readonly (readonly SieveWay[])[];
  /** For each word, the least that those after it can cost. */
  rest: readonly number[];
  /** Between them, the rows whose name one of the words may begin. */
  leading: readonly RowSet[];
  /** The rows whose name has so few letters that the words might spell it out. */
  short: RowSet | undefined;
}

/**
 * Lists those of the `rows` in blocks [first, end) that might be within the budget. One that takes
 * all of it must be `small`, if that is given; those include the short ones.
 */
export type Sieve = (
  rows: RowSet,
  first: number,
  end: number,
  budget: number,
  small: RowSet | undefined,
) => ArrayLike<number>;

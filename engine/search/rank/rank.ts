// A rank is one small non-negative integer, and lower is better. From the top down it holds a
// row's cost, its flaws and its size. A boost comes between the last two, and the slot after all.
import { NO_MATCH, VERBATIM_TITLE } from './costs.ts';

/** Flaws break ties between rows of one cost. Wrong case is the worst; the two bits below count looseness. */
export const WRONG_CASE = 4;
export const MOST_LOOSENESS = 3;
export const FLAW_RANGE = 8;

/** A limit on cost that any match is within. */
export const UNLIMITED = 2 ** 24;

export const WORST_RANK = (NO_MATCH - VERBATIM_TITLE) << 19;

export function toRank(cost: number, flaws: number, size: number): number {
  return ((Math.min(cost, NO_MATCH - 1) - VERBATIM_TITLE) << 19) | (flaws << 16) | size;
}

export function costOf(rank: number): number {
  return (rank >>> 19) + VERBATIM_TITLE;
}

export function flawsOf(rank: number): number {
  return (rank >>> 16) & (FLAW_RANGE - 1);
}

/** The cost and the flaws together: how good the match is. */
export function gradeOf(rank: number): number {
  return rank >>> 16;
}

export function sizeOf(rank: number): number {
  return rank & 0xffff;
}

import type { PackedIndex } from '../index/packed-index.ts';
import type { RowSet } from '../index/row-set.ts';
import type { Matcher } from './matcher.ts';
import type { Scan } from './scan.ts';
import type { WordRowsCache } from './word-rows.ts';

/** What one search runs over. */
export interface Scope {
  index: PackedIndex;
  /** The rows that may be found. No set that the others give is shorter. */
  eligible: RowSet;
  /** What it takes for a row to hold a word at all. */
  scan: Scan;
  cache: WordRowsCache;
  matcher: Matcher;
}

import type { PackedIndex } from '../index/packed-index.ts';
import type { RowSet } from '../index/row-set.ts';
import type { Matcher } from './matcher.ts';
import type { Scan } from './scan.ts';
import type { WordRowsCache } from './word-rows.ts';

/** What one search runs over. */
export interface Scope {
  index: PackedIndex;
  /** The rows that may be found. Every set from `cache` and `matcher` is at least as long. */
  eligible: RowSet;
  /** The scan that decides whether a row holds a word at all. */
  scan: Scan;
  cache: WordRowsCache;
  matcher: Matcher;
}

import { countBits } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { Column } from '../index/column.ts';
import type { PackedIndex } from '../index/packed-index.ts';
import { hasOwnPlane, HOLDS, holdsClass } from '../index/planes.ts';
import { CHUNK_BLOCKS, RowList, type RowSet } from '../index/row-set.ts';
import { type SegmentPattern, segmentPattern } from '../index/segments.ts';
import { type Scan, scanSubsequence } from './scan.ts';
import { takeClosest } from './word.ts';

/** This many words cover Backspace through a long query. Each takes a quarter of a byte per item. */
const KEPT_WORDS = 20;

/** What the scans so far have shown of one word. Other rows have yet to be read. */
interface Findings {
  codes: Int32Array;
  present: RowSet;
  absent: RowSet;
}

const chunkRows = new Int32Array(CHUNK_BLOCKS);
/** The rows of a chunk that only their text can settle. */
const unsettled = new RowList();

/**
 * Finds the rows that hold a word, and reads none twice: a row that lacks a prefix of a word lacks the
 * word. A matcher is valid until the index is edited.
 */
export class Matcher {
  readonly #index: PackedIndex;
  readonly #blockCount: number;
  readonly #scan: Scan;
  /** The findings for recent words, least recently used first. */
  readonly #kept: Findings[] = [];

  constructor(index: PackedIndex, scan: Scan) {
    this.#index = index;
    this.#blockCount = index.blockCount;
    this.#scan = scan;
  }

  /** Narrows `rows` to the rows that hold the word in any key. */
  *keepHolding(rows: RowSet, codes: Int32Array): Task {
    const { sets } = this.#index;
    const { present, absent } = this.#findingsOf(codes);
    const unread = sets.subtract(sets.subtract(rows.slice(), absent), present);
    const pattern = segmentPattern(codes);
    for (const [key, keyIndex] of this.#index.keys.entries()) {
      if (!keyIndex) continue;
      const candidates = sets.subtract(unread.slice(), present);
      for (const held of new Set(codes.map(holdsClass))) {
        sets.intersect(candidates, keyIndex.planes.get(HOLDS + held));
      }
      // A one-symbol word with its own plane needs no scan.
      const end = codes.length === 1 && hasOwnPlane(codes[0]) ? 0 : rows.length;
      for (let first = 0; first < end; first += CHUNK_BLOCKS) {
        const column = this.#index.chunks[first / CHUNK_BLOCKS][key];
        if (column) this.#readChunk(column, codes, pattern, candidates, first);
        if (first % (8 * CHUNK_BLOCKS) === 0) yield;
      }
      sets.unite(present.subarray(0, rows.length), candidates);
    }
    sets.unite(absent.subarray(0, rows.length), sets.subtract(unread, present));
    sets.intersect(rows, present);
  }

  #findingsOf(codes: Int32Array): Findings {
    const closest = takeClosest(this.#kept, codes);
    if (closest?.codes.length === codes.length) return closest;
    const present = new Int32Array(this.#blockCount);
    const findings = { codes, present, absent: closest?.absent.slice() ?? present.slice() };
    if (this.#kept.push(findings) > KEPT_WORDS) this.#kept.shift();
    return findings;
  }

  /** Narrows one chunk of `rows`, from block `first`, to the rows that hold the word. */
  #readChunk(
    column: Column,
    codes: Int32Array,
    pattern: SegmentPattern,
    rows: RowSet,
    first: number,
  ): void {
    const count = Math.min(CHUNK_BLOCKS, rows.length - first);
    let any = 0;
    for (let block = 0; block < CHUNK_BLOCKS; block++) {
      any |= chunkRows[block] = block < count ? rows[first + block] : 0;
    }
    if (any === 0) return;
    // Whether it is enough that a row has the word's symbols in order.
    const isProvedByOrder = this.#scan === scanSubsequence && !column.hasBreaks;
    if (!(column.simd?.keepHolding(codes, chunkRows) && isProvedByOrder)) {
      listUnsettled(column, pattern, isProvedByOrder && pattern.isExact);
      this.#scanUnsettled(column, codes);
    }
    for (let block = 0; block < count; block++) rows[first + block] = chunkRows[block];
  }

  #scanUnsettled(column: Column, codes: Int32Array): void {
    const { units, offsets } = column;
    column.prefetch(unsettled);
    for (let at = 0; at < unsettled.count; at++) {
      const row = unsettled.rows[at];
      if (this.#scan(codes, units, offsets[row], offsets[row + 1]) >= 0) {
        chunkRows[row >>> 5] |= 1 << row;
      }
    }
  }
}

/** Narrows `chunkRows` to the rows that the segments prove, and lists the doubtful ones in `unsettled`. */
function listUnsettled({ segments }: Column, pattern: SegmentPattern, canProve: boolean): void {
  unsettled.count = 0;
  for (let block = 0; block < CHUNK_BLOCKS; block++) {
    let open = chunkRows[block];
    let certain = 0;
    // Judging a block for one symbol costs about as much as scanning one row.
    if (segments && countBits(open) >= pattern.offsets.length) {
      open = segments.judge(pattern, block, open);
      if (canProve) certain = segments.certain;
    }
    chunkRows[block] = certain;
    unsettled.add(block, open & ~certain);
  }
}

import { countBits, lowestBit } from '../bitset.ts';
import type { Column } from './column.ts';
import type { Chunk } from './packed-index.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, hasOwnPlane, keepMeeting } from './planes.ts';
import { startsWith, type Word } from './query.ts';
import { type Scan, scanSubsequence } from './scan.ts';
import { Slab } from './simd/slab.ts';

const BYTE = 255;
/** In `progress`: the word is not in this text, so no longer one is. */
const ABSENT = 0xffff;

const plainRows = new Int32Array(CHUNK_BLOCKS);
/** The rows of a chunk that only their text can settle. */
const unsettled = new Int32Array(CHUNK_ROWS);

/** Finds the rows that hold one word, reading as little of their text as it can. */
export class WordFinder {
  readonly #word: Word;
  readonly #scan: Scan;
  readonly #slotCount: number;
  readonly #suitsSimd: boolean;
  /**
   * By key and slot, how many of the word's symbols are known to match (high byte) and how far
   * into the text they end (low byte). The finder of a longer word takes this over and resumes.
   */
  readonly #progress: (Uint16Array | undefined)[];

  constructor(word: Word, scan: Scan, slotCount: number, last: WordFinder | undefined) {
    this.#word = word;
    this.#scan = scan;
    this.#slotCount = slotCount;
    this.#suitsSimd = scan === scanSubsequence && Slab.canScan(word.codes);
    this.#progress = last && last.#slotCount === slotCount ? last.#progress : [];
    // Wiped and not made anew, since fresh memory costs a page fault for every 2,048 slots.
    if (last && !startsWith(word, last.#word)) for (const known of this.#progress) known?.fill(0);
  }

  /** Adds to `found` those of the `candidates` in a chunk that hold the word in any key. */
  findIn(
    chunk: Chunk,
    number: number,
    candidates: Int32Array | undefined,
    found: Int32Array,
  ): void {
    const { codes, planes } = this.#word;
    const first = number * CHUNK_BLOCKS;
    for (let key = 0; key < chunk.length; key++) {
      const column = chunk[key];
      if (!column) continue;
      const slab = this.#suitsSimd ? column.slab : undefined;
      const rows = slab?.rows ?? plainRows;
      let any = 0;
      for (let block = 0; block < CHUNK_BLOCKS; block++) {
        any |= rows[block] = (candidates ? candidates[first + block] : -1) & ~found[first + block];
      }
      if (any === 0) continue;
      keepMeeting(planes, column.planes, rows);
      if (codes.length > 1 || !hasOwnPlane(codes[0])) {
        if (slab) slab.keepHolding(codes, column.units, column.offsets);
        else this.#keepHolding(rows, column, key, number);
      }
      for (let block = 0; block < CHUNK_BLOCKS; block++) found[first + block] |= rows[block];
    }
  }

  #keepHolding(rows: Int32Array, column: Column, key: number, number: number): void {
    const { codes, pattern } = this.#word;
    const { segments } = column;
    const segmentsProve = pattern.isExact && this.#scan === scanSubsequence && !column.hasBreaks;
    let count = 0;
    for (let block = 0; block < CHUNK_BLOCKS; block++) {
      let open = rows[block];
      let certain = 0;
      // Judging a block for one symbol costs about as much as scanning one row.
      if (segments && countBits(open) >= codes.length) {
        open = segments.judge(pattern, block, open);
        if (segmentsProve) certain = segments.certain;
      }
      rows[block] = certain;
      for (let left = open & ~certain; left !== 0; left &= left - 1) {
        unsettled[count++] = block * 32 + lowestBit(left);
      }
    }
    if (count > 0) this.#scanUnsettled(count, column, key, number, rows);
  }

  #scanUnsettled(
    count: number,
    column: Column,
    key: number,
    number: number,
    found: Int32Array,
  ): void {
    const { units, offsets, shared } = column;
    const { codes } = this.#word;
    const progress = (this.#progress[key] ??= new Uint16Array(this.#slotCount));
    column.prefetch(unsettled, count);
    for (let at = 0; at < count; at++) {
      const row = unsettled[at];
      const slot = number * CHUNK_ROWS + row;
      let known = progress[slot];
      if (known === ABSENT) continue;
      // What matched within the start that this row shares with the one before, matches here too.
      const before = shared[row] === 0 ? 0 : progress[slot - 1];
      if (before > known && (before & BYTE) <= shared[row]) known = before;
      if (known >>> 8 < codes.length) {
        const start = offsets[row];
        const end = this.#scan(codes, known >>> 8, units, start + (known & BYTE), offsets[row + 1]);
        if (end < 0) known = ABSENT;
        else if (end - start < BYTE) known = (codes.length << 8) | (end - start);
      }
      progress[slot] = known;
      if (known !== ABSENT) found[row >>> 5] |= 1 << row;
    }
  }
}

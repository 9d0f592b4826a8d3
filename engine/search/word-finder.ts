import { countBits, lowestBit } from '../bitset.ts';
import type { Column } from './column.ts';
import type { Chunk } from './packed-index.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, hasOwnPlane, rowsMeeting } from './planes.ts';
import { startsWith, type Word } from './query.ts';
import { type Scan, scanSubsequence } from './scan.ts';

const BYTE = 255;
/** In `progress`: the word is not in this text, so no longer one is. */
const ABSENT = 0xffff;

/** The rows of a chunk that only their text can settle. */
const unsettled = new Int32Array(CHUNK_ROWS);

/** Finds the rows that hold one word, reading as little of their text as it can. */
export class WordFinder {
  readonly #word: Word;
  readonly #scan: Scan;
  readonly #slotCount: number;
  /**
   * By key and slot, how many of the word's symbols are known to match (high byte) and how far
   * into the text they end (low byte). The finder of a longer word takes this over and resumes.
   */
  readonly #progress: Uint16Array[];

  constructor(word: Word, scan: Scan, slotCount: number, last: WordFinder | undefined) {
    this.#word = word;
    this.#scan = scan;
    this.#slotCount = slotCount;
    this.#progress = last && startsWith(word, last.#word) ? last.#progress : [];
  }

  /** Adds to `found` those of the `candidates` in a chunk that hold the word in any key. */
  findIn(
    chunk: Chunk,
    number: number,
    candidates: Int32Array | undefined,
    found: Int32Array,
  ): void {
    const { codes, planes, pattern } = this.#word;
    const planesSuffice = codes.length === 1 && hasOwnPlane(codes[0]);
    const first = number * CHUNK_BLOCKS;
    for (const [key, column] of chunk.entries()) {
      if (!column) continue;
      const segmentsProve = pattern.isExact && this.#scan === scanSubsequence && !column.hasBreaks;
      let count = 0;
      for (let block = 0; block < CHUNK_BLOCKS; block++) {
        const open = (candidates ? candidates[first + block] : -1) & ~found[first + block];
        let rows = rowsMeeting(planes, column.planes, block, open);
        if (rows === 0) continue;
        let certain = planesSuffice ? rows : 0;
        // Judging a block for one symbol costs about as much as scanning one row.
        if (!planesSuffice && countBits(rows) >= codes.length) {
          rows = column.segments.judge(pattern, block, rows);
          if (segmentsProve) certain = column.segments.certain;
        }
        found[first + block] |= certain;
        for (let left = rows & ~certain; left !== 0; left &= left - 1) {
          unsettled[count++] = block * 32 + lowestBit(left);
        }
      }
      if (count > 0) this.#scanUnsettled(count, column, key, number, found);
    }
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
      if (known !== ABSENT) found[slot >>> 5] |= 1 << slot;
    }
  }
}

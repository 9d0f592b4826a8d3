import { countBits } from '../../bitset.ts';
import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { hasOwnPlane, keepMeeting, prefetchPlanes, type Requirement } from '../index/planes.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, createMasks, RowList } from '../index/row-mask.ts';
import { startsWith, type Word } from './query.ts';
import { type Scan, scanSubsequence } from './scan.ts';

const BYTE = 255;
/** In `progress`: the word is not in this text, so no longer one is. */
const ABSENT = 0xffff;

const [rows] = createMasks(1);
/** The rows of a chunk that only their text can settle. */
const unsettled = new RowList();

/** Finds the rows that hold one word, reading as little of their text as it can. */
export class WordFinder {
  readonly #word: Word;
  readonly #newPlanes: Requirement;
  readonly #scan: Scan;
  readonly #slotCount: number;
  /**
   * By key and slot, how many of the word's symbols are known to match (high byte) and how far
   * into the text they end (low byte). The finder of a longer word takes this over and resumes.
   */
  readonly #progress: (Uint16Array | undefined)[];

  /** The rows that it will be given hold `held`, in one key or another. */
  constructor(
    word: Word,
    held: Word | undefined,
    scan: Scan,
    slotCount: number,
    last: WordFinder | undefined,
  ) {
    this.#word = word;
    this.#newPlanes = word.planes.slice(held?.planes.length);
    this.#scan = scan;
    this.#slotCount = slotCount;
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
    const { codes } = this.#word;
    const hasOneKey = chunk.every((column, key) => key === 0 || !column);
    const planes = hasOneKey ? this.#newPlanes : this.#word.planes;
    const first = number * CHUNK_BLOCKS;
    for (let key = 0; key < chunk.length; key++) {
      const column = chunk[key];
      if (!column) continue;
      prefetchPlanes(planes, column.planes);
      let any = 0;
      for (let block = 0; block < CHUNK_BLOCKS; block++) {
        any |= rows[block] = (candidates ? candidates[first + block] : -1) & ~found[first + block];
      }
      if (any === 0 || !keepMeeting(planes, column.planes, rows)) continue;
      const isSettled =
        (codes.length === 1 && hasOwnPlane(codes[0])) ||
        (column.simd?.keepHolding(codes, rows) && this.#isProvedByOrder(column));
      if (!isSettled) this.#keepHolding(column, key, number);
      for (let block = 0; block < CHUNK_BLOCKS; block++) found[first + block] |= rows[block];
    }
  }

  /** Whether it is enough that a row has the word's symbols in order. */
  #isProvedByOrder({ hasBreaks }: Column): boolean {
    return this.#scan === scanSubsequence && !hasBreaks;
  }

  #keepHolding(column: Column, key: number, number: number): void {
    const { codes, pattern } = this.#word;
    const { segments } = column;
    const segmentsProve = pattern.isExact && this.#isProvedByOrder(column);
    unsettled.count = 0;
    for (let block = 0; block < CHUNK_BLOCKS; block++) {
      let open = rows[block];
      let certain = 0;
      // Judging a block for one symbol costs about as much as scanning one row.
      if (segments && countBits(open) >= codes.length) {
        open = segments.judge(pattern, block, open);
        if (segmentsProve) certain = segments.certain;
      }
      rows[block] = certain;
      unsettled.add(block, open & ~certain);
    }
    if (unsettled.count > 0) this.#scanUnsettled(column, key, number);
  }

  #scanUnsettled(column: Column, key: number, number: number): void {
    const { units, offsets, shared } = column;
    const { codes } = this.#word;
    const progress = (this.#progress[key] ??= new Uint16Array(this.#slotCount));
    column.prefetch(unsettled);
    for (let at = 0; at < unsettled.count; at++) {
      const row = unsettled.rows[at];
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
      if (known !== ABSENT) rows[row >>> 5] |= 1 << row;
    }
  }
}

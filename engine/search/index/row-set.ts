import { Bitset, lowestBit } from '../../bitset.ts';

/** A chunk is small enough to repack on an edit and to yield after, and large enough for long scans. */
export const CHUNK_ROWS = 2048;
export const CHUNK_BLOCKS = CHUNK_ROWS / 32;

/** A bit for each row, in blocks of 32: of the whole index, or of one chunk. */
export type RowSet = Int32Array;

export function hasRow(set: RowSet, row: number): boolean {
  return (set[row >>> 5] & (1 << row)) !== 0;
}

/** Set operations. Each changes `rows` and returns it. `others` must be at least as long. */
export interface SetAlgebra {
  intersect(rows: RowSet, others: RowSet): RowSet;
  unite(rows: RowSet, others: RowSet): RowSet;
  subtract(rows: RowSet, others: RowSet): RowSet;
}

export const PLAIN_ALGEBRA: SetAlgebra = {
  intersect: (rows, others) => new Bitset(rows).keepOnly(new Bitset(others)).words,
  // `others` is cut to length, since a `Bitset` would grow to take in a longer one.
  unite: (rows, others) =>
    new Bitset(rows).addAll(new Bitset(others.subarray(0, rows.length))).words,
  subtract: (rows, others) => new Bitset(rows).deleteAll(new Bitset(others)).words,
};

/** A list of some rows of a chunk. It is reused to avoid garbage. */
export class RowList {
  readonly rows = new Int32Array(CHUNK_ROWS);
  count = 0;

  add(block: number, bits: number): void {
    for (let left = bits; left !== 0; left &= left - 1) {
      this.rows[this.count++] = block * 32 + lowestBit(left);
    }
  }
}

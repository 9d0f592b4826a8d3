import { lowestBit } from '../../bitset.ts';

/** Small enough to repack on an edit and to yield after, large enough for long plane runs. */
export const CHUNK_ROWS = 2048;
export const CHUNK_BLOCKS = CHUNK_ROWS / 32;

/** A bit for each row of a chunk, in blocks of 32 rows. */
export type RowMask = Int32Array;

export function createMasks(count: number): RowMask[] {
  const words = new Int32Array(count * CHUNK_BLOCKS);
  return Array.from({ length: count }, (_, at) =>
    words.subarray(at * CHUNK_BLOCKS, (at + 1) * CHUNK_BLOCKS),
  );
}

export function hasRow(mask: RowMask, row: number): boolean {
  return (mask[row >>> 5] & (1 << row)) !== 0;
}

/** Sets `into` to those of `rows` that are in the masks at two offsets of `masks`. Returns whether any are. */
export function intersect(
  into: RowMask,
  rows: RowMask,
  masks: Int32Array,
  first = 0,
  second = first,
): boolean {
  let any = 0;
  for (let block = 0; block < CHUNK_BLOCKS; block++) {
    any |= into[block] = rows[block] & masks[first + block] & masks[second + block];
  }
  return any !== 0;
}

/** Adds to `into` those of `rows` that are in the mask at `first` in `masks`. */
export function unite(into: RowMask, rows: RowMask, masks = rows, first = 0): void {
  for (let block = 0; block < CHUNK_BLOCKS; block++) {
    into[block] |= rows[block] & masks[first + block];
  }
}

/** Some rows of a chunk, in ascending order. Reused, to spare the collector. */
export class RowList {
  readonly rows = new Int32Array(CHUNK_ROWS);
  count = 0;

  add(block: number, bits: number): void {
    for (let left = bits; left !== 0; left &= left - 1) {
      this.rows[this.count++] = block * 32 + lowestBit(left);
    }
  }
}

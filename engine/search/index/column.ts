import { SlabText } from '../simd/slab-text.ts';
import type { Slabs } from '../simd/slab.ts';
import { narrowestUnits, type TextPacker, type Units } from '../text/text-packer.ts';
import { CHUNK_ROWS, type RowList } from './row-set.ts';
import { Segments } from './segments.ts';

/** `prefetch` stores its result here, or the compiler would drop the loads. */
const prefetched = new Int32Array(1);

/** The folded text of one key for one chunk of rows. */
export class Column {
  units: Units = new Uint8Array(0);
  /** Row `r` is `units[offsets[r]]` up to `units[offsets[r + 1]]`. */
  offsets: Int32Array = new Int32Array(CHUNK_ROWS + 1);
  /** For each row, how many units come before a path's file name. */
  readonly folderLengths = new Uint16Array(CHUNK_ROWS);
  /**
   * Each row's size. The high byte counts the name's letters, less an extension, and the low byte all
   * other units. A smaller size ranks higher.
   */
  readonly sizes = new Uint16Array(CHUNK_ROWS);
  /** For each row, a bit for each capital among the name's first 32 units. */
  readonly capitals = new Int32Array(CHUNK_ROWS);
  readonly checksums = new Uint16Array(CHUNK_ROWS);
  /** Whether any row has had several values, which a match must not span. */
  hasBreaks = false;
  /** The SIMD view of the text, while `units` and `offsets` lie in a slab. */
  simd: SlabText | undefined;
  /** The fallback for a large index that cannot use SIMD. */
  segments: Segments | undefined;
  #bitsInUse = 0;

  nameStart(row: number): number {
    return this.offsets[row] + this.folderLengths[row];
  }

  /** Whether a row's text equals `units` in [start, end), with its name starting at the same place. */
  holds(row: number, units: Int32Array, start: number, nameStart: number, end: number): boolean {
    const shift = this.offsets[row] - start;
    if (this.offsets[row + 1] - shift !== end || this.nameStart(row) - shift !== nameStart) {
      return false;
    }
    for (let at = start; at < end; at++) if (this.units[at + shift] !== units[at]) return false;
    return true;
  }

  /**
   * Pulls some rows' text into the CPU cache. These loads overlap, whereas a scan's branches would make
   * it wait for each in turn.
   */
  prefetch({ rows, count }: RowList): void {
    const { units, offsets, folderLengths } = this;
    const last = units.length - 1;
    if (last < 0) return;
    let sum = 0;
    for (let at = 0; at < count; at++) sum |= offsets[rows[at]] | folderLengths[rows[at]];
    for (let at = 0; at < count; at++) {
      const end = offsets[rows[at] + 1];
      sum |= units[Math.min(offsets[rows[at]], last)] | units[Math.min(end, last)];
    }
    prefetched[0] = sum;
  }

  /**
   * Replaces the text of the rows from `firstRow` on with the packer's text. `ends` has each row's end in
   * the packer. Only a large index passes `slabs`.
   */
  replaceText(
    firstRow: number,
    ends: Int32Array,
    packer: TextPacker,
    slabs: Slabs | undefined,
  ): void {
    const endRow = firstRow + ends.length;
    const written = packer.units.subarray(0, packer.length);
    const from = this.offsets[firstRow];
    const to = this.offsets[endRow];
    // The head and tail are copied, since the new text may be written over the old.
    const [head, tail] = [this.units.slice(0, from), this.units.slice(to)];
    const isFirstText = this.units.length === 0;
    this.hasBreaks ||= packer.hasBreaks;
    this.#bitsInUse |= packer.bitsInUse;
    this.#makeRoom(head.length + written.length + tail.length, slabs);

    const { units, offsets } = this;
    units.set(head);
    units.set(written, from);
    units.set(tail, from + written.length);
    for (let at = 0; at < ends.length; at++) offsets[firstRow + at + 1] = from + ends[at];
    for (let row = endRow + 1; row <= CHUNK_ROWS; row++) offsets[row] += from + written.length - to;
    if (slabs && !this.simd && isFirstText) this.segments ??= new Segments();
    this.segments?.write(firstRow, endRow, offsets, written);
  }

  #makeRoom(length: number, slabs: Slabs | undefined): void {
    const { offsets, simd: old } = this;
    const bits = this.#bitsInUse;
    this.simd =
      slabs && bits <= 0xffff ? SlabText.create(slabs, length, bits > 0xff, old) : undefined;
    this.simd?.offsets.set(offsets);
    this.offsets = this.simd?.offsets ?? (old ? offsets.slice() : offsets);
    this.units = this.simd?.units ?? narrowestUnits(length, bits);
  }
}

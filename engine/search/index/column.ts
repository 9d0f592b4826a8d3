import { rangeMask } from '../../bitset.ts';
import { SlabText } from '../simd/slab-text.ts';
import type { Slabs } from '../simd/slab.ts';
import { fileNameStart } from '../text/paths.ts';
import type { TextPacker, Units } from '../text/text-packer.ts';
import { notePlanes, storePlanes } from './plane-writer.ts';
import { createPlanes, prefetched } from './planes.ts';
import { CHUNK_ROWS, type RowList } from './row-mask.ts';
import { Segments } from './segments.ts';

const BYTE = 255;

function narrowestUnits(length: number, bitsInUse: number): Units {
  if (bitsInUse <= 0xff) return new Uint8Array(length);
  return bitsInUse <= 0xffff ? new Uint16Array(length) : new Int32Array(length);
}

/** The folded text of one key for one chunk of rows. */
export class Column {
  units: Units = new Uint8Array(0);
  /** Row `r` is `units[offsets[r]]` up to `units[offsets[r + 1]]`. */
  offsets: Int32Array = new Int32Array(CHUNK_ROWS + 1);
  /** The name's length in the high byte and the folders' in the low one. Smaller ranks higher. */
  readonly sizes = new Uint16Array(CHUNK_ROWS);
  /** How many units a row starts with in common with the row before it. Sorted paths share many. */
  readonly shared = new Uint8Array(CHUNK_ROWS);
  readonly checksums = new Uint16Array(CHUNK_ROWS);
  readonly planes = createPlanes();
  /** Like `shared`, not kept for a column that began in a slab: the SIMD scan needs neither. */
  segments: Segments | undefined;
  /** Whether any row has had several values, which a match must not span. */
  hasBreaks = false;
  /** Set while `units` and `offsets` lie in a slab. An edit moves them out. */
  simd: SlabText | undefined;
  #bitsInUse = 0;
  /** Those of the row packed last. In a sorted list of paths, most rows repeat them. */
  #folders = '';

  nameStart(row: number): number {
    const size = this.sizes[row];
    return (size & BYTE) === 0 ? this.offsets[row] : this.offsets[row + 1] - (size >>> 8);
  }

  /**
   * Pulls some rows' text into the cache. These loads overlap, where the branches of a scan would
   * have it wait for each in turn.
   */
  prefetch({ rows, count }: RowList): void {
    const { units, offsets, sizes } = this;
    let sum = 0;
    for (let at = 0; at < count; at++) {
      sum |= offsets[rows[at]] | sizes[rows[at]];
    }
    const last = units.length - 1;
    for (let at = 0; at < count; at++) {
      const end = offsets[rows[at] + 1];
      sum |= units[Math.min(offsets[rows[at]], last)] | units[Math.min(end, last)];
    }
    prefetched[0] = sum;
  }

  /** Replaces the rows in [firstRow, endRow). Those past the end of `texts` become empty. */
  write(
    firstRow: number,
    endRow: number,
    texts: readonly string[],
    packer: TextPacker,
    slabs?: Slabs,
  ): void {
    if (this.simd) [this.offsets, this.simd] = [this.offsets.slice(), undefined];
    const { offsets } = this;
    const from = offsets[firstRow];
    const to = offsets[endRow];
    packer.clear();
    this.#folders = '';
    for (let row = firstRow; row < endRow; row++) {
      this.#pack(row, texts[row - firstRow] ?? '', packer);
      offsets[row + 1] = from + packer.length;
      if (row % 32 < 31 && row + 1 < endRow) continue;
      storePlanes(this.planes, row >>> 5, rangeMask(row >>> 5, firstRow, endRow));
    }
    this.hasBreaks ||= packer.hasBreaks;
    this.#bitsInUse |= packer.bitsInUse;
    for (let row = endRow + 1; row <= CHUNK_ROWS; row++) offsets[row] += from + packer.length - to;
    const written = packer.units.subarray(0, packer.length);
    const isFirstFill = this.units.length === 0 && endRow - firstRow === CHUNK_ROWS;
    if (slabs && isFirstFill && this.#bitsInUse <= 0xffff) {
      this.simd = SlabText.create(slabs, offsets, written, this.#bitsInUse > BYTE);
    }
    if (this.simd) {
      ({ units: this.units, offsets: this.offsets } = this.simd);
      return;
    }
    if (this.units.length === 0) this.segments ??= new Segments();
    this.segments?.write(firstRow, endRow, offsets, written);
    this.#splice(from, to, written);
    for (let row = Math.max(firstRow, 1); row <= endRow && row < CHUNK_ROWS; row++) {
      this.shared[row] = this.#countShared(row);
    }
  }

  #countShared(row: number): number {
    const { units, offsets } = this;
    const before = offsets[row - 1];
    const start = offsets[row];
    const most = Math.min(start - before, offsets[row + 1] - start, BYTE - 1);
    let count = 0;
    while (count < most && units[before + count] === units[start + count]) count++;
    return count;
  }

  #pack(row: number, text: string, packer: TextPacker): void {
    const start = packer.length;
    const landmark = fileNameStart(text);
    const folders = text.slice(0, landmark);
    const repeats = landmark > 0 && folders === this.#folders;
    let nameStart = packer.add(text, landmark, repeats);
    const end = packer.length;
    if (nameStart === end || end - nameStart > BYTE) nameStart = start;
    this.#folders = nameStart === start ? '' : folders;
    this.sizes[row] = (Math.min(end - nameStart, BYTE) << 8) | Math.min(nameStart - start, BYTE);
    this.checksums[row] = packer.checksum;
    if (end === start) return;
    notePlanes(row, packer.units, start, nameStart, end, repeats);
  }

  #splice(from: number, to: number, inserted: Int32Array): void {
    const old = this.units;
    this.units = narrowestUnits(old.length - (to - from) + inserted.length, this.#bitsInUse);
    this.units.set(old.subarray(0, from));
    this.units.set(inserted, from);
    this.units.set(old.subarray(to), from + inserted.length);
  }
}

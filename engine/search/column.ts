import { VALUE_BREAK } from './fold.ts';
import { fileNameStart } from './paths.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, clearRow, createPlanes, markRow } from './planes.ts';
import { Segments } from './segments.ts';
import type { TextPacker, Units } from './text-packer.ts';

const BYTE = 255;

/**
 * Tells apart texts that fold alike. The high byte sums where a text leaves ASCII, which parts
 * "resume" from "résumé"; the low byte sums its very characters, which parts that from "Résumé".
 */
export function spellingChecksum(text: string): number {
  let accents = 0;
  let characters = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) accents += at + 1;
    characters = (characters + code * (2 * at + 1)) | 0;
  }
  return ((accents & BYTE) << 8) | ((characters >>> 0) % 251);
}

function narrowestUnits(length: number, bitsInUse: number): Units {
  if (bitsInUse <= 0xff) return new Uint8Array(length);
  return bitsInUse <= 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}

/** The folded text of one key for one chunk of rows. */
export class Column {
  units: Units = new Uint8Array(0);
  /** Row `r` is `units[offsets[r]]` up to `units[offsets[r + 1]]`. */
  readonly offsets = new Int32Array(CHUNK_ROWS + 1);
  /** The name's length in the high byte and the folders' in the low one. Smaller ranks higher. */
  readonly sizes = new Uint16Array(CHUNK_ROWS);
  /** For each block, no text in it has a smaller size. */
  readonly leastSizes = new Uint16Array(CHUNK_BLOCKS).fill(0xffff);
  /** How many units a row starts with in common with the row before it. Sorted paths share many. */
  readonly shared = new Uint8Array(CHUNK_ROWS);
  readonly checksums = new Uint16Array(CHUNK_ROWS);
  readonly planes = createPlanes();
  readonly segments = new Segments();
  /** Whether any row has had several values, which a match must not span. */
  hasBreaks = false;
  prefetched = 0;
  #bitsInUse = 0;

  nameStart(row: number): number {
    const size = this.sizes[row];
    return (size & BYTE) === 0 ? this.offsets[row] : this.offsets[row + 1] - (size >>> 8);
  }

  /**
   * Pulls some rows' text into the cache. These loads overlap, where the branches of a scan would
   * have it wait for each in turn.
   */
  prefetch(rows: Int32Array, count: number): void {
    const { units, offsets } = this;
    let sum = 0;
    for (let at = 0; at < count; at++) {
      sum |= units[offsets[rows[at]]] | units[offsets[rows[at] + 1] - 1];
    }
    // Kept, or the compiler would drop the loop.
    this.prefetched = sum;
  }

  /** Replaces the rows from `firstRow` on. */
  write(firstRow: number, texts: readonly string[], packer: TextPacker): void {
    const { offsets } = this;
    const endRow = firstRow + texts.length;
    const from = offsets[firstRow];
    const to = offsets[endRow];
    packer.length = 0;
    for (let row = firstRow; row < endRow; row++) {
      this.#pack(row, texts[row - firstRow], packer);
      offsets[row + 1] = from + packer.length;
    }
    for (let row = endRow + 1; row <= CHUNK_ROWS; row++) offsets[row] += from + packer.length - to;
    this.#splice(from, to, packer.units.subarray(0, packer.length));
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
    if (this.sizes[row] !== 0) {
      clearRow(this.planes, row);
      this.segments.clear(row);
    }
    this.hasBreaks ||= text.includes(VALUE_BREAK);
    const start = packer.length;
    let nameStart = packer.add(text, fileNameStart(text));
    const end = packer.length;
    if (nameStart === end || end - nameStart > BYTE) nameStart = start;
    this.sizes[row] = (Math.min(end - nameStart, BYTE) << 8) | Math.min(nameStart - start, BYTE);
    this.checksums[row] = spellingChecksum(text);
    if (end === start) return;
    this.leastSizes[row >>> 5] = Math.min(this.leastSizes[row >>> 5], this.sizes[row]);
    this.segments.mark(row, packer.units, start, end);
    markRow(this.planes, row, packer.units, start, nameStart, end);
  }

  #splice(from: number, to: number, inserted: Uint32Array): void {
    let bitsInUse = this.#bitsInUse;
    for (let at = 0; at < inserted.length; at++) bitsInUse |= inserted[at];
    const old = this.units;
    this.#bitsInUse = bitsInUse;
    this.units = narrowestUnits(old.length - (to - from) + inserted.length, bitsInUse);
    this.units.set(old.subarray(0, from));
    this.units.set(inserted, from);
    this.units.set(old.subarray(to), from + inserted.length);
  }
}

import { CHUNK_ROWS, type RowList, type RowMask } from '../index/row-mask.ts';
import { FIRST_PUNCTUATION } from '../text/alphabet.ts';
import { LONGEST_WORD } from './layout.ts';
import type { Room, Slab, Slabs } from './slab.ts';

const OFFSETS_BYTES = 4 * (CHUNK_ROWS + 1);

/** The text of a column, where SIMD can read it. A method that returns false could not take the word. */
export class SlabText {
  readonly offsets: Int32Array;
  readonly units: Uint8Array | Uint16Array;
  readonly #slab: Slab;
  readonly #isWide: boolean;

  private constructor({ slab, at }: Room, unitCount: number, isWide: boolean) {
    const Units = isWide ? Uint16Array : Uint8Array;
    this.offsets = new Int32Array(slab.buffer, at, CHUNK_ROWS + 1);
    this.units = new Units(slab.buffer, at + OFFSETS_BYTES, unitCount);
    this.#slab = slab;
    this.#isWide = isWide;
  }

  /** Undefined if there is no room. Wide units take two bytes. */
  static create(
    slabs: Slabs,
    offsets: Int32Array,
    units: Int32Array,
    isWide: boolean,
  ): SlabText | undefined {
    const room = slabs.take(OFFSETS_BYTES + units.length * (isWide ? 2 : 1));
    const text = room && new SlabText(room, units.length, isWide);
    text?.offsets.set(offsets);
    text?.units.set(units);
    return text;
  }

  /** Leaves in `rows` those that hold the word as a subsequence. */
  keepHolding(codes: Int32Array, rows: RowMask): boolean {
    if (!this.#setWord(codes)) return false;
    const { scans, rows: marked } = this.#slab;
    marked.set(rows);
    scans.keepHolding(this.units.byteOffset, this.offsets.byteOffset, this.#isWide, codes.length);
    rows.set(marked);
    return true;
  }

  /** Leaves in `rows` those in which a word may start with one slip from this one. */
  keepNearlyStarting(codes: Int32Array, rows: RowMask): boolean {
    if (this.#isWide || !this.#setWord(codes)) return false;
    const { scans, rows: marked } = this.#slab;
    marked.set(rows);
    scans.keepNearlyStarting(this.units.byteOffset, this.offsets.byteOffset, codes.length);
    rows.set(marked);
    return true;
  }

  /** Writes to `ways`, for each listed row, the ways in which the word may fit it. */
  findWays(
    codes: Int32Array,
    { rows, count }: RowList,
    names: { nameStart(row: number): number },
    readsFolders: boolean,
    ways: Uint8Array,
  ): boolean {
    if (this.#isWide || !this.#setWord(codes)) return false;
    const { scans, texts } = this.#slab;
    const { offsets } = this;
    const { byteOffset } = this.units;
    for (let at = 0; at < count; at++) {
      texts[3 * at] = byteOffset + offsets[rows[at]];
      texts[3 * at + 1] = byteOffset + offsets[rows[at] + 1];
      texts[3 * at + 2] = byteOffset + names.nameStart(rows[at]);
    }
    scans.findWays(count, codes.length, FIRST_PUNCTUATION, readsFolders);
    for (let at = 0; at < count; at++) ways[at] = texts[3 * at + 2];
    return true;
  }

  #setWord(codes: Int32Array): boolean {
    if (codes.length > LONGEST_WORD) return false;
    const { word } = this.#slab;
    for (let place = 0; place < codes.length; place++) {
      const unit = (codes[place] << 1) | 1;
      if (unit > (this.#isWide ? 0xffff : 0xff)) return false;
      word[place] = this.#isWide ? unit : unit * 0x0101;
    }
    return true;
  }
}

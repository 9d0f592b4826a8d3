import { CHUNK_ROWS, type RowList, type RowSet } from '../index/row-set.ts';
import { FIRST_PUNCTUATION } from '../text/alphabet.ts';
import type { Room, Slabs } from './slab.ts';

const OFFSETS_BYTES = 4 * (CHUNK_ROWS + 1);

/** Text that has outgrown its room gets this much more than it needs, so that it seldom moves. */
const ROOM_TO_GROW = 1.25;

/** A column's text, stored where SIMD can read it. A method returns false if SIMD cannot handle the word. */
export class SlabText {
  readonly offsets: Int32Array;
  readonly units: Uint8Array | Uint16Array;
  readonly #room: Room;
  readonly #isWide: boolean;

  private constructor(room: Room, unitCount: number, isWide: boolean) {
    const Units = isWide ? Uint16Array : Uint8Array;
    this.offsets = new Int32Array(room.slab.buffer, room.at, CHUNK_ROWS + 1);
    this.units = new Units(room.slab.buffer, room.at + OFFSETS_BYTES, unitCount);
    this.#room = room;
    this.#isWide = isWide;
  }

  /**
   * Makes room for text that is yet to be written, over the `old` text if it fits there. Wide units take
   * two bytes. Returns undefined if the slabs have no room.
   */
  static create(
    slabs: Slabs,
    unitCount: number,
    isWide: boolean,
    old: SlabText | undefined,
  ): SlabText | undefined {
    const byteCount = OFFSETS_BYTES + unitCount * (isWide ? 2 : 1);
    const room =
      old && byteCount <= old.#room.byteCount
        ? old.#room
        : slabs.take(old ? Math.ceil(byteCount * ROOM_TO_GROW) : byteCount);
    return room && new SlabText(room, unitCount, isWide);
  }

  /** Narrows `rows` to the rows that hold the word as a subsequence. */
  keepHolding(codes: Int32Array, rows: RowSet): boolean {
    if (!this.#room.slab.setWord(codes, this.#isWide)) return false;
    const { scans, rows: marked } = this.#room.slab;
    marked.set(rows);
    scans.keepHolding(this.units.byteOffset, this.offsets.byteOffset, this.#isWide, codes.length);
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
    if (this.#isWide || !this.#room.slab.setWord(codes, false)) return false;
    const { scans, texts } = this.#room.slab;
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
}

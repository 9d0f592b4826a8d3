import { Slabs } from '../simd/slab.ts';
import { Alphabet } from '../text/alphabet.ts';
import type { TextBatch } from '../text/key-text.ts';
import { TextPacker } from '../text/text-packer.ts';
import { Column } from './column.ts';
import { CHUNK_ROWS } from './row-mask.ts';

/** A smaller index is scanned in no time, and a page can have only so many WebAssembly memories. */
const LEAST_SIMD_SIZE = 16 * CHUNK_ROWS;

/** A column for each key, or none where no row of the chunk has text for it. */
export type Chunk = (Column | undefined)[];

/** The searchable text of every item, addressed by slot: the item's place in order of arrival. */
export class PackedIndex {
  readonly alphabet = new Alphabet();
  readonly chunks: Chunk[] = [];
  /** By key, whether any chunk has a column for it. */
  readonly hasText: boolean[] = [];
  readonly #packer = new TextPacker(this.alphabet);
  readonly #slabs: Slabs | undefined;

  constructor(mayUseSimd: boolean) {
    this.#slabs = mayUseSimd ? new Slabs() : undefined;
  }

  chunkOf(slot: number): Chunk {
    return this.chunks[Math.floor(slot / CHUNK_ROWS)];
  }

  /** Replaces or appends items. Only the chunks that hold them are repacked. */
  write({ firstSlot, count, texts }: TextBatch, expectedSize = 0): void {
    const slabs =
      Math.max(firstSlot + count, expectedSize) > LEAST_SIMD_SIZE ? this.#slabs : undefined;
    for (let done = 0; done < count;) {
      const slot = firstSlot + done;
      const row = slot % CHUNK_ROWS;
      const rows = Math.min(CHUNK_ROWS - row, count - done);
      const chunk = (this.chunks[Math.floor(slot / CHUNK_ROWS)] ??= texts.map(() => undefined));
      for (const [key, keyTexts] of texts.entries()) {
        const part = keyTexts.slice(done, done + rows);
        if (part.some((text) => text !== '')) chunk[key] ??= new Column();
        this.hasText[key] ||= chunk[key] !== undefined;
        chunk[key]?.write(row, row + rows, part, this.#packer, slabs);
      }
      done += rows;
    }
  }
}

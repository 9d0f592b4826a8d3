import { grown } from '../grow.ts';
import type { SearchSettings } from '../options.ts';
import { Scratch } from '../simd/scratch.ts';
import { Slabs } from '../simd/slab.ts';
import { Alphabet } from '../text/alphabet.ts';
import type { TextBatch } from '../text/text-batch.ts';
import { TextPacker } from '../text/text-packer.ts';
import { Column } from './column.ts';
import { KeyIndex } from './key-index.ts';
import { CHUNK_ROWS, PLAIN_ALGEBRA, type SetAlgebra } from './row-set.ts';

/** A smaller index does without SIMD: it scans quickly, and a page can have only so many WebAssembly memories. */
const LEAST_SIMD_SIZE = 16 * CHUNK_ROWS;

const USUAL_WORD_COUNT = 5;

/** A column for each key, or none where no row of the chunk has text for it. */
export type Chunk = (Column | undefined)[];

/** The searchable text of every item, addressed by slot: the item's place in order of arrival. */
export class PackedIndex {
  readonly alphabet: Alphabet;
  readonly chunks: Chunk[] = [];
  /** The index of each key, or undefined while no row has had text for the key. */
  readonly keys: (KeyIndex | undefined)[];
  /** The boost of each slot, if the search has a `boost`. */
  boosts: Float64Array | undefined;
  slotCount = 0;
  /** The SIMD work area, once the index is large and if SIMD is available. */
  scratch: Scratch | undefined;
  readonly #packer: TextPacker;
  readonly #slabs: Slabs;

  constructor({ keys, typos, webAssembly }: SearchSettings) {
    this.alphabet = new Alphabet(typos);
    this.keys = keys.map(() => undefined);
    this.#packer = new TextPacker(this.alphabet);
    this.#slabs = new Slabs(webAssembly !== false);
  }

  /** How many blocks of 32 rows a set of all slots takes. */
  get blockCount(): number {
    return Math.ceil(this.slotCount / 32);
  }

  get sets(): SetAlgebra {
    return this.scratch ?? PLAIN_ALGEBRA;
  }

  chunkOf(slot: number): Chunk {
    return this.chunks[Math.floor(slot / CHUNK_ROWS)];
  }

  /** Replaces or appends items. Only the chunks that hold them are repacked. */
  write({ firstSlot, count, texts, boosts }: TextBatch, expectedSize = 0): void {
    this.slotCount = Math.max(this.slotCount, firstSlot + count);
    const size = Math.max(this.slotCount, expectedSize);
    const slabs = size > LEAST_SIMD_SIZE ? this.#slabs : undefined;
    this.scratch ??= slabs && Scratch.create(slabs);
    if (boosts) {
      this.boosts = grown(this.boosts ?? new Float64Array(0), size, Float64Array);
      this.boosts.set(boosts, firstSlot);
    }
    while (this.chunks.length * CHUNK_ROWS < this.slotCount) {
      this.chunks.push(texts.map(() => undefined));
    }
    for (const [key, keyTexts] of texts.entries()) {
      if (keyTexts.some((text) => text !== '')) this.keys[key] ??= new KeyIndex(this.#packer);
      const keyIndex = this.keys[key];
      if (!keyIndex) continue;
      keyIndex.planes.reserve(Math.ceil(size / 32));
      keyIndex.dictionary.postings.expect(keyTexts.length * USUAL_WORD_COUNT);
      for (let done = 0; done < count;) {
        const slot = firstSlot + done;
        const rows = Math.min(CHUNK_ROWS - (slot % CHUNK_ROWS), count - done);
        const part = keyTexts.slice(done, done + rows);
        const chunk = this.chunkOf(slot);
        if (part.some((text) => text !== '')) chunk[key] ??= new Column();
        const column = chunk[key];
        if (column) keyIndex.write(column, slot, rows, part, slabs);
        done += rows;
      }
      // Compact once the rewrites outnumber the rows, which amortizes the cost.
      if (keyIndex.dictionary.rewriteCount > Math.max(this.slotCount, CHUNK_ROWS)) {
        keyIndex.compact(this.chunks.map((chunk) => chunk[key]));
      }
      keyIndex.dictionary.postings.settle(keyIndex.dictionary.size, this.slotCount < size);
    }
  }
}

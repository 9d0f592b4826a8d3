import { Alphabet } from './alphabet.ts';
import { Column } from './column.ts';
import type { TextBatch } from './key-text.ts';
import { CHUNK_ROWS } from './planes.ts';
import { TextPacker } from './text-packer.ts';

/** A column for each key, or none where no row of the chunk has text for it. */
export type Chunk = (Column | undefined)[];

/** The searchable text of every item, addressed by slot: the item's place in order of arrival. */
export class PackedIndex {
  readonly alphabet = new Alphabet();
  readonly chunks: Chunk[] = [];
  readonly #packer = new TextPacker(this.alphabet);

  chunkOf(slot: number): Chunk {
    return this.chunks[Math.floor(slot / CHUNK_ROWS)];
  }

  /** Replaces or appends items. Only the chunks that hold them are repacked. */
  write({ firstSlot, texts }: TextBatch): void {
    const count = texts[0].length;
    for (let done = 0; done < count;) {
      const slot = firstSlot + done;
      const row = slot % CHUNK_ROWS;
      const rows = Math.min(CHUNK_ROWS - row, count - done);
      const chunk = (this.chunks[Math.floor(slot / CHUNK_ROWS)] ??= texts.map(() => undefined));
      for (const [key, keyTexts] of texts.entries()) {
        const part = keyTexts.slice(done, done + rows);
        if (part.some((text) => text !== '')) chunk[key] ??= new Column();
        chunk[key]?.write(row, part, this.#packer);
      }
      done += rows;
    }
  }
}

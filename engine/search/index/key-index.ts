import type { Slabs } from '../simd/slab.ts';
import { DOT, FIRST_PUNCTUATION, SPACE } from '../text/alphabet.ts';
import { fileNameStart, LONGEST_EXTENSION } from '../text/paths.ts';
import type { TextPacker } from '../text/text-packer.ts';
import { WordList } from '../text/word-hashes.ts';
import type { Column } from './column.ts';
import { Dictionary } from './dictionary.ts';
import { lengthClass, NAME_LEADS, NAME_LENGTHS, Planes, symbolClass } from './planes.ts';
import { CHUNK_ROWS } from './row-set.ts';
import { RowWords } from './row-words.ts';

const BYTE = 0xff;
const LONGEST_FOLDERS = 0xffff;

/** Where each row of a write ends in the packer. */
const ends = new Int32Array(CHUNK_ROWS);

/** How many letters follow the name's last dot, if they are an extension. */
function extensionLength(units: Int32Array, nameStart: number, end: number): number {
  for (let at = end - 1; at > nameStart && at >= end - 1 - LONGEST_EXTENSION; at--) {
    const code = units[at] >> 1;
    if (code === DOT) return end - 1 - at;
    if (code <= SPACE || code >= FIRST_PUNCTUATION) break;
  }
  return 0;
}

/** One key's planes and dictionary, which rule rows in or out without reading their text. */
export class KeyIndex {
  readonly planes = new Planes();
  dictionary = new Dictionary();
  /** Whether any row has been a path. */
  hasFolders = false;
  readonly #packer: TextPacker;
  readonly #name = new RowWords('name');
  readonly #folders = new RowWords('folders');
  /** The folders of the row packed last. In a sorted list of paths, most rows repeat them. */
  #folderText = '';

  constructor(packer: TextPacker) {
    this.#packer = packer;
  }

  /** Replaces `count` rows of a column. Those past the end of `texts` become empty. */
  write(
    column: Column,
    firstSlot: number,
    count: number,
    texts: readonly string[],
    slabs: Slabs | undefined,
  ): void {
    const packer = this.#packer;
    const endSlot = firstSlot + count;
    packer.clear();
    this.#folderText = '';
    for (let slot = firstSlot; slot < endSlot; slot++) {
      this.#pack(column, slot, texts[slot - firstSlot] ?? '');
      ends[slot - firstSlot] = packer.length;
      if (slot % 32 === 31 || slot + 1 === endSlot) this.planes.endBlock(slot >>> 5);
    }
    this.planes.store(firstSlot, endSlot);
    column.replaceText(firstSlot % CHUNK_ROWS, ends.subarray(0, count), packer, slabs);
  }

  /** Rebuilds the dictionary from the rows' text, which drops the stale entries that edits left. */
  compact(columns: readonly (Column | undefined)[]): void {
    const dictionary = new Dictionary();
    const words = new WordList();
    for (const [chunk, column] of columns.entries()) {
      if (!column) continue;
      const units = new Int32Array(column.units);
      for (let row = 0; row < CHUNK_ROWS; row++) {
        const [start, nameStart, end] = [
          column.offsets[row],
          column.nameStart(row),
          column.offsets[row + 1],
        ];
        for (const [own, from, to] of [
          [this.#folders, start, nameStart],
          [this.#name, nameStart, end],
        ] as const) {
          words.length = 0;
          words.read(units, from, to);
          own.read(dictionary, units, from, to, words, 0);
        }
        this.#post(dictionary, chunk * CHUNK_ROWS + row);
      }
    }
    this.dictionary = dictionary;
  }

  #pack(column: Column, slot: number, text: string): void {
    const { dictionary } = this;
    const packer = this.#packer;
    const row = slot % CHUNK_ROWS;
    const start = packer.length;
    const landmark = fileNameStart(text);
    const folderText = landmark === 0 ? '' : text.slice(0, landmark);
    const repeats = landmark > 0 && folderText === this.#folderText;
    let nameStart = packer.add(text, landmark, repeats);
    const { units, length: end, words } = packer;
    if (nameStart > start && (nameStart === end || nameStart - start > LONGEST_FOLDERS)) {
      nameStart = start;
      words.length = 0;
      words.read(units, start, end);
    }
    const isPath = nameStart > start;
    this.#folderText = isPath ? folderText : '';
    this.hasFolders ||= isPath;
    if (!isPath) this.#folders.count = 0;
    else if (!repeats) this.#folders.read(dictionary, units, start, nameStart, words, 0);
    this.#name.read(dictionary, units, nameStart, end, words, isPath ? packer.wordsBefore : 0);

    if (!column.holds(row, units, start, nameStart, end)) {
      this.#post(dictionary, slot);
      if (column.offsets[row + 1] > column.offsets[row]) {
        dictionary.rewritten.add(slot);
        dictionary.rewriteCount++;
      }
    }
    const isFileName = isPath || this.#name.count === 1;
    const letters =
      this.#name.letterCount - (isFileName ? extensionLength(units, nameStart, end) : 0);
    column.folderLengths[row] = nameStart - start;
    column.sizes[row] = (Math.min(letters, BYTE) << 8) | Math.min(end - start - letters, BYTE);
    column.capitals[row] = packer.capitals;
    column.checksums[row] = packer.checksum;
    if (end === start) return;

    const { facts } = this.planes;
    if (isPath) this.#folders.note(facts, row);
    this.#name.note(facts, row);
    facts.note(NAME_LEADS, 1 << symbolClass(units[nameStart] >> 1), row);
    facts.note(NAME_LENGTHS, -1 << lengthClass(letters), row);
  }

  #post({ postings }: Dictionary, slot: number): void {
    this.#folders.post(postings, slot);
    this.#name.post(postings, slot);
  }
}

import { Bitset } from '../../bitset.ts';
import { grown } from '../grow.ts';
import { isLetter } from '../text/alphabet.ts';
import { narrowestUnits, type Units } from '../text/text-packer.ts';
import { spellingHash } from '../text/word-hashes.ts';
import { holdsClass, pairClass, symbolClass, tripleClass } from './planes.ts';
import { Postings } from './postings.ts';

// A word's traits are worked out once, and a row's planes are made by joining those of its words.
export const LETTER_COUNT = 0;
/** The offset of two numbers with a bit for each `holdsClass`. */
export const HOLDS_BITS = 1;
/** The offsets of the class bits for the symbols, pairs and triples at a word's start, humps and punctuation. */
export const SINGLE_BITS = 3;
export const PAIR_BITS = 4;
/** The triple bits take two numbers. */
export const TRIPLE_BITS = 5;
export const TRAIT_COUNT = 7;

/** The parameters of a skim, the quick test that rules dictionary words out. */
export interface Skim {
  codes: Int32Array;
  /** The bits that a word's signature must have. Each slip excuses one missing symbol. */
  symbols: number;
  pair: number;
  slips: number;
  isAtStarts: boolean;
}

/** Longer words are never shared, since their hashes can be made to collide. */
const LONGEST_SHARED_WORD = 96;
/** A table entry is three numbers: a word's number plus one (0 if empty), and its two hashes. */
const PLACE_NUMBERS = 3;

/**
 * The distinct words of one key, numbered as they were met, each with its rows. A word here runs
 * to a space or through a slash, as the words of a query do: `HttpKernel.php` is one.
 */
export class Dictionary {
  size = 0;
  /** Word `w` is `units[offsets[w]]` up to `units[offsets[w + 1]]`. */
  units: Units = new Uint8Array(256);
  offsets = new Int32Array(32);
  traits = new Int32Array(32 * TRAIT_COUNT);
  /** For each word, a bit for each `symbolClass` in it, then its `PAIR_BITS`. A look-up skims these. */
  signatures = new Int32Array(64);
  /** For each word, a bit for each of its first 32 units that is its start, a hump or a punctuation mark. */
  wordStarts = new Int32Array(32);
  readonly postings = new Postings();
  /** The rows whose text has changed. They are still posted under the words that they had. */
  readonly rewritten = new Bitset();
  rewriteCount = 0;
  /** An open-addressing table, keyed by the hash of a word's spelling. */
  #table = new Int32Array(PLACE_NUMBERS << 6);
  #tableBits = 6;
  #bitsInUse = 0xff;

  /** Returns the number of the word in [from, to), adding it if new. Words are compared by their 64 hash bits. */
  intern(units: Int32Array, from: number, to: number, codeHash: number, unitHash: number): number {
    const table = this.#table;
    for (let at = this.#placeOf(codeHash); table[at] !== 0; at = this.#placeAfter(at)) {
      if (table[at + 1] !== codeHash || table[at + 2] !== unitHash) continue;
      return to - from <= LONGEST_SHARED_WORD ? table[at] - 1 : this.#add(units, from, to);
    }
    if (2 * this.size >= 1 << this.#tableBits) this.#growTable();
    const word = this.#add(units, from, to);
    this.#enter(word + 1, codeHash, unitHash);
    return word;
  }

  /** Whether a word may be spelled with exactly these symbols. False is certain, but true is not. */
  mayHave(codes: Int32Array): boolean {
    const hash = spellingHash(codes);
    for (let at = this.#placeOf(hash); this.#table[at] !== 0; at = this.#placeAfter(at)) {
      if (this.#table[at + 1] === hash) return true;
    }
    return false;
  }

  #placeOf(hash: number): number {
    return PLACE_NUMBERS * (Math.imul(hash, 0x9e3779b1) >>> (32 - this.#tableBits));
  }

  #placeAfter(at: number): number {
    return at + PLACE_NUMBERS === this.#table.length ? 0 : at + PLACE_NUMBERS;
  }

  #enter(entry: number, codeHash: number, unitHash: number): void {
    const table = this.#table;
    let at = this.#placeOf(codeHash);
    while (table[at] !== 0) at = this.#placeAfter(at);
    table[at] = entry;
    table[at + 1] = codeHash;
    table[at + 2] = unitHash;
  }

  #growTable(): void {
    const old = this.#table;
    this.#table = new Int32Array(PLACE_NUMBERS << ++this.#tableBits);
    for (let at = 0; at < old.length; at += PLACE_NUMBERS) {
      if (old[at] !== 0) this.#enter(old[at], old[at + 1], old[at + 2]);
    }
  }

  #add(units: Int32Array, from: number, to: number): number {
    const word = this.size++;
    if (this.size === this.wordStarts.length) {
      const room = Math.ceil(1.5 * this.size);
      this.offsets = grown(this.offsets, room, Int32Array);
      this.traits = grown(this.traits, room * TRAIT_COUNT, Int32Array);
      this.signatures = grown(this.signatures, room * 2, Int32Array);
      this.wordStarts = grown(this.wordStarts, room, Int32Array);
    }
    this.#storeText(word, units, from, to);
    this.#noteTraits(word, units, from, to);
    return word;
  }

  #storeText(word: number, units: Int32Array, from: number, to: number): void {
    const start = this.offsets[word];
    const end = (this.offsets[word + 1] = start + to - from);
    const old = this.units;
    for (let at = from; at < to; at++) this.#bitsInUse |= units[at];
    if (end > old.length || this.#bitsInUse >>> (8 * Math.min(old.BYTES_PER_ELEMENT, 3)) > 0) {
      this.units = narrowestUnits(Math.ceil(end * 1.5), this.#bitsInUse);
      this.units.set(old.subarray(0, start));
    }
    const own = this.units;
    for (let at = from; at < to; at++) own[start + at - from] = units[at];
  }

  #noteTraits(word: number, units: Int32Array, from: number, to: number): void {
    const { traits } = this;
    const first = word * TRAIT_COUNT;
    let symbols = 0;
    for (let at = from; at < to; at++) {
      const code = units[at] >> 1;
      const held = holdsClass(code);
      symbols |= 1 << symbolClass(code);
      traits[first + HOLDS_BITS + (held >> 5)] |= 1 << held;
      if (isLetter(code)) traits[first + LETTER_COUNT]++;
      if (at > from && (units[at] & 1) === 0) continue;
      if (at - from < 32) this.wordStarts[word] |= 1 << (at - from);
      traits[first + SINGLE_BITS] |= 1 << symbolClass(code);
      if (at + 1 < to) traits[first + PAIR_BITS] |= 1 << pairClass(code, units[at + 1] >> 1);
      if (at + 2 >= to) continue;
      const triple = tripleClass(code, units[at + 1] >> 1, units[at + 2] >> 1);
      traits[first + TRIPLE_BITS + (triple >> 5)] |= 1 << triple;
    }
    this.signatures[2 * word] = symbols;
    this.signatures[2 * word + 1] = traits[first + PAIR_BITS];
  }
}

import { rangeMask } from '../../bitset.ts';
import { ASCII_SYMBOLS, FIRST_DIGIT, FIRST_PUNCTUATION, isSlash, SPACE } from '../text/alphabet.ts';
import { Facts } from './facts.ts';
import { CHUNK_BLOCKS, type RowSet } from './row-set.ts';

// A plane records one fact about every row's text, in a bit for each. Facts share planes, so a set
// bit means "perhaps" and a clear bit means "no". The "name" is a path's file name, or all of
// other text. Each of these is the first plane of a group of 32, or of two groups.
/** A symbol of this `holdsClass` is somewhere in the text. */
export const HOLDS = 0;
/** The first 32 of the `HOLDS` planes, for the name alone. */
export const NAME_HOLDS = 64;
/** The name starts with a symbol of this `symbolClass`. */
export const NAME_LEADS = 96;
/** A word of the name starts with a symbol, a pair or a triple of this class. */
export const NAME_SINGLES = 128;
export const NAME_PAIRS = 160;
export const NAME_TRIPLES = 192;
export const FOLDER_SINGLES = 256;
/** The `lengthClass` of the name's letters, without an extension, is at most this. */
export const NAME_LENGTHS = 288;
const PLANE_COUNT = 320;

/** Maps a symbol to one of 64 classes. No word contains a break, so slashes take the break's class. */
export function holdsClass(code: number): number {
  if (code < FIRST_PUNCTUATION) return Math.max(code, SPACE);
  if (isSlash(code)) return 0;
  return FIRST_PUNCTUATION + (code % (64 - FIRST_PUNCTUATION));
}

/** Whether a symbol has a "holds" plane to itself, so that a set bit means "yes". */
export function hasOwnPlane(code: number): boolean {
  return code < FIRST_PUNCTUATION;
}

/** Maps a symbol to one of 32 classes. No other ASCII symbol shares a letter's class. */
export function symbolClass(code: number): number {
  if (code < FIRST_DIGIT || code >= ASCII_SYMBOLS.length) return code & 31;
  if (isSlash(code)) return 0;
  return FIRST_DIGIT + (code < FIRST_PUNCTUATION ? 0 : 2) + (code & 1);
}

function mix(hash: number, code: number): number {
  return Math.imul(hash + code, 0x9e3779b1);
}

/** Hashes two symbols to one of 32 classes. */
export function pairClass(first: number, second: number): number {
  return mix(mix(0, first), second) >>> 27;
}

/** Hashes three symbols to one of 64 classes. */
export function tripleClass(first: number, second: number, third: number): number {
  return mix(mix(mix(0, first), second), third) >>> 26;
}

/** Maps a length to one of 32 classes. They are finer for short names, where the best matches are. */
export function lengthClass(length: number): number {
  return Math.min(length, 8 + (length >>> 1), 31);
}

/** A buffer for the chunk being written. A large index's planes are too far apart to write block by block. */
const stagedChunk = new Int32Array(PLANE_COUNT * CHUNK_BLOCKS);

/** The planes of one key. */
export class Planes {
  /** The facts of the current block's rows, until `endBlock`. */
  readonly facts = new Facts(PLANE_COUNT);
  /** Every plane, one after another. */
  #words = new Int32Array(0);
  /** How many blocks of 32 rows each plane has room for. */
  #stride = 0;

  /** Returns a view of one plane. The next `reserve` may invalidate it. */
  get(plane: number): RowSet {
    return this.#words.subarray(plane * this.#stride, (plane + 1) * this.#stride);
  }

  reserve(blockCount: number): void {
    if (blockCount <= this.#stride) return;
    // An odd stride keeps the planes of one block from competing for the same lines of the cache.
    const stride = Math.max(blockCount, Math.ceil(this.#stride * 1.25)) | 1;
    const words = new Int32Array(PLANE_COUNT * stride);
    for (let plane = 0; plane < PLANE_COUNT && this.#stride > 0; plane++) {
      words.set(this.get(plane), plane * stride);
    }
    this.#words = words;
    this.#stride = stride;
  }

  /** Moves one block's `facts` into the staged chunk. */
  endBlock(block: number): void {
    const { words } = this.facts;
    this.facts.transpose();
    for (let plane = 0; plane < PLANE_COUNT; plane++) {
      stagedChunk[plane * CHUNK_BLOCKS + (block % CHUNK_BLOCKS)] = words[plane];
    }
    words.fill(0);
  }

  /** Replaces the planes' bits for the slots in [from, to). Call `endBlock` for their blocks first. */
  store(from: number, to: number): void {
    const [first, last] = [from >>> 5, (to - 1) >>> 5];
    const [keptFirst, keptLast] = [~rangeMask(first, from, to), ~rangeMask(last, from, to)];
    const words = this.#words;
    for (let plane = 0; plane < PLANE_COUNT; plane++) {
      const at = plane * this.#stride;
      const staged = plane * CHUNK_BLOCKS + (first % CHUNK_BLOCKS);
      // Whole blocks skip the read, since writing memory is faster when it is not read first.
      const before = keptFirst && words[at + first] & keptFirst;
      const after = keptLast && words[at + last] & keptLast;
      words.set(stagedChunk.subarray(staged, staged + last - first + 1), at + first);
      words[at + first] |= before;
      words[at + last] |= after;
    }
  }
}

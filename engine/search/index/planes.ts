import {
  ASCII_SYMBOLS,
  FIRST_DIGIT,
  FIRST_PUNCTUATION,
  isSeparator,
  SPACE,
  tableCode,
} from '../text/alphabet.ts';
import { CHUNK_BLOCKS, intersect, type RowMask } from './row-mask.ts';

// Each plane records one fact about a row's text. Facts share planes, so a set bit means
// "perhaps" and a clear bit means "no". The "name" is a path's file name, or all of other text.
/** 64 planes: a symbol is somewhere in the text. */
export const HOLDS = 0;
/** The first 32 of those, for the name alone. */
export const NAME_HOLDS = 64;
export const NAME_LEADS = 96;
/** A word starts with this symbol, or with this pair. */
export const NAME_SINGLES = 128;
export const NAME_PAIRS = 160;
export const FOLDER_PAIRS = 192;
/** 128 planes: a word starts with these three symbols, or in the name, these four. */
const RUNS = 224;
/** Three of these stand for a text's length and its first and last symbols. */
export const FINGERPRINTS = 352;
/** The name's `lengthClass` is at most this. */
export const NAME_LENGTHS = 384;
export const PLANE_COUNT = 416;

/** Letters and digits have planes of their own. No word has a break, so separators take its plane. */
export function holdsClass(code: number): number {
  if (code < FIRST_PUNCTUATION) return Math.max(code, SPACE);
  if (isSeparator(code)) return 0;
  return FIRST_PUNCTUATION + (tableCode(code) % (64 - FIRST_PUNCTUATION));
}

/** Whether a symbol has a "holds" plane to itself, so that a set bit means "yes". */
export function hasOwnPlane(code: number): boolean {
  return code < FIRST_PUNCTUATION;
}

/** One of 32 classes, in which no other ASCII symbol passes for a letter. */
export function symbolClass(code: number): number {
  if (code < FIRST_DIGIT || code >= ASCII_SYMBOLS.length) return code & 31;
  if (isSeparator(code)) return 0;
  return FIRST_DIGIT + (code < FIRST_PUNCTUATION ? 0 : 2) + (code & 1);
}

/** Finer for short names, among which the best are found. */
export function lengthClass(length: number): number {
  return Math.min(length, 8 + (length >>> 1), 31);
}

/** A run of symbols as one number, to which the next can be added. */
export function extend(run: number, code: number): number {
  return Math.imul(run + code, 0x9e3779b1);
}

export function pairClass(pair: number): number {
  return pair >>> 27;
}

export function runPlane(run: number): number {
  return RUNS + (run >>> 25);
}

export function fingerprintOf(first: number, last: number, length: number): number {
  const mixed = extend(extend(extend(0, first), last), length);
  return (1 << (mixed >>> 27)) | (1 << (mixed >>> 22)) | (1 << (mixed >>> 17));
}

function runPlanes(pairs: number, codes: readonly number[]): number[] {
  const planes: number[] = [];
  let run = extend(0, codes[0]);
  for (const code of codes.slice(1, 4)) {
    run = extend(run, code);
    planes.push(planes.length === 0 ? pairs + pairClass(run) : runPlane(run));
  }
  return planes;
}

/** Planes that a row must be in, as offsets into a chunk's planes. */
export type Requirement = readonly number[];

function offsetOf(plane: number): number {
  return plane * CHUNK_BLOCKS;
}

export function requireAll(...requirements: readonly Requirement[]): Requirement {
  return [...new Set(requirements.flat())];
}

/** The planes of rows that meet a condition. */
export const planesWhere = {
  textHolds: (codes: readonly number[]): Requirement =>
    requireAll(codes.map((code) => offsetOf(HOLDS + holdsClass(code)))),

  textIs(codes: readonly number[]): Requirement {
    const bits = fingerprintOf(codes[0], codes[codes.length - 1], codes.length);
    const planes = Array.from({ length: 32 }, (_, bit) => offsetOf(FINGERPRINTS + bit));
    return planes.filter((_, bit) => bits & (1 << bit));
  },

  nameHolds: (codes: readonly number[]): Requirement =>
    requireAll(
      codes.map(holdsClass).map((plane) => offsetOf((plane < 32 ? NAME_HOLDS : HOLDS) + plane)),
    ),

  nameIsAtMost: (length: number): Requirement => [offsetOf(NAME_LENGTHS + lengthClass(length))],

  nameLeadsWith: (code: number): Requirement => [offsetOf(NAME_LEADS + symbolClass(code))],

  /** One for the first symbol, one for the first two, and so on up to four. */
  nameWordStarts: (codes: readonly number[]): Requirement =>
    [NAME_SINGLES + symbolClass(codes[0]), ...runPlanes(NAME_PAIRS, codes)].map(offsetOf),

  folderWordStarts: (codes: readonly number[]): Requirement =>
    runPlanes(FOLDER_PAIRS, codes.slice(0, 3)).map(offsetOf),
};

export function createPlanes(): Int32Array {
  return new Int32Array(PLANE_COUNT * CHUNK_BLOCKS);
}

/** Leaves in `into` those of `rows` that meet a requirement, and returns whether any may be left. */
export function keepMeeting(
  required: Requirement,
  planes: Int32Array,
  rows: RowMask,
  into = rows,
): boolean {
  if (required.length === 0) into.set(rows);
  for (let at = 0; at < required.length; at += 2) {
    const next = required[Math.min(at + 1, required.length - 1)];
    if (!intersect(into, at === 0 ? rows : into, planes, required[at], next)) return false;
  }
  return true;
}

/** What prefetching reads goes here, or the compiler would drop the loads. */
export const prefetched = new Int32Array(1);

/** Pulls planes into the cache. These loads overlap, where using the planes would wait for each. */
export function prefetchPlanes(required: Requirement, planes: Int32Array): void {
  let sum = 0;
  for (let at = 0; at < required.length; at++) {
    const first = required[at];
    sum |= planes[first] | planes[first + 16] | planes[first + 32];
    sum |= planes[first + 48] | planes[first + 63];
  }
  prefetched[0] = sum;
}

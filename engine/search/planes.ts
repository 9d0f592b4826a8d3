import {
  ASCII_SYMBOLS,
  bitsByCode,
  FIRST_DIGIT,
  FIRST_PUNCTUATION,
  isSeparator,
  tableCode,
} from './alphabet.ts';
import { Facts } from './facts.ts';

/** Small enough to repack on an edit and to yield after, large enough for long plane runs. */
export const CHUNK_ROWS = 2048;
/** A plane holds one bit for each row of a chunk, in blocks of 32 rows. */
export const CHUNK_BLOCKS = CHUNK_ROWS / 32;

// Each plane records one fact about a row's text. Facts share planes, so a set bit means
// "perhaps" and a clear bit means "no". The "name" is a path's file name, or all of other text.
/** 64 planes: a symbol is somewhere in the text. */
const HOLDS = 0;
const NAME_HOLDS = 64;
const NAME_LEADS = 96;
/** A word starts with this symbol, or with this pair. */
const NAME_SINGLES = 128;
const NAME_PAIRS = 160;
const FOLDER_PAIRS = 192;
/** 128 planes: a word starts with these three symbols, or in the name, these four. */
const RUNS = 224;
/** Three of these stand for a text's length and its first and last symbols. */
const FINGERPRINTS = 352;
const PLANE_COUNT = 384;

function holdsClass(code: number): number {
  return code < FIRST_PUNCTUATION
    ? code
    : FIRST_PUNCTUATION + (tableCode(code) % (64 - FIRST_PUNCTUATION));
}

const ASCII_CLASSES = Uint8Array.from(ASCII_SYMBOLS, (_, code) => {
  if (code < FIRST_DIGIT) return code;
  if (isSeparator(code)) return 0;
  return FIRST_DIGIT + (code < FIRST_PUNCTUATION ? 0 : 2) + (code & 1);
});

/** One of 32 classes, in which no other ASCII symbol passes for a letter. */
function symbolClass(code: number): number {
  return code < ASCII_CLASSES.length ? ASCII_CLASSES[code] : code & 31;
}

function hash(first: number, second: number, third: number): number {
  return Math.imul(Math.imul(first * 67 + second, 67) + third, 0x9e3779b1);
}

function pairClass(first: number, second: number): number {
  return hash(0, first, second) >>> 27;
}

function runPlane(first: number, second: number, third: number, fourth = 0): number {
  return RUNS + (hash(fourth * 67 + first, second, third) >>> 25);
}

function fingerprintPlane(first: number, last: number, length: number, part: number): number {
  return FINGERPRINTS + ((hash(first, last, length) >>> (27 - 5 * part)) & 31);
}

/** Planes that a row must be in, as offsets into a chunk's planes. */
export type Requirement = Int32Array;

export function requireAll(...planes: readonly (readonly number[])[]): Requirement {
  return Int32Array.from(new Set(planes.flat()), (plane) => plane * CHUNK_BLOCKS);
}

/** The planes of rows that meet a condition, rarest first. */
export const planesWhere = {
  textHolds: (codes: readonly number[]): number[] => codes.map((code) => HOLDS + holdsClass(code)),

  textIs: (codes: readonly number[]): number[] =>
    [0, 1, 2].map((part) =>
      fingerprintPlane(codes[0], codes[codes.length - 1], codes.length, part),
    ),

  nameHolds: (codes: readonly number[]): number[] =>
    codes.map((code) => NAME_HOLDS + symbolClass(code)),

  nameLeadsWith: (code: number): number[] => [NAME_LEADS + symbolClass(code)],

  nameWordStarts: (codes: readonly number[]): number[] => [
    ...runPlanes(NAME_PAIRS, codes),
    ...codes.slice(0, 1).map((code) => NAME_SINGLES + symbolClass(code)),
  ],

  folderWordStarts: (codes: readonly number[]): number[] =>
    runPlanes(FOLDER_PAIRS, codes.slice(0, 3)),
};

function runPlanes(pairs: number, codes: readonly number[]): number[] {
  if (codes.length < 2) return [];
  const [first, second, third, fourth] = codes;
  const planes = [pairs + pairClass(first, second)];
  if (codes.length > 2) planes.unshift(runPlane(first, second, third));
  if (codes.length > 3) planes.unshift(runPlane(first, second, third, fourth));
  return planes;
}

/** Whether a symbol has a "holds" plane to itself, so that a set bit means "yes". */
export function hasOwnPlane(code: number): boolean {
  return code < FIRST_PUNCTUATION;
}

export function createPlanes(): Int32Array {
  return new Int32Array(PLANE_COUNT * CHUNK_BLOCKS);
}

/** Those of a block's `rows` that meet a requirement. */
export function rowsMeeting(
  required: Requirement,
  planes: Int32Array,
  block: number,
  rows: number,
): number {
  let left = rows;
  for (let at = 0; at < required.length && left !== 0; at++) left &= planes[required[at] + block];
  return left;
}

/** The same for all the blocks of a chunk, in place. */
export function keepMeeting(required: Requirement, planes: Int32Array, rows: Int32Array): void {
  for (let at = 0; at < required.length; at++) {
    const first = required[at];
    for (let block = 0; block < CHUNK_BLOCKS; block++) rows[block] &= planes[first + block];
  }
}

const facts = new Facts(PLANE_COUNT);
const HOLDS_LOW_BITS = bitsByCode((code) => (holdsClass(code) < 32 ? 1 << holdsClass(code) : 0));
const HOLDS_HIGH_BITS = bitsByCode((code) => (holdsClass(code) < 32 ? 0 : 1 << holdsClass(code)));
const SYMBOL_BITS = bitsByCode((code) => 1 << symbolClass(code));
let wordStarts = new Int32Array(256);

/** The name must not be empty. What is noted of a block's rows is kept by `storePlanes`. */
export function notePlanes(
  row: number,
  units: Uint32Array,
  start: number,
  nameStart: number,
  end: number,
): void {
  if (end - start >= wordStarts.length) wordStarts = new Int32Array(2 * (end - start));
  const starts = wordStarts;
  let holdsLow = 0;
  let holdsHigh = 0;
  let nameHolds = 0;
  let startCount = 0;
  for (let at = start; at < end; at++) {
    const unit = units[at];
    const code = tableCode(unit >>> 1);
    holdsLow |= HOLDS_LOW_BITS[code];
    holdsHigh |= HOLDS_HIGH_BITS[code];
    // With no branch, which would be mispredicted at every word.
    nameHolds |= SYMBOL_BITS[code] & ((nameStart - 1 - at) >> 31);
    starts[startCount] = at;
    startCount += unit & 1;
  }
  facts.noteAll(HOLDS, holdsLow, row);
  facts.noteAll(HOLDS + 32, holdsHigh, row);
  facts.noteAll(NAME_HOLDS, nameHolds, row);
  facts.note(NAME_LEADS + symbolClass(units[nameStart] >>> 1), row);
  for (let word = 0; word < startCount; word++) {
    noteWordStart(row, units, starts[word], starts[word] >= nameStart, end);
  }
  for (let part = 0; part < 3; part++) {
    facts.note(fingerprintPlane(units[start] >>> 1, units[end - 1] >>> 1, end - start, part), row);
  }
}

function noteWordStart(
  row: number,
  units: Uint32Array,
  at: number,
  inName: boolean,
  end: number,
): void {
  const first = units[at] >>> 1;
  if (inName) facts.note(NAME_SINGLES + symbolClass(first), row);
  if (at + 1 === end) return;
  const second = units[at + 1] >>> 1;
  facts.note((inName ? NAME_PAIRS : FOLDER_PAIRS) + pairClass(first, second), row);
  if (at + 2 === end) return;
  const third = units[at + 2] >>> 1;
  facts.note(runPlane(first, second, third), row);
  if (inName && at + 3 < end) facts.note(runPlane(first, second, third, units[at + 3] >>> 1), row);
}

/** Replaces what the planes say of some rows of a block. */
export function storePlanes(planes: Int32Array, block: number, rows: number): void {
  const { words } = facts;
  facts.transpose();
  for (let plane = 0, at = block; plane < PLANE_COUNT; plane++, at += CHUNK_BLOCKS) {
    planes[at] = (rows === -1 ? 0 : planes[at] & ~rows) | words[plane];
    words[plane] = 0;
  }
}

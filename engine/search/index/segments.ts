import { rangeMask } from '../../bitset.ts';
import { ASCII_SYMBOLS, FIRST_DIGIT } from '../text/alphabet.ts';
import { Facts } from './facts.ts';
import { CHUNK_BLOCKS } from './row-set.ts';

// Each row is cut into eighths, with a plane for each symbol in each eighth. Where a word's
// symbols lie in ever later eighths it matches, and where they cannot even lie in the same or later
// ones it does not. That settles most rows for a short word, 32 at a time, with no text read.
const SEGMENTS = 8;
const CLASSES = 32;

const OWN_CLASSES = new Map([
  [ASCII_SYMBOLS.indexOf('/'), 0],
  [ASCII_SYMBOLS.indexOf('.'), 1],
]);
const FIRST_LETTER = ASCII_SYMBOLS.indexOf('a');
const FIRST_SHARED_CLASS = FIRST_DIGIT;

const ASCII_CLASSES = Uint8Array.from(ASCII_SYMBOLS, (_, code) =>
  code >= FIRST_LETTER && code < FIRST_DIGIT
    ? code
    : (OWN_CLASSES.get(code) ?? FIRST_SHARED_CLASS + (code & 3)),
);

function classOf(code: number): number {
  return code < ASCII_CLASSES.length ? ASCII_CLASSES[code] : FIRST_SHARED_CLASS + (code & 3);
}

/** A query word, prepared for the segment planes. */
export interface SegmentPattern {
  /** For each symbol, the offset of its planes. */
  offsets: Int32Array;
  /** Whether no other symbol shares those planes, so that they can prove a match. */
  isExact: boolean;
}

export function segmentPattern(codes: Int32Array): SegmentPattern {
  const classes = codes.map(classOf);
  return {
    offsets: classes.map((symbol) => symbol * CHUNK_BLOCKS * SEGMENTS),
    isExact: classes.every((symbol) => symbol < FIRST_SHARED_CLASS),
  };
}

const facts = new Facts(SEGMENTS * CLASSES);

function noteSegments(row: number, units: Int32Array, start: number, end: number): void {
  for (let segment = 0, at = start; segment < SEGMENTS; segment++) {
    const to = start + (((end - start) * (segment + 1)) >>> 3);
    let bits = 0;
    for (; at < to; at++) bits |= 1 << classOf(units[at] >>> 1);
    facts.note(segment * CLASSES, bits, row);
  }
}

export class Segments {
  /** The rows that the last `judge` proved to hold the word. Valid only for an exact pattern. */
  certain = 0;
  /** The planes, ordered by class, block and segment, so that one step reads one cache line. */
  readonly #planes = new Int32Array(CLASSES * CHUNK_BLOCKS * SEGMENTS);

  /** Replaces the rows in [firstRow, endRow), whose text is all of `units`. */
  write(firstRow: number, endRow: number, offsets: Int32Array, units: Int32Array): void {
    const from = offsets[firstRow];
    for (let row = firstRow; row < endRow; row++) {
      noteSegments(row, units, offsets[row] - from, offsets[row + 1] - from);
      if (row % 32 === 31 || row + 1 === endRow) {
        this.#store(row >>> 5, rangeMask(row >>> 5, firstRow, endRow));
      }
    }
  }

  /** Returns the rows of a block that may hold the word, and sets `certain`. */
  judge({ offsets }: SegmentPattern, block: number, rows: number): number {
    const planes = this.#planes;
    for (let segment = 0; segment < SEGMENTS; segment++) {
      mayEndBy[segment] = endsBefore[segment] = rows;
    }
    let may = rows;
    let does = rows;
    for (let place = 0; place < offsets.length && may !== 0; place++) {
      const first = offsets[place] + block * SEGMENTS;
      may = does = 0;
      for (let segment = 0; segment < SEGMENTS; segment++) {
        const present = planes[first + segment];
        const found = endsBefore[segment] & present;
        endsBefore[segment] = does;
        does |= found;
        mayEndBy[segment] = may |= mayEndBy[segment] & present;
      }
    }
    this.certain = does;
    return may;
  }

  #store(block: number, rows: number): void {
    const planes = this.#planes;
    const { words } = facts;
    facts.transpose();
    for (let symbol = 0; symbol < CLASSES; symbol++) {
      for (
        let segment = 0, at = (symbol * CHUNK_BLOCKS + block) * SEGMENTS;
        segment < SEGMENTS;
        segment++, at++
      ) {
        planes[at] = (rows === -1 ? 0 : planes[at] & ~rows) | words[segment * CLASSES + symbol];
      }
    }
    words.fill(0);
  }
}

// For each segment, the rows in which the symbols so far may end there or earlier, and do end earlier.
const mayEndBy = new Int32Array(SEGMENTS);
const endsBefore = new Int32Array(SEGMENTS);

import { Bitset, lowestBit } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import type { Column } from './column.ts';
import type { PackedIndex } from './packed-index.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, hasOwnPlane, rowsMeeting } from './planes.ts';
import type { Word } from './query.ts';
import type { Scan } from './scan.ts';

/** Enough to backspace through a long query, at an eighth of a byte per item each. */
const KEPT_STEPS = 32;
/** In `ends`: the match ended too far into its row to note, so start over. */
const FAR = 255;

/** The slots that hold all of some words. */
interface Step {
  words: readonly Word[];
  survivors: Bitset;
  /** By key and slot, how far into the text the last word's match ended; 0 for no match. */
  ends?: Uint8Array[];
}

/** What one pass over the index reads and writes. */
interface Pass {
  word: Word;
  candidates: Int32Array | undefined;
  survivors: Int32Array;
  /** How many of the word's symbols the earlier ends account for. */
  matched: number;
}

function startsWith({ codes }: Word, prefix: Word): boolean {
  return prefix.codes.every((code, place) => code === codes[place]);
}

/** Whether `words` can be typed by adding to the words of `step`. */
function continues(words: readonly Word[], step: Step): boolean {
  const last = step.words.length - 1;
  return (
    last < words.length &&
    step.words.every(
      (word, at) => startsWith(words[at], word) && (at === last || startsWith(word, words[at])),
    )
  );
}

function typedLength({ words }: Step): number {
  return words.reduce((sum, word) => sum + word.codes.length, 0);
}

/** Finds the slots that hold every word, narrowing the closest earlier answer. */
export class Matcher {
  readonly #index: PackedIndex;
  readonly #scan: Scan;
  #steps: Step[] = [];

  constructor(index: PackedIndex, scan: Scan) {
    this.#index = index;
    this.#scan = scan;
  }

  forget(): void {
    this.#steps = [];
  }

  /** The answer is kept for later queries, so it must not be changed. */
  *match(words: readonly Word[]): Task<Bitset> {
    // Held here, so that a pass which an edit overtakes is kept where nobody looks.
    const steps = this.#steps;
    let step: Step | undefined = steps
      .filter((kept) => continues(words, kept))
      .toSorted((a, b) => typedLength(b) - typedLength(a))[0];
    for (let count = step?.words.length ?? 1; count <= words.length; count++) {
      const typed: number = step?.words[count - 1]?.codes.length ?? 0;
      if (typed === words[count - 1].codes.length) continue;
      step = yield* this.#narrow(step, words.slice(0, count), typed);
      for (const kept of steps) kept.ends = undefined;
      if (steps.push(step) > KEPT_STEPS) steps.shift();
    }
    return step?.survivors ?? new Bitset();
  }

  *#narrow(from: Step | undefined, words: readonly Word[], typed: number): Task<Step> {
    const chunks = [...this.#index.chunks];
    const slotCount = chunks.length * CHUNK_ROWS;
    const word = words[words.length - 1];
    const earlierEnds = typed > 0 ? from?.ends : undefined;
    const survivors = Bitset.withRoomFor(slotCount);
    const candidates = from?.survivors.words;
    const pass: Pass = { word, candidates, survivors: survivors.words, matched: typed };
    const planesSuffice = word.codes.length === 1 && hasOwnPlane(word.codes[0]);
    const ends: Uint8Array[] = [];

    for (const [number, chunk] of chunks.entries()) {
      for (const [key, column] of chunk.entries()) {
        if (!column) continue;
        if (planesSuffice) {
          keepByPlanes(pass, column, number);
        } else {
          ends[key] ??= new Uint8Array(slotCount);
          this.#keepByText(pass, column, number, earlierEnds?.[key], ends[key]);
        }
      }
      if (number % 8 === 7) yield;
    }
    return { words, survivors, ends: planesSuffice ? undefined : ends };
  }

  #keepByText(
    pass: Pass,
    column: Column,
    chunkNumber: number,
    earlierEnds: Uint8Array | undefined,
    ends: Uint8Array,
  ): void {
    const { units, offsets, shared } = column;
    const { codes } = pass.word;
    const { survivors, matched } = pass;
    const scan = this.#scan;
    const firstSlot = chunkNumber * CHUNK_ROWS;
    for (let block = 0; block < CHUNK_BLOCKS; block++) {
      let found = 0;
      for (let rows = likelyRows(pass, column, chunkNumber, block); rows !== 0; rows &= rows - 1) {
        const row = block * 32 + lowestBit(rows);
        const slot = firstSlot + row;
        let length = shared[row] === 0 ? 0 : ends[slot - 1];
        // A match within what this row shares with the one before is this row's match too.
        if (length === 0 || length > shared[row]) {
          const earlier = earlierEnds ? earlierEnds[slot] : FAR;
          if (earlier === 0) continue;
          const start = offsets[row];
          const resumes = earlier !== FAR;
          const from = resumes ? start + earlier : start;
          length = scan(codes, resumes ? matched : 0, units, from, offsets[row + 1]) - start;
          if (length <= 0) continue;
        }
        found |= rows & -rows;
        ends[slot] = Math.min(length, FAR);
      }
      survivors[chunkNumber * CHUNK_BLOCKS + block] |= found;
    }
  }
}

function likelyRows(pass: Pass, column: Column, chunkNumber: number, block: number): number {
  const rows = pass.candidates ? pass.candidates[chunkNumber * CHUNK_BLOCKS + block] : -1;
  return rowsMeeting(pass.word.planes, column.planes, block, rows);
}

function keepByPlanes(pass: Pass, column: Column, chunkNumber: number): void {
  for (let block = 0; block < CHUNK_BLOCKS; block++) {
    const rows = likelyRows(pass, column, chunkNumber, block);
    pass.survivors[chunkNumber * CHUNK_BLOCKS + block] |= rows;
  }
}

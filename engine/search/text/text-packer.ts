import {
  Alphabet,
  ASCII_CODES,
  ASCII_KINDS,
  BLANK,
  BREAK,
  LOWER,
  MARK,
  SPACE,
  STANDALONE,
  UPPER,
} from './alphabet.ts';

/** Folded text. Each unit is a symbol's code shifted left, with the low bit set at a word start. */
export type Units = Uint8Array | Uint16Array | Int32Array;

function startsWord(previous: number, kind: number): boolean {
  if (kind === STANDALONE) return true;
  if (kind === BLANK || kind === MARK) return false;
  return kind !== previous && !(previous === UPPER && kind === LOWER);
}

/** The planes read this far past the end of a text. */
const SPARE_UNITS = 3;

const STARTS_WORD = 1;
const REPEATS_BLANK = 2;
/** The last capital of a run begins the next word: the P of "HTMLParser". */
const ENDS_CAPITALS = 4;

/** The state is the kind of the last character, or this for a capital that follows one. */
const CAPITALS = 7;

function stateAfter(state: number, kind: number): number {
  return kind === UPPER && (state === UPPER || state === CAPITALS) ? CAPITALS : kind;
}

function stepOf(state: number, kind: number): number {
  if (state === BLANK && kind === BLANK) return REPEATS_BLANK;
  if (state === CAPITALS && kind === LOWER) return ENDS_CAPITALS;
  return startsWord(state === CAPITALS ? UPPER : state, kind) ? STARTS_WORD : 0;
}

/**
 * By state and character: the step, the next state and the unit, from bits 10, 7 and 16 up.
 * Looked up, as a branch would be mispredicted at every word.
 */
const ASCII_MOVES = new Int32Array(8 << 7).map((_, at) => {
  const state = at >> 7;
  const kind = ASCII_KINDS[at & 127];
  const step = stepOf(state, kind);
  const unit = (ASCII_CODES[at & 127] << 1) | (step & STARTS_WORD);
  return (unit << 16) | (step << 10) | (stateAfter(state, kind) << 7);
});

/**
 * Tells apart texts that fold alike. The high byte sums where a text leaves ASCII, which parts
 * "resume" from "résumé"; the low byte sums its very characters, which parts that from "Résumé".
 */
export function spellingChecksum(text: string): number {
  const packer = new TextPacker(new Alphabet());
  packer.add(text, 0);
  return packer.checksum;
}

/** Folds texts one after another into a reused buffer, trimmed and with single spaces. */
export class TextPacker {
  units = new Int32Array(256);
  length = 0;
  /** Every bit that a unit has had since `clear`, beyond those of ASCII. */
  bitsInUse = 0;
  /** Whether a text since `clear` has had several values. */
  hasBreaks = false;
  readonly #alphabet: Alphabet;
  #state = 0;
  #accentSum = 0;
  #characterSum = 0;
  /** How things stood at the landmark of the last text that was folded whole. */
  readonly #lastLandmark = { start: 0, end: 0, state: 0, accentSum: 0, characterSum: 0 };

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
  }

  /** The `spellingChecksum` of the last text. */
  get checksum(): number {
    return ((this.#accentSum & 0xff) << 8) | ((this.#characterSum >>> 0) % 251);
  }

  clear(): void {
    this.length = this.bitsInUse = 0;
    this.hasBreaks = false;
  }

  /**
   * Appends a text, and returns the unit at which its character `landmark` begins. If `repeats`, the
   * text up to there is that of the last one, and is copied.
   */
  add(text: string, landmark: number, repeats = false): number {
    const last = this.#lastLandmark;
    const units = this.#reserve(text.length + (repeats ? last.end - last.start : 0));
    const start = this.length;
    if (repeats) {
      units.copyWithin(start, last.start, last.end);
      this.length += last.end - last.start;
      this.#state = last.state;
      this.#accentSum = last.accentSum;
      this.#characterSum = last.characterSum;
    } else {
      this.#state = BLANK;
      this.#accentSum = this.#characterSum = 0;
      this.#fold(text, 0, landmark);
      last.start = start;
      last.end = this.length;
      last.state = this.#state;
      last.accentSum = this.#accentSum;
      last.characterSum = this.#characterSum;
    }
    const landmarkUnit = this.length;
    this.#fold(text, landmark, text.length);
    if (this.length > start && this.units[this.length - 1] === SPACE << 1) this.length--;
    return Math.min(landmarkUnit, this.length);
  }

  #fold(text: string, from: number, to: number): void {
    for (let at = from; at < to;) {
      at = text.charCodeAt(at) < 128 ? this.#foldAscii(text, at, to) : this.#foldOther(text, at);
    }
  }

  /** Returns where the run of ASCII ends. */
  #foldAscii(text: string, from: number, to: number): number {
    const { units } = this;
    let { length } = this;
    let state = this.#state << 7;
    let sum = this.#characterSum;
    // A local, since a bundle makes the constant a variable that would be read anew at every turn.
    const moves = ASCII_MOVES;
    let at = from;
    for (; at < to; at++) {
      const point = text.charCodeAt(at);
      if (point >= 128) break;
      const move = moves[state | point];
      sum = (Math.imul(sum, 31) + point) | 0;
      if (move & ((REPEATS_BLANK | ENDS_CAPITALS) << 10)) {
        if (move & (REPEATS_BLANK << 10)) continue;
        units[length - 1] |= 1;
      }
      units[length++] = move >> 16;
      state = move & (7 << 7);
    }
    this.length = length;
    this.#state = state >> 7;
    this.#characterSum = sum;
    return at;
  }

  /** Returns where the character ends. */
  #foldOther(text: string, from: number): number {
    const point = text.codePointAt(from) ?? 0;
    const end = from + (point > 0xffff ? 2 : 1);
    for (let at = from; at < end; at++) {
      this.#accentSum += at + 1;
      this.#characterSum = (Math.imul(this.#characterSum, 31) + text.charCodeAt(at)) | 0;
    }
    const { codes, kind } = this.#alphabet.learn(point);
    const step = stepOf(this.#state, kind);
    if (codes.length === 0 || step === REPEATS_BLANK) return end;
    const first = this.length;
    const units = this.#reserve(codes.length + text.length - from);
    for (let at = 0; at < codes.length; at++) this.bitsInUse |= units[first + at] = codes[at] << 1;
    this.length += codes.length;
    this.hasBreaks ||= codes[0] === BREAK;
    if (kind === MARK && this.#state !== BLANK) return end;
    if (step === ENDS_CAPITALS) units[first - 1] |= 1;
    units[first] |= step & STARTS_WORD;
    this.#state = stateAfter(this.#state, kind);
    return end;
  }

  #reserve(room: number): Int32Array<ArrayBuffer> {
    if (this.length + room + SPARE_UNITS > this.units.length) {
      const units = new Int32Array(2 * (this.length + room + SPARE_UNITS));
      units.set(this.units);
      this.units = units;
    }
    return this.units;
  }
}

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
export type Units = Uint8Array | Uint16Array | Uint32Array;

function startsWord(previous: number, kind: number): boolean {
  if (kind === STANDALONE) return true;
  if (kind === BLANK || kind === MARK) return false;
  return kind !== previous && !(previous === UPPER && kind === LOWER);
}

const STARTS_WORD = 1;
const REPEATS_BLANK = 2;
/** The last capital of a run begins the next word: the P of "HTMLParser". */
const ENDS_CAPITALS = 4;

/** By the kinds of the last three characters. Looked up, as a branch would be mispredicted at every word. */
const STEPS = Uint8Array.from({ length: 512 }, (_, kinds) => {
  const [earlier, previous, kind] = [kinds >> 6, (kinds >> 3) & 7, kinds & 7];
  if (previous === BLANK && kind === BLANK) return REPEATS_BLANK;
  if (earlier === UPPER && previous === UPPER && kind === LOWER) return ENDS_CAPITALS;
  return startsWord(previous, kind) ? STARTS_WORD : 0;
});

/** A character's unit, and below it its kind. */
const ASCII_ENTRIES = Uint16Array.from(
  ASCII_CODES,
  (code, point) => (code << 4) | ASCII_KINDS[point],
);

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
  units = new Uint32Array(256);
  length = 0;
  /** Every bit that a unit has had since `clear`, beyond those of ASCII. */
  bitsInUse = 0;
  /** Whether a text since `clear` has had several values. */
  hasBreaks = false;
  readonly #alphabet: Alphabet;
  /** The kinds of the last two characters, three bits each. */
  #recentKinds = 0;
  #accentSum = 0;
  #characterSum = 0;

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

  /** Appends a text, and returns the unit at which its character `landmark` begins. */
  add(text: string, landmark: number): number {
    this.#reserve(text.length);
    const start = this.length;
    this.#recentKinds = BLANK;
    this.#accentSum = this.#characterSum = 0;
    this.#fold(text, 0, landmark);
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
    let recent = this.#recentKinds;
    let sum = this.#characterSum;
    let at = from;
    for (; at < to; at++) {
      const point = text.charCodeAt(at);
      if (point >= 128) break;
      const entry = ASCII_ENTRIES[point];
      const kinds = (recent << 3) | (entry & 7);
      const step = STEPS[kinds];
      sum = (sum + Math.imul(point, 2 * at + 1)) | 0;
      if (step > STARTS_WORD) {
        if (step === REPEATS_BLANK) continue;
        units[length - 1] |= 1;
      }
      units[length++] = (entry >> 3) | (step & STARTS_WORD);
      recent = kinds & 63;
    }
    this.length = length;
    this.#recentKinds = recent;
    this.#characterSum = sum;
    return at;
  }

  /** Returns where the character ends. */
  #foldOther(text: string, from: number): number {
    const point = text.codePointAt(from) ?? 0;
    const end = from + (point > 0xffff ? 2 : 1);
    for (let at = from; at < end; at++) {
      this.#accentSum += at + 1;
      this.#characterSum = (this.#characterSum + Math.imul(text.charCodeAt(at), 2 * at + 1)) | 0;
    }
    const { codes, kind } = this.#alphabet.learn(point);
    const kinds = (this.#recentKinds << 3) | kind;
    const step = STEPS[kinds];
    if (codes.length === 0 || step === REPEATS_BLANK) return end;
    const first = this.length;
    const units = this.#reserve(codes.length + text.length - from);
    for (let at = 0; at < codes.length; at++) this.bitsInUse |= units[first + at] = codes[at] << 1;
    this.length += codes.length;
    this.hasBreaks ||= codes[0] === BREAK;
    if (kind === MARK && (this.#recentKinds & 7) !== BLANK) return end;
    if (step === ENDS_CAPITALS) units[first - 1] |= 1;
    units[first] |= step & STARTS_WORD;
    this.#recentKinds = kinds & 63;
    return end;
  }

  #reserve(room: number): Uint32Array<ArrayBuffer> {
    if (this.length + room > this.units.length) {
      const units = new Uint32Array(2 * (this.length + room));
      units.set(this.units);
      this.units = units;
    }
    return this.units;
  }
}

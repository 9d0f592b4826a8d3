import {
  Alphabet,
  ASCII_CODES,
  ASCII_KINDS,
  BACKSLASH,
  BLANK,
  BREAK,
  isSlash,
  LOWER,
  MARK,
  SLASH,
  SPACE,
  STANDALONE,
  UPPER,
} from './alphabet.ts';
import { withCode, withUnit, WordList } from './word-hashes.ts';

/** Folded text. Each unit is a symbol's code shifted left, with the low bit set at a word start. */
export type Units = Uint8Array | Uint16Array | Int32Array;

/** Creates an array that is just wide enough for units with these bits. */
export function narrowestUnits(length: number, bitsInUse: number): Units {
  if (bitsInUse <= 0xff) return new Uint8Array(length);
  return bitsInUse <= 0xffff ? new Uint16Array(length) : new Int32Array(length);
}

function startsWord(previous: number, kind: number): boolean {
  if (kind === STANDALONE) return true;
  if (kind === BLANK || kind === MARK) return false;
  return kind !== previous && !(previous === UPPER && kind === LOWER);
}

const STARTS_WORD = 1;
const REPEATS_BLANK = 2;
/** The last capital of a run begins the next word: the P of "HTMLParser". */
const ENDS_CAPITALS = 4;
/** A space or a slash, with which a word of the dictionary ends. */
const ENDS_WORD = 8;
const CAPITAL_BIT = 4;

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
 * Builds a table, by state and ASCII character, of the step, the next state and the unit, from bits 0, 7
 * and 16 up. Computing them for each character would take several branches.
 */
function asciiMoves(backslash: number): Int32Array {
  return new Int32Array(8 << 7).map((_, at) => {
    const state = at >> 7;
    const kind = ASCII_KINDS[at & 127];
    const code = ASCII_CODES[at & 127];
    const stored = code === BACKSLASH ? backslash : code;
    const endsWord = code === SPACE || isSlash(code);
    const step =
      stepOf(state, kind) | (endsWord ? ENDS_WORD : 0) | (Number(kind === UPPER) << CAPITAL_BIT);
    return (((stored << 1) | (step & STARTS_WORD)) << 16) | (stateAfter(state, kind) << 7) | step;
  });
}

/** The cached tables of `asciiMoves`, by the code that a backslash is stored as. */
const knownMoves: Int32Array[] = [];

/**
 * Tells apart texts that fold alike. The high byte sums the positions of non-ASCII characters, which
 * tells "resume" from "résumé". The low byte sums the characters themselves, which tells "résumé" from
 * "Résumé".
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
  /** A bit for each capital among the 32 units from the last text's landmark. */
  capitals = 0;
  /** The last text's words, except any in a repeated start. Words from `wordsBefore` on follow its landmark. */
  readonly words = new WordList();
  wordsBefore = 0;
  readonly #alphabet: Alphabet;
  readonly #moves: Int32Array;
  /** The bit of `capitals` for the next unit, or 0. */
  #capitalBit = 0;
  /** The hashes of the word that is being folded. */
  #codeHash = 0;
  #unitHash = 0;
  #state = 0;
  #accentSum = 0;
  #characterSum = 0;
  /** The packer's state at the landmark of the last text that was folded whole. */
  readonly #lastLandmark = { start: 0, end: 0, state: 0, accentSum: 0, characterSum: 0 };

  constructor(alphabet: Alphabet) {
    const backslash = alphabet.mergesSlashes ? SLASH : BACKSLASH;
    this.#alphabet = alphabet;
    this.#moves = knownMoves[backslash] ??= asciiMoves(backslash);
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
   * Appends a text, and returns the unit at which its character `landmark` begins. If `repeats`, the text
   * up to the landmark is the same as the last text's, and is copied.
   */
  add(text: string, landmark: number, repeats = false): number {
    const last = this.#lastLandmark;
    const units = this.#reserve(text.length + (repeats ? last.end - last.start : 0));
    const start = this.length;
    this.words.length = 0;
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
    this.#capitalBit = 1;
    this.wordsBefore = this.words.length;
    this.capitals = 0;
    this.#fold(text, landmark, text.length);
    const endsInSpace = this.length > start && this.units[this.length - 1] === SPACE << 1;
    if (endsInSpace) this.length--;
    else this.#addToWord(SPACE << 1, this.length + 1);
    return Math.min(landmarkUnit, this.length);
  }

  #fold(text: string, from: number, to: number): void {
    for (let at = from; at < to;) {
      at = text.charCodeAt(at) < 128 ? this.#foldAscii(text, at, to) : this.#foldOther(text, at);
    }
  }

  /** Returns where the run of ASCII ends. The loop makes no call, which would slow it by half. */
  #foldAscii(text: string, from: number, to: number): number {
    const { units, words } = this;
    const moves = this.#moves;
    const listed = words.reserve(to - from);
    let { length, capitals } = this;
    let listedLength = words.length;
    let capitalBit = this.#capitalBit;
    let state = this.#state << 7;
    let sum = this.#characterSum;
    let codeHash = this.#codeHash;
    let unitHash = this.#unitHash;
    let at = from;
    for (; at < to; at++) {
      const point = text.charCodeAt(at);
      if (point >= 128) break;
      const move = moves[state | point];
      const unit = move >> 16;
      state = move & (7 << 7);
      sum = (sum + Math.imul(point, at + 1)) | 0;
      if (move & (REPEATS_BLANK | ENDS_CAPITALS)) {
        if (move & REPEATS_BLANK) continue;
        units[length - 1] |= 1;
        unitHash = (unitHash + 1) | 0;
      }
      units[length++] = unit;
      capitals |= capitalBit & -((move >> CAPITAL_BIT) & 1);
      capitalBit <<= 1;
      codeHash = withCode(codeHash, unit >> 1);
      unitHash = withUnit(unitHash, unit);
      if ((move & ENDS_WORD) === 0) continue;
      listed[listedLength++] = length;
      listed[listedLength++] = codeHash;
      listed[listedLength++] = unitHash;
      codeHash = unitHash = 0;
    }
    words.length = listedLength;
    this.length = length;
    this.capitals = capitals;
    this.#capitalBit = capitalBit;
    this.#state = state >> 7;
    this.#characterSum = sum;
    this.#codeHash = codeHash;
    this.#unitHash = unitHash;
    return at;
  }

  /** Returns where the character ends. */
  #foldOther(text: string, from: number): number {
    const point = text.codePointAt(from) ?? 0;
    const end = from + (point > 0xffff ? 2 : 1);
    for (let at = from; at < end; at++) {
      this.#accentSum += at + 1;
      this.#characterSum = (this.#characterSum + Math.imul(text.charCodeAt(at), at + 1)) | 0;
    }
    const { codes, kind } = this.#alphabet.learn(point);
    const step = stepOf(this.#state, kind);
    if (codes.length === 0 || step === REPEATS_BLANK) return end;
    const first = this.length;
    const units = this.#reserve(codes.length + text.length - from);
    for (let at = 0; at < codes.length; at++) this.bitsInUse |= units[first + at] = codes[at] << 1;
    this.length += codes.length;
    if (kind === UPPER) this.capitals |= this.#capitalBit;
    this.#capitalBit <<= codes.length;
    this.hasBreaks ||= codes[0] === BREAK;
    if (kind !== MARK || this.#state === BLANK) {
      if (step === ENDS_CAPITALS) {
        units[first - 1] |= 1;
        this.#unitHash = (this.#unitHash + 1) | 0;
      }
      units[first] |= step & STARTS_WORD;
      this.#state = stateAfter(this.#state, kind);
    }
    for (let at = first; at < this.length; at++) this.#addToWord(this.units[at], at + 1);
    return end;
  }

  /** Adds the unit that ends at `end` to the word that is being folded. */
  #addToWord(unit: number, end: number): void {
    const own = unit >> 1 === BREAK ? SPACE << 1 : unit;
    this.#codeHash = withCode(this.#codeHash, own >> 1);
    this.#unitHash = withUnit(this.#unitHash, own);
    if (own >> 1 !== SPACE && !isSlash(own >> 1)) return;
    this.words.add(end, this.#codeHash, this.#unitHash);
    this.#codeHash = this.#unitHash = 0;
  }

  #reserve(room: number): Int32Array<ArrayBuffer> {
    if (this.length + room > this.units.length) {
      const units = new Int32Array(2 * (this.length + room));
      units.set(this.units);
      this.units = units;
    }
    return this.units;
  }
}

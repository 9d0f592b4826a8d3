import {
  type Alphabet,
  ASCII_CODES,
  ASCII_KINDS,
  BLANK,
  LOWER,
  MARK,
  SPACE,
  STANDALONE,
  UPPER,
} from './alphabet.ts';

/** Folded text. Each unit is a symbol's code shifted left, with the low bit set at a word start. */
export type Units = Uint8Array | Uint16Array | Uint32Array;

/** The most symbols that one UTF-16 unit folds to (U+FDFA, a whole phrase). */
const LONGEST_FOLD = 18;

function startsWord(previous: number, kind: number): boolean {
  if (kind === STANDALONE) return true;
  if (kind === BLANK || kind === MARK) return false;
  return kind !== previous && !(previous === UPPER && kind === LOWER);
}

/** Looked up, because a branch here would be mispredicted at every word. */
const STARTS_WORD = Uint8Array.from({ length: 64 }, (_, pair) =>
  Number(startsWord(pair >> 3, pair & 7)),
);

/** Folds texts one after another into a reused buffer, trimmed and with single spaces. */
export class TextPacker {
  units = new Uint32Array(256);
  length = 0;
  readonly #alphabet: Alphabet;
  /** The kinds of the last two characters, three bits each. */
  #recentKinds = 0;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
  }

  /** Appends a text, and returns the unit at which its character `landmark` begins. */
  add(text: string, landmark: number): number {
    this.#reserve(text.length);
    const start = this.length;
    this.#recentKinds = BLANK;
    this.#fold(text, 0, landmark);
    const landmarkUnit = this.length;
    this.#fold(text, landmark, text.length);
    if (this.length > start && this.units[this.length - 1] === SPACE << 1) this.length--;
    return Math.min(landmarkUnit, this.length);
  }

  #fold(text: string, from: number, to: number): void {
    let { units, length } = this;
    let recent = this.#recentKinds;
    for (let at = from; at < to; at++) {
      let point = text.charCodeAt(at);
      let kind: number;
      const first = length;
      if (point < 128) {
        kind = ASCII_KINDS[point];
        units[length++] = ASCII_CODES[point] << 1;
      } else {
        point = text.codePointAt(at) ?? point;
        if (point > 0xffff) at++;
        const spelling = this.#alphabet.learn(point);
        if (spelling.codes.length === 0) continue;
        this.length = length;
        units = this.#reserve(LONGEST_FOLD + text.length - at);
        for (const code of spelling.codes) units[length++] = code << 1;
        if (spelling.kind === MARK && (recent & 7) !== BLANK) continue;
        kind = spelling.kind;
      }
      const pair = ((recent << 3) | kind) & 63;
      if (pair === ((BLANK << 3) | BLANK)) {
        length--;
        continue;
      }
      // The last capital of a run begins the next word: the P of "HTMLParser".
      if (kind === LOWER && recent === ((UPPER << 3) | UPPER)) units[first - 1] |= 1;
      units[first] |= STARTS_WORD[pair];
      recent = pair;
    }
    this.length = length;
    this.#recentKinds = recent;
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

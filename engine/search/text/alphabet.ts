import { foldCharacter, VALUE_BREAK } from './fold.ts';

/** Folded text is stored as small codes: first ASCII in the order below, then other symbols as they are met. */
export const BREAK = 0;
export const SPACE = 1;
export const FIRST_DIGIT = 28;
export const FIRST_PUNCTUATION = 38;
export const ASCII_SYMBOLS = `${VALUE_BREAK} abcdefghijklmnopqrstuvwxyz0123456789!"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`;

export function isPunctuation(code: number): boolean {
  return code >= FIRST_PUNCTUATION && code < ASCII_SYMBOLS.length;
}

export function isDigit(code: number): boolean {
  return code >= FIRST_DIGIT && code < FIRST_PUNCTUATION;
}

/** Whether a symbol is part of a word, as digits and the symbols of other scripts are. */
export function isLetter(code: number): boolean {
  return code > SPACE && !isPunctuation(code);
}

const VOWEL_BITS = Array.from('aeiouy').reduce(
  (bits, vowel) => bits | (1 << ASCII_SYMBOLS.indexOf(vowel)),
  0,
);

/** Whether a symbol is a Latin vowel, counting y. */
export function isVowel(code: number): boolean {
  return code < 32 && ((VOWEL_BITS >>> code) & 1) === 1;
}

export function countLetters(codes: Int32Array): number {
  let count = 0;
  for (let place = 0; place < codes.length; place++) if (isLetter(codes[place])) count++;
  return count;
}

export const DOT = ASCII_SYMBOLS.indexOf('.');
export const SLASH = ASCII_SYMBOLS.indexOf('/');
export const BACKSLASH = ASCII_SYMBOLS.indexOf('\\');

export function isSlash(code: number): boolean {
  return code === SLASH || code === BACKSLASH;
}

/** These kinds of character decide word boundaries. A word starts where the kind changes. */
export const LOWER = 0;
export const UPPER = 1;
const DIGIT = 2;
const CASELESS = 3;
/** A character that is a word by itself: punctuation, an ideograph, a Korean syllable or an emoji. */
export const STANDALONE = 4;
export const BLANK = 5;
/** A mark that is part of the character before it. */
export const MARK = 6;

const KINDS: readonly [RegExp, number][] = [
  [/\p{Ll}/u, LOWER],
  [/[\p{Lu}\p{Lt}]/u, UPPER],
  [/\p{Nd}/u, DIGIT],
  [/[\p{M}\u1160-\u11ff]/u, MARK],
  [/[\p{Script=Han}\p{Script=Hangul}]/u, STANDALONE],
  [/\p{L}/u, CASELESS],
];

function kindOf(character: string): number {
  if (foldCharacter(character) === ' ') return BLANK;
  return KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? STANDALONE;
}

const ASCII = Array.from({ length: 128 }, (_, point) => String.fromCharCode(point));
export const ASCII_KINDS = Uint8Array.from(ASCII, kindOf);
export const ASCII_CODES = Uint8Array.from(ASCII, (character) =>
  ASCII_SYMBOLS.indexOf(foldCharacter(character)),
);

export interface Spelling {
  kind: number;
  codes: readonly number[];
}

/** Numbers the symbols of one index densely, so that most text takes a byte for each. */
export class Alphabet {
  /** Whether `\` is stored and sought as `/`. */
  readonly mergesSlashes: boolean;
  readonly #symbols = Array.from(ASCII_SYMBOLS);
  readonly #codes = new Map(this.#symbols.map((symbol, code) => [symbol, code]));
  readonly #spellings = new Map<number, Spelling>();

  constructor(mergesSlashes = false) {
    this.mergesSlashes = mergesSlashes;
    if (mergesSlashes) this.#codes.set('\\', SLASH);
  }

  get size(): number {
    return this.#codes.size;
  }

  /** Returns how an item's character is stored, and adds any new symbols to the alphabet. */
  learn(point: number): Spelling {
    let spelling = this.#spellings.get(point);
    if (!spelling) {
      const character = String.fromCodePoint(point);
      const codes = Array.from(foldCharacter(character), (symbol) => {
        if (!this.#codes.has(symbol)) this.#codes.set(symbol, this.#symbols.push(symbol) - 1);
        return this.#codeOf(symbol);
      });
      spelling = { kind: kindOf(character), codes };
      this.#spellings.set(point, spelling);
    }
    return spelling;
  }

  /** The codes of a query's character. A symbol that no item has gets a code that no item has. */
  spell(character: string): number[] {
    const point = character.charCodeAt(0);
    if (point < 128) return [this.#codeOf(ASCII_SYMBOLS[ASCII_CODES[point]])];
    if (character === VALUE_BREAK) return [SPACE];
    return Array.from(foldCharacter(character), (symbol) => this.#codeOf(symbol));
  }

  symbolOf(code: number): string {
    return this.#symbols[code];
  }

  #codeOf(symbol: string): number {
    return this.#codes.get(symbol) ?? this.size;
  }
}

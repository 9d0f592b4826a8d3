import { foldCharacter, VALUE_BREAK } from './fold.ts';

/** Folded text is stored as small codes: these, ASCII in the order below, then others as met. */
export const BREAK = 0;
export const SPACE = 1;
export const FIRST_DIGIT = 28;
export const FIRST_PUNCTUATION = 38;
export const ASCII_SYMBOLS = `${VALUE_BREAK} abcdefghijklmnopqrstuvwxyz0123456789!"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`;

export function isPunctuation(code: number): boolean {
  return code >= FIRST_PUNCTUATION && code < ASCII_SYMBOLS.length;
}

const TABLE_CODES = 1024;

/** Codes past a table's end share its upper half. Their low bits stay as they are. */
export function tableCode(code: number): number {
  return code < TABLE_CODES ? code : (code & (TABLE_CODES - 1)) | (TABLE_CODES / 2);
}

/** A table to be read by `tableCode`. */
export function bitsByCode(bitsOf: (code: number) => number): Int32Array {
  return Int32Array.from({ length: TABLE_CODES }, (_, code) => bitsOf(code));
}

const SLASH = ASCII_SYMBOLS.indexOf('/');
const BACKSLASH = ASCII_SYMBOLS.indexOf('\\');

export function isSeparator(code: number): boolean {
  return code === SLASH || code === BACKSLASH;
}

/** What a character means for word boundaries. A word starts where the kind changes. */
export const LOWER = 0;
export const UPPER = 1;
const DIGIT = 2;
const CASELESS = 3;
/** A word by itself: punctuation, an ideograph, a Korean syllable, an emoji. */
export const STANDALONE = 4;
export const BLANK = 5;
/** Part of the character before it. */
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
  readonly #codes = new Map(Array.from(ASCII_SYMBOLS, (symbol, code) => [symbol, code]));
  readonly #spellings = new Map<number, Spelling>();

  get size(): number {
    return this.#codes.size;
  }

  /** How an item's character is stored. New symbols join the alphabet. */
  learn(point: number): Spelling {
    let spelling = this.#spellings.get(point);
    if (!spelling) {
      const character = String.fromCodePoint(point);
      const codes = Array.from(foldCharacter(character), (symbol) => {
        if (!this.#codes.has(symbol)) this.#codes.set(symbol, this.size);
        return this.#codeOf(symbol);
      });
      spelling = { kind: kindOf(character), codes };
      this.#spellings.set(point, spelling);
    }
    return spelling;
  }

  /** The codes of a query's words. A symbol that no item has gets a code that no item has. */
  spellWords(query: string): number[][] {
    return Array.from(query.replaceAll(VALUE_BREAK, ' '), foldCharacter)
      .join('')
      .split(' ')
      .filter((word) => word !== '')
      .map((word) => Array.from(word, (symbol) => this.#codeOf(symbol)));
  }

  #codeOf(symbol: string): number {
    return this.#codes.get(symbol) ?? this.size;
  }
}

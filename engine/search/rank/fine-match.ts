import { prepare, single } from 'fuzzysort';
import type { Word } from '../match/word.ts';
import { ASCII_SYMBOLS, BREAK, SPACE } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';

const PRIVATE_USE = 0xe000;

/** By unit: small letters, and capitals at word starts. */
function inBothCases(symbols: readonly string[]): Uint16Array {
  const bothCases = symbols.flatMap((symbol) => [symbol, symbol.toUpperCase()]);
  return Uint16Array.from(bothCases, (symbol) => symbol.charCodeAt(0));
}

const PLAIN_SYMBOLS = Array.from(ASCII_SYMBOLS).with(BREAK, ASCII_SYMBOLS[SPACE]);
const PLAIN_RESPELLINGS = inBothCases(PLAIN_SYMBOLS);

/**
 * Asks fuzzysort about packed text. It finds word starts in ASCII alone, so the text is respelled
 * for it: each other symbol of the query borrows a letter that the query does not use, and word
 * starts become capitals.
 */
export class FineMatcher {
  /** By unit, the UTF-16 code that stands for it. */
  readonly #respellings = new Map<number, number>();
  readonly #asciiRespellings: Uint16Array;
  readonly #filler: number;

  constructor(sought: readonly Word[]) {
    const used = new Set(sought.flatMap(({ codes }) => [...codes]));
    const spare = Array.from('etaoinshrdlcumwfgypbvkjxqz').filter(
      (letter) => !used.has(ASCII_SYMBOLS.indexOf(letter)),
    );
    const filler = spare.pop() ?? String.fromCharCode(PRIVATE_USE);
    const symbols = [...PLAIN_SYMBOLS];
    for (const code of used) {
      if (code < ASCII_SYMBOLS.length) continue;
      const borrowed = spare.pop() ?? String.fromCharCode(PRIVATE_USE + 1 + this.#respellings.size);
      if (symbols.includes(borrowed)) symbols[symbols.indexOf(borrowed)] = filler;
      this.#respellings.set(code << 1, borrowed.charCodeAt(0));
      this.#respellings.set((code << 1) | 1, borrowed.toUpperCase().charCodeAt(0));
    }
    this.#asciiRespellings =
      this.#respellings.size === 0 ? PLAIN_RESPELLINGS : inBothCases(symbols);
    this.#filler = filler.charCodeAt(0);
  }

  /** From 0 to 1, for all the words together. */
  score(words: readonly Word[], units: Units, from: number, to: number): number {
    return this.#match(words, units, from, to)?.score ?? 0;
  }

  /** The units that the word's symbols match. */
  positions(word: Word, units: Units, from: number, to: number): number[] {
    return this.#match([word], units, from, to)?.indexes.map((at) => from + at) ?? [];
  }

  #match(
    words: readonly Word[],
    units: Units,
    from: number,
    to: number,
  ): ReturnType<typeof single> {
    let search = '';
    for (const { codes } of words) {
      for (const code of codes) search += this.#respell(code << 1);
      search += ' ';
    }
    let target = '';
    for (let at = from; at < to; at++) target += this.#respell(units[at]);
    // Prepared, because fuzzysort would keep a plain string in its cache for good.
    return single(search, prepare(target));
  }

  #respell(unit: number): string {
    const ascii = this.#asciiRespellings;
    return String.fromCharCode(
      unit < ascii.length ? ascii[unit] : (this.#respellings.get(unit) ?? this.#filler),
    );
  }
}

import { prepare, single } from 'fuzzysort';
import type { Word } from '../match/word.ts';
import { ASCII_SYMBOLS, BREAK, SPACE } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';

const PRIVATE_USE = 0xe000;

/** Builds a table from units to character codes: small letters, and capitals at word starts. */
function inBothCases(symbols: readonly string[]): Uint16Array {
  const bothCases = symbols.flatMap((symbol) => [symbol, symbol.toUpperCase()]);
  return Uint16Array.from(bothCases, (symbol) => symbol.charCodeAt(0));
}

const PLAIN_SYMBOLS = Array.from(ASCII_SYMBOLS).with(BREAK, ASCII_SYMBOLS[SPACE]);
const PLAIN_RESPELLINGS = inBothCases(PLAIN_SYMBOLS);

/**
 * Scores packed text with fuzzysort. Version 4.0.2 finds word starts only in ASCII, so the text is
 * respelled: each other symbol of the query borrows a letter that the query does not use, and word starts
 * become capitals. The borrowing can go once fuzzysort finds word starts in other scripts.
 */
export class FineMatcher {
  /** The UTF-16 code that stands for each non-ASCII unit of the query. */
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

  /** Scores all the words together, from 0 to 1. */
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
    // fuzzysort 4.0.2 caches plain strings without limit. Drop `prepare` once that cache is bounded.
    return single(search, prepare(target));
  }

  #respell(unit: number): string {
    const ascii = this.#asciiRespellings;
    return String.fromCharCode(
      unit < ascii.length ? ascii[unit] : (this.#respellings.get(unit) ?? this.#filler),
    );
  }
}

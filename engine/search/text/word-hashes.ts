// A word of a dictionary runs to a space or through a slash. It is known by two hashes, which the
// packer works out as it folds, so that no word's text has to be read again to find its number.
import { isSlash, SPACE } from './alphabet.ts';

/** Adds a symbol's code to the hash of a word's spelling. */
export function withCode(hash: number, code: number): number {
  return (Math.imul(hash, 0x01000193) + code) | 0;
}

/** Adds a unit to the other hash, which also tells where humps are. */
export function withUnit(hash: number, unit: number): number {
  return (Math.imul(hash, 0x5bd1e995) + unit) | 0;
}

/** Each listed word has its start, its end, its spelling's hash and its units' hash. */
export const WORD_NUMBERS = 4;

/** The words of some folded text. Reused, to spare the collector. */
export class WordList {
  numbers = new Int32Array(16 * WORD_NUMBERS);
  length = 0;

  /** Passes over an empty word. */
  add(start: number, end: number, codeHash: number, unitHash: number): void {
    if (start >= end) return;
    const at = this.length;
    if (at === this.numbers.length) {
      const old = this.numbers;
      (this.numbers = new Int32Array(2 * at)).set(old);
    }
    const { numbers } = this;
    numbers[at] = start;
    numbers[at + 1] = end;
    numbers[at + 2] = codeHash;
    numbers[at + 3] = unitHash;
    this.length = at + WORD_NUMBERS;
  }

  /** Adds the words of text that is folded already. */
  read(units: Int32Array, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const start = at;
      let [codeHash, unitHash] = [0, 0];
      for (let hasEnded = false; !hasEnded && at < to && units[at] >> 1 > SPACE; at++) {
        codeHash = withCode(codeHash, units[at] >> 1);
        unitHash = withUnit(unitHash, units[at]);
        hasEnded = isSlash(units[at] >> 1);
      }
      this.add(start, at, codeHash, unitHash);
      if (at > start) at--;
    }
  }
}

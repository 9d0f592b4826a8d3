// A word of a dictionary runs to a space or through a slash. It is known by two hashes, which take in
// that last symbol. The packer works them out as it folds, so that no text is read twice.
import { grown } from '../grow.ts';
import { isSlash, SPACE } from './alphabet.ts';

/** Adds a symbol's code to the hash of a word's spelling. */
export function withCode(hash: number, code: number): number {
  return (Math.imul(hash, 0x01000193) + code) | 0;
}

/** Adds a unit to the other hash, which also tells where humps are. */
export function withUnit(hash: number, unit: number): number {
  return (Math.imul(hash, 0x5bd1e995) + unit) | 0;
}

/** Returns the `withCode` hash of the word with these codes. */
export function spellingHash(codes: Int32Array): number {
  const hash = codes.reduce(withCode, 0);
  return isSlash(codes[codes.length - 1]) ? hash : withCode(hash, SPACE);
}

/** A listed word takes three numbers: the place after its space or slash, and its two hashes. */
export const WORD_NUMBERS = 3;

/** The words of some folded text, some of which may be empty. The list is reused to avoid garbage. */
export class WordList {
  numbers = new Int32Array(64 * WORD_NUMBERS);
  length = 0;

  /** Returns `numbers`, with room for `count` more words. */
  reserve(count: number): Int32Array {
    const length = this.length + count * WORD_NUMBERS;
    if (length > this.numbers.length) this.numbers = grown(this.numbers, length, Int32Array);
    return this.numbers;
  }

  add(next: number, codeHash: number, unitHash: number): void {
    const numbers = this.reserve(1);
    numbers[this.length++] = next;
    numbers[this.length++] = codeHash;
    numbers[this.length++] = unitHash;
  }

  /** Adds the words of text that is folded already. */
  read(units: Int32Array, from: number, to: number): void {
    let codeHash = 0;
    let unitHash = 0;
    for (let at = from; at <= to; at++) {
      const unit = at === to || units[at] >> 1 <= SPACE ? SPACE << 1 : units[at];
      codeHash = withCode(codeHash, unit >> 1);
      unitHash = withUnit(unitHash, unit);
      if (unit !== SPACE << 1 && !isSlash(unit >> 1)) continue;
      this.add(at + 1, codeHash, unitHash);
      codeHash = unitHash = 0;
    }
  }
}

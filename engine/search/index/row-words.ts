import { isSlash } from '../text/alphabet.ts';
import { WORD_NUMBERS, type WordList } from '../text/word-hashes.ts';
import {
  type Dictionary,
  HOLDS_BITS,
  LETTER_COUNT,
  PAIR_BITS,
  SINGLE_BITS,
  TRAIT_COUNT,
  TRIPLE_BITS,
} from './dictionary.ts';
import type { Facts } from './facts.ts';
import {
  FOLDER_SINGLES,
  HOLDS,
  NAME_HOLDS,
  NAME_PAIRS,
  NAME_SINGLES,
  NAME_TRIPLES,
} from './planes.ts';
import { IN_FOLDERS, IN_NAME, OPENS_NAME, type Postings } from './postings.ts';

/** The dictionary numbers of the words in a row's name or folders. One instance is reused for each row. */
export class RowWords {
  count = 0;
  letterCount = 0;
  readonly #areFolders: boolean;
  #words = new Int32Array(16);
  /** The last row that these same words were posted for, and where their entries are. */
  #postedSlot = -2;
  #postedAt = 0;
  /** The combined traits of all the words. */
  readonly #joined = new Int32Array(TRAIT_COUNT);

  constructor(part: 'name' | 'folders') {
    this.#areFolders = part === 'folders';
  }

  /**
   * Reads the words of the units in [from, to), which the list has from place `first` on, and adds the
   * new ones to the dictionary.
   */
  read(
    dictionary: Dictionary,
    units: Int32Array,
    from: number,
    to: number,
    { numbers, length }: WordList,
    first: number,
  ): void {
    if (length > this.#words.length) this.#words = new Int32Array(length);
    const words = this.#words;
    let count = 0;
    for (let at = first, start = from; start < to; start = numbers[at], at += WORD_NUMBERS) {
      const next = numbers[at];
      const end = next <= to && isSlash(units[next - 1] >> 1) ? next : next - 1;
      if (end > start) {
        words[count++] = dictionary.intern(units, start, end, numbers[at + 1], numbers[at + 2]);
      }
    }
    this.count = count;
    this.#postedSlot = -2;
    this.#joinTraits(dictionary.traits);
  }

  post(postings: Postings, slot: number): void {
    if (this.count === 0) return;
    if (this.#areFolders && slot === this.#postedSlot + 1 && slot % 32 !== 0) {
      postings.extend(this.#postedAt, this.count);
    } else {
      this.#postedAt = postings.add(
        this.#words[0],
        slot,
        this.#areFolders ? IN_FOLDERS : OPENS_NAME,
      );
      const role = this.#areFolders ? IN_FOLDERS : IN_NAME;
      for (let at = 1; at < this.count; at++) postings.add(this.#words[at], slot, role);
    }
    this.#postedSlot = slot;
  }

  note(facts: Facts, row: number): void {
    const joined = this.#joined;
    facts.note(HOLDS, joined[HOLDS_BITS], row);
    facts.note(HOLDS + 32, joined[HOLDS_BITS + 1], row);
    if (this.#areFolders) return facts.note(FOLDER_SINGLES, joined[SINGLE_BITS], row);
    facts.note(NAME_HOLDS, joined[HOLDS_BITS], row);
    facts.note(NAME_SINGLES, joined[SINGLE_BITS], row);
    facts.note(NAME_PAIRS, joined[PAIR_BITS], row);
    facts.note(NAME_TRIPLES, joined[TRIPLE_BITS], row);
    facts.note(NAME_TRIPLES + 32, joined[TRIPLE_BITS + 1], row);
  }

  #joinTraits(traits: Int32Array): void {
    const words = this.#words;
    let letterCount = 0;
    let holdsLow = 0;
    let holdsHigh = 0;
    let singles = 0;
    let pairs = 0;
    let triplesLow = 0;
    let triplesHigh = 0;
    for (let at = 0, { count } = this; at < count; at++) {
      const first = words[at] * TRAIT_COUNT;
      letterCount += traits[first + LETTER_COUNT];
      holdsLow |= traits[first + HOLDS_BITS];
      holdsHigh |= traits[first + HOLDS_BITS + 1];
      singles |= traits[first + SINGLE_BITS];
      pairs |= traits[first + PAIR_BITS];
      triplesLow |= traits[first + TRIPLE_BITS];
      triplesHigh |= traits[first + TRIPLE_BITS + 1];
    }
    const joined = this.#joined;
    this.letterCount = letterCount;
    joined[HOLDS_BITS] = holdsLow;
    joined[HOLDS_BITS + 1] = holdsHigh;
    joined[SINGLE_BITS] = singles;
    joined[PAIR_BITS] = pairs;
    joined[TRIPLE_BITS] = triplesLow;
    joined[TRIPLE_BITS + 1] = triplesHigh;
  }
}

import { Bitset } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { PackedIndex } from '../index/packed-index.ts';
import { CHUNK_ROWS } from '../index/row-mask.ts';
import { startsWith, type Word } from './query.ts';
import type { Scan } from './scan.ts';
import { WordFinder } from './word-finder.ts';

/** Enough to backspace through a long query, at an eighth of a byte per item each. */
const KEPT_STEPS = 32;

/** The slots that hold all of some words. */
interface Step {
  words: readonly Word[];
  survivors: Bitset;
}

/** Whether `words` can be typed by adding to the words of `step`. */
function continues(words: readonly Word[], step: Step): boolean {
  const last = step.words.length - 1;
  return (
    last < words.length &&
    step.words.every(
      (word, at) => startsWith(words[at], word) && (at === last || startsWith(word, words[at])),
    )
  );
}

function typedLength({ words }: Step): number {
  return words.reduce((sum, word) => sum + word.codes.length, 0);
}

/** Finds the slots that hold every word, narrowing the closest earlier answer. */
export class Matcher {
  readonly #index: PackedIndex;
  readonly #scan: Scan;
  #steps: Step[] = [];
  #lastFinder: WordFinder | undefined;

  constructor(index: PackedIndex, scan: Scan) {
    this.#index = index;
    this.#scan = scan;
  }

  forget(): void {
    this.#steps = [];
    this.#lastFinder = undefined;
  }

  /** The answer is kept for later queries, so it must not be changed. */
  *match(words: readonly Word[]): Task<Bitset> {
    // Held here, so that a pass which an edit overtakes is kept where nobody looks.
    const steps = this.#steps;
    let step: Step | undefined = steps
      .filter((kept) => continues(words, kept))
      .toSorted((a, b) => typedLength(b) - typedLength(a))[0];
    for (let count = step?.words.length ?? 1; count <= words.length; count++) {
      if (step?.words[count - 1]?.codes.length === words[count - 1].codes.length) continue;
      const survivors: Bitset = yield* this.#narrow(
        step?.survivors,
        words[count - 1],
        step?.words[count - 1],
      );
      step = { words: words.slice(0, count), survivors };
      if (steps.push(step) > KEPT_STEPS) steps.shift();
    }
    return step?.survivors ?? new Bitset();
  }

  /** The candidates are known to hold `held`, the start of the word. */
  *#narrow(candidates: Bitset | undefined, word: Word, held: Word | undefined): Task<Bitset> {
    const chunks = [...this.#index.chunks];
    const survivors = Bitset.withRoomFor(chunks.length * CHUNK_ROWS);
    const finder = new WordFinder(word, held, this.#scan, survivors.capacity, this.#lastFinder);
    this.#lastFinder = finder;
    for (const [number, chunk] of chunks.entries()) {
      finder.findIn(chunk, number, candidates?.words, survivors.words);
      if (number % 8 === 7) yield;
    }
    return survivors;
  }
}

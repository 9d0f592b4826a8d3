import type { Dictionary, Skim } from '../index/dictionary.ts';
import type { RowSet, SetAlgebra } from '../index/row-set.ts';
import type { Sieve, SievePlan } from '../rank/sieve-plan.ts';
import { INTERSECT, LONGEST_SPAN, SET_BYTES, SUBTRACT, UNITE, WAY_NUMBERS } from './layout.ts';
import type { Slab, Slabs } from './slab.ts';

/** A plan with more sets or ways than this is left to JavaScript. */
const MOST_SETS = 96;
const MOST_WAYS = 256;

const PLAN_BYTES = 4 * WAY_NUMBERS * MOST_WAYS;
const INPUT_BYTES = MOST_SETS * SET_BYTES;
const OUTPUT_BYTES = 32 * SET_BYTES;
/** Two sets that are combined stay in the cache at this size. */
const COMBINED_BLOCKS = 8192;
/** JavaScript judges one word of a dictionary in the time that it takes to copy this much text. */
const BYTES_COPIED_PER_JUDGING = 512;

/**
 * Room in a slab for SIMD work on data that is kept elsewhere. Copying the data in takes a fraction of
 * the time that JavaScript would take to read it. A method's result is valid until the next call.
 */
export class Scratch implements SetAlgebra {
  readonly #slab: Slab;
  readonly #plan: Int32Array;
  readonly #input: Int32Array;
  readonly #output: Int32Array;
  /** The plan that `#plan` holds. */
  #planned: SievePlan | undefined;

  private constructor(slab: Slab, at: number) {
    this.#slab = slab;
    this.#plan = new Int32Array(slab.buffer, at, PLAN_BYTES / 4);
    this.#input = new Int32Array(slab.buffer, at + PLAN_BYTES, INPUT_BYTES / 4);
    this.#output = new Int32Array(slab.buffer, at + PLAN_BYTES + INPUT_BYTES, OUTPUT_BYTES / 4);
  }

  static create(slabs: Slabs): Scratch | undefined {
    const room = slabs.take(PLAN_BYTES + INPUT_BYTES + OUTPUT_BYTES);
    return room && new Scratch(room.slab, room.at);
  }

  intersect(rows: RowSet, others: RowSet): RowSet {
    return this.#combine(INTERSECT, rows, others);
  }

  unite(rows: RowSet, others: RowSet): RowSet {
    return this.#combine(UNITE, rows, others);
  }

  subtract(rows: RowSet, others: RowSet): RowSet {
    return this.#combine(SUBTRACT, rows, others);
  }

  /** Returns a SIMD sieve for the plan, or undefined if the plan is too large. */
  sieveFor(plan: SievePlan): Sieve | undefined {
    const ways = plan.words.flat();
    const waySets = [...new Set(ways.flatMap(({ rows, only }) => [rows, only]))];
    const sets = [...plan.leading, ...waySets];
    if (ways.length > MOST_WAYS || 3 + sets.length > MOST_SETS) return undefined;
    const addressOf = (set: RowSet): number =>
      this.#input.byteOffset + (3 + sets.indexOf(set)) * SET_BYTES;
    return (rows, first, end, budget, small) => {
      const input = this.#input;
      if (this.#planned !== plan) this.#writePlan(plan, addressOf);
      const copy = (set: RowSet | undefined, number: number, otherwise: number): void => {
        if (set) input.set(set.subarray(first, end), number * LONGEST_SPAN);
        else input.fill(otherwise, number * LONGEST_SPAN, number * LONGEST_SPAN + end - first);
      };
      // The last vector may reach past the span.
      input.fill(0, end - first, Math.min(end - first + 3, LONGEST_SPAN));
      copy(rows, 0, 0);
      copy(plan.short, 1, 0);
      copy(small, 2, -1);
      for (let at = 0; at < sets.length; at++) copy(sets[at], 3 + at, 0);
      const count = this.#slab.scans.sift(
        this.#plan.byteOffset,
        input.byteOffset,
        plan.leading.length,
        4 * (end - first),
        budget,
        this.#output.byteOffset,
      );
      return this.#output.slice(0, count);
    };
  }

  /** Returns the dictionary's words in [first, end) that pass the skim, counted from `first`. */
  skimWords(
    { signatures, offsets, units }: Dictionary,
    first: number,
    end: number,
    { codes, symbols, pair, slips, isAtStarts }: Skim,
  ): Int32Array {
    const { scans } = this.#slab;
    const input = this.#input;
    const [at, list] = [input.byteOffset, this.#output.byteOffset];
    const count = end - first;
    input.set(signatures.subarray(2 * first, 2 * end));
    let found = scans.skimSignatures(at, count, symbols, pair, slips, list);

    const textAt = 4 * (count + 2);
    const text = units.subarray(offsets[first], offsets[end]);
    const fits = units instanceof Uint8Array && textAt + text.length <= INPUT_BYTES;
    const isWorthCopying = found * BYTES_COPIED_PER_JUDGING > text.length;
    if (fits && isWorthCopying && this.#slab.setWord(codes.subarray(0, 16), false)) {
      input.set(offsets.subarray(first, end + 1));
      new Uint8Array(input.buffer, at + textAt).set(text);
      const unitsAt = at + textAt - offsets[first];
      found = scans.skimTexts(list, found, at, unitsAt, codes.length, slips, isAtStarts);
    }
    return this.#output.subarray(0, found);
  }

  #combine(operation: number, rows: RowSet, others: RowSet): RowSet {
    const input = this.#input;
    for (let first = 0; first < rows.length; first += COMBINED_BLOCKS) {
      const end = Math.min(first + COMBINED_BLOCKS, rows.length);
      input.set(rows.subarray(first, end));
      input.set(others.subarray(first, end), COMBINED_BLOCKS);
      const { byteOffset } = input;
      this.#slab.scans.combine(
        operation,
        byteOffset,
        byteOffset + 4 * COMBINED_BLOCKS,
        4 * (end - first),
      );
      rows.set(input.subarray(0, end - first), first);
    }
    return rows;
  }

  #writePlan(plan: SievePlan, addressOf: (set: RowSet) => number): void {
    let at = 0;
    for (const [word, ways] of plan.words.entries()) {
      const isLastWord = word + 1 === plan.words.length;
      const nextWord = isLastWord
        ? 0
        : this.#plan.byteOffset + 4 * (at + WAY_NUMBERS * ways.length);
      for (const [number, { rows, only, cost }] of ways.entries()) {
        const isLast = Number(number + 1 === ways.length);
        this.#plan.set(
          [addressOf(rows), addressOf(only), cost, plan.rest[word], nextWord, isLast],
          at,
        );
        at += WAY_NUMBERS;
      }
    }
    this.#planned = plan;
  }
}

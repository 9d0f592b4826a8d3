// A sieve rules rows out by the least that a reading's words can cost in them, without reading text.
import { lowestBit } from '../../bitset.ts';
import type { PackedIndex } from '../index/packed-index.ts';
import type { RowSet } from '../index/row-set.ts';
import { LEAD_COST_BIT, LONGEST_SPAN, WORD_COST_BIT } from '../simd/layout.ts';
import { NOT_LEADING, SPELLED_OUT } from './costs.ts';
import type { Sieve, SievePlan } from './sieve-plan.ts';

const FIRST_SPAN = 8;

/** Cuts blocks [first, end) into spans for a sieve. The first are short, since early rows may end the search. */
export function spansOf(first: number, end: number): [first: number, end: number][] {
  const spans: [number, number][] = [];
  for (let at = first, span = FIRST_SPAN; at < end; span = Math.min(4 * span, LONGEST_SPAN)) {
    spans.push([at, Math.min(at + span, end)]);
    at += span;
  }
  return spans;
}

/** Returns a listed row's place in its span. Rows are unordered within each 128. */
export function placeOf(listed: number): number {
  return listed & ((1 << LEAD_COST_BIT) - 1);
}

/** Returns the least that a listed row pays for how the words begin its name. A gain is negative. */
export function leadCostOf(listed: number): number {
  return ((listed >>> LEAD_COST_BIT) & 7) - SPELLED_OUT;
}

export function floorOf(listed: number): number {
  return (listed >>> WORD_COST_BIT) + leadCostOf(listed);
}

/** Encodes a listed row with a single floor, not split into lead cost and word cost. */
export function withFloor(place: number, floor: number): number {
  return place | ((floor + SPELLED_OUT) << WORD_COST_BIT);
}

class PlainSieve {
  readonly #plan: SievePlan;
  #listed: number[] = [];
  #block = 0;
  #firstRow = 0;
  #budget = 0;
  #leading = 0;
  #spelled = 0;
  #small = 0;

  constructor(plan: SievePlan) {
    this.#plan = plan;
  }

  sift(
    rows: RowSet,
    first: number,
    end: number,
    budget: number,
    small: RowSet | undefined,
  ): number[] {
    const { leading, short } = this.#plan;
    this.#listed = [];
    this.#budget = budget;
    for (let block = first; block < end; block++) {
      let leads = 0;
      for (let at = 0; at < leading.length; at++) leads |= leading[at][block];
      this.#block = block;
      this.#firstRow = 32 * (block - first);
      this.#leading = leads;
      this.#spelled = short ? leads & short[block] : 0;
      this.#small = small ? small[block] : -1;
      this.#split(0, rows[block], 0);
    }
    return this.#listed;
  }

  /** Returns the rows whose lead cost fits in what the words have left of the budget. */
  #affording(left: number): number {
    if (left > NOT_LEADING) return -1;
    if (left === NOT_LEADING) return this.#leading | this.#small;
    if (left > 0) return this.#leading;
    return left === 0 ? this.#leading & this.#small : this.#spelled;
  }

  /** Splits the rows by the least that word number `word` can cost, and goes on with each part. */
  #split(word: number, rows: number, spent: number): void {
    const { words, rest } = this.#plan;
    const ways = words[word];
    const block = this.#block;
    for (let at = 0, open = rows; at < ways.length && open !== 0; at++) {
      const way = ways[at];
      const cost = spent + way.cost;
      const left = this.#budget - cost - rest[word];
      if (left < -SPELLED_OUT) return;
      const part = open & way.rows[block] & way.only[block] & this.#affording(left);
      if (part === 0) continue;
      open &= ~part;
      if (word + 1 < words.length) this.#split(word + 1, part, cost);
      else this.#list(part, cost);
    }
  }

  #list(rows: number, cost: number): void {
    for (let left = rows; left !== 0; left &= left - 1) {
      const row = left & -left;
      const leadCost = this.#spelled & row ? -SPELLED_OUT : this.#leading & row ? 0 : NOT_LEADING;
      const costs = ((leadCost + SPELLED_OUT) << LEAD_COST_BIT) | (cost << WORD_COST_BIT);
      this.#listed.push((this.#firstRow + lowestBit(row)) | costs);
    }
  }
}

/** Creates a sieve, with SIMD if possible. Every word must have at least one way. */
export function createSieve(
  { scratch }: PackedIndex,
  words: SievePlan['words'],
  leading: readonly RowSet[] = [],
  short?: RowSet,
): Sieve {
  const rest = words.map(() => 0);
  for (let word = words.length - 1; word > 0; word--) {
    rest[word - 1] = rest[word] + words[word][0].cost;
  }
  const plan = { words, rest, leading, short };
  const simd = scratch?.sieveFor(plan);
  if (simd) return simd;
  const plain = new PlainSieve(plan);
  return (rows, first, end, budget, small) => plain.sift(rows, first, end, budget, small);
}

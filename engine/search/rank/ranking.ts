import type { Bitset } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { Match, Order } from '../order.ts';
import type { Explainer } from './explainer.ts';
import type { QueryRanker } from './query-ranker.ts';
import { selectBest } from './select-best.ts';
import type { Field } from './selection.ts';
import { sortAll } from './sort-all.ts';

/** How many of the best rows are rescored finely. The number is fixed so that paging changes nothing. */
const SHORTLIST = 24;
/** Each deepening reads the whole index, so it multiplies the depth by this much. */
const DEEPENING = 8;
/** Past this depth, selecting saves little over sorting everything once. */
const DEEPEST_SELECTION = 16_384;

/** The matches in a range of slots, by rank. It ranks only as deep as it is read. */
export class Ranking implements Order {
  readonly #query: QueryRanker;
  readonly #explainer: Explainer;
  readonly #field: Field;
  /** The matches of the shortlist by slot, in their final order. */
  #shortlist: Map<number, Match> | undefined;
  #known: Int32Array = new Int32Array(0);
  #isAllKnown = false;

  constructor(query: QueryRanker, explainer: Explainer, field: Field) {
    this.#query = query;
    this.#explainer = explainer;
    this.#field = field;
  }

  *slice(start: number, end: number): Task<Int32Array> {
    if (start >= end) return new Int32Array(0);
    if (end > this.#known.length && !this.#isAllKnown) yield* this.#deepen(end);
    return this.#known.subarray(start, end);
  }

  *positionOf(slot: number): Task<number> {
    while (!this.#isAllKnown && !this.#known.includes(slot)) yield* this.#deepen(0);
    return this.#known.indexOf(slot);
  }

  explain(slot: number): Match {
    return this.#shortlist?.get(slot) ?? this.#explainer.explain(slot);
  }

  #inField(rows: Bitset): Bitset {
    const { from, to, leftOut } = this.#field;
    const own = rows.within(from, to);
    for (const slot of leftOut) own.delete(slot);
    return own;
  }

  *#deepen(wanted: number): Task {
    const query = this.#query;
    const { knownMembers } = query;
    const rows = knownMembers?.words ?? query.scope.eligible;
    const span = Math.max(1, Math.min(32 * rows.length, this.#field.to) - this.#field.from);
    const depth = Math.min(Math.max(wanted, SHORTLIST, this.#known.length * DEEPENING), span);
    const best =
      depth > DEEPEST_SELECTION ? undefined : yield* selectBest(query, rows, this.#field, depth);
    const isShort = best !== undefined && best.length < depth;
    // A member that was edited may no longer match, but it has been counted and so keeps a row.
    const lacksMembers =
      isShort && knownMembers && best.length < this.#inField(knownMembers).count();
    const known =
      best && !lacksMembers ? best : yield* sortAll(query, this.#inField(yield* query.members()));
    this.#isAllKnown = known !== best || isShort || depth === span;
    this.#shortlist = this.#refine(known.subarray(0, SHORTLIST));
    known.set([...this.#shortlist.keys()]);
    this.#known = known;
  }

  #refine(slots: Int32Array): Map<number, Match> {
    const matches = Array.from(slots, (slot): [number, Match] => [
      slot,
      this.#explainer.explainFinely(slot),
    ]);
    return new Map(matches.toSorted(([, a], [, b]) => b.score - a.score));
  }
}

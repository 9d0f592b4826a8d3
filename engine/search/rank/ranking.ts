import type { Task } from '../../tasks.ts';
import type { Match, Order } from '../order.ts';
import type { Explainer } from './explainer.ts';
import { type Contest, selectBest } from './select-best.ts';
import { sortAll } from './sort-all.ts';

/** How many leaders fuzzysort puts in their final order. Fixed, so that paging changes nothing. */
const SHORTLIST = 24;
/** Each trip deeper into the order reads the whole index, so go well past what was asked. */
const DEEPENING = 8;
/** Past this depth, selecting saves little over sorting everything once. */
const DEEPEST_SELECTION = 16_384;

/** Members in order of rank, with the shortlist in order of fine score. */
export class Ranking implements Order {
  readonly #contest: Contest;
  readonly #explainer: Explainer;
  /** The shortlist's scores by slot, in final order. */
  #shortlist: Map<number, number> | undefined;
  #known: Int32Array = new Int32Array(0);
  #isAllKnown = false;

  constructor(contest: Contest, explainer: Explainer) {
    this.#contest = contest;
    this.#explainer = explainer;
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
    return {
      score: this.#shortlist?.get(slot) ?? this.#explainer.roughScore(slot),
      spans: this.#explainer.spans(slot),
    };
  }

  *#deepen(wanted: number): Task {
    const { members, from, to } = this.#contest;
    const span = Math.max(1, Math.min(to, members.capacity) - from);
    const depth = Math.min(Math.max(wanted, SHORTLIST, this.#known.length * DEEPENING), span);
    const sortsAll = depth > DEEPEST_SELECTION;
    const known = yield* sortsAll ? sortAll(this.#contest) : selectBest(this.#contest, depth);
    this.#shortlist ??= new Map(
      Array.from(known.subarray(0, SHORTLIST))
        .map((slot) => [slot, this.#explainer.fineScore(slot)] as const)
        .toSorted(([slotA, a], [slotB, b]) => b - a || slotA - slotB),
    );
    known.set([...this.#shortlist.keys()]);
    this.#known = known;
    this.#isAllKnown = sortsAll || known.length < depth || depth === span;
  }
}

import type { Task } from '../../tasks.ts';
import type { ExplainedOrder } from '../order.ts';

/** Lifts some slots to the front of an order, behind only the head slots that `staysAhead` accepts. */
export class LiftedOrder implements ExplainedOrder {
  readonly explain: ExplainedOrder['explain'];
  readonly #rest: ExplainedOrder;
  readonly #lifted: readonly number[];
  readonly #staysAhead: (slot: number) => boolean;
  #headLength: number | undefined;

  /** `rest` must not hold the lifted slots. */
  constructor(
    rest: ExplainedOrder,
    lifted: readonly number[],
    staysAhead: (slot: number) => boolean,
  ) {
    this.explain = (slot) => rest.explain(slot);
    this.#rest = rest;
    this.#lifted = lifted;
    this.#staysAhead = staysAhead;
  }

  *slice(start: number, end: number): Task<Int32Array> {
    const head = yield* this.#measureHead();
    const { length } = this.#lifted;
    const parts = [
      yield* this.#rest.slice(start, Math.min(end, head)),
      this.#lifted.slice(Math.max(0, start - head), Math.max(0, end - head)),
      yield* this.#rest.slice(Math.max(head, start - length), Math.max(0, end - length)),
    ];
    const slots = new Int32Array(parts[0].length + parts[1].length + parts[2].length);
    slots.set(parts[0]);
    slots.set(parts[1], parts[0].length);
    slots.set(parts[2], slots.length - parts[2].length);
    return slots;
  }

  *positionOf(slot: number): Task<number> {
    const head = yield* this.#measureHead();
    if (this.#lifted.includes(slot)) return head + this.#lifted.indexOf(slot);
    const position = yield* this.#rest.positionOf(slot);
    return position < head ? position : position + this.#lifted.length;
  }

  *#measureHead(): Task<number> {
    for (let reach = 16; this.#headLength === undefined; reach *= 8) {
      const slots = yield* this.#rest.slice(0, reach);
      const length = slots.findIndex((slot) => !this.#staysAhead(slot));
      if (length >= 0) this.#headLength = length;
      else if (slots.length < reach) this.#headLength = slots.length;
    }
    return this.#headLength;
  }
}

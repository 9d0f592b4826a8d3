import { lastWhere } from '../bisect.ts';
import type { Bitset } from '../bitset.ts';
import { EVERY_SLOT, type Order, type Tier } from '../search/order.ts';
import type { Task } from '../tasks.ts';

/** The members of a tier that are in one group. A run takes a header row, then a row for each member. */
export interface Run {
  /** The group's slots are [from, to). */
  from: number;
  to: number;
  size: number;
  /** How many runs and items of the tier come before this run. `place` is -1 until the run is placed. */
  place: number;
  itemsBefore: number;
  order?: Order;
}

export function headerRowOf(run: Run): number {
  return run.itemsBefore + run.place;
}

/** Lays a tier out in runs. Runs that are sorted by their best hit are placed only when reached. */
export class TierLayout {
  readonly tier: Tier;
  size = 0;
  /** The runs in slot order. */
  readonly #runs: Run[] = [];
  readonly #placed: Run[] = [];
  readonly #whole: Order;
  #itemsPlaced = 0;
  #hitsRead = 0;

  private constructor(tier: Tier) {
    this.tier = tier;
    this.#whole = tier.order(...EVERY_SLOT);
  }

  static *create(
    tier: Tier,
    groupStarts: ArrayLike<number>,
    sortsGroups: boolean,
  ): Task<TierLayout> {
    const layout = new TierLayout(tier);
    for (let group = 0; group < groupStarts.length; group++) {
      const from = groupStarts[group];
      const to = group + 1 < groupStarts.length ? groupStarts[group + 1] : EVERY_SLOT[1];
      const run = { from, to, size: tier.members.count(from, to), place: -1, itemsBefore: 0 };
      if (run.size === 0) continue;
      layout.size += run.size;
      layout.#runs.push(run);
      if (!tier.isRanked || !sortsGroups) layout.#place(run);
      if (group % 4096 === 4095) yield;
    }
    return layout;
  }

  get rowCount(): number {
    return this.size + this.#runs.length;
  }

  orderOf(run: Run): Order {
    return (run.order ??= this.tier.order(run.from, run.to));
  }

  *runAt(row: number): Task<Run> {
    const placed = this.#placed;
    while (this.#itemsPlaced + placed.length <= row) yield* this.#placeMore();
    return placed[lastWhere(placed.length, (at) => headerRowOf(placed[at]) <= row)];
  }

  /** `slot` must be a member. */
  *rowOf(slot: number): Task<number> {
    const run = this.#runOf(slot);
    while (run.place < 0) yield* this.#placeMore();
    return headerRowOf(run) + 1 + (yield* this.orderOf(run).positionOf(slot));
  }

  /** Adds the slots of the rows in [start, end) to `slots`. */
  *collect(start: number, end: number, slots: Bitset): Task {
    if (start === 0 && end === this.rowCount) {
      slots.addAll(this.tier.members);
    } else if (this.tier.isRanked) {
      yield* this.#collectRuns(start, end, slots);
    } else {
      const first = yield* this.#slotAtOrAfter(start);
      slots.addAll(this.tier.members.within(first, yield* this.#slotAtOrAfter(end)));
    }
  }

  *#collectRuns(start: number, end: number, slots: Bitset): Task {
    for (let row = start; row < end;) {
      const run = yield* this.runAt(row);
      const firstRow = headerRowOf(run) + 1;
      const part = yield* this.orderOf(run).slice(Math.max(0, row - firstRow), end - firstRow);
      for (let at = 0; at < part.length; at++) {
        if (at % 65536 === 0) yield;
        slots.add(part[at]);
      }
      row = firstRow + run.size;
    }
  }

  *#slotAtOrAfter(row: number): Task<number> {
    if (row >= this.rowCount) return EVERY_SLOT[1];
    const run = yield* this.runAt(row);
    const position = Math.max(0, row - headerRowOf(run) - 1);
    return (yield* this.orderOf(run).slice(position, position + 1))[0];
  }

  #runOf(slot: number): Run {
    const runs = this.#runs;
    return runs[lastWhere(runs.length, (at) => runs[at].from <= slot)];
  }

  #place(run: Run): void {
    if (run.place >= 0) return;
    run.place = this.#placed.push(run) - 1;
    run.itemsBefore = this.#itemsPlaced;
    this.#itemsPlaced += run.size;
  }

  *#placeMore(): Task {
    if (this.#placed.length === this.#runs.length - 1) {
      for (const run of this.#runs) this.#place(run);
      return;
    }
    const start = this.#hitsRead;
    const hits = yield* this.#whole.slice(start, start + Math.min(Math.max(64, start), 16_384));
    for (const slot of hits) this.#place(this.#runOf(slot));
    this.#hitsRead += hits.length;
    yield;
  }
}

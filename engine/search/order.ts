import { lastWhere } from '../bisect.ts';
import type { Bitset } from '../bitset.ts';
import { ready, type Task } from '../tasks.ts';

/** Where a query matched, as `[key, start, end]` in symbols of the key's folded text. */
export type Span = readonly [key: number, start: number, end: number];

export interface Match {
  score: number;
  spans: Span[];
}

/** One stable sequence of slots, worked out only as far as it is read. */
export interface Order {
  slice(start: number, end: number): Task<Int32Array>;
  /** `slot` must be in the sequence. */
  positionOf(slot: number): Task<number>;
  /**
   * Returns a slot's score and spans. Absent where nothing was matched: for an empty query or a host's
   * filter.
   */
  explain?(slot: number): Match;
}

export type ExplainedOrder = Required<Order>;

/** Slots that are listed together, such as the matches or the pinned items. */
export interface Tier {
  members: Bitset;
  isRanked: boolean;
  /** The order of the members in [from, to). */
  order(from: number, to: number): Order;
}

export const EVERY_SLOT = [0, 2 ** 30] as const;

const STRIDE = 1024;

/** Makes a tier in the given order. Running counts keep every look-up local, whatever the tier's size. */
export function givenOrder(members: Bitset, explain?: (slot: number) => Match): Tier {
  const countsBefore = new Int32Array(Math.ceil(members.capacity / STRIDE) + 1);
  for (let at = 1; at < countsBefore.length; at++) {
    countsBefore[at] = countsBefore[at - 1] + members.count((at - 1) * STRIDE, at * STRIDE);
  }

  function countBefore(slot: number): number {
    const stride = Math.min(Math.floor(slot / STRIDE), countsBefore.length - 1);
    return countsBefore[stride] + members.count(stride * STRIDE, slot);
  }

  function slotAt(position: number): number {
    const stride = lastWhere(countsBefore.length, (at) => countsBefore[at] <= position);
    let slot = members.next(stride * STRIDE);
    for (let left = position - countsBefore[stride]; left > 0; left--) {
      slot = members.next(slot + 1);
    }
    return slot;
  }

  function order(from: number, to: number): Order {
    const first = countBefore(from);
    const count = countBefore(to) - first;
    return {
      explain,
      *slice(start, end) {
        const slots = new Int32Array(Math.max(0, Math.min(end, count) - start));
        for (let at = 0; at < slots.length; at++) {
          slots[at] = at === 0 ? slotAt(first + start) : members.next(slots[at - 1] + 1);
          if (at % 65536 === 65535) yield;
        }
        return slots;
      },
      positionOf: (slot) => ready(countBefore(slot) - first),
    };
  }

  return { members, isRanked: false, order };
}

/** A tier in the order of `slots`, which are its members. */
export function listedOrder(members: Bitset, slots: Int32Array): Tier {
  const order = (from: number, to: number): Order => {
    let own: Int32Array | undefined;
    const read = (): Int32Array => (own ??= slots.filter((slot) => slot >= from && slot < to));
    return {
      slice: (start, end) => ready(read().subarray(start, end)),
      positionOf: (slot) => ready(read().indexOf(slot)),
    };
  };
  return { members, isRanked: true, order };
}

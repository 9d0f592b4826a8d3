import type { Bitset } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { QueryRanker } from './query-ranker.ts';
import { gradeOf, sizeOf } from './rank.ts';

const DIGIT_RANGE = 2 ** 16;

interface Ranked {
  slots: Int32Array;
  ranks: Int32Array;
}

/** Returns sixteen bits of a row's sort key. */
type Digit = (rank: number, slot: number) => number;

/** Returns the digits of a boost, least significant first, inverted so that the highest boost sorts first. */
function boostDigits(boosts: Float64Array): Digit[] {
  const bits = new DataView(boosts.buffer);
  return [0, 2, 4, 6].map((byte) => (_, slot) => {
    const digit = bits.getUint16(8 * slot + byte, true);
    if (boosts[slot] < 0) return digit;
    return digit ^ (byte === 6 ? 0x7fff : 0xffff);
  });
}

function* sortByDigit({ slots, ranks }: Ranked, digitOf: Digit): Task<Ranked> {
  const starts = new Int32Array(DIGIT_RANGE + 1);
  for (let at = 0; at < ranks.length; at++) {
    starts[digitOf(ranks[at], slots[at]) + 1]++;
    if (at % 32768 === 0) yield;
  }
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  const sorted = { slots: new Int32Array(slots.length), ranks: new Int32Array(slots.length) };
  for (let at = 0; at < ranks.length; at++) {
    const place = starts[digitOf(ranks[at], slots[at])]++;
    sorted.slots[place] = slots[at];
    sorted.ranks[place] = ranks[at];
    if (at % 32768 === 0) yield;
  }
  return sorted;
}

/** Sorts all the members by a radix sort, which is stable and, unlike a native sort, can pause. */
export function* sortAll(query: QueryRanker, members: Bitset): Task<Int32Array> {
  const count = members.count();
  let ranked: Ranked = { slots: new Int32Array(count), ranks: new Int32Array(count) };
  for (let at = 0, slot = -1; at < count; at++) {
    slot = members.next(slot + 1);
    ranked.slots[at] = slot;
    ranked.ranks[at] = query.rank(slot);
    if (at % query.rowsPerStep === 0) yield;
  }
  const { boosts } = query.scope.index;
  for (const digit of [sizeOf, ...(boosts ? boostDigits(boosts) : []), gradeOf]) {
    ranked = yield* sortByDigit(ranked, digit);
  }
  return ranked.slots;
}

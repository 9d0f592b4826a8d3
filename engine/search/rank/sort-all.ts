import type { Task } from '../../tasks.ts';
import { CHUNK_ROWS } from '../index/row-mask.ts';
import { RANK_BITS } from './ranker.ts';
import type { Contest } from './select-best.ts';

const DIGIT_BITS = RANK_BITS / 2;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

interface Ranked {
  slots: Int32Array;
  ranks: Int32Array;
}

function* sortByDigit({ slots, ranks }: Ranked, shift: number): Task<Ranked> {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let at = 0; at < ranks.length; at++) {
    starts[((ranks[at] >>> shift) & DIGIT_MASK) + 1]++;
    if (at % 65536 === 0) yield;
  }
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  const sorted = { slots: new Int32Array(slots.length), ranks: new Int32Array(slots.length) };
  for (let at = 0; at < ranks.length; at++) {
    const place = starts[(ranks[at] >>> shift) & DIGIT_MASK]++;
    sorted.slots[place] = slots[at];
    sorted.ranks[place] = ranks[at];
    if (at % 65536 === 0) yield;
  }
  return sorted;
}

/** All members, by a radix sort: it is stable, and unlike a native sort it can pause. */
export function* sortAll(contest: Contest): Task<Int32Array> {
  const { index, ranker, members } = contest;
  const count = members.count(contest.from, contest.to);
  const ranked = { slots: new Int32Array(count), ranks: new Int32Array(count) };
  for (let at = 0, slot = contest.from - 1; at < count; at++) {
    slot = members.next(slot + 1);
    ranked.slots[at] = slot;
    ranked.ranks[at] = ranker.rank(index.chunkOf(slot), slot % CHUNK_ROWS);
    if (at % 2048 === 0) yield;
  }
  const byLowDigit = yield* sortByDigit(ranked, 0);
  return (yield* sortByDigit(byLowDigit, DIGIT_BITS)).slots;
}

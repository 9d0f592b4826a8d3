import { BREAK } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';

/**
 * Finds where the first match of `codes` in [from, to) ends, or -1. The first `matched` codes
 * are known to match up to `from`, which is how a longer word resumes.
 */
export type Scan = (
  codes: Int32Array,
  matched: number,
  units: Units,
  from: number,
  to: number,
) => number;

export const scanSubsequence: Scan = (codes, matched, units, from, to) => {
  let place = matched;
  let wanted = codes[place];
  for (let at = from; at < to; at++) {
    const code = units[at] >>> 1;
    if (code === wanted) {
      if (++place === codes.length) return at + 1;
      wanted = codes[place];
    } else if (code === BREAK) {
      place = 0;
      wanted = codes[0];
    }
  }
  return -1;
};

export const scanSubstring: Scan = (codes, matched, units, from, to) => {
  const first = codes[0];
  for (let at = from - matched; at + codes.length <= to; at++) {
    if (units[at] >>> 1 === first && endOfRun(codes, 1, units, at + 1, to) >= 0) {
      return at + codes.length;
    }
  }
  return -1;
};

/** Where `codes`, from `place` on, end if they stand exactly at `at`; otherwise -1. */
export function endOfRun(
  codes: Int32Array,
  place: number,
  units: Units,
  at: number,
  to: number,
): number {
  const end = at + codes.length - place;
  if (end > to) return -1;
  for (let step = 0; at + step < end; step++) {
    if (units[at + step] >>> 1 !== codes[place + step]) return -1;
  }
  return end;
}

/** Where `codes` end if they stand at `at` with at most one slip of the finger; otherwise -1. */
export function endOfNearRun(codes: Int32Array, units: Units, at: number, to: number): number {
  let place = 0;
  while (place < codes.length && at + place < to && units[at + place] >>> 1 === codes[place]) {
    place++;
  }
  const slip = at + place;
  if (place === codes.length) return slip;
  const extraLetter = endOfRun(codes, place + 1, units, slip, to);
  if (slip === to || units[slip] >>> 1 === BREAK) return extraLetter;
  const isSwap =
    place + 1 < codes.length &&
    slip + 1 < to &&
    units[slip] >>> 1 === codes[place + 1] &&
    units[slip + 1] >>> 1 === codes[place];
  return Math.max(
    extraLetter,
    isSwap ? endOfRun(codes, place + 2, units, slip + 2, to) : -1,
    endOfRun(codes, place + 1, units, slip + 1, to),
    endOfRun(codes, place, units, slip + 1, to),
  );
}

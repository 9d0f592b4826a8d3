import { BREAK, SPACE } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';

/** Finds where the first match of `codes` in [from, to) ends, or -1. */
export type Scan = (codes: Int32Array, units: Units, from: number, to: number) => number;

export const scanSubsequence: Scan = (codes, units, from, to) => {
  let place = 0;
  let wanted = codes[0];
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

export const scanSubstring: Scan = (codes, units, from, to) => {
  const first = codes[0];
  for (let at = from; at + codes.length <= to; at++) {
    if (units[at] >>> 1 === first && endOfRun(codes, 1, units, at + 1, to) >= 0) {
      return at + codes.length;
    }
  }
  return -1;
};

export const scanWordStart: Scan = (codes, units, from, to) => {
  const opening = (codes[0] << 1) | 1;
  for (let at = from; at + codes.length <= to; at++) {
    if (units[at] === opening && endOfRun(codes, 1, units, at + 1, to) >= 0) {
      return at + codes.length;
    }
  }
  return -1;
};

/** Whether a word of the text ends just before `at`. */
export function endsWord(units: Units, at: number, to: number): boolean {
  return at === to || (units[at] & 1) === 1 || units[at] >>> 1 <= SPACE;
}

/** Returns where `codes`, from `place` on, end if they stand exactly at `at`; otherwise -1. */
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

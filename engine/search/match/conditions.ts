// Conditions are what a reading may require of a row besides holding its words.
import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { BREAK, isLetter, isSlash } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';
import { endOfRun, endsWord, type Scan, scanSubstring } from './scan.ts';

export type Condition = (chunk: Chunk, row: number) => boolean;

/** Whether `scan` finds the codes in any key of a row. */
export function holds(chunk: Chunk, row: number, codes: Int32Array, scan: Scan): boolean {
  for (let key = 0; key < chunk.length; key++) {
    const column = chunk[key];
    if (column && scan(codes, column.units, column.offsets[row], column.offsets[row + 1]) >= 0) {
      return true;
    }
  }
  return false;
}

export function inAnyKey(test: (column: Column, row: number) => boolean): Condition {
  return (chunk, row) => chunk.some((column) => column && test(column, row));
}

/** Makes a condition that tests each value of a key separately, since an array has several. */
function inAnyValue(test: (units: Units, from: number, to: number) => boolean): Condition {
  return inAnyKey(({ units, offsets }, row) => {
    let from = offsets[row];
    for (let at = from; at < offsets[row + 1]; at++) {
      if (units[at] >>> 1 !== BREAK) continue;
      if (test(units, from, at)) return true;
      from = at + 1;
    }
    return test(units, from, offsets[row + 1]);
  });
}

export function holdsInOrder(pieces: readonly Int32Array[]): Condition {
  return inAnyValue((units, from, to) => {
    let at = from;
    return pieces.every((piece) => (at = scanSubstring(piece, units, at, to)) >= 0);
  });
}

/** Requires whole words with no other word between them. If `isOpen`, the last may be unfinished. */
export function holdsPhrase(words: readonly Int32Array[], isOpen: boolean): Condition {
  function standsAt(units: Units, start: number, to: number): boolean {
    let at = start;
    for (const codes of words) {
      while (at < to && units[at] >>> 1 !== codes[0] && !isLetter(units[at] >>> 1)) at++;
      at = endOfRun(codes, 0, units, at, to);
      if (at < 0) return false;
    }
    return isOpen || endsWord(units, at, to);
  }
  const opening = (words[0][0] << 1) | 1;
  return inAnyValue((units, from, to) => {
    for (let at = from; at < to; at++) {
      if (units[at] === opening && standsAt(units, at, to)) return true;
    }
    return false;
  });
}

/** Requires a path with this whole folder, whose codes end in a slash, and a name starting with `name`. */
export function hasFolderAndName(folder: Int32Array, name: Int32Array): Condition {
  return inAnyKey((column, row) => {
    const { units, offsets } = column;
    const nameStart = column.nameStart(row);
    if (endOfRun(name, 0, units, nameStart, offsets[row + 1]) < 0) return false;
    for (let at = offsets[row]; at < nameStart; at++) {
      const opensFolder = at === offsets[row] || isSlash(units[at - 1] >>> 1);
      if (opensFolder && endOfRun(folder, 0, units, at, nameStart) >= 0) return true;
    }
    return false;
  });
}

// Flaws break the tie between two rows of the same cost.
import { countBits } from '../../bitset.ts';
import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import type { Word } from '../match/word.ts';
import { isLetter, isSlash, isVowel } from '../text/alphabet.ts';
import { ABBREVIATED, SOLID } from './fit.ts';
import { initialsCostOf, type Placement } from './placer.ts';
import { MOST_LOOSENESS, WRONG_CASE } from './rank.ts';

/** Whether a typed capital matched a small letter. Case is known only for a name's first 32 units. */
function missesCapital(
  { capitals }: Word,
  placed: Placement,
  column: Column,
  row: number,
): boolean {
  const offset = placed.start - column.nameStart(row);
  if (offset < 0 || offset > 31) return false;
  const own = ~(~column.capitals[row] >>> offset);
  if (placed.shape === SOLID) return (capitals & ~own) !== 0;
  const length = placed.end - placed.start;
  return length < 32 && countBits(own & ~(-1 << length)) < countBits(capitals);
}

/** Whether an abbreviation skips a consonant inside a word. For "Performance", `pfm` does and `prf` does not. */
function dropsConsonant(
  { codes, places }: Word,
  { start, end }: Placement,
  { units }: Column,
): boolean {
  // Both have a bit for each reachable place. `unbroken` needs only vowels to have been skipped since.
  let reached = 1;
  let unbroken = 1;
  for (let at = start + 1; at < end; at++) {
    const code = units[at] >>> 1;
    const matched = (((units[at] & 1) === 1 ? reached : unbroken) << 1) & places[code];
    const isPassable = (units[at] & 1) === 0 && (isVowel(code) || code === units[at - 1] >>> 1);
    unbroken = matched | (isPassable ? unbroken : 0);
    reached |= matched;
  }
  return (reached & (1 << (codes.length - 1))) === 0;
}

export function hasWordIn({ units }: Column, from: number, to: number): boolean {
  for (let at = from; at < to; at++) {
    if ((units[at] & 1) === 1 && isLetter(units[at] >>> 1)) return true;
  }
  return false;
}

/** Whether a placement in the folders is all of one folder. */
export function isWholeFolder(
  { units, offsets }: Column,
  row: number,
  start: number,
  end: number,
): boolean {
  const opens = start === offsets[row] || isSlash(units[start - 1] >>> 1);
  return opens && (isSlash(units[end - 1] >>> 1) || isSlash(units[end] >>> 1));
}

function isInLastFolder(column: Column, row: number, { end }: Placement): boolean {
  for (let at = column.nameStart(row) - 2; at >= end - 1; at--) {
    if (isSlash(column.units[at] >>> 1)) return false;
  }
  return true;
}

/**
 * Finds a row's flaws. A row is looser for each of these: another word stands between two that were typed
 * side by side, an abbreviation drops a consonant or stands in for a word typed in capitals, a folder is
 * typed in part, or the row's own folder is not typed.
 */
export function findFlaws(
  words: readonly Word[],
  placements: readonly Placement[],
  chunk: Chunk,
  row: number,
): number {
  let wrongCase = 0;
  let skipsWords = 0;
  let isRough = 0;
  let hasFolder = 0;
  let hasPartFolder = 0;
  let hasOwnFolder = 0;
  let previous: Placement | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const placed = placements[at];
    const column = chunk[placed.key];
    if (!column) continue;
    if (word.capitals !== 0 && missesCapital(word, placed, column, row)) wrongCase = WRONG_CASE;
    const isAbbreviated = placed.shape === ABBREVIATED;
    if (isAbbreviated && (initialsCostOf(word) === 0 || dropsConsonant(word, placed, column))) {
      isRough = 1;
    }
    if (placed.end <= column.nameStart(row)) {
      hasFolder = 1;
      if (!isWholeFolder(column, row, placed.start, placed.end)) hasPartFolder = 1;
      if (isInLastFolder(column, row, placed)) hasOwnFolder = 1;
      continue;
    }
    if (previous?.key === placed.key && hasWordIn(column, previous.end, placed.start)) {
      skipsWords = 1;
    }
    previous = placed;
  }
  const looseness = skipsWords + isRough + hasPartFolder + hasFolder - hasOwnFolder;
  return wrongCase | Math.min(looseness, MOST_LOOSENESS);
}

import { lowestBit } from '../../bitset.ts';
import { bitsByCode, tableCode } from '../text/alphabet.ts';
import { Facts } from './facts.ts';
import {
  extend,
  FINGERPRINTS,
  fingerprintOf,
  FOLDER_PAIRS,
  HOLDS,
  holdsClass,
  lengthClass,
  NAME_HOLDS,
  NAME_LEADS,
  NAME_LENGTHS,
  NAME_PAIRS,
  NAME_SINGLES,
  pairClass,
  PLANE_COUNT,
  runPlane,
  symbolClass,
} from './planes.ts';
import { CHUNK_BLOCKS } from './row-mask.ts';

const facts = new Facts(PLANE_COUNT);
const HOLDS_LOW_BITS = bitsByCode((code) => (holdsClass(code) < 32 ? 1 << holdsClass(code) : 0));
const HOLDS_HIGH_BITS = bitsByCode((code) => (holdsClass(code) < 32 ? 0 : 1 << holdsClass(code)));
const SYMBOL_BITS = bitsByCode((code) => 1 << symbolClass(code));

/**
 * The name must not be empty. With `repeatsFolders`, they are those of the last path noted.
 * What is noted of a block's rows is kept by `storePlanes`.
 */
export function notePlanes(
  row: number,
  units: Int32Array,
  start: number,
  nameStart: number,
  end: number,
  repeatsFolders: boolean,
): void {
  if (start < nameStart && repeatsFolders) {
    facts.restore(row);
  } else if (start < nameStart) {
    noteText(row, units, start, nameStart, false);
    facts.save(row);
  }
  noteText(row, units, nameStart, end, true);
  facts.noteAll(NAME_LEADS, SYMBOL_BITS[tableCode(units[nameStart] >>> 1)], row);
  facts.noteAll(NAME_LENGTHS, -1 << lengthClass(end - nameStart), row);
  facts.noteAll(
    FINGERPRINTS,
    fingerprintOf(units[start] >>> 1, units[end - 1] >>> 1, end - start),
    row,
  );
}

/** Reads a little past `to`. What it finds there can only add a "perhaps". */
function noteText(row: number, units: Int32Array, from: number, to: number, isName: boolean): void {
  let holdsLow = 0;
  let holdsHigh = 0;
  let singles = 0;
  let pairs = 0;
  for (let first = from; first < to; first += 32) {
    // Gathered as bits, since a branch would be mispredicted at every word.
    let wordStarts = 0;
    for (let at = Math.min(to, first + 32) - 1; at >= first; at--) {
      const unit = units[at];
      wordStarts = (wordStarts << 1) | (unit & 1);
      if (unit > 1 && unit < 64) {
        holdsLow |= 1 << (unit >> 1);
      } else {
        holdsLow |= HOLDS_LOW_BITS[tableCode(unit >> 1)];
        holdsHigh |= HOLDS_HIGH_BITS[tableCode(unit >> 1)];
      }
    }
    for (; wordStarts !== 0; wordStarts &= wordStarts - 1) {
      const at = first + lowestBit(wordStarts);
      const code = units[at] >> 1;
      const pair = extend(extend(0, code), units[at + 1] >> 1);
      const triple = extend(pair, units[at + 2] >> 1);
      pairs |= 1 << pairClass(pair);
      facts.note(runPlane(triple), row);
      if (!isName) continue;
      singles |= SYMBOL_BITS[tableCode(code)];
      facts.note(runPlane(extend(triple, units[at + 3] >> 1)), row);
    }
  }
  facts.noteAll(HOLDS, holdsLow, row);
  facts.noteAll(HOLDS + 32, holdsHigh, row);
  facts.noteAll(isName ? NAME_PAIRS : FOLDER_PAIRS, pairs, row);
  if (!isName) return;
  facts.noteAll(NAME_HOLDS, holdsLow, row);
  facts.noteAll(NAME_SINGLES, singles, row);
}

/** Replaces what the planes say of some rows of a block. */
export function storePlanes(planes: Int32Array, block: number, rows: number): void {
  const { words } = facts;
  facts.transpose();
  for (let plane = 0, at = block; plane < PLANE_COUNT; plane++, at += CHUNK_BLOCKS) {
    planes[at] = rows === -1 ? words[plane] : (planes[at] & ~rows) | words[plane];
  }
  words.fill(0);
}

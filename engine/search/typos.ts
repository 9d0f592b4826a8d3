import { Bitset, lowestBit } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import { NO_MATCH } from './costs.ts';
import { Fit, improveByTypo, SHORTEST_MISSPELT_WORD } from './fit.ts';
import type { Chunk, PackedIndex } from './packed-index.ts';
import { CHUNK_BLOCKS, CHUNK_ROWS, type Requirement, rowsMeeting } from './planes.ts';
import type { Query, Word } from './query.ts';
import { type Scan, scanSubstring } from './scan.ts';

const SHORTEST_MISSPELT_QUERY = 4;
/** Nobody would find a typo match listed after more real hits than this. */
const FEW_HITS = 1000;
/** With this many hits that hold the words as typed, the words are taken to be right. */
const ENOUGH_PLAIN_HITS = 5;

function holds(chunk: Chunk, row: number, { codes }: Word, scan: Scan): boolean {
  for (const column of chunk) {
    if (!column) continue;
    if (scan(codes, 0, column.units, column.offsets[row], column.offsets[row + 1]) >= 0) {
      return true;
    }
  }
  return false;
}

const nearFit = new Fit();

function nearlyHolds(chunk: Chunk, row: number, word: Word): boolean {
  nearFit.cost = NO_MATCH;
  for (const column of chunk) {
    if (column) {
      improveByTypo(nearFit, word, column.units, column.offsets[row], column.offsets[row + 1]);
    }
  }
  return nearFit.cost < NO_MATCH;
}

function holdsWithOneTypo(chunk: Chunk, row: number, words: readonly Word[], scan: Scan): boolean {
  let misspelt: Word | undefined;
  for (const word of words) {
    if (holds(chunk, row, word, scan)) continue;
    if (misspelt) return false;
    misspelt = word;
  }
  return misspelt !== undefined && nearlyHolds(chunk, row, misspelt);
}

function rowsLackingOneAtMost(planes: Int32Array, required: Requirement, block: number): number {
  let lackingNone = -1;
  let lackingOne = -1;
  for (let at = 0; at < required.length; at++) {
    const present = planes[required[at] + block];
    lackingOne = (lackingOne & present) | lackingNone;
    lackingNone &= present;
  }
  return lackingOne;
}

/** The rows of a block that have every symbol of the query, but for one of one word. */
function likelyRows(chunk: Chunk, block: number, words: readonly Word[]): number {
  let flawless = -1;
  let flawed = -1;
  for (const word of words) {
    let whole = 0;
    let nearly = 0;
    for (const column of chunk) {
      if (!column) continue;
      whole |= rowsMeeting(word.planes, column.planes, block, flawed);
      if (word.codes.length < SHORTEST_MISSPELT_WORD) continue;
      nearly |= rowsLackingOneAtMost(column.planes, word.planes, block);
    }
    flawed = (flawed & whole) | (flawless & nearly);
    flawless &= whole;
    if (flawed === 0) break;
  }
  return flawed;
}

export function suspectsTypo(index: PackedIndex, query: Query, hits: Bitset): boolean {
  if (query.codes.length < SHORTEST_MISSPELT_QUERY || hits.count() >= FEW_HITS) return false;
  const plainHits = [...hits].filter((slot) =>
    query.words.every((word) => holds(index.chunkOf(slot), slot % CHUNK_ROWS, word, scanSubstring)),
  );
  return plainHits.length < ENOUGH_PLAIN_HITS;
}

function markTypos(found: Bitset, chunk: Chunk, number: number, query: Query, scan: Scan): void {
  for (let block = 0; block < CHUNK_BLOCKS; block++) {
    for (let rows = likelyRows(chunk, block, query.words); rows !== 0; rows &= rows - 1) {
      const row = block * 32 + lowestBit(rows);
      if (holdsWithOneTypo(chunk, row, query.words, scan)) found.add(number * CHUNK_ROWS + row);
    }
  }
}

/** The slots that hold all words but one, and that one at a word start with a single slip. */
export function* findTypos(index: PackedIndex, query: Query, scan: Scan): Task<Bitset> {
  const found = Bitset.withRoomFor(index.chunks.length * CHUNK_ROWS);
  for (const [number, chunk] of index.chunks.entries()) {
    markTypos(found, chunk, number, query, scan);
    if (number % 4 === 3) yield;
  }
  return found;
}

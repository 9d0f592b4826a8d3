import { Bitset } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import type { Chunk, PackedIndex } from '../index/packed-index.ts';
import { keepMeeting, prefetchPlanes, type Requirement } from '../index/planes.ts';
import {
  CHUNK_BLOCKS,
  CHUNK_ROWS,
  createMasks,
  intersect,
  RowList,
  type RowMask,
  unite,
} from '../index/row-mask.ts';
import { NO_MATCH } from '../rank/costs.ts';
import { Fit, improveByTypo, SHORTEST_MISSPELT_WORD } from '../rank/fit.ts';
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

const [rows, others, suspects] = createMasks(3);
const list = new RowList();

function keepLackingOneAtMost(required: Requirement, planes: Int32Array): void {
  for (let block = 0; block < CHUNK_BLOCKS; block++) {
    let lackingNone = others[block];
    let lackingOne = lackingNone;
    for (let at = 0; at < required.length && lackingOne !== 0; at++) {
      const present = planes[required[at] + block];
      lackingOne = (lackingOne & present) | lackingNone;
      lackingNone &= present;
    }
    rows[block] = lackingOne;
  }
}

/** Sets `holding` to the rows that have all of a word's symbols in some key. */
function readHolding(chunk: Chunk, { planes }: Word, holding: RowMask): void {
  holding.fill(0);
  for (const column of chunk) {
    if (!column) continue;
    prefetchPlanes(planes, column.planes);
    if (keepMeeting(planes, column.planes, rows.fill(-1))) unite(holding, rows);
  }
}

/** Lists the rows that may hold all words but one, and that one with a slip. */
function listSuspects(chunk: Chunk, words: readonly Word[], holding: readonly RowMask[]): void {
  for (const [at, word] of words.entries()) readHolding(chunk, word, holding[at]);
  suspects.fill(0);
  for (const [at, { codes, planes }] of words.entries()) {
    if (codes.length < SHORTEST_MISSPELT_WORD) continue;
    others.fill(-1);
    if (!holding.every((mask, other) => other === at || intersect(others, others, mask))) continue;
    for (const column of chunk) {
      if (!column) continue;
      keepLackingOneAtMost(planes, column.planes);
      column.simd?.keepNearlyStarting(codes, rows);
      unite(suspects, rows);
    }
  }
  list.count = 0;
  for (let block = 0; block < CHUNK_BLOCKS; block++) list.add(block, suspects[block]);
}

export function suspectsTypo(index: PackedIndex, query: Query, hits: Bitset): boolean {
  if (query.codes.length < SHORTEST_MISSPELT_QUERY) return false;
  const slots: number[] = [];
  for (let slot = hits.next(0); slot >= 0; slot = hits.next(slot + 1)) {
    if (slots.push(slot) === FEW_HITS) return false;
  }
  let plainHits = 0;
  for (const slot of slots) {
    const chunk = index.chunkOf(slot);
    const isPlain = query.words.every((word) =>
      holds(chunk, slot % CHUNK_ROWS, word, scanSubstring),
    );
    if (isPlain && ++plainHits === ENOUGH_PLAIN_HITS) return false;
  }
  return true;
}

/** The slots that hold all words but one, and that one at a word start with a single slip. */
export function* findTypos(index: PackedIndex, { words }: Query, scan: Scan): Task<Bitset> {
  const holding = createMasks(words.length);
  const found = Bitset.withRoomFor(index.chunks.length * CHUNK_ROWS);
  for (const [number, chunk] of index.chunks.entries()) {
    listSuspects(chunk, words, holding);
    for (const column of chunk) column?.prefetch(list);
    for (let at = 0; at < list.count; at++) {
      const row = list.rows[at];
      if (holdsWithOneTypo(chunk, row, words, scan)) found.add(number * CHUNK_ROWS + row);
    }
    if (number % 4 === 3) yield;
  }
  return found;
}

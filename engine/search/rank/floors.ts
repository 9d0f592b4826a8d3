import type { Chunk } from '../index/packed-index.ts';
import { CHUNK_ROWS, hasRow, type RowList } from '../index/row-set.ts';
import { ACROSS_FOLDERS, ANY_WAY } from '../simd/layout.ts';
import { NO_MATCH, SPELLED_OUT } from './costs.ts';
import type { Way, WordWays } from './ways.ts';

/** For each key and listed row, the ways of fitting that the row's text has not ruled out. */
const openWays: Uint8Array[] = [];

function readText(
  chunk: Chunk,
  firstSlot: number,
  list: RowList,
  word: WordWays,
  budget: number,
): void {
  const { codes, ways, loose } = word;
  for (let key = 0; key < loose.length; key++) {
    let checks = 0;
    for (let at = 0; at < ways.length && ways[at].cost <= budget; at++) {
      if (ways[at].key === key) checks |= ways[at].check;
    }
    if (checks === 0) continue;
    const column = chunk[key];
    const open = (openWays[key] ??= new Uint8Array(CHUNK_ROWS));
    const readsFolders = (checks & ACROSS_FOLDERS) !== 0;
    if (column?.simd?.findWays(codes, list, column, readsFolders, open)) {
      loose[key]?.refine(firstSlot, list, open, readsFolders);
    } else {
      open.fill(ANY_WAY, 0, list.count);
    }
  }
}

/** Returns a word's least cost in the row at place `at` of the list, or `NO_MATCH` if over the budget. */
function leastCost(ways: readonly Way[], slot: number, at: number, budget: number): number {
  for (let next = 0; next < ways.length && ways[next].cost <= budget; next++) {
    const { cost, rows, only, key, check } = ways[next];
    if (check !== 0 && (openWays[key][at] & check) === 0) continue;
    if (hasRow(rows, slot) && hasRow(only, slot)) return cost;
  }
  return NO_MATCH;
}

/**
 * Adds to `floors` the least that the words can cost in each listed row of a chunk, reading the text with
 * SIMD where possible. Rows that go over the budget leave the list.
 */
export function raiseFloors(
  chunk: Chunk,
  firstSlot: number,
  list: RowList,
  floors: Int16Array,
  words: readonly WordWays[],
  budget: number,
): void {
  const { rows } = list;
  for (let word = 0; word < words.length && list.count > 0; word++) {
    const { ways } = words[word];
    readText(chunk, firstSlot, list, words[word], budget + SPELLED_OUT);
    let kept = 0;
    for (let at = 0; at < list.count; at++) {
      const cost = leastCost(ways, firstSlot + rows[at], at, budget - floors[at]);
      if (cost === NO_MATCH) continue;
      floors[kept] = floors[at] + cost;
      rows[kept++] = rows[at];
    }
    list.count = kept;
  }
}

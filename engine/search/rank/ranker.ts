import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import type { Query, Word } from '../match/query.ts';
import { endOfRun } from '../match/scan.ts';
import type { WeightedKey } from '../options.ts';
import {
  ACCENTED_TITLE,
  FOLDER_SCATTERED,
  FOLDER_WORD_START,
  FULL_TITLE,
  keyCost,
  NEAR_WORD,
  NO_MATCH,
  NOT_LEADING,
  OUT_OF_ORDER,
  VERBATIM_TITLE,
  WORD_START,
} from './costs.ts';
import { Fit, type Fitter } from './fit.ts';

/** A rank is a cost with the text's size below it, as one non-negative integer. Lower is better. */
export const RANK_BITS = 28;

const UNLIMITED = 2 ** 24;

function toRank(cost: number, size: number): number {
  return ((Math.min(cost, NO_MATCH) - VERBATIM_TITLE) << 16) | size;
}

export function costOf(rank: number): number {
  return (rank >>> 16) + VERBATIM_TITLE;
}

export function sizeOf(rank: number): number {
  return rank & 0xffff;
}

/** Where one part of the query was placed. */
export class Placement extends Fit {
  key = 0;
}

/** Gives rows their integer rank for one query. */
export class Ranker {
  readonly query: Query;
  readonly keyCosts: readonly number[];
  /** For each part of the query, its place in the row ranked last, unless that was a full title. */
  readonly placements: readonly Placement[];
  readonly #fitter: Fitter;
  readonly #fit = new Fit();
  readonly #folderFit = new Fit();

  constructor(query: Query, keys: readonly WeightedKey[], fitter: Fitter) {
    const heaviest = Math.max(...keys.map((key) => key.weight));
    this.query = query;
    this.keyCosts = keys.map((key) => keyCost(key.weight, heaviest));
    this.placements = query.parts.map(() => new Placement());
    this.#fitter = fitter;
  }

  /**
   * With `floors`, the least that each word can cost, it gives up on a row as soon as the words
   * have cost more than `slack` above those, and returns the worst rank.
   */
  rank(chunk: Chunk, row: number, floors?: Int32Array, slack = UNLIMITED): number {
    const title = chunk[0];
    if (title && this.#isFullTitle(title, row)) {
      const difference = title.checksums[row] ^ this.query.checksum;
      if (difference === 0) return toRank(VERBATIM_TITLE, 0);
      return toRank(difference >>> 8 === 0 ? ACCENTED_TITLE : FULL_TITLE, 0);
    }

    const words = this.query.parts;
    let cost = 0;
    let budget = slack;
    let leadCost = NOT_LEADING;
    let orderCost = OUT_OF_ORDER;
    let previous: Placement | undefined;
    for (let at = 0; at < words.length; at++) {
      const placement = this.placements[at];
      if (floors) budget += floors[at];
      this.#place(placement, words[at], chunk, row, previous, orderCost, budget - cost);
      cost += placement.cost;
      const column = chunk[placement.key];
      if (!column || placement.cost === NO_MATCH) return toRank(NO_MATCH, 0xffff);
      if (previous?.key === placement.key && placement.start < previous.end) orderCost = 0;
      if (placement.start === column.nameStart(row)) leadCost = 0;
      previous = placement;
    }
    return toRank(cost + leadCost, chunk[this.placements[0].key]?.sizes[row] ?? 0);
  }

  #isFullTitle({ units, offsets }: Column, row: number): boolean {
    const { codes } = this.query;
    const start = offsets[row];
    const end = offsets[row + 1];
    return end - start === codes.length && endOfRun(codes, 0, units, start, end) >= 0;
  }

  /** Puts a word in its cheapest key: after the previous word, or anywhere for `orderCost`. */
  #place(
    placement: Placement,
    word: Word,
    chunk: Chunk,
    row: number,
    previous: Placement | undefined,
    orderCost: number,
    budget: number,
  ): void {
    placement.cost = NO_MATCH;
    for (let key = 0; key < chunk.length; key++) {
      const column = chunk[key];
      if (!column) continue;
      let cost = this.keyCosts[key];
      if (previous?.key === key) {
        this.#tryFrom(placement, word, key, column, row, previous.end, cost, budget);
        cost += orderCost;
      }
      this.#tryFrom(placement, word, key, column, row, column.offsets[row], cost, budget);
    }
  }

  /** Takes a fit at or after `from`, if it is the cheapest so far. */
  #tryFrom(
    placement: Placement,
    word: Word,
    key: number,
    column: Column,
    row: number,
    from: number,
    baseCost: number,
    budget: number,
  ): void {
    const room = Math.min(placement.cost - 1, budget) - baseCost;
    if (room < 0) return;
    const nameStart = column.nameStart(row);
    const end = column.offsets[row + 1];
    let fit = this.#fit;
    this.#fitter(fit, word, column.units, Math.max(from, nameStart), end, room);
    if (from < nameStart && fit.cost > FOLDER_WORD_START && room >= FOLDER_WORD_START) {
      const inFolder = this.#folderFit;
      const anyFitWillDo = fit.cost > FOLDER_SCATTERED && room >= FOLDER_SCATTERED;
      this.#fitter(inFolder, word, column.units, from, end, anyFitWillDo ? UNLIMITED : WORD_START);
      if (inFolder.cost <= NEAR_WORD || (anyFitWillDo && inFolder.cost < NO_MATCH)) {
        inFolder.cost = inFolder.cost <= NEAR_WORD ? FOLDER_WORD_START : FOLDER_SCATTERED;
        fit = inFolder;
      }
    }
    if (fit.cost > room) return;
    placement.key = key;
    placement.set(baseCost + fit.cost, fit.start, fit.end, fit.isSolid);
  }
}

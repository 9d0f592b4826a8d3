import { countBits } from '../../bitset.ts';
import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import type { Reading } from '../match/reading.ts';
import { scanWordStart } from '../match/scan.ts';
import { NOT_NEAR, SlipFinder } from '../match/slips.ts';
import type { Word } from '../match/word.ts';
import {
  CONTRACTION,
  FOLDER_ABBREVIATION,
  FOLDER_SCATTERED,
  FOLDER_WORD_START,
  INITIALS,
  NO_MATCH,
  WORD_START,
} from './costs.ts';
import { Fit, type Fitter, SLIPPED, SOLID } from './fit.ts';
import { UNLIMITED } from './rank.ts';
import { costInFolders, slipCostsOf } from './slip-costs.ts';

const fit = new Fit();
const slipFinder = new SlipFinder();

/** Where one word of the query was placed in a row. */
export class Placement extends Fit {
  key = 0;
  isOutOfOrder = false;
}

/** A word of capitals asks for initials, which are then as good as a word start. */
export function initialsCostOf({ capitals, codes }: Word): number {
  return codes.length > 1 && countBits(capitals) === codes.length ? WORD_START : INITIALS;
}

/** Finds the cheapest place in a row for one word. */
export class Placer {
  readonly word: Word;
  readonly #keyCosts: readonly number[];
  readonly #fitter: Fitter;
  readonly #slipCosts: readonly number[] | undefined;
  readonly #folderSlipCosts: readonly number[] | undefined;
  readonly #initialsCost: number;

  constructor(word: Word, keyCosts: readonly number[], fitter: Fitter, slips: Reading['slips']) {
    this.word = word;
    this.#keyCosts = keyCosts;
    this.#fitter = fitter;
    this.#slipCosts = slipCostsOf(word, slips);
    this.#folderSlipCosts = this.#slipCosts?.map(costInFolders);
    this.#initialsCost = initialsCostOf(word);
  }

  /**
   * Puts the word after the `previous` one, or before it for `orderCost`, if that is within the
   * budget. A path's folders and its name may come in either order.
   */
  place(
    placement: Placement,
    chunk: Chunk,
    row: number,
    previous: Placement | undefined,
    orderCost: number,
    budget: number,
  ): void {
    placement.cost = NO_MATCH;
    for (let key = 0; key < chunk.length; key++) {
      const column = chunk[key];
      const keyCost = this.#keyCosts[key];
      if (!column || keyCost > budget) continue;
      const start = column.offsets[row];
      const nameStart = column.nameStart(row);
      const after = previous?.key === key ? previous.end : start;
      const inFolders = after > nameStart ? start : after;
      // The turns try the name and then the folders, each in order and then out of order.
      for (let turn = 0; turn < (nameStart > start ? 4 : 2); turn++) {
        const isName = turn < 2;
        const isOutOfOrder = turn % 2 === 1;
        const first = isName ? nameStart : start;
        const next = isName ? Math.max(after, nameStart) : inFolders;
        if (isOutOfOrder && next === first) continue;
        const baseCost = keyCost + (isOutOfOrder ? orderCost : 0);
        const room = Math.min(placement.cost - 1, budget) - baseCost;
        if (room < 0) continue;
        if (isName) this.#fitName(column, row, isOutOfOrder ? first : next, room);
        else this.#fitFolders(column, row, isOutOfOrder ? first : next, room);
        if (fit.cost > room) continue;
        placement.set(baseCost + fit.cost, fit.start, fit.end, fit.shape);
        placement.key = key;
        placement.isOutOfOrder = isOutOfOrder;
      }
    }
  }

  /** Puts the word at the start of the main key's name, if it is there with a slip. */
  openWithSlip(placement: Placement, title: Column, row: number): boolean {
    const nameStart = title.nameStart(row);
    fit.cost = NO_MATCH;
    this.#trySlips(this.#slipCosts, title.units, nameStart, title.offsets[row + 1], UNLIMITED);
    if (fit.cost === NO_MATCH || fit.start !== nameStart) return false;
    placement.set(this.#keyCosts[0] + fit.cost, fit.start, fit.end, SLIPPED);
    placement.key = 0;
    return true;
  }

  #fitName({ units, offsets }: Column, row: number, from: number, room: number): void {
    const to = offsets[row + 1];
    const roomForInitials = room >= this.#initialsCost ? Math.max(room, INITIALS) : room;
    this.#fitter(fit, this.word, units, from, to, roomForInitials);
    if (fit.cost === INITIALS) fit.cost = this.#initialsCost;
    this.#trySlips(this.#slipCosts, units, from, to, room);
  }

  #fitFolders(column: Column, row: number, from: number, room: number): void {
    const { units, offsets } = column;
    const { codes } = this.word;
    const nameStart = column.nameStart(row);
    fit.cost = NO_MATCH;
    if (room < FOLDER_WORD_START) return;
    const end = scanWordStart(codes, units, from, nameStart);
    if (end >= 0) return fit.set(FOLDER_WORD_START, end - codes.length, end, SOLID);
    if (room >= FOLDER_ABBREVIATION) {
      const looseRoom = room >= FOLDER_SCATTERED ? UNLIMITED : CONTRACTION;
      this.#fitter(fit, this.word, units, from, offsets[row + 1], looseRoom);
      if (fit.cost <= CONTRACTION) fit.cost = FOLDER_ABBREVIATION;
      else if (fit.cost < NO_MATCH) fit.cost = FOLDER_SCATTERED;
    }
    this.#trySlips(this.#folderSlipCosts, units, from, nameStart, room);
  }

  /** Keeps what `fit` holds, unless a near word costs less. */
  #trySlips(
    costs: readonly number[] | undefined,
    units: Column['units'],
    from: number,
    to: number,
    room: number,
  ): void {
    if (!costs || costs[0] > Math.min(room, fit.cost - 1)) return;
    const nearness = slipFinder.find(this.word, units, from, to);
    if (nearness === NOT_NEAR || costs[nearness] >= fit.cost) return;
    fit.set(costs[nearness], slipFinder.start, slipFinder.end, SLIPPED);
  }
}

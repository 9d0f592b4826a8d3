import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { holds } from '../match/conditions.ts';
import { joinChain, meetsConditions, type Reading } from '../match/reading.ts';
import { endOfRun, type Scan } from '../match/scan.ts';
import { spellingChecksum } from '../text/text-packer.ts';
import {
  ACCENTED_TITLE,
  FOLDER_BESIDE_NAME,
  FULL_TITLE,
  NO_MATCH,
  NOT_LEADING,
  OUT_OF_ORDER,
  VERBATIM_TITLE,
} from './costs.ts';
import { findFlaws } from './flaws.ts';
import { NameFirst } from './name-first.ts';
import { initialsCostOf, Placement, Placer } from './placer.ts';
import { toRank, UNLIMITED, WORST_RANK, WRONG_CASE } from './rank.ts';
import type { Scoring } from './scoring.ts';

/** Gives rows their rank under one reading. */
export class Ranker {
  readonly reading: Reading;
  readonly keyCosts: readonly number[];
  /** The number of letters in all the words together. */
  readonly letterCount: number;
  /** The least that any word can cost in a loose way, which the dictionary cannot find. */
  readonly leastLooseCost: number;
  /** For each word, its place in the row ranked last, if that matched and was no full title. */
  placements: readonly Placement[];
  readonly #placers: readonly Placer[];
  readonly #inOrder: readonly Placement[];
  readonly #nameFirst: NameFirst;
  readonly #chains: readonly Int32Array[];
  readonly #scan: Scan;
  readonly #isBoosted: boolean;
  #checksum: number | undefined;

  constructor(reading: Reading, { keyCosts, fitter, scan, isBoosted }: Scoring) {
    const { words, slips, chains } = reading;
    this.reading = reading;
    this.keyCosts = keyCosts;
    this.letterCount = words.reduce((sum, word) => sum + word.letterCount, 0);
    this.leastLooseCost = Math.min(...words.map(initialsCostOf));
    this.#placers = words.map((word) => new Placer(word, keyCosts, fitter, slips));
    this.placements = this.#inOrder = words.map(() => new Placement());
    this.#nameFirst = new NameFirst(this.#placers, keyCosts[0]);
    this.#chains = chains.map(joinChain);
    this.#scan = scan;
    this.#isBoosted = isBoosted;
  }

  /** Ranks a row. Returns `WORST_RANK` if it does not match, and may do so if it costs more than `limit`. */
  rank(chunk: Chunk, row: number, limit = UNLIMITED): number {
    const { words, penalty, surcharge } = this.reading;
    const title = chunk[0];
    if (title && this.isFullTitle(title, row)) return this.#rankFullTitle(title, row);

    const extra = penalty + (surcharge?.(chunk, row) ?? 0);
    if (extra >= NO_MATCH) return WORST_RANK;
    let cost = this.#placeInOrder(chunk, row, limit - extra);
    this.placements = this.#inOrder;
    let isSpelledOut = false;
    if (title && this.#mayGainByName(title, row, cost)) {
      const other = this.#nameFirst.place(chunk, title, row, Math.min(limit - extra, cost));
      if (other < cost) {
        cost = other;
        ({ placements: this.placements, isSpelledOut } = this.#nameFirst);
      }
    }
    if (cost === UNLIMITED || !this.#meetsDemands(chunk, row)) return WORST_RANK;
    const flaws = findFlaws(words, this.placements, chunk, row);
    // Words that spell out a name skip none of its words, so only wrong case counts as a flaw.
    const isTight = isSpelledOut && title?.folderLengths[row] === 0;
    return toRank(cost + extra, isTight ? flaws & WRONG_CASE : flaws, this.#sizeOf(chunk, row));
  }

  isFullTitle({ units, offsets }: Column, row: number): boolean {
    const codes = this.reading.typed?.codes;
    const start = offsets[row];
    const end = offsets[row + 1];
    return end - start === codes?.length && endOfRun(codes, 0, units, start, end) >= 0;
  }

  #rankFullTitle({ checksums, sizes }: Column, row: number): number {
    const text = this.reading.typed?.text ?? '';
    // Someone who types `bogota` may well mean Bogotá, so the boost decides.
    if (this.#isBoosted && !/[^ -~]/.test(text)) return toRank(FULL_TITLE, 0, sizes[row]);
    this.#checksum ??= spellingChecksum(text);
    const difference = checksums[row] ^ this.#checksum;
    const inOtherCase = difference >>> 8 === 0 ? ACCENTED_TITLE : FULL_TITLE;
    return toRank(difference === 0 ? VERBATIM_TITLE : inOtherCase, 0, sizes[row]);
  }

  #meetsDemands(chunk: Chunk, row: number): boolean {
    for (let at = 0; at < this.#chains.length; at++) {
      if (!holds(chunk, row, this.#chains[at], this.#scan)) return false;
    }
    return this.reading.conditions.length === 0 || meetsConditions(this.reading, chunk, row);
  }

  /** Returns the row's size in the main key, or else in the heaviest key that holds a word. */
  #sizeOf(chunk: Chunk, row: number): number {
    let key = chunk.length;
    for (let at = 0; at < this.placements.length; at++) {
      key = Math.min(key, this.placements[at].key);
    }
    return chunk[key]?.sizes[row] ?? 0;
  }

  /** Places each word as cheaply as it can after the one before. Returns the cost, or `UNLIMITED` on failure. */
  #placeInOrder(chunk: Chunk, row: number, budget: number): number {
    let cost = 0;
    let leadCost = NOT_LEADING;
    let orderCost = OUT_OF_ORDER;
    let previous: Placement | undefined;
    for (let at = 0; at < this.#placers.length; at++) {
      const placement = this.#inOrder[at];
      this.#placers[at].place(placement, chunk, row, previous, orderCost, budget - cost);
      if (placement.cost === NO_MATCH) return UNLIMITED;
      cost += placement.cost;
      if (placement.isOutOfOrder) orderCost = 0;
      if (placement.start === chunk[placement.key]?.nameStart(row)) leadCost = 0;
      previous = placement;
    }
    return cost + leadCost;
  }

  #mayGainByName({ sizes, folderLengths }: Column, row: number, cost: number): boolean {
    if (sizes[row] >>> 8 <= this.letterCount) return true;
    return folderLengths[row] > 0 && this.#placers.length > 1 && cost > FOLDER_BESIDE_NAME;
  }
}

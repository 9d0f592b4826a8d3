import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { holds } from '../match/conditions.ts';
import { joinChain, meetsConditions, type Reading } from '../match/reading.ts';
import { endOfRun, type Scan } from '../match/scan.ts';
import { isLetter } from '../text/alphabet.ts';
import { spellingChecksum } from '../text/text-packer.ts';
import {
  ACCENTED_TITLE,
  FOLDER_BESIDE_NAME,
  FULL_TITLE,
  NO_MATCH,
  NOT_LEADING,
  OUT_OF_ORDER,
  SPELLED_OUT,
  VERBATIM_TITLE,
} from './costs.ts';
import { SOLID } from './fit.ts';
import { findFlaws, isWholeFolder } from './flaws.ts';
import { initialsCostOf, Placement, Placer } from './placer.ts';
import { toRank, UNLIMITED, WORST_RANK, WRONG_CASE } from './rank.ts';
import type { Scoring } from './scoring.ts';

/** Gives rows their rank under one reading. */
export class Ranker {
  readonly reading: Reading;
  readonly keyCosts: readonly number[];
  /** Of all the words together. */
  readonly letterCount: number;
  /** The least that a way which the dictionary does not know can cost one of them. */
  readonly leastLooseCost: number;
  /** For each word, its place in the row ranked last, if that matched and was no full title. */
  placements: readonly Placement[];
  readonly #placers: readonly Placer[];
  readonly #inOrder: readonly Placement[];
  readonly #nameFirst: readonly Placement[];
  readonly #chains: readonly Int32Array[];
  readonly #scan: Scan;
  readonly #isBoosted: boolean;
  #checksum: number | undefined;
  /** After `#coverName`: the last word that it placed, and whether the name has letters left. */
  #lastInName: Placement | undefined;
  #isSpelledOut = false;

  constructor(reading: Reading, { keyCosts, fitter, scan, isBoosted }: Scoring) {
    const { words, slips, chains } = reading;
    this.reading = reading;
    this.keyCosts = keyCosts;
    this.letterCount = words.reduce((sum, word) => sum + word.letterCount, 0);
    this.leastLooseCost = Math.min(...words.map(initialsCostOf));
    this.#placers = words.map((word) => new Placer(word, keyCosts, fitter, slips));
    this.placements = this.#inOrder = words.map(() => new Placement());
    this.#nameFirst = words.map(() => new Placement());
    this.#chains = chains.map(joinChain);
    this.#scan = scan;
    this.#isBoosted = isBoosted;
  }

  /** `WORST_RANK` if the row does not match, and perhaps if it costs more than `limit`. */
  rank(chunk: Chunk, row: number, limit = UNLIMITED): number {
    const { words, penalty, surcharge } = this.reading;
    const title = chunk[0];
    if (title && this.isFullTitle(title, row)) return this.#rankFullTitle(title, row);

    const extra = penalty + (surcharge?.(chunk, row) ?? 0);
    if (extra >= NO_MATCH) return WORST_RANK;
    let cost = this.#placeInOrder(chunk, row, limit - extra);
    this.placements = this.#inOrder;
    if (title && this.#mayGainByName(title, row, cost)) {
      const other = this.#placeNameFirst(chunk, title, row, Math.min(limit - extra, cost));
      if (other < cost) [cost, this.placements] = [other, this.#nameFirst];
    }
    if (cost === UNLIMITED || !this.#meetsDemands(chunk, row)) return WORST_RANK;
    const flaws = findFlaws(words, this.placements, chunk, row);
    // Words that spell out a name leave none of its own between them.
    const isTight =
      this.placements === this.#nameFirst && this.#isSpelledOut && !title?.folderLengths[row];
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
    // Someone who types `bogota` has said nothing against Bogotá, so a boost may choose.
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

  /** That of the main key, or else of the heaviest that has a word. */
  #sizeOf(chunk: Chunk, row: number): number {
    let key = chunk.length;
    for (let at = 0; at < this.placements.length; at++) {
      key = Math.min(key, this.placements[at].key);
    }
    return chunk[key]?.sizes[row] ?? 0;
  }

  /** Places each word as cheaply as it can, after the one before. `UNLIMITED` if one has no place. */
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

  /** Covers the name from its start with words in any order, and then finds places for the rest. */
  #placeNameFirst(chunk: Chunk, title: Column, row: number, limit: number): number {
    let cost = this.#coverName(title, row);
    if (!this.#lastInName && title.folderLengths[row] > 0) cost = this.#openWithSlip(title, row);
    let previous = this.#lastInName;
    if (!previous || (!this.#isSpelledOut && title.folderLengths[row] === 0)) return UNLIMITED;
    for (let at = 0; at < this.#placers.length; at++) {
      const placement = this.#nameFirst[at];
      if (placement.cost !== NO_MATCH) continue;
      const besideName = this.keyCosts[0] + FOLDER_BESIDE_NAME;
      const isInFolders = this.#placeInFolders(placement, at, title, row);
      const { start, end } = placement;
      const budget = isInFolders ? Math.min(besideName - 1, limit - cost) : limit - cost;
      this.#placers[at].place(placement, chunk, row, previous, OUT_OF_ORDER, budget);
      if (placement.cost === NO_MATCH) {
        if (!isInFolders) return UNLIMITED;
        placement.set(besideName, start, end, SOLID);
        placement.key = 0;
      } else if (placement.key === 0 && placement.start >= previous.end) {
        previous = placement;
      }
      cost += placement.cost;
    }
    return cost > limit ? UNLIMITED : cost;
  }

  /** At each word of the name, takes the longest word of the query that is left. Returns the cost. */
  #coverName(title: Column, row: number): number {
    const { units, offsets, sizes } = title;
    const { words } = this.reading;
    const placements = this.#nameFirst;
    for (let at = 0; at < placements.length; at++) placements[at].cost = NO_MATCH;
    const end = offsets[row + 1];
    let cost = 0;
    let orderCost = 0;
    let last = -1;
    let lettersLeft = sizes[row] >>> 8;
    for (let at = title.nameStart(row); at < end;) {
      let best = -1;
      for (let word = 0; word < words.length && (units[at] & 1) === 1; word++) {
        const { codes } = words[word];
        const isLonger = best < 0 || codes.length > words[best].codes.length;
        const isFree = placements[word].cost === NO_MATCH;
        if (isFree && isLonger && endOfRun(codes, 0, units, at, end) >= 0) best = word;
      }
      if (best < 0) {
        if (last < 0 || isLetter(units[at] >>> 1)) break;
        at++;
        continue;
      }
      placements[best].set(this.keyCosts[0], at, at + words[best].codes.length, SOLID);
      placements[best].key = 0;
      cost += this.keyCosts[0];
      if (best < last) orderCost = OUT_OF_ORDER;
      lettersLeft -= words[best].letterCount;
      at = placements[best].end;
      last = best;
    }
    this.#lastInName = last < 0 ? undefined : placements[last];
    this.#isSpelledOut = lettersLeft <= 0;
    if (!this.#isSpelledOut) return cost + orderCost;
    return orderCost === 0 ? cost - SPELLED_OUT : cost;
  }

  /** Starts the name with the first word that is near its start. Returns the cost. */
  #openWithSlip(title: Column, row: number): number {
    const at = this.#placers.findIndex((placer, word) =>
      placer.openWithSlip(this.#nameFirst[word], title, row),
    );
    this.#lastInName = at < 0 ? undefined : this.#nameFirst[at];
    this.#isSpelledOut = false;
    return this.#lastInName?.cost ?? 0;
  }

  /** Leaves in `placement` the stretch of the last folder that is the word, or else that has it. */
  #placeInFolders(placement: Placement, word: number, title: Column, row: number): boolean {
    const { units, offsets } = title;
    const { codes } = this.reading.words[word];
    const nameStart = title.nameStart(row);
    const opening = (codes[0] << 1) | 1;
    let isFound = false;
    for (let at = nameStart - codes.length; at >= offsets[row]; at--) {
      if (units[at] !== opening || endOfRun(codes, 1, units, at + 1, nameStart) < 0) continue;
      const isWhole = isWholeFolder(title, row, at, at + codes.length);
      if (isWhole || !isFound) placement.set(NO_MATCH, at, at + codes.length, SOLID);
      if (isWhole) return true;
      isFound = true;
    }
    return isFound;
  }
}

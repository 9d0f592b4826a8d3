import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { endOfRun } from '../match/scan.ts';
import { isLetter } from '../text/alphabet.ts';
import { FOLDER_BESIDE_NAME, NO_MATCH, OUT_OF_ORDER, SPELLED_OUT } from './costs.ts';
import { SOLID } from './fit.ts';
import { isWholeFolder } from './flaws.ts';
import { Placement, type Placer } from './placer.ts';
import { UNLIMITED } from './rank.ts';

/**
 * Places words by covering the title or file name from its start, in any order, and then finding places
 * for the rest. It suits a name that is spelled out, and a file name that is typed beside its folder.
 */
export class NameFirst {
  readonly placements: readonly Placement[];
  /** Whether the words covered every letter of the name in the row placed last. */
  isSpelledOut = false;
  readonly #placers: readonly Placer[];
  /** The cost of the main key. */
  readonly #keyCost: number;
  /** The word that ends the covered start of the name. */
  #lastInName: Placement | undefined;

  constructor(placers: readonly Placer[], keyCost: number) {
    this.placements = placers.map(() => new Placement());
    this.#placers = placers;
    this.#keyCost = keyCost;
  }

  /** Places the words and returns the cost, or `UNLIMITED` if the row is unsuitable or over the limit. */
  place(chunk: Chunk, title: Column, row: number, limit: number): number {
    let cost = this.#coverName(title, row);
    if (!this.#lastInName && title.folderLengths[row] > 0) cost = this.#openWithSlip(title, row);
    let previous = this.#lastInName;
    if (!previous || (!this.isSpelledOut && title.folderLengths[row] === 0)) return UNLIMITED;
    for (let at = 0; at < this.#placers.length; at++) {
      const placement = this.placements[at];
      if (placement.cost !== NO_MATCH) continue;
      const besideName = this.#keyCost + FOLDER_BESIDE_NAME;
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
    const placers = this.#placers;
    const placements = this.placements;
    for (let at = 0; at < placements.length; at++) placements[at].cost = NO_MATCH;
    const end = offsets[row + 1];
    let cost = 0;
    let orderCost = 0;
    let last = -1;
    let lettersLeft = sizes[row] >>> 8;
    for (let at = title.nameStart(row); at < end;) {
      let best = -1;
      for (let word = 0; word < placers.length && (units[at] & 1) === 1; word++) {
        const { codes } = placers[word].word;
        const isLonger = best < 0 || codes.length > placers[best].word.codes.length;
        const isFree = placements[word].cost === NO_MATCH;
        if (isFree && isLonger && endOfRun(codes, 0, units, at, end) >= 0) best = word;
      }
      if (best < 0) {
        if (last < 0 || isLetter(units[at] >>> 1)) break;
        at++;
        continue;
      }
      placements[best].set(this.#keyCost, at, at + placers[best].word.codes.length, SOLID);
      placements[best].key = 0;
      cost += this.#keyCost;
      if (best < last) orderCost = OUT_OF_ORDER;
      lettersLeft -= placers[best].word.letterCount;
      at = placements[best].end;
      last = best;
    }
    this.#lastInName = last < 0 ? undefined : placements[last];
    this.isSpelledOut = lettersLeft <= 0;
    if (!this.isSpelledOut) return cost + orderCost;
    return orderCost === 0 ? cost - SPELLED_OUT : cost;
  }

  /** Starts the name with the first word that is near its start. Returns the cost. */
  #openWithSlip(title: Column, row: number): number {
    const at = this.#placers.findIndex((placer, word) =>
      placer.openWithSlip(this.placements[word], title, row),
    );
    this.#lastInName = at < 0 ? undefined : this.placements[at];
    this.isSpelledOut = false;
    return this.#lastInName?.cost ?? 0;
  }

  /** Finds the word in the folders: the last folder that equals it, or else the last with it at a word start. */
  #placeInFolders(placement: Placement, word: number, title: Column, row: number): boolean {
    const { units, offsets } = title;
    const { codes } = this.#placers[word].word;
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

import type { Chunk } from '../index/packed-index.ts';
import { keepMeeting, planesWhere, prefetchPlanes, type Requirement } from '../index/planes.ts';
import {
  createMasks,
  hasRow,
  intersect,
  type RowList,
  type RowMask,
  unite,
} from '../index/row-mask.ts';
import { NO_MATCH, NOT_LEADING } from './costs.ts';
import { type Chance, Prospects } from './prospects.ts';
import type { Ranker } from './ranker.ts';

/** The least that the rows of a chunk can cost, by their planes and by a SIMD reading of their text. */
export class Bounds {
  /** After `floorOf`: the least that each word can cost. */
  readonly floors: Int32Array;
  /** The rows that might be the query in full, which costs less than any floor. */
  readonly fullTitles: RowMask;
  /** The rows that might be small enough to win a tie. */
  readonly small: RowMask;
  readonly #fullTitle: Requirement;
  /** By word and key. */
  readonly #prospects: readonly Prospects[][];
  /** By word, from the cheapest. */
  readonly #chances: readonly Chance[][];
  readonly #leading: RowMask;
  readonly #hopeful: RowMask;

  constructor({ query: { parts, codes }, keyCosts }: Ranker, hasText: readonly boolean[]) {
    this.floors = new Int32Array(parts.length);
    [this.fullTitles, this.small, this.#leading, this.#hopeful] = createMasks(4);
    this.#fullTitle = planesWhere.textIs(Array.from(codes));
    this.#prospects = parts.map((word) =>
      keyCosts.flatMap((cost, key) => (hasText[key] ? new Prospects(word, key, cost) : [])),
    );
    this.#chances = this.#prospects.map((byKey) =>
      byKey.flatMap(({ chances }) => chances).toSorted((a, b) => a.cost - b.cost),
    );
  }

  /**
   * Turns to a chunk, and leaves in `rows` those in which no word by itself is over the budget.
   * A row that takes all the budget must also have a name that meets `shortName`.
   */
  readPlanes(chunk: Chunk, rows: RowMask, budget: number, shortName: Requirement): void {
    this.#prefetch(chunk, budget, shortName);
    const [title] = chunk;
    if (title) keepMeeting(this.#fullTitle, title.planes, rows, this.fullTitles);
    else this.fullTitles.fill(0);
    this.small.fill(0);
    for (const column of chunk) if (column) unite(this.small, rows, column.planes, shortName[0]);
    if (budget <= 0 && !intersect(rows, rows, this.small)) return;
    const leading = this.#leading.fill(0);
    for (const byKey of this.#prospects) {
      const hopeful = this.#hopeful.fill(0);
      for (const each of byKey) each.readPlanes(chunk[each.key], rows, budget, hopeful, leading);
      if (!intersect(rows, rows, hopeful)) return;
    }
  }

  /** Those of a block's `rows` whose words together might cost no more than `budget`. */
  within(block: number, rows: number, budget: number): number {
    if (budget < 0 || rows === 0) return 0;
    const leading = this.#leading[block];
    return (
      this.#withinFrom(0, block, rows & leading, budget) |
      this.#withinFrom(0, block, rows & ~leading, budget - NOT_LEADING)
    );
  }

  /** Raises the floors of the listed rows, which `floorOf` then gives. */
  readText(chunk: Chunk, list: RowList, budget: number): void {
    for (const byKey of this.#prospects) {
      for (const each of byKey) each.readText(chunk[each.key], list, budget);
    }
  }

  /** The least that the row at place `at` of the list can cost, or more if that is over `budget`. */
  floorOf(row: number, at: number, budget: number): number {
    let sum = hasRow(this.#leading, row) ? 0 : NOT_LEADING;
    for (let word = 0; word < this.#chances.length; word++) {
      const floor = leastCost(this.#chances[word], row, at, budget - sum);
      if (floor === NO_MATCH) return NO_MATCH;
      sum += this.floors[word] = floor;
    }
    return sum;
  }

  #prefetch(chunk: Chunk, budget: number, shortName: Requirement): void {
    if (chunk[0]) prefetchPlanes(this.#fullTitle, chunk[0].planes);
    for (const column of chunk) if (column) prefetchPlanes(shortName, column.planes);
    for (const byKey of this.#prospects) {
      for (const each of byKey) each.prefetch(chunk[each.key], budget);
    }
  }

  /** Splits the rows by the least that word number `word` can cost, and goes on with each part. */
  #withinFrom(word: number, block: number, rows: number, budget: number): number {
    const chances = this.#chances[word];
    const isLast = word + 1 === this.#chances.length;
    let kept = 0;
    for (let at = 0, left = rows; at < chances.length && left !== 0; at++) {
      const { cost, rows: possible } = chances[at];
      if (cost > budget) break;
      const part = left & possible[block];
      left &= ~part;
      kept |= isLast || part === 0 ? part : this.#withinFrom(word + 1, block, part, budget - cost);
    }
    return kept;
  }
}

function leastCost(chances: readonly Chance[], row: number, at: number, budget: number): number {
  for (let next = 0; next < chances.length && chances[next].cost <= budget; next++) {
    const { cost, rows, way, waysLeft } = chances[next];
    if (hasRow(rows, row) && (waysLeft[at] & way) !== 0) return cost;
  }
  return NO_MATCH;
}

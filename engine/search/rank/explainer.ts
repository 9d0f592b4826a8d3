import type { PackedIndex } from '../index/packed-index.ts';
import { CHUNK_ROWS } from '../index/row-mask.ts';
import type { Span } from '../order.ts';
import { isPunctuation } from '../text/alphabet.ts';
import type { Units } from '../text/text-packer.ts';
import { NO_MATCH, VERBATIM_TITLE } from './costs.ts';
import { FineMatcher } from './fine-match.ts';
import { costOf, type Placement, type Ranker, sizeOf } from './ranker.ts';

/** The part of the scale from 0 to 1 that a tier's scores fall in. */
export type ScoreBand = readonly [low: number, high: number];

/** The cost at which a score is halfway down its band. */
const HALF_SCORE_COST = 16;
/** Bounds what fuzzysort is handed of a long description. */
const LONGEST_SCORED_TEXT = 512;

/** Whether a word of the text stands between two that the query has side by side. */
function skipsWords(placements: readonly Placement[], units: Units): boolean {
  return placements.some(({ key, start }, at) => {
    const previous = placements[at - 1];
    if (previous?.key !== key) return false;
    return units
      .subarray(previous.end, start)
      .some((unit) => (unit & 1) === 1 && !isPunctuation(unit >>> 1));
  });
}

/** Gives the scores and match positions of single rows. */
export class Explainer {
  readonly #index: PackedIndex;
  readonly #ranker: Ranker;
  readonly #band: ScoreBand;
  readonly #fine: FineMatcher;

  constructor(index: PackedIndex, ranker: Ranker, band: ScoreBand) {
    this.#index = index;
    this.#ranker = ranker;
    this.#band = band;
    this.#fine = new FineMatcher(ranker.query);
  }

  /** Falls as the rank worsens, and is below the fine score of any row of the same cost. */
  roughScore(slot: number): number {
    const rank = this.#rank(slot);
    return this.#score(costOf(rank), 0.5 + sizeOf(rank) / 2 ** 17);
  }

  /** Orders rows of the same cost: neighbouring words first, then by what fuzzysort makes of them. */
  fineScore(slot: number): number {
    const rank = this.#rank(slot);
    const cost = costOf(rank);
    if (cost < 0) return this.#score(cost, 0);
    const { placements, query } = this.#ranker;
    const { key } = placements[0];
    const column = this.#index.chunkOf(slot)[key];
    if (!column) return this.#score(cost, 0.5);

    const row = slot % CHUNK_ROWS;
    const nameStart = column.nameStart(row);
    // Folders are left out: fuzzysort counts a late match heavily against it, and names come last.
    const words = query.parts.filter(
      (_, at) => placements[at].key === key && placements[at].start >= nameStart,
    );
    const end = Math.min(column.offsets[row + 1], nameStart + LONGEST_SCORED_TEXT);
    const fine = this.#fine.score(words, column.units, nameStart, end);
    const looseness = (Number(skipsWords(placements, column.units)) + 1 - fine) / 2;
    // Size parts what fuzzysort cannot: one file name in two folders, or two misspelt titles.
    return this.#score(cost, looseness * 0.49 + sizeOf(rank) / 2 ** 24);
  }

  spans(slot: number): Span[] {
    const chunk = this.#index.chunkOf(slot);
    const { placements, query } = this.#ranker;
    if (costOf(this.#rank(slot)) < 0) return [[0, 0, query.codes.length]];
    // The row was edited after it matched.
    if (placements.some(({ cost }) => cost === NO_MATCH)) return [];
    return placements.flatMap((placement, at): Span[] => {
      const { key, start, end } = placement;
      const column = chunk[key];
      if (!column) return [];
      const rowStart = column.offsets[slot % CHUNK_ROWS];
      if (placement.isSolid) return [[key, start - rowStart, end - rowStart]];
      return this.#fine
        .positions(query.parts[at], column.units, start, end)
        .map((unit) => [key, unit - rowStart, unit - rowStart + 1]);
    });
  }

  #rank(slot: number): number {
    return this.#ranker.rank(this.#index.chunkOf(slot), slot % CHUNK_ROWS);
  }

  /** `fraction`, below 1, places a row between its own cost and the next. */
  #score(cost: number, fraction: number): number {
    const [low, high] = this.#band;
    const distance = cost - VERBATIM_TITLE + fraction;
    return low + ((high - low) * HALF_SCORE_COST) / (HALF_SCORE_COST + distance);
  }
}

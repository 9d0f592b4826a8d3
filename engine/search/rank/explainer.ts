import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { CHUNK_ROWS } from '../index/row-set.ts';
import { scanSubsequence } from '../match/scan.ts';
import type { Word } from '../match/word.ts';
import type { Match, Span } from '../order.ts';
import { isLetter } from '../text/alphabet.ts';
import { FULL_TITLE, VERBATIM_TITLE } from './costs.ts';
import { FineMatcher } from './fine-match.ts';
import { ABBREVIATED, STREWN } from './fit.ts';
import { hasWordIn } from './flaws.ts';
import type { Placement } from './placer.ts';
import type { QueryRanker } from './query-ranker.ts';
import { costOf, FLAW_RANGE, flawsOf, sizeOf, WORST_RANK } from './rank.ts';

/** The cost, above that of the best match, at which a score is a half. */
const HALF_SCORE_COST = 16;
/** fuzzysort is given at most this many units of a long description. */
const LONGEST_SCORED_TEXT = 512;

/** Finds the units that an abbreviation matches. Each follows the last or starts a word, where possible. */
function abbreviatedUnits(
  codes: Int32Array,
  { units }: Column,
  { start, end }: Placement,
): number[] {
  const marked = [start];
  for (let place = 1, last = start; place < codes.length; place++) {
    let chosen = -1;
    for (let at = last + 1; at < end; at++) {
      const isPreferred = at === last + 1 || (units[at] & 1) === 1;
      if (units[at] >>> 1 !== codes[place] || (chosen >= 0 && !isPreferred)) continue;
      const isLast = place + 1 === codes.length;
      if (!isLast && scanSubsequence(codes.subarray(place + 1), units, at + 1, end) < 0) break;
      chosen = at;
      if (isPreferred) break;
    }
    marked.push((last = chosen));
  }
  return marked;
}

/**
 * The roughness of a match with no gaps. It is above that of whole words run together, and below that of
 * any match that leaves a letter out.
 */
const UNBROKEN_ROUGHNESS = 0.02;

/** Rates an abbreviation from 0 to 1 by the letters it leaves out: 1 if it also stops before the last word. */
function roughnessOf(
  { letterCount }: Word,
  { start, end }: Placement,
  column: Column,
  row: number,
): number {
  let leftOut = -letterCount;
  for (let at = start; at < end; at++) if (isLetter(column.units[at] >>> 1)) leftOut++;
  if (leftOut > 0 && hasWordIn(column, end, column.offsets[row + 1])) return 1;
  return leftOut / (leftOut + 32);
}

/** Gives the scores and match positions of single rows. */
export class Explainer {
  readonly #query: QueryRanker;
  #madeFine: FineMatcher | undefined;

  constructor(query: QueryRanker) {
    this.#query = query;
  }

  get #fine(): FineMatcher {
    return (this.#madeFine ??= new FineMatcher(
      this.#query.rankers.flatMap(({ reading }) => reading.words),
    ));
  }

  explain(slot: number): Match {
    return this.#matchOf(slot, this.#query.rank(slot));
  }

  /**
   * Like `explain`, but looks more closely at words with gaps, which costs tell apart poorly. Such a
   * score is above the plain score of any equally good match.
   */
  explainFinely(slot: number): Match {
    const rank = this.#query.rank(slot);
    const match = this.#matchOf(slot, rank);
    match.score = this.#fineScore(slot, rank) ?? match.score;
    return match;
  }

  #matchOf(slot: number, rank: number): Match {
    const size = this.#query.scope.index.boosts ? 0 : sizeOf(rank);
    return { score: scoreOf(rank, 0.5 + size / 2 ** 17), spans: this.#spans(slot, rank) };
  }

  #fineScore(slot: number, rank: number): number | undefined {
    const { index } = this.#query.scope;
    if (index.boosts || costOf(rank) <= FULL_TITLE || rank === WORST_RANK) return undefined;
    return scoreOf(
      rank,
      this.#roughnessIn(index.chunkOf(slot), slot % CHUNK_ROWS) * 0.49 + sizeOf(rank) / 2 ** 24,
    );
  }

  #roughnessIn(chunk: Chunk, row: number): number {
    const { placements, reading } = this.#query.winner;
    const strewn = placements.find(({ shape }) => shape === STREWN);
    const gapped = strewn ?? placements.findLast(({ shape }) => shape === ABBREVIATED);
    const column = gapped && chunk[gapped.key];
    if (!column) return UNBROKEN_ROUGHNESS;
    if (strewn) return 1 - this.#scoreStrewn(strewn, column, row);
    return roughnessOf(reading.words[placements.indexOf(gapped)], gapped, column, row);
  }

  /** Returns fuzzysort's score, from 0 to 1, for the scattered words in one key. */
  #scoreStrewn({ key, start }: Placement, column: Column, row: number): number {
    const { placements, reading } = this.#query.winner;
    // Folders are left out if possible, for as long as fuzzysort (4.0.2) counts a late match heavily
    // against it.
    const from = Math.min(column.nameStart(row), start);
    const to = Math.min(column.offsets[row + 1], from + LONGEST_SCORED_TEXT);
    const words = reading.words.filter((_, at) => {
      const placed = placements[at];
      return placed.key === key && placed.shape === STREWN && placed.start >= from;
    });
    return this.#fine.score(words, column.units, from, to);
  }

  #spans(slot: number, rank: number): Span[] {
    // The row was edited after it matched.
    if (rank === WORST_RANK) return [];
    const { placements, reading } = this.#query.winner;
    if (costOf(rank) <= FULL_TITLE) return [[0, 0, reading.typed?.codes.length ?? 0]];
    const chunk = this.#query.scope.index.chunkOf(slot);
    const spans: Span[] = [];
    for (let at = 0; at < placements.length; at++) {
      const { key, start, end, shape } = placements[at];
      const column = chunk[key];
      if (!column) continue;
      const first = column.offsets[slot % CHUNK_ROWS];
      if (shape !== ABBREVIATED && shape !== STREWN) {
        spans.push([key, start - first, end - first]);
        continue;
      }
      const word = reading.words[at];
      const marked =
        shape === STREWN
          ? this.#fine.positions(word, column.units, start, end)
          : abbreviatedUnits(word.codes, column, placements[at]);
      for (const unit of marked) spans.push([key, unit - first, unit - first + 1]);
    }
    return spans;
  }
}

/** Turns a rank into a score. `fraction`, below 1, places a row among equally good matches. */
function scoreOf(rank: number, fraction: number): number {
  const cost = costOf(rank);
  const flaws = cost <= FULL_TITLE ? 0 : flawsOf(rank) + fraction;
  return HALF_SCORE_COST / (HALF_SCORE_COST + cost - VERBATIM_TITLE + flaws / FLAW_RANGE);
}

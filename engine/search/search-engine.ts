import type { Bitset } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import { PackedIndex } from './index/packed-index.ts';
import { CHUNK_ROWS } from './index/row-mask.ts';
import { Matcher } from './match/matcher.ts';
import { parseQuery } from './match/query.ts';
import { endOfRun, type Scan, scanSubsequence, scanSubstring } from './match/scan.ts';
import { findTypos, suspectsTypo } from './match/typos.ts';
import type { SearchSettings } from './options.ts';
import { givenOrder, type Order, type Tier } from './order.ts';
import { Bounds } from './rank/bounds.ts';
import { SCATTERED } from './rank/costs.ts';
import { Explainer, type ScoreBand } from './rank/explainer.ts';
import { fitFuzzy, fitSubstring, type Fitter, improveByTypo } from './rank/fit.ts';
import { LiftedOrder } from './rank/lifted-order.ts';
import { costOf, Ranker } from './rank/ranker.ts';
import { Ranking } from './rank/ranking.ts';
import { SPACE } from './text/alphabet.ts';
import type { TextBatch } from './text/key-text.ts';

const HIT_SCORES: ScoreBand = [0.1, 1];
const TYPO_SCORES: ScoreBand = [0, 0.1];

function forgiving(fitter: Fitter): Fitter {
  return (fit, word, units, from, to, room) => {
    fitter(fit, word, units, from, to, room);
    improveByTypo(fit, word, units, from, to);
  };
}

/** Searches text by slot. It knows nothing of items, so it runs on either side of a worker. */
export class SearchEngine {
  readonly settings: SearchSettings;
  readonly #index: PackedIndex;
  readonly #scan: Scan;
  readonly #fitter: Fitter;
  readonly #matcher: Matcher;

  constructor(settings: SearchSettings) {
    const isFuzzy = settings.mode === 'fuzzy';
    this.settings = settings;
    this.#index = new PackedIndex(settings.webAssembly !== false);
    this.#scan = isFuzzy ? scanSubsequence : scanSubstring;
    this.#fitter = isFuzzy ? fitFuzzy : fitSubstring;
    this.#matcher = new Matcher(this.#index, this.#scan);
  }

  /** `expectedSize` is how many slots there will be once all batches are in. */
  write(batch: TextBatch, expectedSize?: number): void {
    this.#index.write(batch, expectedSize);
    this.#matcher.forget();
  }

  /** The real hits among `eligible`, then any typo matches. Good hits among `favoured` are lifted. */
  *search(text: string, eligible: Bitset, favoured: readonly number[] = []): Task<Tier[]> {
    const { keys, typos } = this.settings;
    const query = parseQuery(text, this.#index.alphabet);
    if (query.words.length === 0) return [givenOrder(eligible.clone())];

    const hits = (yield* this.#matcher.match(query.words)).clone().keepOnly(eligible);
    const ranker = new Ranker(query, keys, this.#fitter);
    const tiers = [this.#hitTier(hits, ranker, favoured)];
    if (typos && suspectsTypo(this.#index, query, hits)) {
      const near = (yield* findTypos(this.#index, query, this.#scan)).keepOnly(eligible);
      tiers.push(this.#tier(near, new Ranker(query, keys, forgiving(this.#fitter)), TYPO_SCORES));
    }
    return tiers;
  }

  /** The first of `eligible` from slot `from` on, going round, whose first key starts so. */
  *seek(prefix: string, from: number, eligible: Bitset): Task<number> {
    const typed = parseQuery(prefix, this.#index.alphabet).codes;
    const codes = prefix.endsWith(' ') ? Int32Array.of(...typed, SPACE) : typed;
    const size = this.#index.chunks.length * CHUNK_ROWS;
    for (let step = 0; step < size && codes.length > 0; step++) {
      if (step % CHUNK_ROWS === 0) yield;
      const slot = (from + step) % size;
      const row = slot % CHUNK_ROWS;
      const column = this.#index.chunkOf(slot)[0];
      if (!column || !eligible.has(slot)) continue;
      const { units, offsets } = column;
      if (endOfRun(codes, 0, units, offsets[row], offsets[row + 1]) >= 0) return slot;
    }
    return -1;
  }

  /** A favoured hit passes all but a title typed in full, unless its letters are only scattered. */
  #hitTier(members: Bitset, ranker: Ranker, favoured: readonly number[]): Tier {
    let made: Bounds | undefined;
    const bounds = (): Bounds => (made ??= new Bounds(ranker, this.#index.hasText));
    const cost = (slot: number): number =>
      costOf(ranker.rank(this.#index.chunkOf(slot), slot % CHUNK_ROWS));
    const isInFull = (slot: number): boolean => cost(slot) < 0 || this.#coversTitle(slot, ranker);
    const lifted = favoured.filter(
      (slot) => members.has(slot) && !isInFull(slot) && cost(slot) < SCATTERED,
    );
    if (lifted.length === 0 || !this.settings.sort) {
      return this.#tier(members, ranker, HIT_SCORES, bounds);
    }
    const others = members.clone();
    for (const slot of lifted) others.delete(slot);
    const rest = this.#tier(others, ranker, HIT_SCORES, bounds);
    const order = (from: number, to: number): Order =>
      new LiftedOrder(
        rest.order(from, to),
        lifted.filter((slot) => slot >= from && slot < to),
        isInFull,
      );
    return { members, isRanked: true, order };
  }

  /** Whether the words, as just ranked, spell the whole title, as they do after a category. */
  #coversTitle(slot: number, { placements }: Ranker): boolean {
    const offsets = this.#index.chunkOf(slot)[0]?.offsets;
    const row = slot % CHUNK_ROWS;
    const inTitle = placements.filter(({ key, isSolid }) => key === 0 && isSolid);
    const spelled = inTitle.reduce((length, { start, end }) => length + end - start + 1, -1);
    return offsets !== undefined && spelled === offsets[row + 1] - offsets[row];
  }

  #tier(members: Bitset, ranker: Ranker, band: ScoreBand, bounds?: () => Bounds): Tier {
    const index = this.#index;
    const explainer = new Explainer(index, ranker, band);
    if (!this.settings.sort) {
      return givenOrder(members, (slot) => ({
        score: explainer.fineScore(slot),
        spans: explainer.spans(slot),
      }));
    }
    const order = (from: number, to: number): Order =>
      new Ranking({ index, ranker, bounds, members, from, to }, explainer);
    return { members, isRanked: true, order };
  }
}

import { Bitset } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import { CHUNK_ROWS } from './index/row-set.ts';
import type { Interpretation } from './match/interpret.ts';
import { findMembers } from './match/members.ts';
import type { Scope } from './match/scope.ts';
import { guessNextQueries } from './next-queries.ts';
import { EVERY_SLOT, type ExplainedOrder, givenOrder, type Order, type Tier } from './order.ts';
import { FULL_TITLE, SCATTERED } from './rank/costs.ts';
import { Explainer } from './rank/explainer.ts';
import { SLIPPED, SOLID } from './rank/fit.ts';
import { LiftedOrder } from './rank/lifted-order.ts';
import { QueryRanker } from './rank/query-ranker.ts';
import { costOf } from './rank/rank.ts';
import { Ranking } from './rank/ranking.ts';
import type { Scoring } from './rank/scoring.ts';
import type { FileLocation } from './text/location.ts';

const GUESSING_LEADERS = 24;

export interface RankingOptions {
  scoring: Scoring;
  sorts: boolean;
  /** The slots to lift among the matches, in order. */
  favoured: readonly number[];
}

/** The matches of one query. The first rows can be ranked without the scan that finds every match. */
export class Search {
  readonly location: FileLocation | undefined;
  /** Whether `order` can be used. */
  readonly isRanked: boolean;
  readonly #scope: Scope;
  readonly #readings: Interpretation['readings'];
  readonly #query: QueryRanker;
  readonly #explainer: Explainer;
  readonly #lifted: readonly number[];
  /** The orders by range of slots, kept so that the full answer reuses the work done for the first rows. */
  readonly #orders = new Map<string, ExplainedOrder>();

  constructor(scope: Scope, { readings, location }: Interpretation, options: RankingOptions) {
    this.location = location;
    this.isRanked = options.sorts && readings[0].words.length > 0;
    this.#scope = scope;
    this.#readings = readings;
    this.#query = new QueryRanker(scope, readings, options.scoring);
    this.#explainer = new Explainer(this.#query);
    this.#lifted = this.isRanked ? options.favoured.filter((slot) => this.#deservesLift(slot)) : [];
  }

  /** Returns the matches in [from, to), best first. */
  order(from: number = EVERY_SLOT[0], to: number = EVERY_SLOT[1]): ExplainedOrder {
    const name = `${from} ${to}`;
    const order = this.#orders.get(name) ?? this.#createOrder(from, to);
    this.#orders.set(name, order);
    return order;
  }

  /** Finds every match. If they are unranked, slips go in a last tier to keep them off the first row. */
  *tiers(): Task<Tier[]> {
    const members = yield* this.#query.members();
    if (this.isRanked) {
      return [{ members, isRanked: true, order: (from, to) => this.order(from, to) }];
    }
    if (this.#readings[0].words.length === 0) return [givenOrder(members)];
    const explain: Order['explain'] = (slot) => this.#explainer.explainFinely(slot);
    const [first] = this.#readings;
    const asTyped = this.#readings.length === 1 && !first.slips;
    if (asTyped) return [givenOrder(members, explain)];
    const hits = yield* findMembers(this.#scope, [{ ...first, slips: undefined }]);
    return [givenOrder(hits, explain), givenOrder(members.clone().deleteAll(hits), explain)];
  }

  /** Guesses the searched text after one more key, likeliest first. */
  *nextQueries(text: string): Task<string[]> {
    const leaders = this.isRanked
      ? yield* this.order().slice(0, GUESSING_LEADERS)
      : new Int32Array(0);
    return yield* guessNextQueries(text, this.#query, leaders);
  }

  #createOrder(from: number, to: number): ExplainedOrder {
    const ranking = new Ranking(this.#query, this.#explainer, { from, to, leftOut: this.#lifted });
    const lifted = this.#lifted.filter((slot) => slot >= from && slot < to);
    return lifted.length === 0
      ? ranking
      : new LiftedOrder(ranking, lifted, (slot) => this.#isTypedInFull(slot));
  }

  /** A favoured hit passes all but a title typed in full, unless it is only scattered or has a slip. */
  #deservesLift(slot: number): boolean {
    if (!new Bitset(this.#scope.eligible).has(slot) || this.#isTypedInFull(slot)) return false;
    const cost = costOf(this.#query.rank(slot));
    return (
      cost < SCATTERED && !this.#query.winner.placements.some(({ shape }) => shape === SLIPPED)
    );
  }

  /** Whether the words spell the whole title, by themselves or as they do after a category. */
  #isTypedInFull(slot: number): boolean {
    const cost = costOf(this.#query.rank(slot));
    const offsets = this.#scope.index.chunkOf(slot)[0]?.offsets;
    const row = slot % CHUNK_ROWS;
    const spelled = this.#query.winner.placements
      .filter(({ key, shape }) => key === 0 && shape === SOLID)
      .reduce((length, { start, end }) => length + end - start + 1, -1);
    return (
      cost <= FULL_TITLE || (offsets !== undefined && spelled === offsets[row + 1] - offsets[row])
    );
  }
}

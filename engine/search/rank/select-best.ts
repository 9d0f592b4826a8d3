import type { Task } from '../../tasks.ts';
import { CHUNK_ROWS, type RowSet } from '../index/row-set.ts';
import { filterWords } from '../match/reading.ts';
import { CONTRACTION, NO_MATCH, NOT_LEADING, SCATTERED, SPELLED_OUT } from './costs.ts';
import type { QueryRanker } from './query-ranker.ts';
import { UNLIMITED } from './rank.ts';
import type { Ranker } from './ranker.ts';
import { type Field, Selection } from './selection.ts';
import { createSieve, placeOf, spansOf } from './sieve.ts';
import { CHEAPEST_SLIP } from './slip-costs.ts';
import { Sweep } from './sweep.ts';
import { listWays, type Reach } from './ways.ts';

interface Round {
  reach: Reach;
  /** The round looks for rows that cost more than this. Earlier rounds of the same reach covered the rest. */
  floor: number;
  ceiling: number;
}

const WORD_STARTS = NOT_LEADING;
const ABBREVIATIONS = CONTRACTION + NOT_LEADING;

/**
 * The rows that are cheap to find go first, since each leader rules out more of the rest. Most
 * searches end with the word starts, and most others with the abbreviations.
 */
const ROUNDS: readonly Round[] = [
  { reach: 'dictionary', floor: -UNLIMITED, ceiling: WORD_STARTS },
  { reach: 'dictionary', floor: WORD_STARTS, ceiling: CHEAPEST_SLIP },
  { reach: 'dictionary', floor: CHEAPEST_SLIP, ceiling: ABBREVIATIONS },
  { reach: 'scan', floor: -UNLIMITED, ceiling: ABBREVIATIONS },
  { reach: 'dictionary', floor: ABBREVIATIONS, ceiling: UNLIMITED },
  { reach: 'scan', floor: ABBREVIATIONS, ceiling: UNLIMITED },
];

/** Up to this many rows are faster to rank than to sift. */
const FEW_ROWS = 32;
const FEW_MATCHES = 256;
/** In an index of up to this many rows, finding every match is faster than listing the loose ways. */
const SMALL_INDEX = 16_384;

/** Ranks the titles typed in full. They cost less than their words do, so the sieve's bounds miss them. */
function* rankFullTitles(selection: Selection): Task {
  const { scope, rankers } = selection.query;
  const [ranker] = rankers;
  const { typed, words } = ranker.reading;
  const only = selection.namesOfAtMost(ranker.letterCount);
  const dictionary = scope.index.keys[0]?.dictionary;
  if (!typed || !only || !words.every(({ codes }) => dictionary?.mayHave(codes))) return;
  const starts = yield* scope.cache.rowsOf(filterWords(ranker.reading)[0])[0].starts();
  if (!starts) return;
  const sets = starts.folders ? [starts.name, starts.folders] : [starts.name];
  const sieve = createSieve(scope.index, [sets.map((rows) => ({ cost: 0, rows, only }))]);
  for (const [first, end] of spansOf(selection.firstBlock, selection.endBlock)) {
    const listed = sieve(selection.pending, first, end, NO_MATCH, undefined);
    for (let at = 0; at < listed.length; at++) {
      const slot = 32 * first + placeOf(listed[at]);
      const title = scope.index.chunkOf(slot)[0];
      if (title && ranker.isFullTitle(title, slot % CHUNK_ROWS)) selection.rank(slot);
      if (selection.isPauseDue) yield* selection.pause();
    }
  }
}

function* playRound(selection: Selection, ranker: Ranker, { reach, floor, ceiling }: Round): Task {
  const { scope } = selection.query;
  const { penalty, words } = ranker.reading;
  // Only word starts spell a name out, and for a lone word the dictionary rounds have covered them all.
  const gain = reach === 'dictionary' || words.length > 1 ? SPELLED_OUT : 0;
  const budget = Math.min(ceiling, selection.leaders.limit) - penalty + gain;
  if (budget < (reach === 'scan' ? ranker.leastLooseCost : 0)) return;
  const ways = yield* listWays(scope, ranker, reach, budget);
  if (!ways) return;
  const highestCost = ways.reduce((sum, own) => sum + own.highestCost, penalty + NOT_LEADING);
  if (highestCost <= floor) return;
  // Where scattered letters would do, the planes rule out little.
  if (reach === 'scan' && budget >= SCATTERED) yield* selection.keepMembers();
  yield* new Sweep(selection, ranker, ways, ceiling).run();
}

function* playRounds(selection: Selection): Task {
  const { leaders, query } = selection;
  const isSmall = query.scope.index.slotCount <= SMALL_INDEX;
  yield* rankFullTitles(selection);
  for (const round of ROUNDS) {
    if (leaders.limit <= round.floor) continue;
    if (isSmall && round.floor === WORD_STARTS) {
      yield* selection.keepMembers();
      if (selection.hasAtMost(FEW_MATCHES)) {
        yield* selection.rankPending();
        return;
      }
    }
    for (const ranker of query.rankers) yield* playRound(selection, ranker, round);
  }
}

/**
 * Selects the best `count` of the `rows` in a field. Most rows are never ranked, since their floors
 * (lower bounds on cost) rule them out.
 */
export function* selectBest(
  query: QueryRanker,
  rows: RowSet,
  field: Field,
  count: number,
): Task<Int32Array> {
  const selection = new Selection(query, rows, field, count);
  yield* selection.hasAtMost(FEW_ROWS) ? selection.rankPending() : playRounds(selection);
  return selection.end();
}

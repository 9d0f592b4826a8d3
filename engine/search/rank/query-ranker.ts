import type { Bitset } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import { CHUNK_ROWS } from '../index/row-set.ts';
import { findMembers } from '../match/members.ts';
import { type Reading, rowsPerStep } from '../match/reading.ts';
import type { Scope } from '../match/scope.ts';
import { NO_MATCH, SPELLED_OUT } from './costs.ts';
import { costOf, UNLIMITED, WORST_RANK } from './rank.ts';
import { Ranker } from './ranker.ts';
import type { Scoring } from './scoring.ts';

/** Returns the highest cost that a row can have and still be no worse than this rank. */
export function limitOf(rank: number): number {
  return costOf(rank) >= NO_MATCH - 1 ? UNLIMITED : costOf(rank);
}

/** Ranks the rows of one search, each by the reading that suits it best. */
export class QueryRanker {
  readonly scope: Scope;
  readonly rankers: readonly Ranker[];
  /** How many rows to rank between two pauses. */
  readonly rowsPerStep: number;
  /** The ranker that gave the last rank, and holds that row's placements. */
  winner: Ranker;
  /** Every matching row, once `members` has found them. */
  knownMembers: Bitset | undefined;

  constructor(scope: Scope, readings: readonly Reading[], scoring: Scoring) {
    this.scope = scope;
    this.rankers = readings.map((reading) => new Ranker(reading, scoring));
    this.rowsPerStep = rowsPerStep(readings);
    this.winner = this.rankers[0];
  }

  *members(): Task<Bitset> {
    const readings = this.rankers.map(({ reading }) => reading);
    return (this.knownMembers ??= yield* findMembers(this.scope, readings));
  }

  /** Ranks a row. Returns `WORST_RANK` if it does not match, and may do so if it costs more than `limit`. */
  rank(slot: number, limit = UNLIMITED): number {
    const chunk = this.scope.index.chunkOf(slot);
    let best = WORST_RANK;
    for (let at = 0; at < this.rankers.length; at++) {
      const ranker = this.rankers[at];
      const room = Math.min(limit, limitOf(best));
      if (at > 0 && ranker.reading.penalty - SPELLED_OUT > room) continue;
      const rank = ranker.rank(chunk, slot % CHUNK_ROWS, room);
      if (rank >= best) continue;
      best = rank;
      this.winner = ranker;
    }
    return best;
  }
}

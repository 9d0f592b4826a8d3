import { countBits, lowestBit, rangeMask } from '../../bitset.ts';
import type { Task } from '../../tasks.ts';
import { lengthClass, NAME_LENGTHS } from '../index/planes.ts';
import { CHUNK_ROWS, type RowSet } from '../index/row-set.ts';
import { Leaders } from './leaders.ts';
import type { QueryRanker } from './query-ranker.ts';
import { WORST_RANK } from './rank.ts';
import type { Ranker } from './ranker.ts';

/** A range of slots, less a few. */
export interface Field {
  from: number;
  to: number;
  leftOut: readonly number[];
}

/** A buffer that selections reuse. A selection may pause, so it takes the buffer until it ends. */
let spareRows: RowSet | undefined;

/** The state of one search for the best rows of a field. */
export class Selection {
  readonly query: QueryRanker;
  readonly leaders: Leaders;
  /** The rows that have yet to be ranked. Only the blocks in [firstBlock, endBlock) mean anything. */
  readonly pending: RowSet;
  readonly firstBlock: number;
  readonly endBlock: number;
  /** Rows ranked, and rows' worth of other work, since the last pause. */
  work = 0;

  constructor(query: QueryRanker, rows: RowSet, { from, to, leftOut }: Field, count: number) {
    const first = from >>> 5;
    const end = Math.min(rows.length, Math.ceil(to / 32));
    const pending = spareRows && spareRows.length >= end ? spareRows : new Int32Array(end);
    spareRows = undefined;
    this.query = query;
    this.leaders = new Leaders(count, query.scope.index.boosts);
    this.pending = pending;
    this.firstBlock = first;
    this.endBlock = end;
    if (first >= end) return;
    pending.set(rows.subarray(first, end), first);
    pending[first] &= rangeMask(first, from, to);
    pending[end - 1] &= rangeMask(end - 1, from, to);
    for (const slot of leftOut) pending[slot >>> 5] &= ~(1 << slot);
  }

  get isPauseDue(): boolean {
    return this.work >= this.query.rowsPerStep;
  }

  *pause(): Task {
    this.work = 0;
    yield;
  }

  /** Ends the selection and returns its slots, best first. */
  end(): Int32Array {
    spareRows = this.pending;
    return this.leaders.drain();
  }

  rank(slot: number): void {
    const rank = this.query.rank(slot, this.leaders.limit);
    this.pending[slot >>> 5] &= ~(1 << slot);
    if (rank !== WORST_RANK) this.leaders.offer(rank, slot);
    this.work++;
  }

  *rankPending(): Task {
    const { pending } = this;
    for (let block = this.firstBlock; block < this.endBlock; block++) {
      while (pending[block] !== 0) {
        this.rank(32 * block + lowestBit(pending[block]));
        if (this.isPauseDue) yield* this.pause();
      }
    }
  }

  /** Whether at most `count` rows are pending. */
  hasAtMost(count: number): boolean {
    let left = count;
    for (let block = this.firstBlock; block < this.endBlock && left >= 0; block++) {
      left -= countBits(this.pending[block]);
    }
    return left >= 0;
  }

  /** Drops the pending rows that do not match. This runs the scan that the count needs anyway. */
  *keepMembers(): Task {
    const { words } = yield* this.query.members();
    const { firstBlock, endBlock } = this;
    const rows = this.pending.subarray(firstBlock, endBlock);
    this.query.scope.index.sets.intersect(rows, words.subarray(firstBlock, endBlock));
  }

  /** Whether a row could pass the last leader, if its words under one reading cost just `floor`. */
  mayGetIn({ reading, keyCosts }: Ranker, slot: number, floor: number): boolean {
    const { leaders } = this;
    const slack = leaders.limit - reading.penalty - floor;
    if (slack !== 0 || !leaders.isTieFlawless) return slack >= 0;
    // A row's size comes from one of the keys whose cost is within the limit.
    const chunk = this.query.scope.index.chunkOf(slot);
    for (let key = 0; key < chunk.length; key++) {
      const size = chunk[key]?.sizes[slot % CHUNK_ROWS];
      const isAffordable = key === 0 || keyCosts[key] <= leaders.limit;
      if (size && isAffordable && leaders.winsTie(slot, size)) return true;
    }
    return false;
  }

  /** The rows that might win a tie with the last leader or be spelled out, if their planes can tell. */
  smallRows({ keyCosts, letterCount }: Ranker): RowSet | undefined {
    const { boosts, keys } = this.query.scope.index;
    const { limit, lastSize, isTieFlawless } = this.leaders;
    const isOtherKeyInReach = keys.some((index, key) => key > 0 && index && keyCosts[key] <= limit);
    if (!isTieFlawless || boosts || isOtherKeyInReach) return undefined;
    return this.namesOfAtMost(Math.max(lastSize >>> 8, letterCount));
  }

  namesOfAtMost(letterCount: number): RowSet | undefined {
    return this.query.scope.index.keys[0]?.planes.get(NAME_LENGTHS + lengthClass(letterCount));
  }
}

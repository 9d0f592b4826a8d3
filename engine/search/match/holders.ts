// Holders are the rows that hold a reading's words as typed. Their number says how far to trust the reading.
import type { Task } from '../../tasks.ts';
import { CHUNK_ROWS, type RowSet } from '../index/row-set.ts';
import { NO_MATCH } from '../rank/costs.ts';
import type { SieveWay } from '../rank/sieve-plan.ts';
import { createSieve, placeOf, spansOf } from '../rank/sieve.ts';
import { holds } from './conditions.ts';
import { joinChain, meetsConditions, type Reading, rowsPerStep, filterWords } from './reading.ts';
import { scanSubstring, scanWordStart } from './scan.ts';
import type { Scope } from './scope.ts';

export type Place = 'at word starts' | 'anywhere';

/** A shorter word is inside too many others for the dictionary to rule rows out. */
const SHORTEST_SOUGHT_INSIDE = 4;

/** The rows in which every word of a reading stands unbroken. */
export class Holders {
  readonly #scope: Scope;
  readonly #reading: Reading;
  readonly #place: Place;
  readonly #chains: readonly Int32Array[];
  /** For each word used to rule rows out, the sets whose union has the word's rows. */
  readonly #ways: SieveWay[][] = [];

  private constructor(scope: Scope, reading: Reading, place: Place) {
    this.#scope = scope;
    this.#reading = reading;
    this.#place = place;
    this.#chains = reading.chains.map(joinChain);
  }

  /** Prepares to find the holders. Returns undefined if the dictionary shows that there are none. */
  static *of(scope: Scope, reading: Reading, place: Place): Task<Holders | undefined> {
    const holders = new Holders(scope, reading, place);
    for (const [at, word] of filterWords(reading).entries()) {
      if (place === 'anywhere' && at > 0 && word.codes.length < SHORTEST_SOUGHT_INSIDE) break;
      const sets: RowSet[] = [];
      for (const own of scope.cache.rowsOf(word)) {
        const starts =
          place === 'anywhere'
            ? { name: yield* own.holding(), folders: undefined }
            : yield* own.starts();
        if (starts?.name) sets.push(starts.name);
        if (starts?.folders) sets.push(starts.folders);
      }
      if (sets.length === 0) return undefined;
      holders.#ways.push(sets.map((rows) => ({ cost: 0, rows, only: rows })));
    }
    return holders;
  }

  /** Adds the holders in blocks [from, to) to `found`, until it has `most` rows. */
  *collect(found: Set<number>, most: number, from = 0, to = this.#scope.eligible.length): Task {
    const { index, eligible } = this.#scope;
    const sieve = createSieve(index, this.#ways);
    const step = rowsPerStep([this.#reading]);
    let tried = 0;
    for (const [first, end] of spansOf(from, to)) {
      const listed = sieve(eligible, first, end, NO_MATCH, undefined);
      for (let at = 0; at < listed.length; at++) {
        const slot = 32 * first + placeOf(listed[at]);
        if (this.#isHolder(slot) && found.add(slot).size >= most) return;
        if (++tried % step === 0) yield;
      }
    }
  }

  #isHolder(slot: number): boolean {
    const chunk = this.#scope.index.chunkOf(slot);
    const row = slot % CHUNK_ROWS;
    const scan = this.#place === 'anywhere' ? scanSubstring : scanWordStart;
    return (
      this.#reading.words.every(({ codes }) => holds(chunk, row, codes, scan)) &&
      this.#chains.every((codes) => holds(chunk, row, codes, this.#scope.scan)) &&
      meetsConditions(this.#reading, chunk, row)
    );
  }
}

import type { Bitset } from '../bitset.ts';
import type { Task } from '../tasks.ts';
import { PackedIndex } from './index/packed-index.ts';
import { CHUNK_ROWS } from './index/row-set.ts';
import { interpret } from './match/interpret.ts';
import { Matcher } from './match/matcher.ts';
import { endOfRun } from './match/scan.ts';
import type { Scope } from './match/scope.ts';
import { WordRowsCache } from './match/word-rows.ts';
import { spellText } from './match/word.ts';
import type { SearchSettings } from './options.ts';
import { type Scoring, scoringFor } from './rank/scoring.ts';
import { Search } from './search.ts';
import { SPACE } from './text/alphabet.ts';
import type { TextBatch } from './text/text-batch.ts';

/** Searches text by slot. It knows nothing of items, so it runs on either side of a worker. */
export class SearchEngine {
  readonly settings: SearchSettings;
  readonly #index: PackedIndex;
  readonly #scoring: Scoring;
  /** The caches that earlier searches filled. A write drops them; a search under way keeps its own. */
  #caches: Pick<Scope, 'cache' | 'matcher'> | undefined;

  constructor(settings: SearchSettings) {
    this.settings = settings;
    this.#index = new PackedIndex(settings);
    this.#scoring = scoringFor(settings);
  }

  /** `expectedSize` is how many slots there will be once all batches are in. */
  write(batch: TextBatch, expectedSize?: number): void {
    this.#index.write(batch, expectedSize);
    this.#caches = undefined;
  }

  /** Searches the eligible slots. Good hits among `favoured` are lifted. */
  *search(text: string, eligible: Bitset, favoured: readonly number[] = []): Task<Search> {
    const scope = this.#scopeOf(eligible);
    const interpretation = yield* interpret(text, scope, this.settings);
    const options = { scoring: this.#scoring, sorts: this.settings.sort, favoured };
    return new Search(scope, interpretation, options);
  }

  /** Returns the first eligible slot whose first key starts with `prefix`, wrapping round from `from`; or -1. */
  *seek(prefix: string, from: number, eligible: Bitset): Task<number> {
    const typed = spellText(prefix, this.#index.alphabet);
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

  #scopeOf(eligible: Bitset): Scope {
    const index = this.#index;
    const { scan } = this.#scoring;
    this.#caches ??= { cache: new WordRowsCache(index), matcher: new Matcher(index, scan) };
    return { index, scan, eligible: eligible.words.subarray(0, index.blockCount), ...this.#caches };
  }
}

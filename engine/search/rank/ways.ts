import type { Task } from '../../tasks.ts';
import type { RowSet } from '../index/row-set.ts';
import type { LooseRows } from '../match/loose-rows.ts';
import { filterWords } from '../match/reading.ts';
import type { Scope } from '../match/scope.ts';
import type { WordRows } from '../match/word-rows.ts';
import type { Word } from '../match/word.ts';
import * as checks from '../simd/layout.ts';
import {
  ABBREVIATION,
  FOLDER_ABBREVIATION,
  FOLDER_BESIDE_NAME,
  FOLDER_WORD_START,
  SCATTERED,
  SPARSE_INITIALS,
  SUBSTRING,
  WORD_START,
} from './costs.ts';
import { initialsCostOf } from './placer.ts';
import type { Ranker } from './ranker.ts';
import type { SieveWay } from './sieve-plan.ts';
import { CHEAPEST_SLIP, costInFolders, slipCostsOf } from './slip-costs.ts';

/** One way for a word to fit one key. */
export interface Way extends SieveWay {
  key: number;
  /** The way's bit in the result of a SIMD scan of a row's text, or 0 if the dictionary gave the rows. */
  check: number;
}

/** The ways in which one word may fit, within a budget. */
export class WordWays {
  readonly codes: Int32Array;
  /** The ways, cheapest first. */
  readonly ways: Way[] = [];
  /** For each key, the rows of the word's loose ways, if it has any. */
  readonly loose: (LooseRows | undefined)[] = [];
  /** Sets whose union is the rows whose name the word may begin. */
  readonly leading: RowSet[] = [];
  /** Sets whose union is the rows whose title or file name the word may begin, as typed or with a slip. */
  readonly opensTitle: RowSet[] = [];
  /** The rows in which the word matches at a word start in the main key's folders. */
  inFolders: RowSet | undefined;
  readonly #keyCosts: readonly number[];
  readonly #budget: number;

  constructor(codes: Int32Array, keyCosts: readonly number[], budget: number) {
    this.codes = codes;
    this.#keyCosts = keyCosts;
    this.#budget = budget;
  }

  get highestCost(): number {
    return this.ways[this.ways.length - 1].cost;
  }

  add(key: number, ownCost: number, rows: RowSet | undefined, check = 0, only = rows): void {
    if (!rows || !only || !this.#affords(key, ownCost)) return;
    const cost = this.#keyCosts[key] + ownCost;
    const place = this.ways.findLastIndex((way) => way.cost <= cost) + 1;
    this.ways.splice(place, 0, { cost, rows, only, key, check });
  }

  *addStarts(own: WordRows): Task {
    const starts = this.#affords(own.key, WORD_START) ? yield* own.starts() : undefined;
    if (!starts) return;
    this.add(own.key, WORD_START, starts.name);
    this.add(own.key, FOLDER_WORD_START, starts.folders);
    this.#addOpened(own.key, starts.opened);
    if (own.key === 0) this.inFolders = starts.folders;
  }

  *addSlips(own: WordRows, costs: readonly number[]): Task {
    if (!this.#affords(own.key, costs[0])) return;
    for (const [nearness, rows] of (yield* own.near()).entries()) {
      this.add(own.key, costs[nearness], rows?.name);
      this.add(own.key, costInFolders(costs[nearness]), rows?.folders);
      this.#addOpened(own.key, rows?.opened);
    }
  }

  addLoose(own: WordRows, word: Word): void {
    const { key } = own;
    if (!this.#affords(key, initialsCostOf(word))) return;
    const { initials, opened, inside, inName, inPath } = (this.loose[key] = own.loose());
    this.add(key, initialsCostOf(word), initials, checks.AS_INITIALS);
    this.add(key, ABBREVIATION, opened, checks.AS_ABBREVIATION);
    this.add(key, SPARSE_INITIALS, opened, checks.AS_SPARSE_INITIALS);
    this.add(key, SUBSTRING, inside, checks.AS_SUBSTRING);
    this.add(key, SCATTERED, inName, checks.AS_SCATTERED);
    this.add(key, FOLDER_ABBREVIATION, inPath, checks.ACROSS_FOLDERS);
    this.leading.push(own.leading);
  }

  #addOpened(key: number, rows: RowSet | undefined): void {
    if (!rows || this.leading.includes(rows)) return;
    this.leading.push(rows);
    if (key === 0) this.opensTitle.push(rows);
  }

  #affords(key: number, cost: number): boolean {
    return this.#keyCosts[key] + cost <= this.#budget;
  }
}

/** The dictionary knows the word starts and the slips. The other ways need a scan. */
export type Reach = 'dictionary' | 'scan';

/** Returns the least that a word can cost. A floor above zero leaves the other words less to spend on slips. */
function* floorOf(word: Word, keys: readonly WordRows[]): Task<number> {
  for (const rows of keys) if (yield* rows.starts()) return WORD_START;
  return Math.min(initialsCostOf(word), CHEAPEST_SLIP);
}

/** Lists the ways within `reach` for each filter word. Returns undefined if one has none within `budget`. */
export function* listWays(
  { cache, eligible, index }: Scope,
  { reading, keyCosts }: Ranker,
  reach: Reach,
  budget: number,
): Task<WordWays[] | undefined> {
  const words = filterWords(reading);
  const floors: number[] = [];
  for (const word of words) floors.push(yield* floorOf(word, cache.rowsOf(word)));
  const all: WordWays[] = [];
  for (const [at, word] of words.entries()) {
    const others = floors.reduce((sum, floor) => sum + floor, -floors[at]);
    const own = new WordWays(word.codes, keyCosts, budget - others);
    const slipCosts = slipCostsOf(word, reading.slips);
    for (const rows of cache.rowsOf(word)) {
      yield* own.addStarts(rows);
      if (slipCosts) yield* own.addSlips(rows, slipCosts);
      if (reach === 'scan') own.addLoose(rows, word);
    }
    const besideName = own.inFolders ? FOLDER_BESIDE_NAME : Infinity;
    floors[at] = Math.min(own.ways[0]?.cost ?? Infinity, besideName);
    if (floors[at] === Infinity) return undefined;
    all.push(own);
    yield;
  }
  // A word that is not among the filter words could begin any name.
  const unfiltered = all.length < reading.words.length ? [eligible] : [];
  all[0].leading.push(...unfiltered);
  for (const own of all) {
    const opened = [
      ...unfiltered,
      ...all.flatMap((other) => (other === own ? [] : other.opensTitle)),
    ];
    if (!own.inFolders || opened.length === 0) continue;
    const [first, ...others] = opened;
    const besideName = others.reduce(
      (rows, other) => index.sets.unite(rows, other),
      others.length > 0 ? first.slice(0, eligible.length) : first,
    );
    own.add(0, FOLDER_BESIDE_NAME, own.inFolders, 0, besideName);
  }
  return all.every(({ ways }) => ways.length > 0) ? all : undefined;
}

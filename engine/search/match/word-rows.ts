import type { Task } from '../../tasks.ts';
import type { Dictionary } from '../index/dictionary.ts';
import type { KeyIndex } from '../index/key-index.ts';
import type { PackedIndex } from '../index/packed-index.ts';
import {
  FOLDER_SINGLES,
  NAME_LEADS,
  NAME_PAIRS,
  NAME_SINGLES,
  NAME_TRIPLES,
  pairClass,
  symbolClass,
  tripleClass,
} from '../index/planes.ts';
import type { RowsByRole } from '../index/postings.ts';
import type { RowSet } from '../index/row-set.ts';
import { AT_OWN_START, type Found, INSIDE, type LookUp, lookUp, NEAR, STARTS } from './look-up.ts';
import { LooseRows } from './loose-rows.ts';
import { takeClosest, type Word } from './word.ts';

/** A start of two or three symbols is read from the planes if more than one row in this many has it. */
const COMMON_START = 100;

/** The candidates that a word passes on to a longer word, which can only fit where its prefix does. */
interface Narrowing {
  starts?: readonly number[];
  holding?: readonly number[];
  /** The likely words, by the number of slips allowed. */
  near: (readonly number[] | undefined)[];
  loose?: LooseRows;
}

/**
 * The rows in which one word may fit one key, for each way of fitting. A set may have extra rows but
 * never lacks one. Each is computed on first use, and is undefined if it has no row.
 */
export class WordRows {
  readonly key: number;
  readonly dictionary: Dictionary;
  readonly #word: Word;
  readonly #index: PackedIndex;
  readonly #keyIndex: KeyIndex;
  readonly #blockCount: number;
  readonly #narrowing: Narrowing;
  #starts: { rows: RowsByRole | undefined } | undefined;
  #holding: { rows: RowSet | undefined } | undefined;
  #near: (RowsByRole | undefined)[] | undefined;
  #loose: LooseRows | undefined;

  constructor(
    word: Word,
    index: PackedIndex,
    key: number,
    keyIndex: KeyIndex,
    blockCount: number,
    prefix?: WordRows,
  ) {
    this.key = key;
    this.dictionary = keyIndex.dictionary;
    this.#word = word;
    this.#index = index;
    this.#keyIndex = keyIndex;
    this.#blockCount = blockCount;
    this.#narrowing = prefix
      ? { ...prefix.#narrowing, near: [...prefix.#narrowing.near] }
      : { near: [] };
  }

  /** The rows whose name starts with the word's first symbol. */
  get leading(): RowSet {
    return this.#keyIndex.planes.get(NAME_LEADS + symbolClass(this.#word.codes[0]));
  }

  /** Finds the rows in which the word starts a word of the text. */
  *starts(): Task<RowsByRole | undefined> {
    if (this.#starts) return this.#starts.rows;
    const { length } = this.#word.codes;
    const mostRows =
      length <= 3 && !this.#keyIndex.hasFolders ? (32 * this.#blockCount) / COMMON_START : Infinity;
    const found =
      length > 1 ? yield* this.#lookUp(STARTS, this.#narrowing.starts, mostRows) : undefined;
    this.#narrowing.starts = found?.likely;
    this.#starts = { rows: found ? this.#gatherStarts(found) : this.#readPlanes() };
    return this.#starts.rows;
  }

  /** The rows that hold the word unbroken, anywhere. */
  *holding(): Task<RowSet | undefined> {
    if (this.#holding) return this.#holding.rows;
    const { words = [] } = (yield* this.#lookUp(INSIDE, this.#narrowing.holding)) ?? {};
    const rows = words.length > 0 ? this.#emptySet() : undefined;
    const anywhere = rows && { name: rows, folders: rows, opened: undefined };
    if (anywhere) this.dictionary.postings.collect(words, () => anywhere);
    this.#narrowing.holding = words;
    this.#holding = { rows };
    return rows;
  }

  /** Finds the rows that hold the word with a slip, by nearness. All nearnesses share one `opened` set. */
  *near(): Task<readonly (RowsByRole | undefined)[]> {
    if (this.#near) return this.#near;
    const { slipsAllowed } = this.#word;
    const {
      words = [],
      fits = [],
      likely,
    } = (yield* this.#lookUp(NEAR, this.#narrowing.near[slipsAllowed])) ?? {};
    const byNearness: RowsByRole[] = [];
    const opened = words.length > 0 ? this.#emptySet() : undefined;
    this.dictionary.postings.collect(
      words,
      (at) => (byNearness[fits[at]] ??= this.#emptyRoles(opened)),
    );
    this.#narrowing.near[slipsAllowed] = likely;
    return (this.#near = byNearness);
  }

  loose(): LooseRows {
    const { codes } = this.#word;
    this.#loose ??= new LooseRows(
      codes,
      this.#keyIndex,
      this.#index.sets,
      this.#blockCount,
      this.#narrowing.loose,
    );
    return (this.#narrowing.loose = this.#loose);
  }

  #lookUp(
    kind: LookUp,
    known: readonly number[] | undefined,
    mostRows?: number,
  ): Task<Found | undefined> {
    return lookUp(this.dictionary, this.#word, kind, {
      scratch: this.#index.scratch,
      known,
      mostRows,
    });
  }

  #gatherStarts({ words, fits }: Found): RowsByRole | undefined {
    if (words.length === 0) return undefined;
    const rows = this.#emptyRoles(fits.includes(AT_OWN_START) ? this.#emptySet() : undefined);
    const inside = { name: rows.name, folders: rows.folders, opened: undefined };
    this.dictionary.postings.collect(words, (at) => (fits[at] === AT_OWN_START ? rows : inside));
    return rows;
  }

  #emptySet(): RowSet {
    return new Int32Array(this.#blockCount);
  }

  #emptyRoles(opened: RowSet | undefined): RowsByRole {
    const folders = this.#keyIndex.hasFolders ? this.#emptySet() : undefined;
    return { name: this.#emptySet(), folders, opened };
  }

  /** Reads the rows from the planes. One symbol, or a common few, starts too many words to list their rows. */
  #readPlanes(): RowsByRole {
    const { planes, hasFolders } = this.#keyIndex;
    const { codes } = this.#word;
    const { sets } = this.#index;
    const [first, second, third] = codes;
    const symbol = symbolClass(first);
    const singles = planes.get(NAME_SINGLES + symbol);
    const name = codes.length > 1 ? singles.slice() : singles;
    if (codes.length > 1) sets.intersect(name, planes.get(NAME_PAIRS + pairClass(first, second)));
    if (codes.length > 2) {
      sets.intersect(name, planes.get(NAME_TRIPLES + tripleClass(first, second, third)));
    }
    return {
      name,
      folders: hasFolders ? planes.get(FOLDER_SINGLES + symbol) : undefined,
      opened: this.leading,
    };
  }
}

/** This exceeds the number of words that a reading filters by, so typing a word keeps the earlier ones. */
const KEPT_WORDS = 12;

/** Caches the `WordRows` of recent words. The cache is valid until the index is edited. */
export class WordRowsCache {
  readonly #index: PackedIndex;
  readonly #keys: PackedIndex['keys'];
  readonly #blockCount: number;
  /** The cached words, least recently used first. */
  readonly #kept: { codes: Int32Array; rows: WordRows[] }[] = [];

  constructor(index: PackedIndex) {
    this.#index = index;
    this.#keys = [...index.keys];
    this.#blockCount = index.blockCount;
  }

  /** Returns the word's `WordRows` for each key that has text. */
  rowsOf(word: Word): WordRows[] {
    const { codes } = word;
    const closest = takeClosest(this.#kept, codes);
    if (closest?.codes.length === codes.length) return closest.rows;
    const rows: WordRows[] = [];
    for (const [key, index] of this.#keys.entries()) {
      if (index) {
        rows.push(
          new WordRows(word, this.#index, key, index, this.#blockCount, closest?.rows[rows.length]),
        );
      }
    }
    if (this.#kept.push({ codes, rows }) > KEPT_WORDS) this.#kept.shift();
    return rows;
  }
}

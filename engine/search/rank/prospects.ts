import type { Column } from '../index/column.ts';
import {
  keepMeeting,
  planesWhere,
  prefetchPlanes,
  requireAll,
  type Requirement,
} from '../index/planes.ts';
import {
  CHUNK_ROWS,
  createMasks,
  intersect,
  type RowList,
  type RowMask,
  unite,
} from '../index/row-mask.ts';
import type { Word } from '../match/query.ts';
import * as ways from '../simd/layout.ts';
import {
  ABBREVIATION,
  FOLDER_SCATTERED,
  FOLDER_WORD_START,
  INITIALS,
  SCATTERED,
  SPARSE_INITIALS,
  SUBSTRING,
  WORD_START,
} from './costs.ts';

/** The planes know this many symbols at the start of a word. */
const KNOWN_SYMBOLS = 4;

/** By place in a word, the rows in which its symbols from there on may be the starts of words. */
const tails = createMasks(KNOWN_SYMBOLS + 1);
const [piece] = createMasks(1);

/** One way for a word to fit a key. */
export interface Chance {
  cost: number;
  /** Those of the chunk in which it might. */
  rows: RowMask;
  /** Its bit in `waysLeft`. */
  way: number;
  /** For each listed row, the ways that its text leaves open. */
  waysLeft: Uint8Array;
}

/** What one word might cost in one key, for a chunk at a time. */
export class Prospects {
  readonly key: number;
  readonly chances: readonly Chance[];
  readonly #codes: Int32Array;
  readonly #waysLeft = new Uint8Array(CHUNK_ROWS);
  readonly #keyCost: number;
  readonly #masks: Record<
    'wordStart' | 'initials' | 'opens' | 'inName' | 'inFolder' | 'any',
    RowMask
  >;
  readonly #lead: Requirement;
  readonly #wordStart: Requirement;
  readonly #inName: Requirement;
  readonly #inFolder: Requirement;
  /** For each of the first places, the planes of a word that starts there, by its known length. */
  readonly #pieces: readonly Requirement[];

  constructor(word: Word, key: number, keyCost: number) {
    const { nameLeadsWith, nameWordStarts, nameHolds, folderWordStarts } = planesWhere;
    const codes = Array.from(word.codes);
    const known = codes.slice(0, KNOWN_SYMBOLS);
    const [wordStart, initials, opens, inName, inFolder, any] = createMasks(6);
    this.#codes = word.codes;
    this.key = key;
    this.#keyCost = keyCost;
    this.#masks = { wordStart, initials, opens, inName, inFolder, any };
    this.#lead = nameLeadsWith(codes[0]);
    this.#wordStart = requireAll(
      nameWordStarts(known).toReversed(),
      nameHolds(codes.slice(KNOWN_SYMBOLS)),
    );
    this.#inName = nameHolds(codes);
    this.#inFolder = folderWordStarts(codes);
    this.#pieces = known.map((_, place) => nameWordStarts(known.slice(place)));
    const chance = (cost: number, rows: RowMask, way: number): Chance => ({
      cost: keyCost + cost,
      rows,
      way,
      waysLeft: this.#waysLeft,
    });
    this.chances = [
      chance(WORD_START, wordStart, ways.AS_WORD_START),
      chance(INITIALS, initials, ways.AS_INITIALS),
      chance(ABBREVIATION, opens, ways.AS_ABBREVIATION),
      chance(SPARSE_INITIALS, opens, ways.AS_SPARSE_INITIALS),
      chance(SUBSTRING, inName, ways.AS_SUBSTRING),
      chance(FOLDER_WORD_START, inFolder, ways.AS_FOLDER_WORD_START),
      chance(SCATTERED, inName, ways.AS_SCATTERED),
      chance(FOLDER_SCATTERED, any, ways.AS_FOLDER_SCATTERED),
    ];
  }

  prefetch(column: Column | undefined, budget: number): void {
    const room = budget - this.#keyCost;
    if (!column || room < WORD_START) return;
    const { planes } = column;
    prefetchPlanes(this.#lead, planes);
    prefetchPlanes(this.#wordStart, planes);
    if (room < INITIALS) return;
    prefetchPlanes(this.#inName, planes);
    for (const required of this.#pieces) prefetchPlanes(required, planes);
    if (room >= FOLDER_WORD_START) prefetchPlanes(this.#inFolder, planes);
  }

  /**
   * Works out the chances within `budget` for `rows`. Adds the rows that have one to `hopeful`, and
   * those whose name the word might begin to `leading`.
   */
  readPlanes(
    column: Column | undefined,
    rows: RowMask,
    budget: number,
    hopeful: RowMask,
    leading: RowMask,
  ): void {
    const room = budget - this.#keyCost;
    if (room < WORD_START) return;
    const { wordStart, initials, opens, inName, inFolder, any } = this.#masks;
    if (!column) {
      for (const chance of this.chances) chance.rows.fill(0);
      return;
    }
    const { planes } = column;
    keepMeeting(this.#wordStart, planes, rows, wordStart);
    let loosest = wordStart;
    if (room >= INITIALS) {
      keepMeeting(this.#inName, planes, rows, inName);
      if (intersect(opens, inName, planes, this.#pieces[0][0])) this.#readInitials(planes);
      else initials.fill(0);
      loosest = room >= SUBSTRING ? inName : room >= ABBREVIATION ? opens : initials;
    }
    unite(hopeful, loosest);
    unite(leading, loosest, planes, this.#lead[0]);
    if (room < FOLDER_WORD_START) return;
    keepMeeting(this.#inFolder, planes, rows, inFolder);
    any.set(rows);
    unite(hopeful, room >= FOLDER_SCATTERED ? any : inFolder);
  }

  /** Rules out more of the listed rows' chances, where their text lies in a slab. */
  readText(column: Column | undefined, list: RowList, budget: number): void {
    const room = budget - this.#keyCost;
    if (room < WORD_START) return;
    const readsFolders = room >= FOLDER_WORD_START;
    if (column?.simd?.findWays(this.#codes, list, column, readsFolders, this.#waysLeft)) return;
    this.#waysLeft.fill(ways.ANY_WAY, 0, list.count);
  }

  /** Tries every way of cutting the first symbols into the starts of words. */
  #readInitials(planes: Int32Array): void {
    const { opens, initials } = this.#masks;
    const pieces = this.#pieces;
    tails[pieces.length].set(opens);
    for (let place = pieces.length - 1; place >= 0; place--) {
      const tail = (place === 0 ? initials : tails[place]).fill(0);
      for (let last = 0; last < pieces[place].length; last++) {
        if (!intersect(piece, last === 0 ? opens : piece, planes, pieces[place][last])) break;
        unite(tail, piece, tails[place + last + 1]);
      }
    }
  }
}

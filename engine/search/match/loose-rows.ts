import type { KeyIndex } from '../index/key-index.ts';
import {
  HOLDS,
  holdsClass,
  NAME_HOLDS,
  NAME_PAIRS,
  NAME_SINGLES,
  NAME_TRIPLES,
  pairClass,
  type Planes,
  symbolClass,
  tripleClass,
} from '../index/planes.ts';
import type { RowList, RowSet, SetAlgebra } from '../index/row-set.ts';
import {
  ACROSS_FOLDERS,
  AS_ABBREVIATION,
  AS_INITIALS,
  AS_SCATTERED,
  AS_SPARSE_INITIALS,
  AS_SUBSTRING,
} from '../simd/layout.ts';

/** Only this many symbols are tested as initials, since further ones rule out few more rows. */
const PLACES_CUT = 5;

/**
 * The rows in which a query word may fit in the ways that can span several words of the text. The planes
 * give the first sets, scans narrow them, and a longer word starts from what is left.
 */
export class LooseRows {
  /** The rows in which the word may be a subsequence of the name. */
  readonly inName: RowSet;
  /** The rows in which the word may be a substring of the name. */
  readonly inside: RowSet;
  /** The rows in which the word may be a subsequence that begins at a word start. */
  readonly opened: RowSet;
  /** The rows in which the word may be made of the starts of words. */
  readonly initials: RowSet;
  /** The rows in which the word may be a subsequence of the whole text. Undefined if no row has folders. */
  readonly inPath: RowSet | undefined;
  readonly #length: number;

  constructor(
    codes: Int32Array,
    index: KeyIndex,
    sets: SetAlgebra,
    blockCount: number,
    prefix?: LooseRows,
  ) {
    const { planes, hasFolders } = index;
    const known = prefix ? prefix.#length : 0;
    const copyOf = (rows: RowSet | undefined): RowSet =>
      rows?.slice() ?? new Int32Array(blockCount).fill(-1);
    this.#length = codes.length;
    this.inName = copyOf(prefix?.inName);
    this.inPath = hasFolders ? copyOf(prefix?.inPath) : undefined;
    const classes = codes.map(holdsClass);
    for (let place = known; place < codes.length; place++) {
      const held = classes[place];
      if (classes.indexOf(held) < place) continue;
      sets.intersect(this.inName, planes.get((held < 32 ? NAME_HOLDS : HOLDS) + held));
      if (this.inPath) sets.intersect(this.inPath, planes.get(HOLDS + held));
    }
    const singles = planes.get(NAME_SINGLES + symbolClass(codes[0]));
    const within = (rows: RowSet, earlier: RowSet | undefined): RowSet =>
      earlier ? sets.intersect(rows.slice(), earlier) : rows.slice();
    this.inside = within(this.inName, prefix?.inside);
    this.opened = within(this.inName, prefix?.opened ?? singles);
    this.initials = within(this.opened, prefix?.initials);
    if (known >= PLACES_CUT) return;
    sets.intersect(this.initials, cuttable(codes.subarray(0, PLACES_CUT), planes, sets));
  }

  /** Removes each listed row of a chunk from the sets of the ways that a scan ruled out for it. */
  refine(
    firstSlot: number,
    { rows, count }: RowList,
    ways: Uint8Array,
    hasReadFolders: boolean,
  ): void {
    const { inName, inside, opened, initials, inPath } = this;
    for (let at = 0; at < count; at++) {
      const block = (firstSlot + rows[at]) >>> 5;
      const others = ~(1 << rows[at]);
      const open = ways[at];
      if ((open & AS_INITIALS) === 0) initials[block] &= others;
      if ((open & (AS_ABBREVIATION | AS_SPARSE_INITIALS)) === 0) opened[block] &= others;
      if ((open & AS_SUBSTRING) === 0) inside[block] &= others;
      if ((open & AS_SCATTERED) === 0) inName[block] &= others;
      if (inPath && hasReadFolders && (open & ACROSS_FOLDERS) === 0) inPath[block] &= others;
    }
  }
}

/** The rows in which the symbols can be cut into pieces that each start a word. */
function cuttable(codes: Int32Array, planes: Planes, sets: SetAlgebra): RowSet {
  const singlesAt = (place: number): RowSet => planes.get(NAME_SINGLES + symbolClass(codes[place]));
  // Working backwards, these hold the rows in which the rest can be cut after one more symbol, or two.
  let afterOne: RowSet = singlesAt(codes.length - 1).slice();
  let afterTwo: RowSet | undefined;
  for (let place = codes.length - 2; place >= 0; place--) {
    const [first, second, third] = codes.subarray(place);
    const pairs = planes.get(NAME_PAIRS + pairClass(first, second));
    const rows = afterTwo
      ? sets.intersect(
          sets.unite(afterTwo, planes.get(NAME_TRIPLES + tripleClass(first, second, third))),
          pairs,
        )
      : pairs.slice();
    afterTwo = afterOne;
    afterOne = sets.intersect(sets.unite(rows, afterOne), singlesAt(place));
  }
  return afterOne;
}

import {
  ABBREVIATION,
  FOLDER_SCATTERED,
  FOLDER_WORD_START,
  INITIALS,
  NOT_LEADING,
  SUBSTRING,
  WORD_START,
} from './costs.ts';
import type { Chunk } from './packed-index.ts';
import { planesWhere, requireAll, type Requirement, rowsMeeting } from './planes.ts';
import type { Query, Word } from './query.ts';

/** A word can cost as little as this only in rows that meet the requirement in this key. */
interface Chance {
  cost: number;
  key: number;
  required: Requirement;
}

/** The planes know this many symbols at the start of a word. */
const KNOWN_SYMBOLS = 4;

/** The ways in which symbols can be cut into the starts of words. */
function cutsOf(codes: readonly number[]): number[][][] {
  if (codes.length === 0) return [[]];
  return codes.flatMap((_, last) =>
    cutsOf(codes.slice(last + 1)).map((rest) => [codes.slice(0, last + 1)].concat(rest)),
  );
}

function chancesOf(word: Word, keyCosts: readonly number[]): Chance[] {
  const { nameWordStarts, nameHolds, folderWordStarts } = planesWhere;
  const codes = Array.from(word.codes);
  const inName = nameHolds(codes);
  const needs: (readonly [number, Requirement])[] = [
    [WORD_START, requireAll(nameWordStarts(codes), inName)],
    ...cutsOf(codes.slice(0, KNOWN_SYMBOLS))
      .filter((cut) => cut.length > 1 || codes.length > KNOWN_SYMBOLS)
      .map((cut) => [INITIALS, requireAll(...cut.map(nameWordStarts), inName)] as const),
    [ABBREVIATION, requireAll(nameWordStarts(codes.slice(0, 1)), inName)],
    [SUBSTRING, requireAll(inName)],
    [FOLDER_WORD_START, requireAll(folderWordStarts(codes))],
    [FOLDER_SCATTERED, requireAll()],
  ];
  return keyCosts
    .flatMap((keyCost, key) =>
      needs.map(([cost, required]) => ({ cost: keyCost + cost, key, required })),
    )
    .toSorted((a, b) => a.cost - b.cost);
}

export interface Sifted {
  /** These rows cost at least `floors`, word by word, which leaves `slack` of the budget. */
  take(rows: number, floors: Int32Array, slack: number): void;
}

/** Rules out, 32 at a time and without reading their text, rows that must cost too much. */
export class Bounds {
  readonly #chances: readonly Chance[][];
  readonly #leads: readonly Requirement[];
  readonly #fullTitle: Requirement;
  readonly #floors: Int32Array;

  constructor({ parts, codes }: Query, keyCosts: readonly number[]) {
    this.#chances = parts.map((part) => chancesOf(part, keyCosts));
    this.#leads = parts.map(({ codes: [first, ...rest] }) =>
      requireAll(planesWhere.nameLeadsWith(first), planesWhere.nameHolds(rest)),
    );
    this.#fullTitle = requireAll(planesWhere.textIs(Array.from(codes)));
    this.#floors = new Int32Array(parts.length);
  }

  /** `sift` does not allow for these. */
  mightBeFullTitles(chunk: Chunk, block: number, rows: number): number {
    return chunk[0] ? rowsMeeting(this.#fullTitle, chunk[0].planes, block, rows) : 0;
  }

  sift(chunk: Chunk, block: number, rows: number, budget: number, sifted: Sifted): void {
    if (budget < 0) return;
    const leading = this.#mightLead(chunk, block, rows);
    this.#siftFrom(0, chunk, block, leading, budget, sifted);
    this.#siftFrom(0, chunk, block, rows & ~leading, budget - NOT_LEADING, sifted);
  }

  #mightLead(chunk: Chunk, block: number, rows: number): number {
    const leads = this.#leads;
    let leading = 0;
    for (let key = 0; key < chunk.length; key++) {
      const planes = chunk[key]?.planes;
      if (!planes) continue;
      for (let at = 0; at < leads.length; at++) {
        leading |= rowsMeeting(leads[at], planes, block, rows);
      }
    }
    return leading;
  }

  /** Splits the rows by the least that word number `word` can cost, and goes on with each part. */
  #siftFrom(
    word: number,
    chunk: Chunk,
    block: number,
    rows: number,
    budget: number,
    sifted: Sifted,
  ): void {
    const chances = this.#chances[word];
    for (let at = 0, left = rows; at < chances.length && left !== 0; at++) {
      const { cost, key, required } = chances[at];
      if (cost > budget) return;
      const column = chunk[key];
      const part = column ? rowsMeeting(required, column.planes, block, left) : 0;
      if (part === 0) continue;
      left &= ~part;
      this.#floors[word] = cost;
      if (word + 1 === this.#chances.length) sifted.take(part, this.#floors, budget - cost);
      else this.#siftFrom(word + 1, chunk, block, part, budget - cost, sifted);
    }
  }
}

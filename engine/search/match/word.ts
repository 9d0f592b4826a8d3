import { type Alphabet, countLetters, isDigit, isSlash, SPACE } from '../text/alphabet.ts';

/** One word of a query, folded. It holds no space, and a slash only at its end. */
export interface Word {
  codes: Int32Array;
  /** For each code of the alphabet, a bit for each of the word's first 32 places that has it. */
  places: Int32Array;
  /** A bit for each of those places that was typed as a capital. */
  capitals: number;
  letterCount: number;
  /** How many slips the word may have. */
  slipsAllowed: 0 | 1 | 2;
}

/** A shorter word is one slip away from almost anything. */
const SHORTEST_MISSPELT_WORD = 3;
const SHORTEST_WITH_TWO_SLIPS = 6;

const CAPITAL = /[\p{Lu}\p{Lt}]/u;

function slipsAllowedIn(codes: Int32Array, letterCount: number): Word['slipsAllowed'] {
  // A number that is one digit off is another number.
  const length = letterCount - codes.filter(isDigit).length;
  if (length < SHORTEST_MISSPELT_WORD) return 0;
  return length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
}

function createWord(spelled: number[], capitals: number, alphabet: Alphabet): Word {
  const codes = new Int32Array(spelled);
  const places = new Int32Array(alphabet.size + 1);
  for (let place = 0; place < codes.length && place < 32; place++) {
    places[codes[place]] |= 1 << place;
  }
  const letterCount = countLetters(codes);
  return { codes, places, capitals, letterCount, slipsAllowed: slipsAllowedIn(codes, letterCount) };
}

/** Splits a text into words at spaces and after slashes, so that `src/ind` favours a file `ind…`. */
export function spellWords(text: string, alphabet: Alphabet): Word[] {
  const words: Word[] = [];
  let codes: number[] = [];
  let capitals = 0;
  for (const character of `${text} `) {
    if (codes.length < 32 && CAPITAL.test(character)) capitals |= 1 << codes.length;
    for (const code of alphabet.spell(character)) {
      if (code !== SPACE) codes.push(code);
      if (code !== SPACE && !isSlash(code)) continue;
      if (codes.length > 0) words.push(createWord(codes, capitals, alphabet));
      codes = [];
      capitals = 0;
    }
  }
  return words;
}

/** The codes of a text as a title is stored: trimmed, and with single spaces. */
export function spellText(text: string, alphabet: Alphabet): Int32Array {
  const codes: number[] = [];
  for (const character of text) {
    for (const code of alphabet.spell(character)) {
      if (code !== SPACE || (codes.length > 0 && codes.at(-1) !== SPACE)) codes.push(code);
    }
  }
  if (codes.at(-1) === SPACE) codes.pop();
  return new Int32Array(codes);
}

/** Finds the longest kept word that is a prefix of `codes`, and moves it to the end as the most recent. */
export function takeClosest<Kept extends { codes: Int32Array }>(
  kept: Kept[],
  codes: Int32Array,
): Kept | undefined {
  let closest = -1;
  for (let at = 0; at < kept.length; at++) {
    const own = kept[at].codes;
    let shared = 0;
    while (shared < own.length && shared < codes.length && own[shared] === codes[shared]) shared++;
    if (shared === own.length && (closest < 0 || shared > kept[closest].codes.length)) closest = at;
  }
  if (closest < 0) return undefined;
  kept.push(...kept.splice(closest, 1));
  return kept.at(-1);
}

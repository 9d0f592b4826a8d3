import { planesWhere, type Requirement } from '../index/planes.ts';
import { type SegmentPattern, segmentPattern } from '../index/segments.ts';
import { type Alphabet, isSeparator, SPACE } from '../text/alphabet.ts';
import { spellingChecksum } from '../text/text-packer.ts';

export interface Word {
  codes: Int32Array;
  /** For each code of the alphabet, a bit for each of the word's first 32 places that has it. */
  places: Int32Array;
  /** The planes that a row needs in order to hold the word's symbols. */
  planes: Requirement;
  pattern: SegmentPattern;
}

export interface Query {
  /** What must match. */
  words: Word[];
  /** What is ranked: the words, split after separators so that `src/ind` favours a file `ind…`. */
  parts: Word[];
  /** The words with a space between each two, as a title typed in full is stored. */
  codes: Int32Array;
  checksum: number;
}

function createWord(codes: number[], alphabetSize: number): Word {
  const places = new Int32Array(alphabetSize + 1);
  for (const [place, code] of codes.slice(0, 32).entries()) places[code] |= 1 << place;
  return {
    codes: Int32Array.from(codes),
    places,
    planes: planesWhere.textHolds(codes),
    pattern: segmentPattern(codes),
  };
}

function splitAfterSeparators(codes: number[]): number[][] {
  const parts: number[][] = [];
  for (const [place, code] of codes.entries()) {
    if (place === 0 || isSeparator(codes[place - 1])) parts.push([]);
    parts[parts.length - 1].push(code);
  }
  return parts;
}

export function parseQuery(text: string, alphabet: Alphabet): Query {
  const words = alphabet.spellWords(text);
  return {
    words: words.map((codes) => createWord(codes, alphabet.size)),
    parts: words.flatMap(splitAfterSeparators).map((codes) => createWord(codes, alphabet.size)),
    codes: Int32Array.from(words.flatMap((codes) => [SPACE, ...codes]).slice(1)),
    checksum: spellingChecksum(text.trim()),
  };
}

export function startsWith({ codes }: Word, prefix: Word): boolean {
  return prefix.codes.every((code, place) => code === codes[place]);
}

/** A noncharacter that separates the values of a key that holds several, so that no match spans two. */
export const VALUE_BREAK = '\uffff';

const BLANK = /[\s\p{Cc}]/u;

/**
 * Accents, Hebrew and Arabic vowel points, and invisible controls. The marks of Indic scripts
 * and Thai are letters to their readers, so they stay.
 */
const IGNORED =
  /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670]|[\u0640 ]|\p{Default_Ignorable_Code_Point}/gu;

/** Letters that Unicode does not decompose, as people type them without their own keyboard. */
const PLAIN_SPELLINGS: Record<string, string | undefined> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
};

/**
 * Korean final consonants, from U+11A8, as initial ones: an IME shows the start of the next
 * syllable as the end of this one until its vowel is typed.
 */
const HANGUL_FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'
    .normalize('NFKD')
    .split(' ');

const KATAKANA_TO_HIRAGANA = -0x60;

function respell(letter: string): string {
  const point = letter.charCodeAt(0);
  if (point >= 0x30a1 && point <= 0x30f6) return String.fromCharCode(point + KATAKANA_TO_HIRAGANA);
  if (point >= 0x11a8 && point <= 0x11c2) return HANGUL_FINALS[point - 0x11a8];
  return PLAIN_SPELLINGS[letter] ?? letter;
}

/** Folds one code point to what it is searched as: nothing, a space, or one or more code points. */
export function foldCharacter(character: string): string {
  if (BLANK.test(character)) return ' ';
  const bare = character.normalize('NFKD').toLowerCase().replace(IGNORED, '');
  return Array.from(bare, respell).join('');
}

/** Whether a query has nothing in it to search for. */
export function isBlank(query: string): boolean {
  return Array.from(query).every((character) => foldCharacter(character).trim() === '');
}

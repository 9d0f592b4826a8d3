// The same keys on the US and the Russian layout, without Shift and then with it.
const US = '`qwertyuiop[]asdfghjkl;\'zxcvbnm,./~QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>?@#$^&|';
const RUSSIAN = 'ёйцукенгшщзхъфывапролджэячсмитьбю.ЁЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ,"№;:?/';

function retype(text: string, from: string, to: string, letter: RegExp): string {
  return text.replace(/\S+/g, (word) =>
    letter.test(word) ? Array.from(word, (key) => to[from.indexOf(key)] ?? key).join('') : word,
  );
}

/** Returns what the same keys would type on the other layout. Words already in that script are kept. */
export function onOtherLayouts(text: string): string[] {
  const typed = text.normalize();
  return [retype(typed, RUSSIAN, US, /[а-яё]/i), retype(typed, US, RUSSIAN, /[a-z]/i)].filter(
    (other) => other !== typed,
  );
}

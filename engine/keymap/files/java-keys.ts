// IntelliJ writes keys as Swing does: `control shift BACK_SPACE`, in any letter case.
import { CLICKS, nameOfKey } from '../key-names.ts';
import { modifierNamed, type Stroke } from '../stroke.ts';

/** The Java key names that still differ from ours once their underscores are removed. */
const JAVA_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    backquote: '`',
    backslash: '\\',
    openbracket: '[',
    closebracket: ']',
    braceleft: '{',
    braceright: '}',
    leftparenthesis: '(',
    rightparenthesis: ')',
    comma: ',',
    period: '.',
    slash: '/',
    semicolon: ';',
    colon: ':',
    equals: '=',
    minus: '-',
    underscore: '_',
    quote: "'",
    quotedbl: '"',
    less: '<',
    greater: '>',
    ampersand: '&',
    asterisk: '*',
    at: '@',
    circumflex: '^',
    dollar: '$',
    eurosign: '€',
    numbersign: '#',
    exclamationmark: '!',
    invertedexclamationmark: '¡',
    add: 'numpad_add',
    subtract: 'numpad_subtract',
    multiply: 'numpad_multiply',
    divide: 'numpad_divide',
    decimal: 'numpad_decimal',
    separator: 'numpad_separator',
    separater: 'numpad_separator',
    kpup: 'up',
    kpdown: 'down',
    kpleft: 'left',
    kpright: 'right',
    windows: 'meta',
  }),
);

/** Java codes an unnamed key as this number plus the key's character code. */
const CHARACTER_KEYS = 0x1000000;

const WHEEL_BUTTONS: ReadonlyMap<number, string> = new Map([
  [143, 'wheelup'],
  [142, 'wheeldown'],
]);

function keyOf(word: string): string {
  const code = Number(/^(?:#|0x)([\da-f]{1,7})$/i.exec(word)?.[1].replace(/^/, '0x'));
  if (code > CHARACTER_KEYS && code <= CHARACTER_KEYS + 0x10ffff) {
    return nameOfKey(String.fromCodePoint(code - CHARACTER_KEYS));
  }
  const name = nameOfKey(word.replace(/^vk_|(?<=.)_/gi, ''));
  return JAVA_NAMES.get(name) ?? modifierNamed(name) ?? name;
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g)?.filter((word) => !/^(pressed|typed)$/i.test(word)) ?? [];
}

function withModifiers(key: string, words: readonly string[]): Stroke {
  const stroke: Stroke = { key };
  for (const word of words) {
    const modifier = modifierNamed(word.toLowerCase());
    if (!modifier) throw new SyntaxError(`${JSON.stringify(word.slice(0, 40))} is not a modifier`);
    stroke[modifier] = true;
  }
  return stroke;
}

export function readKeyStroke(text: string): Stroke {
  const words = wordsOf(text);
  return withModifiers(keyOf(words.pop() ?? ''), words);
}

export function readMouseStroke(text: string): Stroke {
  if (/^\s*force\s+touch\s*$/i.test(text)) return { key: 'forceclick' };
  const button = Number(/\bbutton(\d+)\b/i.exec(text)?.[1]);
  const click = CLICKS[button - 1];
  const key =
    click && /\bdoubleclick\b/i.test(text)
      ? `double${click}`
      : (click ?? WHEEL_BUTTONS.get(button));
  if (!key) {
    throw new SyntaxError(
      `${JSON.stringify(text.slice(0, 80))} names no button that a browser reports`,
    );
  }
  return withModifiers(key, wordsOf(text.replace(/\b(button\d+|doubleclick)\b/gi, '')));
}

/** `dblClick` presses the stroke's modifier twice; `hold` keeps it down, as any shortcut does. */
export function readGesture(text: string, kind: string): Stroke[] {
  const stroke = readKeyStroke(text);
  const isModifierAlone = modifierNamed(stroke.key) !== undefined;
  if (/^hold$/i.test(kind) && !isModifierAlone) return [stroke];
  const tap = {
    key: isModifierAlone ? stroke.key : (modifierNamed(wordsOf(text)[0]?.toLowerCase()) ?? ''),
  };
  if (/^dblclick$/i.test(kind) && tap.key) return [tap, isModifierAlone ? tap : stroke];
  throw new SyntaxError(
    `The gesture ${JSON.stringify(`${kind} ${text}`.slice(0, 80))} is not supported`,
  );
}

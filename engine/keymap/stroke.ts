import { MAX_STROKES, overLimit } from '../limits.ts';
import { isCharacter, isMouseKey, NAMED_KEYS, nameOfKey } from './key-names.ts';
import { usCharacterOf, usKeyShiftedTo } from './us-layout.ts';

export const PLATFORMS = ['mac', 'windows', 'linux'] as const;
export type Platform = (typeof PLATFORMS)[number];

/** The modifiers, in the order in which VS Code writes them. */
const MODIFIERS = ['ctrl', 'shift', 'alt', 'meta'] as const;
export type Modifier = (typeof MODIFIERS)[number];
export type Held = Partial<Record<Modifier, boolean>>;

/** A key and the modifiers held with it. If the key is itself a modifier, the stroke is a tap. */
export interface Stroke extends Held {
  key: string;
}

const MODIFIER_NAMES: ReadonlyMap<string, Modifier> = new Map([
  ...MODIFIERS.map((name) => [name, name] as const),
  ['control', 'ctrl'],
  ['option', 'alt'],
  ['cmd', 'meta'],
  ['command', 'meta'],
  ['win', 'meta'],
  ['super', 'meta'],
]);

/** Keys that a US keyboard lacks, or that have no name but their position. */
const OTHER_POSITIONS =
  /^(oem_8|oem_102|abnt_c[12]|\[(intl(backslash|ro|yen|hash)|numpad(enter|equal|paren(left|right))|lang[1-5]|(non)?convert|kanamode)])$/;

export function modifierNamed(name: string, platform?: Platform): Modifier | undefined {
  if (name === 'mod' && platform) return platform === 'mac' ? 'meta' : 'ctrl';
  return MODIFIER_NAMES.get(name);
}

export function isTap({ key }: Stroke): boolean {
  return MODIFIER_NAMES.has(key);
}

/** Treats whatever follows the modifiers as the key, so that any text can be labelled. */
function splitStroke(text: string, platform: Platform): Stroke {
  const held: Held = {};
  let rest = text;
  for (;;) {
    const [lead = '', name = ''] = /^([a-z]+)[+-](?=.)/i.exec(rest) ?? [];
    const modifier = modifierNamed(name.toLowerCase(), platform);
    if (!modifier) break;
    held[modifier] = true;
    rest = rest.slice(lead.length);
  }
  const key = nameOfKey(rest);
  // A named key is the same on every layout, so `[Enter]` is just `enter`.
  const atPosition = nameOfKey(/^\[(.+)]$/.exec(key)?.[1] ?? '');
  return {
    ...held,
    key: modifierNamed(key, platform) ?? (NAMED_KEYS.has(atPosition) ? atPosition : key),
  };
}

export function splitShortcut(text: string, platform: Platform): Stroke[] {
  const strokes =
    text
      .replace(
        /(?<=\b(?:ctrl|control|shift|alt|option|meta|cmd|command|win|super|mod)) +\+ +(?=\S)/gi,
        '+',
      )
      .match(/\S+/g) ?? [];
  return strokes.map((stroke) => splitStroke(stroke, platform));
}

function faultOf(stroke: Stroke, isInChord: boolean): string | undefined {
  const { key } = stroke;
  if (isTap(stroke)) {
    return MODIFIERS.some((name) => stroke[name])
      ? 'its modifiers are followed by no key'
      : undefined;
  }
  if (isMouseKey(key) && isInChord) return `${key} cannot be part of a chord`;
  const isKnown =
    isCharacter(key) || NAMED_KEYS.has(key) || usCharacterOf(key) || OTHER_POSITIONS.test(key);
  return isKnown ? undefined : `${JSON.stringify(key.slice(0, 40))} is not a key`;
}

/** Reads a shortcut such as `mod+shift+p`, `ctrl+k ctrl+s`, `shift shift` or `alt+click`. */
export function parseShortcut(text: string, platform: Platform): Stroke[] {
  const strokes = splitShortcut(text, platform);
  const faults = strokes.map((stroke) => faultOf(stroke, strokes.length > 1));
  const fault = strokes.length === 0 ? 'it is empty' : faults.find(Boolean);
  if (strokes.length > MAX_STROKES) throw overLimit('A chord', MAX_STROKES, 'strokes');
  if (!fault) return strokes;
  throw new SyntaxError(`${JSON.stringify(text.slice(0, 80))} is not a shortcut: ${fault}`);
}

/** Returns a stroke's canonical spelling, so that strokes can be compared as text. */
export function formatStroke(stroke: Stroke): string {
  let text = '';
  for (const name of MODIFIERS) if (stroke[name]) text += `${name}+`;
  return text + stroke.key;
}

export function formatShortcut(strokes: readonly Stroke[]): string {
  return strokes.map(formatStroke).join(' ');
}

/** Spells a shifted symbol by its key on a US keyboard: `?` as `shift+/`. */
function unshifted(stroke: Stroke): Stroke {
  const key = usKeyShiftedTo(stroke.key)?.plain ?? stroke.key;
  return key === stroke.key ? stroke : { ...stroke, shift: true, key };
}

/** Returns one text for all the spellings of a shortcut that mean the same keys on a US keyboard. */
export function identityOf(strokes: readonly Stroke[]): string {
  return formatShortcut(
    strokes.map((stroke) => unshifted({ ...stroke, key: usCharacterOf(stroke.key) ?? stroke.key })),
  );
}

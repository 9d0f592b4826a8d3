// This module works out what a key press may stand for in a keymap, on any keyboard layout.
import { isImeKey } from './ime.ts';
import { isCharacter, NAMED_KEYS, nameOfKey } from './key-names.ts';
import { plainCharacterOf } from './other-layouts.ts';
import { formatStroke, type Held, modifierNamed, type Platform, type Stroke } from './stroke.ts';
import { type UsKey, usKeyAt, usKeyShiftedTo, usKeyWithKeyCode } from './us-layout.ts';

/** The part of a `KeyboardEvent` that matters. */
export interface KeyFacts {
  key: string;
  code: string;
  keyCode: number;
  isComposing: boolean;
  ctrlKey: boolean;
  shiftKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  getModifierState(name: string): boolean;
}

export interface Press {
  /** The ways in which a keymap may spell the press, the most usual first. */
  strokes: string[];
  /** The spelling that names the key as the person sees it, if that is not the first. */
  seen?: string;
  /** What the press would do in a text field. */
  effect: 'types' | 'edits' | 'none';
}

const EDITING_KEYS = /^(enter|tab|backspace|delete|home|end|pageup|pagedown|up|down|left|right)$/;
const ASCII = /^[!-~]$/;
const NON_LATIN = /^(?!\p{Script=Latin}|µ)[\p{L}\p{M}]$/u;

const OTHER_OEM_NAMES: ReadonlyMap<number, string> = new Map([
  [193, 'abnt_c1'],
  [194, 'abnt_c2'],
  [223, 'oem_8'],
  [226, 'oem_102'],
]);

export function heldIn(event: Pick<KeyFacts, 'ctrlKey' | 'shiftKey' | 'altKey' | 'metaKey'>): Held {
  return { ctrl: event.ctrlKey, shift: event.shiftKey, alt: event.altKey, meta: event.metaKey };
}

function isOn(usKey: UsKey | undefined, character: string): boolean {
  return character === usKey?.plain || character === usKey?.shifted;
}

/** Lists a character's spellings. A shifted one is written without Shift, or as Shift and its key. */
function spellingsOf(key: string, held: Held, { code, keyCode }: KeyFacts): Stroke[] {
  const position = usKeyAt(code.toLowerCase());
  if (!held.shift || /\p{L}/u.test(key) || key === position?.plain) return [{ ...held, key }];
  const asTyped = { ...held, shift: false, key };
  // Comma and period have their key codes on every layout.
  const isKnownByCode = keyCode === 188 || keyCode === 190;
  const usKey = isKnownByCode ? usKeyWithKeyCode(keyCode) : usKeyShiftedTo(key);
  const isUsPair = usKey && !usKey.code.startsWith('digit') && !code.startsWith('Digit');
  return [
    ...(isUsPair ? [{ ...held, key: usKey.plain }] : []),
    asTyped,
    ...(usKeyShiftedTo(key) ? [{ ...held, key }] : []),
  ];
}

/** Returns the US key to use in place of a key whose own character no keymap would name. */
function standInFor(key: string, event: KeyFacts, platform: Platform): string | undefined {
  const { code, keyCode, ctrlKey, altKey, metaKey } = event;
  const position = usKeyAt(code.toLowerCase());
  const isPlainAscii = /^[a-z\d]$/.test(key) || isOn(position, key);
  // Windows treats Ctrl+Alt as AltGr, so this is the key's third character, not its own.
  if (platform === 'windows' && ctrlKey && altKey && !isPlainAscii && !NON_LATIN.test(key)) {
    return undefined;
  }
  if (code.startsWith('Digit')) return position?.plain;
  const isOptionCharacter = platform === 'mac' && altKey && !isPlainAscii;
  const isForeign = NON_LATIN.test(key) || (!ASCII.test(key) && (ctrlKey || altKey || metaKey));
  // The key code follows the layout's letters, as on Dvorak, where the position does not.
  return isOptionCharacter || isForeign
    ? (usKeyWithKeyCode(keyCode) ?? position)?.plain
    : undefined;
}

function positionalNames({ code, keyCode }: KeyFacts): string[] {
  const usKey = keyCode ? usKeyWithKeyCode(keyCode) : undefined;
  const oem = OTHER_OEM_NAMES.get(keyCode) ?? (usKey ?? usKeyAt(code.toLowerCase()))?.oem;
  return [...(code ? [`[${code.toLowerCase()}]`] : []), ...(oem ? [oem] : [])];
}

/** Returns a stroke by the character that is printed on its key, where the US name would be another. */
function printedStroke(key: string, event: KeyFacts, platform: Platform): Stroke | undefined {
  const held = heldIn(event);
  if (
    event.getModifierState('AltGraph') ||
    (held.alt && (platform === 'mac' || (held.ctrl && platform === 'windows')))
  ) {
    return undefined;
  }
  const plain = held.shift ? plainCharacterOf(key, event.code, event.keyCode) : undefined;
  if (plain) return { ...held, key: plain };
  // Keyboards for other scripts have the US characters printed on them too, as the number row has its digits.
  const isOwnSign =
    isCharacter(key) && !ASCII.test(key) && !NON_LATIN.test(key) && !event.code.startsWith('Digit');
  return isOwnSign ? spellingsOf(key, held, event).find((stroke) => stroke.key === key) : undefined;
}

function readCharacter(key: string, event: KeyFacts, platform: Platform): [Stroke[], boolean] {
  const held = heldIn(event);
  const typed = isCharacter(key) ? spellingsOf(key, held, event) : [];
  const asText = typed.length > 0 ? [{ key }] : [];
  // Firefox on a Mac reports Option as AltGraph.
  if (platform !== 'mac' && event.getModifierState('AltGraph')) {
    // Windows reports AltGr as Ctrl and Alt. Any other modifier is really held.
    const isCommand = typed.length > 0 && (held.meta || held.ctrl !== held.alt);
    return isCommand ? [[{ ...held, shift: false, key }], false] : [asText, true];
  }

  const standIn = standInFor(key, event, platform);
  const strokes = [
    ...(standIn ? [{ ...held, key: standIn }] : []),
    ...typed,
    ...positionalNames(event).map((name) => ({ ...held, key: name })),
  ];
  if (held.ctrl || held.meta) return [strokes, false];
  // Many Mac layouts have their brackets and their @ under Option.
  const isOptionText =
    platform === 'mac' &&
    held.alt &&
    standIn !== undefined &&
    standIn !== key &&
    ASCII.test(key) &&
    !isOn(usKeyAt(event.code.toLowerCase()), key);
  return isOptionText ? [[...strokes, ...asText], true] : [strokes, !held.alt];
}

/** Reads a key press. Returns undefined for a lone modifier, or a key that belongs to an input method. */
export function readPress(event: KeyFacts, platform: Platform): Press | undefined {
  const isOptionAccent = event.key === 'Dead' && event.altKey && !event.isComposing;
  if (isImeKey(event) && !isOptionAccent) return undefined;
  const typed = nameOfKey(event.key);
  if (modifierNamed(typed) || /^(altgraph|fn|os|process)$/.test(typed)) return undefined;

  const onNumpad = nameOfKey(
    event.code.startsWith('Numpad') && isCharacter(typed) ? event.code : '',
  );
  const key = NAMED_KEYS.has(onNumpad) ? onNumpad : typed;
  if (!NAMED_KEYS.has(key)) {
    const [strokes, types] = readCharacter(key, event, platform);
    const printed = printedStroke(key, event, platform);
    const seen = printed && formatStroke(printed);
    const spellings = new Set([...strokes.map(formatStroke), ...(seen ? [seen] : [])]);
    return { strokes: [...spellings], seen, effect: types ? 'types' : 'none' };
  }

  const held = heldIn(event);
  const names = event.code === 'NumpadEnter' ? [key, '[numpadenter]'] : [key];
  const strokes = names.map((name) => formatStroke({ ...held, key: name }));
  if (held.ctrl || held.alt || held.meta) return { strokes, effect: 'none' };
  if (key === 'space' || key === onNumpad) return { strokes, effect: 'types' };
  return { strokes, effect: EDITING_KEYS.test(key) ? 'edits' : 'none' };
}

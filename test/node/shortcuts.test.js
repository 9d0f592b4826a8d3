import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isMouseKey, NAMED_KEYS } from '../../engine/keymap/key-names.ts';
import { labelShortcut } from '../../engine/keymap/labels.ts';
import { parseShortcut } from '../../engine/keymap/stroke.ts';
import { canonical, press } from './support/keymaps.js';

const SEED = 20261218;

describe('parsing', () => {
  test.each([
    ['Shift+Mod+P', 'mac', 'shift+meta+p'],
    ['Shift+Mod+P', 'windows', 'ctrl+shift+p'],
    ['ctrl-k  ctrl--', 'linux', 'ctrl+k ctrl+-'],
    ['Ctrl + Shift + Esc', 'linux', 'ctrl+shift+escape'],
    ['mod++', 'linux', 'ctrl++'],
    ['ctrl+O\u0308', 'linux', 'ctrl+ö'],
    ['cmd+[KeyA] [ArrowUp] [NumpadAdd]', 'linux', 'meta+[keya] up numpad_add'],
    ['Control control', 'linux', 'ctrl ctrl'],
    ['option+dblclick', 'mac', 'alt+doubleclick'],
  ])('%s on %s', (text, platform, expected) => expect(canonical(text, platform)).toBe(expected));

  test.each([
    [' ', 'it is empty'],
    ['ctrl+', '"ctrl+" is not a key'],
    ['ctrl+shift', 'followed by no key'],
    ['crtl+s', '"crtl+s" is not a key'],
    ['ctrl+[KeyÄ]', 'is not a key'],
    ['constructor', 'is not a key'],
    ['g click', 'cannot be part of a chord'],
  ])('refuses %j', (text, message) => expect(() => canonical(text)).toThrow(message));

  test('reads any spelling of a shortcut as the same strokes', () => {
    const keys = [...NAMED_KEYS.keys()].filter((key) => !isMouseKey(key));
    const key = fc.constantFrom(
      ...keys,
      ...'az09-=[]/;ж é'.replace(' ', '').split(''),
      '[keyq]',
      'oem_102',
    );
    const stroke = fc.tuple(
      fc.shuffledSubarray(['ctrl', 'shift', 'alt', 'meta']),
      key,
      fc.boolean(),
    );
    const property = fc.property(fc.array(stroke, { minLength: 1, maxLength: 5 }), (strokes) => {
      const spelled = strokes.map(([held, name, shouts]) => {
        const text = [...held, name].join('+');
        return shouts ? text.toUpperCase() : text;
      });
      expect(parseShortcut(spelled.join(' '), 'linux')).toEqual(
        strokes.map(([held, name]) => ({
          ...Object.fromEntries(held.map((each) => [each, true])),
          key: name,
        })),
      );
    });
    fc.assert(property, { seed: SEED });
  });

  test('any text is labelled, and is either refused by name or read to a stable form', () => {
    const piece = fc.oneof(
      fc.constantFrom('ctrl', 'mod', '+', '-', ' ', '[', ']', 'f1', 'İ', 'ß'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const text = pieces.join('');
      expect(labelShortcut(text, 'mac').text).toBeTypeOf('string');
      let outcome;
      try {
        outcome = canonical(text);
      } catch (error) {
        outcome = error;
      }
      const isSound =
        outcome instanceof SyntaxError
          ? outcome.message.includes('is not a shortcut')
          : canonical(outcome) === outcome;
      expect(isSound).toBe(true);
    });
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });
});

test.each([
  ['mod+shift+p', 'mac', '⌘⇧P', 'Command Shift P', 'Meta+Shift+P'],
  ['Shift+Mod+P', 'windows', 'Ctrl+Shift+P', 'Control Shift P', 'Control+Shift+P'],
  ['alt+up', 'linux', 'Alt+↑', 'Alt Arrow Up', 'Alt+ArrowUp'],
  ['mod++', 'linux', 'Ctrl++', 'Control Plus', 'Control+Plus'],
  ['ctrl+oem_2', 'windows', 'Ctrl+/', 'Control Slash', 'Control+/'],
  ['meta+[KeyA]', 'windows', 'Win+A', 'Windows A', 'Meta+A'],
  ['alt+backspace', 'mac', '⌥⌫', 'Option Backspace', 'Alt+Backspace'],
  ['ctrl+k f2', 'linux', 'Ctrl+K F2', 'Control K, then F2', undefined],
  ['shift shift', 'mac', '⇧ ⇧', 'Shift, then Shift', undefined],
  ['alt+doubleclick', 'linux', 'Alt+Double Click', 'Alt Double Click', undefined],
])('labels %s on %s', (shortcut, platform, text, spoken, aria) => {
  expect(labelShortcut(shortcut, platform)).toMatchObject({ text, spoken, aria });
});

test.each([
  ['US, a shifted sign', ['linux', 'shift', '?', 'Slash'], ['shift+/', '?'], ['/']],
  ['US, a shifted digit', ['linux', 'ctrl shift', '!', 'Digit1'], ['ctrl+shift+1'], ['ctrl+1']],
  ['Caps Lock', ['linux', 'ctrl', 'S', 'KeyS'], ['ctrl+s'], ['ctrl+shift+s']],
  [
    'Dvorak punctuation',
    ['linux', 'ctrl', '/', 'BracketLeft', 191],
    ['ctrl+/', 'ctrl+oem_2'],
    ['ctrl+['],
  ],
  [
    'Dvorak, a shifted sign',
    ['linux', 'ctrl shift', '{', 'Minus'],
    ['ctrl+shift+['],
    ['ctrl+shift+-'],
  ],
  ['AZERTY letters', ['linux', 'ctrl', 'a', 'KeyQ'], ['ctrl+a', 'ctrl+[keyq]'], ['ctrl+q']],
  ['AZERTY digits', ['linux', 'ctrl', '&', 'Digit1'], ['ctrl+1'], []],
  ['AZERTY, a shifted digit', ['linux', 'ctrl shift', '2', 'Digit2'], ['ctrl+shift+2'], ['ctrl+2']],
  [
    'German slash',
    ['windows', 'ctrl shift', '/', 'Digit7', 55],
    ['ctrl+shift+7', 'ctrl+/'],
    ['ctrl+shift+/'],
  ],
  [
    'German umlaut',
    ['windows', 'ctrl', 'ö', 'Semicolon', 192],
    ['ctrl+`', 'ctrl+ö', 'ctrl+oem_3'],
    ['ctrl+;'],
  ],
  ['German umlaut, plain', ['windows', '', 'ö', 'Semicolon', 192], ['ö'], [';', '`']],
  [
    'German AltGr',
    ['windows', 'ctrl alt AltGraph', '@', 'KeyQ', 81],
    ['@'],
    ['ctrl+alt+q', 'ctrl+alt+[keyq]'],
  ],
  [
    'German Ctrl and Alt for AltGr',
    ['windows', 'ctrl alt', '€', 'KeyE', 69],
    ['ctrl+alt+€'],
    ['ctrl+alt+e'],
  ],
  ['Russian with Ctrl and Alt', ['windows', 'ctrl alt', 'д', 'KeyL', 76], ['ctrl+alt+l'], []],
  ['Russian punctuation', ['linux', 'ctrl', 'х', 'BracketLeft'], ['ctrl+['], []],
  ['a Mac Option character', ['mac', 'alt AltGraph', 'Ω', 'KeyZ', 90], ['alt+z'], ['z']],
  ['the same on Dvorak', ['mac', 'alt', 'ç', 'KeyI', 67], ['alt+c'], ['alt+i']],
  ['a Mac Option accent', ['mac', 'alt', 'Dead', 'KeyE', 229], ['alt+e'], []],
  ['the numpad', ['linux', 'ctrl', '1', 'Numpad1'], ['ctrl+numpad1'], ['ctrl+1']],
  ['the numpad without Num Lock', ['linux', '', 'End', 'Numpad1'], ['end'], ['numpad1']],
])('%s', (_, event, matches, misses) => {
  const { strokes } = press(...event);
  expect(strokes[0]).toBe(matches[0]);
  expect(strokes).toEqual(expect.arrayContaining(matches));
  expect(strokes.filter((stroke) => misses.includes(stroke))).toEqual([]);
});

test('a German Mac types its @ with Option, where a US one has a shortcut', () => {
  expect(press('mac', 'alt', '@', 'KeyL', 76).effect).toBe('types');
  expect(press('mac', 'alt', '¬', 'KeyL', 76).effect).toBe('none');
});

import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readKeymap } from '../../engine/index.ts';
import { writeKeymap } from '../../engine/keymap/files/write-keymap.ts';
import { labelShortcut } from '../../engine/keymap/labels.ts';
import { Keys, press } from './support/keymaps.js';

const SEED = 20261221;

function reopened(layer, platform = 'linux') {
  const { bindings, problems } = readKeymap(writeKeymap(layer, platform));
  expect(problems).toEqual([]);
  return bindings;
}

test('any layer means the same after it is written and read', () => {
  const SHORTCUTS = [
    'g',
    'g g',
    'g + g',
    'ctrl++',
    'ctrl+shift+=',
    'mod+#',
    '?',
    'ctrl+[KeyG]',
    'shift shift',
    'alt+click',
  ];
  const key = fc.constantFrom(...SHORTCUTS);
  const when = fc.constantFrom(undefined, 'x', 'x && y', 'x || y');
  const command = fc.constantFrom('a', 'b', '^c', '', '-a', '-b');
  const dialect = fc.constantFrom(undefined, undefined, 'vscode', 'intellij');
  const list = fc.array(
    fc.record(
      {
        key,
        command,
        when,
        dialect,
        mac: key,
        args: fc.jsonValue({ maxDepth: 1 }).map((value) => JSON.parse(JSON.stringify(value))),
      },
      { requiredKeys: ['key', 'command'] },
    ),
    { maxLength: 8 },
  );
  const layer = fc.oneof(
    list,
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.array(key, { maxLength: 3 })),
  );
  const context = fc.record({ x: fc.boolean(), y: fc.boolean() });
  const property = fc.property(
    layer,
    layer,
    context,
    fc.constantFrom('mac', 'linux'),
    (base, own, values, platform) => {
      const [before, after] = [own, reopened(own, platform)].map((each) => {
        const keys = new Keys([base, each], platform);
        const presses = [...keys.table.complete.keys(), ...keys.table.begun.keys()].map(
          (strokes) => [strokes, keys.press(strokes.split(' '), values)],
        );
        return [new Map(presses), ['a', 'b', 'c'].map((id) => keys.label(id, values))];
      });
      expect(after).toEqual(before);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 1500 });
});

const kindOf = (text) => new Keys([readKeymap(text).bindings]).press(['f2'])[0];

test('a text that the first release wrote keeps its order, where VS Code’s own would not', () => {
  const entries = [
    { key: 'f2', command: 'a' },
    { key: 'f2', command: '-a' },
  ];
  expect([
    kindOf(`${JSON.stringify(entries, undefined, 2)}\n`),
    kindOf(JSON.stringify(entries, undefined, 4)),
  ]).toEqual(['unbound', 'found']);
});

/** Each key is its code, its key code on Windows, and its plain and shifted characters. */
const LAYOUTS = {
  German: `KeyY 90 zZ|KeyZ 89 yY|Digit7 55 7/|Digit0 48 0=|Minus 219 ß?|BracketLeft 186 üÜ|BracketRight 187 +*|Semicolon 192 öÖ|Quote 222 äÄ|Backslash 191 #'|IntlBackslash 226 <>|Comma 188 ,;|Period 190 .:|Slash 189 -_`,
  French: `KeyQ 65 aA|Semicolon 77 mM|Digit1 49 &1|Digit2 50 é2|Minus 219 )°|Equal 187 =+|BracketRight 186 $£|Quote 192 ù%|Backslash 220 *µ|KeyM 188 ,?|Comma 190 ;.|Period 191 :/|Slash 223 !§|IntlBackslash 226 <>`,
  Russian: `KeyS 83 ыЫ|KeyQ 81 йЙ|Digit3 51 3№|BracketLeft 219 хХ|Semicolon 186 жЖ|Backquote 192 ёЁ|Comma 188 бБ|Slash 191 .,|Minus 189 -_`,
  Dvorak: `KeyI 67 cC|KeyQ 222 '"|KeyW 188 ,<|KeyZ 186 ;:|Minus 219 [{|BracketLeft 191 /?|BracketRight 187 =+|Quote 189 -_|Digit1 49 1!`,
};

const pressOf = ([platform, held, [code, keyCode, characters]]) =>
  press(platform, held, characters[Number(held.includes('shift'))], code, Number(keyCode));

const recorded = (given) => pressOf(given).seen ?? pressOf(given).strokes[0];

describe.each(Object.keys(LAYOUTS))('a shortcut that is recorded on a %s keyboard', (name) => {
  const keys = LAYOUTS[name].split('|').map((each) => each.split(' '));
  const presses = fc.tuple(
    fc.constantFrom('linux', 'windows', 'mac'),
    fc.constantFrom('ctrl', 'ctrl shift', 'meta', 'meta shift', '', 'shift'),
    fc.constantFrom(...keys),
  );

  test('fires on that key after it is written and read, and without Shift on no other', () => {
    const property = fc.property(presses, fc.constantFrom(...keys), (given, other) => {
      const [platform, held, key] = given;
      const keymap = new Keys(
        [reopened([{ key: recorded(given), command: 'a' }], platform)],
        platform,
      );
      expect(keymap.press([pressOf(given).strokes])[1]).toBe('a');
      const elsewhere = keymap.press([pressOf([platform, held, other]).strokes])[1];
      // A shifted sign also stands for the US key that has it, so that it can fire a US keymap's shortcut.
      expect(elsewhere === undefined || other === key || held.includes('shift')).toBe(true);
    });
    fc.assert(property, { seed: SEED, numRuns: 1500 });
  });

  test('is labelled by a character that is printed on the key', () => {
    const property = fc.property(presses, (given) => {
      const [platform, , [code, , characters]] = given;
      // A Russian keyboard has the US characters on its keys too.
      const latin =
        name === 'Russian'
          ? ({ BracketLeft: '[', Semicolon: ';', Backquote: '`', Comma: ',' }[code] ?? code.at(-1))
          : '';
      const cap = labelShortcut(recorded(given), platform).caps[0].at(-1);
      expect((characters + latin).toLowerCase()).toContain(cap.toLowerCase());
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });
});

test('Ctrl is kept with AltGr, except where the two are how AltGr is reported', () => {
  expect(press('linux', 'ctrl AltGraph', '[', 'Digit8')).toMatchObject({
    strokes: ['ctrl+['],
    effect: 'none',
  });
  expect(press('windows', 'ctrl alt AltGraph', '[', 'Digit8')).toMatchObject({
    strokes: ['['],
    effect: 'types',
  });
});

const read = (actions, options) =>
  readKeymap(`<keymap name="Mine">${actions}</keymap>`, options).bindings;

const keyboard = (id, first, second = '') =>
  `<action id="${id}"><keyboard-shortcut first-keystroke="${first}" second-keystroke="${second}"/></action>`;

describe('an IntelliJ keymap', () => {
  test.each([
    ['control shift PLUS', '*', 'BracketRight'],
    ['control shift NUMBER_SIGN', "'", 'Backslash'],
    ['control shift LESS', '>', 'IntlBackslash'],
  ])('fires %s on a German keyboard', (stroke, key, code) => {
    expect(
      new Keys([read(keyboard('a', stroke))]).press([
        press('linux', 'ctrl shift', key, code).strokes,
      ])[1],
    ).toBe('a');
  });

  test('lets a chord win over a later stroke that begins it, even a child keymap’s', () => {
    const [chord, stroke] = [keyboard('a', 'control K', 'D'), keyboard('b', 'control K')];
    const kinds = [
      [read(chord + stroke)],
      [read(chord), read(stroke)],
      [read(chord), { b: ['ctrl+k'] }],
    ].map((layers) => new Keys(layers).press(['ctrl+k'])[0]);
    expect(kinds).toEqual(['pending', 'pending', 'found']);
  });

  test('keeps its gestures when Ctrl and Meta are exchanged', () => {
    const gesture =
      '<action id="a"><keyboard-gesture-shortcut keystroke="control UP" modifier="dblClick"/></action>';
    expect(new Keys([read(gesture, { swapCtrlAndMeta: true })]).label('a')).toBe('ctrl ctrl+up');
  });
});

test('in a JUI keymap the first action of a scope gets a shared key, and a mouse shortcut is passed over', () => {
  const f2 = { type: 'keyboard', firstKeyStroke: { code: 'F2' } };
  expect(new Keys([{ a: [f2, { type: 'mouse', button: 1 }], b: [f2] }]).press(['f2'])[1]).toBe('a');
});

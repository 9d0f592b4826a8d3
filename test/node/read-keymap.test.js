import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { hasData } from '../../bench/data/real.ts';
import { readKeymap } from '../../engine/index.ts';
import { compileKeymap } from '../../engine/keymap/compile.ts';
import { writeKeymap } from '../../engine/keymap/files/write-keymap.ts';
import { flattenLayers } from '../../engine/keymap/layers.ts';

function keysOf(layers, platform = 'linux') {
  const { byCommand } = compileKeymap(flattenLayers(layers, platform), platform);
  return Object.fromEntries(
    Array.from(byCommand, ([id, rules]) => [id, rules.map(({ key }) => key)]),
  );
}

const utf16 = (given) => Buffer.from(given, 'utf16le');

const xml = (...actions) =>
  `<keymap version="1" name="Mine" parent="$default">\n${actions.join('\n')}\n</keymap>`;
const keyboard = (id, ...strokes) =>
  `<action id="${id}">${strokes.map((stroke) => `<keyboard-shortcut first-keystroke="${stroke}"/>`).join('')}</action>`;
const commandsOf = ({ bindings }) =>
  bindings.map(({ command }) => command).filter((id) => !id.startsWith('-'));

describe('VS Code', () => {
  test('reads a file as people keep it', () => {
    const { bindings, problems } = readKeymap(`// Mine
      [ /* first */ { "key": "ctrl+[KeyA]", "command": "a", "args": { "to": [{ "x": 1 }], }, },
        { "key": "ctrl+oem_plus numpad_add", "command": "b", "when": "x" } // no comma
        { "command": "-c" }, { "key": "ctrl+w", "command": "" },
      ]`);
    expect(problems).toEqual([]);
    expect(bindings).toEqual([
      { key: 'ctrl+[KeyA]', command: 'a', args: { to: [{ x: 1 }] } },
      { key: 'ctrl+oem_plus numpad_add', command: 'b', when: 'x' },
      { command: '-c' },
      { key: 'ctrl+w', command: '' },
    ]);
  });

  test('reads an extension’s manifest, with its keys for each platform', () => {
    const keybindings = [
      { command: 'a', key: 'ctrl+a', mac: 'cmd+a', win: 'win+a' },
      { command: 'b', mac: 'cmd+b' },
    ];
    const { bindings } = readKeymap(
      JSON.stringify({ name: 'x', contributes: { keybindings, menus: {} } }),
    );
    expect(keysOf([bindings], 'mac')).toEqual({ a: ['meta+a'], b: ['meta+b'] });
    expect(keysOf([bindings], 'windows')).toEqual({ a: ['meta+a'] });
    expect(keysOf([bindings], 'linux')).toEqual({ a: ['ctrl+a'] });
  });

  test.each([
    ['{ "key": "ctrl+nope", "command": "x" },', '"nope" is not a key'],
    ['{ "key": "f2", "command": "x", "when": "a &&" },', 'is not a when clause'],
    ['{ "key": "f2" },', 'command must be a string'],
    ['{ "command": "x" },', 'key must be a shortcut'],
    ['"text",', 'must be an object'],
    ['{ "key": "f2" "command": "x" },', 'comma expected'],
    ['{ "key": "f2", "command": "x },', 'not valid JSON'],
    ['{ "key": "f2", "command": "x",', 'not valid JSON'],
  ])('leaves out only %s', (entry, message) => {
    const file = readKeymap(
      `[\r\n{ "key": "f1", "command": "a" },\r\n${entry}\r\n{ "key": "f3", "command": "b" }\r\n]`,
    );
    expect(commandsOf(file)).toEqual(['a', 'b']);
    expect(file.problems).toEqual([{ line: 3, message: expect.stringContaining(message) }]);
  });

  test('says so when a file is cut short', () => {
    expect(readKeymap('[\n{ "key": "f1", "command": "a" },').problems).toEqual([
      { line: 2, message: 'The file ends before its list does' },
    ]);
  });

  test('writes a layer that reads back the same', () => {
    const base = [{ key: 'f1', command: 'save' }];
    const layer = { save: ['mod+s', 'shift shift'], help: ['?'], go: ['alt+click'] };
    const text = writeKeymap(layer, 'mac');
    expect(JSON.parse(text)).toContainEqual({ key: 'cmd+s', command: 'save' });
    expect(keysOf([base, readKeymap(text).bindings], 'mac')).toEqual({
      save: ['meta+s', 'shift shift'],
      help: ['?'],
      go: ['alt+click'],
    });
  });
});

describe('IntelliJ', () => {
  test('an action replaces its parent’s shortcuts, an empty one unbinds, and the last of an id counts', () => {
    const parent = readKeymap(
      xml(keyboard('a', 'F1'), keyboard('b', 'F2'), keyboard('c', 'control C')),
    );
    const child = readKeymap(
      xml(keyboard('a', 'F4'), '<action id="b"/>', keyboard('a', 'F5', 'F6')),
    );
    expect(child).toMatchObject({ name: 'Mine', parent: '$default', problems: [] });
    expect(keysOf([parent.bindings, child.bindings])).toEqual({ a: ['f5', 'f6'], c: ['ctrl+c'] });
  });

  test('can exchange Ctrl and Meta, for the parent of a Mac keymap', () => {
    const { bindings } = readKeymap(xml(keyboard('a', 'control C', 'meta V')), {
      swapCtrlAndMeta: true,
    });
    expect(keysOf([bindings])).toEqual({ a: ['meta+c', 'ctrl+v'] });
  });

  test.each([
    ['<keyboard-shortcut first-keystroke="Shift ctrl back_space" />', 'ctrl+shift+backspace'],
    [
      '<keyboard-shortcut first-keystroke="control pressed K" second-keystroke="OPEN_BRACKET" />',
      'ctrl+k [',
    ],
    ["<keyboard-shortcut first-keystroke='meta #10000c4'></keyboard-shortcut>", 'meta+ä'],
    ['<keyboard-shortcut first-keystroke="alt DIVIDE" />', 'alt+numpad_divide'],
    ['<mouse-shortcut keystroke="alt button1 doubleClick" />', 'alt+doubleclick'],
    ['<mouse-shortcut keystroke="control button143" />', 'ctrl+wheelup'],
    ['<mouse-shortcut keystroke="Force touch" />', 'forceclick'],
    ['<keyboard-gesture-shortcut keystroke="ctrl control" modifier="dblClick" />', 'ctrl ctrl'],
    ['<keyboard-gesture-shortcut keystroke="meta 1" modifier="dblClick" />', 'meta meta+1'],
  ])('reads %s', (tag, key) => {
    const { bindings } = readKeymap(
      xml(`<!-- <action id="no"> --><action id="a&amp;b">${tag}</action>`),
    );
    expect(keysOf([bindings])).toEqual({ 'a&b': [key] });
  });

  test.each([
    [keyboard('x', 'control NOPE'), '"nope" is not a key'],
    [keyboard('x', 'hyper A'), '"hyper" is not a modifier'],
    ['<action id="x"><keyboard-shortcut /></action>', 'has no first-keystroke'],
    ['<action><keyboard-shortcut first-keystroke="A" /></action>', '<action> has no id'],
    ['<action id="x"><keyboard-shortcut first-keystroke="A /></action>', 'not valid XML'],
    ['<action id="x"><voice-shortcut /></action>', 'not a kind of shortcut'],
  ])('leaves out only %s', (entry, message) => {
    const file = readKeymap(xml(keyboard('a', 'F1'), entry, keyboard('b', 'F2')));
    expect(commandsOf(file)).toEqual(['a', 'b']);
    expect(file.problems).toEqual([{ line: 3, message: expect.stringContaining(message) }]);
  });
});

describe.each([
  ['JSON', '[{ "key": "f1", "command": "Café" }]'],
  ['XML', xml(keyboard('Café', 'F1'))],
])('%s', (_, text) => {
  test.each([
    ['text with a mark', `\ufeff${text}`],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16 with no mark', utf16(text).swap16()],
  ])('as %s', (__, file) => {
    expect(commandsOf(readKeymap(file))).toEqual(['Café']);
    expect(readKeymap(file).guessedEncoding).toBeUndefined();
  });

  test('in a code page, which is guessed openly or can be given', () => {
    const bytes = Buffer.from(text, 'latin1');
    expect(commandsOf(readKeymap(bytes))).toEqual(['Café']);
    expect(readKeymap(bytes).guessedEncoding).toBe('windows-1252');
    expect(commandsOf(readKeymap(bytes, { encoding: 'windows-1251' }))).toEqual(['Cafй']);
  });
});

test('believes the code page that XML declares', () => {
  const text = `<?xml version="1.0" encoding="windows-1251"?>${xml(keyboard('é', 'F1'))}`;
  expect(commandsOf(readKeymap(Buffer.from(text, 'latin1')))).toEqual(['й']);
});

test.each([
  ['', 'it is empty'],
  ['name,key\na,b', 'neither JSON nor XML'],
  ['{ "editor.fontSize": 12 }', 'no "keybindings" list'],
  ['[{ "title": "a" }]', 'nothing in its list'],
  ['[{ "keys": ["ctrl+a"], "command": "a" }]', 'nothing in its list'],
  ['<?xml version="1.0"?><project/>', '<project> in place of <keymap>'],
  ['PK\x03\x04\0', 'an archive'],
  ['\x89PNG\r\n\x1a\n\0\0', 'not text'],
])('refuses %j', (text, reason) => {
  expect(() => readKeymap(text)).toThrow(
    new RegExp(`^This is not a VS Code or IntelliJ keymap: .*${reason}`),
  );
});

test('refuses more than 10 MB, and what is no file', () => {
  expect(() => readKeymap(' '.repeat(10_000_001))).toThrow(
    new RangeError('The keymap is over the limit of 10 MB'),
  );
  expect(() => readKeymap({})).toThrow('must be text or bytes');
});

const folder = join(process.env.MYRIAD_DATA ?? '', 'keymaps');

test.skipIf(!hasData)('reads the real default keymaps with nothing left out', () => {
  const names = readdirSync(folder);
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const text = readFileSync(join(folder, name), 'utf8');
    const file = readKeymap(readFileSync(join(folder, name)));
    const entries = name.endsWith('.xml')
      ? text.replace(/<!--[^]*?-->/g, '').match(/<[\w-]+-shortcut /g)
      : parse(text);
    expect([name, file.problems, commandsOf(file).length]).toEqual([name, [], entries.length]);
    expect(Object.keys(keysOf([file.bindings])).length).toBeGreaterThan(100);
  }
});

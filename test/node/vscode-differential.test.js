// Runs keymap files through the resolver and clause parser that VS Code ships in Monaco, and through ours.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { ContextKeyExpr } from 'monaco-editor/platform/contextkey/common/contextkey';
import { KeybindingResolver } from 'monaco-editor/platform/keybinding/common/keybindingResolver';
import { ResolvedKeybindingItem } from 'monaco-editor/platform/keybinding/common/resolvedKeybindingItem';
import { expect, test } from 'vitest';
import { hasData } from '../../bench/data/real.ts';
import { readKeymap } from '../../engine/index.ts';
import { canonical, Keys } from './support/keymaps.js';

const SEED = 20261221;
/** Monaco takes `isMac` and the like from the machine, so the clauses are compared on that platform. */
const HERE = { darwin: 'mac', win32: 'windows' }[process.platform] ?? 'linux';
const KINDS = ['unbound', 'pending', 'found'];

const contextOf = (values) => ({ getValue: (name) => values[name] });

function theirs(defaults, overrides, platform) {
  const itemsOf = (entries, isDefault) =>
    entries.flatMap((entry) => {
      const key = entry[platform === 'windows' ? 'win' : platform] || entry.key;
      if (key === 'none') return [];
      const chords = key ? canonical(key, platform).split(' ') : undefined;
      const keys = chords && { getDispatchChords: () => chords };
      return new ResolvedKeybindingItem(
        keys,
        entry.command,
        entry.args,
        ContextKeyExpr.deserialize(entry.when),
        isDefault,
      );
    });
  const resolver = new KeybindingResolver(
    itemsOf(defaults, true),
    itemsOf(overrides, false),
    () => {},
  );
  return {
    press(strokes, values) {
      const { kind, commandId, commandArgs, isBubble } = resolver.resolve(
        contextOf(values),
        strokes.slice(0, -1),
        strokes.at(-1),
      );
      return [KINDS[kind], commandId, commandArgs, isBubble];
    },
    label(command, values) {
      const service = { contextMatchesRules: (when) => !when || when.evaluate(contextOf(values)) };
      return resolver.lookupPrimaryKeybinding(command, service)?.chords.join(' ');
    },
  };
}

const read = (entries) => readKeymap(`// A person's file\n${JSON.stringify(entries)}`).bindings;

function ours(defaults, overrides, platform) {
  return new Keys([read(defaults), read(overrides)], platform);
}

const SHORTCUTS = ['ctrl+k', 'ctrl+d', 'ctrl+k ctrl+d', 'ctrl+k d', 'ctrl+k d d'];
const COMMANDS = ['a', 'b', 'c'];
const TESTS = [
  ['x', '!x'],
  ['y', '!y', 'y == one', "y != 'two'"],
  ['z', 'z =~ /^(?!on)/', 'z in list'],
  ['n > 1', 'n <= 2'],
  ['isLinux', '!isMac', 'isWindows'],
];

/** Each name occurs once in a clause. How a clause that repeats one is simplified is VS Code's own affair. */
function clauses(shapes) {
  const tests = fc
    .tuple(...TESTS.map((forms) => fc.constantFrom(...forms)))
    .chain((all) => fc.shuffledSubarray(all, { minLength: 3, maxLength: 3 }));
  return fc.option(
    fc
      .tuple(fc.constantFrom(...shapes), tests)
      .map(([shape, parts]) => shape.replace(/\d/g, (at) => parts[at])),
    { nil: undefined, freq: 3 },
  );
}

const NARROWINGS = ['0', '0 && 1', '0 && 1 && 2'];
const ALL_SHAPES = [
  ...NARROWINGS,
  '0 || 1',
  '(0 || 1) && 2',
  '0 && 2 || 1 && 2',
  '!(0 && 1)',
  '!(0 || 1) && 2',
];
const key = fc.constantFrom(...SHORTCUTS);

function files(shapes) {
  const when = clauses(shapes);
  const platformKey = fc.oneof(key, fc.constant('none'));
  const command = fc.constantFrom(...COMMANDS, '^a', '');
  const binding = fc.oneof(
    fc.record({ key, command, when, args: fc.nat(3) }),
    fc.record(
      { key: platformKey, mac: platformKey, linux: key, command, when },
      { requiredKeys: ['key', 'command', 'linux'] },
    ),
  );
  const removal = fc.record(
    { key, command: fc.constantFrom('-a', '-b'), when },
    { requiredKeys: ['command'] },
  );
  return fc.tuple(
    fc.array(binding, { maxLength: 8 }),
    fc.array(fc.oneof(binding, removal), { maxLength: 6 }),
  );
}

const flag = fc.constantFrom(undefined, true, 'one', 'two');
const context = fc.record({
  x: flag,
  y: flag,
  z: flag,
  n: fc.constantFrom(undefined, 1, 2, 3),
  list: fc.constant(['one']),
});

/** What each shortcut does with us, and in VS Code. */
function pressesIn([defaults, overrides], values, platform) {
  return [ours, theirs].map((make) => {
    const keymap = make(defaults, overrides, platform);
    return SHORTCUTS.map((each) => [each, ...keymap.press(each.split(' '), values)]);
  });
}

test('every press does what it does in VS Code', () => {
  const property = fc.property(files(ALL_SHAPES), context, (layers, values) => {
    const [a, b] = pressesIn(layers, values, HERE);
    expect(a).toEqual(b);
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

const withoutClauses = (layers) =>
  layers.map((entries) => entries.map((entry) => ({ ...entry, when: undefined })));

test('each platform gets the keys that are given for it', () => {
  const property = fc.property(
    files(['0']).map(withoutClauses),
    fc.constantFrom('mac', 'windows', 'linux'),
    (layers, platform) => {
      const [a, b] = pressesIn(layers, {}, platform);
      expect(a).toEqual(b);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 500 });
});

test('every action has the label that it has in VS Code', () => {
  const property = fc.property(files(NARROWINGS), context, ([defaults, overrides], values) => {
    const [a, b] = [ours(defaults, overrides, HERE), theirs(defaults, overrides, HERE)];
    expect(COMMANDS.map((id) => a.label(id, values))).toEqual(
      COMMANDS.map((id) => b.label(id, values)),
    );
  });
  fc.assert(property, { seed: SEED, numRuns: 2000 });
});

test.each([
  [
    'the user’s own binding stands',
    [],
    [
      { key: 'ctrl+d', command: 'a', when: 'x && y' },
      { key: 'ctrl+d', command: '-a', when: 'x' },
    ],
    'found',
  ],
  [
    'brackets are multiplied out',
    [{ key: 'ctrl+d', command: 'a', when: '(x || y) && z' }],
    [{ key: 'ctrl+d', command: '-a', when: 'x && z || y && z' }],
    'unbound',
  ],
])('under a removal, %s', (_, defaults, overrides, kind) => {
  expect(ours(defaults, overrides, HERE).press(['ctrl+d'], { x: 1, y: 1, z: 1 })[0]).toBe(kind);
});

test.skipIf(!hasData).each(['linux', 'macos', 'windows'])(
  'VS Code’s own keymap for %s, with removals, acts and is labelled alike',
  (name) => {
    const text = readFileSync(
      join(process.env.MYRIAD_DATA, 'keymaps', `vscode-${name}.jsonc`),
      'utf8',
    );
    // VS Code fixes these names when it is built. Here they are ordinary ones, which a host may set.
    const defaults = parse(text.replace(/\bis(Web|MacNative|ChromeOS)\b/g, 'false'));
    const overrides = fc
      .sample(fc.constantFrom(...defaults), { seed: SEED, numRuns: 120 })
      .map(({ key: keys, command, when }, at) =>
        at % 3
          ? { key: at % 2 ? keys : keys.split(' ')[0], command: `-${command}`, when }
          : {
              key: keys.split(' ')[0],
              command: 'mine',
              when: when?.split('&&')[0].replaceAll('(', '').replaceAll(')', ''),
            },
      );
    const [a, b] = [ours(defaults, overrides, HERE), theirs(defaults, overrides, HERE)];
    const coins = fc.sample(fc.boolean(), { seed: SEED, numRuns: 997 });
    const alternating = new Set(
      defaults.filter(({ when }) => when?.includes('||')).map(({ command }) => command),
    );
    let tossed = 0;
    for (const { key: keys, command, when = '' } of [...defaults, ...defaults]) {
      // Most of the clause is made to hold, or nearly every press would find nothing.
      const tests = [...when.matchAll(/(!?)([\w.]+)(?: == '([^']*)')?/g)].filter(
        ([, , each]) => !/^is(Mac|Linux|Windows|Web)/.test(each),
      );
      const values = Object.fromEntries(
        tests.map(([, not, each, value]) => [
          each,
          coins[tossed++ % 997] && coins[tossed++ % 997] && coins[tossed++ % 997]
            ? undefined
            : (value ?? !not),
        ]),
      );
      const strokes = canonical(keys, HERE).split(' ');
      expect([keys, when, a.press(strokes, values)]).toEqual([
        keys,
        when,
        b.press(strokes, values),
      ]);
      // VS Code keeps some labels whose keys its own resolver gives to another command. We drop those.
      const label = b.label(command, values);
      const isDead =
        alternating.has(command) && label && b.press(label.split(' '), values)[1] !== command;
      const own = a.label(command, values);
      expect([command, own]).toEqual([command, isDead ? own : label]);
    }
  },
);

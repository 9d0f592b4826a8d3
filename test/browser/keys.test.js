import { describe, expect, test } from 'vitest';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

/** Every command of the layers is an action on the body. `uncancelled` lists the keys that were left alone. */
async function open(layers, options = {}) {
  const view = await openPage();
  await view.read(
    (given, settings) => {
      $('main').innerHTML = '<button>Button</button> <a href="#followed">Link</a><div></div>';
      $('div').attachShadow({ mode: 'open' }).innerHTML = '<input>';
      Object.assign(window, {
        gate: gateWorker(),
        actions: new ActionSystem(settings),
        field: $('div').shadowRoot.firstChild,
        uncancelled: [],
      });
      addEventListener('keydown', ({ key, defaultPrevented }) => {
        if (!defaultPrevented && !/^(Control|Shift|Alt)$/.test(key)) uncancelled.push(key);
      });
      const ids = given.flatMap((layer) =>
        Array.isArray(layer) ? layer.map(({ command }) => command) : Object.keys(layer),
      );
      const provided = [...new Set(ids)].filter((id) => /^\w/.test(id) && id !== 'absent');
      actions.provide(
        document.body,
        provided.map((id) => action(id, { isRepeatable: id !== 'once' })),
      );
      $('button').focus();
      return actions.setKeymap(...given);
    },
    layers,
    options,
  );
  return view;
}

const uncancelled = (view) => view.read(() => window.uncancelled);
const pending = (view) => view.read(() => actions.pendingChord);
const shortcuts = (view, id) => view.read((wanted) => actions.get(wanted).shortcuts, id);

describe('layers', () => {
  test('a key is cancelled during dispatch while the worker is busy, and an unbound one is left alone', async () => {
    const view = await open([{ save: ['mod+s'], absent: ['ctrl+e'] }]);
    await view.read(() => {
      gate.close();
      void actions.setKeymap({});
    });
    await view.press('Control+s', 'Control+e', 'Control+Shift+S');
    expect(await view.read(() => gate.heldCount)).toBe(1);
    expect([await view.ran(), await uncancelled(view)]).toEqual([['save'], ['e', 'S']]);
  });

  test('keymaps compile on the main thread if the worker does not load', async () => {
    const view = await open([{ save: ['f2'] }]);
    await view.read(() => {
      configure({ createWorker: () => new Worker('/missing.js') });
      return actions.setKeymap({ save: ['f4'] });
    });
    await view.press('F4');
    expect(await view.ran()).toEqual(['save']);
  });

  test('the last binding that applies wins, with its arguments', async () => {
    const view = await open([
      [
        { key: 'f2', command: 'first' },
        { key: '[F2]', command: 'second', when: "lang == 'ts'", args: { to: 3 } },
      ],
      [{ key: 'f2', command: 'absent' }],
    ]);
    await view.press('F2');
    await view.read(() => actions.setContext({ lang: 'ts' }));
    await view.press('F2');
    expect([await view.ran(), await view.read(() => given.args)]).toEqual([
      ['first', 'second'],
      { to: 3 },
    ]);
  });

  test('removals, records and the empty command take keys away, labels and all', async () => {
    const view = await open([
      [
        { key: 'ctrl+/', command: 'a', when: 'isLinux && !b' },
        { key: 'f2', command: 'a' },
        { key: 'f4', command: 'b' },
        { key: 'f7', command: 'c' },
        { key: 'f9', command: 'd' },
      ],
      [
        { key: 'ctrl+oem_2', command: '-a', when: '!b && isLinux' },
        { key: 'f2', command: '-a', when: 'elsewhere' },
        { key: 'f7', command: '' },
      ],
      { b: ['f8', 'f9'] },
    ]);
    await view.press('Control+Slash', 'F2', 'F4', 'F7', 'F8', 'F9');
    expect([await view.ran(), await uncancelled(view)]).toEqual([
      ['a', 'b', 'b'],
      ['/', 'F4', 'F7'],
    ]);
    expect(await Promise.all(['a', 'b', 'c', 'd'].map((id) => shortcuts(view, id)))).toEqual([
      ['f2'],
      ['f8', 'f9'],
      [],
      [],
    ]);
  });

  test('in a record, a shared key goes to the innermost action', async () => {
    const view = await open([{ absent: ['f2'], outer: ['f2'] }]);
    await view.read(() => void actions.provide($('button'), [action('absent', { as: 'inner' })]));
    await view.press('F2');
    expect(await view.ran()).toEqual(['inner']);
  });

  test('mod and per-platform keys follow the platform', async () => {
    const view = await open(
      [
        [
          { key: 'mod+s', command: 'save' },
          { key: 'f2', mac: 'f4', command: 'rename' },
        ],
      ],
      { platform: 'mac' },
    );
    await view.press('Control+s', 'Meta+s', 'F2', 'F4');
    expect([await view.ran(), await view.read(() => actions.get('save').shortcut)]).toEqual([
      ['save', 'rename'],
      '⌘S',
    ]);
  });

  test('conflicts are the bindings that shadow each other', async () => {
    const view = await open([
      [
        { key: 'ctrl+a', command: 'a', when: 'x' },
        { key: 'f2', command: 'b', when: 'x' },
        { key: 'f2', command: 'c', when: '!x' },
        { key: 'g g', command: 'd' },
      ],
      [
        { key: 'ctrl+[KeyA]', command: 'e' },
        { key: 'g', command: 'f', when: 'y' },
      ],
    ]);
    const conflicts = await view.read(() => actions.conflicts());
    expect(
      conflicts.map(({ key, winner, shadowed, isTotal }) => [
        key,
        winner.command,
        winner.layer,
        shadowed.command,
        isTotal,
      ]),
    ).toEqual([
      ['ctrl+[keya]', 'e', 1, 'a', true],
      ['g', 'f', 1, 'd', false],
    ]);
  });
});

describe('chords', () => {
  test('Ctrl may still be down for the second stroke in an IntelliJ or JUI keymap, and not in a list', async () => {
    const view = await open([
      [
        { key: 'ctrl+k d', command: 'a', dialect: 'intellij' },
        { key: 'ctrl+k e', command: 'b' },
      ],
      { c: ['ctrl+k f'] },
    ]);
    await view.press('Control+k', 'Control+d', 'Control+k', 'Control+e', 'Control+k', 'Control+f');
    expect(await view.ran()).toEqual(['a', 'c']);
  });

  test('a chord whose first stroke a later layer takes is no label', async () => {
    const view = await open([{ a: ['ctrl+k ctrl+d', 'f2'] }, { b: ['ctrl+k'] }]);
    expect(await shortcuts(view, 'a')).toEqual(['f2']);
  });

  test('a sequence does not also fire the binding of its last key, or of its first', async () => {
    const view = await open([{ sequence: ['t s'], single: ['s'], first: ['t'] }]);
    await view.press('t', 's', 's');
    expect(await view.ran()).toEqual(['sequence', 'single']);
  });

  test('a long chord shows its progress, and Escape or a stray key ends it', async () => {
    const view = await open([{ deep: ['ctrl+k a ctrl+b c'] }]);
    await view.read(() => field.focus());
    await view.press('Control+k', 'a', 'Shift', 'Control+b');
    expect(await pending(view)).toBe('ctrl+k a ctrl+b');
    await view.press('c', 'Control+k', 'Escape', 'a', 'Control+k', 'x', 'y');
    expect([await view.ran(), await pending(view), await view.read(() => field.value)]).toEqual([
      ['deep'],
      undefined,
      'ay',
    ]);
  });

  test('a chord times out, and subscribers hear of both ends', async () => {
    const view = await open([{ top: ['g g'] }], { chordTimeout: 30 });
    await view.read(
      () =>
        void actions.subscribe(() =>
          events.push({ type: 'chord', key: actions.pendingChord ?? 'none' }),
        ),
    );
    await view.press('g');
    await expect
      .poll(async () => (await view.events('chord')).map(({ key }) => key))
      .toEqual(['g', 'none']);
    await view.press('g');
    expect(await view.ran()).toEqual([]);
  });

  test('a held key repeats its action, but is one stroke of a chord', async () => {
    const view = await open([{ down: ['j'], once: ['o'], top: ['g g'], sequence: ['g j'] }]);
    const hold = async (key) => {
      for (let count = 0; count < 3; count++) await view.page.keyboard.down(key);
      await view.page.keyboard.up(key);
    };
    for (const key of 'jogj') await hold(key);
    expect([await view.ran(), await uncancelled(view)]).toEqual([
      ['down', 'down', 'down', 'once', 'sequence'],
      [],
    ]);
  });

  test('two taps of a modifier are a shortcut, unless it was used between them', async () => {
    const view = await open([{ search: ['shift shift'], gesture: ['alt alt+1'] }]);
    await view.read(() => field.focus());
    await view.press('Shift+KeyA', 'Shift', 'b', 'Shift', 'Shift+KeyC');
    expect([await view.ran(), await pending(view), await view.read(() => field.value)]).toEqual([
      [],
      undefined,
      'AbC',
    ]);
    await view.press('Shift', 'Shift', 'Alt+1', 'Alt', 'Alt+1');
    expect(await view.ran()).toEqual(['search', 'gesture']);
  });
});

test('mouse shortcuts run, and do nothing else', async () => {
  const view = await open([
    {
      go: ['ctrl+shift+click'],
      twice: ['alt+doubleclick'],
      back: ['backclick'],
      zoom: ['alt+wheelup'],
    },
  ]);
  const { x, y } = await (await view.page.$('a')).clickablePoint();
  const holding = async (keys, act) => {
    for (const key of keys) await view.page.keyboard.down(key);
    await act();
    for (const key of keys) await view.page.keyboard.up(key);
  };
  await view.read(() => $('a').addEventListener('click', () => events.push({ type: 'click' })));
  await holding(['Control', 'Shift'], () => view.mouse.click(x, y));
  expect([await view.read(() => given.element.localName), await view.events('click')]).toEqual([
    'a',
    [],
  ]);
  await holding(['Alt'], () => view.mouse.click(400, y, { count: 2 }));
  await view.mouse.click(400, y, { button: 'back' });
  await holding(['Alt'], () => view.mouse.wheel({ deltaY: -50 }));
  await expect.poll(() => view.read(() => ran)).toEqual(['go', 'twice', 'back', 'zoom']);
  await view.mouse.click(x, y);
  expect(await view.read(() => location.hash)).toBe('#followed');
});

test('Caps Lock fires, and ^ before a command lets its key go on to the page', async () => {
  const view = await open([
    [
      { key: 'ctrl+capslock', command: 'a' },
      { key: 'f2', command: '^a' },
    ],
  ]);
  await view.press('Control+CapsLock', 'F2');
  expect([await view.ran(), await uncancelled(view)]).toEqual([['a', 'a'], ['F2']]);
});

describe('layouts and fields', () => {
  test('Dvorak, AZERTY and Russian', async () => {
    const view = await open([{ c: ['c'], two: ['mod+2'], j: ['j'] }]);
    await view.pressAs({ key: 'c', code: 'KeyI' });
    await view.pressAs({ key: 'é', code: 'Digit2', held: 'Control' });
    await view.pressAs({ key: 'о', code: 'KeyJ' });
    expect(await view.ran()).toEqual(['c', 'two', 'j']);
    await view.pressAs({ key: 'j', code: 'KeyC' });
    expect(await view.ran()).toEqual(['j']);
  });

  test('AltGr types its character', async () => {
    const view = await open([{ quit: ['ctrl+alt+q'], at: ['@'] }], { platform: 'windows' });
    // The protocol cannot hold AltGraph, so that form of the event is made by hand.
    const isLeftAlone = await view.read(() => {
      field.focus();
      const init = { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true, modifierAltGraph: true };
      return field.dispatchEvent(
        new KeyboardEvent('keydown', { ...init, bubbles: true, composed: true, cancelable: true }),
      );
    });
    await view.pressAs({ key: '@', code: 'KeyQ', keyCode: 81, held: 'Control+Alt', text: '@' });
    expect([isLeftAlone, await view.ran(), await uncancelled(view)]).toEqual([
      true,
      [],
      ['@', '@'],
    ]);
    await view.pressAs({ key: 'q', code: 'KeyQ', keyCode: 81, held: 'Control+Alt' });
    expect(await view.ran()).toEqual(['quit']);
  });

  test('a Mac’s Option character is its key, and an input method’s keys are its own', async () => {
    const view = await open([{ wrap: ['alt+z'], accept: ['enter'] }], { platform: 'mac' });
    await view.pressAs({ key: 'Enter', code: 'Enter', keyCode: 229 });
    await view.pressAs({ key: 'Ω', code: 'KeyZ', keyCode: 90, held: 'Alt' });
    expect(await view.ran()).toEqual(['wrap']);
  });

  test('in a field in a shadow root, plain keys type and edit', async () => {
    const view = await open([
      { go: ['g', 'shift+g', 'space', 'backspace'], help: ['f2'], save: ['ctrl+s'] },
      [
        { key: 'enter', command: 'accept', when: 'isLinux' },
        { key: 'x', command: 'cut', when: 'isLinux' },
      ],
    ]);
    await view.read(() => field.focus());
    await view.press('g', 'Space', 'Shift+KeyG', 'x', 'x', 'Backspace', 'F2', 'Control+s', 'Enter');
    expect([await view.ran(), await view.read(() => field.value)]).toEqual([
      ['help', 'save', 'accept'],
      'g Gx',
    ]);
  });
});

test.each([
  [['Control+Shift+Slash', 'Control+s'], 'ctrl+shift+/ ctrl+s'],
  [['Control+s'], 'ctrl+s'],
  [['Shift', 'Shift'], 'shift shift'],
  [['Control+s', 'Escape'], undefined],
])('recording %j runs nothing, and gives a shortcut that works', async (strokes, key) => {
  const view = await open([{ save: ['ctrl+s'], mine: [] }]);
  await view.read(() => void (window.recording = actions.recordShortcut()));
  await view.press(...strokes);
  expect([await view.read(() => recording), await view.ran()]).toEqual([key, []]);
  await view.read(
    (keys) => actions.setKeymap(readKeymap(actions.writeKeymap({ mine: keys })).bindings),
    key ? [key] : [],
  );
  await view.press(...strokes);
  expect(await view.ran()).toEqual(key ? ['mine'] : []);
});

import { expect, test } from 'vitest';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

/** The focus is on a button in `inner`, in the shadow root of an element in `outer`. */
async function open(mode = 'open') {
  const view = await openPage();
  await view.read((rootMode) => {
    $('main').innerHTML =
      '<div id="outer"><div id="host"></div></div><button id="elsewhere">Elsewhere</button>';
    const root = $('#host').attachShadow({ mode: rootMode });
    root.innerHTML = '<div><button>Inside</button></div>';
    Object.assign(window, {
      actions: new ActionSystem(),
      inner: root.firstChild,
      button: root.querySelector('button'),
    });
    button.focus();
    return actions.setKeymap({ save: ['ctrl+s'], other: ['ctrl+o'] });
  }, mode);
  return view;
}

test.each(['open', 'closed'])(
  'the innermost enabled action wins, across a shadow root that is %s',
  async (mode) => {
    const view = await open(mode);
    await view.read(() => {
      actions.provide(outer, [action('save', { as: 'outer' })]);
      window.first = actions.provide(inner, [action('save', { as: 'first' })]);
      window.second = actions.provide(inner, [action('save', { as: 'second' })]);
    });
    await view.press('Control+s');
    expect(await view.read(() => [given.element === button, given.event.type])).toEqual([
      true,
      'keydown',
    ]);
    await view.read(() => second.update([action('save', { isDisabled: true })]));
    await view.press('Control+s');
    await view.read(() => first.dispose());
    await view.press('Control+s');
    await view.read(() => elsewhere.focus());
    await view.press('Control+s');
    expect(await view.ran()).toEqual(['second', 'first', 'outer']);
  },
);

test('only a scope that captures gets a key that the element inside takes', async () => {
  const view = await open();
  await view.read(() => {
    window.seen = [];
    button.addEventListener('keydown', (event) => {
      seen.push(event.key);
      event.stopPropagation();
    });
    actions.provide(outer, [action('other')]);
    actions.provide(outer, [action('save')], { capture: true });
  });
  await view.press('Control+s', 'Control+o');
  expect(await view.ran()).toEqual(['save']);
  expect(await view.read(() => seen)).toEqual(['Control', 'Control', 'o']);
});

test('get, availableFor and perform see what a key would', async () => {
  const view = await open();
  const seen = await view.read(async () => {
    const group = {
      id: 'file',
      title: 'File',
      menuPresentation: 'titledSection',
      children: [action('new'), 'divider', 'save', 'absent'],
    };
    actions.provide(outer, [
      action('save', { isChecked: true }),
      action('off', { isDisabled: true }),
      group,
    ]);
    actions.provide(inner, [action('debug', { when: 'isDebugging' })]);
    const before = idsAt(button);
    actions.setContext({ isDebugging: true });
    actions.setContext({ other: 1 });
    const { shortcut, shortcuts, isChecked } = actions.get('save');
    return {
      lists: [before, idsAt(button), idsAt(elsewhere)],
      save: [shortcut, shortcuts, isChecked],
      children: actions.get('file').children.map((child) => child.id ?? child.type),
      outcomes: await Promise.all(
        ['off', 'absent', 'new'].map((id) => actions.perform(id, { args: 7 })),
      ),
      given: [given.element === button, given.event, given.args],
    };
  });
  expect(seen).toEqual({
    lists: [['save', 'off', 'file', 'new'], ['debug', 'save', 'off', 'file', 'new'], []],
    save: ['Ctrl+S', ['ctrl+s'], true],
    children: ['new', 'divider', 'save'],
    outcomes: [false, false, true],
    given: [true, null, 7],
  });
});

test('an action that is kept follows its scope, and subscribers hear of each change', async () => {
  const view = await open();
  const seen = await view.read(async () => {
    let calls = 0;
    const stop = actions.subscribe(() => calls++);
    const scope = actions.provide(outer, [action('save')]);
    const save = actions.get('save');
    scope.update([action('save', { title: 'Keep', as: 'updated' })]);
    await save.perform();
    await actions.setKeymap({ save: ['f2'] });
    const labels = [save.title, save.shortcut];
    actions.setContext({ a: 1 });
    actions.setContext({ a: 1 });
    stop();
    scope.dispose();
    return [calls, labels, save.isDisabled, await save.perform()];
  });
  expect(seen).toEqual([4, ['Keep', 'F2'], true, false]);
  expect(await view.ran()).toEqual(['updated']);
});

test('definitions and keymaps written for JUI work, with useShortcutsOf', async () => {
  const view = await open();
  await view.read(() => {
    const icon = { $$typeof: Symbol.for('react.element'), props: {} };
    actions.provide(outer, [action('SafeDelete')]);
    actions.provide(inner, [action('Git.DeleteBranch', { icon, useShortcutsOf: 'SafeDelete' })]);
    return actions.setKeymap({
      SafeDelete: [{ type: 'keyboard', firstKeyStroke: { code: 'KeyD', modifiers: ['Alt'] } }],
    });
  });
  await view.press('Alt+d');
  expect(await view.read(() => actions.get('Git.DeleteBranch').shortcut)).toBe('Alt+D');
  await view.read(() => actions.setKeymap({ SafeDelete: ['alt+d'], 'Git.DeleteBranch': ['f8'] }));
  await view.press('Alt+d', 'F8');
  expect(await view.ran()).toEqual(['Git.DeleteBranch', 'SafeDelete', 'Git.DeleteBranch']);
});

test('an action that throws or rejects is reported, and the next one runs', async () => {
  const view = await open();
  await view.read(() => {
    actions.addEventListener('error', (event) => {
      event.preventDefault();
      events.push({ type: 'error', message: event.message, cause: event.error.cause.message });
    });
    actions.provide(outer, [
      action('save', { actionPerformed: () => JSON.parse('{') }),
      action('other', { actionPerformed: () => Promise.reject(new Error('Disk full')) }),
      action('fine'),
    ]);
  });
  await view.press('Control+s', 'Control+o');
  expect(
    await view.read(() => Promise.all([actions.perform('other'), actions.perform('fine')])),
  ).toEqual([false, true]);
  const [thrown, rejected] = await view.events('error');
  expect(thrown.message).toContain('The action "save" failed');
  expect(rejected).toMatchObject({
    message: 'The action "other" failed: Disk full',
    cause: 'Disk full',
  });
});

test('bad definitions and keymaps are refused by place, and the previous ones stand', async () => {
  const view = await open();
  const messages = await view.read(() => {
    const scope = actions.provide(outer, [action('save')]);
    const attempts = [
      () => scope.update([action('a'), { id: 'g', title: 'G', children: [action('a')] }]),
      () => scope.update([{ id: 'a', title: 'A' }]),
      () => scope.update([action('a', { when: 'x &&' })]),
      () =>
        actions.setKeymap({}, [
          { key: 'f1', command: 'a' },
          { key: 'crtl+s', command: 'a' },
        ]),
      () => actions.setKeymap({ save: 'ctrl+s' }),
    ];
    return Promise.all(
      attempts.map((attempt) =>
        Promise.resolve()
          .then(attempt)
          .catch((error) => `${error instanceof TypeError} ${error.message}`),
      ),
    );
  });
  expect(messages).toEqual([
    'true actions[1].children[0].id repeats "a", the id of actions[0] in the same scope',
    'true actions[0].actionPerformed must be a function, but is undefined',
    'true actions[0].when: "x &&" is not a when clause: it needs a name at its end',
    'true layers[1][1]: "crtl+s" is not a shortcut: "crtl+s" is not a key',
    'true layers[0]["save"] must be an array, but is "ctrl+s"',
  ]);
  await view.press('Control+s');
  expect(await view.ran()).toEqual(['save']);
});

test('a host’s own hotkeys global is left as it was', async () => {
  const view = await openPage(undefined, (page) =>
    page.evaluateOnNewDocument(() => (window.hotkeys = 'the host’s')),
  );
  expect(await view.read(() => window.hotkeys)).toBe('the host’s');
});

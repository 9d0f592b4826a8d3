import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { useBrowser } from './support/list-page.js';
import { SelectPage } from './support/select-page.js';

const { openPage } = useBrowser();

/** The editor is the page's `editor`, and its list the page's `list`. The host puts each change in force. */
class EditorPage extends SelectPage {
  settled() {
    return this.read(() => Promise.all([window.applied, editor.settled()]));
  }

  /** Each row as its title and all that is said of it. */
  lines() {
    return this.read(() =>
      Array.from(
        list.shadowRoot.querySelectorAll('[role=option]'),
        ({ children }) => `${children[0].textContent}: ${children[1].textContent}`,
      ),
    );
  }

  says(part) {
    return this.read(
      (name) =>
        editor.shadowRoot.querySelector(`[part=${name}]`)?.textContent.replace(/\s+/g, ' ').trim(),
      part,
    );
  }

  async pressButton(part) {
    await this.page.click(`myriad-keymap-editor >>> [part=${part}]`);
    await this.settled();
  }

  /** Waits out the pause in which a second stroke could follow. */
  async record(stroke) {
    await this.press(stroke);
    await this.page.waitForFunction(() => editor.shadowRoot.activeElement?.part.contains('save'));
  }

  layer() {
    return this.read(() => editor.value);
  }
}

async function open(count = 0) {
  const view = new EditorPage((await openPage()).page);
  await view.run((more) => {
    $('main').innerHTML =
      '<div id="pane"></div><myriad-keymap-editor style="height: 420px; --myriad-font: 14px Noto Sans"></myriad-keymap-editor>';
    Object.assign(window, { editor: $('myriad-keymap-editor'), actions: new ActionSystem() });
    actions.provide(document.body, [action('Save', { category: 'File' }), action('Zoom')]);
    actions.provide(pane, [action('Rename'), ...numbered(more).map((id) => action(id))]);
    const base = [{ Save: ['ctrl+s'] }, [{ key: 'f2', command: 'Rename', when: 'tree', args: 7 }]];
    Object.assign(editor, { actions, base, baseNames: ['Default', 'Tree'] });
    editor.addEventListener('change', () => {
      events.push({ type: 'change' });
      window.applied = actions.setKeymap(...base, editor.value);
    });
    window.applied = actions.setKeymap(...base);
    editor.focus();
    window.list = editor.shadowRoot.querySelector('myriad-list');
  }, count);
  return view;
}

test('it lists the actions of every scope with their shortcuts, clauses and origins', async () => {
  const view = await open();
  expect(await view.lines()).toEqual([
    'File: Save: Default, Ctrl+S',
    'Zoom: ',
    'Rename: with 7, when tree, Tree, F2',
  ]);
  expect((await view.pictureOfRow('Zoom')).inkBox().width).toBeGreaterThan(300);
  expect(await violationsIn(view)).toEqual([]);
  await view.run(() => void actions.provide(pane, [action('Later')]));
  expect(await view.titles()).toContain('Later');
});

test('a filter leaves actions out, but never hides a shortcut or an edit', async () => {
  const view = await open();
  await view.run(() => void (editor.filter = () => false));
  expect(await view.titles()).toEqual(['File: Save', 'Rename']);
  await view.run(() => void (editor.value = [{ key: 'f3', command: 'Zoom' }]));
  expect(await view.titles()).toEqual(['File: Save', 'Zoom', 'Rename']);
  await view.pressButton('reset-all');
  expect(await view.titles()).toEqual(['File: Save', 'Rename']);
});

test('by keys alone, a shortcut is added, its conflict is told before it is saved, and it then runs', async () => {
  const view = await open();
  await view.type('zoom\n');
  await view.record('Control+s');
  expect(await view.says('conflicts')).toBe(
    'Control S. These keys are also used by File: Save (Ctrl+S).',
  );
  expect([await view.ran(), await view.layer(), await violationsIn(view)]).toEqual([[], [], []]);
  await view.press('Enter');
  expect([await view.layer(), await view.says('status'), await view.focused()]).toEqual([
    [{ key: 'ctrl+s', command: 'Zoom' }],
    'Zoom is now Ctrl+S',
    'Keyboard shortcuts',
  ]);
  await view.press('Control+s');
  expect([await view.ran(), (await view.events('change')).length]).toEqual([['Zoom'], 1]);
});

test('a change keeps the clause and arguments, and Reset, Remove and Undo each do as they say', async () => {
  const view = await open();
  await view.press('End', 'Enter', 'F4', 'Enter', 'Enter');
  expect(await view.layer()).toEqual([
    { key: 'f2', command: '-Rename', when: 'tree' },
    { key: 'f4', command: 'Rename', when: 'tree', args: 7 },
  ]);
  expect((await view.lines())[2]).toBe('Rename: with 7, when tree, User, F4');
  await view.press('Tab', 'Enter');
  expect([await view.layer(), (await view.lines())[2]]).toEqual([
    [],
    'Rename: with 7, when tree, Tree, F2',
  ]);
  await view.press('Tab', 'Enter');
  expect((await view.lines())[2]).toBe('Rename: ');
  await view.pressButton('undo');
  await view.pressButton('undo');
  expect((await view.lines())[2]).toBe('Rename: with 7, when tree, User, F4');
  await view.pressButton('reset-all');
  expect(await view.layer()).toEqual([]);
});

test('removing a shortcut leaves the action’s narrower one on the same key', async () => {
  const view = await open();
  await view.run(
    () =>
      void (editor.base = [
        [
          { key: 'f2', command: 'Save', when: 'tree' },
          { key: 'f2', command: 'Save' },
        ],
      ]),
  );
  await view.press('Tab', 'Enter');
  expect((await view.lines()).filter((line) => line.includes('F2'))).toEqual([
    'File: Save: when tree, User, F2',
  ]);
});

test('a bad clause is named and cannot be saved, and Escape leaves all as it was', async () => {
  const view = await open();
  await view.press('Enter', 'Escape', 'Tab');
  await view.type('a &&\n');
  expect(await view.says('conflicts')).toContain('is not a when clause');
  await view.press('Escape');
  expect([await view.says('form'), await view.events('change'), await view.focused()]).toEqual([
    undefined,
    [],
    'Keyboard shortcuts',
  ]);
});

test('on a German keyboard, Ctrl+Ü has its own label, and conflicts with what that key fires now', async () => {
  const view = await open();
  const umlaut = { key: 'ü', code: 'BracketLeft', keyCode: 186, held: 'Control' };
  await view.run(() => void (editor.base = [{ Save: ['ctrl+;'], Rename: ['ctrl+['] }]));
  await view.press('ArrowDown', 'Enter');
  await view.pressAs(umlaut);
  await view.press('Enter');
  expect(await view.says('conflicts')).toBe(
    'Control Ü. These keys are also used by File: Save (Ctrl+;).',
  );
  await view.press('Enter');
  await view.pressAs(umlaut);
  expect([(await view.lines())[1], await view.ran()]).toEqual(['Zoom: User, Ctrl+Ü', ['Zoom']]);
});

test('among 100,000 actions it is searched by text and by keys', async () => {
  const view = await open(100_000);
  await view.type('row 98765');
  expect([await view.read(() => list.status.search), (await view.titles())[0]]).toEqual([
    'worker',
    'Row 98765',
  ]);
  await view.pressButton('search-keys');
  await view.press('F2');
  await expect.poll(() => view.says('status')).toBe('Shortcuts with F2: 1');
  expect(await view.titles()).toEqual(['Rename']);
  await view.pressButton('clear-keys');
  expect(await view.read(() => list.total)).toBe(100_003);
});

test('a file is imported with its problems, one of another kind changes nothing, and an export reads back', async () => {
  const view = await open();
  const folder = mkdtempSync(join(tmpdir(), 'myriad-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const choose = async (text) => {
    writeFileSync(join(folder, 'keys.json'), text);
    await (
      await view.page.$('myriad-keymap-editor >>> [type=file]')
    ).uploadFile(join(folder, 'keys.json'));
  };
  await choose('[{ "key": "f7", "command": "Gone" },\n{ "key": "f99", "command": "Zoom" }]');
  await expect.poll(() => view.says('status')).toMatch(/^Bindings imported: 1\. Line 2: "f99"/);
  await choose('hello');
  await expect
    .poll(() => view.says('status'))
    .toContain('keys.json: This is not a VS Code or IntelliJ keymap');
  await view.settled();
  expect((await view.lines())[3]).toBe('Gone: User, F7');
  await view.read(() => {
    addEventListener('click', (event) => {
      const [link] = event.composedPath();
      if (!link.download) return;
      event.preventDefault();
      window.exported = fetch(link.href).then((reply) => reply.text());
    });
  });
  await view.pressButton('export');
  expect(await view.read(async () => readKeymap(await exported).bindings)).toEqual([
    { key: 'f7', command: 'Gone' },
  ]);
});

test('a layer of the wrong shape throws, and a bad key is reported with the rows kept', async () => {
  const view = await open();
  await expect(view.read(() => (editor.value = [7]))).rejects.toThrow(
    'must be an object with a key and a command',
  );
  await view.run(() => {
    editor.addEventListener('error', (event) => (event.preventDefault(), ran.push(event.message)));
    editor.value = { Zoom: ['ctrl+nope'] };
  });
  expect([await view.ran(), (await view.titles()).length]).toEqual([
    [expect.stringContaining('"nope" is not a key')],
    3,
  ]);
});

test('a click on Save straight after the keys saves them', async () => {
  const view = await open();
  await view.type('zoom\n');
  await view.press('F7');
  await view.pressButton('save');
  expect(await view.layer()).toEqual([{ key: 'f7', command: 'Zoom' }]);
});

test('a shortcut that has lost its keys says so, and saving it again takes them back', async () => {
  const view = await open();
  await view.run(() => void (editor.value = [{ key: 'ctrl+s', command: 'Zoom' }]));
  expect(await view.lines()).toContain('File: Save: Default, overridden, Ctrl+S');
  await view.type('save\n');
  await view.record('Control+s');
  await view.press('Enter');
  await view.run(() => void (editor.query = ''));
  expect(await view.lines()).toContain('Zoom: User, overridden, Ctrl+S');
  await view.press('Control+s');
  expect(await view.ran()).toEqual(['Save']);
});

test('a removal does not lift the action’s other shortcut above one that beat it', async () => {
  const view = await open();
  await view.run(() => {
    const clauses = [
      ['Zoom', 'a'],
      ['Zoom', 'a && b'],
      ['Save', 'b && c'],
    ];
    editor.base = [clauses.map(([command, when]) => ({ key: 'f2', command, when }))];
  });
  await view.press('ArrowDown', 'ArrowDown', 'Tab', 'Enter');
  expect(await view.layer()).toEqual([
    { key: 'f2', command: '-Zoom', when: 'a' },
    { key: 'f2', command: 'Zoom', when: '(a && b) && !(b && c)' },
  ]);
});

test('the form warns before a key that buttons need is bound everywhere', async () => {
  const view = await open();
  await view.type('zoom\n');
  await view.record('Enter');
  expect(await view.says('conflicts')).toContain('buttons and links will no longer get this key');
});

test('rows tell apart shortcuts that differ in their arguments, and name the lender of borrowed ones', async () => {
  const view = await open();
  await view.run(() => {
    const endless = {};
    endless.self = endless;
    actions.provide(pane, [action('Keep', { useShortcutsOf: 'Save' })]);
    editor.base = [
      [
        { key: 'f4', command: 'Zoom', args: endless },
        { key: 'f3', command: 'Zoom', args: { by: 2 } },
      ],
    ];
  });
  expect(await view.lines()).toEqual([
    'File: Save: ',
    'Zoom: with {"by":2}, Default, F3',
    'Zoom: with …, Default, F4',
    'Rename: ',
    'Keep: uses the shortcuts of Save',
  ]);
});

test('a chord with Ctrl still down conflicts with the record’s chord that it fires now', async () => {
  const view = await open();
  await view.run(
    () =>
      void (editor.base = [
        { Save: ['ctrl+k s'] },
        [{ key: 'ctrl+k s', command: 'Rename', when: 'a' }],
      ]),
  );
  await view.type('zoom\n');
  await view.press('Control+k', 'Control+s');
  expect(await view.says('conflicts')).toMatch(/also used by File: Save \(Ctrl\+K S\)\.$/);
});

test('presses that come before the rows have caught up remove only the shortcut on show, and keep their order', async () => {
  const view = await open();
  await view.run(() => void (editor.base = [{ Save: ['ctrl+s', 'ctrl+q'] }]));
  await view.read(
    () => (window.remove = () => list.shadowRoot.querySelector('[aria-label^=Remove]').click()),
  );
  const shortcuts = async () => (await view.lines()).filter((line) => line.includes('Ctrl'));
  await view.run(() => (remove(), remove()));
  expect(await shortcuts()).toEqual(['File: Save: Default, Ctrl+Q']);
  await view.run(() => (remove(), editor.shadowRoot.querySelector('[part=undo]').click()));
  expect(await shortcuts()).toEqual(['File: Save: Default, Ctrl+Q']);
  await view.pressButton('undo');
  expect(await view.layer()).toEqual([]);
});

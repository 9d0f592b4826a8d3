import { expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { useMenus } from './support/menu-page.js';

const { openBlank } = useMenus();

/** The control is the page's `control`, between two inputs. The first has the focus and a scope of its own. */
async function open(markup) {
  const view = await openBlank();
  await view.run((html) => {
    $('main').innerHTML =
      `<input id="editor" aria-label="editor">${html}<input id="after" aria-label="after">`;
    Object.assign(window, { actions: new ActionSystem(), control: editor.nextElementSibling });
    const icon = '<svg viewBox="0 0 16 16"><rect width="16" height="16"/></svg>';
    window.scope = actions.provide(document.body, [action('Wrap', { isChecked: false })]);
    actions.provide(editor, [action('Cut', { when: 'isEditing' })]);
    actions.provide(document.body, [
      group(
        'Bar',
        undefined,
        group('File', undefined, action('Save', { icon }), action('Off', { isDisabled: true })),
        group('Edit', undefined, 'Cut', 'Wrap', 'File'),
      ),
      group(
        'Tools',
        undefined,
        'Save',
        'Off',
        'divider',
        group('Flat', 'section', 'Wrap'),
        group('Titled', 'titledSection', 'File'),
        group('Popup', 'none', 'Wrap', 'Save'),
      ),
    ]);
    editor.addEventListener('focus', () => actions.setContext({ isEditing: true }));
    editor.addEventListener('blur', () => actions.setContext({ isEditing: false }));
    editor.focus();
    control.actions = actions;
    return actions.setKeymap({ Save: ['ctrl+s'], Popup: ['f2'] });
  }, markup);
  return view;
}

const buttons = (view) =>
  view.read(() =>
    deepAll('button')
      .filter((button) => button.checkVisibility())
      .map((button) => button.ariaLabel ?? button.textContent.trim()),
  );

test('a group renders by its presentation, with live state', async () => {
  const view = await open(
    '<myriad-menu group="Tools"><button slot="trigger">Tools</button></myriad-menu>',
  );
  await view.clickOn('button');
  expect((await view.rows()).map(({ title, expanded }) => title + (expanded ? '›' : ''))).toEqual([
    'Save',
    'Off',
    'Wrap',
    'File›',
    'Popup',
  ]);
  expect(await view.read(() => deepAll('.heading').map((node) => node.textContent))).toEqual([
    'Titled',
  ]);
  await view.run(async () => {
    scope.update([action('Wrap', { isChecked: true })]);
    control.hideDisabled = true;
    await actions.setKeymap({ Save: ['alt+s'] });
  });
  expect([await view.titles(), (await view.row('Wrap')).checked]).toEqual([
    ['Save', 'Wrap', 'File', 'Popup'],
    'true',
  ]);
  expect(
    await view.read(() => deepAll('[aria-keyshortcuts]').map((node) => node.ariaKeyShortcuts)),
  ).toEqual(['Alt+S']);
  await view.click('Popup');
  expect(await view.titles()).toEqual(['Wrap', 'Save']);
});

test('performing a group opens a speed-search popup, which leaves nothing behind', async () => {
  const view = await open('<span></span>');
  await view.press('F2');
  await view.type('sa');
  await view.press('Enter');
  expect([
    await view.ran(),
    await view.focused(),
    await view.read(() => [given.element.id, deepAll('myriad-menu').length]),
  ]).toEqual([['Save'], 'editor', ['editor', 0]]);
});

test('an action button runs its action without taking the focus, has a tooltip, and is nothing when absent', async () => {
  const view = await open('<myriad-action-button action="Save"></myriad-action-button>');
  await view.page.hover('myriad-action-button');
  await expect
    .poll(() => view.read(() => deepAll('.placed[role=tooltip]')[0]?.textContent))
    .toBe('Save (Ctrl+S)');
  const box = await view.read(() => control.getBoundingClientRect().toJSON());
  expect((await view.pictureOf(box)).boxOf((color) => Math.max(...color) < 60).width).toBe(16);
  await view.clickOn('myriad-action-button');
  expect([await view.ran(), await view.focused()]).toEqual([['Save'], 'editor']);
  await view.run(() => (control.action = 'Absent'));
  expect(await view.read(() => control.offsetWidth)).toBe(0);
});

test('a toolbar has one tab stop, and puts what does not fit into a menu', async () => {
  const view = await open(
    '<myriad-toolbar group="Tools" label="Tools"><hr><myriad-action-button action="Edit"></myriad-action-button></myriad-toolbar>',
  );
  await view.press('Tab', 'ArrowRight', 'Enter', 'ArrowRight', 'Space', 'Tab');
  expect([await view.ran(), await view.focused()]).toEqual([['Wrap'], 'after']);
  await view.press('Shift+Tab');
  expect(await view.focused()).toBe('Wrap');
  await view.press('End', 'ArrowDown');
  expect(await view.titles()).toEqual(['Wrap', 'File']);
  await view.press('Escape', 'ArrowRight');
  expect([await view.focused(), await violationsIn(view)]).toEqual(['Save', []]);

  await view.read(() => (control.style.width = '110px'));
  await expect.poll(() => buttons(view)).toEqual(['More actions', 'Save', 'Off']);
  await view.press('End', 'Enter');
  expect(await view.titles()).toEqual(['Wrap', 'File', 'Popup', 'Edit']);
  await view.press('Enter');
  await view.read(() => (control.style.width = ''));
  await expect.poll(() => buttons(view)).toHaveLength(6);
  expect(await view.ran()).toEqual(['Wrap']);
});

test('a menu bar follows the mouse, and acts where the focus was', async () => {
  const view = await open('<myriad-menubar group="Bar" label="Main"></myriad-menubar>');
  const [file, edit] = await view.page.$$('>>> [role=menubar] button');
  await file.click();
  await edit.hover();
  await view.settled();
  expect([await view.titles(), await violationsIn(view)]).toEqual([['Cut', 'Wrap', 'File'], []]);
  await view.click('Cut');
  expect([await view.ran(), await view.focused()]).toEqual([['Cut'], 'editor']);
});

test('a menu bar follows the keys', async () => {
  const view = await open('<myriad-menubar group="Bar" label="Main"></myriad-menubar>');
  await view.press('Tab', 'e', 'ArrowDown', 'End', 'ArrowRight');
  expect(await view.levels()).toEqual(['Wrap [File]', '[Save] Off']);
  await view.press('ArrowRight');
  expect(await view.levels()).toEqual(['[Save] Off']);
  await view.press('ArrowLeft', 'Escape');
  expect([await view.levels(), await view.focused()]).toEqual([[], 'Edit']);
  await view.press('Escape');
  expect(await view.focused()).toBe('editor');
});

test('a shortcut pressed in a menu closes it, and runs where the menu was opened from', async () => {
  const view = await open('<myriad-menubar group="Bar"></myriad-menubar>');
  await view.run(() => actions.setKeymap({ Cut: ['ctrl+e'] }));
  await view.clickOn('>>> myriad-menu:nth-of-type(2) button');
  await view.press('Control+e');
  expect([await view.ran(), await view.levels(), await view.focused()]).toEqual([
    ['Cut'],
    [],
    'editor',
  ]);
});

test('a palette that opens over a menu gives the focus back to where the menu would have', async () => {
  const view = await open('<myriad-action-button action="File"></myriad-action-button>');
  await view.clickOn('>>> button');
  await view.run(() => addWidget('myriad-palette').show());
  await view.press('Escape');
  expect([await view.levels(), await view.focused()]).toEqual([[], 'editor']);
});

test('a group that is not there is an error', async () => {
  const view = await open(
    '<myriad-menu group="Tols"><button slot="trigger">Tools</button></myriad-menu>',
  );
  await view.run(() =>
    control.addEventListener(
      'error',
      (event) => (event.preventDefault(), (window.message = event.message)),
    ),
  );
  await view.clickOn('button');
  expect(await view.read(() => window.message)).toContain('no group of actions "Tols"');
});

test.each(['myriad-menu', 'myriad-toolbar', 'myriad-menubar'])(
  '%s lists a group that is defined in place, with an action from another scope',
  async (tag) => {
    const view = await openBlank();
    await view.run((name) => {
      $('main').innerHTML = '<div id="elsewhere"></div>';
      const actions = new ActionSystem();
      actions.provide(elsewhere, [action('Cut')]);
      const [cut] = actions.availableFor(elsewhere);
      window.list = addWidget(name, { label: 'Tools' });
      Object.assign(list, {
        actions,
        group: [{ id: 'edit', title: 'Edit', children: [cut, action('Own')] }],
      });
    }, tag);
    for (const keys of [['Enter'], ['ArrowDown', 'Enter']]) {
      await view.run(() => (list.show ? list.show() : list.focus()));
      await view.press('Enter');
      for (const key of keys) await view.press(key);
    }
    expect(await view.ran()).toEqual(['Cut', 'Own']);
  },
);

test.each([
  ['myriad-toolbar', { group: 'Tools' }, 'Save'],
  ['myriad-menubar', { group: 'Bar' }, 'File'],
  ['myriad-action-button', { action: 'Wrap' }, 'Wrap'],
])('%s takes the focus in the script that adds it', async (tag, attributes, title) => {
  const view = await open('<hr>');
  await view.read(
    async (...given) => {
      const added = Object.assign(addWidget(...given), { actions });
      added.focus();
      await added.updateComplete;
    },
    tag,
    attributes,
  );
  expect(await view.focused()).toBe(title);
});

import { expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { NESTED, useMenus } from './support/menu-page.js';

const { openMenu } = useMenus();

test.each([
  ['Enter', '[Cut] Share Paste Sort'],
  ['Space', '[Cut] Share Paste Sort'],
  ['ArrowDown', '[Cut] Share Paste Sort'],
  ['ArrowUp', 'Cut Share Paste [Sort]'],
])('%s on the trigger opens it once, and Escape gives the focus back', async (name, level) => {
  const view = await openMenu(NESTED);
  const aria = () => view.read(() => [trigger.ariaHasPopup, trigger.ariaExpanded]);
  const key = name.replace('Space', ' ');
  await view.page.keyboard.down(key);
  if (!key.startsWith('Arrow')) await view.page.keyboard.down(key);
  await view.page.keyboard.up(key);
  await view.settled();
  expect([await view.levels(), await aria(), await view.activated()]).toEqual([
    [level],
    ['menu', 'true'],
    [],
  ]);
  await view.press('Escape');
  expect([await view.levels(), await aria(), await view.focused()]).toEqual([
    [],
    ['menu', 'false'],
    'trigger',
  ]);
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
])(
  'arrows go in and out of submenus in %s, which open on that side',
  async (dir, inward, outward) => {
    const view = await openMenu(NESTED);
    await view.read((value) => (document.dir = value), dir);
    await view.press('Enter', 'ArrowDown', inward, 'ArrowDown', 'Enter');
    expect(await view.levels()).toEqual([
      'Cut [Share] Paste Sort',
      'Mail [Chat] Print Fax',
      '[Team] Friend',
    ]);
    const [share, mail] = [await view.row('Share'), await view.row('Mail')];
    expect([share.expanded, mail.y, mail.x > share.x]).toEqual(['true', share.y, dir === 'ltr']);
    await view.press(outward);
    expect([(await view.levels()).length, await view.focused()]).toEqual([2, 'Share']);
    await view.press('Escape', inward, 'ArrowUp', 'Enter');
    expect(await view.events('itemActivated')).toMatchObject([
      { id: 'Fax', parents: [{ title: 'Share' }] },
    ]);
    expect([await view.levels(), await view.focused()]).toEqual([[], 'trigger']);
  },
);

test('keys pass over a disabled item, stop on an inactive one, jump by letter, and Tab moves on', async () => {
  const view = await openMenu([
    'One',
    { title: 'Off', disabled: true },
    { title: 'Down', inactiveText: 'Outage' },
    { title: 'Busy', loading: true },
    'Last',
  ]);
  await view.press('Enter', 'ArrowDown', 'Enter');
  expect([await view.activeId(), await view.activated()]).toEqual(['Down', []]);
  await view.press('l');
  expect(await view.activeId()).toBe('Last');
  await view.press('Tab');
  expect([await view.levels(), await view.focused()]).toEqual([[], 'after']);
});

test.each([
  ['auto', 'Cut Share [Paste] Sort'],
  ['first', '[Cut] Share Paste Sort'],
  ['last', 'Cut Share Paste [Sort]'],
  ['menu', 'Cut Share Paste Sort'],
])('initial focus %s', async (focus, level) => {
  const view = await openMenu(NESTED, {
    selection: 'single',
    value: 'Paste',
    'initial-focus': focus,
  });
  await view.press('Enter');
  expect(await view.levels()).toEqual([level]);
});

test('a selection in a submenu puts the initial focus on the row that leads to it', async () => {
  const view = await openMenu(NESTED, { selection: 'single', value: 'Date' });
  await view.press('Enter');
  expect(await view.activeId()).toBe('Sort');
});

test('speed search filters the focused level, survives a submenu, and can be cleared', async () => {
  const view = await openMenu(NESTED, { searchable: '' });
  await view.press('Enter');
  await view.type('sha');
  await view.press('ArrowRight');
  await view.type('pr');
  expect(await view.levels()).toEqual(['[Share]', '[Print]']);
  expect(
    await view.read(() =>
      deepAll('input').map(
        (input) => input.checkVisibility({ opacityProperty: true }) && input.value,
      ),
    ),
  ).toEqual(['sha', 'pr']);
  await view.press('Escape');
  expect(await view.levels()).toEqual(['[Share]', '[Mail] Chat Print Fax']);
  await view.press('ArrowLeft');
  expect(await view.levels()).toEqual(['[Share]']);
  await view.clickOn('>>> .clear');
  await view.press('Space');
  expect(await view.activated()).toEqual(['Cut']);
});

test('a submenu of 100,000 is searched in the worker and mirrors only the rows in view', async () => {
  const view = await openMenu(null, { searchable: '' });
  await view.run(() => void (list.items = [{ title: 'Rows', children: numbered(100_000) }]));
  await view.press('Enter', 'ArrowRight');
  expect((await view.rows()).length).toBeLessThan(30);
  await view.type('row 77777');
  await view.press('Enter');
  expect(await view.activated()).toEqual(['Row 77777']);
});

test('the host can control opening', async () => {
  const view = await openMenu(NESTED);
  await view.read(() =>
    list.addEventListener('beforetoggle', (event) => window.isAllowed || event.preventDefault()),
  );
  await view.press('Enter');
  expect(await view.levels()).toEqual([]);
  await view.run(() => {
    window.isAllowed = true;
    list.open = true;
    window.isAllowed = false;
  });
  await view.press('Escape');
  expect(await view.levels()).toHaveLength(1);
});

test('a dialog opened from a row leaves the page as it was, and the focus on the trigger', async () => {
  const view = await openMenu(NESTED);
  const outer = () =>
    view.read(() =>
      [document.documentElement, document.body].map((node) => node.cloneNode().outerHTML),
    );
  const before = await outer();
  await view.read(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    list.addEventListener('itemActivated', () => dialog.showModal());
  });
  await view.clickOn('#trigger');
  await view.click('Cut');
  await view.press('Escape');
  expect([await view.focused(), await outer()]).toEqual(['trigger', before]);
  await view.clickOn('#after');
  expect(await view.focused()).toBe('after');
});

test.each([{}, { searchable: '' }])(
  'axe finds nothing in open levels with %j',
  async (attributes) => {
    const section = {
      type: 'section',
      title: 'View',
      selection: 'single',
      children: ['Grid', 'List'],
    };
    const view = await openMenu(
      [...NESTED, { type: 'divider' }, { title: 'Wrap', checked: true }, section],
      attributes,
    );
    await view.press('Enter', 'ArrowDown', 'ArrowRight');
    expect(await violationsIn(view)).toEqual([]);
  },
);

import { describe, expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { useSelects } from './support/select-page.js';

const { openSelect } = useSelects();
const WIDGETS = ['list', 'menu', 'select', 'palette'];
const ITEMS = [
  { title: 'Apple', description: 'Crisp', shortcut: 'ctrl+a' },
  { type: 'divider' },
  {
    type: 'section',
    title: 'Stone',
    children: ['Apricot', { title: 'Cherry', disabled: true }, { title: 'Damson', danger: true }],
  },
];

/** The menu has a trigger, and the list a width. */
async function open(name, attributes, items = ITEMS) {
  const view = await openSelect(
    name === 'menu' ? '<button slot="trigger">Thing</button>' : null,
    attributes,
    `myriad-${name}`,
  );
  await view.run((entries) => ((list.items = entries), list.focus()), items);
  return view;
}

function flatten(node) {
  return [node, ...(node.children ?? []).flatMap(flatten)];
}

async function tree(view) {
  return flatten(await view.page.accessibility.snapshot({ interestingOnly: false }));
}

const property = (node, name) => node.properties?.find((each) => each.name === name)?.value;

/** What a screen reader is given: the focused node, and the row that it names. */
async function focusOf(view) {
  const session = await view.page.createCDPSession();
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const focused = nodes.findLast(
    (node) => property(node, 'focused')?.value && node.role.value !== 'RootWebArea',
  );
  const named = property(focused, 'activedescendant')?.relatedNodes[0].backendDOMNodeId;
  const active = named && nodes.find(({ backendDOMNodeId }) => backendDOMNodeId === named);
  return [focused, active]
    .filter(Boolean)
    .map((node) => [node.role.value, node.name.value, node.value?.value].filter(Boolean).join(' '))
    .join(' > ');
}

async function emulate(view, features) {
  const session = await view.page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
}

describe.each(['light', 'dark'])('axe finds nothing in the %s theme', (scheme) => {
  test.each(
    WIDGETS.flatMap((name) => [
      [name, {}],
      [name, { searchable: '', selection: 'multiple', value: 'Apple' }],
    ]),
  )('%s %j: closed, open and with no results', async (name, attributes) => {
    const view = await open(name, attributes);
    await view.run((value) => (document.documentElement.style.colorScheme = value), scheme);
    for (const step of [() => {}, () => list.show?.(), () => (list.query = 'zzz')]) {
      await view.run(step);
      expect(await violationsIn(view)).toEqual([]);
    }
  });

  test('toolbar, menu bar and button, closed and open', async () => {
    const view = await open('list');
    await view.run((value) => {
      document.documentElement.style.colorScheme = value;
      const actions = new ActionSystem();
      actions.provide(document.body, [
        group(
          'Bar',
          undefined,
          group('File', undefined, action('Save'), action('Wrap', { isChecked: true })),
          'Save',
        ),
      ]);
      for (const name of ['menubar', 'toolbar', 'action-button']) {
        addWidget(`myriad-${name}`, { label: name, group: 'Bar', action: 'Wrap' }).actions =
          actions;
      }
    }, scheme);
    expect(await violationsIn(view)).toEqual([]);
    await view.page.click('myriad-menubar >>> button');
    await view.page.waitForSelector('myriad-menubar >>> [role=menuitemcheckbox]');
    expect(await violationsIn(view)).toEqual([]);
  });
});

describe('a whole task, as assistive technology is told of it', () => {
  test.each([
    ['list', 'combobox Thing ap > option Apricot', 'combobox Thing ap > option Apricot'],
    ['menu', 'searchbox Thing ap > menuitem Apricot', 'button Thing'],
    ['select', 'combobox Thing ap > option Apricot', 'combobox Thing Apricot'],
    ['palette', 'combobox Thing ap > option Apricot', 'button After'],
  ])('search and pick in the %s', async (name, during, after) => {
    const view = await open(name, { searchable: '' });
    if (name === 'palette') await view.run(() => ($('#after').focus(), list.show()));
    else if (name !== 'list') await view.press('Enter');
    await view.type('ap');
    await expect
      .poll(
        async () =>
          (await tree(view)).find(({ role }) => role === 'status').children?.[0].name ?? '',
      )
      .toMatch(/^(Apple, )?2 results$/);
    await view.press('ArrowDown');
    expect(await focusOf(view)).toBe(during);
    expect((await tree(view)).filter(({ role }) => role === 'dialog')).toHaveLength(
      name === 'palette' ? 1 : 0,
    );
    await view.press('Enter');
    expect([await focusOf(view), await view.activated()]).toEqual([after, ['Apricot']]);
  });

  test('a submenu and a checkbox, from a menu bar', async () => {
    const view = await open('list');
    await view.run(async () => {
      const actions = new ActionSystem();
      actions.provide(document.body, [
        group(
          'Bar',
          undefined,
          group('View', undefined, group('Text', undefined, action('Wrap', { isChecked: true }))),
        ),
      ]);
      const bar = Object.assign(addWidget('myriad-menubar', { label: 'Main', group: 'Bar' }), {
        actions,
      });
      await bar.updateComplete;
      window.list = bar.shadowRoot.querySelector('myriad-menu');
      bar.focus();
    });
    const told = [await focusOf(view)];
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) {
      await view.press(key);
      told.push(await focusOf(view));
    }
    expect(told).toEqual([
      'menuitem View',
      'menu View > menuitem Text',
      'menu Text > menuitemcheckbox Wrap',
      'menuitem View',
    ]);
  });
});

const activeRow = (view) =>
  view.read(() => list.shadowRoot.querySelector('.row.active').getBoundingClientRect().toJSON());

describe.each(WIDGETS)('the %s', (name) => {
  test('repaints in system colours when they are forced while it is open', async () => {
    const view = await open(name, { open: '' });
    await view.run(() => list.shadowRoot.querySelector('.scroller').focus());
    await emulate(view, { 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });
    await view.settled();
    const { x, y, width, height } = await activeRow(view);
    const picture = await view.pictureOf({ x, y, width, height: height + 3 });
    expect(picture.colorAt(3, Math.round(height) + 2)).toEqual([0, 0, 0]);
    expect(Math.max(...picture.colorAt(3, 14))).toBeGreaterThan(150);
  });

  test('fits a window at 200% zoom with text twice as large, right to left', async () => {
    const view = await open(name, {
      searchable: '',
      dir: 'rtl',
      style:
        '--myriad-font: 1rem "Noto Sans"; --myriad-row-height: initial; max-width: 100%; height: auto',
    });
    await view.page.setViewport({ width: 640, height: 400, deviceScaleFactor: 2 });
    await view.run(() => ((document.documentElement.style.fontSize = '200%'), list.show?.()));
    const { left, right, top, bottom, x, y, width, height } = await activeRow(view);
    expect([left >= 0, right <= 640, top >= 0, bottom <= 400, height > 64]).toEqual([
      true,
      true,
      true,
      true,
      true,
    ]);
    const ink = (
      await view.pictureOf({
        x: x + width / 2,
        y: y + 8,
        width: width / 2 - 8,
        height: height - 16,
      })
    ).inkBox();
    expect(ink.height).toBeGreaterThan(44);
  });

  test('has rows of 44 px and buttons of 24 px or more on a touch screen', async () => {
    const view = await open(name, {
      searchable: '',
      query: 'a',
      selection: 'multiple',
      value: 'Apple',
      style: '--myriad-row-height: initial',
    });
    const session = await view.page.createCDPSession();
    await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    await view.run(() => list.show?.());
    const buttons = await view.read(() =>
      [...list.shadowRoot.querySelectorAll('button')]
        .filter((button) => button.checkVisibility())
        .map(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight)),
    );
    expect([(await activeRow(view)).height, buttons.filter((size) => size < 24)]).toEqual([44, []]);
  });
});

test('with reduced motion, the bar for a slow search does not move', async () => {
  const view = await open('list', { searchable: '' });
  await emulate(view, { 'prefers-reduced-motion': 'reduce' });
  await view.read(() => void (list.source = () => new Promise(() => {})));
  const look = () =>
    view.read(() => {
      const { content, opacity, translate } = getComputedStyle(
        list.shadowRoot.querySelector('.search'),
        '::after',
      );
      return [content, opacity, translate, list.shadowRoot.getAnimations().length];
    });
  await expect.poll(look).toEqual(['""', '1', 'none', 0]);
});

test('strings, numbers and key names follow the page’s settings, under an element’s own', async () => {
  const view = await open('select', { multiple: '', searchable: '', lang: 'de' });
  await view.run(() => {
    configure({
      strings: { noResults: 'Nichts', search: 'Suchen' },
      keyNames: { Ctrl: 'Strg', Control: 'Steuerung' },
    });
    list.strings = { search: 'Finden' };
    list.value = numbered(1234);
    list.show();
  });
  expect([
    await view.textOf('value'),
    await view.read(() => list.shadowRoot.querySelector('input').placeholder),
  ]).toEqual(['1.234 selected', 'Finden']);
  expect((await tree(view)).find(({ name }) => name === 'Apple').description).toBe(
    'Crisp, Steuerung A',
  );
  expect(await view.read(() => new ActionSystem({ platform: 'linux' }).label('ctrl+a').text)).toBe(
    'Strg+A',
  );
  await view.type('zzz');
  expect(await view.textOf('message')).toBe('Nichts');
});

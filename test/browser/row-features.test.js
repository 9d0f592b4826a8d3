import { describe, expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { onEachRenderer, useBrowser } from './support/list-page.js';
import { isNear } from './support/picture.js';

const { openPage } = useBrowser();
const RED =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#f00" d="M0 0h16v16H0z"/></svg>';
const BUTTONS = [
  { id: 'split', title: 'Open to the side', icon: RED },
  { id: 'drop', title: 'Forget' },
];
const FILES = ['a.ts', 'b.ts', 'c.ts'].map((title) => ({ title, buttons: BUTTONS }));
const LONG =
  'Merges the branch into this one, and keeps every commit of both as it is, in the order in which they were made';
const TAGS = ['myriad-menu', 'myriad-select', 'myriad-combobox', 'myriad-palette'];

async function pressed(view) {
  return (await view.events('itemButtonActivated')).map(({ id, button }) => `${id} ${button.id}`);
}

async function openPopup(tag, items) {
  const view = await openPage();
  await view.run(
    (name, entries) => {
      window.list = addWidget(name, { label: 'Things' });
      list.items = entries;
      list.show();
    },
    tag,
    items,
  );
  return view;
}

onEachRenderer((open) => {
  test('a description wraps onto as many lines as it needs, chosen for each item, and follows the width', async () => {
    const view = await open([
      { title: 'Merge', description: LONG, descriptionLayout: 'wrap' },
      { title: 'Squash', description: LONG, descriptionLayout: 'block' },
      { title: 'Rebase', description: LONG },
    ]);
    const rows = await view.rows();
    expect(rows.map(({ height, tooltip }) => [height, tooltip !== ''])).toEqual([
      [64, false],
      [46, true],
      [28, true],
    ]);
    expect((await view.pictureOfRow('Merge')).inkBox().height).toBeGreaterThan(40);
    await view.run(() => (list.style.width = '200px'));
    expect((await view.row('Merge')).height).toBeGreaterThan(76);
  });

  test('buttons are painted in every row, and a click on one picks nothing', async () => {
    const view = await open(FILES, { selection: 'single' });
    const { x, y } = await view.row('c.ts');
    const icon = (await view.pictureOfRow('c.ts')).boxOf(isNear([255, 0, 0]));
    expect(icon).toMatchObject({ width: 17, height: 17 });
    for (let clicks = 0; clicks < 2; clicks++) await view.mouse.click(x + icon.x + 12, y + 14);
    expect(await pressed(view)).toEqual(['c.ts split', 'c.ts split']);
    expect([await view.activated(), await view.value()]).toEqual([[], null]);
    await view.mouse.move(x + 50, y + 14);
    await view.mouse.move(x + icon.x + 13, y + 14);
    await expect
      .poll(() => view.read(() => list.shadowRoot.querySelector('.tooltip.placed')?.textContent))
      .toBe('Open to the side');
  });

  test('the wheel scrolls the rows from over a button', async () => {
    const view = await open(
      Array.from({ length: 99 }, (_, at) => ({ title: `${at}`, buttons: BUTTONS })),
    );
    await view.page.hover('myriad-list >>> .row-button');
    await view.mouse.wheel({ deltaY: 288 });
    await expect.poll(async () => (await view.titles())[0]).toBe('10');
  });

  test('Tab and Right reach the buttons, Left and typing come back, and Down goes on through the rows', async () => {
    const view = await open(FILES, { searchable: '' });
    await view.focus();
    await view.press('Tab');
    expect(await view.focused()).toBe('Open to the side');
    expect(await violationsIn(view)).toEqual([]);
    await view.press('ArrowRight', 'Enter', 'ArrowDown');
    expect([await view.focused(), await view.activeId()]).toEqual(['Things', 'b.ts']);
    await view.press('ArrowRight', 'Space', 'ArrowLeft');
    expect(await view.focused()).toBe('Things');
    await view.press('ArrowRight');
    await view.type('c');
    expect([await view.titles(), await pressed(view), await view.activated()]).toEqual([
      ['c.ts'],
      ['a.ts drop', 'b.ts split'],
      [],
    ]);
    expect(
      JSON.stringify(await view.page.accessibility.snapshot({ interestingOnly: false })),
    ).toContain('buttons: Open to the side, Forget');
  });

  test('keys that come faster than frames reach the buttons of the row that they moved to', async () => {
    const view = await open(FILES);
    await view.focus();
    await view.read(() => void (window.requestAnimationFrame = () => 0));
    await view.press('ArrowDown', 'ArrowDown', 'Tab', 'Enter');
    expect([await pressed(view), await view.activated()]).toEqual([['c.ts split'], []]);
  });

  test('a button that is pressed ahead of a search is that of the row found', async () => {
    const view = await open(
      () => {
        window.gate = gateWorker();
        const buttons = [{ id: 'drop', title: 'Forget' }];
        return [...numbered(9000), 'Zebra'].map((title) => ({ title, buttons }));
      },
      { searchable: '' },
    );
    await view.focus();
    await view.read(() => gate.close());
    await view.page.keyboard.type('zebra');
    await view.page.keyboard.press('Tab');
    await view.page.keyboard.type('\n\n');
    await view.run(() => gate.open());
    await view.press('Mod+a', 'Backspace', 'z', 'Tab', 'Escape', 'Escape');
    await view.read(() => gate.close());
    await view.page.keyboard.type('row 4321');
    await view.page.keyboard.press('Tab');
    await view.run(() => gate.open());
    await view.press('Enter');
    expect([await pressed(view), await view.activated()]).toEqual([
      ['Zebra drop', 'Row 4321 drop'],
      [],
    ]);
  });

  test('a button that removes its row gives the focus back, and a malformed one is reported', async () => {
    const view = await open([...FILES, { title: 'd.ts', buttons: [{ id: 'x' }] }]);
    await view.run(() => {
      list.addEventListener('itemButtonActivated', ({ detail }) => list.removeItems([detail.id]));
      list.focus();
    });
    await view.press('Tab', 'Enter');
    expect([await view.focused(), await view.titles()]).toEqual([
      'Things',
      ['b.ts', 'c.ts', 'd.ts'],
    ]);
    expect((await view.events('error'))[0].message).toBe(
      'The item "d.ts".buttons[0].title must be a string, but is undefined',
    );
  });

  test('busy is shown and announced, and keeps the rows', async () => {
    const view = await open(['Apple']);
    await view.run(() => (list.focus(), (list.busy = true)));
    const state = () =>
      view.read(() => {
        window.part = (selector) => list.shadowRoot.querySelector(selector);
        return [
          part('[role=listbox]').ariaBusy,
          part('[role=status]').textContent,
          getComputedStyle(part('.view'), '::after').height,
        ];
      });
    await expect.poll(state).toEqual(['true', 'Loading…', '2px']);
    await view.run(() => (list.busy = false));
    await expect.poll(state).toEqual([null, 'Apple, 1 result', 'auto']);
  });

  test('both activation events tell which modifiers were held', async () => {
    const view = await open(['Apple', 'Pear']);
    await view.run(() => {
      list.addEventListener('beforeItemActivated', ({ detail }) => ran.push(detail.modifiers));
      list.focus();
    });
    await view.press('Control+Shift+Enter');
    await view.click('Pear', 'Alt');
    const held = [
      { ctrl: true, shift: true, alt: false, meta: false },
      { ctrl: false, shift: false, alt: true, meta: false },
    ];
    expect(await view.ran()).toEqual(held);
    expect((await view.events('itemActivated')).map(({ modifiers }) => modifiers)).toEqual(held);
  });

  test('a link has its target and download, by a click and by Enter', async () => {
    const view = await open([
      { title: 'Docs', href: '/docs', target: '_blank' },
      { title: 'Log', href: '/log', download: 'log.txt' },
      { title: 'Own', href: '/own', target: { kind: 'file' }, download: 7 },
    ]);
    await view.run(() => {
      addEventListener('click', (event) => {
        const link = event.composedPath().find((node) => node.localName === 'a');
        event.preventDefault();
        ran.push([link.target, link.getAttribute('download')]);
      });
      list.focus();
    });
    await view.press('Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    for (const title of ['Docs', 'Log', 'Own']) await view.click(title);
    const links = [
      ['_blank', null],
      ['', 'log.txt'],
      ['', null],
    ];
    expect(await view.ran()).toEqual([...links, ...links]);
  });
});

describe.each(TAGS)('in %s', (tag) => {
  test('onSelect hears its own item, keepOpen keeps the popup, and one that throws is reported', async () => {
    const view = await openPopup(tag, []);
    await view.run(() => {
      window.onSelect = ({ detail }) => ran.push([detail.id, list.open]);
      list.items = [
        { title: 'Stay', keepOpen: true, onSelect },
        { title: 'Fail', keepOpen: true, onSelect: () => JSON.parse('{') },
        { title: 'Go', onSelect },
      ];
    });
    await view.press('Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(await view.ran()).toEqual([
      ['Stay', true],
      ['Go', false],
    ]);
    expect([await view.activated(), (await view.events('error')).length]).toEqual([
      ['Stay', 'Fail', 'Go'],
      1,
    ]);
  });

  test('the keyboard presses a row’s button, and the popup stays open until Escape', async () => {
    const view = await openPopup(tag, FILES);
    await view.press('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Enter');
    expect([await pressed(view), await view.activated(), await view.read(() => list.open)]).toEqual(
      [['b.ts split'], [], true],
    );
    await view.press('Escape');
    expect(await view.read(() => list.open)).toBe(false);
  });
});

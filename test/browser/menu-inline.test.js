import { expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { SAME_TEXT } from './support/list-page.js';
import { NESTED, useMenus } from './support/menu-page.js';

const { openBlank } = useMenus();

async function open(attributes = {}) {
  const view = await openBlank();
  await view.run(
    (items, given) => {
      $('main').innerHTML =
        '<input id="before" aria-label="Before"><div id="box"></div><button id="after">After</button><p style="height: 900px">';
      window.list = addWidget('myriad-menu', { inline: '', label: 'Edit', ...given }, box);
      list.items = items;
      addEventListener(
        'keydown',
        ({ key, defaultPrevented }) => key === 'Escape' && ran.push(defaultPrevented),
      );
      before.focus();
    },
    NESTED,
    attributes,
  );
  return view;
}

test('an inline menu is painted in the flow, with no active row, and takes no focus', async () => {
  const view = await open();
  expect([await view.levels(), await view.focused(), await view.panels()]).toEqual([
    ['Cut Share Paste Sort'],
    'Before',
    [],
  ]);
  expect(await view.differenceFromDom('Paste')).toBeLessThan(SAME_TEXT);
  expect(await view.read(() => after.offsetTop)).toBeGreaterThan((await view.row('Sort')).bottom);
  expect(await violationsIn(view)).toEqual([]);
});

test('it is one tab stop, its submenus pop up, and a pick closes only them', async () => {
  const view = await open();
  await view.press('Tab', 'ArrowDown', 'ArrowRight');
  expect([await view.levels(), (await view.panels()).length]).toEqual([
    ['Cut [Share] Paste Sort', '[Mail] Chat Print Fax'],
    1,
  ]);
  await view.press('Enter');
  expect([await view.activated(), await view.levels(), await view.focused()]).toEqual([
    ['Mail'],
    ['Cut [Share] Paste Sort'],
    'Edit',
  ]);
  await view.press('ArrowRight', 'Escape', 'Escape');
  expect(await view.ran()).toEqual([false]);
  await view.press('ArrowRight', 'Tab');
  expect(await view.focused()).toBe('after');
  await expect.poll(() => view.levels()).toEqual(['Cut Share Paste Sort']);
});

test('hover opens a submenu and leaves the focus alone, and leaving or a press elsewhere closes it', async () => {
  const view = await open();
  await view.hover('Sort');
  await expect.poll(() => view.levels()).toEqual(['Cut Share Paste [Sort]', 'Name Date']);
  expect(await view.focused()).toBe('Before');
  await view.mouse.move(700, 500);
  await expect.poll(() => view.levels()).toEqual(['Cut Share Paste Sort']);
  await view.click('Sort');
  await view.clickOn('#before');
  expect(await view.levels()).toEqual(['Cut Share Paste Sort']);
  await view.click('Paste');
  expect(await view.activated()).toEqual(['Paste']);
});

test('the wheel over it scrolls the page', async () => {
  const view = await open();
  await view.hover('Cut');
  await view.mouse.wheel({ deltaY: 50 });
  await expect.poll(() => view.read(() => scrollY)).toBe(50);
});

test('it follows its actions, and can become a popup and back', async () => {
  const view = await open({ searchable: '' });
  await view.run(() => {
    window.actions = new ActionSystem();
    window.scope = actions.provide(document.body, [action('Save')]);
    Object.assign(list, { actions, group: ['Save', 'Quit'] });
  });
  await view.run(() => scope.update([action('Save'), action('Quit')]));
  await expect.poll(() => view.levels()).toEqual(['Save Quit']);
  await view.run(() => (list.inline = false));
  expect(await view.levels()).toEqual([]);
  await view.run(() => list.show());
  expect([await view.levels(), (await view.panels()).length]).toEqual([['[Save] Quit'], 1]);
  await view.run(() => (list.inline = true));
  await view.focus();
  await view.type('q\n');
  expect([await view.ran(), await view.panels()]).toEqual([['Quit'], []]);
});

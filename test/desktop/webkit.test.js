import { afterAll, afterEach, beforeAll, describe, expect, inject, test } from 'vitest';
import { createIndex } from '../../dist/engine.js';
import { ListPage, SAME_TEXT } from '../browser/support/list-page.js';
import { defineDeepAll, MenuPage } from '../browser/support/menu-page.js';
import { Desktop } from './support/desktop.js';
import { launchWebKit } from './support/webkit.js';

const CITIES =
  '<option>Kyoto</option><option>Lima</option><option>Lisbon</option><option>Osaka</option>';
const MENU = `<myriad-item shortcut="mod+n">New</myriad-item>
  <myriad-item label="Recent"><myriad-item>Notes</myriad-item><myriad-item>Plans</myriad-item></myriad-item>
  <myriad-item checkable>Word Wrap</myriad-item><myriad-item>Delete</myriad-item>`;

let desktop;
let page;

/** Loads the test page with some markup. Its widget has the id `list`. */
async function open(markup, Page = ListPage) {
  await page.goto(`${String(inject('origin'))}/test/browser/support/page.html`);
  const view = new Page(page);
  // The driver does not wait for the page's modules.
  await expect.poll(() => view.read(() => 'passFrames' in window)).toBe(true);
  await view.read(defineDeepAll);
  await view.run((html) => {
    window.faults = [];
    addEventListener('error', ({ message }) => faults.push(message), true);
    addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
    addEventListener('itemActivated', ({ type, detail }) => events.push({ type, id: detail.id }));
    $('main').innerHTML = html;
  }, markup);
  return view;
}

/** The driver leaves the right button down for good, so this click goes through the X server. */
async function rightClick(view, x, y) {
  await view.read(() =>
    addEventListener(
      'mousemove',
      (event) => (window.corner = [event.screenX - event.x, event.screenY - event.y]),
    ),
  );
  let step = 0;
  const corner = () => view.read(() => window.corner);
  await expect
    .poll(() => desktop.xdotool('mousemove', 600 + (step++ % 2), 500).then(corner))
    .toBeTruthy();
  const [left, top] = await corner();
  await desktop.xdotool('mousemove', left + x, top + y, 'click', 3);
}

describe.skipIf(inject('obstacle'))('in WebKit', () => {
  beforeAll(async () => {
    desktop = new Desktop({ NO_AT_BRIDGE: '1' });
    await desktop.open();
    page = await launchWebKit(desktop);
  });

  afterEach(async () => {
    const faults = await page.evaluate(() => window.faults);
    if (faults.length > 0) throw new Error(faults.join('\n'));
  });

  afterAll(async () => {
    await page?.close();
    await desktop.close();
  });

  test('a list of a million is searched in the worker, forgives a slip, and scrolls to its end', async () => {
    const view = await open('<myriad-list id="list" label="Rows" searchable></myriad-list>');
    await view.run(() => void (list.items = [...numbered(999_999), 'Zebra Crossing']));
    await view.focus();
    await view.type('zerba');
    expect([await view.titles(), await view.read(() => list.status.search)]).toEqual([
      ['Zebra Crossing'],
      'worker',
    ]);
    await view.press('Escape', 'End');
    expect(await view.row('Zebra Crossing')).toMatchObject({ position: 1_000_000, isWhole: true });
    await view.press('ArrowUp', 'Enter');
    expect(await view.activated()).toEqual(['Row 999998']);
  });

  test('the worker ranks as Node does', async () => {
    const items = Array.from(
      { length: 20_000 },
      (_, at) => `${['Open', 'Rename', 'Résumé'][at % 3]} File ${at}`,
    );
    const index = createIndex(items);
    const view = await open('<myriad-list id="list" label="Rows"></myriad-list>');
    await view.run((all) => void (list.items = all), items);
    for (const query of ['ren 12', 'resume fi 77', 'opne 3', 'rf19']) {
      await view.run((text) => void (list.query = text), query);
      const { hits, total } = index.search(query, { limit: 5 });
      expect([(await view.titles()).slice(0, 5), await view.read(() => list.total)], query).toEqual(
        [hits.map((hit) => items[hit.index]), total],
      );
    }
  });

  test.each(['canvas', 'webgl'])(
    'rows on %s look like the browser’s own text, also after the wheel',
    async (renderer) => {
      const view = await open(
        `<myriad-list id="list" label="Rows" renderer="${renderer}"></myriad-list>`,
      );
      await view.run(
        () => void (list.items = ['First', 'فتح الملفات', '打开设置', ...numbered(5000)]),
      );
      expect(await view.read(() => list.status.renderer)).toBe(renderer);
      for (const title of ['فتح الملفات', '打开设置', 'Row 1']) {
        await expect
          .poll(() => view.differenceFromDom(title), { message: title })
          .toBeLessThan(SAME_TEXT);
      }
      await view.mouse.move(100, 100);
      await view.mouse.wheel({ deltaY: 900 });
      await expect
        .poll(() => view.read(() => list.shadowRoot.querySelector('.scroller').scrollTop))
        .toBe(900);
      await view.settled();
      const { title, position } = (await view.rows())[4];
      expect(position).toBeGreaterThan(30);
      await expect.poll(() => view.differenceFromDom(title)).toBeLessThan(SAME_TEXT);
      await view.click(title);
      expect(await view.activated()).toEqual([title]);
    },
  );

  test('a menu is worked by keys, by speed search and by the mouse', async () => {
    const view = await open(
      `<myriad-menu id="list" searchable><button id="file" slot="trigger">File</button>${MENU}</myriad-menu>`,
      MenuPage,
    );
    await view.focus();
    await view.press('Enter');
    await view.press('ArrowDown', 'ArrowRight');
    await view.press('ArrowDown', 'Enter');
    expect(await view.focused()).toBe('file');
    await view.press('Enter');
    await view.type('wrap');
    await view.press('Enter');
    await view.mouse.click(30, 30);
    await view.settled();
    await view.click('Delete');
    expect(await view.activated()).toEqual(['Plans', 'Word Wrap', 'Delete']);
    expect(await view.read(() => [list.isItemChecked('Word Wrap'), list.open])).toEqual([
      true,
      false,
    ]);
  });

  test('a context menu opens by Shift+F10 and by a right click, and closes on a press outside', async () => {
    const view = await open(
      `<div id="area" tabindex="0" style="height: 200px"></div><myriad-menu id="list" context-for="area">${MENU}</myriad-menu>`,
      MenuPage,
    );
    await view.run(() => area.focus());
    await view.press('Shift+F10');
    await view.press('Enter');
    expect([await view.activated(), await view.focused()]).toEqual([['New'], 'area']);
    await rightClick(view, 100, 100);
    await expect.poll(() => view.read(() => list.open)).toBe(true);
    await view.settled();
    const { x, y } = await view.row('New');
    expect(Math.hypot(x - 100, y - 100)).toBeLessThan(20);
    await view.mouse.click(700, 500);
    expect(await view.read(() => list.open)).toBe(false);
  });

  test('a select is required, searched, sent and reset with its form', async () => {
    const view = await open(
      `<form><label for="list">City</label><myriad-select id="list" name="city" searchable required>${CITIES}</myriad-select></form>`,
    );
    const sent = () =>
      view.read(() => [list.form.reportValidity(), new FormData(list.form).get('city')]);
    expect([await sent(), await view.focused()]).toEqual([[false, ''], 'City']);
    await view.press('ArrowDown');
    await view.type('osa');
    await view.press('Enter');
    expect(await sent()).toEqual([true, 'Osaka']);
    await view.run(() => list.form.reset());
    expect(await view.value()).toBeNull();
  });

  test('a combobox suggests rows of the host’s own, and a click on one fills the field', async () => {
    const view = await open(`<myriad-combobox id="list" label="City">${CITIES}</myriad-combobox>`);
    await view.run(() => {
      list.renderItem = ({ title }) =>
        Object.assign(document.createElement('p'), {
          textContent: title,
          style: 'margin: 0; height: 40px',
        });
      list.focus();
    });
    await view.type('osa');
    expect((await view.row('Osaka')).height).toBe(40);
    await view.click('Osaka');
    expect(await view.read(() => [list.value, list.shadowRoot.activeElement.value])).toEqual([
      'Osaka',
      'Osaka',
    ]);
  });

  test('a multiple select takes clicks, and Backspace removes a chip', async () => {
    const view = await open(
      `<myriad-select id="list" label="City" multiple>${CITIES}</myriad-select>`,
    );
    await view.mouse.click(60, 35);
    await view.settled();
    await view.click('Kyoto');
    await view.click('Lima');
    await view.press('Escape', 'Backspace');
    expect(await view.value()).toEqual(['Kyoto']);
  });

  test('a palette opens by its shortcut and enters a page, and a chord runs an action', async () => {
    const view = await open('<input id="editor"><myriad-palette id="list"></myriad-palette>');
    await view.run(() => {
      list.actions = new ActionSystem();
      list.actions.provide(document.body, [
        action('Show', { isSearchable: false, actionPerformed: () => list.show() }),
        action('Save'),
        group('Theme', undefined, action('Light'), action('Dark')),
      ]);
      editor.focus();
      return list.actions.setKeymap({ Show: ['ctrl+p'], Save: ['ctrl+k ctrl+s'] });
    });
    await view.press('Control+p');
    await view.type('theme');
    await view.press('Enter');
    expect(await view.titles()).toEqual(['Light', 'Dark']);
    await view.press('ArrowDown', 'Enter');
    await view.press('Control+k', 'Control+s');
    expect([await view.ran(), await view.focused()]).toEqual([['Dark', 'Save'], 'editor']);
  });

  test.each(['menubar', 'toolbar'])('a %s is one tab stop, and opens its menus', async (name) => {
    const view = await open(
      `<input id="editor"><myriad-${name} id="bar" group="bar"></myriad-${name}>`,
    );
    await view.read(() => {
      const menus = [
        group('File', undefined, action('New')),
        group('Edit', undefined, action('Cut'), action('Copy')),
      ];
      bar.actions = new ActionSystem();
      bar.actions.provide(document.body, [group('bar', undefined, ...menus)]);
      editor.focus();
      return bar.updateComplete;
    });
    await view.press('Tab', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter');
    await expect.poll(() => view.read(() => ran)).toEqual(['Copy']);
    await view.press('Shift+Tab');
    expect(await view.focused()).toBe('editor');
  });
});

import { mkdtempSync, rmSync, writeFileSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from './support/list-page.js';
import { MenuPage, provideDeepAll } from './support/menu-page.js';

const { openPage } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'myriad-'));
let server;

beforeAll(async () => {
  server = await createServer({ root: 'demo', logLevel: 'error', server: { port: 0 } });
  await server.listen();
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

async function choose(view, picker, name, content) {
  writeFileSync(join(folder, name), content);
  await (await view.page.$(`#${picker}`)).uploadFile(join(folder, name));
}

test('the list demo searches a million items, then a person’s own file', async () => {
  const view = await openPage(`${server.resolvedUrls.local[0]}list/`);
  const text = (id) => view.page.$eval(`#${id}`, (node) => node.textContent);

  await expect.poll(() => text('size')).toBe('1,000,000');
  await view.read(() => void (window.list = document.querySelector('myriad-list')));
  await view.type('weather kyoto');
  expect((await view.titles())[0]).toBe('Show Weather in Kyoto');
  await expect.poll(() => text('key-time')).toMatch(/^\d+ ms$/);
  expect(await text('thread')).toBe('worker');

  await view.press('Escape');
  await view.type('londno');
  expect((await view.titles())[0]).toBe('Go to London');

  await choose(view, 'file', 'mine.txt', 'Café\r\nThé\r\n');
  await expect.poll(() => view.titles()).toEqual(['Café', 'Thé']);
  await choose(view, 'file', 'bad.json', '[{"name": "x"}]');
  await expect
    .poll(() => text('problem'))
    .toContain('bad.json was not loaded. items[0].title must be a string');
  expect(await view.titles()).toEqual(['Café', 'Thé']);
});

test('the IDE runs Monaco’s actions from the palette, and from a keymap that a person brings', async () => {
  const view = await openPage(server.resolvedUrls.local[0]);
  const text = (id) => view.page.$eval(`#${id}`, (node) => node.textContent);
  const lines = () =>
    view.page.$$eval('.view-line', (nodes) =>
      nodes
        .toSorted((a, b) => a.offsetTop - b.offsetTop)
        .map((node) => node.textContent.replaceAll('\u00a0', ' ')),
    );
  const run = async (query) => {
    await view.press('F1');
    await view.type(query);
    await view.press('Enter');
  };
  await view.page.waitForSelector('#action-count:not(:empty)');
  await view.read(() => void (window.list = document.querySelector('#palette')));

  await view.press('Control+a', 'Backspace');
  await view.type('one');
  await run('transform to uppercase');
  await expect.poll(lines).toEqual(['ONE']);
  await view.press('Control+k');
  expect(await text('chord')).toContain('Ctrl+K was pressed');
  await view.press('Control+c');
  await expect.poll(lines).toEqual(['// ONE']);

  await view.page.click('#more');
  await expect.poll(() => text('action-count')).toMatch(/^100,1\d\d actions$/);
  await view.press('End');
  await run('kyoto');
  await expect.poll(lines).toEqual(['// ONEKyoto']);

  await choose(
    view,
    'keymap-file',
    'keybindings.json',
    '[\n{ "key": "f9", "command": "workbench.action.showCommands" },\n{ "key": "f99", "command": "a" },\n]',
  );
  await expect.poll(() => text('palette-key')).toBe('F9');
  expect(await text('keymap-report')).toContain('Line 3: "f99" is not a shortcut');
  const shortcut =
    '<action id="CommentByLineComment"><keyboard-shortcut first-keystroke="alt C"/></action>';
  await choose(
    view,
    'keymap-file',
    'mine.xml',
    `<keymap name="Mine" parent="$default">${shortcut}</keymap>`,
  );
  await expect.poll(() => text('keymap-name')).toBe('Mine');
  await view.press('Control+Slash', 'Alt+c');
  await expect.poll(lines).toEqual(['ONEKyoto']);
}, 120_000);

test('the IDE has a menu bar, a context menu on Monaco and 100,000 branches', async () => {
  const view = new MenuPage((await openPage(server.resolvedUrls.local[0], provideDeepAll)).page);
  const text = (selector) =>
    view.page.$eval(selector, (node) => node.textContent.replaceAll('\u00a0', ' '));
  await view.page.waitForSelector('#action-count:not(:empty)');
  await view.press('Control+a', 'Backspace');
  await view.type('one');
  await view.mouse.click(600, 300, { button: 'right' });
  await view.settled();
  await view.click('Toggle Line Comment');
  await expect.poll(() => text('.view-line')).toBe('// one');
  await view.press('F10', 'e', 'Enter');
  await view.click('Undo');
  await expect.poll(() => text('.view-line')).toBe('one');

  await view.press('Shift+F10');
  expect(await view.titles()).toContain('Toggle Line Comment');
  await view.press('Control+Slash');
  await expect.poll(() => text('.view-line')).toBe('// one');

  await view.clickOn('#branches button');
  await expect.poll(() => view.read(() => document.querySelector('#branches').total)).toBe(100_000);
  await view.type('kyoto');
  await view.press('ArrowRight');
  await view.press('Enter');
  expect(await text('#branch')).toMatch(/^origin\/\w+\/kyoto$/);
}, 120_000);

test('the IDE’s palette goes to a line and a server’s symbol, opens a file to the side, and creates a branch', async () => {
  const view = await openPage(server.resolvedUrls.local[0]);
  const text = (selector) => view.page.$eval(selector, (node) => node.textContent);
  const enter = async (query) => {
    await view.press('Control+p');
    await view.type(query);
    await view.press('Enter');
  };
  await view.page.waitForSelector('#action-count:not(:empty)');
  await view.read(() => void (window.list = document.querySelector('#palette')));

  await enter(':42');
  await expect.poll(() => text('#editor .active-line-number')).toBe('42');
  await enter('#RowPlacer');
  expect(await text('#path')).toBe('engine/list/row-placer.ts');

  await view.press('Control+p');
  await view.type('readme');
  await view.page.click('#palette >>> .row-button');
  await expect.poll(() => text('#side-editor')).toContain('Myriad');
  expect([await text('#side-path'), await text('#path')]).toEqual([
    'README.md',
    'engine/list/row-placer.ts',
  ]);

  await view.page.waitForFunction(() => list.actions.get('git.createBranch'));
  await enter('>create branch');
  await view.type('main\n');
  expect(await text('#palette >>> [part=validation]')).toBe('There is a branch main already');
  await view.type('line\n');
  await view.type('develop\n');
  await expect.poll(() => text('#message')).toBe('Created mainline from develop');
});

test('in the IDE a person rebinds an action on their own layout, sees the conflict, and keeps the change', async () => {
  const view = await openPage(server.resolvedUrls.local[0]);
  const hash = { key: '#', code: 'Backslash', keyCode: 191, held: 'Control' };
  const ready = () => view.page.waitForSelector('#action-count:not(:empty)');
  const says = (part) =>
    view.page.$eval(`myriad-keymap-editor >>> [part=${part}]`, (node) => node.textContent);
  await ready();
  await view.press('Control+k', 'Control+s');
  await view.run(() => void (window.list = document.querySelector('myriad-keymap-editor')));
  await view.type('go to line…\n');
  await view.press('Control+p', 'Enter');
  expect(await says('conflicts')).toContain('also used by Go to File…');
  await view.press('Shift+Tab', 'Shift+Tab', 'Enter');
  await view.pressAs(hash);
  await view.press('Enter', 'Enter');
  expect(await says('status')).toBe('Go to Line… is now Ctrl+#');

  await view.page.reload();
  await ready();
  await view.pressAs(hash);
  await expect.poll(() => view.page.$eval('#palette', ({ query }) => query)).toBe(':');
  await view.read(() => localStorage.clear());
});

test('the form posts a local city, stops from the server’s pages and a new tag', async () => {
  const view = await openPage(`${server.resolvedUrls.local[0]}form/`);
  const turnTo = async (id) => {
    await view.page.waitForFunction(() => customElements.get('myriad-select'));
    await view.run((name) => (window.list = document.getElementById(name)).focus(), id);
  };
  await turnTo('from');
  expect(await view.read(() => list.total)).toBeGreaterThan(100_000);
  await view.type('berl');
  expect((await view.titles())[0]).toBe('Berlin');
  await view.press('Mod+a');
  await view.type('kyoto');
  await view.press('Enter');
  await turnTo('via');
  await view.press('Enter');
  await view.press('End');
  expect(await view.read(() => list.total)).toBe(100);
  await view.type('sao paulo');
  await view.press('Enter', 'Tab', 'Tab', 'Enter');
  await turnTo('tags');
  await view.type('<temples>');
  await view.press('Enter', 'Escape');
  await turnTo('to');
  await view.type('lisbon');
  await view.press('ArrowDown', 'Enter');
  await turnTo('guide');
  await view.press('Enter');
  expect(await view.page.$$eval('.guide span', (all) => all.at(-1).textContent)).toBe('€180.00');
  await view.page.click('.guide ::-p-text(small group)');
  await Promise.all([view.page.waitForNavigation(), view.page.click('form button')]);
  expect(await view.read(() => document.body.textContent)).toMatch(
    /from: \d+ \(Kyoto, Japan\)\nto: \d+ \(Lisbon, Portugal\)\nvia: \d+ \(São Paulo, Brazil\)\ntags: food\ntags: <temples>\nby: Train\nguide: Walking tour/,
  );
});

test('the gallery runs each example beside its source', async () => {
  const view = await openPage(`${server.resolvedUrls.local[0]}gallery/`);
  await view.page.waitForFunction(
    () =>
      document.querySelector('#finder p')?.textContent &&
      document.querySelector('#keymap p').textContent &&
      settings.modes &&
      window.encoding &&
      window['note-menu'].items.length &&
      rows.items.length &&
      airports.firstChild &&
      builds.renderItem &&
      recent.items.length &&
      document.querySelector('#labels myriad-menu'),
  );
  await view.page.waitForSelector('myriad-toolbar >>> myriad-action-button');
  const counts = await view.read(async () => {
    const counted = [];
    for (const widget of document.querySelectorAll(
      '.stage :is(myriad-list, myriad-menu, myriad-palette)',
    )) {
      widget.show?.();
      await widget.settled();
      counted.push(widget.total);
      widget.hide?.();
    }
    return counted;
  });
  expect(counts).toEqual([100_000, 7, 3, 3, 5, 2, 2, 2, 3, 10_000, 2, 2, 1, 3, 0, 0]);
  expect(await view.page.$eval('pre .hljs-number', ({ textContent }) => textContent)).toBe(
    '100_000',
  );
  await view.page.click('nav li:nth-child(12) a');
  expect(await view.page.$eval(':target h2', ({ textContent }) => textContent)).toMatch(/^Actions/);
  await view.page.focus('textarea');
  await view.press('Alt+u');
  expect(await view.page.$eval('textarea', (field) => field.value)).toMatch(/^PRESS/);
  expect(
    await view.page.$$eval('.stage p[role=status]', (all) => all.map((p) => p.textContent)),
  ).toEqual([expect.stringMatching(/^Bindings: 1\. Line 4: /), 'Открыть файл']);

  const encoding = () => view.page.$eval('#encoding', (line) => line.textContent);
  await view.page.focus('#example-react myriad-select');
  await view.page.keyboard.type('s');
  await view.page.keyboard.press('Enter');
  await expect.poll(encoding).toBe('Saves as Shift JIS');
  await view.page.click('#example-react myriad-action-button');
  await expect.poll(encoding).toBe('Saves as UTF-8');
});

test('each example of the gallery works as a page by itself', async () => {
  const pages = readdirSync('demo/gallery/examples').filter((name) => name.endsWith('.html'));
  const view = await openPage();
  expect(pages.length).toBeGreaterThan(15);
  for (const name of pages) {
    await view.page.goto(`${server.resolvedUrls.local[0]}gallery/examples/${name}`);
    await view.page.waitForFunction(
      () =>
        !document.querySelector(':not(:defined, myriad-item, myriad-section), p:empty, div:empty'),
    );
  }
});

test.each([1100, 1200])('the header is one line at %i px', async (width) => {
  const view = await openPage(server.resolvedUrls.local[0], (page) =>
    page.setViewport({ width, height: 700 }),
  );
  await view.page.waitForFunction(() => document.querySelector('#palette-key').textContent);
  await view.page.waitForSelector('myriad-menubar >>> button');
  const { height, isCut } = await view.page.$eval('header', (header) => ({
    height: header.offsetHeight,
    isCut: header.scrollWidth > header.clientWidth,
  }));
  expect([height < 50, isCut]).toEqual([true, false]);
});

test('the node editor searches 100,000 types and adds one, and its menu works once the stage is turned', async () => {
  const { page } = await openPage(`${server.resolvedUrls.local[0]}nodes/`, provideDeepAll);
  const view = new MenuPage(page);
  const status = () => page.$eval('#status', (node) => node.textContent);
  await page.waitForFunction(() => deepAll('[aria-setsize="100000"]').length > 0);
  await page.focus('canvas');
  await view.press('e', 'Shift+F10', 'Enter');
  expect(await status()).toBe('Added Blur Noise Color');
  await page.focus('myriad-list');
  await view.type('remap voronoi hue\n');
  await expect.poll(status).toBe('Added Remap Voronoi Hue');
  // The letter E was typed three times, and turned nothing.
  const sine = await page.$eval(
    'myriad-list',
    ({ parentNode }) => new DOMMatrix(parentNode.style.transform).b,
  );
  expect(sine).toBeCloseTo(Math.sin(Math.PI / 12));
});

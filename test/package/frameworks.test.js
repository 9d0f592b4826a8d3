import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../bench/support/chromium.ts';
import { useBrowser } from '../browser/support/list-page.js';
import { run, useApp } from './support/install.js';
import { serve } from './support/serve.js';

const { openPage } = useBrowser();
const app = useApp('tarball', 'test/package/apps');
const runTool = (name, ...args) =>
  run(app.folder, join(app.folder, 'node_modules/.bin', name), ...args);

/** Each app has the same form, and prints its state as JSON. */
const TYPE_CHECKS = {
  vue: ['vue-tsc', '--project', 'vue'],
  svelte: ['svelte-check', '--workspace', 'svelte', '--tsconfig', './tsconfig.json'],
  'react-18': ['tsc', '--project', 'react-18'],
};

beforeAll(() => {
  app.write('react-18/inferred.tsx', readFileSync('test/package/typed/inferred.tsx', 'utf8'));
});

async function openApp(name) {
  const view = await openPage(`${await serve(join(app.folder, name, 'dist'))}/index.html`);
  await view.page.waitForSelector('output');
  return Object.assign(view, {
    turnTo: (id) => view.run((wanted) => void (window.list = window[wanted]), id),
    state: () => view.page.$eval('output', ({ value }) => JSON.parse(value)),
    async push(id) {
      await view.page.click(`#${id}`);
      await view.settled();
    },
  });
}

describe.each(Object.keys(TYPE_CHECKS))('an app in %s', (name) => {
  beforeAll(() => void runTool('vite', 'build', name));

  test('has checked templates', () => {
    expect(runTool(...TYPE_CHECKS[name])).not.toMatch(/Error|error TS/);
  });

  test('binds a list’s value both ways, with numbers for ids', async () => {
    const view = await openApp(name);
    const selected = async () => (await view.rows()).map((row) => row.selected);
    await view.turnTo('user');
    expect(await selected()).toEqual([true, false]);
    await view.click('Owner');
    await view.type('o');
    expect(await view.state()).toMatchObject({ user: 7, email: 'owner@example.com' });
    await view.push('clear');
    expect(await selected()).toEqual([false, false]);
  });

  test('binds a multiple select, and can push to its array', async () => {
    const view = await openApp(name);
    await view.turnTo('tags');
    await view.run(() => {
      window.changes = 0;
      list.addEventListener('change', () => changes++);
      list.show();
    });
    await view.click('docs');
    await view.press('Escape');
    await view.push('push');
    const tags = ['bug', 'docs', 'design'];
    expect([(await view.state()).tags, await view.value()]).toEqual([tags, tags]);
    expect(await view.read(() => changes)).toBe(1);
  });

  test('keeps a draft through a render, and takes it on Apply', async () => {
    const view = await openApp(name);
    await view.turnTo('applied');
    await view.run(() => list.show());
    await view.click('docs');
    await view.run(() => document.querySelector('#lock').click());
    await view.click('bug');
    expect(await view.value()).toEqual([]);
    await view.page.click('#applied >>> .apply');
    await expect.poll(async () => (await view.state()).applied).toEqual(['docs', 'bug']);
  });

  test('binds booleans on items and on elements', async () => {
    const view = await openApp(name);
    expect(await view.read(() => [tags.creatable, tags.showSelectAll])).toEqual([true, false]);
    expect(await view.read(() => menu.items)).toEqual([
      { title: 'Rename' },
      { title: 'Locked', checked: false },
    ]);
    await view.push('lock');
    expect(await view.read(() => menu.items)).toEqual([
      { title: 'Rename', disabled: true },
      { title: 'Locked', checked: true },
    ]);
  });
});

test.each(['vue', 'svelte'])('in %s, rows and search agree on a reactive item', async (name) => {
  const view = await openApp(name);
  await view.turnTo('fruit');
  await view.run(() => void (list.query = 'cherry'));
  expect([await view.titles(), await view.read(() => list.status.search)]).toEqual([
    ['Cherry'],
    'worker',
  ]);
  await view.push('rename');
  await view.run(() => void (list.query = 'apple'));
  expect(await view.titles()).toEqual([]);
  await view.run(() => void (list.query = 'zebra'));
  expect(await view.titles()).toEqual(['Zebra']);
  await view.turnTo('copies');
  expect(await view.titles()).toEqual(['Zebra', 'Cherry']);
});

test('a host’s tests pass in happy-dom', () => {
  expect(runTool('vitest', 'run', '--no-color')).toMatch(/Tests +9 passed/);
});

test('Playwright’s strict locators find one element for each control and row', async () => {
  app.write(
    'locators.html',
    `<!doctype html><script type="module" src="node_modules/myriad-menu/dist/index.js"></script>
    <label for="city">City</label>
    <myriad-select id="city" searchable><option>Oslo</option><option>Rome</option></myriad-select>
    <myriad-menu searchable><button slot="trigger" aria-label="More">…</button><option>Quit</option></myriad-menu>
    <myriad-palette label="Search"></myriad-palette><input aria-label="Search" placeholder="Search">`,
  );
  const { chromium } = createRequire(join(app.folder, 'package.json'))('playwright-core');
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.goto(`${await serve(app.folder)}/locators.html`);
  for (const city of ['Rome', 'Oslo']) {
    await page.getByLabel('City').click();
    await page.getByRole('option', { name: city }).click();
    expect(await page.getByRole('combobox', { name: 'City' }).textContent()).toBe(city);
  }
  await page.getByLabel('City').press('Enter');
  await page.keyboard.press('Escape');
  expect(await page.getByLabel('City').count()).toBe(1);
  await page.getByLabel('More').click();
  await page.getByRole('menuitem', { name: 'Quit' }).click();
  const closed = [
    page.getByText('City'),
    page.getByLabel('More'),
    page.getByLabel('Search'),
    page.getByPlaceholder('Search'),
  ];
  // The select was closed by a key, so its text stays for a moment.
  await expect
    .poll(() => Promise.all(closed.map((locator) => locator.count())))
    .toEqual([1, 1, 1, 1]);
});

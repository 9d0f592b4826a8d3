import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from './support/list-page.js';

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

test('the demo searches a million items, then a person’s own file', async () => {
  const view = await openPage(server.resolvedUrls.local[0]);
  const text = (id) => view.page.$eval(`#${id}`, (node) => node.textContent);
  const choose = async (name, content) => {
    writeFileSync(join(folder, name), content);
    await (await view.page.$('#file')).uploadFile(join(folder, name));
  };

  await expect.poll(() => text('size')).toBe('1,000,000');
  await view.read(() => void (window.list = document.querySelector('myriad-list')));
  await view.type('weather kyoto');
  expect((await view.titles())[0]).toBe('Show Weather in Kyoto');
  await expect.poll(() => text('key-time')).toMatch(/^\d+ ms$/);
  expect(await text('thread')).toBe('worker');

  await choose('mine.txt', 'Café\r\nThé\r\n');
  await expect.poll(() => view.titles()).toEqual(['Café', 'Thé']);
  await choose('bad.json', '[{"name": "x"}]');
  await expect
    .poll(() => text('problem'))
    .toContain('bad.json was not loaded. items[0].title must be a string');
  expect(await view.titles()).toEqual(['Café', 'Thé']);
});

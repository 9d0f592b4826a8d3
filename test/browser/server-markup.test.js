import { expect, inject, test } from 'vitest';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

const MARKUP = `<link rel="stylesheet" href="/dist/style.css">
  <p>Sort <myriad-menu><button slot="trigger">By</button><myriad-item>Raw</myriad-item><hr></myriad-menu> <i>a</i></p>
  <p>In <myriad-select><option selected>Raw</option><b slot="footer">Raw</b></myriad-select> <i>b</i></p>
  <p><myriad-select style="width: 400px; --myriad-font: 18px serif"></myriad-select> <i>c</i></p>
  <p><myriad-select><button slot="trigger">Pick</button><option>Raw</option></myriad-select> <i>d</i></p>
  <myriad-select hidden></myriad-select>
  <myriad-palette><myriad-item>Raw</myriad-item></myriad-palette>
  <myriad-list style="height: 120px"><option>Raw</option></myriad-list><i>e</i>`;

test('with the style sheet, markup from a server shows no item text and does not move as the package loads', async () => {
  const view = await openPage(`${String(inject('origin'))}/test/browser/support/fragment.html`);
  const boxes = () =>
    view.read(() =>
      Array.from(document.querySelectorAll('i, myriad-select, myriad-list, button'), (node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return [node.localName, ...[x, y, width, height].map(Math.round)].join(' ');
      }),
    );
  await view.page.setContent(`<!doctype html>${MARKUP}`);
  expect(await view.read(() => document.body.innerText)).not.toContain('Raw');
  const before = await boxes();
  await view.read(async () => {
    await load('/dist/index.js');
    for (const node of document.querySelectorAll('*')) await node.settled?.();
  });
  expect(await boxes()).toEqual(before);
});

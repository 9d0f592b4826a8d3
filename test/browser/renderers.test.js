import { expect, test } from 'vitest';
import { SAME_TEXT, useBrowser, watchContexts } from './support/list-page.js';

const { openList } = useBrowser('--use-angle=swiftshader');

const rendererOf = (view) => view.read(() => list.status.renderer);

/** Starts the real worker, after a script that can change what its GL context reports. */
function probeWith(view, script) {
  return view.run((prelude) => {
    const source = `${prelude}; importScripts('${location.origin}/dist/worker.js')`;
    configure({
      createWorker() {
        const worker = new Worker(URL.createObjectURL(new Blob([source])));
        worker.addEventListener('message', ({ data }) => (window.verdict = data.value));
        return worker;
      },
    });
    list.renderer = 'auto';
  }, script);
}

test('auto keeps the Canvas renderer on software GL', async () => {
  const view = await openList(['one'], { renderer: 'canvas' });
  await probeWith(view, '');
  await expect.poll(() => view.read(() => window.verdict)).toBe(false);
  await view.settled();
  expect(await rendererOf(view)).toBe('canvas');
});

test('auto moves to WebGL where the device is a real GPU', async () => {
  const view = await openList(['one', 'two'], { renderer: 'canvas' });
  await probeWith(
    view,
    `const { getContext } = OffscreenCanvas.prototype;
     OffscreenCanvas.prototype.getContext = function (type) { return getContext.call(this, type); };
     WebGL2RenderingContext.prototype.getParameter = () => 'ANGLE (Apple M2)'`,
  );
  await expect.poll(() => rendererOf(view)).toBe('webgl');
  await view.settled();
  expect(await view.differenceFromDom('two')).toBeLessThan(SAME_TEXT);
});

test.each([
  ['canvas', 'webgl'],
  ['webgl', 'canvas'],
])('a tall list that moves from %s to %s paints every row as itself', async (first, second) => {
  const view = await openList(() => numbered(100), {
    renderer: first,
    style: 'height: 700px; --myriad-font: 14px "Noto Sans"',
  });
  await view.run((renderer) => void (list.renderer = renderer), second);
  expect(await rendererOf(view)).toBe(second);
  for (const title of ['Row 2', 'Row 20']) {
    expect(await view.differenceFromDom(title), title).toBeLessThan(SAME_TEXT);
  }
});

test('the Canvas renderer opens no GL context', async () => {
  const view = await openList(['one'], { renderer: 'canvas' }, watchContexts);
  expect(await view.read(() => [...new Set(contexts.values())])).toEqual(['2d']);
});

test('without WebGL the Canvas renderer paints', async () => {
  const view = await openList(['one', 'two'], { renderer: 'webgl' }, (page) =>
    watchContexts(page, ['webgl', 'webgl2']),
  );
  expect(await rendererOf(view)).toBe('canvas');
  expect(await view.differenceFromDom('two')).toBeLessThan(SAME_TEXT);
});

test('a lost context gives way to the Canvas renderer, with the same rows', async () => {
  const view = await openList(() => numbered(500), { renderer: 'webgl' });
  await view.run(() => list.scrollToItem('Row 300'));
  await view.read(() =>
    list.shadowRoot
      .querySelector('canvas')
      .getContext('webgl2')
      .getExtension('WEBGL_lose_context')
      .loseContext(),
  );
  await expect.poll(() => rendererOf(view)).toBe('canvas');
  await view.settled();
  expect(await view.differenceFromDom('Row 299')).toBeLessThan(SAME_TEXT);
});

test('while Pixi cannot be loaded, the mirror is the list', async () => {
  const view = await openList(['one', 'two'], {}, async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.url().includes('scene') ? request.abort() : request.continue(),
    );
  });
  expect(await rendererOf(view)).toBe('dom');
  expect((await view.pictureOfRow('two')).inkBox()).toBeDefined();
  await view.click('two');
  expect(await view.activated()).toEqual(['two']);
});

test('thirty lists that come and go take nothing from the one that stays', async () => {
  const view = await openList(['one', 'two'], { renderer: 'webgl' });
  const renderers = await view.run(async () => {
    const others = Array.from({ length: 30 }, () =>
      Object.assign(addList({ renderer: 'webgl' }), { items: ['x'] }),
    );
    await Promise.all(others.map((other) => other.settled()));
    const inUse = others.map((other) => other.status.renderer);
    for (const other of others) other.remove();
    list.appendItems(['three']);
    return inUse;
  });
  expect(new Set(renderers)).toEqual(new Set(['webgl', 'canvas']));
  expect(await rendererOf(view)).toBe('webgl');
  expect(await view.differenceFromDom('three')).toBeLessThan(SAME_TEXT);
});

test.each(['canvas', 'webgl'])('an idle list on %s requests no frames', async (renderer) => {
  const view = await openList(() => numbered(100), { renderer, searchable: '' });
  const requests = await view.read(async () => {
    await passFrames(3);
    const request = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let left = 20; left > 0; left--) await new Promise(request);
    return count;
  });
  expect(requests).toBe(0);
});

test('a list that leaves the page and returns searches again', async () => {
  const view = await openList(() => numbered(9000), { query: '1' });
  await view.run(async () => {
    list.remove();
    await passFrames(2);
    document.body.append(list);
  });
  await view.focus();
  await view.press('End');
  expect((await view.rows()).at(-1).position).toBe(await view.read(() => list.total));
  expect(await view.read(() => list.status)).toEqual({ renderer: 'canvas', search: 'worker' });
});

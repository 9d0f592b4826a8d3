import { expect, inject, onTestFinished, test } from 'vitest';
import { SAME_TEXT, useBrowser } from './support/list-page.js';
import { serveFolder } from './support/serve-folder.js';

const { openPage, openList } = useBrowser('--use-angle=swiftshader');

/** The one in docs/embedding.md. */
const STRICT_POLICY =
  "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types lit-html myriad app";

async function openUnder(policy) {
  const server = await serveFolder('.', { 'content-security-policy': policy });
  onTestFinished(() => server.close());
  return openPage(`${server.origin}/test/browser/support/bare.html`, (page) =>
    page.evaluateOnNewDocument(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        violations.push(event.violatedDirective),
      );
    }),
  );
}

test.each(['canvas', 'webgl'])(
  'under a strict policy every widget works on %s, with no violation',
  async (renderer) => {
    const view = await openUnder(STRICT_POLICY);
    await view.read(() => {
      const policy = trustedTypes.createPolicy('app', { createScriptURL: (url) => url });
      configure({ createWorker: () => new Worker(policy.createScriptURL('/dist/worker.js')) });
    });
    for (const tag of ['myriad-list', 'myriad-menu', 'myriad-select', 'myriad-palette']) {
      await view.run(
        (name, choice) => {
          window.list = addWidget(name, { renderer: choice, searchable: '', query: '77' });
          list.items = numbered(50_000).map((title) => ({
            title,
            icon: '<svg viewBox="0 0 1 1"><rect width="1" height="1"/></svg>',
          }));
          list.show?.();
        },
        tag,
        renderer,
      );
      expect(await view.read(() => [list.status, list.activeId])).toEqual([
        { renderer, search: 'worker' },
        'Row 77',
      ]);
      await view.run(() => list.remove());
    }
    await view.run(
      () => void (window.list = addList({ renderer: 'canvas', src: 'fragment.html' })),
    );
    expect([await view.titles(), await view.read(() => violations)]).toEqual([
      ['Apple', 'Banana'],
      [],
    ]);
    expect((await view.pictureOfRow('Banana')).inkBox()).toBeDefined();
  },
);

test('where blob workers are forbidden and no file is given, search runs on the main thread', async () => {
  const view = await openUnder("default-src 'self'");
  await view.run(
    () => void (window.list = Object.assign(addList({ query: '1999' }), { items: numbered(9000) })),
  );
  expect([(await view.titles())[0], await view.read(() => list.status.search)]).toEqual([
    'Row 1999',
    'main',
  ]);
});

test('a host’s own Pixi application keeps its ticker, its settings and its picture', async () => {
  const view = await openList(['one', 'two'], { renderer: 'webgl' });
  await view.page.addScriptTag({ url: '/node_modules/pixi.js/dist/pixi.min.js' });
  await view.run(async () => {
    window.app = new PIXI.Application();
    await app.init({ width: 60, height: 60, background: '#000' });
    app.stage.addChild(new PIXI.Graphics().circle(30, 30, 25).fill('#f00'));
    document.body.append(app.canvas);
    window.adapter = PIXI.DOMAdapter.get();
    for (const renderer of ['webgl', 'canvas']) {
      const other = Object.assign(addList({ renderer }), { items: ['x'] });
      await other.settled();
      other.remove();
    }
    app.stage.children[0].clear().circle(30, 30, 25).fill('#00f');
    await passFrames(3);
  });
  const picture = await view.pictureOf(
    await view.read(() => app.canvas.getBoundingClientRect().toJSON()),
  );
  expect(picture.colorAt(30, 30)).toEqual([0, 0, 255]);
  expect(
    await view.read(() => [PIXI.Ticker.system.started, PIXI.DOMAdapter.get() === adapter]),
  ).toEqual([true, true]);
  await view.run(() => (app.destroy(true), list.appendItems(['three'])));
  expect(await view.differenceFromDom('three')).toBeLessThan(SAME_TEXT);
});

test('a host’s own hotkeys-js keeps its bindings and its filter', async () => {
  const view = await openPage(`${String(inject('origin'))}/test/browser/support/fragment.html`);
  await view.read(async () => {
    window.hotkeys = (await load('/node_modules/hotkeys-js/dist/hotkeys-js.js')).default;
    window.heard = [];
    hotkeys('g,f2', ({ key }) => void heard.push(`host ${key}`));
    const own = hotkeys;
    const actions = new (await load('/dist/index.js')).ActionSystem();
    actions.provide(document.body, [
      { id: 'a', title: 'A', actionPerformed: () => heard.push('ours') },
    ]);
    await actions.setKeymap({ a: ['f4'] });
    heard.push(window.hotkeys === own);
    document.body.append(document.createElement('input'));
  });
  await view.press('g', 'F4', 'Tab', 'g');
  expect(await view.read(() => heard)).toEqual([true, 'host g', 'ours']);
});

test('a second copy of the package loads, and its actions work in the first one’s elements', async () => {
  const second = await serveFolder('dist');
  onTestFinished(() => second.close());
  const view = await openPage();
  await view.run(async (origin) => {
    const actions = new (await load(`${origin}/index.js`)).ActionSystem();
    actions.provide(document.body, [action('Save')]);
    window.list = Object.assign(addWidget('myriad-palette'), { actions, open: true });
  }, second.origin);
  await view.press('Enter');
  expect(await view.ran()).toEqual(['Save']);
});

test('a toolbar that is imported alone loads its menus', async () => {
  const view = await openPage(`${String(inject('origin'))}/test/browser/support/fragment.html`);
  const hasMenu = await view.read(async () => {
    await load('/dist/toolbar.js');
    const toolbar = document.body.appendChild(document.createElement('myriad-toolbar'));
    await toolbar.updateComplete;
    return toolbar.shadowRoot.querySelector('myriad-menu').matches(':defined');
  });
  expect(hasMenu).toBe(true);
});

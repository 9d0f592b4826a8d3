import { describe, expect, test } from 'vitest';
import { watchGl } from '../../bench/support/gl-counts.ts';
import { violationsIn } from './support/axe.js';
import { SAME_TEXT, useBrowser } from './support/list-page.js';
import { MenuPage, provideDeepAll } from './support/menu-page.js';
import { distance, isNear } from './support/picture.js';

const { openPage } = useBrowser();
const GREY = [128, 128, 128];
const WHITE = [255, 255, 255];
const ACTIVE = [220, 232, 255];
const TREE = ['Cut', { title: 'Align', children: ['Left', { title: 'More', children: ['Deep'] }] }];

/** A page whose `list`, or menu, is shown by `view`, inside `world`. */
class StagePage extends MenuPage {
  settled() {
    return this.read(async () => {
      await window.list?.settled();
      window.app?.render();
    });
  }

  /** Where a point of the view is in the viewport, by Pixi's own reckoning. */
  at(x, y) {
    return this.read(
      (point) => {
        const box = app.canvas.getBoundingClientRect();
        const global = view.toGlobal(point);
        const scale = box.width / app.screen.width;
        return [box.x + global.x * scale, box.y + global.y * scale];
      },
      { x, y },
    );
  }

  async colorAt([x, y]) {
    return (
      await this.pictureOf({ x: Math.round(x), y: Math.round(y), width: 1, height: 1 })
    ).colorAt(0, 0);
  }

  rows() {
    return this.read(() =>
      deepAll('.mirror .row')
        .filter((node) => node.checkVisibility())
        .map((node) => ({
          ...node.getBoundingClientRect().toJSON(),
          title: node.firstChild.textContent,
        })),
    );
  }

  async pointAt(title) {
    const { x, y, width, height } = await this.row(title);
    return [x + width / 2, y + height / 2];
  }

  heard() {
    return this.read(() => heard.splice(0));
  }

  scrollTop() {
    return this.read(() => deepAll('.scroller')[0].scrollTop);
  }

  selection() {
    return this.read(() => {
      const { value, selectionStart, selectionEnd } = deepAll('input')[0];
      return value.slice(selectionStart, selectionEnd);
    });
  }

  async drag(from, to) {
    await this.mouse.move(...from);
    await this.mouse.down();
    await this.mouse.move(...to, { steps: 3 });
    await this.mouse.up();
  }
}

async function openApp(renderer) {
  const { page } = await openPage(undefined, async (blank) => {
    await provideDeepAll(blank);
    await blank.evaluateOnNewDocument(watchGl);
  });
  const stage = new StagePage(page);
  // As text, so that the test runner leaves the import alone.
  await page.evaluate(`import('./stage-host.js').then(({ startApp }) => startApp('${renderer}'))`);
  return stage;
}

async function openList(renderer, count = 1000) {
  const stage = await openApp(renderer);
  await stage.run((length) => {
    window.list = addList({ label: 'Nodes', searchable: '' });
    list.items = numbered(length);
    window.view = embed(list, { width: 300, height: 320 });
    view.position.set(40, 30);
  }, count);
  return stage;
}

async function openMenu(renderer) {
  const stage = await openApp(renderer);
  await stage.run((items) => {
    window.list = Object.assign(addWidget('myriad-menu'), { items, contextFor: app.canvas });
    window.view = embed(list);
  }, TREE);
  return stage;
}

const turn = () => {
  world.position.set(260, 10);
  world.rotation = 0.5;
  world.scale.set(1.2);
};

describe.each(['canvas', 'webgl'])('on %s', (renderer) => {
  test('rows are as sharp as DOM text, also once a zoom rests, and no Pixi of ours is loaded', async () => {
    const stage = await openList(renderer);
    await stage.run(() => void view.position.set(40.4, 30.3));
    expect(await stage.differenceFromDom('Row 3')).toBeLessThan(SAME_TEXT);
    await stage.run(() => void view.scale.set(1.5));
    await expect.poll(() => stage.differenceFromDom('Row 3', 1.5)).toBeLessThan(SAME_TEXT);
    const facts = await stage.read(() => [
      list.status.renderer,
      deepAll('canvas').length,
      performance.getEntriesByType('resource').some(({ name }) => /-scene-/.test(name)),
    ]);
    expect(facts).toEqual([renderer, 1, false]);
    expect(await violationsIn(stage)).toEqual([]);
  });

  test('turned and zoomed, the mirror, the pixels and the pointer agree', async () => {
    const stage = await openList(renderer);
    await stage.run(turn);
    const point = await stage.pointAt('Row 4');
    expect(await stage.colorAt(point)).toEqual(WHITE);
    await stage.click('Row 4');
    expect([await stage.activated(), await stage.focused(), await stage.heard()]).toEqual([
      ['Row 4'],
      'Nodes',
      [],
    ]);
    expect(distance(await stage.colorAt(point), ACTIVE)).toBeLessThan(6);
    expect(await stage.colorAt(await stage.at(150, 326))).toEqual(GREY);
  });

  test('alpha, a mask and what covers the view apply, to the pointer too', async () => {
    const stage = await openList(renderer);
    await stage.run(() => {
      view.mask = world.addChild(new PIXI.Graphics().rect(0, 0, 700, 250).fill(0));
      const cover = world.addChild(new PIXI.Graphics().rect(0, 0, 700, 130).fill(0xff0000));
      cover.eventMode = 'static';
      view.alpha = 0.5;
    });
    const points = await Promise.all(
      ['Row 0', 'Row 3', 'Row 8'].map((title) => stage.pointAt(title)),
    );
    const [covered, faded, masked] = [
      await stage.colorAt(points[0]),
      await stage.colorAt(points[1]),
      await stage.colorAt(points[2]),
    ];
    expect([covered, distance(faded, [191, 191, 191]) < 6, masked]).toEqual([
      [255, 0, 0],
      true,
      GREY,
    ]);
    for (const point of points) await stage.mouse.click(...point);
    expect(await stage.activated()).toEqual(['Row 3']);
  });

  test('typing searches, is painted, and stays out of the host’s shortcuts', async () => {
    const stage = await openList(renderer, 100_000);
    await stage.read(() => {
      for (const type of ['keydown', 'keyup']) addEventListener(type, ({ key }) => heard.push(key));
    });
    const [x, y] = await stage.at(34, 6);
    const box = { x, y, width: 200, height: 26 };
    await stage.mouse.click(...(await stage.at(100, 18)));
    await stage.type('row 4321');
    expect((await stage.titles())[0]).toBe('Row 4321');
    expect((await stage.pictureOf(box)).boxOf(isNear([31, 35, 40])).width).toBeGreaterThan(45);
    await stage.press('Control+a', 'ArrowDown', 'ArrowUp', 'Enter');
    expect([await stage.activated(), await stage.heard()]).toEqual([['Row 4321'], []]);
    await stage.press('Escape', 'Escape');
    expect(await stage.heard()).toEqual(['Escape', 'Escape']);
  });

  test('the wheel and the scrollbar scroll, and rows stay inside the frame', async () => {
    const stage = await openList(renderer);
    await stage.mouse.move(...(await stage.at(100, 100)));
    await stage.mouse.wheel({ deltaY: 290 });
    await expect.poll(() => stage.scrollTop()).toBe(290);
    await stage.settled();
    const [x, y] = await stage.at(0, 322);
    expect([
      Math.round((await stage.row('Row 11')).y - (await stage.at(0, 0))[1]),
      (await stage.pictureOf({ x, y, width: 300, height: 30 })).inkBox(),
      await stage.heard(),
    ]).toEqual([63, undefined, []]);
    expect(await stage.differenceFromDom('Row 14')).toBeLessThan(SAME_TEXT);
    await stage.drag(await stage.at(294, 56), await stage.at(400, 400));
    await stage.settled();
    expect([(await stage.titles()).at(-1), await stage.activated()]).toEqual(['Row 999', []]);
  });

  test('the busy bar comes and goes, with no render but those that the view asks for', async () => {
    const stage = await openList(renderer);
    await stage.run(() => void (view.theme = { ...view.theme, accent: '#0f0' }));
    const [x, y] = await stage.at(100, 30);
    const bar = async () =>
      (await stage.pictureOf({ x, y, width: 100, height: 20 })).boxOf(isNear([0, 255, 0]))?.width;
    await stage.read(() => void (list.busy = true));
    await expect.poll(bar).toBe(100);
    await stage.read(() => void (list.busy = false));
    await expect.poll(bar).toBeUndefined();
  });

  test('drawItem paints a row once, and the usual rows come back without it', async () => {
    const stage = await openList(renderer);
    await stage.run(() => {
      list.drawItem = (context, title, _, { x, y, width, height }) => {
        ran.push(title);
        context.fillStyle = '#0f0';
        context.fillRect(x, y, width, height);
      };
    });
    await stage.ran();
    await stage.run(() => deepAll('.scroller')[0].scrollTo({ top: 20 }));
    expect(await stage.ran()).not.toContain('Row 3');
    expect(await stage.colorAt(await stage.pointAt('Row 3'))).toEqual([0, 255, 0]);
    await stage.run(() => void (list.drawItem = undefined));
    expect(await stage.differenceFromDom('Row 3')).toBeLessThan(SAME_TEXT);
  });

  test('a turned menu opens its submenus in the stage, on the screen, and follows a pan', async () => {
    const stage = await openMenu(renderer);
    await stage.run(turn);
    const screen = await stage.read(() => app.canvas.getBoundingClientRect().toJSON());
    await stage.mouse.click(screen.right - 10, screen.bottom - 10, { button: 'right' });
    await stage.settled();
    await stage.click('Align');
    await stage.click('More');
    const panels = await stage.panels();
    const isOnScreen = ({ left, right, top, bottom }) =>
      left >= screen.left && right <= screen.right && top >= screen.top && bottom <= screen.bottom;
    expect(panels.map(isOnScreen)).toEqual([true, true, true]);
    const before = await stage.pointAt('Deep');
    await stage.run(() => void (world.y -= 200));
    const after = await stage.pointAt('Deep');
    expect([
      Math.round(before[1] - after[1]),
      await stage.colorAt(before),
      await stage.colorAt(after),
    ]).toEqual([200, GREY, WHITE]);
    await stage.click('Deep');
    expect([await stage.activated(), await stage.panels(), await stage.colorAt(after)]).toEqual([
      ['Deep'],
      [],
      GREY,
    ]);
  });

  test('500 views leave no texture, node, listener or child behind', async () => {
    const stage = await openList(renderer, 50);
    const census = () =>
      stage.read(() => ({
        textures: app.renderer.texture.managedTextures?.filter(Boolean).length,
        runners: app.renderer.runners.prerender.items.length,
        nodes: document.querySelectorAll('*').length,
        children: world.children.length,
      }));
    const before = await census();
    await stage.run(async () => {
      window.gone = [];
      for (let cycle = 0; cycle < 500; cycle++) {
        const element = Object.assign(document.createElement('myriad-list'), { items: ['A', 'B'] });
        const other = embed(element, { requestRender: undefined });
        await element.settled();
        if (cycle % 25 === 0) app.render();
        other.destroy();
        gone.push(new WeakRef(element));
      }
    });
    expect(await census()).toEqual(before);
    const session = await stage.page.createCDPSession();
    const alive = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return stage.read(() => gone.filter((each) => each.deref()).length);
    };
    await expect.poll(alive).toBeLessThanOrEqual(1);
  });
});

test('an idle view uploads nothing, a move of the active row neither, and it survives a lost context', async () => {
  const stage = await openList('webgl');
  await stage.focus();
  await stage.press('ArrowDown');
  await stage.read(() => takeGlCounts());
  await stage.press('ArrowDown');
  expect(await stage.read(() => takeGlCounts().textureBytes)).toBe(0);
  expect(await stage.read(() => (takeGlCounts(), app.render(), takeGlCounts()))).toMatchObject({
    drawCalls: 1,
    textureBytes: 0,
  });
  await stage.run(async () => {
    const loser = app.renderer.gl.getExtension('WEBGL_lose_context');
    const [lost, restored] = ['webglcontextlost', 'webglcontextrestored'].map(
      (type) => new Promise((resolve) => app.canvas.addEventListener(type, resolve)),
    );
    loser.loseContext();
    await lost;
    list.query = 'row 7';
    await list.settled();
    await passFrames(1);
    loser.restoreContext();
    await restored;
    list.query = '';
  });
  expect(await stage.differenceFromDom('Row 3')).toBeLessThan(SAME_TEXT);
});

test('a filter applies', async () => {
  const stage = await openList('webgl');
  await stage.run(() => {
    view.filters = [new PIXI.ColorMatrixFilter()];
    view.filters[0].negative();
  });
  expect(await stage.colorAt(await stage.pointAt('Row 3'))).toEqual([0, 0, 0]);
});

test('a finger flings the rows, and a tap picks one', async () => {
  const stage = await openList('canvas');
  const session = await stage.page.createCDPSession();
  const [x, y] = await stage.at(100, 280);
  const start = Date.now() / 1000;
  const touch = (type, step) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      timestamp: start + step * 0.016,
      touchPoints: type === 'touchEnd' ? [] : [{ x, y: y - 30 * step }],
    });
  await stage.page.touchscreen.tap(...(await stage.pointAt('Row 2')));
  await touch('touchStart', 0);
  for (const step of [1, 2, 3, 4, 5]) await touch('touchMove', step);
  await touch('touchEnd', 5);
  await expect.poll(() => stage.scrollTop()).toBeGreaterThan(400);
  expect(await stage.activated()).toEqual(['Row 2']);
});

test('the search box takes a paste and an input method, and is selected and cleared by pointer', async () => {
  const stage = await openList('canvas');
  await stage.run(turn);
  await stage.focus();
  await stage.paste('wide words');
  await stage.drag(await stage.at(20, 18), await stage.at(72, 18));
  expect((await stage.selection()).trim()).toBe('wide');
  expect(distance(await stage.colorAt(await stage.at(50, 12)), WHITE)).toBeGreaterThan(30);
  await stage.mouse.click(...(await stage.at(280, 18)));
  expect(await stage.read(() => list.query)).toBe('');
  const session = await stage.page.createCDPSession();
  await session.send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
  await session.send('Input.insertText', { text: '你' });
  await stage.settled();
  const [x, y] = await stage.at(150, 180);
  expect(await stage.read(() => list.query)).toBe('你');
  expect(
    (await stage.pictureOf({ x: x - 30, y: y - 20, width: 60, height: 40 })).inkBox().width,
  ).toBeGreaterThan(40);
});

test('a press elsewhere in the stage closes a menu, and reaches the host', async () => {
  const stage = await openMenu('canvas');
  await stage.mouse.click(100, 100, { button: 'right' });
  await stage.press('ArrowDown', 'ArrowDown', 'ArrowRight');
  const [root, submenu] = await stage.panels();
  expect([root.x, submenu.x - root.right, (await stage.row('Left')).y]).toEqual([
    102,
    1,
    (await stage.row('Align')).y,
  ]);
  await stage.heard();
  await stage.mouse.click(600, 400);
  expect([await stage.panels(), await stage.heard()]).toEqual([[], ['pointerdown', 'pointertap']]);
});

test.each(['main', 'canvas'])('it works while <%s> is fullscreen', async (selector) => {
  const stage = await openList('canvas');
  await stage.run((items) => {
    embed(Object.assign(addWidget('myriad-menu'), { items, contextFor: app.canvas }));
  }, TREE);
  await stage.run(async (wanted) => {
    const changed = new Promise((resolve) =>
      document.addEventListener('fullscreenchange', resolve),
    );
    await Promise.all([$(wanted).requestFullscreen(), changed]);
  }, selector);
  await stage.mouse.click(...(await stage.at(100, 18)));
  await stage.type('row 77');
  await stage.click('Row 77');
  await stage.mouse.click(...(await stage.at(400, 100)), { button: 'right' });
  await stage.read(() => $('myriad-menu').settled());
  await stage.click('Cut');
  expect(await stage.activated()).toEqual(['Row 77', 'Cut']);
});

test('a theme and a size are given as values, and an unseen view takes no focus', async () => {
  const stage = await openList('canvas');
  await stage.read(() => {
    view.theme = { background: 0x102030, text: 'white' };
    view.resize(400, 200);
  });
  // Nothing but `requestRender` has the host render here.
  await expect.poll(async () => stage.colorAt(await stage.at(370, 150))).toEqual([16, 32, 48]);
  await stage.run(() => void (world.visible = false));
  await stage.focus();
  expect(await stage.focused()).toBe('body');
});

test('what cannot be shown gets a clear error, and the element works on the page afterwards', async () => {
  const stage = await openList('canvas');
  const messages = await stage.read(() =>
    [
      () => (list.renderItem = () => 'text'),
      () => embed(Object.assign(addList({}), { renderItem: () => 'text' })),
      () => embed(list),
      () => embed($('main')),
      () => new StageView(addList({}), { renderer: app }),
      () => (view.theme = { backgound: 0 }),
      () => (view.theme = { text: 'bleu' }),
      () => view.resize(NaN),
    ].map((misuse) => {
      try {
        return misuse();
      } catch ({ message }) {
        return message;
      }
    }),
  );
  const causes = [
    /renderItem/,
    /renderItem/,
    /another StageView/,
    /<myriad-list>/,
    /^renderer/,
    /backgound/,
    /theme.text/,
    /^width/,
  ];
  expect(messages).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  await stage.run(() => {
    view.destroy();
    list.style.cssText = "width: 400px; --myriad-font: 14px 'Noto Sans'";
    $('main').replaceChildren(list);
  });
  expect(await stage.differenceFromDom('Row 3')).toBeLessThan(SAME_TEXT);
  await stage.click('Row 3');
  expect(await stage.activated()).toEqual(['Row 3']);
});

test.each([false, true])(
  'a view ends with its application, where children is %s',
  async (children) => {
    const stage = await openList('webgl');
    await stage.read((options) => app.destroy(true, options), { children });
    await stage.read(() => passFrames(2));
    expect(await stage.read(() => [view.destroyed, list.isConnected])).toEqual([true, false]);
  },
);

test('a menu that Pixi’s own event opens keeps the browser’s away, stays on a shrunk canvas, and closes when hidden', async () => {
  const stage = await openMenu('canvas');
  await stage.run(() => {
    list.contextFor = null;
    app.stage.on('rightdown', ({ nativeEvent }) => list.show(nativeEvent));
    addEventListener('contextmenu', (event) => (window.request = event), true);
  });
  await stage.mouse.click(500, 400, { button: 'right' });
  await stage.run(() => app.renderer.resize(300, 300));
  await stage.settled();
  const [{ right, bottom }] = await stage.panels();
  expect([await stage.read(() => request.defaultPrevented), right <= 320, bottom <= 320]).toEqual([
    true,
    true,
    true,
  ]);
  await stage.run(() => void (world.visible = false));
  await expect.poll(() => stage.read(() => list.open)).toBe(false);
});

test('a middle click opens a link in a new tab, and pastes nothing', async () => {
  const stage = await openList('canvas');
  await stage.run(() => void (list.items = [{ title: 'Link', href: '#went' }]));
  await stage.focus();
  await stage.type('link');
  await stage.press('Shift+Home', 'End');
  const opened = stage.page.browser().waitForTarget((target) => target.url().endsWith('#went'));
  await stage.mouse.click(...(await stage.pointAt('Link')), { button: 'middle' });
  await (await (await opened).page()).close();
  expect(await stage.read(() => list.query)).toBe('link');
});

test('a selection in text of mixed directions is painted', async () => {
  const stage = await openList('canvas');
  const [x, y] = await stage.at(34, 4);
  await stage.focus();
  await stage.type('abc שלום');
  // Nothing but `requestRender` has the host render from here on.
  await stage.page.keyboard.down('Shift');
  for (const key of ['ArrowLeft', 'ArrowLeft']) await stage.page.keyboard.press(key);
  await stage.page.keyboard.up('Shift');
  const tint = async () => (await stage.pictureOf({ x, y, width: 200, height: 8 })).inkBox()?.width;
  await expect.poll(tint).toSatisfy((width) => width > 8 && width < 25);
  expect(await stage.selection()).toBe('ום');
});

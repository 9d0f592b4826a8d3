import { describe, expect, test } from 'vitest';
import { NESTED, useMenus } from './support/menu-page.js';

const { openMenu } = useMenus();
const withTouch = (page) => page.setViewport({ width: 800, height: 600, hasTouch: true });
const centerOf = async (view, selector) =>
  Object.values(await (await view.page.$(selector)).clickablePoint());

/** Puts the page's timers in the test's hands: `runTimers()` lets all the time pass that they wait for. */
function holdTimers(view) {
  return view.read(() => {
    const timers = new Map();
    let last = 1e6;
    window.setTimeout = (callback) => timers.set(++last, callback) && last;
    window.clearTimeout = (id) => timers.delete(id);
    window.runTimers = () => {
      for (const [id, callback] of timers) if (timers.delete(id)) callback();
    };
  });
}

test('hover opens a submenu after a delay, a diagonal move keeps it, and resting on a sibling switches', async () => {
  const view = await openMenu(NESTED);
  await view.clickOn('#trigger');
  await holdTimers(view);
  await view.hover('Share');
  await view.settled();
  expect(await view.levels()).toEqual(['Cut [Share] Paste Sort']);
  await view.run(() => runTimers());
  await view.mouse.move(...(await view.pointAt('Fax')), { steps: 14 });
  await view.settled();
  expect(await view.levels()).toEqual(['Cut [Share] Paste Sort', 'Mail Chat Print [Fax]']);

  const [x, y] = await view.pointAt('Share');
  await view.mouse.move(x, y, { steps: 1 });
  await view.mouse.move(x - 4, y, { steps: 4 });
  await view.mouse.move(x + 90, (await view.pointAt('Sort'))[1], { steps: 8 });
  await view.settled();
  expect((await view.levels())[0]).toBe('Cut [Share] Paste Sort');
  await view.run(() => runTimers());
  expect(await view.levels()).toEqual(['Cut Share Paste [Sort]', 'Name Date']);
});

test('the highlight leaves with the pointer, and a pointer at rest does not take it from the keys', async () => {
  const view = await openMenu(Array.from({ length: 200 }, (_, at) => `Row ${at}`));
  await view.clickOn('#trigger');
  await view.hover('Row 2');
  await view.press(...Array.from({ length: 40 }, () => 'ArrowDown'));
  expect(await view.activeId()).toBe('Row 42');
  await view.mouse.move(700, 300);
  expect(await view.activeId()).toBe(null);
});

test('toggleOnPress opens by a press alone, which also closes', async () => {
  const view = await openMenu(NESTED, { 'submenu-behavior': 'toggleOnPress' });
  await view.clickOn('#trigger');
  await holdTimers(view);
  await view.hover('Sort');
  await view.run(() => runTimers());
  expect(await view.levels()).toHaveLength(1);
  await view.click('Sort');
  await view.hover('Cut');
  await view.run(() => runTimers());
  expect(await view.levels()).toEqual(['Cut Share Paste [Sort]', 'Name Date']);
  await view.click('Sort');
  expect([(await view.levels()).length, await view.activated()]).toEqual([1, []]);
});

test('actionOnPress runs the row, and opens by its chevron or Right', async () => {
  const view = await openMenu(NESTED, { 'submenu-behavior': 'actionOnPress' });
  await view.clickOn('#trigger');
  const { right, y } = await view.row('Sort');
  await view.mouse.click(right - 8, y + 10);
  await view.press('Escape', 'ArrowRight');
  expect([await view.levels(), await view.activated()]).toEqual([
    ['Cut Share Paste [Sort]', '[Name] Date'],
    [],
  ]);
  await view.click('Share');
  expect([await view.levels(), await view.activated()]).toEqual([[], ['Share']]);
});

test('a mouse can press the trigger, drag and let go on a row; a second press closes', async () => {
  const view = await openMenu(NESTED);
  await view.mouse.move(...(await centerOf(view, '#trigger')));
  await view.mouse.down();
  await view.settled();
  await view.hover('Paste');
  await view.mouse.up();
  await view.clickOn('#trigger');
  await view.clickOn('#trigger');
  expect([await view.activated(), await view.levels(), await view.focused()]).toEqual([
    ['Paste'],
    [],
    'trigger',
  ]);
});

test('a touch that drags leaves it closed, and taps open it, a submenu and a row', async () => {
  const view = await openMenu(NESTED, {}, withTouch);
  const { touchscreen } = view.page;
  const [x, y] = await centerOf(view, '#trigger');
  await touchscreen.touchStart(x, y);
  await touchscreen.touchMove(x, y + 80);
  await touchscreen.touchEnd();
  expect(await view.read(() => list.open)).toBe(false);
  await touchscreen.tap(x, y);
  for (const title of ['Sort', 'Date']) {
    await expect.poll(() => view.titles()).toContain(title);
    await view.settled();
    await touchscreen.tap(...(await view.pointAt(title)));
  }
  await expect.poll(() => view.activated()).toEqual(['Date']);
});

test('a link row is a real link, to the middle button, Mod+Enter and the browser’s menu', async () => {
  const view = await openMenu([{ title: 'Docs', href: '#docs' }]);
  const tabs = () =>
    view.page
      .browser()
      .targets()
      .filter((target) => target.url().endsWith('#docs'));
  await view.read(() =>
    addEventListener('contextmenu', (event) => (window.menuEvent = event), true),
  );
  await view.press('Enter');
  await view.mouse.click(...(await view.pointAt('Docs')), { button: 'right' });
  expect(await view.read(() => menuEvent.defaultPrevented)).toBe(false);
  await view.mouse.click(...(await view.pointAt('Docs')), { button: 'middle' });
  await expect.poll(tabs).toHaveLength(1);
  await view.press('Mod+Enter');
  await expect.poll(tabs).toHaveLength(2);
  for (const tab of tabs()) await (await tab.page()).close();
});

async function openArea(prepare) {
  const view = await openMenu(NESTED, { 'context-for': 'area' }, prepare);
  await view.run(() => {
    trigger.remove();
    $('main').insertAdjacentHTML(
      'beforeend',
      '<div id="area" style="height: 550px"><button id="file">File</button></div>',
    );
  });
  return view;
}

describe('as a context menu', () => {
  test('a right click opens it without picking, a second moves it, and a click leaves the focus where it lands', async () => {
    const view = await openArea();
    for (const [x, y, left] of [
      [200, 200, 202],
      [500, 300, 502],
    ]) {
      await view.mouse.click(x, y, { button: 'right' });
      await view.settled();
      expect([await view.levels(), (await view.panels())[0].x]).toEqual([
        ['Cut Share Paste Sort'],
        left,
      ]);
    }
    await view.mouse.click(740, 560, { button: 'right' });
    await view.settled();
    expect((await view.panels())[0]).toMatchObject({ right: 738, bottom: 558 });
    await view.clickOn('#after');
    expect([await view.levels(), await view.focused(), await view.activated()]).toEqual([
      [],
      'after',
      [],
    ]);
  });

  test('a menu that has to cover the pointer picks nothing when the button comes up', async () => {
    const view = await openArea();
    await view.run(() => void Object.assign(list, { items: numbered(100), size: 'large' }));
    await view.mouse.move(400, 300);
    await view.mouse.down({ button: 'right' });
    await view.settled();
    await view.mouse.move(401, 301);
    await view.mouse.up({ button: 'right' });
    const [{ left, right, top, bottom }] = await view.panels();
    expect([
      left < 400 && right > 401 && top < 300 && bottom > 301,
      await view.activated(),
    ]).toEqual([true, []]);
  });

  test.each(['Shift+F10', 'ContextMenu'])(
    '%s opens it at the focus, and Escape returns there',
    async (key) => {
      const view = await openArea();
      await view.read(() => file.focus());
      await view.press(key);
      expect([await view.levels(), await view.read(() => list.openedOn.id)]).toEqual([
        ['[Cut] Share Paste Sort'],
        'file',
      ]);
      await view.press('Escape');
      expect(await view.focused()).toBe('file');
    },
  );

  test('a long press opens it, and lifting the finger picks nothing', async () => {
    const view = await openArea(withTouch);
    await view.page.touchscreen.touchStart(300, 300);
    await expect.poll(() => view.levels()).toHaveLength(1);
    await view.page.touchscreen.touchEnd();
    await view.run(() => passFrames(3));
    expect([await view.levels(), await view.activated()]).toEqual([['Cut Share Paste Sort'], []]);
  });
});

test('typing while hover shows a submenu keeps every character', async () => {
  const view = await openMenu(NESTED, { searchable: '' });
  await view.press('Enter');
  await view.hover('Share');
  await expect.poll(async () => (await view.levels()).length).toBe(2);
  await view.type('sor');
  expect([await view.read(() => list.query), await view.levels()]).toEqual(['sor', ['[Sort]']]);
});

test('it closes when its trigger is scrolled out of sight', async () => {
  const view = await openMenu(NESTED);
  await view.press('Enter');
  await view.run(() => {
    document.body.style.height = '3000px';
    scrollTo(0, 500);
  });
  await expect.poll(() => view.read(() => list.open)).toBe(false);
});

test('ticks outlive an edit to other children', async () => {
  const view = await openMenu(null);
  await view.run(() =>
    list.insertAdjacentHTML(
      'beforeend',
      `<myriad-item checkable keep-open>Wrap</myriad-item>
       <myriad-section selection="single"><myriad-item checked>Tabs</myriad-item><myriad-item>Spaces</myriad-item></myriad-section>`,
    ),
  );
  await view.press('Enter');
  await view.click('Wrap');
  await view.click('Spaces');
  await view.run(() => list.insertAdjacentHTML('beforeend', '<myriad-item>More</myriad-item>'));
  expect(
    await view.read(() => ['Wrap', 'Tabs', 'Spaces'].map((id) => list.isItemChecked(id))),
  ).toEqual([true, false, true]);
});

test('a click on a parent in a searchable menu gives its submenu the typing', async () => {
  const view = await openMenu(NESTED, { searchable: '' });
  await view.press('Enter');
  await view.click('Share');
  await view.mouse.move(...(await view.pointAt('Share')).map((each) => each + 2));
  await view.type('pr');
  expect(await view.levels()).toEqual(['Cut [Share] Paste Sort', '[Print]']);
});

test('a submenu stays while the pointer slips from its parent onto the padding', async () => {
  const view = await openMenu(NESTED.slice(1));
  await view.press('Enter');
  await view.hover('Share');
  await expect.poll(async () => (await view.levels()).length).toBe(2);
  const { x, y } = await view.row('Share');
  await view.mouse.move(x + 40, y - 2, { steps: 8 });
  await view.settled();
  expect((await view.levels()).length).toBe(2);
});

test('under toggleOnPress a hovered sibling is highlighted, and Left makes it active', async () => {
  const view = await openMenu(NESTED, { 'submenu-behavior': 'toggleOnPress' });
  await view.press('Enter');
  await view.click('Share');
  const plain = (await view.pictureOfRow('Paste')).colorAt(0, 0);
  await view.hover('Paste');
  await view.settled();
  expect((await view.pictureOfRow('Paste')).colorAt(0, 0)).not.toEqual(plain);
  expect((await view.levels()).length).toBe(2);
  await view.press('ArrowLeft');
  expect(await view.levels()).toEqual(['Cut Share [Paste] Sort']);
});

test('returnFocus says where a pick leaves the focus, and Escape still goes back to the trigger', async () => {
  const view = await openMenu(NESTED, { 'return-focus': 'false' });
  await view.press('Enter', 'Escape');
  expect(await view.focused()).toBe('trigger');
  await view.press('Enter');
  await view.read(() => {
    trigger.addEventListener('focus', () => ran.push('trigger'));
    list.addEventListener('itemActivated', () => before.focus(), { once: true });
  });
  await view.press('Enter');
  expect([await view.focused(), await view.ran()]).toEqual(['before', []]);
  await view.run(() => ((list.returnFocus = after), list.show()));
  await view.press('Enter');
  expect(await view.focused()).toBe('after');
});

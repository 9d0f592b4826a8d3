import { expect, test } from 'vitest';
import { onEachRenderer, SAME_TEXT } from './support/list-page.js';

/** How far down a list of 28-pixel rows the view is, by its first row. */
async function offsetOf(view) {
  const [{ position, top }] = await view.rows();
  return (position - 1) * 28 - top;
}

const mixed = () =>
  numbered(10_000).map((title, at) => ({
    title,
    description: at % 7 < at % 3 ? 'More' : undefined,
  }));

function sections() {
  return ['Alpha', 'Beta', 'Gamma'].map((title) => ({
    type: 'section',
    title,
    children: numbered(400, title),
  }));
}

onEachRenderer((open) => {
  test('of 5,000,000 rows, jumps land exactly, the wheel moves 1:1, and the last is reachable', async () => {
    const view = await open(() => numbered(5_000_000));
    await view.run(() => list.scrollToItem('Row 2000000'));
    expect((await view.row('Row 2000000')).isWhole).toBe(true);
    for (const distance of [100, -37, 3000]) {
      const before = await offsetOf(view);
      await view.wheel(distance);
      expect((await offsetOf(view)) - before).toBe(distance);
    }
    await view.focus();
    await view.press('End');
    expect((await view.rows()).at(-1)).toMatchObject({
      position: 5_000_000,
      size: 5_000_000,
      isWhole: true,
    });
    expect(await view.differenceFromDom('Row 4999999')).toBeLessThan(SAME_TEXT);
  });

  test('dragging the scrollbar goes in proportion, down to the last row', async () => {
    const view = await open(() => numbered(1_000_000), { style: '--myriad-row-height: 35px' });
    // Chromium's scrollbar takes one move in a frame, and drops any others.
    const dragThrough = async (...heights) => {
      for (const y of heights) {
        await view.read(() => passFrames(2));
        await view.mouse.move(494, y);
      }
    };
    await view.mouse.move(494, 42);
    await view.mouse.down();
    await dragThrough(70, 97, 125, 152, 180);
    await expect
      .poll(async () => Math.round((await view.rows())[0].position / 200_000 - 0.5))
      .toBe(2);
    await dragThrough(213, 246, 279, 312, 345);
    await expect
      .poll(async () => (await view.rows()).at(-1))
      .toMatchObject({ title: 'Row 999999', isWhole: true });
    await view.mouse.up();
    expect(await view.activated()).toEqual([]);
  });

  test('with mixed heights a jump lands exactly, and nothing shifts on the way up', async () => {
    const view = await open(mixed, { 'description-layout': 'block' });
    await view.run(() => list.scrollToItem('Row 5000'));
    expect((await view.row('Row 5000')).isWhole).toBe(true);
    const heights = new Set();
    for (let turn = 0; turn < 12; turn++) {
      const [{ title, top, height }] = await view.rows();
      heights.add(height);
      await view.wheel(-250);
      expect((await view.row(title)).top).toBe(top + 250);
    }
    expect(heights.size).toBe(2);
  });

  test('a finger scrolls without picking, and a tap picks', async () => {
    const view = await open(
      () => numbered(1_000_000),
      {},
      (page) => page.setViewport({ width: 1000, height: 700, hasTouch: true }),
    );
    const touch = await view.page.touchscreen.touchStart(200, 300);
    for (let y = 280; y >= 100; y -= 20) await touch.move(200, y);
    await expect.poll(async () => (await view.rows())[0].position).toBeGreaterThan(5);
    await view.read(() => passFrames(20));
    await touch.end();
    await view.settled();
    expect(await view.activated()).toEqual([]);
    const title = (await view.titles())[3];
    await view.page.touchscreen.tap(...(await view.pointAt(title)));
    await expect.poll(() => view.activated()).toEqual([title]);
  });

  test('a section’s heading sticks, takes no clicks, and never covers the active row', async () => {
    const view = await open(sections);
    const top = { x: 25, y: 23, width: 400, height: 24 };
    await view.run(() => list.scrollToItem('Beta 0'));
    const { y } = await view.row('Beta 0');
    const heading = await view.pictureOf({ ...top, y: y - 26 });
    await view.run(() => void (list.activeId = 'Beta 200'));
    expect(heading.differenceFrom(await view.pictureOf(top))).toBeLessThan(SAME_TEXT);
    await view.mouse.click(100, 33);
    expect(await view.activated()).toEqual([]);
    await view.press(...Array(15).fill('ArrowUp'));
    expect((await view.row('Beta 185')).top).toBe(21 + 28);
  });

  test('edits above the view, new items and a move leave the rows where they are', async () => {
    const view = await open(() => numbered(5000));
    await view.run(() => list.scrollToItem('Row 3000'));
    const { top } = await view.row('Row 3000');
    for (const change of [
      () => list.removeItems(numbered(500)),
      () => void (list.items = ['new', ...numbered(4000)]),
      () => document.body.prepend(list),
      async () => {
        list.hidden = true;
        await passFrames(3);
        list.hidden = false;
      },
    ]) {
      await view.run(change);
      await view.run(() => passFrames(3));
      expect((await view.row('Row 3000')).top).toBe(top);
    }
  });

  test.each([
    'height: auto; max-height: 150px',
    'height: auto; min-height: 400px',
    'height: auto; flex: 1',
  ])('the rows fill a list that is sized by %s', async (style) => {
    const view = await open(() => numbered(100), { style });
    await view.run(
      () =>
        void (list.parentNode.style.cssText =
          'display: flex; flex-direction: column; min-height: 500px'),
    );
    const { bottom } = await view.read(() => list.getBoundingClientRect().toJSON());
    expect((await view.rows()).at(-1).bottom).toBeGreaterThan(bottom - 2);
    expect(await view.differenceFromDom('Row 2')).toBeLessThan(SAME_TEXT);
  });

  test('removing the top rows of the view leaves the rest of it in place, and other items start at the top', async () => {
    const view = await open(() => numbered(1000));
    await view.run(() => void (list.activeId = 'Row 300'));
    const { top } = await view.row('Row 300');
    await view.run(() => list.removeItems(numbered(295).slice(100)));
    expect((await view.row('Row 300')).top).toBe(top);
    await view.run(() => list.removeItems(numbered(500).slice(50)));
    expect([(await view.titles())[0], await view.activeId()]).toEqual(['Row 500', 'Row 500']);
    await view.run(() => void (list.items = numbered(1000, 'Other')));
    expect([(await view.titles())[0], await view.activeId()]).toEqual(['Other 0', 'Other 0']);
  });

  test('a value set before the items, in a hidden list, is in view once it is shown', async () => {
    const view = await open([], { selection: 'single', value: 'Row 300' });
    await view.run(() => void (list.hidden = true));
    await view.run(() => void (list.items = numbered(500)));
    await view.run(() => void (list.hidden = false));
    expect(await view.row('Row 300')).toMatchObject({ isWhole: true, selected: true });
  });

  test('a list is as tall as its rows, up to a limit, and keeps its height while it is searched', async () => {
    const view = await open(['a', 'b', 'c'], {
      style: 'height: auto; --myriad-list-height: 200px',
    });
    const height = () => view.read(() => list.clientHeight);
    expect(await height()).toBe(3 * 28 + 8);
    expect(await view.differenceFromDom('c')).toBeLessThan(SAME_TEXT);
    await view.run(() => void (list.items = numbered(100)));
    expect(await height()).toBe(200);
    await view.run(() => void (list.query = '99'));
    expect(await height()).toBe(200);
  });
});

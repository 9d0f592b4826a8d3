import { expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { onEachRenderer, SAME_TEXT } from './support/list-page.js';
import { isNear } from './support/picture.js';

/** Rows of 30 to 70 pixels. `calls` has each title that was rendered, and `made` counts the nodes. */
function renderCards() {
  Object.assign(window, { calls: [], made: 0 });
  window.heightOf = (title) => 30 + (Number(title.slice(4)) % 5) * 10;
  list.renderItem = (title, { active }, spare) => {
    calls.push(title);
    if (!spare) made++;
    const node = spare ?? Object.assign(document.createElement('div'), { className: 'card' });
    node.style.height = `${heightOf(title)}px`;
    node.textContent = title;
    node.dataset.active = active;
    return node;
  };
  window.cards = () =>
    [...list.querySelectorAll('.card')]
      .map((node) => ({ title: node.textContent, ...node.getBoundingClientRect().toJSON() }))
      .toSorted((a, b) => a.top - b.top);
}

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const pick = ({ title, top, height }) => ({ title, top, height });

async function expectAligned(view) {
  const rows = await view.rows();
  expect(rows.length).toBeGreaterThan(0);
  expect((await view.read(() => cards())).map(pick)).toEqual(rows.map(pick));
}

onEachRenderer((open) => {
  async function openCards(attributes) {
    const view = await open(() => numbered(100_000), attributes);
    await view.run(renderCards);
    return view;
  }

  test('renderItem is called for the rows in view alone, which take the heights of its nodes', async () => {
    const view = await openCards();
    await expectAligned(view);
    const [titles, called] = [await view.titles(), await view.read(() => [...new Set(calls)])];
    expect(called.slice(0, titles.length)).toEqual(titles);
    expect(called.length).toBeLessThan(2 * titles.length);
    expect((await view.rows()).slice(0, 3).map(({ height }) => height)).toEqual([30, 40, 50]);
  });

  test('the nodes have the page’s styles, are seen over the highlight, and hide the painted title', async () => {
    const view = await open(['Apple', 'Pear']);
    await view.page.addStyleTag({
      content: '.dot { width: 20px; height: 20px; margin-left: 200px; background: #f00 }',
    });
    await view.run(() => {
      list.renderItem = (title) =>
        title === 'Apple' && Object.assign(document.createElement('div'), { className: 'dot' });
      list.focus();
    });
    const row = await view.pictureOfRow('Apple');
    expect(row.boxOf(isNear([255, 0, 0]))).toMatchObject({ width: 20, height: 20 });
    expect(row.inkBox().width).toBe(20);
    expect(row.colorAt(0, 0)).not.toEqual([255, 255, 255]);
    expect(await view.differenceFromDom('Pear')).toBeLessThan(SAME_TEXT);
  });

  test('in a scroll through unmeasured rows, up or down, each frame moves every node by the distance scrolled', async () => {
    const view = await openCards();
    await view.run(() => list.scrollToItem('Row 50000'));
    const misses = await view.read(async () => {
      const listbox = list.shadowRoot.querySelector('[role=listbox]');
      const found = [];
      for (const step of [...Array(40).fill(-37), ...Array(80).fill(53)]) {
        const before = new Map(cards().map(({ title, top }) => [title, top]));
        listbox.scrollTop += step;
        // Some frames are so slow that the list takes the scrolling to have stopped.
        const until = listbox.scrollTop % 9 === 0 ? performance.now() + 150 : 0;
        while (performance.now() < until);
        await passFrames(1);
        for (const { title, top } of cards()) {
          if (before.has(title) && Math.abs(before.get(title) - step - top) > 0.01) {
            found.push([title, step, before.get(title) - top]);
          }
        }
      }
      return found;
    });
    expect(misses).toEqual([]);
    await view.settled();
    await expectAligned(view);
    expect(await view.read(() => made)).toBeLessThan(30);
  });

  test('End, Page Up and a query each leave the active row whole, and its node knows that it is active', async () => {
    const view = await openCards({ searchable: '' });
    await view.focus();
    for (const act of [
      () => view.press('End'),
      () => view.press('PageUp'),
      () => view.type('row 77'),
    ]) {
      await act();
      const id = await view.activeId();
      expect((await view.row(id)).isWhole).toBe(true);
      expect(
        await view.read(() =>
          [...list.querySelectorAll('[data-active=true]')].map((node) => node.textContent),
        ),
      ).toEqual([id]);
      await expectAligned(view);
    }
  });

  test('content that grows by itself moves the rows below it', async () => {
    const view = await openCards();
    await view.read(() => (list.querySelector('.card').style.height = '90px'));
    await expect.poll(async () => (await view.row('Row 0')).height).toBe(90);
    await expectAligned(view);
  });

  test('a click on the content picks its row, and one on a button in it does not', async () => {
    const view = await open(['Apple', 'Pear']);
    await view.run(() => {
      list.renderItem = (title) => {
        const node = Object.assign(document.createElement('div'), {
          id: title,
          innerHTML: `<b>${title}</b> <button tabindex="-1">Pin</button>`,
        });
        node.lastChild.addEventListener('click', () => ran.push(title));
        return node;
      };
    });
    // The press comes before the frame in which the row, now active, would get a new node.
    const button = await (await view.page.$('#Pear button')).clickablePoint();
    await Promise.all([view.mouse.move(button.x, button.y), view.mouse.down()]);
    await view.read(() => passFrames(2));
    await view.mouse.up();
    expect([await view.ran(), await view.activated()]).toEqual([['Pear'], []]);
    await view.mouse.click(button.x - 40, button.y);
    await view.run(() => $('#Apple b').click());
    expect(await view.activated()).toEqual(['Pear', 'Apple']);
  });

  test('a screen reader hears the content as the option’s name, once', async () => {
    const view = await open(['Ada']);
    await view.run(() => (list.renderItem = (name) => new Text(`${name}, away`)));
    const tree = await view.page.accessibility.snapshot({ interestingOnly: false });
    const named = nodesOf(tree).filter(({ name }) => name?.includes('away'));
    expect(named).toMatchObject([{ role: 'option', name: 'Ada, away' }]);
    expect(await violationsIn(view)).toEqual([]);
  });

  test('content passes under a heading that sticks', async () => {
    const view = await open(() => [{ type: 'section', title: 'All', children: numbered(100) }]);
    await view.run(() => {
      list.renderItem = () =>
        Object.assign(document.createElement('div'), { style: 'height: 40px; background: #f00' });
    });
    await view.wheel(130);
    const box = await view.read(() => list.getBoundingClientRect().toJSON());
    expect((await view.pictureOf(box)).boxOf(isNear([255, 0, 0])).y).toBe(29);
  });

  test.each([
    ['throws', `() => { throw new Error('no card'); }`, 'no card'],
    [
      'returns text',
      `() => '<b>Hi</b>'`,
      'renderItem(…) must be a DOM node or nothing, but is "<b>Hi</b>"',
    ],
  ])(
    'a renderItem that %s is reported once, and the rows and the selection stay',
    async (_, code, message) => {
      const view = await open(['Apple', 'Pear'], { selection: 'single', value: 'Pear' });
      await view.run(`list.renderItem = ${code}; null`);
      expect(new Set((await view.events('error')).map((event) => event.message))).toEqual(
        new Set([message]),
      );
      expect([await view.titles(), await view.value()]).toEqual([['Apple', 'Pear'], 'Pear']);
      expect((await view.pictureOfRow('Pear')).inkBox().width).toBeGreaterThan(40);
    },
  );

  test('unsetting renderItem, or removing the list, takes the nodes away', async () => {
    const view = await openCards();
    await view.run(() => (list.renderItem = undefined));
    expect([await view.read(() => list.children.length), (await view.row('Row 1')).height]).toEqual(
      [0, 28],
    );
    await view.run(renderCards);
    await view.read(() => list.remove());
    expect(await view.read(() => list.children.length)).toBe(0);
  });

  test('a menu and its submenu are as wide and as tall as their content', async () => {
    const view = await open([]);
    await view.run(() => {
      window.list = addWidget('myriad-menu', { label: 'Menu' });
      list.innerHTML =
        '<myriad-item label="Row 1"><myriad-item>Row 4</myriad-item></myriad-item><option>Row 3</option>';
      list.renderItem = ({ title }) =>
        Object.assign(document.createElement('div'), {
          className: 'card',
          style: 'width: 300px; height: 50px',
          textContent: title,
        });
      list.show({ x: 0, y: 0 });
    });
    await view.press('ArrowRight');
    const panels = await view.read(() =>
      Array.from(list.shadowRoot.querySelectorAll('.panel'), (panel) => [
        panel.offsetWidth > 320,
        panel.offsetHeight,
      ]),
    );
    expect(panels).toEqual([
      [true, 110],
      [true, 60],
    ]);
    await view.run(() => list.hide());
    expect(await view.read(() => list.querySelectorAll('.card').length)).toBe(0);
  });
});

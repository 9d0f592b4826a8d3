import { expect, test } from 'vitest';
import { isFirefox, onEachRenderer } from './support/list-page.js';

const SEARCHABLE = { searchable: '' };

function gatedCommands() {
  window.gate = gateWorker();
  return [
    'Open File',
    'Open Folder',
    'Open Recent',
    'Reopen',
    'Autosave',
    'Save',
    ...numbered(9000),
  ];
}

onEachRenderer((open) => {
  test('typing ranks a million items in the worker', async () => {
    const view = await open(
      () => [...numbered(999_999, 'Toggle Item'), 'Toggle Terminal'],
      SEARCHABLE,
    );
    await view.focus();
    await view.type('tog term');
    expect((await view.titles())[0]).toBe('Toggle Terminal');
    expect(await view.read(() => list.status.search)).toBe('worker');
    await view.press('Escape');
    await view.type('item 4');
    expect(await view.read(() => list.total)).toBe(1_000_000 - 9 ** 6);
    await view.press('ArrowDown', 'End');
    const last = (await view.rows()).at(-1);
    expect([last.position, last.size]).toEqual([468_559, 468_559]);
  });

  test('old rows stay until new ones come, and Enter waits for them and acts once', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    const before = await view.titles();
    const painted = await view.pictureOfRow('Open Folder');
    await view.read(() => gate.close());
    await view.page.keyboard.type('save\n\n');
    await view.read(() => passFrames(5));
    expect(await view.titles()).toEqual(before);
    expect(painted.differenceFrom(await view.pictureOfRow('Open Folder'))).toBe(0);
    expect(await view.activated()).toEqual([]);
    await view.run(() => gate.open());
    expect(await view.activated()).toEqual(['Save']);
  });

  test('an answer is drawn as it comes, ahead of the frame that shows it', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    await view.read(() => void (window.requestAnimationFrame = () => 0));
    await view.page.keyboard.type('save');
    await expect.poll(() => view.titles()).toEqual(['Save', 'Autosave']);
    expect((await view.pictureOfRow('Save')).inkBox().width).toBeLessThan(40);
  });

  test('a bar sweeps under the search box only once a search is slow', async () => {
    const style = '--myriad-accent: #0f0';
    const view = await open(gatedCommands, { ...SEARCHABLE, style });
    await view.focus();
    const box = await view.read(() =>
      list.shadowRoot.querySelector('.search').getBoundingClientRect().toJSON(),
    );
    const bar = async () =>
      (await view.pictureOf({ ...box, y: box.bottom - 3, height: 3 })).boxOf(
        ([red, green]) => green - red > 200,
      );
    const animationsAtFirst = await view.read(async () => {
      gate.close();
      list.query = 'save';
      list.requestUpdate();
      await list.updateComplete;
      return list.shadowRoot.getAnimations().length;
    });
    expect(animationsAtFirst).toBe(0);
    await expect.poll(bar).toBeDefined();
    await view.run(() => gate.open());
    expect(await bar()).toBeUndefined();
  });

  test('keys pressed ahead of the results act on them in order', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    await view.read(() => gate.close());
    await view.page.keyboard.type('save');
    await view.page.keyboard.press('ArrowDown');
    await view.page.keyboard.press('Enter');
    await view.run(() => gate.open());
    expect(await view.activated()).toEqual(['Autosave']);
  });

  test('an Enter is kept when the next query is typed before its results come', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    await view.read(() => gate.close());
    await view.page.keyboard.type('save\n');
    await view.page.keyboard.press('Escape');
    await view.page.keyboard.type('reopen\n ');
    await view.run(() => gate.open());
    expect(await view.activated()).toEqual(['Save', 'Reopen']);
    expect(await view.read(() => list.query)).toBe('reopen ');
  });

  test('more results for the same query leave the same item active', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    await view.type('open');
    await view.press('ArrowDown', 'ArrowDown');
    await view.run(() => list.appendItems(['Open']));
    expect((await view.titles())[0]).toBe('Open');
    expect(await view.activeId()).toBe('Open Recent');
  });

  test('a query is answered from an index that is still being built, but Enter waits for all of it', async () => {
    const view = await open(() => ((window.gate = gateWorker()), []), SEARCHABLE);
    await view.focus();
    await view.run(() => {
      gate.close(
        ({ path, argumentList }) =>
          path.at(-1) === 'write' && argumentList[1].value.firstSlot > 20_000,
      );
      list.items = ['Autosave', ...numbered(100_000), 'Save'];
    });
    await view.page.keyboard.type('save\n');
    await expect.poll(() => view.titles()).toEqual(['Autosave']);
    await view.run(() => gate.open());
    expect(await view.titles()).toEqual(['Save', 'Autosave']);
    expect(await view.activated()).toEqual(['Save']);
  });

  test('first rows are painted ahead of the count, and stay as they are when it comes', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    await view.read(() => gate.close(({ path }) => path.at(-1) === 'search'));
    await view.page.keyboard.type('row 7');
    await expect.poll(async () => (await view.titles()).slice(0, 2)).toEqual(['Row 7', 'Row 70']);
    const early = await view.rows();
    const painted = await view.pictureOfRow('Row 70');
    await view.read(() => {
      window.isSettled = false;
      void list.settled().then(() => (isSettled = true));
      return passFrames(3);
    });
    expect([early[0].size, await view.read(() => isSettled)]).toEqual([-1, false]);
    expect(painted.inkBox()).toBeDefined();

    await view.page.keyboard.press('ArrowDown');
    await view.run(() => gate.open());
    const total = 9000 - 8 * 9 ** 3;
    expect(await view.read(() => list.total)).toBe(total);
    expect((await view.rows())[0].size).toBe(total);
    await expect
      .poll(() => view.read(() => list.shadowRoot.querySelector('[role=status]').textContent))
      .toContain('3,168');
    await view.run(() => (list.activeId = 'Row 7'));
    expect(await view.titles()).toEqual(early.map(({ title }) => title));
    expect(painted.differenceFrom(await view.pictureOfRow('Row 70'))).toBe(0);
  });

  test('the rows of a likely key, and of Backspace, are drawn with no word from the worker', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.focus();
    await view.type('open ');
    await expect.poll(() => view.read(() => gate.answered)).toContain('open r');
    await view.read(() => gate.close());
    await view.read(() =>
      list.addEventListener('queryChange', () => {
        window.inKeysFrame = passFrames(1).then(
          () => list.shadowRoot.querySelector('[role=option]').firstChild.textContent,
        );
      }),
    );
    await view.page.keyboard.type('r');
    expect(await view.read(() => inKeysFrame)).toBe('Open Recent');
    await view.page.keyboard.press('Backspace');
    expect(await view.read(() => inKeysFrame)).toBe('Open File');
    await view.run(() => gate.open());
  });

  test('a guess is not shown after an edit, and none is made without the focus', async () => {
    const view = await open(gatedCommands, SEARCHABLE);
    await view.run(() => (list.query = 'open '));
    await view.read(() => passFrames(5));
    expect(await view.read(() => gate.answered)).toEqual(['open ']);
    await view.focus();
    await expect.poll(() => view.read(() => gate.answered)).toContain('open r');
    await view.run(() => list.appendItems(['Open Ring']));
    await view.press('End');
    await view.type('r');
    expect((await view.titles())[0]).toBe('Open Ring');
  });

  test('a slip is marked in the row, and a line number comes with the pick', async () => {
    const view = await open(['src/lark.ts', 'src/settings.ts'], SEARCHABLE);
    await view.focus();
    await view.type('settings');
    const spelt = await view.pictureOfRow('src/settings.ts');
    await view.press('Escape');
    const plain = await view.pictureOfRow('src/lark.ts');
    await view.type('setitngs:42:7');
    const misspelt = await view.pictureOfRow('src/settings.ts');
    expect([spelt.differenceFrom(misspelt), plain.differenceFrom(misspelt) > 0]).toEqual([0, true]);
    await view.press('Enter');
    expect(await view.events('itemActivated')).toMatchObject([
      { id: 'src/settings.ts', location: { line: 42, column: 7 } },
    ]);
  });

  test.each([
    ['worker', 3],
    ['main', 9000],
  ])('thread: %s searches %i items there', async (thread, count) => {
    const view = await open([], SEARCHABLE);
    await view.run(
      (given, size) =>
        void Object.assign(list, {
          search: { thread: given },
          items: numbered(size),
          query: 'rwo 2',
        }),
      thread,
      count,
    );
    expect([(await view.titles())[0], await view.read(() => list.status.search)]).toEqual([
      'Row 2',
      thread,
    ]);
  });

  test('a pinned row survives any query, and runs', async () => {
    const view = await open(['Open', { title: 'Search the web', pinned: true }], SEARCHABLE);
    await view.focus();
    await view.type('zzz\n');
    expect(await view.titles()).toEqual(['Search the web']);
    expect(await view.activated()).toEqual(['Search the web']);
    expect(await view.read(() => list.total)).toBe(0);
  });

  test.skipIf(isFirefox)(
    'the Enter that ends IME text picks nothing, and the next one does',
    async () => {
      const view = await open(['打开设置', '关闭'], SEARCHABLE);
      await view.focus();
      const devtools = await view.page.createCDPSession();
      await devtools.send('Input.imeSetComposition', {
        text: '设',
        selectionStart: 1,
        selectionEnd: 1,
      });
      await view.press('Enter');
      await devtools.send('Input.insertText', { text: '设' });
      await devtools.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await view.settled();
      expect(await view.activated()).toEqual([]);
      await view.press('Enter');
      expect(await view.activated()).toEqual(['打开设置']);
    },
  );

  test('search options apply to the host’s own fields', async () => {
    const view = await open(
      [{ title: 'Schiphol', city: 'Amsterdam' }, 'Amsterdam Zuid'],
      SEARCHABLE,
    );
    await view.run(
      () => Object.assign(list, { query: 'amst', search: { keys: ['city'] } }) && null,
    );
    expect(await view.titles()).toEqual(['Schiphol']);
    expect(await view.read(() => list.shadowRoot.querySelector('input').value)).toBe('amst');
  });

  test('filter runs in slices, and a newer query drops the older run', async () => {
    const view = await open(() => numbered(200_000), SEARCHABLE);
    const calls = await view.run(async () => {
      const counts = { 7: 0, 77: 0 };
      list.filter = (item, query) => {
        if (counts[query]++ === 0 && query === '7') setTimeout(() => (list.query = '77'));
        return new RegExp(`^Row ${query}+$`).test(item);
      };
      list.query = '7';
      await list.settled();
      return counts;
    });
    expect(calls[7]).toBeLessThan(200_000);
    expect(calls[77]).toBe(200_000);
    expect(await view.titles()).toEqual(['Row 77', 'Row 777', 'Row 7777', 'Row 77777']);
    expect(await view.read(() => list.status.search)).toBe('main');
  });

  test('filterList chooses and orders, namesakes included', async () => {
    const view = await open(['a1', 'b', 'a2', 'a1', { title: 'a3', hidden: true }], SEARCHABLE);
    await view.run(
      () =>
        void (list.filterList = (items, query) =>
          items.filter((item) => item.startsWith(query)).toReversed()),
    );
    await view.focus();
    await view.type('a');
    expect(await view.titles()).toEqual(['a1', 'a2', 'a1']);
  });

  test('a filter that throws is reported, and Enter does not run a stale row', async () => {
    const view = await open(['one', 'two'], SEARCHABLE);
    await view.run(() => void (list.filter = (item, query) => query === '' || item.no.such.field));
    await view.focus();
    await view.type('t\n');
    expect(await view.events('error')).toMatchObject([{ name: 'TypeError' }]);
    expect([await view.titles(), await view.activated()]).toEqual([['one', 'two'], []]);
  });

  test('search moves to the main thread if the worker cannot start', async () => {
    const view = await open(() => {
      configure({ createWorker: () => new Worker('/missing.js') });
      return numbered(9000);
    }, SEARCHABLE);
    await view.run(() => void (list.query = '4999'));
    expect((await view.titles())[0]).toBe('Row 4999');
    expect(await view.read(() => list.status.search)).toBe('main');
  });

  test('says when there are no items, and when there are no results', async () => {
    const view = await open([], SEARCHABLE);
    const message = () =>
      view.read(() => list.shadowRoot.querySelector('[part=message]:not([hidden])')?.textContent);
    expect(await message()).toBe('No items');
    await view.run(() => void (list.items = ['one']));
    expect(await message()).toBeUndefined();
    const box = await view.row('one');
    await view.run(
      () => Object.assign(list, { query: 'z', strings: { noResults: 'Nichts' } }) && null,
    );
    expect(await message()).toBe('Nichts');
    expect((await view.pictureOf(box)).inkBox()).toBeUndefined();
  });
});

import { describe, expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { SAME_TEXT, useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

async function open(setUp) {
  const view = await openPage();
  await view.read(() => {
    $('main').innerHTML =
      '<input id="editor" aria-label="Editor"><input id="other" aria-label="Other">';
    window.list = addWidget('myriad-palette');
    list.items = ['a.ts', 'b.ts'];
    list.addEventListener('toggle', ({ newState }) => events.push({ type: 'toggle', newState }));
    window.field = () => list.shadowRoot.querySelector('input');
    window.asked = [];
    /** A source whose pages the test sends, through the entry that it adds to `asked`. */
    window.streaming = ({ query, signal }) =>
      new ReadableStream({ start: (stream) => asked.push({ query, signal, stream }) });
    editor.focus();
  });
  await view.read(setUp);
  return view;
}

const waitUntilAsked = (view, count) =>
  view.page.waitForFunction((n) => asked.length === n, {}, count);
const send = (view, items) => view.read((page) => asked.at(-1).stream.enqueue(page), items);
const selectionOf = (view) =>
  view.read(() => [field().value, field().selectionStart, field().selectionEnd]);

describe('a mode’s source', () => {
  test('is asked with the query after the prefix, keeps its order, and is cancelled by the next query or mode', async () => {
    const view = await open(() => {
      list.modes = [{ prefix: '#', source: streaming }];
      list.show();
    });
    await view.page.keyboard.type('#');
    await waitUntilAsked(view, 1);
    await view.page.keyboard.type('a');
    await waitUntilAsked(view, 2);
    await send(view, ['zebra', 'a', 'other']);
    await expect.poll(() => view.titles()).toEqual(['zebra', 'a', 'other']);
    await view.press('Mod+a', 'Backspace');
    expect(
      await view.read(() => asked.map(({ query, signal }) => [query, signal.aborted])),
    ).toEqual([
      ['', true],
      ['a', true],
    ]);
    expect(await view.titles()).toEqual(['a.ts', 'b.ts']);
  });

  test('is asked once for keys that come within its delay, and Enter does not wait the delay out', async () => {
    const view = await open(() => {
      window.source = ({ query }) => (asked.push(query), [{ id: query, title: `Line ${query}` }]);
      list.modes = [{ prefix: ':', source, fetchDelay: 1_000_000 }];
      Object.assign(list, { query: ':', open: true });
    });
    await view.settled();
    await view.page.keyboard.type('42\n');
    await view.settled();
    expect(await view.read(() => asked)).toEqual(['', '42']);
    expect(await view.events('itemActivated')).toMatchObject([{ id: '42', prefix: ':' }]);
  });

  test('streams rows in without moving the active one, and Enter does not wait for the end', async () => {
    const view = await open(() =>
      Object.assign(list, { modes: [{ prefix: '', source: streaming }], open: true }),
    );
    await waitUntilAsked(view, 1);
    await send(view, ['one', 'two']);
    await expect.poll(() => view.titles()).toEqual(['one', 'two']);
    await view.page.keyboard.press('ArrowDown');
    await send(view, { items: [{ title: 'first', pinned: true }, 'three'] });
    await expect.poll(async () => (await view.titles()).length).toBe(4);
    expect(await view.activeId()).toBe('two');
    await view.press('Enter');
    expect([await view.activated(), await view.read(() => asked[0].signal.aborted)]).toEqual([
      ['two'],
      true,
    ]);
  });

  test('that fails half-way is reported, keeps its rows, and can be retried', async () => {
    const view = await open(() =>
      Object.assign(list, {
        modes: [{ prefix: '', label: 'Symbols', source: streaming }],
        open: true,
      }),
    );
    await waitUntilAsked(view, 1);
    await send(view, ['one', 'two']);
    await expect.poll(() => view.titles()).toEqual(['one', 'two']);
    await view.run(() => asked[0].stream.error(new Error('gone')));
    await expect
      .poll(async () => (await view.events('error')).map(({ message }) => message))
      .toEqual([expect.stringMatching(/"Symbols".*gone/)]);
    await view.press('ArrowDown');
    expect([await view.titles(), await view.activeId()]).toEqual([['one', 'two'], 'two']);
    await view.page.keyboard.press('Tab');
    await view.page.keyboard.press('Enter');
    await waitUntilAsked(view, 2);
  });
});

describe('steps', () => {
  test('pick() resolves to the item, closed and with the focus back, and leaves the palette’s own state alone', async () => {
    const view = await open(() => {
      list.formatItem = () => 'for files';
      list.filter = () => false;
      const items = ['main', { id: 7, title: 'develop' }];
      void list
        .pick({ title: 'Branch', items, activeId: 7 })
        .then((item) => ran.push(item, list.open, document.activeElement.id));
    });
    await view.settled();
    expect([await view.titles(), await view.focused(), await violationsIn(view)]).toEqual([
      ['main', 'develop'],
      'Branch',
      [],
    ]);
    expect(await view.differenceFromDom('main')).toBeLessThan(SAME_TEXT);
    await view.press('Enter');
    expect([await view.ran(), await view.activated()]).toEqual([
      [{ id: 7, title: 'develop' }, false, 'editor'],
      [],
    ]);
    await view.run(
      () => Object.assign(list, { filter: undefined, formatItem: undefined, open: true }).open,
    );
    expect(await view.titles()).toEqual(['a.ts', 'b.ts']);
  });

  test('Escape, another step or a refused opening resolves to undefined, and bad options reject', async () => {
    const view = await open(() => {
      window.note = (answer) => ran.push(String(answer));
      void list.pick({ source: () => ['x'] }).then(note);
      void list.ask({ title: 'Name' }).then(note);
    });
    expect([await view.ran(), await view.focused()]).toEqual([['undefined'], 'Name']);
    await view.press('Escape');
    expect([await view.ran(), await view.focused()]).toEqual([['undefined'], 'Editor']);
    const outcomes = await view.read(() => {
      list.addEventListener('beforetoggle', (event) => event.preventDefault());
      const steps = [
        list.ask(),
        list.pick({}),
        list.pick({ items: [7] }),
        list.ask({ validate: 'x' }),
      ];
      return Promise.all(steps.map((step) => step.then(String, ({ message }) => message)));
    });
    expect(outcomes).toEqual([
      'undefined',
      'pick(…) must have items or a source',
      expect.stringContaining('[0]'),
      'ask(…).validate must be a function, but is "x"',
    ]);
  });

  test('ask() starts on its value, and takes only text that validate accepts, even if that throws or is slow', async () => {
    const view = await open(() => {
      window.validate = async (text) => {
        if (text === '!') throw new Error('The check failed');
        await passFrames(3);
        return text.includes(' ') && 'No spaces';
      };
      void list.ask({ title: 'Name', value: 'topic', validate }).then((text) => ran.push(text));
    });
    const refusal = () =>
      view.read(() => [
        field().ariaInvalid,
        list.shadowRoot.querySelector('[part=validation]').textContent,
      ]);
    expect(await selectionOf(view)).toEqual(['topic', 0, 5]);
    await view.type('!\n');
    expect(await refusal()).toEqual(['true', 'The check failed']);
    await view.press('Backspace');
    await view.type('a b\n');
    await expect.poll(refusal).toEqual(['true', 'No spaces']);
    expect([await view.ran(), await violationsIn(view)]).toEqual([[], []]);
    await view.press('Backspace', 'Backspace', 'Enter');
    await expect.poll(() => view.read(() => ran)).toEqual(['a']);
  });

  test('keys typed while Enter waits for a source or a validation go to the steps that follow', async () => {
    const view = await open(() => {
      const gates = ['listed', 'validated'].map(
        (name) => new Promise((resolve) => (window[name] = resolve)),
      );
      window.answers = (async () => [
        await list.pick({ source: ({ query }) => gates[0].then(() => [`${query}!`]) }),
        await list.ask({ value: 'old', validate: () => gates[1] }),
        await list.pick({ items: ['pear', 'plum', 'peach'] }),
      ])();
    });
    await view.page.keyboard.type('fig\nnamx');
    await view.page.keyboard.press('Backspace');
    await view.page.keyboard.type('e\npea');
    await view.page.keyboard.press('ArrowDown');
    await view.page.keyboard.press('Enter');
    await view.read(() => listed());
    await expect.poll(() => view.read(() => field().value)).toBe('name');
    await view.read(() => validated());
    expect(await view.read(() => answers)).toEqual(['fig!', 'name', 'peach']);
  });

  test('Escape drops the keys that were typed ahead, and a validation that never ends holds no others', async () => {
    const view = await open(() => void list.ask({ validate: () => new Promise(() => {}) }));
    await view.page.keyboard.type('a\nbc');
    await view.press('Escape');
    await view.run(() => list.show());
    await view.type('b');
    expect(await view.read(() => list.query)).toBe('b');
  });

  test('steps in a row show no closed or stale frame, lead back, and toggle once', async () => {
    const view = await open(async () => {
      const run = async () => {
        const base = await list.pick({ title: 'From', items: ['main'] });
        const name = await list.ask({ title: 'Name', back: true });
        if (name === BACK) return run();
        const remote = await list.pick({ title: 'Push to', items: ['origin'] });
        other.focus();
        return ran.push(base, name, remote);
      };
      void run();
      await list.settled();
      window.seen = new Set();
      const probe = new ResizeObserver(() => {
        window.text = (selector) =>
          Array.from(list.shadowRoot.querySelectorAll(selector), (node) => node.textContent).join();
        if (ran.length === 0) {
          seen.add(`${text('dialog[open] [part=heading]')}: ${text('[role=option]')}`);
        }
      });
      // An observer is called after the frame's own callbacks, and so sees what is about to be shown.
      const watch = () => (
        probe.disconnect(),
        probe.observe(document.body),
        requestAnimationFrame(watch)
      );
      watch();
    });
    for (const key of [
      'Enter',
      'Backspace',
      'Enter',
      'Alt+ArrowLeft',
      'Enter',
      'x',
      'Enter',
      'Enter',
    ]) {
      await view.read(() => passFrames(2));
      await view.press(key);
    }
    expect([await view.read(() => ran), await view.focused()]).toEqual([
      ['main', 'x', 'origin'],
      'Other',
    ]);
    expect(await view.read(() => [...seen])).toEqual(['From: main', 'Name: ', 'Push to: origin']);
    await expect
      .poll(async () => (await view.events('toggle')).map(({ newState }) => newState))
      .toEqual(['open', 'closed']);
  });
});

test('keepQuery reopens on the last query, selected, and on each mode’s own', async () => {
  const view = await open(() =>
    Object.assign(list, { keepQuery: true, modes: [{ prefix: '>', items: ['Save'] }], open: true }),
  );
  const reopen = async (query) => {
    await view.press('Escape');
    await view.run(
      (given) => Object.assign(list, given, { open: true }).open,
      query === undefined ? {} : { query },
    );
    return selectionOf(view);
  };
  await view.type('b.t');
  expect([await reopen(), await view.titles()]).toEqual([['b.t', 0, 3], ['b.ts']]);
  await view.type('>sa');
  expect([await reopen(), await reopen(''), await reopen('>'), await reopen('>x')]).toEqual([
    ['>sa', 1, 3],
    ['b.t', 0, 3],
    ['>sa', 1, 3],
    ['>x', 2, 2],
  ]);
});

import { expect, test } from 'vitest';
import { onEachRenderer, SAME_TEXT, useBrowser } from './support/list-page.js';

function thrownBy(view, act) {
  return view.run(
    `try { (${act.toString()})(); } catch (error) { error.name + ': ' + error.message; }`,
  );
}

onEachRenderer((open) => {
  test('edits show at once and are searchable, and only what changed goes to the worker', async () => {
    const view = await open(() => {
      window.gate = gateWorker();
      return [Object.freeze({ id: 'a', title: 'Alpha', own: 1 }), ...numbered(20_000)];
    });
    await view.run(() => void (list.query = 'alpha'));
    await view.run(() => {
      window.sent = 0;
      gate.close(
        ({ argumentList }) => void (sent += argumentList[1]?.value?.texts?.[0].length ?? 0),
      );
      list.updateItem('a', { title: 'Omega' });
      list.appendItems(['Omega Two', 'Omega Three']);
      list.removeItems(['Omega Three', 'nowhere']);
      list.query = 'omega';
    });
    expect(await view.titles()).toEqual(['Omega', 'Omega Two']);
    expect(await view.read(() => [sent, list.getItem('a'), list.items.length])).toEqual([
      3,
      { id: 'a', title: 'Omega', own: 1 },
      20_002,
    ]);
    await view.run(() => void (list.query = ''));
    expect(await view.differenceFromDom('Omega')).toBeLessThan(SAME_TEXT);
  });

  test('an item keeps its id when its title changes, and can be hidden and shown', async () => {
    const view = await open(['a', 'b']);
    await view.run(() => list.updateItem('a', { title: 'A!', hidden: true }));
    expect(await view.titles()).toEqual(['b']);
    await view.run(() => list.updateItem('a', { hidden: false }));
    expect(await view.titles()).toEqual(['A!', 'b']);
  });

  test('an updated item keeps its class and what its getters gave', async () => {
    const view = await open(() => {
      class Command {
        #name = 'Run';
        get title() {
          return this.#name;
        }
        get description() {
          return `${this.#name} it`;
        }
        run() {
          return 'ran';
        }
      }
      return [new Command()];
    });
    await view.run(() => list.updateItem('Run', { trailing: 'now' }));
    const kept = await view.read(() => [
      list.getItem('Run').description,
      list.getItem('Run').run(),
    ]);
    expect(kept).toEqual(['Run it', 'ran']);
  });

  test('removing the active item makes its neighbour active, and deselects it', async () => {
    const view = await open(['a', 'b', 'c'], { selection: 'single' });
    await view.click('b');
    await view.run(() => list.removeItems(['b']));
    expect([await view.activeId(), await view.value()]).toEqual(['c', null]);
  });

  test('child elements are entries, and stay in step', async () => {
    const view = await open([]);
    await view.run(() => {
      document.querySelector('main').innerHTML = `
        <label for="fruit">Fruit</label>
        <myriad-list id="fruit" selection="single">
          <option>Apple</option><hr>
          <optgroup label="Citrus"><option value="l" selected>Lemon</option></optgroup>
          <myriad-section label="More"><myriad-item value="f" description="Sweet" disabled>Fig</myriad-item></myriad-section>
        </myriad-list>`;
      window.list = document.querySelector('myriad-list');
    });
    expect([await view.titles(), await view.value()]).toEqual([['Apple', 'Lemon', 'Fig'], 'l']);
    expect(await view.read(() => list.getItem('f'))).toEqual({
      id: 'f',
      title: 'Fig',
      description: 'Sweet',
      disabled: true,
    });
    expect(await view.read(() => list.shadowRoot.querySelector('[role=listbox]').ariaLabel)).toBe(
      'Fruit',
    );
    await view.run(() => void (list.querySelector('option').textContent = 'Pear'));
    expect(await view.titles()).toEqual(['Pear', 'Lemon', 'Fig']);
  });

  test('titles are text, never markup', async () => {
    const title = '<img src=x onerror="events.push(1)"> &amp;';
    const view = await open([{ type: 'section', title, children: ['first', title] }]);
    expect(await view.read(() => list.shadowRoot.querySelector('img'))).toBeNull();
    expect(await view.differenceFromDom(title)).toBeLessThan(SAME_TEXT);
  });

  test('bad input is refused by name, and the list keeps what it had', async () => {
    const view = await open(['kept']);
    const refusals = [
      [() => (list.items = 'abc'), 'TypeError: items must be an array'],
      [
        () => (list.items = ['a', { type: 'section', children: ['b', { title: 'c', id: true }] }]),
        'TypeError: items[1].children[1].id must be a string or a finite number, but is true',
      ],
      [
        () => (list.items = Array(5_000_001)),
        'RangeError: The list is over the limit of 5,000,000 items',
      ],
      [
        () => list.appendItems(Array(5_000_000).fill('a')),
        'RangeError: The list is over the limit',
      ],
      [
        () => {
          list.items = numbered(66).reduce((children, title) => [{ title, children }], []);
        },
        'RangeError: items[0] is over the limit of 64 levels',
      ],
      [() => (list.query = 'a'.repeat(1001)), 'RangeError: The query is over the limit of 1,000'],
      [() => list.appendItems(['fine', undefined]), 'TypeError: items[1] must be'],
      [() => list.updateItem('kept', { title: 3 }), 'TypeError: changes.title must be a string'],
      [() => (list.search = { keys: [] }), 'TypeError: search.keys'],
      [() => (list.selection = 'many'), 'TypeError: selection must be one of'],
      [() => (list.value = true), 'TypeError: value must be'],
      [() => (list.filter = 'x'), 'TypeError: filter must be a function'],
    ];
    for (const [act, message] of refusals) expect(await thrownBy(view, act)).toContain(message);
    expect(await view.read(() => [list.items, list.query, list.total])).toEqual([['kept'], '', 1]);
  });

  test('a bad entry deep in a large list fires error, and the list keeps what it had', async () => {
    const view = await open(['kept']);
    await view.run(() => void (list.items = [...numbered(2_000_000), { title: null }]));
    expect(await view.events('error')).toMatchObject([
      { name: 'TypeError', message: 'items[2000000].title must be a string, but is null' },
    ]);
    expect([await view.titles(), await view.read(() => list.items)]).toEqual([['kept'], ['kept']]);
  });
});

const { openList } = useBrowser();

test('the first rows of a long list show while the rest is read, and go if a later entry is bad', async () => {
  const view = await openList([]);
  const seen = await view.run(async () => {
    const items = numbered(100_000).map((title) => ({ title }));
    const sizes = new Set();
    // Each of these takes a slice's time to read, and so lets frames pass.
    for (let at = 5000; at < items.length; at += 4096) {
      Object.defineProperty(items[at], 'id', {
        get() {
          sizes.add(list.shadowRoot.querySelector('[role=option]')?.ariaSetSize);
          for (const end = performance.now() + 6; performance.now() < end;);
          return null;
        },
      });
    }
    list.items = [...items, 7];
    await list.settled();
    return [...sizes];
  });
  expect([seen.includes('128'), await view.titles()]).toEqual([true, []]);
  expect(await view.events('error')).toMatchObject([
    { message: expect.stringContaining('items[100000]') },
  ]);
});

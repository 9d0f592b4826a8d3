import { describe, expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { useItemServer } from './support/item-server.js';
import { useSelects } from './support/select-page.js';

const { openSelect } = useSelects();
const server = useItemServer();
const CITIES = ['Amsterdam', 'Athens', 'Berlin', 'Bern'].map((title, at) => ({
  id: `c${at}`,
  title,
}));
const TITLES = CITIES.map(({ title }) => title);

function searchCities({ q, json }) {
  json(CITIES.filter(({ title }) => title.toLowerCase().includes(q ?? '')));
}

function pageOfNumbers({ cursor, json }) {
  const from = Number(cursor ?? 0);
  json({
    items: Array.from({ length: 40 }, (_, at) => `Row ${from + at}`),
    next: from < 80 ? from + 40 : null,
  });
}

async function itemsFrom(handle) {
  server.handle = handle;
  const view = await openRemote({}, null, 'myriad-list');
  expect(await view.errors()).toEqual([]);
  return [await view.read(() => list.items), view];
}

function section(...children) {
  return [{ type: 'section', title: 'All', children }];
}

function queries() {
  return server.requests.map(({ q }) => q);
}

async function openRemote(attributes, content = null, tag) {
  server.handle ??= searchCities;
  return openSelect(
    content,
    { src: server.url, searchable: '', 'fetch-delay': 0, ...attributes },
    tag,
  );
}

/** Sets the query as one keystroke would, and leaves the request that it makes unanswered. */
async function typeAndHold(view, text) {
  const before = server.requests.length;
  server.handle = undefined;
  await view.page.keyboard.type(text);
  await expect.poll(() => server.requests.length).toBe(before + 1);
  return server.requests[before];
}

describe('remote', () => {
  test('it asks on opening and when typing pauses, with q added to the address as it was', async () => {
    const view = await openRemote({
      src: `${server.url}?sig=a%20b&flag&q=old`,
      'fetch-delay': 1000,
    });
    expect(queries()).toEqual([]);
    await view.press('Enter');
    expect(await view.titles()).toEqual(TITLES);
    await view.type('é &#+');
    expect(server.requests.map(({ url }) => url)).toEqual([
      '/items?sig=a%20b&flag&q=',
      '/items?sig=a%20b&flag&q=%C3%A9%20%26%23%2B',
    ]);
    expect(await view.textOf('message')).toBe('No results');
  });

  test('the server’s rows keep their order, unfiltered, with the words it found marked', async () => {
    server.handle = ({ json }) => json(['Zug', 'São Paulo']);
    const view = await openRemote();
    await view.run(
      () =>
        void (list.formatItem = (item, { ranges }) =>
          void (window.marks = { ...window.marks, [item]: ranges })),
    );
    await view.type('pau sao');
    expect(await view.titles()).toEqual(['Zug', 'São Paulo']);
    expect(await view.read(() => marks['São Paulo'])).toEqual({
      title: [
        [0, 3],
        [4, 7],
      ],
    });
  });

  test('a slow answer keeps the old rows and is announced; a newer query aborts it; Enter waits', async () => {
    const view = await openRemote();
    await view.press('Enter');
    const first = await typeAndHold(view, 'b');
    await expect.poll(() => view.announced()).toBe('Loading…');
    expect(await view.titles()).toEqual(TITLES);
    const second = await typeAndHold(view, 'e');
    await expect.poll(() => first.isAborted).toBe(true);
    await view.page.keyboard.press('Enter');
    second.json([CITIES[3]]);
    await expect.poll(() => view.value()).toBe('c3');
  });

  test('a source that heeds no signal and answers out of order is ignored', async () => {
    const view = await openRemote();
    await view.run(() => {
      window.asked = {};
      list.source = ({ query, signal }) =>
        query ? new Promise((resolve) => (asked[query] = { resolve, signal })) : { items: [] };
    });
    await view.press('Enter');
    for (const [key, query] of [
      ['a', 'a'],
      ['b', 'ab'],
    ]) {
      await view.page.keyboard.type(key);
      await view.page.waitForFunction((wanted) => asked[wanted], {}, query);
    }
    await view.run(() => asked.ab.resolve({ items: ['From ab'] }));
    await view.run(() => asked.a.resolve({ items: ['From a'] }));
    expect([await view.titles(), await view.read(() => asked.a.signal.aborted)]).toEqual([
      ['From ab'],
      true,
    ]);
    await expect.poll(() => view.announced()).toBe('1 result');
  });

  test('Enter asks at once, and its pick outlasts a Tab', async () => {
    const view = await openRemote({ 'fetch-delay': 60_000 });
    await view.press('Enter');
    server.handle = undefined;
    await view.page.keyboard.type('b');
    for (const key of ['Enter', 'Tab']) await view.page.keyboard.press(key);
    await expect.poll(() => queries()).toEqual(['', 'b']);
    server.requests[1].json([{ id: 7, title: 'Bonn' }]);
    await view.settled();
    expect([await view.sent(), await view.isOpen(), await view.focused()]).toEqual([
      'thing=7',
      false,
      'after',
    ]);
  });

  test('a created item that the server does not know is listed for its own title', async () => {
    const view = await openRemote({ creatable: '', multiple: '' });
    await view.type('new');
    await view.press('Enter');
    await view.type('new');
    expect(await view.rows()).toMatchObject([{ title: 'new', selected: true }]);
  });

  test('a single pick replaces one that is no longer listed', async () => {
    const view = await openRemote();
    await view.press('Enter', 'Enter');
    await view.type('bern');
    expect(await view.textOf('value')).toBe('Amsterdam');
    await view.press('Enter');
    expect([await view.sent(), await view.textOf('value')]).toEqual(['thing=c3', 'Bern']);
  });

  test('picks and their labels outlive every answer, lead the list, and are never in a request', async () => {
    const view = await openRemote(
      { multiple: '', 'selected-first': '' },
      '<option value="k" selected>Kyoto</option>',
    );
    await view.press('Enter');
    expect(await view.titles()).toEqual(['Kyoto', ...TITLES]);
    await view.type('ber');
    await view.press('ArrowDown', 'Mod+a');
    await view.type('zz');
    expect([await view.textOf('chip'), await view.sent()]).toEqual([
      'Kyoto|Berlin|Bern',
      'thing=k&thing=c2&thing=c3',
    ]);
    expect(server.requests.filter(({ url }) => !/^\/items\?q=\w*$/.test(url))).toEqual([]);
  });

  test('pages come as the end nears, without moving the view', async () => {
    server.handle = pageOfNumbers;
    const view = await openRemote();
    await view.press('Enter');
    expect([await view.read(() => list.total), (await view.row('Row 0')).size]).toEqual([40, -1]);
    server.handle = undefined;
    await view.page.keyboard.press('End');
    await expect.poll(() => view.textOf('more')).toBe('Loading…');
    await expect.poll(() => server.requests.length).toBe(2);
    await view.page.keyboard.press('ArrowDown');
    const { top } = await view.row('Row 39');
    server.handle = pageOfNumbers;
    pageOfNumbers(server.requests[1]);
    await view.settled();
    expect([(await view.row('Row 39')).top, await view.activeId()]).toEqual([top, 'Row 39']);
    await view.press('End');
    await view.press('End');
    expect([(await view.row('Row 119')).size, server.requests.map(({ cursor }) => cursor)]).toEqual(
      [120, [null, '40', '80']],
    );
  });

  test('overlapping pages list nothing twice, and a repeating cursor ends the paging', async () => {
    server.handle = ({ cursor, json }) =>
      json({ items: cursor ? section('B', 'C') : section('A', 'B'), next: 'again' });
    const view = await openRemote();
    await view.press('Enter');
    expect([await view.titles(), server.requests.length]).toEqual([['A', 'B', 'C'], 2]);
    expect(await view.read(() => list.items.length)).toBe(1);
    expect(await view.errors()).toEqual([expect.stringContaining('the cursor "again" came twice')]);
  });

  test('endless empty pages are given up on', async () => {
    server.handle = ({ cursor, json }) => json({ items: [], next: Number(cursor) + 1 });
    const view = await openRemote();
    await view.press('Enter');
    expect(await view.errors()).toEqual([expect.stringContaining('nothing new')]);
  });

  test('with initial content, a blank query asks nothing', async () => {
    const view = await openRemote({}, '<p slot="initial">Type a city</p>');
    await view.press('Enter');
    await view.type('h');
    expect([await view.titles(), queries()]).toEqual([['Athens'], ['h']]);
    await view.press('Backspace');
    expect([await view.textOf('message'), queries()]).toEqual(['Type a city', ['h']]);
  });
});

describe('strategies', () => {
  test('eventually-local fetches every page once, and searches in the worker', async () => {
    server.handle = ({ cursor, json }) =>
      json({
        items: Array.from({ length: 5000 }, (_, at) => `${cursor ?? 'first'} ${at}`),
        next: cursor ? null : 'second',
      });
    const view = await openRemote({ 'fetch-strategy': 'eventually-local' });
    await view.type('scnd 4999');
    expect([(await view.titles())[0], await view.read(() => list.status.search)]).toEqual([
      'second 4999',
      'worker',
    ]);
    await view.press('Enter', 'Enter');
    expect(server.requests.map(({ url }) => url)).toEqual(['/items', '/items?cursor=second']);
  });

  test('preload fetches before opening, reload again, and local never', async () => {
    const view = await openRemote({ preload: '', value: 'c1' });
    expect([await view.textOf('value'), queries()]).toEqual(['Athens', ['']]);
    await view.press('Enter');
    await view.run(() => list.reload());
    await view.run(
      () => void Object.assign(list, { fetchStrategy: 'local', items: ['Own'], query: 'o' }),
    );
    expect([await view.titles(), queries()]).toEqual([['Own'], ['', '']]);
  });

  test.each(['myriad-list', 'myriad-palette', 'myriad-menu'])(
    '%s searches a server too',
    async (tag) => {
      const view = await openRemote({ 'fetch-strategy': 'remote' }, null, tag);
      await view.run(() => (list.show ? list.show() : list.focus()));
      await view.type('th');
      await view.press('Enter');
      expect([await view.activated(), queries()]).toEqual([['c1'], expect.arrayContaining(['th'])]);
    },
  );
});

describe('failures', () => {
  test.each([
    ['a 500', ({ send }) => send(500, 'text/plain', 'Oops'), 'the server answered 500'],
    ['a 429', ({ send }) => send(429, 'text/plain', ''), 'the server answered 429'],
    ['a dropped connection', ({ drop }) => drop(), 'the connection failed'],
    ['silence', () => {}, 'no answer came within 1500 ms'],
    [
      'a login page',
      ({ html }) => html('<!-- hi --><!DOCTYPE html><select><option>English</select>'),
      'login page',
    ],
    [
      'a login form',
      ({ html }) => html('<form><ul><li><input type=password></ul></form>'),
      'login page',
    ],
    ['other markup', ({ html }) => html('<p>Try later</p>'), 'has no <option>'],
    [
      'cut JSON',
      ({ send }) => send(200, 'application/json', '[{"title": "A'),
      'neither JSON nor HTML',
    ],
    ['no JSON', ({ send }) => send(200, 'application/json', ''), 'the reply is empty'],
    ['other JSON', ({ json }) => json({ error: 'no' }), '"items" must be an array'],
    ['a bad item', ({ json }) => json(['A', { name: 'B' }]), 'items[1].title must be a string'],
  ])(
    '%s on the first load shows an error with Retry, and keeps the selection',
    async (_, handle, reason) => {
      server.handle = handle;
      const view = await openRemote(
        { 'fetch-timeout': 1500 },
        '<option value="k" selected>Kyoto</option>',
      );
      await view.press('Enter');
      expect(await view.textOf('message')).toBe('The items could not be loaded Retry');
      expect(await view.errors()).toEqual([expect.stringContaining(reason)]);
      server.handle = searchCities;
      await view.press('Tab', 'Enter');
      expect([await view.titles(), await view.sent(), await view.textOf('value')]).toEqual([
        TITLES,
        'thing=k',
        'Kyoto',
      ]);
    },
  );

  test('a later one shows a banner over rows that still work, and drops a waiting Enter', async () => {
    const view = await openRemote({ multiple: '' }, '<span slot="banner">Search is down</span>');
    await view.press('Enter');
    const request = await typeAndHold(view, 'b');
    await view.page.keyboard.press('Enter');
    request.send(500, 'text/plain', '');
    await view.settled();
    expect([await view.textOf('banner'), await view.titles(), await view.value()]).toEqual([
      'Search is down Retry',
      TITLES,
      [],
    ]);
    await expect.poll(() => view.announced()).toBe('Search is down');
    expect(await violationsIn(view)).toEqual([]);

    const tint = async () => (await view.pictureOf(await view.boxOf('banner'))).colorAt(3, 3);
    const danger = await tint();
    await view.run(() => (list.bannerVariant = 'warning'));
    expect((await tint())[1]).toBeGreaterThan(danger[1] + 5);

    expect(await view.activeId()).toBe(null);
    await view.press('ArrowDown', 'ArrowDown', 'Enter');
    server.handle = searchCities;
    await view.clickPart('retry');
    expect([await view.textOf('banner'), await view.titles(), await view.value()]).toEqual([
      '',
      ['Berlin', 'Bern'],
      ['c1'],
    ]);
  });

  test('a page that fails is asked for again only by Retry', async () => {
    server.handle = (request) => (request.cursor ? request.drop() : pageOfNumbers(request));
    const view = await openRemote();
    await view.press('Enter');
    await view.press('End');
    await view.press('ArrowUp');
    expect(await view.errors()).toHaveLength(1);
    server.handle = pageOfNumbers;
    await view.clickPart('retry');
    expect([await view.read(() => list.total), await view.activeId()]).toEqual([80, 'Row 38']);
  });

  test('closing aborts the request, and the next opening shows no stale rows', async () => {
    const view = await openRemote();
    await view.type('h');
    const request = await typeAndHold(view, 'e');
    await view.mouse.click(700, 500);
    await expect.poll(() => request.isAborted).toBe(true);
    await view.read(() => list.show());
    await expect.poll(() => view.textOf('message')).toBe('Loading…');
    expect(await view.errors()).toEqual([]);
  });
});

describe('replies', () => {
  test.each([
    ['an empty array', ({ json }) => json([])],
    ['a 204', ({ send }) => send(204, 'application/json')],
    ['an empty fragment', ({ html }) => html('\n')],
    ['an empty list', ({ html }) => html('<action-list><ul></ul></action-list>')],
  ])('%s has no items', async (_, handle) => {
    expect((await itemsFrom(handle))[0]).toEqual([]);
  });

  test.each([
    ['a byte-order mark', 'application/json', Buffer.from('\ufeff["Café"]')],
    ['UTF-16', 'application/json', Buffer.from('\ufeff["Café"]', 'utf16le')],
    [
      'a declared code page',
      'application/json; charset=windows-1252',
      Buffer.from('["Café"]', 'latin1'),
    ],
  ])('text with %s is read', async (_, type, bytes) => {
    expect((await itemsFrom(({ send }) => send(200, type, bytes)))[0]).toEqual(['Café']);
  });

  test('options and their groups are read, with the next page’s cursor', async () => {
    const [items] = await itemsFrom(({ cursor, html }) =>
      html(
        cursor
          ? '<option>C</option>'
          : '<select data-next="2"><optgroup label="G"><option value="a">A &amp; B</optgroup></select>',
      ),
    );
    expect(items).toEqual([
      { type: 'section', title: 'G', children: [{ id: 'a', title: 'A & B' }] },
      { title: 'C' },
    ]);
  });

  test('Primer’s list items are read', async () => {
    const [items] = await itemsFrom(({ html }) =>
      html(`<action-list><div><ul role="listbox">
        <li class="ActionList-sectionDivider"><h3 class="ActionList-sectionDivider-title">People</h3></li>
        <li class="ActionListItem" data-item-id="row-1" data-filter-string="countess"><button data-value="ada" role="option">
          <span class="ActionListItem-visual--leading"><svg viewBox="0 0 1 1"><title>Person</title></svg></span>
          <span class="ActionListItem-label"> Ada </span><span class="ActionListItem-description">Engines</span>
          <span class="ActionListItem-visual--trailing">12</span></button></li>
        <li data-item-id="bo"><button aria-disabled="true">Bo</button></li></ul></div></action-list>`),
    );
    const ada = {
      id: 'ada',
      title: 'Ada',
      description: 'Engines',
      trailing: '12',
      keywords: ['countess'],
      icon: expect.stringMatching(/^<svg/),
    };
    expect(items).toEqual([
      {
        type: 'section',
        title: 'People',
        children: [ada, { id: 'bo', title: 'Bo', disabled: true }],
      },
    ]);
  });

  test('a server’s text stays text, nothing in it runs or loads, and a script link is refused', async () => {
    const [, view] = await itemsFrom(({ html }) =>
      html(`<li><a href=" java\tscript:window.ran.push('link')">&lt;b&gt;Bold&lt;/b&gt;</a><script>ran.push('script')</script></li>
        <img src="${server.url}?image" onerror="ran.push('image')">`),
    );
    await view.click('<b>Bold</b>');
    expect(await view.read(() => list.shadowRoot.querySelectorAll('a, b').length)).toBe(0);
    expect([await view.activated(), await view.ran(), server.requests.length]).toEqual([
      ['<b>Bold</b>'],
      [],
      1,
    ]);
  });
});

describe('what a reply can say', () => {
  test.each(['aria-checked', 'aria-selected'])(
    'an <li> that is %s is selected, until the user or the host has chosen',
    async (mark) => {
      server.handle = ({ html }) =>
        html(`<li data-value="a">A</li><li data-value="b"><button ${mark}="true">B</button></li>`);
      const view = await openSelect(null, { src: server.url });
      await view.press('Enter');
      expect([await view.value(), await view.changes()]).toEqual(['b', '']);
      await view.click('A');
      await view.run(() => (list.show(), list.reload()));
      expect(await view.value()).toBe('a');
    },
  );

  test('an <li> with a form submits, and one with <clipboard-copy> copies', async () => {
    const [items] = await itemsFrom(({ html }) =>
      html(`<li><form action="/close" method="post"><input type="hidden" name="_method" value="delete"><input type="checkbox" name="off"><button name="why" value="done">Close</button></form></li>
        <li><clipboard-copy value="git clone">Copy</clipboard-copy></li>`),
    );
    expect(items).toEqual([
      {
        title: 'Close',
        href: new URL('/close', server.url).href,
        submit: { method: 'post', fields: { _method: ['delete'], why: ['done'] } },
      },
      { title: 'Copy', copyText: 'git clone' },
    ]);
  });

  test('an empty list that comes at once is announced', async () => {
    const view = await openSelect(null);
    await view.run(() => void (list.source = () => []));
    await view.press('Enter');
    await expect.poll(() => view.announced()).toBe('No items');
  });

  test('a stream that fails half-way loses neither its rows nor the selection', async () => {
    const view = await openSelect(null, { multiple: '', value: 'two' });
    await view.run(() => {
      list.source = async function* () {
        yield ['one'];
        yield { items: ['two'] };
        throw new Error('gone');
      };
    });
    await view.press('Enter');
    expect([await view.titles(), await view.value(), await view.errors()]).toEqual([
      ['one', 'two'],
      ['two'],
      [expect.stringContaining('gone')],
    ]);
  });
});

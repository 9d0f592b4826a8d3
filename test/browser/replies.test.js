import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { useItemServer } from './support/item-server.js';
import { useSelects } from './support/select-page.js';

const { openSelect } = useSelects();
const server = useItemServer();
const SEED = 20261221;
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

async function openList(handle, attributes) {
  server.handle = handle;
  return openSelect(null, { src: server.url, ...attributes }, 'myriad-list');
}

/** Returns a function that has a list fetch a reply, and gives its items or its error. */
async function reader(type) {
  let body = '[]';
  const view = await openList(({ send }) => send(200, type, body));
  return async (text) => {
    body = text;
    await view.run(() => ((events.length = 0), list.reload()));
    return (await view.errors())[0] ?? view.read(() => list.items);
  };
}

test('a long numeric id or cursor keeps its digits, into the form and the next request', async () => {
  const view = await openList(
    ({ cursor, send }) =>
      send(
        200,
        'application/json',
        cursor
          ? '[]'
          : '{"items":[{"id":1234567890123456789,"title":"A"}],"next":9007199254740993}',
      ),
    { selection: 'single' },
  );
  await view.click('A');
  expect([await view.sent(), server.requests[1].cursor]).toEqual([
    'thing=1234567890123456789',
    '9007199254740993',
  ]);
});

test('any JSON reply gives its titles and ids exactly, or an error that names the cause', async () => {
  const read = await reader('application/json');
  const title = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constant('{"id":12345678901234567890}'),
  );
  const id = fc.oneof(
    fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }),
    fc.bigInt({ min: 0n, max: 99n }),
  );
  const space = fc.constantFrom('', ' ', '\n\t');
  const property = fc.asyncProperty(
    fc.array(fc.tuple(id, title), { maxLength: 5 }),
    space,
    async (items, gap) => {
      const text = `[${items.map(([each, name]) => `{"title":${JSON.stringify(name)},${gap}"id"${gap}:${gap}${each}${gap}}`).join()}]`;
      expect(await read(text)).toEqual(
        items.map(([each, name]) => ({ id: String(each), title: name })),
      );
      expect(await read(text.slice(0, -1))).toContain('neither JSON nor HTML');
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 40 });
  expect(await read('[{"title":"A","id":1e30}]')).toContain('has lost digits');
  expect(await read('[{"title":"A","children":'.repeat(5000) + '[]' + '}]'.repeat(5000))).toContain(
    'levels of nesting',
  );
});

test('any HTML reply gives its texts as text, however its items are wrapped', async () => {
  const read = await reader('text/html');
  const word = fc.string({
    unit: fc.constantFrom('a', 'é', '<', '>', '&', '"', '😀', 'amp;', 'svg'),
    minLength: 1,
    maxLength: 5,
  });
  const shapes = [
    (id, title) => `<option value="${id}">${title}</option>`,
    (id, title) => `<div><myriad-item value="${id}"><b>${title}</b></myriad-item></div>`,
    (id, title) => `<ul><li data-value="${id}"> ${title} <script>x</script></li></ul>`,
    (id, title) => `<li data-value="${id}">${title}<select><option>Other</option></select></li>`,
  ];
  const property = fc.asyncProperty(
    fc.array(fc.tuple(word, word), { minLength: 1, maxLength: 5 }),
    fc.constantFrom(...shapes),
    async (items, shape) => {
      const text = items.map(([id, title]) => shape(escaped(id), escaped(title))).join('\n');
      expect(await read(text)).toEqual(items.map(([id, title]) => ({ id, title })));
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 60 });
  expect(await read('<li>Fruit<ul><li>Fig</li></ul></li>')).toEqual([
    { type: 'section', title: 'Fruit', children: [{ title: 'Fig' }] },
  ]);
});

const beside = (name) => new URL(name, server.url).href;

test('a relative link or picture is resolved against the reply’s address, and a fragment is left to the page', async () => {
  const read = await reader('text/plain');
  expect(
    await read(
      '[{"title":"A","href":"a/1","children":[{"title":"B","href":"#b","icon":"/b.png"}]}]',
    ),
  ).toEqual([
    {
      title: 'A',
      href: beside('a/1'),
      children: [{ title: 'B', href: '#b', icon: beside('/b.png') }],
    },
  ]);
  expect(await read('<li hidden><a href="../c">C<img src="c.png"></a></li>')).toMatchObject([
    { href: beside('../c'), avatar: beside('c.png') },
  ]);
});

test('a reply that never ends is cut off at maxReplySize', async () => {
  const view = await openList(({ pour }) => pour('["Row", '), { 'max-reply-size': '3000000' });
  expect(await view.errors()).toEqual([
    expect.stringContaining('the reply is over the limit of 3,000,000 bytes'),
  ]);
  await expect.poll(() => server.requests[0].isAborted).toBe(true);
  expect(await view.read(() => document.createElement('myriad-list').maxReplySize)).toBe(
    256_000_000,
  );
});

test.each([
  [['a', 'b', { type: 'divider' }]],
  [[{ type: 'section', title: 'All', children: ['a', { type: 'divider' }, 'b'] }]],
])('paging ends with an error when every page is %j', async (items) => {
  const view = await openList(({ cursor, json }) => json({ items, next: Number(cursor) + 1 }), {
    'fetch-strategy': 'eventually-local',
  });
  expect([await view.titles(), (await view.errors()).length, server.requests.length < 30]).toEqual([
    ['a', 'b'],
    1,
    true,
  ]);
});

test('a source that answers 3,000 pages from memory lets the page run meanwhile', async () => {
  const view = await openSelect(null, { 'fetch-strategy': 'eventually-local' }, 'myriad-list');
  const [total, askedAtTimer] = await view.read(async () => {
    let asked = 0;
    const timer = Promise.withResolvers();
    list.source = ({ cursor = 0 }) => {
      if (++asked === 2) setTimeout(() => timer.resolve(asked));
      return { items: [`Row ${cursor}`], next: cursor < 2999 ? cursor + 1 : null };
    };
    await list.settled();
    return [list.total, await timer.promise];
  });
  expect([total, askedAtTimer < 3000]).toEqual([3000, true]);
});

test('a list item is read as a browser shows and submits it', async () => {
  const read = await reader('text/html');
  expect(await read('<li>one<br>two<div>three</div><span hidden>!</span></li>')).toEqual([
    { title: 'one two three' },
  ]);
  expect(await read('<li data-value=1>A<ul><li data-value=2>B</ul>')).toEqual([
    { id: '1', title: 'A' },
    { id: '2', title: 'B' },
  ]);
  const [{ href, submit }] = await read(
    '<li><form action=/a><button formaction=/b formmethod=post>Go</button></form>',
  );
  expect([new URL(href, server.url).pathname, submit.method]).toEqual(['/b', 'post']);
  expect(JSON.stringify(await read('<base href=/b/><li>A'))).toContain('<base>');
  expect(JSON.stringify(await read('<template><option>A</option></template>'))).toContain(
    'has no <option>',
  );
});

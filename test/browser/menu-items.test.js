import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NESTED, useMenus } from './support/menu-page.js';
import { isNear } from './support/picture.js';

const { openMenu } = useMenus();
const requests = [];
const replies = [];
let server;
let origin;

beforeAll(async () => {
  server = createServer(async (request, response) => {
    requests.push([request.method, request.url, (await request.toArray()).join('')]);
    const [status, body] = replies.shift() ?? [204];
    response.writeHead(status, { 'access-control-allow-origin': '*' }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});

afterAll(() => server.close().closeAllConnections());

const fields = (view) =>
  view.read(() => [...new URLSearchParams(new FormData($('form')))].map((pair) => pair.join('=')));
const checks = async (view) =>
  (await view.rows()).map(({ role, title, checked }) => `${role.slice(8)} ${title} ${checked}`);
const message = (view) =>
  view.read(() => deepAll('.panel:popover-open .message:not([hidden])')[0]?.textContent);

test('child elements make items, submenus and sections; empty sections and doubled dividers vanish', async () => {
  const view = await openMenu(null);
  await view.run(() =>
    list.insertAdjacentHTML(
      'beforeend',
      `<hr><myriad-item>More <myriad-item checked>Inner</myriad-item></myriad-item><hr><hr>
       <myriad-section label="Empty"></myriad-section><myriad-item checkable>Box</myriad-item><hr>`,
    ),
  );
  await view.press('Enter', 'ArrowRight');
  expect(await checks(view)).toEqual([' More null', 'checkbox Box false', 'checkbox Inner true']);
  expect(await view.read(() => deepAll('[role=separator], .heading').length)).toBe(1);
});

test('single and multiple selection reach the form and the trigger', async () => {
  const view = await openMenu(NESTED, {
    selection: 'single',
    name: 'how',
    'dynamic-label': '',
    'label-prefix': 'Via:',
  });
  const label = () => view.read(() => trigger.textContent);
  await view.press('Enter', 'ArrowDown', 'ArrowRight', 'Enter');
  expect([await fields(view), await label()]).toEqual([['how=Mail'], 'Via: Mail']);
  await view.run(() => (list.selection = 'multiple'));
  await view.press('Enter', 'Home', 'Enter');
  expect([await fields(view), await label(), await view.read(() => list.open)]).toEqual([
    ['how=Mail', 'how=Cut'],
    'Via: Mail, Cut',
    true,
  ]);
  await view.run(() => $('form').reset());
  expect([await fields(view), await label()]).toEqual([[], 'Open']);
});

test('sections have their own radios and checkboxes, and some items keep the menu open', async () => {
  const view = await openMenu([
    {
      type: 'section',
      selection: 'single',
      name: 'view',
      children: [{ title: 'Grid', checked: true }, 'List'],
    },
    { type: 'section', selection: 'single', name: 'order', children: ['Up', 'Down'] },
    { type: 'section', selection: 'multiple', name: 'show', children: ['Size'] },
    { title: 'Wrap', checked: false },
    { title: 'Zoom', keepOpen: true },
  ]);
  await view.press('Enter', 'ArrowDown');
  const unchecked = await view.pictureOfRow('List');
  await view.press('Space', 'ArrowDown', 'Space');
  expect((await view.pictureOfRow('List')).inkBox().x).toBeLessThan(unchecked.inkBox().x - 10);
  await view.click('Size');
  await view.click('Zoom');
  expect(await checks(view)).toEqual([
    'radio Grid false',
    'radio List true',
    'radio Up true',
    'radio Down false',
    'checkbox Size true',
    'checkbox Wrap false',
    ' Zoom null',
  ]);
  await view.click('Wrap');
  expect((await view.events('itemActivated')).map(({ checked }) => checked)).toEqual([
    true,
    true,
    true,
    false,
    true,
  ]);
  expect([
    await fields(view),
    await view.read(() => [list.open, list.isItemChecked('Wrap')]),
  ]).toEqual([
    ['view=List', 'order=Up', 'show=Size'],
    [false, true],
  ]);
});

test('items are shown, hidden, disabled and checked by id, in an open submenu too', async () => {
  const view = await openMenu([
    {
      title: 'Sort',
      children: [{ type: 'section', selection: 'single', children: ['Name', 'Date', 'Size'] }],
    },
  ]);
  await view.press('Enter', 'ArrowRight');
  await view.run(() => {
    list.checkItem('Date');
    list.hideItem('Size');
    list.disableItem('Name');
  });
  expect(await checks(view)).toEqual([' Sort null', 'radio Name false', 'radio Date true']);
  await view.click('Name');
  expect([
    await view.activated(),
    await view.read(() => [list.isItemHidden('Size'), list.isItemDisabled('Name')]),
  ]).toEqual([[], [true, true]]);
  await view.run(() => list.showItem('Size'));
  expect(await view.titles()).toContain('Size');
});

test('danger is red, an avatar is round, and dividers can run between all rows', async () => {
  const avatar = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="lime"/></svg>')}`;
  const view = await openMenu(
    ['Keep', { title: 'Delete', danger: true }, { title: 'Mona', avatar }],
    { 'show-dividers': '' },
  );
  await view.press('Enter');
  expect((await view.pictureOfRow('Delete')).boxOf(isNear([185, 28, 38]))).toBeDefined();
  const isGreen = isNear([0, 255, 0]);
  await expect.poll(async () => (await view.pictureOfRow('Mona')).boxOf(isGreen)).toBeDefined();
  const row = await view.pictureOfRow('Mona');
  const { x, y } = row.boxOf(isGreen);
  expect(isGreen(row.colorAt(x, y))).toBe(false);
  const line = await view.pictureOf({ ...(await view.row('Mona')), height: 1 });
  expect(line.inkBox().width).toBeGreaterThan(100);
});

test('an item copies its text, or submits its form', async () => {
  const view = await openMenu([
    { title: 'Copy', copyText: 'git@example' },
    {
      title: 'Remove',
      href: `${origin}/repo`,
      submit: { method: 'delete', fields: { id: ['1', '2'], submit: 'a&b' } },
    },
  ]);
  await view.page
    .browser()
    .defaultBrowserContext()
    .overridePermissions(new URL(view.page.url()).origin, [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
  await view.press('Enter', 'Enter');
  await expect.poll(() => view.read(() => navigator.clipboard.readText())).toBe('git@example');
  await view.press('Enter');
  await view.click('Remove');
  await expect
    .poll(() => requests.splice(0))
    .toEqual([['POST', '/repo', 'id=1&id=2&submit=a%26b&_method=delete']]);
});

test('src loads on hover with preload, says when it fails, and is tried again', async () => {
  replies.push([500], [200, '<option value="a">A &lt;b&gt;</option><img src="/unused">']);
  const view = await openMenu(null, { src: `${origin}/items` });
  await view.press('Enter');
  expect([await message(view), (await view.events('error'))[0].message]).toEqual([
    'The items could not be loadedRetry',
    expect.stringContaining('answered 500'),
  ]);
  await view.press('Escape');
  await view.run(() => (list.preload = true));
  await view.page.hover('#trigger');
  await expect.poll(() => view.read(() => list.items.length)).toBe(1);
  await view.press('Enter');
  expect([await view.levels(), requests.splice(0).length]).toEqual([['[A <b>]'], 2]);
});

test('a lazy submenu takes keys pressed ahead of it; one that fails or contains itself leaves the menu working', async () => {
  const view = await openMenu(null);
  await view.run(() => {
    const loop = { title: 'Loop', children: async () => [loop] };
    list.items = [
      { title: 'Lazy', children: () => new Promise((resolve) => (window.supply = resolve)) },
      { title: 'Broken', children: () => Promise.reject(new Error('Offline')) },
      loop,
    ];
  });
  await view.press('Enter');
  for (const key of ['ArrowRight', 'ArrowDown']) await view.page.keyboard.press(key);
  await expect.poll(() => message(view)).toBe('Loading…');
  await view.run(() => supply(['One', 'Two']));
  expect((await view.levels())[1]).toBe('One [Two]');
  await view.press('ArrowLeft', 'ArrowDown', 'ArrowRight');
  expect(await message(view)).toBe('The items could not be loaded');
  await view.press('ArrowLeft', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  expect((await view.events('error')).map((error) => error.message)).toEqual([
    'The items of "Broken" did not load: Offline',
    'A submenu contains itself: Loop → Loop',
  ]);

  const cycle = await view.read(() => {
    const item = { title: 'A', children: [] };
    item.children.push(item);
    return Promise.resolve()
      .then(() => (list.items = [item]))
      .catch((error) => error.message);
  });
  expect([cycle, await view.titles()]).toEqual([
    expect.stringContaining('items[0].children[0].children is a cycle'),
    ['Lazy', 'Broken', 'Loop', 'Loop'],
  ]);
});

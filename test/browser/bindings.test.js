import { expect, test } from 'vitest';
import { useBrowser } from './support/list-page.js';

const { openPage, openList } = useBrowser();

const PEOPLE = [
  { id: 0, title: 'None' },
  { id: 7, title: 'Owner' },
  { id: '8', title: 'Guest' },
];

test('an id comes back as its item has it, whichever way it was given', async () => {
  const view = await openList(PEOPLE, { selection: 'single', value: '7' });
  expect([await view.value(), await view.activeId()]).toEqual([7, 7]);
  await view.run(() => void (list.value = 0));
  expect([await view.value(), (await view.row('None')).selected]).toEqual([0, true]);
  await view.run(() => void (list.value = 8));
  expect(await view.value()).toBe('8');
  await view.click('Owner');
  expect([await view.activated(), (await view.events('activeChange')).at(-1).id]).toEqual([[7], 7]);
});

test('numbers work in ranges, edits and forms, and outlive their items', async () => {
  const view = await openList(PEOPLE, { selection: 'multiple', name: 'who' });
  await view.run(() => $('main').appendChild(document.createElement('form')).append(list));
  await view.focus();
  await view.press('Mod+a');
  expect(await view.read(() => [list.value, new FormData(list.form).getAll('who')])).toEqual([
    [0, 7, '8'],
    ['0', '7', '8'],
  ]);
  await view.run(() => {
    list.updateItem(7, { id: 7, title: 'Chief' });
    list.removeItems([0]);
    list.uncheckItem(8);
  });
  expect(await view.read(() => list.selectedItems)).toEqual([{ id: 7, title: 'Chief' }]);
  await view.run(() => void (list.items = []));
  expect(await view.value()).toEqual([7]);
  await view.run(() => void (list.value = [99, '100']));
  expect(await view.value()).toEqual([99, '100']);
});

test('a number that is not finite is refused by name', async () => {
  const view = await openList(PEOPLE, { selection: 'multiple' });
  await expect(view.read(() => (list.items = [{ id: Number.NaN, title: 'a' }]))).rejects.toThrow(
    'items[0].id must be a string or a finite number, but is NaN',
  );
  await expect(view.read(() => (list.value = [1, Infinity]))).rejects.toThrow('value[1] must be');
});

test('a multiple value keeps its identity, and a change to that array does not reach the list', async () => {
  const view = await openList(PEOPLE, { selection: 'multiple' });
  const seen = await view.read(() => {
    list.value = [0];
    const isStable = Object.is(list.value, list.value);
    list.value.push(7);
    return [isStable, list.value];
  });
  expect(seen).toEqual([true, [0]]);
});

test('setting the value that was just read does not end a range', async () => {
  const view = await openList(['a', 'b', 'c', 'd'], { selection: 'multiple' });
  await view.run(() => list.addEventListener('input', () => (list.value = [...list.value])));
  await view.focus();
  await view.press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
  expect(await view.value()).toEqual(['a', 'b']);
});

test('every boolean property starts as a boolean, and its attribute takes "false" for off', async () => {
  const view = await openPage();
  const faults = await view.read(() =>
    ['list', 'menu', 'select', 'palette', 'action-button'].flatMap((name) => {
      const widget = addWidget(`myriad-${name}`);
      const flags = [...widget.constructor.elementProperties].filter(
        ([, { type }]) => type === Boolean,
      );
      return flags.flatMap(([property, { attribute = property }]) => {
        const start = typeof widget[property];
        widget.setAttribute(attribute, 'false');
        return start === 'boolean' && widget[property] === false ? [] : `${name}.${property}`;
      });
    }),
  );
  expect(faults).toEqual([]);
});

test.each([
  ['title', 'Zebra', 'apple', []],
  ['title', 'Zebra', 'zebra', ['Zebra']],
  ['description', 'striped', 'striped', ['Apple']],
  ['hidden', true, 'apple', []],
])(
  'after %s becomes %s in place, "%s" finds what the rows show',
  async (field, value, query, titles) => {
    const view = await openList([{ title: 'Apple' }, { title: 'Cherry' }], { searchable: '' });
    await view.run(() => void (list.search = { keys: ['title', 'description'] }));
    await view.run(() => void (list.query = 'a'));
    await view.run(
      (...edit) => {
        list.items[0][edit[0]] = edit[1];
        list.query = edit[2];
      },
      field,
      value,
      query,
    );
    expect(await view.titles()).toEqual(titles);
  },
);

test.each(['source items', 'items source'])(
  'items take a source’s place when set as %s',
  async (order) => {
    const view = await openList([]);
    await view.run(() => void (list.source = () => ({ items: ['fetched'] })));
    await view.run((names) => {
      for (const name of names) list[name] = name === 'items' ? ['own'] : undefined;
    }, order.split(' '));
    expect(await view.titles()).toEqual(['own']);
  },
);

test.each(['list', 'select'])(
  'a %s is a tab stop and takes the focus in the script that adds it',
  async (name) => {
    const view = await openPage();
    const found = await view.read((tag) => {
      const widget = addWidget(tag);
      widget.focus();
      return [widget.tabIndex, document.activeElement === widget];
    }, `myriad-${name}`);
    expect(found).toEqual([0, true]);
  },
);

test('an empty id that no item has leaves the trigger its text, and selects no item', async () => {
  const view = await openPage();
  await view.run(() => {
    window.list = addWidget('myriad-menu', { selection: 'single', 'dynamic-label': '' });
    list.innerHTML = '<button slot="trigger">Sort</button><option>Name</option>';
    list.value = '';
  });
  expect(await view.read(() => [$('button').textContent, list.selectedItems])).toEqual([
    'Sort',
    [],
  ]);
});

test('formatItem may return just a title', async () => {
  const view = await openList([{ title: 'Owner', email: 'owner@example.com' }]);
  await view.run(() => void (list.formatItem = (user) => user.email));
  expect(await view.titles()).toEqual(['owner@example.com']);
});

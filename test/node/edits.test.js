import { expect, test } from 'vitest';
import { ItemStore } from '../../engine/items/item-store.ts';
import { ready } from '../../engine/tasks.ts';

function storeOf(entries) {
  const errors = [];
  const listener = {
    willReplace: () => ready(),
    changed() {},
    progressed() {},
    failed: ({ message }) => errors.push(message),
  };
  const store = new ItemStore(listener, { children: 'kept' });
  store.replace(entries);
  return [store, errors];
}

test('removing many children reads their siblings a fixed number of times', () => {
  let reads = 0;
  const counted = { has: (item, name) => (reads++, name in item) };
  const children = Array.from(
    { length: 5000 },
    (_, at) => new Proxy({ title: String(at) }, counted),
  );
  const [store] = storeOf([{ title: 'Top', children: [{ title: 'Parent', children }] }]);
  store.get('Top');
  reads = 0;
  store.remove(children.slice(0, 300).map(({ title }) => title));
  expect(reads).toBeLessThan(3 * children.length);
  expect(store.entries[0].children[0].children.map(({ title }) => title)).toEqual(
    children.slice(300).map(({ title }) => title),
  );
});

test('edits at several depths, and to a child that shares its parent’s id, all reach the entries', () => {
  const [store] = storeOf([
    {
      title: 'a',
      children: ['a', 'b', { type: 'section', children: [{ title: 'c', children: ['d', 'e'] }] }],
    },
  ]);
  store.remove(['b', 'd']);
  store.update('a', { danger: true });
  expect(store.entries).toEqual([
    {
      title: 'a',
      danger: true,
      children: [
        { title: 'a', danger: true },
        { type: 'section', children: [{ title: 'c', children: ['e'] }] },
      ],
    },
  ]);
});

test('the limit on items holds across appends that are queued', () => {
  const half = Array(2_600_000).fill('a');
  const [store, errors] = storeOf(half);
  store.append(half);
  expect([store.entries.length, errors]).toEqual([
    half.length,
    ['The list is over the limit of 5,000,000 items'],
  ]);
});

test('the limit on nesting holds across updates', () => {
  const [store] = storeOf(['0']);
  const deepen = () => {
    for (let at = 0; at < 100; at++) store.update(String(at), { children: [String(at + 1)] });
  };
  expect(deepen).toThrow('64 levels of nesting');
});

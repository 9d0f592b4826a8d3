import { expect, test } from 'vitest';
import { Recents } from '../../engine/palette/recents.ts';

function over(text) {
  const store = { text, read: () => store.text, write: (next) => (store.text = next) };
  return [Object.assign(new Recents(), { store }), store];
}

test('opens format 1, and writes it', () => {
  const [recents, store] = over('{"version":1,"lists":{"actions":["b","a"],"items@":["c"]}}');
  expect([recents.listOf('actions'), recents.listOf('items@')]).toEqual([['b', 'a'], ['c']]);
  recents.use('actions', 'a');
  expect(store.text).toBe('{"version":1,"lists":{"actions":["a","b"],"items@":["c"]}}');
});

test.each(['{"version":1,"lis', '[1]', 'null', '{"version":1,"lists":{"actions":7}}'])(
  'starts afresh from %s',
  (text) => {
    const [recents, store] = over(text);
    recents.use('actions', 'a');
    expect(JSON.parse(store.text)).toEqual({ version: 1, lists: { actions: ['a'] } });
  },
);

test('leaves a later format as it is, and goes on in memory', () => {
  const [recents, store] = over('{"version":2}');
  recents.use('actions', 'a');
  recents.use('actions', 'b');
  expect([recents.listOf('actions'), store.text]).toEqual([['b', 'a'], '{"version":2}']);
});

test('keeps what another tab stored, and at most 20 ids', () => {
  const [first, store] = over(null);
  const second = Object.assign(new Recents(), { store });
  for (let at = 0; at < 30; at++) (at % 2 ? first : second).use('actions', String(at));
  expect(first.listOf('actions')).toEqual(Array.from({ length: 20 }, (_, at) => String(29 - at)));
});

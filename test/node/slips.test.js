import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex } from '../../engine/index.ts';
import { find, marked } from './support/find.js';

const SEED = 20261220;

test.each([
  'setitngs',
  'settimgs',
  'setttings',
  'zettings',
  'esttings',
  'open setitn',
  'opzn setitngs',
  'stetigns',
])('%s finds Open Settings', (query) => {
  expect(find(['Close', 'Open Settings'], query)).toEqual(['Open Settings']);
});

describe('hits and slips share one order', () => {
  test.each([
    ['harbro', ['Harbor', 'Harborough Rovers', 'Charles Brook']],
    ['login', ['Log In Again', 'Logan']],
    ['cnady', ['Candy', 'Screen Ready']],
    ['gravle path', ['Gravel Path', 'Grave Lane Parth', 'Great Valley Upper Bath']],
    ['ocassion', ['Occasion', 'Locals Session']],
    ['sucseffully', ['Successfully']],
    ['neccesary tools', ['Necessary Tools']],
    ['stock', ['Stock', 'Restock', 'Stack']],
    ['ormat', ['Reformat', 'Armat']],
    ['httpkrenel', ['src/HttpKernel.php']],
    ['comopnents button', ['components/button.ts', 'components/a/IconButton.ts']],
  ])('%s', (query, expected) => {
    expect(find(expected.toReversed(), query)).toEqual(expected);
  });

  test('however many scattered hits there are', () => {
    const noise = Array.from(
      { length: 50_000 },
      (_, at) => `Left with Selection: Editor Strings ${at}`,
    );
    expect(find([...noise, 'Open Settings'], 'setitngs')[0]).toBe('Open Settings');
  });

  test('a folder that is spelt right is not passed by one that is near it', () => {
    const paths = ['pages.es/osx/glink.md', 'pages.de/osx/glink.md'];
    expect(find(paths, 'pages.de/osx/glnik.md')[0]).toBe('pages.de/osx/glink.md');
  });
});

test.each([
  ['Открыть настройки', 'настрйоки', ['настройки']],
  ['Άνοιγμα ρυθμίσεων', 'ρυθμσιεων', ['ρυθμίσεων']],
  ['فتح الإعدادات', 'الإعددات', ['الإعدادات']],
  ['פתח הגדרות', 'הגרדות', ['הגדרות']],
  ['सेटिंग्स खोलें', 'सेंटिग्स', ['सेटिंग्स']],
  ['파일 설정 열기', '설젇', ['설정']],
  ['ターミナル を開く', 'ターナミル', ['ターミナル']],
  ['Rename Symbol', 'renmae smybol', ['Rename', 'Symbol']],
  ['Open Settings', 'setitn', ['Settin']],
])('a slip in %s is found by %s, and marked', (title, query, expected) => {
  expect(marked(title, query)).toEqual(expected);
});

test('a short query, a number, three slips and typos: false find nothing', () => {
  expect(find(['Cut'], 'cat')).toEqual([]);
  expect(find(['Order 40124'], 'order 40123')).toEqual([]);
  expect(find(['Settings'], 'zexxings')).toEqual([]);
  expect(find(['Settings'], 'setitngs', { typos: false })).toEqual([]);
});

test('a word that many items spell is not taken for a typo', () => {
  const saves = ['Save', 'Save As', 'Save All', 'Save Copy', 'Auto Save'];
  expect(find([...saves, 'Same'], 'save')).not.toContain('Same');
});

test('a word that an edit has taken away is no longer near', () => {
  const index = createIndex(['Open Settings', 'Close']);
  index.update(0, 'Open Terminal');
  expect([index.search('setitngs').total, index.search('temrinal').total]).toEqual([0, 1]);
});

test('words and slips are found after more edits than there are items', () => {
  const index = createIndex(['src/kiln/Settings.ts', 'Ёлка HTMLParser', '']);
  for (let edit = 0; edit < 2100; edit++) index.update(2, `jobs/Report ${edit}.log`);
  const found = ['kiln setitngs', 'елак', 'parser', 'reprot 2099', 'report 2098'].map((query) =>
    index.search(query).hits.map((hit) => hit.index),
  );
  expect(found).toEqual([[0], [1], [1], [2], []]);
});

const letter = fc.constantFrom(...'abcdefghio'.split(''));
const slip = fc.record({ at: fc.nat(), kind: fc.nat(3), letter });

function withSlip(word, { at, kind, letter: other }, [from, to] = [0, word.length - 1]) {
  const place = from + (at % (to - from));
  const [a, b] = word.slice(place);
  return word.slice(0, place) + [b + a, b, other + b, a + other + b][kind] + word.slice(place + 2);
}

test('any slip in each of two words still finds the item', () => {
  const word = fc.string({ unit: letter, minLength: 4, maxLength: 9 });
  const property = fc.property(word, word, slip, slip, (first, second, one, other) => {
    const query = `${withSlip(first, one)} ${withSlip(second, other)}`;
    expect(createIndex([`${first} ${second}`]).search(query).total).toBe(1);
  });
  fc.assert(property, { seed: SEED, numRuns: 400 });
});

test('any two slips in a long word still find the item', () => {
  const word = fc.string({ unit: letter, minLength: 8, maxLength: 40, size: 'max' });
  const property = fc.property(word, slip, slip, (long, one, other) => {
    const query = withSlip(withSlip(long, one, [4, long.length - 1]), other, [0, 3]);
    expect(createIndex([`x ${long}`]).search(query).total).toBe(1);
  });
  fc.assert(property, { seed: SEED, numRuns: 400 });
});

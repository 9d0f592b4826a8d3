import { expect, onTestFinished, test, vi } from 'vitest';
import { seededPicker } from '../../bench/data/seeded.ts';
import { createIndex } from '../../engine/index.ts';
import { PackedIndex } from '../../engine/search/index/packed-index.ts';
import { readSearchOptions } from '../../engine/search/options.ts';
import { matches } from './support/naive.js';

const SIZE = 45_000;

function randomText(pick, length, symbols = 'abcdefghijABC/. 19') {
  return Array.from({ length }, () => symbols[pick(symbols.length)]).join('');
}

const IDEOGRAPHS = Array.from({ length: 200 }, (_, at) => String.fromCharCode(0x4e00 + at));

/** Of every length around the scan's windows of 64 bytes. Some chunks have several keys, or wide units. */
function randomItems(pick) {
  let folders = '';
  return Array.from({ length: SIZE }, (_, at) => {
    const text = randomText(pick, pick(8) === 0 ? 50 + pick(90) : pick(20));
    if (pick(4) === 0) folders = `${randomText(pick, pick(70), 'abcdefgABé-/')}/`;
    if (at < 6000) return folders + randomText(pick, pick(30), 'abcdefghijAB.1');
    if (at < 9000) return { title: text, keywords: [randomText(pick, 9), randomText(pick, 9)] };
    return at < 40_000 ? text : text + IDEOGRAPHS[pick(200)] + randomText(pick, 5);
  });
}

/** The start of some item's word, as it is or with a slip, so that few items match it well. */
function queryFrom(items, pick) {
  const item = items[pick(SIZE)];
  const word = (item.title ?? item).slice(-12).trim();
  const at = pick(word.length + 1);
  return [word, word.slice(0, at) + word.slice(at + 1), word.slice(0, at) + 'j' + word.slice(at)][
    pick(3)
  ];
}

test.each(['fuzzy', 'substring'])(
  'the SIMD scans and the plain ones give the same %s answers, before and after edits',
  (mode) => {
    const pick = seededPicker(5);
    const items = randomItems(pick);
    const { Memory } = WebAssembly;
    const made = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function (size) {
      return new Memory(size);
    });
    onTestFinished(() => made.mockRestore());
    const plain = createIndex(items, { mode, webAssembly: false });
    expect(made).not.toHaveBeenCalled();
    const fast = createIndex(items, { mode });
    expect(made).toHaveBeenCalledOnce();

    let typoCount = 0;
    for (let round = 0; round < 60; round++) {
      const typed =
        round % 2 ? queryFrom(items, pick) : randomText(pick, 1 + pick(12), 'abcdefghij/.1 丁');
      for (const query of [typed.slice(0, 2), typed.slice(0, 5), typed]) {
        const answer = fast.search(query, { limit: 30 });
        expect(answer, query).toEqual(plain.search(query, { limit: 30 }));
        typoCount += answer.hits.filter(({ index }) => !matches(items[index], query, mode)).length;
      }
      const [slot, text] = [pick(SIZE), randomText(pick, pick(100))];
      if (round >= 54) for (const index of [plain, fast]) index.update(slot, text);
    }
    expect(typoCount).toBeGreaterThan(20);
  },
);

test('text that is edited, and grows, stays where SIMD reads it', () => {
  const index = new PackedIndex(readSearchOptions({ keys: ['title'] }));
  const write = (firstSlot, texts) =>
    index.write({ firstSlot, count: texts.length, texts: [texts] });
  write(0, Array(SIZE).fill('Row'));
  for (let edit = 1; edit <= 50; edit++) write(edit * 3, ['long '.repeat(edit * 20)]);
  write(5000, [IDEOGRAPHS.join('')]);
  write(SIZE, ['Appended']);
  expect(index.chunks.filter(([title]) => !title.simd)).toEqual([]);
});

test('an edit adds to the dictionary, and endless edits do not swell it', () => {
  const index = new PackedIndex(readSearchOptions({ keys: ['title'] }));
  const write = (firstSlot, texts) =>
    index.write({ firstSlot, count: texts.length, texts: [texts] });
  write(
    0,
    Array.from({ length: 100 }, (_, at) => `src/Job ${at}.log`),
  );
  const { dictionary } = index.keys[0];
  write(7, ['Done']);
  expect(index.keys[0].dictionary).toBe(dictionary);
  for (let round = 0; round < 200; round++) {
    write(
      0,
      Array.from({ length: 100 }, (_, at) => `src/Job ${at}-${round}.log`),
    );
  }
  expect(index.keys[0].dictionary.size).toBeLessThan(2500);
});

test('paths that repeat their folders are found as they are alone', () => {
  const pick = seededPicker(6);
  const paths = randomItems(pick).slice(0, 1500);
  const [together, apart] = [createIndex(paths), createIndex([])];
  for (const path of paths) apart.append([path]);
  for (let round = 0; round < 100; round++) {
    const query = round % 2 ? paths[pick(1500)] : randomText(pick, 1 + pick(8), 'abcdefge/ ');
    expect(together.search(query), query).toEqual(apart.search(query));
  }
});

test('without room for WebAssembly memory, a large index is searched all the same', () => {
  const refused = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
    throw new RangeError('could not allocate memory');
  });
  onTestFinished(() => refused.mockRestore());
  const items = Array.from({ length: SIZE }, (_, at) => `Row ${at}`);
  expect(createIndex(items).search('row 40123').hits[0].index).toBe(40_123);
  expect(refused).toHaveBeenCalled();
});

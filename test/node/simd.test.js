import { expect, onTestFinished, test, vi } from 'vitest';
import { seededPicker } from '../../bench/data/seeded.ts';
import { createIndex } from '../../engine/index.ts';

const SIZE = 45_000;

function randomText(pick, length, symbols = 'abcdefghijABC/. 19') {
  return Array.from({ length }, () => symbols[pick(symbols.length)]).join('');
}

/** Of every length around the scan's windows of 64 bytes, with chunks that it cannot take. */
function randomItems(pick) {
  const items = Array.from({ length: SIZE }, () =>
    randomText(pick, pick(8) === 0 ? 60 + pick(80) : pick(20)),
  );
  items[36_000] = { title: 'abc', keywords: ['de', 'fg'] };
  items[40_000] = Array.from({ length: 200 }, (_, at) => String.fromCharCode(0x4e00 + at)).join('');
  return items;
}

test('the SIMD scan and the plain one give the same answers, before and after edits', () => {
  const pick = seededPicker(5);
  const items = randomItems(pick);
  const made = vi.spyOn(WebAssembly, 'Memory');
  onTestFinished(() => made.mockRestore());
  const plain = createIndex(items, { webAssembly: false });
  expect(made).not.toHaveBeenCalled();
  const fast = createIndex(items);
  expect(made).toHaveBeenCalled();

  for (let round = 0; round < 40; round++) {
    const typed = round % 10 === 9 ? '丁' : randomText(pick, 1 + pick(12), 'abcdefghij/.1 ');
    for (const query of [typed.slice(0, 2), typed]) {
      expect(fast.search(query, { limit: 5 }), query).toEqual(plain.search(query, { limit: 5 }));
    }
    const [slot, text] = [33_000 + pick(2000), randomText(pick, pick(100))];
    if (round >= 30) for (const index of [plain, fast]) index.update(slot, text);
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

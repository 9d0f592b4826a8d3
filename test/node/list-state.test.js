import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededPicker } from '../../bench/data/seeded.ts';
import { Bitset } from '../../engine/bitset.ts';
import { ListState } from '../../engine/list/list-state.ts';
import { RowPlacer } from '../../engine/list/row-placer.ts';
import { SearchService } from '../../engine/list/search-service.ts';
import { readSearchOptions } from '../../engine/search/options.ts';
import { readBatch } from '../../engine/search/text/text-batch.ts';
import { randomItems, randomQuery } from './support/corpus.js';
import { matches } from './support/naive.js';

const SEED = 20261217;

async function stateOf(entries, query = '', search = {}) {
  const service = new SearchService();
  const link = { thread: 'main', call: async (method, ...args) => service[method](...args) };
  const state = new ListState(
    { threadFor: () => 'main', link: () => link },
    { changed() {}, activeChanged() {}, failed: (error) => expect.unreachable(error.stack) },
  );
  state.setSearch({ typos: false, ...search });
  state.store.replace(entries);
  state.query = query;
  await state.idle();
  return state;
}

async function outline({ results }) {
  const rows = await results.load(0, results.counts.rowCount);
  const names = {
    divider: () => '-',
    heading: (row) => `[${row.section.title}]`,
    item: (row) => row.id,
  };
  return rows.filter(({ kind }) => kind !== 'nothing').map((row) => names[row.kind](row));
}

const section = (title, ...children) => ({ type: 'section', title, children });
const divider = { type: 'divider' };

test('empty sections, and dividers with nothing to divide, vanish', async () => {
  const hidden = { title: 'x', hidden: true };
  const entries = [
    divider,
    'a',
    divider,
    hidden,
    divider,
    'b',
    section('None', hidden),
    section('S', hidden, divider, 'c', divider, 'd'),
    'e',
    divider,
  ];
  expect(await outline(await stateOf(entries))).toEqual([
    'a',
    '-',
    'b',
    '[S]',
    'c',
    '-',
    'd',
    '-',
    'e',
  ]);
});

test('the section with the best hit leads, unless their order is fixed', async () => {
  const entries = [section('Layout', 'Flex'), section('File', 'Text', 'Export')];
  expect(await outline(await stateOf(entries, 'ex'))).toEqual([
    '[File]',
    'Export',
    'Text',
    '[Layout]',
    'Flex',
  ]);
  const fixed = await stateOf(entries, 'ex', { sortSections: false });
  expect(await outline(fixed)).toEqual(['[Layout]', 'Flex', '[File]', 'Export', 'Text']);
});

test('a match with a slip stays in its section, and pinned items follow every match', async () => {
  const entries = [
    { title: 'Web', pinned: true },
    section('A', 'Save', 'Same'),
    section('B', 'Autosave'),
  ];
  const state = await stateOf(entries, 'save', { typos: true });
  expect(await outline(state)).toEqual(['[A]', 'Save', 'Same', '[B]', 'Autosave', '-', 'Web']);
  expect(state.results.counts).toMatchObject({ total: 3, size: 4 });
});

test('rows, positions, look-ups and ranges agree for any entries and query', async () => {
  const title = fc.string({ unit: fc.constantFrom(...'abc '.split('')), maxLength: 6 });
  const rarely = fc.constantFrom(false, false, false, true);
  const item = fc.record({ title, hidden: rarely, pinned: rarely, disabled: rarely });
  const items = fc.array(fc.oneof({ weight: 9, arbitrary: item }, fc.constant(divider)), {
    maxLength: 70,
    size: 'max',
  });
  const entries = fc.array(
    fc.oneof(
      item,
      items.map((children) => section('S', ...children)),
    ),
    { maxLength: 8, size: 'max' },
  );
  const search = fc.record({ sort: fc.boolean(), sortSections: fc.boolean() });
  const query = fc.constantFrom('', 'a', 'ab', 'c b');

  const property = fc.asyncProperty(
    entries,
    query,
    search,
    fc.nat(),
    fc.nat(),
    async (given, typed, options, a, b) => {
      const { results, store } = await stateOf(given, typed, options);
      const { rowCount, total } = results.counts;
      const visible = store.catalog.items.filter(({ hidden }) => !hidden);
      const listed = visible.filter((each) => each.pinned || matches(each, typed));
      const [start, end] = [a % (rowCount + 1), b % (rowCount + 1)].toSorted((x, y) => x - y);
      // Asked first, while most of the order is still unknown.
      const range = [...(await results.choosableIn(start, end))];
      const lastSlot = store.catalog.items.lastIndexOf(listed.at(-1));
      const lastRow = await results.rowOf(lastSlot);
      const rows = (await results.load(0, rowCount)).filter(({ kind }) => kind === 'item');

      expect(total).toBe(visible.filter((each) => matches(each, typed)).length);
      expect(rows.toSorted((x, y) => x.slot - y.slot).map((row) => row.item)).toEqual(listed);
      expect(rows.map(({ position }) => position)).toEqual([...rows.keys()]);
      expect(lastRow).toBe(rows.find(({ slot }) => slot === lastSlot)?.index ?? -1);
      const inRange = rows.filter(
        (row) => row.index >= start && row.index < end && !row.item.disabled,
      );
      expect(range).toEqual(inRange.map(({ slot }) => slot).toSorted((x, y) => x - y));
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 150 });
});

/** An index in a service of its own, with sections that start at these slots. */
function serve(items, options, groupStarts = [0], pinned = []) {
  const service = new SearchService();
  const settings = readSearchOptions(options);
  const [listed, pins] = [new Bitset(), new Bitset()];
  for (const slot of items.keys()) listed.add(slot);
  for (const slot of pinned) pins.add(slot);
  service.open(1, settings);
  service.restructure(1, {
    listed: listed.words,
    pinned: pins.words,
    groupStarts: Int32Array.from(groupStarts),
  });
  service.write(1, readBatch(items, 0, settings));
  return service;
}

test.each([true, false])(
  'rows that come ahead of the count are those of the full answer, with sortSections: %s',
  async (sortSections) => {
    const pick = seededPicker(SEED);
    const items = randomItems(pick, 1500, ['titles', 'paths']);
    const service = serve(items, { sortSections }, [0, 3, 40, 41, 700, 1490], [5, 900]);
    const seen = new Set();
    for (let ticket = 0; ticket < 240; ticket += 3) {
      const query = randomQuery(items, pick).slice(0, 1 + pick(20));
      const request = { query, rowCount: 32, favoured: [pick(1500), pick(1500)] };
      const early = await service.firstRows(1, ticket, request, pick(2) ? 'key' : 'guess');
      const continued = await service.search(1, ticket, request);
      const whole = await service.search(1, ticket + 1, request);
      expect(continued, query).toEqual(whole);
      if (!early) continue;
      seen.add(Boolean(early.counts));
      const firstRows = early.counts ? whole.firstRows : whole.firstRows.slice(0, 32);
      expect(early, query).toEqual({ ...whole, firstRows, counts: early.counts && whole.counts });
    }
    expect(seen.size).toBe(2);
  },
);

test('the next key is guessed from how the matches go on', async () => {
  const service = serve(['Open File', 'Open Folder', 'Open Recent', 'Options', 'Close']);
  const guesses = (query) => service.nextQueries(1, 1, { query, rowCount: 32, favoured: [] });
  expect((await guesses('')).slice(0, 2)).toEqual(['o', 'c']);
  expect((await guesses('op'))[0]).toBe('ope');
  expect(await guesses('open ')).toEqual(['open f', 'open r']);
  expect(await guesses('zzz')).toEqual([]);
});

test.each([
  ['of 1,000 characters', 'o '.repeat(500)],
  [
    'of many misspelt words',
    Array.from({ length: 100 }, (_, at) => ['setitngs', 'termianl', 'opne'][at % 3]).join(' '),
  ],
])('a query %s pauses as it goes, and gives way to the next', async (_, query) => {
  const service = serve(
    Array.from({ length: 40_000 }, (_item, at) => `Open Terminal Settings ${at}`),
  );
  const [long, next] = await Promise.all([
    service.search(1, 1, { query, rowCount: 32, favoured: [] }),
    service.search(1, 2, { query: '39999', rowCount: 32, favoured: [] }),
  ]);
  expect([long, next.firstRows[1].slot]).toEqual([undefined, 39_999]);
});

const heightOf = (row) =>
  row.kind === 'item' ? [20, 20, 50][(row.slot ** 2 + (row.slot >> 7)) % 3] : 0;

test('with mixed heights, scrolling moves rows by just that much, and jumps land', async () => {
  const { viewport, results } = await stateOf(
    Array.from({ length: 20_000 }, (_, at) => `Row ${at}`),
  );
  const placer = new RowPlacer(viewport);
  viewport.geometry = { height: 300, padding: 4, rowHeight: 20, heightOf, coverOf: () => 0 };
  const tops = [4];
  for (let slot = 0; slot < 20_000; slot++) {
    tops.push(tops[slot] + heightOf({ kind: 'item', slot }));
  }
  const trueOffset = ({ rows: [{ row, top }] }) => tops[row.slot] - top;

  const moves = fc.array(fc.integer({ min: -600, max: 600 }), { maxLength: 30 });
  const property = fc.property(
    fc.oneof(fc.nat(19_999), fc.constantFrom(0, 90, 19_999)),
    moves,
    (slot, distances) => {
      viewport.reveal(slot + 1);
      let layout = placer.layout(results);
      const { top, height } = layout.rows.find(({ row }) => row.slot === slot);
      expect([top >= 0, top + height <= 300]).toEqual([true, true]);
      for (const distance of distances) {
        const expected = Math.max(
          0,
          Math.min(trueOffset(layout) + distance, tops.at(-1) + 4 - 300),
        );
        viewport.scrollBy(distance);
        layout = placer.layout(results);
        expect(trueOffset(layout)).toBeCloseTo(expected);
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 150 });
});

test('a newer search cancels an older one that is still running', async () => {
  const service = new SearchService();
  const count = 300_000;
  service.open(1, readSearchOptions({ keys: ['title'] }));
  service.write(1, {
    firstSlot: 0,
    count,
    texts: [Array.from({ length: count }, (_, at) => `Row ${at}`)],
  });
  const listed = new Int32Array(count / 32).fill(-1);
  service.restructure(1, { listed, pinned: new Int32Array(), groupStarts: Int32Array.of(0) });
  const [older, newer] = await Promise.all([
    service.search(1, 1, { query: 'rw', rowCount: count }),
    service.search(1, 2, { query: '299999', rowCount: 9 }),
  ]);
  expect(older).toBeUndefined();
  expect(newer.firstRows[1].slot).toBe(299_999);
});

test('a list that is forever edited lets go of what was removed, and loses nothing else', async () => {
  const ids = Array.from({ length: 30_000 }, (_, at) => String(at));
  const state = await stateOf([section('S', ...ids), 'last']);
  state.store.remove(ids.slice(2));
  await state.idle();
  expect(state.store.catalog.items).toHaveLength(3);
  expect(await outline(state)).toEqual(['[S]', '0', '1', '-', 'last']);
});

test('lifting favoured matches loses and repeats no row, and passes no title typed in full', async () => {
  const titles = fc.array(fc.constantFrom('ab', 'ab c', 'c ab', 'abd', 'xaxb', 'z'), {
    minLength: 1,
    maxLength: 90,
  });
  const property = fc.asyncProperty(
    titles,
    fc.uniqueArray(fc.nat(89), { maxLength: 6 }),
    async (given, picks) => {
      const state = await stateOf(
        given.map((title, at) => ({ title, id: String(at) })),
        'ab',
      );
      const plain = await outline(state);
      state.setLeadingItems(state.home, { ids: picks.map(String), liftsMatches: true });
      await state.idle();
      const full = plain.filter((id) => given[id] === 'ab');
      const lifted = picks.map(String).filter((id) => ['ab c', 'c ab', 'abd'].includes(given[id]));
      const rows = await outline(state);
      expect(rows.slice(0, full.length + lifted.length)).toEqual([...full, ...lifted]);
      expect(rows.toSorted((a, b) => a - b)).toEqual(plain.toSorted((a, b) => a - b));
    },
  );
  await fc.assert(property, { seed: SEED });
});

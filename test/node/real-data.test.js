import { describe, expect, test } from 'vitest';
import { hasData, readPaths, readRecords, readTitles } from '../../bench/data/real.ts';
import { createIndex } from '../../engine/index.ts';
import { find } from './support/find.js';
import { matches } from './support/naive.js';

describe.skipIf(!hasData)('with the real data that MYRIAD_DATA names', () => {
  test.each([
    ['tog line com', /^Toggle Line Comment$/],
    ['gtd', /^Go to De(finition|claration)$/i],
    ['opfl', /^Open File/],
    ['renmae symbol', /^Rename Symbol$/],
    ['fromat document', /^Format Document$/],
  ])('%s leads to the command', (query, expected) => {
    const titles = readTitles();
    expect(titles[createIndex(titles).search(query).hits[0].index]).toMatch(expected);
  });

  test('each of the ranking cases leads with its item, in whatever order the items come', () => {
    const wrong = readRecords('ranking-cases.json').filter(({ items, query, first, options }) =>
      [items, items.toReversed()].some((given) => find(given, query, options)[0] !== first),
    );
    expect(wrong).toEqual([]);
  });

  test('a title in any script is first when typed in full, and found by each of its words', () => {
    const titles = readRecords('titles-i18n.json').map(({ title }) => title);
    const index = createIndex(titles, { typos: false });
    const lost = titles.filter((title, at) => {
      if (at % 5 !== 0) return false;
      const [first] = index.search(title, { limit: 1 }).hits;
      const retyped = title.split(' ').toReversed().join(' ').normalize('NFD').toUpperCase();
      return (
        titles[first.index] !== title ||
        createIndex([title], { typos: false }).search(retyped).total !== 1
      );
    });
    expect(lost).toEqual([]);
  });

  test('totals over paths are exact as a query is typed', () => {
    const paths = readPaths().filter((_, at) => at % 4 === 0);
    const index = createIndex(paths, { typos: false });
    for (const query of ['s', 'sr', 'src', 'src/', 'src/co', 'src/co t', 'src/co tes', 'src/c']) {
      expect(index.search(query).total, query).toBe(
        paths.filter((path) => matches(path, query)).length,
      );
    }
  });

  test('the first page over paths is that of the whole order', () => {
    const paths = readPaths().filter((_, at) => at % 4 === 0);
    const [paged, whole] = [createIndex(paths), createIndex(paths)];
    for (const query of ['index', 'wmac', 'intl data en', 'src/comp', 'pakc', 'test auto']) {
      expect(paged.search(query).hits, query).toEqual(
        whole.search(query, { limit: Infinity }).hits.slice(0, 50),
      );
    }
  });
});

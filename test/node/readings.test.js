import { describe, expect, test } from 'vitest';
import { createIndex } from '../../engine/index.ts';
import { find, marked } from './support/find.js';

/** The first row with the items in their order, and with them reversed. */
function leadingItems(items, query, options) {
  return [items, items.toReversed()].map((given) => find(given, query, options)[0]);
}

describe('paths', () => {
  test.each([
    ['forge anvil', 'lib/forge/anvil.rs', 'lib/anvil-forge.rs'],
    ['anvil forge', 'lib/forge/anvil.rs', 'test/OldAnvilForgeTest.rs'],
    ['tong tongs', 'lib/tools/tong/Tongs.rs', 'tongs/a.rs', 'x/tongs.rs'],
    ['forge anv', 'a/b/forge/anvil.rs', 'forge/a/anvil.rs', 'forged/anvil.rs'],
    ['forge anvil', 'lib/ForgeAnvil.rs', 'forge/anvil.rs'],
    ['forge avnil.rs', 'lib/forge/anvil.rs', 'lib/old-forge-anvil.rs'],
    ['anvil/forge', 'lib/forge/anvil.rs', 'lib/oven/anvil.rs'],
    ['forgeanvil', 'pkg/deep/forge/anvil.rs', 'for/gem/anvil.rs'],
    ['anvilforge', 'pkg/deep/forge/anvil.rs', 'anvil/for/gem.rs'],
    ['forgean', 'pkg/deep/forge/anvil.rs', 'for/gem/an.rs'],
    ['pkgforanv', 'pkg/forge/anvil.rs', 'spike/big/before/canvas.rs'],
    ['forge\\anvil', 'lib/forge/anvil.rs', 'lib/forge/old/anvil.rs'],
    ['forge/anvil', 'C:\\lib\\forge\\anvil.rs', 'C:\\lib\\anvil.rs'],
    ['./lib/anvil.rs', 'lib/anvil.rs', 'old/lib/anvil.rs'],
    ['..\\..\\lib\\anvil.rs', 'lib/anvil.rs', 'anvil.rs'],
    [
      '/home/me/code/lib/anvil.rs',
      'lib/anvil.rs',
      'anvil.rs',
      'vendor/code/lib/anvil.rs',
      'test/anvil.rs',
    ],
    ['"C:\\My Code\\lib\\anvil.rs"', 'lib/anvil.rs', 'test/anvil.rs'],
    ['file:///srv/lib/anvil.rs:3', 'main/lib/anvil.rs', 'test/anvil.rs'],
    ['b/lib/anvil.rs', 'lib/anvil.rs', 'anvil.rs'],
    ['frg/anvil.rs', 'lib/forge/anvil.rs', 'anvil.rs', 'x/anvil.rs'],
  ])('%s leads with %s', (query, ...items) => {
    expect(leadingItems(items, query)).toEqual([items[0], items[0]]);
  });

  test.each([
    ['anvil.rs:42', { line: 42 }],
    ['anvil.rs:42:7', { line: 42, column: 7 }],
    ['anvil.rs:42:7:', { line: 42, column: 7 }],
    ['anvil.rs(42,7)', { line: 42, column: 7 }],
    ['anvil(42, 7) ', { line: 42, column: 7 }],
    ['anivl:42', { line: 42 }],
    ['anvil.rs:', undefined],
    ['anvil.rs(', undefined],
    ['anvil.rs', undefined],
  ])('%s finds the file, and gives its location', (query, location) => {
    const result = createIndex(['lib/tongs.rs', 'lib/anvil.rs']).search(query);
    expect([result.hits[0].index, result.location]).toEqual([1, location]);
  });

  test('a folder and a name that are run together are both marked', () => {
    expect(marked('pkg/forge/old/anvil.rs', 'anvilforge')).toEqual(['forge/', 'anvil']);
  });
});

describe('other readings', () => {
  test.each([
    ['ring_the_bell', 'Ring the Bell', 'Ring the Bellows Twice'],
    ['ring-the-bell', 'src/RingTheBell.ts', 'src/Bell.ts'],
    ['ringTheBell', 'ring_the_bell', 'Bring Other Bells'],
    ['bellRing', 'Ring Bell', 'Bells'],
    ['ring the bell', 'ring_the_bell', 'Ring Then Fell'],
    ['ring_teh_bell', 'Ring the Bell', 'Ring'],
    ['ring.bell', 'Ring Bell', 'Ring'],
    ['"ring_the_bell"', 'ring-the-bell', 'Ring the Bells'],
    ['ring_', 'Ring', 'Spring'],
    ['Bell', 'a/b/c/Bell.js', 'a/bell.js'],
    ['RAT', 'RingAllTowers', 'Rattle'],
    ['HTML', 'HTML Preview', 'How To Make Lists'],
    ['RING BE', 'Ring Bell', 'String Tuber'],
    ['bell*.so', 'lib/bell-2.1.so', 'lib/bell.a'],
    ['кштп иудд', 'Ring Bell', 'Ring'],
    ['иуддюоы', 'src/bell.js', 'src/bell.ts'],
    ['jnrhsnm afqk', 'Открыть файл', 'Открыть'],
    ['открыть afqk', 'Открыть файл', 'Открыть'],
    ['gjbcr gj ,fpt', 'Поиск по базе', 'Поиск'],
  ])('%s leads with %s', (query, ...items) => {
    expect(leadingItems(items, query)).toEqual([items[0], items[0]]);
  });

  test('quotes ask for whole words in a row, and an open quote for their start', () => {
    const items = ['Git: Stash Pop', 'Stash and Pop', 'Pop Stash', 'Stash Popup', 'Unstash Pop'];
    expect(find(items, '"stash pop"')).toEqual(['Git: Stash Pop']);
    expect(find(items, '“stash” "pop"')).toHaveLength(3);
    expect(find(items, '"stash po')).toEqual(['Stash Popup', 'Git: Stash Pop']);
    expect(find(items, '"stahs"')).toEqual([]);
  });

  test('what stands around a star must be unbroken and in order', () => {
    expect(find(['bell.so', 'a.so.bell', 'be-ll.so', 'bells/x.so'], 'bell*.so')).toEqual([
      'bell.so',
      'bells/x.so',
    ]);
  });

  test.each(['git !"push to"', 'git !push_to', 'git !pu*to', 'git !"push t'])(
    '%s leaves out just that',
    (query) => {
      const items = ['Git: Push', 'Git: Push to…', 'Git: Pull'];
      expect(find(items, query, { operators: true })).toEqual(['Git: Push', 'Git: Pull']);
    },
  );

  test('! leaves out items that hold a word, but only with operators', () => {
    const items = [
      'bell.test.ts',
      'tests/bell.ts',
      'latest/bell.ts',
      { title: 'bell', keywords: ['test'] },
    ];
    expect(find(items, 'bell !test', { operators: true })).toEqual(['latest/bell.ts']);
    expect(find(items, '!test', { operators: true, typos: false })).toEqual(['latest/bell.ts']);
    expect(find(items, 'bell !', { operators: true })).toHaveLength(4);
    expect(find(items, 'bell !test')).toContain('bell.test.ts');
  });
});

describe('each reading yields to the text as typed', () => {
  test.each([
    ['C++', 'Learn C++', 'C', 'C#'],
    ['!important', 'Add !important', 'Add Colour'],
    ['color !imp', 'Color !important', 'Color'],
    ['"!important"', 'Add !important', 'Add Colour'],
    ['"bell"', 'The word "bell" in quotes', 'Bell'],
    ['*.so', 'Ignore *.so files', 'a.so'],
    ['ring_bell', 'do_ring_bell_twice', 'Ring Bell'],
    ['JavaScript', 'Learn javascript', 'Java Script'],
    ['/help', 'Run /help', 'Help'],
    ['lunch 12:30', 'Lunch at 12:30', 'Lunch 12'],
    ['ult', 'Result Ultimate', 'где'],
    ['a\\b', 'a\\b', 'a/b'],
  ])('%s leads with %s', (query, ...items) => {
    expect(leadingItems(items, query, { operators: true })).toEqual([items[0], items[0]]);
  });

  test('a time of day is no location', () => {
    expect(createIndex(['Lunch at 12:30']).search('12:30').location).toBeUndefined();
  });

  test.each(['ring_bell', '"ring"', 'ring*bell', './ring', 'ring:4', 'кштп', 'a\\ring'])(
    'typos: false takes %s as typed',
    (query) => {
      expect(find(['a/Ring Bell.ts'], query, { typos: false })).toEqual([]);
    },
  );
});

import { pinyin } from 'pinyin-pro';
import { describe, expect, test } from 'vitest';
import { createIndex } from '../../engine/index.ts';
import { find, marked } from './support/find.js';

describe('ranking', () => {
  test.each([
    ['open file', ['Open File', 'Open File Actions', 'Quick Open File', 'Reopen Profile']],
    ['term', ['Terminal', 'New Terminal', 'Toggle Editor Reading Mode', 'xterm', 'Faster Zoom']],
    ['tog term', ['Toggle Terminal', 'Toggle Integrated Terminal', 'Terminal: Toggle']],
    ['gtd', ['Go to Definition', 'Go to Type Definition', 'Navigated']],
    ['opfl', ['Open File', 'Open Last File Link', 'Stopflag', 'Develop Workflow']],
    ['gd', ['Git Diff', 'Go to Definition', 'Guide']],
    ['tog word', ['Toggle Word Wrap Column', 'Toggle Whole Word']],
    ['git comit', ['Git: Commit', 'Git: Restore Commit Template']],
    ['cut', ['Cut/Copy/Paste Actions', 'Execute Task']],
    ['md prev', ['Markdown: Preview', 'Command: Approve Review']],
    ['stash pop', ['Git: Stash Pop', 'Git: Stash Changes and Then Pop', 'Git: Pop Stash']],
    ['setitngs', ['Settings', 'Open Settings', 'Set It to Strings']],
    ['parser', ['HTMLParser', 'reparser']],
    ['button', ['src/deep/down/button.ts', 'src/IconButton.ts', 'button/index.ts']],
    ['ui/ind', ['ui/forms/index.ts', 'ui/indent/rules.ts']],
    ['button', ['src\\ui\\button.ts', 'button\\a.ts']],
    ['symbol rename', ['Rename Symbol', 'Symbol Rename Preview']],
    ['tggmth', ['Toggle Method Breakpoint', 'Toggle Match Case']],
    ['gtd', ['Go to Definition', 'Get thread dump', 'Go to Diff A']],
    ['résumé', ['résumé', 'Résumé', 'Resume', 'Resume Program']],
  ])('%s', (query, expected) => {
    expect(find(expected.toReversed(), query)).toEqual(expected);
  });

  test('a title typed in full leads, however light its key', () => {
    const items = [{ title: 'Other', code: 'save' }, { title: 'Save' }];
    const keys = [{ name: 'code', weight: 100 }, 'title'];
    expect(find(items, ' save ', { keys })).toEqual(['Save', 'Other']);
  });

  test('the best match is found however late it comes', () => {
    const items = Array.from({ length: 20_000 }, (_, at) => `Navigated ${at}`);
    expect(find([...items, 'Go to Definition'], 'gtd')[0]).toBe('Go to Definition');
  });

  test('ties keep the given order, past the shortlist too', () => {
    const { hits } = createIndex(Array(300).fill('Open File')).search('op', { limit: 300 });
    expect(hits.map(({ index }) => index)).toEqual([...Array(300).keys()]);
  });

  test('a blank query gives everything in the given order', () => {
    expect(find(['b', '', 'a'], ' \t')).toEqual(['b', '', 'a']);
  });

  test('sort: false keeps the given order, with typo matches last', () => {
    const items = ['Same', 'Autosave', 'Close', 'Save'];
    expect(find(items, 'save', { sort: false })).toEqual(['Autosave', 'Save', 'Same']);
  });
});

const weigh = (city, country) => ({
  keys: [
    { name: 'city', weight: city },
    { name: 'country', weight: country },
  ],
});

describe('keys', () => {
  const airports = [
    { title: 'Heathrow', city: 'London', tags: ['hub', 'uk'], info: { code: 'LHR' }, gates: 115 },
    { title: 'Londrina', city: 'Paraná' },
    { title: 'Gatwick', city: 'Crawley', country: 'London area' },
  ];

  test('by default the title, then keywords, then the description', () => {
    const items = [
      { title: 'C', description: 'find' },
      { title: 'B', keywords: ['find'] },
      'Go Find',
    ];
    expect(find(items, 'find')).toEqual(['Go Find', 'B', 'C']);
  });

  test('weights decide between fields', () => {
    expect(find(airports, 'lond', weigh(1, 0.5))).toEqual(['Heathrow', 'Gatwick']);
    expect(find(airports, 'lond', weigh(0.5, 1))).toEqual(['Gatwick', 'Heathrow']);
  });

  test('each word may match another key: arrays, paths and numbers too', () => {
    const index = createIndex(airports, { keys: ['title', 'tags', 'info.code', 'gates'] });
    expect(index.search('uk heath lhr 115').hits[0].ranges).toEqual({
      title: [[0, 5]],
      'tags.1': [[0, 2]],
      'info.code': [[0, 3]],
      gates: [[0, 3]],
    });
  });

  test('no word spans two keys, or two keywords', () => {
    const items = [{ title: 'ab', description: 'cd', keywords: ['ef', 'gh'] }];
    expect([...find(items, 'bc'), ...find(items, 'fg')]).toEqual([]);
  });

  test('substring mode wants adjacent letters', () => {
    const items = ['Open File', 'Profile', 'Fill Line'];
    expect(find(items, 'ile', { mode: 'substring' })).toEqual(['Profile', 'Open File']);
  });
});

describe('boost', () => {
  const places = [
    { title: 'Berle', people: 1000 },
    { title: 'Berlin Heights' },
    { title: 'Berlin', people: 3_400_000 },
    { title: 'Berlingen', people: -1 },
    { title: 'New Berlin', people: Infinity },
    { title: 'Berlevåg', people: 1000.5 },
  ];

  test('orders equally good matches ahead of their length, and passes no better one', () => {
    expect(find(places, 'berl', { boost: 'people' })).toEqual([
      'Berlin',
      'Berlevåg',
      'Berle',
      'Berlin Heights',
      'Berlingen',
      'New Berlin',
    ]);
  });

  test('chooses among titles typed in full, unless accents were typed', () => {
    const towns = [
      { title: 'Bogota', people: 1 },
      { title: 'Bogotá', people: 9 },
      { title: 'Bögota', people: 2 },
    ];
    const firsts = ['bogota', 'Bogota', 'Bögota'].map(
      (query) => find(towns, query, { boost: 'people' })[0],
    );
    expect(firsts).toEqual(['Bogotá', 'Bogotá', 'Bögota']);
  });

  test('follows an edit, and leaves a blank query in the given order', () => {
    const index = createIndex(places, { boost: 'people' });
    index.update(3, { title: 'Berlingen', people: 4e6 });
    expect([index.search('berl').hits[0].index, index.search('').hits[0].index]).toEqual([3, 0]);
  });
});

test('total: false gives the same hits and no total', () => {
  const index = createIndex(['Open File', 'Open Folder', 'Close']);
  expect(index.search('op', { total: false })).toEqual({ hits: index.search('op').hits });
  expect(index.search('', { total: false })).toEqual({ hits: index.search('').hits });
});

test('pinyin in the keywords finds Chinese titles, by the recipe in the docs', () => {
  const items = ['打开文件', '打开设置', '关闭窗口', '重命名'].map((title) => ({
    title,
    keywords: [pinyin(title, { toneType: 'none', v: true })],
  }));
  const firsts = ['dakai shezhi', 'dakaiwenjian', 'gbck', 'mingming', '设置'].map(
    (query) => find(items, query)[0],
  );
  expect(firsts).toEqual(['打开设置', '打开文件', '关闭窗口', '重命名', '打开设置']);
});

describe('ranges cover whole characters of the original text', () => {
  test.each([
    ['Œuf dur', 'oeuf', ['Œuf']],
    ['Un œuf', 'euf', ['œuf']],
    ['Le café noir', 'cafe', ['café']],
    ['Le cafe\u0301 noir', 'caf\u00e9', ['cafe\u0301']],
    ['Le caf\u00e9 noir', 'cafe\u0301', ['caf\u00e9']],
    ['Große Straße', 'STRASSE', ['Straße']],
    ['İstanbul Işık', 'istan isik', ['İstan', 'Işık']],
    ['Łódź', 'lodz', ['Łódź']],
    ['Đà Nẵng', 'nang da', ['Đà', 'Nẵng']],
    ['打开设置', '设', ['设']],
    ['ファイルを開く', 'ふぁいる', ['ファイル']],
    ['ＡＢＣ ｶﾞｽ', 'ガス abc', ['ＡＢＣ', 'ｶﾞｽ']],
    ['파일 설정', 'ㅅㅈ', ['설정']],
    ['서랍 열기', '설', ['서랍']],
    ['Открыть Ёлку', 'елк', ['Ёлк']],
    ['Открыть новый файл', 'онф', ['О', 'н', 'ф']],
    ['فَتْح مَلَف', 'ملف', ['مَلَف']],
    ['שָׁלוֹם', 'שלום', ['שָׁלוֹם']],
    ['नया किताब', 'क', ['कि']],
    ['เปิดไฟล์', 'ไฟล', ['ไฟล์']],
    ['Hi 👩🏽‍💻 there', '💻', ['👩🏽‍💻']],
    ['  Open \t File', 'file', ['File']],
    ['Close Open File', 'opfl', ['Op', 'F', 'l']],
    ['Go to Definition', 'gtd', ['G', 't', 'D']],
    ['Open Settings', 'setitngs', ['Settings']],
  ])('%s, by %s', (title, query, expected) => {
    expect(marked(title, query)).toEqual(expected);
  });
});

describe('bad input', () => {
  test.each([
    [() => createIndex('abc'), TypeError, 'items must be an array, but is "abc"'],
    [() => createIndex(['a', null]), TypeError, 'items[1] must be a string or an object'],
    [
      () => createIndex(['a', { title: 5 }]),
      TypeError,
      'items[1].title must be a string, but is 5',
    ],
    [() => createIndex([{ title: 'a', keywords: ['b', 1] }]), TypeError, 'items[0].keywords[1]'],
    [() => createIndex([{ title: 'a', b: {} }], { keys: ['b'] }), TypeError, 'items[0].b'],
    [() => createIndex([], { keys: [{ name: 'a', weight: 0 }] }), TypeError, 'keys[0].weight'],
    [
      () => createIndex([{ title: 'a', n: '7' }], { boost: 'n' }),
      TypeError,
      'The boost items[0].n must be a number, but is "7"',
    ],
    [() => createIndex([{ title: 'a', n: NaN }], { boost: 'n' }), TypeError, 'but is NaN'],
    [() => createIndex([]).search('a', null), TypeError, 'page must be an object'],
    [() => createIndex([], { boost: true }), TypeError, 'search.boost must be a string'],
    [() => createIndex([], { operators: 1 }), TypeError, 'search.operators must be a boolean'],
    [() => createIndex([], { thread: 'gpu' }), TypeError, 'search.thread must be one of'],
    [() => createIndex([]).search('a', { total: 0 }), TypeError, 'total must be a boolean'],
    [() => createIndex([], { mode: 'regex' }), TypeError, 'search.mode must be one of'],
    [() => createIndex(Array(5_000_001)), RangeError, '5,000,000 items'],
    [() => createIndex([]).search('a'.repeat(1001)), RangeError, '1,000 characters'],
    [() => createIndex([]).search('a', { offset: -1 }), TypeError, 'offset'],
    [() => createIndex(['a']).update(1, 'b'), RangeError, 'no item at index 1'],
  ])('%#: %s', (act, type, message) => {
    expect(act).toThrow(type);
    expect(act).toThrow(message);
  });

  test('a refused edit changes nothing', () => {
    const index = createIndex(['one']);
    expect(() => index.append(['once', 7])).toThrow('items[2]');
    expect(() => index.remove([0, 9])).toThrow('index 9');
    expect([index.size, index.search('on').total]).toEqual([1, 1]);
  });

  test('the longest query, and a very long text, both work', () => {
    const title = `${'ab '.repeat(5000)}needle`;
    expect(marked(title, 'needle')).toEqual(['needle']);
    expect(createIndex([title]).search('b '.repeat(500)).total).toBe(1);
    expect(createIndex([title]).search('ab'.repeat(500)).total).toBe(1);
  });
});

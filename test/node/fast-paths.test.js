import { expect, test } from 'vitest';
import { seededPicker } from '../../bench/data/seeded.ts';
import { createIndex } from '../../engine/index.ts';
import { randomItems, randomQuery } from './support/corpus.js';
import { naiveRanking } from './support/naive-ranking.js';

const SEED = Number(process.env.MYRIAD_SEED ?? 12);
const ROUNDS = 5;
const QUERIES_PER_ROUND = 14;
/** An index of this many slots uses SIMD. */
const LARGE = 34_000;

function slotsOf({ hits }) {
  return hits.map(({ index }) => index);
}

/** Updates, removes and appends a few items. */
function edit(index, model, pick, kinds) {
  const present = () => [...model.keys()].filter((slot) => model[slot]);
  for (const [at, slot] of [...new Set(present().filter(() => pick(40) === 0))].entries()) {
    model[slot] = at % 4 === 0 ? undefined : randomItems(pick, 1, kinds)[0];
    if (model[slot]) index.update(slot, model[slot]);
    else index.remove([slot]);
  }
  const added = randomItems(pick, 1 + pick(60), kinds);
  index.append(added);
  model.push(...added);
}

test.each([
  ['titles', { count: 1500, kinds: ['titles'] }],
  ['a few titles', { count: 20, kinds: ['titles', 'paths'] }],
  ['paths', { count: 1200, kinds: ['paths'], options: { operators: true } }],
  ['three keys', { count: 700, kinds: ['keys', 'paths'], options: { boost: 'weight' } }],
  [
    'a light title',
    {
      count: 700,
      kinds: ['keys'],
      options: { keys: ['title', { name: 'description', weight: 3 }] },
    },
  ],
  ['substrings', { count: 900, kinds: ['titles', 'paths'], options: { mode: 'substring' } }],
  ['titles, with SIMD', { count: 2000, kinds: ['titles'], size: LARGE }],
  ['paths, with SIMD', { count: 1200, kinds: ['paths'], size: LARGE }],
  [
    'three keys, with SIMD',
    {
      count: 700,
      kinds: ['keys', 'paths'],
      size: LARGE,
      options: { boost: 'weight', operators: true },
    },
  ],
  [
    'titles, large without SIMD',
    { count: 900, kinds: ['titles', 'paths'], size: LARGE, options: { webAssembly: false } },
  ],
])(
  'first rows, pages and totals are those of the naive ranking, through typing and edits: %s',
  (name, { count, kinds, size = count, options }) => {
    const pick = seededPicker(SEED + name.length);
    const items = randomItems(pick, count, kinds);
    // In a large index the items lie in runs among empty rows, which keeps the naive ranking quick.
    const model = Array(size).fill('');
    const stride = Math.floor(size / Math.ceil(count / 100));
    for (const [at, item] of items.entries()) {
      model[size === count ? at : Math.floor(at / 100) * stride + (at % 100)] = item;
    }
    const index = createIndex(model, options);

    let compared = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const naive = naiveRanking(model, options);
      for (let asked = 0; asked < QUERIES_PER_ROUND; asked++) {
        const whole = randomQuery(items, pick);
        for (const query of new Set([
          whole.slice(0, 2),
          whole.slice(0, 4),
          whole.slice(0, -1),
          whole,
        ])) {
          const expected = naive(query);
          if (!expected) continue;
          const { order, location } = expected;
          const first = index.search(query, { limit: 20, total: false });
          expect([slotsOf(first), first.location], query).toEqual([order.slice(0, 20), location]);
          compared += order.length;
          if (pick(2) === 0) continue;
          const deeper = index.search(query, { offset: 10, limit: 60 });
          expect([slotsOf(deeper), deeper.total], query).toEqual([
            order.slice(10, 70),
            order.length,
          ]);
        }
      }
      edit(index, model, pick, kinds);
    }
    expect(compared).toBeGreaterThan(10 * count);
  },
);

test('sorting every match gives the naive ranking too, boosts included', () => {
  const pick = seededPicker(SEED);
  const items = randomItems(pick, 18_000, ['titles']).map((item) => ({
    ...item,
    weight: (pick(9) - 4) * 10 ** (pick(7) - 3),
  }));
  const options = { boost: 'weight' };
  const { order } = naiveRanking(items, options)('e');
  expect(slotsOf(createIndex(items, options).search('e', { limit: Infinity }))).toEqual(order);
});

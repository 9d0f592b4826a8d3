import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex } from '../../engine/index.ts';
import { fold, isSubsequence, matches, wordsOf } from './support/naive.js';

const SEED = 20261217;

const letter = fc.constantFrom(
  ...'aaabbcdeABC1/. \\_-"*:!'.split(''),
  ' ',
  'é',
  'e\u0301',
  'ß',
  'Œ',
  'ж',
  '设',
  '😀',
);
const text = fc.string({ unit: letter, maxLength: 14, size: 'max' });
const word = fc.string({ unit: letter, minLength: 1, maxLength: 3 });
const item = fc.oneof(
  text,
  // Past the lengths that a byte can hold.
  text.map((ending) => 'x'.repeat(260) + ending),
  fc.record(
    { title: text, description: text, keywords: fc.array(text, { maxLength: 2 }) },
    { requiredKeys: ['title'] },
  ),
);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: letter }) },
  fc.record({ erase: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ paste: word }),
  fc.record({ append: fc.array(item, { maxLength: 4 }) }),
  fc.record({ update: fc.nat(), item }),
  fc.record({ remove: fc.nat() }),
);

function everyHit(index, query, pageSize) {
  const hits = [];
  for (let total = 1; hits.length < total;) {
    const page = index.search(query, { offset: hits.length, limit: pageSize });
    if (page.hits.length === 0) break;
    hits.push(...page.hits);
    total = page.total;
  }
  return hits;
}

function isInOrder(hits) {
  return hits.every(({ score, index }, at) => {
    const before = hits[at - 1] ?? { score: 1, index: -1 };
    return score >= 0 && (score < before.score || (score === before.score && index > before.index));
  });
}

test.each(['fuzzy', 'substring'])(
  '%s search agrees with a naive matcher through edits and typing',
  (mode) => {
    const steps = fc.array(step, { maxLength: 25, size: 'max' });
    const items = fc.array(item, { maxLength: 40, size: 'max' });
    const property = fc.property(
      items,
      fc.constantFrom(0, 2030),
      steps,
      (initial, padding, script) => {
        // The padding puts the items astride two chunks.
        const model = [...Array(padding).fill(''), ...initial];
        const index = createIndex(model, { mode, typos: false });
        let query = [];
        for (const action of script) {
          const slot = padding + ((action.update ?? action.remove) % (model.length - padding));
          if (action.type) query.push(action.type);
          if (action.erase) query = query.slice(0, -action.erase);
          if (action.paste) query = [action.paste];
          if (action.append) {
            index.append(action.append);
            model.push(...action.append);
          } else if (model[slot] !== undefined) {
            if ('update' in action) index.update(slot, action.item);
            else index.remove([slot]);
            model[slot] = action.item;
          }
          const typed = query.join('');
          if (wordsOf(typed).length === 0) continue;
          const expected = [...model.keys()].filter(
            (at) => model[at] && matches(model[at], typed, mode),
          );
          const hits = everyHit(index, typed, 7);
          expect(index.search(typed).total).toBe(expected.length);
          expect(hits.map((hit) => hit.index).toSorted((a, b) => a - b)).toEqual(expected);
          expect(isInOrder(hits)).toBe(true);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 150 });
  },
);

test('the marked characters spell every word of the query', () => {
  const property = fc.property(text, word, word, (title, first, second) => {
    const query = `${first} ${second}`;
    const [hit] = createIndex([title], { typos: false }).search(query).hits;
    const marked = fold(
      (hit?.ranges.title ?? []).map(([start, end]) => title.slice(start, end)).join(''),
    );
    const parts = wordsOf(query).flatMap((each) => each.split(/(?<=\/)/));
    expect(!hit || parts.every((part) => isSubsequence(part, marked))).toBe(true);
  });
  fc.assert(property, { seed: SEED, numRuns: 1500 });
});

test('skipping rows by their bounds gives the order that ranking them all does', () => {
  const items = fc.sample(item, { seed: SEED, numRuns: 2500 });
  const queries = fc.sample(fc.array(word, { minLength: 1, maxLength: 3 }), {
    seed: SEED,
    numRuns: 60,
  });
  const [paged, whole] = [createIndex(items), createIndex(items)];
  for (const query of queries.map((words) => words.join(' '))) {
    const all = whole.search(query, { limit: Infinity }).hits;
    const pages = [0, 50, 100].flatMap((offset) => paged.search(query, { offset }).hits);
    expect(pages, query).toEqual(all.slice(0, 150));
    expect(isInOrder(all), query).toBe(true);
  }
});

test('paging reaches the last of very many hits, with none repeated or missing', () => {
  const items = Array.from({ length: 40_000 }, (_, at) => `${(at * 7919).toString(36)} a${at}`);
  const hits = everyHit(createIndex(items), 'a', 997);
  expect(new Set(hits.map(({ index }) => index)).size).toBe(items.length);
  expect(isInOrder(hits)).toBe(true);
});

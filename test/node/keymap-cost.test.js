// None of these is timed. Each would run for hours if its bound were lost.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findClashes } from '../../engine/keymap/conflicts.ts';
import { flattenLayers } from '../../engine/keymap/layers.ts';
import { parseWhen } from '../../engine/keymap/parse-when.ts';
import { PatternMatcher } from '../../engine/keymap/pattern/matcher.ts';
import { Keys } from './support/keymaps.js';

const matches = (pattern, text) => new PatternMatcher().test(pattern, text);
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

test('a pattern matches just what it does in the browser’s engine', () => {
  const quantifier = fc.constantFrom('', '', '*', '+', '?', '*?', '{2}', '{1,2}', '{2,}');
  const { source } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'a',
        'b',
        '.',
        String.raw`\w`,
        String.raw`\.`,
        '[^a]',
        '[)|]',
        String.raw`\u0041`,
        '😀',
      ),
      fc.tuple(fc.constantFrom('(', '(?:'), tie('source')).map((parts) => `${parts.join('')})`),
    ),
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('^', '$', String.raw`\b`, 'a'),
      fc.tuple(tie('atom'), quantifier).map((parts) => parts.join('')),
      fc
        .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('source'))
        .map((parts) => `${parts.join('')})`),
    ),
    source: fc
      .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((terms) => terms.join('')).join('|')),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', '.', '\n', ')'), maxLength: 6 });
  const property = fc.property(
    source,
    fc.constantFrom('', 'i', 'm', 'su'),
    text,
    (given, flags, value) => {
      const pattern = new RegExp(given, flags);
      expect(matches(pattern, value)).toBe(pattern.test(value));
    },
  );
  fc.assert(property, { seed: 20261221, numRuns: 4000 });
});

test.each([
  [/^(\w+\.?)+$/, 'AbstractFactoryBeanTestWithAVeryLongNameIndeed.java~', false],
  [/^(\w+\.?)+$|~$/, 'AbstractFactoryBeanTestWithAVeryLongNameIndeed.java~', true],
  [/\w*\w*\w*\w*\w*\w*\w*\w*!/, 'a'.repeat(500), false],
  [new RegExp(`${'(a|a)'.repeat(50)}!`), 'a'.repeat(50), false],
  [/^(a*)*\1!/, 'a'.repeat(500), false],
  [/^(?<quote>['"]).*\k<quote>$/, '"a"', true],
  [/^(['"]).*\1$/, `"a'`, false],
  [/\.ts$/, `${'x'.repeat(1_000_000)}.ts`, true],
])('pattern %# is matched in bounded time', (pattern, text, expected) => {
  expect(matches(pattern, text)).toBe(expected);
});

test('a pattern that repeats too much is refused by name', () => {
  expect(() => parseWhen('a =~ /(a{999}){999}/')).toThrow(
    '/(a{999}){999}/: The pattern is over the limit of 10,000 steps',
  );
});

test('thousands of costly patterns on one key share one bound', () => {
  const keys = new Keys([
    many(5000, (at) => ({ key: 'f2', command: 'a', when: `name =~ /(?=(a|a)*!${at})/` })),
  ]);
  expect(keys.press(['f2'], { name: 'a'.repeat(2000) })[0]).toBe('unbound');
});

test('clauses that are nested deep in brackets are compared, labelled and checked for conflicts', () => {
  const nested = (name) =>
    many(60, (at) => `(${name}${at} ${at % 2 ? '&&' : '||'} `).join('') + `end${')'.repeat(60)}`;
  const wide = many(200, (at) => `(p${at} || q${at})`).join(' && ');
  const layer = [nested('x'), nested('y'), wide, wide].map((when, at) => ({
    key: 'f2',
    command: `c${at}`,
    when,
  }));
  expect(many(4, (at) => new Keys([layer]).label(`c${at}`))).toEqual(['f2', 'f2', undefined, 'f2']);
  expect(findClashes(flattenLayers([layer], 'linux'), 'linux')).toMatchObject([
    { winner: 3, loser: 2 },
  ]);
});

test('100,000 bindings of one key compile, and removals that cannot be worked out are refused', () => {
  const bindings = many(100_000, (at) => ({ key: 'f2', command: `c${at}`, when: `x${at}` }));
  expect(new Keys([bindings]).press(['f2'], { x7: true })[1]).toBe('c7');
  const [own, removals] = ['a', '-a'].map((command) =>
    many(20_000, (at) => ({ key: 'f2', command, when: command === 'a' ? `x${at}` : `y${at}` })),
  );
  expect(() => new Keys([own, removals])).toThrow('comparisons between its bindings');
});

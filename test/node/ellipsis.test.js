import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ellipsize } from '../../renderer/rows/ellipsis.ts';

const measure = (text) => text.length;

/** Matches are written in brackets, going in and coming out. */
function shorten(bracketed, width) {
  const ranges = [...bracketed.matchAll(/\[(.*?)\]/g)].map(({ index, 1: match }, at) => [
    index - 2 * at,
    index - 2 * at + match.length,
  ]);
  const fitted = ellipsize({ text: bracketed.replace(/[[\]]/g, ''), ranges }, width, measure);
  return fitted.ranges.reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    fitted.text,
  );
}

test.each([
  ['Short [one]', 20, 'Short [one]'],
  ['[Toggle] the integrated terminal', 12, '[Toggle] the…'],
  ['Toggle the integrated [term]inal now', 14, '…ated [term]ina…'],
  ['packages/core/src/widgets/[button].ts', 24, 'packages/core…/[button].ts'],
  ['packages/core/src/[widgets]/deep/down/button.ts', 26, '…src/[widgets]/de…/button.ts'],
  ['ab👩🏽‍💻cd', 6, 'ab…'],
])('%s in %i', (text, width, expected) => {
  expect(shorten(text, width)).toBe(expected);
});

test('the result always fits, and a short match is always in view', () => {
  const part = fc.string({
    unit: fc.constantFrom(...'abc/'.split('')),
    maxLength: 60,
    size: 'max',
  });
  const property = fc.property(
    part,
    part,
    fc.integer({ min: 24, max: 80 }),
    (before, after, width) => {
      const result = shorten(`${before}[xyz]${after}`, width);
      expect(result).toContain('[xyz]');
      expect(result.length - 2).toBeLessThanOrEqual(width);
    },
  );
  fc.assert(property, { seed: 20261217, numRuns: 500 });
});

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutRow, partAt } from '../../renderer/rows/layout.ts';
import { metricsOf } from '../../renderer/theme/metrics.ts';

const font = (size) => ({ size, baselineDrop: 4, widthOf: (text) => (text.length * size) / 2 });
const measure = { title: font(14), detail: font(12), small: font(12), heading: font(12) };
const metricsFor = (more) => ({
  ...metricsOf({ rowHeight: 28, rowPadding: 8.4, rowGap: 8.4, fontSize: 14 }, 1),
  width: 300,
  loadingText: 'Loading…',
  ...more,
});
const marked = (text) => text && { text, ranges: [] };
const item = ({ title = 'Open', lead, description, ...more }) => ({
  kind: 'item',
  height: 28,
  state: {},
  hasChildren: false,
  extraLines: 0,
  buttons: [],
  title: marked(title),
  lead: marked(lead),
  description: marked(description),
  ...more,
});
const spans = ({ parts }) => parts.map(({ kind, box }) => [kind, box.x, box.x + box.width]);

test('a row has its icons and key caps at its ends, and its texts between them', () => {
  const content = item({
    icon: 'a',
    description: 'Recent',
    hasChildren: true,
    shortcut: { caps: [['F2']] },
  });
  const metrics = metricsFor({ hasIndicators: true });
  const layout = layOutRow(content, metrics, measure);
  expect(spans(layout)).toEqual([
    ['indicator', 12, 29],
    ['icon', 37, 54],
    ['chevron', 275, 292],
    ['keyCap', 249, 271],
    ['key', 254, 266],
    ['title', 62, 90],
    ['description', 98, 134],
  ]);
  expect([40, 70, 200, 299].map((x) => partAt(layout, x, metrics)?.kind)).toEqual([
    'icon',
    'title',
    undefined,
    'chevron',
  ]);
});

test('key caps read from the left in a right-to-left row too', () => {
  const content = item({ shortcut: { caps: [['Ctrl', 'K']] } });
  const [ltr, rtl] = [false, true].map((isRtl) =>
    layOutRow(content, metricsFor({ isRtl }), measure)
      .parts.filter(({ kind }) => kind === 'key')
      .toSorted((a, b) => a.box.x - b.box.x)
      .map(({ text }) => text.text),
  );
  expect([ltr, rtl]).toEqual([
    ['Ctrl', 'K'],
    ['K', 'Ctrl'],
  ]);
});

const text = fc.string({
  unit: fc.constantFrom('a', 'b', 'c'),
  minLength: 1,
  maxLength: 50,
  size: 'max',
});
const items = fc
  .record(
    {
      title: text,
      lead: text,
      description: text,
      trailing: text,
      icon: text,
      trailingIcon: text,
      hasChildren: fc.boolean(),
      extraLines: fc.nat(3),
      buttons: fc.array(
        fc.record({ title: fc.constant('Pin'), icon: fc.constantFrom('a', undefined) }),
        { maxLength: 2 },
      ),
      shortcut: fc.constant({ caps: [['Ctrl', 'K'], ['S']] }),
    },
    { requiredKeys: ['title'] },
  )
  .map(item);

test('the parts of a line stay inside the row, and never overlap', () => {
  const property = fc.property(items, fc.integer({ min: 200, max: 900 }), (content, width) => {
    const { parts } = layOutRow(content, metricsFor({ width }), measure);
    const isOnFirstLine = ({ kind }) =>
      kind !== 'key' &&
      kind !== 'buttonTitle' &&
      !(kind === 'description' && content.extraLines > 0);
    const boxes = parts.filter(isOnFirstLine).map(({ box }) => box);
    let reach = 0;
    for (const box of boxes.toSorted((a, b) => a.x - b.x)) {
      expect(box.x).toBeGreaterThanOrEqual(reach - 1e-6);
      reach = box.x + box.width;
    }
    expect(reach).toBeLessThanOrEqual(width);
  });
  fc.assert(property, { seed: 20261220, numRuns: 500 });
});

test('a row that gives up just its spare width cuts nothing', () => {
  const property = fc.property(items, (content) => {
    const { spareWidth } = layOutRow(content, metricsFor({ width: 8000 }), measure);
    const width = Math.ceil(8000 - spareWidth) + 1;
    expect(layOutRow(content, metricsFor({ width }), measure).isCut).toBe(false);
  });
  fc.assert(property, { seed: 20261220, numRuns: 500 });
});

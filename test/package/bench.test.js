import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run, tool } from './support/install.js';

const folder = mkdtempSync(join(tmpdir(), 'myriad-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bench(name, content, ...options) {
  writeFileSync(join(folder, name), content);
  const command = [
    '--tsconfig',
    'bench/tsconfig.json',
    'bench/main.ts',
    '--items',
    join(folder, name),
    '--out',
    folder,
  ];
  run('.', tool('tsx'), ...command, '--samples', '5', ...options);
  return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')).results;
}

test('the harness runs every matcher and a widget on a person’s own file, and writes its report', () => {
  const titles = Array.from({ length: 60 }, (_, at) => `<b>Open Café ${at}`).join('\r\n');
  const results = bench(
    'mine.txt',
    titles,
    '--only',
    'ranking,widget',
    '--match',
    'Ranking|Myriad$',
  );
  expect(results.map(({ subject }) => subject)).toEqual([
    'Myriad',
    'fuzzysort',
    'uFuzzy',
    'uFuzzy, tolerant',
    'Fuse.js',
    'fzf',
    'Myriad',
  ]);
  expect([results[0].size, results[0].measures['Asked in full, MRR'], results[6].inUse]).toEqual([
    60,
    1,
    'canvas, main',
  ]);
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toMatch(/<svg[^]*Fuse\.js/);
}, 180_000);

test('a file of one letter is measured too', () => {
  const [{ measures }] = bench('one.txt', 'a', '--only', 'engine', '--match', 'Myriad$');
  expect(measures['Keystroke, mean matches']).toBe(1);
});

test('it names what is wrong with a file', () => {
  expect(() => bench('bad.json', '[{ "name": "x" }]')).toThrow(
    'bad.json could not be read. items[0].title must be a string',
  );
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const folder = process.env.MYRIAD_DATA ?? '';

export const hasData = folder !== '' && existsSync(folder);
export const NO_DATA = 'MYRIAD_DATA does not name the data folder (see docs/benchmarks.md)';

export function readRecords<T extends { title: string }>(file: string): T[] {
  const records: T[] = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return records;
}

export function readTitles(): string[] {
  return ['vscode-commands.json', 'intellij-actions.json']
    .flatMap((file) => readRecords(file))
    .map((command) => command.title);
}

export function readPaths(): string[] {
  const text = gunzipSync(readFileSync(join(folder, 'paths.txt.gz'))).toString();
  return text.trimEnd().split('\n');
}

/** Picks whole numbers below a bound, the same ones for the same seed. */
export function seededPicker(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export const DATA_SETS = ['titles', 'paths'] as const;
export type DataSet = (typeof DATA_SETS)[number];

const CHECKOUTS = 'main release hotfix nightly vendor backport preview legacy fork mirror'.split(
  ' ',
);

/** Real titles each joined to a real file name, or real paths under ten checkout folders. */
export function multiply(set: DataSet, size: number): string[] {
  const titles = readTitles();
  const paths = readPaths();
  const pick = seededPicker(1);
  const texts = Array.from({ length: size }, (_, at) =>
    set === 'titles'
      ? `${titles[at % titles.length]} ${paths[pick(paths.length)].split('/').at(-1)}`
      : `${CHECKOUTS[Math.floor(at / paths.length) % CHECKOUTS.length]}/${paths[at % paths.length]}`,
  );
  // Flat strings, as from a server. Otherwise the first matcher to read them pays to flatten them.
  const flat: string[] = JSON.parse(JSON.stringify(texts));
  return flat;
}

const CHECKOUT = new RegExp(`^(${CHECKOUTS.join('|')})/`);

/** A query that names no checkout asks for the file in any of them. */
export function withoutCheckout(text: string): string {
  return text.replace(CHECKOUT, '');
}

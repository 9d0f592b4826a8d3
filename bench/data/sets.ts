import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Entry } from 'myriad-menu';
import { createIndex } from 'myriad-menu/engine';
import { readItems } from '../../demo/list/read-file.ts';
import { readCities } from '../../demo/serve-data.ts';
import { hasData, readPaths, readRecords, readTitles } from './real.ts';
import { seededPicker } from './seeded.ts';
import { installedPaths, installedTitles, installedTranslations } from './stand-ins.ts';

export interface Fields {
  title: string;
  description?: string;
  keywords?: readonly string[];
}

/** A data set holds only strings or only objects. */
export type Row = string | Fields;

export type SetName =
  | 'commands'
  | 'titles'
  | 'paths'
  | 'non-Latin'
  | 'three keys'
  | 'cities'
  | 'hashes'
  | 'own file';

export interface DataSet {
  name: SetName;
  size: number;
  file?: string;
}

export function titleOf(row: Row): string {
  return typeof row === 'string' ? row : row.title;
}

export function fieldsOf(row: Row): string[] {
  return typeof row === 'string'
    ? [row]
    : [row.title, row.keywords?.join(' ') ?? '', row.description ?? ''];
}

export function commands(): string[] {
  return hasData ? readTitles() : installedTitles();
}

export function cities(): string[] {
  return readCities().map(([name]) => name);
}

function translations(): string[] {
  const all = hasData
    ? readRecords('titles-i18n.json').map(({ title }) => title)
    : installedTranslations();
  return all.filter((title) => /(?!\p{Script=Latin})\p{L}/u.test(title));
}

function itemsIn(entries: readonly Entry[]): unknown[] {
  return entries.flatMap((entry) => {
    if (typeof entry !== 'object' || entry === null || !('type' in entry)) return [entry];
    return entry.type === 'section'
      ? itemsIn(entry.children)
      : entry.type === 'divider'
        ? []
        : [entry];
  });
}

function readRows(file: string): Row[] {
  const { entries, warning } = readItems(file, readFileSync(file));
  if (warning) console.error(`${file}: ${warning}`);
  const rows: Row[] = JSON.parse(JSON.stringify(itemsIn(entries)));
  // The index is built only to validate the rows, since its errors name the item.
  createIndex(rows);
  const hasFields = rows.some((row) => typeof row !== 'string');
  return rows.map((row) => (hasFields && typeof row === 'string' ? { title: row } : row));
}

/** Lines of text, or a JSON array of items, as the demo takes them. */
export function readOwnFile(file: string): Row[] {
  try {
    return readRows(file);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new Error(`${file} could not be read. ${reason}`, { cause: error });
  }
}

const CHECKOUTS = 'main release hotfix nightly vendor backport preview legacy fork mirror'.split(
  ' ',
);
const CHECKOUT = new RegExp(`^(${CHECKOUTS.join('|')})/`);

/** A query that names no checkout asks for the file in any of them. */
export function withoutCheckout(text: string): string {
  return text.replace(CHECKOUT, '');
}

function makerOf(name: SetName, size: number): (at: number) => Row {
  const titles = name === 'non-Latin' ? translations() : name === 'cities' ? cities() : commands();
  const paths = hasData ? readPaths() : installedPaths();
  const pick = seededPicker(1);
  const any = (texts: readonly string[]): string => texts[pick(texts.length)];
  const titleAt = (at: number): string => titles[at % titles.length];
  // A small set takes from all the projects, and not from the first alone.
  const stride = Math.max(1, Math.floor(paths.length / size));
  switch (name) {
    case 'paths':
      return (at) =>
        `${CHECKOUTS[Math.floor(at / paths.length) % CHECKOUTS.length]}/${paths[(at * stride) % paths.length]}`;
    case 'titles':
      return (at) => `${titleAt(at)} ${any(paths).split('/').at(-1)}`;
    case 'non-Latin':
      return (at) => `${titleAt(at)} ${titleAt(at + pick(200) + 1)}`;
    case 'hashes':
      return (at) => createHash('sha1').update(String(at)).digest('hex');
    case 'three keys':
      return (at) => {
        const [file = '', ...folders] = any(paths).split('/').toReversed();
        return {
          title: `${titleAt(at)} ${file}`,
          keywords: folders.slice(0, 2),
          description: any(titles),
        };
      };
    default:
      return titleAt;
  }
}

const BATCH = 100_000;

export function rowsOf({ name, size, file }: DataSet): Row[] {
  if (file) return readOwnFile(file);
  const make = makerOf(name, size);
  const rows: Row[] = [];
  for (let from = 0; from < size; from += BATCH) {
    const made = Array.from({ length: Math.min(BATCH, size - from) }, (_, at) => make(from + at));
    // The JSON round trip gives flat strings, as from a server. Otherwise the first matcher would pay to flatten them.
    for (const row of JSON.parse(JSON.stringify(made))) rows.push(row);
  }
  return rows;
}

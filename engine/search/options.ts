import {
  expectArray,
  expectOneOf,
  expectOptional,
  expectString,
  isRecord,
  wrongShape,
} from '../expect.ts';
import { MAX_QUERY_LENGTH, overLimit } from '../limits.ts';

export interface WeightedKey {
  /** A field of the item, or a dotted path such as `author.name`. */
  name: string;
  /** A number above 0. Only the ratios between weights matter. */
  weight: number;
}

export interface SearchOptions {
  /** The fields to search. By default the title, then keywords and description. */
  keys?: readonly (string | WeightedKey)[];
  /** Whether a word's letters may be spread out (`fuzzy`, the default) or must be adjacent. */
  mode?: 'fuzzy' | 'substring';
  /** False keeps the given order. */
  sort?: boolean;
  /** False keeps a list's sections in their given order while the items in them are ranked. */
  sortSections?: boolean;
  /** False takes the query as typed: it forgives no slip, and tries no other reading of it. */
  typos?: boolean;
  /** A numeric field. Among equally good matches, the item with the higher number comes first. */
  boost?: string;
  /** True makes `!word` leave out the items that hold the word. */
  operators?: boolean;
  /** The thread on which a widget searches. `auto`, the default, uses the worker for a large list. */
  thread?: 'auto' | 'worker' | 'main';
  /** Whether a large index may be scanned by WebAssembly, which a strict content security policy reports. */
  webAssembly?: boolean;
}

export interface SearchSettings extends Required<Omit<SearchOptions, 'boost' | 'webAssembly'>> {
  boost: string | undefined;
  webAssembly: boolean | undefined;
  /** The main key comes first: the title if it is searched, otherwise the heaviest. */
  keys: readonly WeightedKey[];
}

/** The name of the key that holds what a palette shows before a title. */
export const LEAD_KEY = '#lead';

const DEFAULT_KEYS: readonly WeightedKey[] = [
  { name: 'title', weight: 1 },
  { name: 'keywords', weight: 0.6 },
  { name: 'description', weight: 0.3 },
];

function readKey(key: unknown, position: number): WeightedKey {
  const subject = `search.keys[${position}]`;
  if (typeof key === 'string') return { name: key, weight: 1 };
  if (!isRecord(key)) throw wrongShape(subject, 'a field name or { name, weight }', key);
  const { name, weight } = key;
  expectString(`${subject}.name`, name);
  if (typeof weight !== 'number' || !Number.isFinite(weight) || weight <= 0) {
    throw wrongShape(`${subject}.weight`, 'a number above 0', weight);
  }
  return { name, weight };
}

export function readSearchOptions(options: SearchOptions = {}): SearchSettings {
  if (!isRecord(options satisfies object)) throw wrongShape('search', 'an object', options);
  const { keys = DEFAULT_KEYS, mode = 'fuzzy', sort, sortSections, typos, webAssembly } = options;
  const { boost, operators, thread } = options;
  expectArray('search.keys', keys);
  if (keys.length === 0) throw new TypeError('search.keys must name at least one field');
  expectOptional('search.sort', sort, 'boolean');
  expectOptional('search.sortSections', sortSections, 'boolean');
  expectOptional('search.typos', typos, 'boolean');
  expectOptional('search.boost', boost, 'string');
  expectOptional('search.operators', operators, 'boolean');
  expectOptional('search.webAssembly', webAssembly, 'boolean');
  return {
    webAssembly,
    keys: keys
      .map(readKey)
      .toSorted(
        (a, b) => Number(b.name === 'title') - Number(a.name === 'title') || b.weight - a.weight,
      ),
    mode: expectOneOf('search.mode', mode, ['fuzzy', 'substring'] as const),
    sort: sort ?? true,
    sortSections: sortSections ?? true,
    typos: typos ?? true,
    boost: boost ?? undefined,
    operators: operators ?? false,
    thread: expectOneOf('search.thread', thread ?? 'auto', ['auto', 'worker', 'main'] as const),
  };
}

/** Adds the key for the text that a palette shows before a title. */
export function withLeadKey(settings: SearchSettings): SearchSettings {
  const { keys } = settings;
  return { ...settings, keys: [...keys, { name: LEAD_KEY, weight: keys[0].weight * 0.8 }] };
}

export function checkQuery(query: unknown): asserts query is string {
  expectString('query', query);
  if (query.length > MAX_QUERY_LENGTH) throw overLimit('The query', MAX_QUERY_LENGTH, 'characters');
}

import UFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import { go, snapshot } from 'fuzzysort';
import { Fzf, extendedMatch } from 'fzf';
import { createIndex } from 'myriad-menu/engine';
import { fieldsOf, type Row, titleOf } from '../data/sets.ts';

const TOP = 20;
const KEYS = ['title', 'keywords', 'description'];

export type Search = (query: string) => { total?: number; top: string[] };

/** What uFuzzy's manual gives for text of any script. */
const ANY_SCRIPT = {
  unicode: true,
  interSplit: "[^\\p{L}\\d']+",
  intraSplit: '\\p{Ll}\\p{Lu}',
  intraBound: '\\p{L}\\d|\\d\\p{L}|\\p{Ll}\\p{Lu}',
  intraChars: "[\\p{L}\\d']",
  intraContr: "'\\p{L}{1,2}\\b",
};

function areTexts(rows: readonly Row[]): rows is readonly string[] {
  return typeof rows[0] === 'string';
}

/** Joins each row's fields into one text, for a matcher that cannot search several keys. */
function joined(rows: readonly Row[]): string[] {
  return rows.map((row) => (typeof row === 'string' ? row : fieldsOf(row).join(' ')));
}

function myriad(rows: readonly Row[], webAssembly: boolean, wantsTotal: boolean): Search {
  const index = createIndex(rows, { webAssembly });
  return (query) => {
    const { total, hits } = index.search(query, { limit: TOP, total: wantsTotal });
    return { total, top: hits.map((hit) => titleOf(rows[hit.index])) };
  };
}

/** The settings from uFuzzy's manual for words in any order and a typo in each. Both are off by default. */
const ANY_ORDER = 5;
const ONE_TYPO = { intraMode: 1 } as const;

function uFuzzy(rows: readonly Row[], isLatin: boolean, isTolerant: boolean): Search {
  const haystack = joined(rows);
  const matcher = new UFuzzy({ ...(!isLatin && ANY_SCRIPT), ...(isTolerant && ONE_TYPO) });
  return (query) => {
    const [found, info, order] = matcher.search(haystack, query, isTolerant ? ANY_ORDER : 0);
    const best = order?.slice(0, TOP).map((at) => info.idx[at]) ?? found?.slice(0, TOP) ?? [];
    return { total: (order ?? found ?? []).length, top: best.map((at) => titleOf(rows[at])) };
  };
}

export const ROWS_ALONE = 'Myriad, first rows alone';
export const WITHOUT_SIMD = 'Myriad without SIMD';

/** Every matcher returns its best matches, and all but `ROWS_ALONE` also count the matches. */
export const MATCHERS: Record<string, (rows: readonly Row[], isLatin: boolean) => Search> = {
  Myriad: (rows) => myriad(rows, true, true),
  [ROWS_ALONE]: (rows) => myriad(rows, true, false),
  [WITHOUT_SIMD]: (rows) => myriad(rows, false, true),

  fuzzysort(rows) {
    const options = { limit: TOP, threshold: 0 };
    if (areTexts(rows)) {
      const targets = snapshot(rows);
      return (query) => {
        const results = go(query, targets, options);
        return { total: results.total, top: results.map(({ target }) => target) };
      };
    }
    const targets = snapshot(rows, { keys: KEYS.map((_, at) => (row: Row) => fieldsOf(row)[at]) });
    return (query) => {
      const results = go(query, targets, options);
      return { total: results.total, top: results.map(({ obj }) => titleOf(obj)) };
    };
  },

  uFuzzy: (rows, isLatin) => uFuzzy(rows, isLatin, false),
  'uFuzzy, tolerant': (rows, isLatin) => uFuzzy(rows, isLatin, true),

  'Fuse.js'(rows) {
    const fuse = new Fuse(rows, areTexts(rows) ? {} : { keys: KEYS });
    return (query) => {
      const results = fuse.search(query);
      return { total: results.length, top: results.slice(0, TOP).map(({ item }) => titleOf(item)) };
    };
  },

  fzf(rows) {
    const texts = joined(rows);
    const fzf = new Fzf(Array.from(texts.keys()), {
      selector: (at) => texts[at],
      match: extendedMatch,
    });
    return (query) => {
      const results = fzf.find(query);
      return {
        total: results.length,
        top: results.slice(0, TOP).map(({ item }) => titleOf(rows[item])),
      };
    };
  },
};

import { go, snapshot } from 'fuzzysort';
import { createIndex } from 'myriad-menu/engine';

const TOP = 50;

export type Search = (query: string) => { total: number; top: string[] };

export const MATCHERS: Record<string, (texts: readonly string[]) => Search> = {
  myriad(texts) {
    const index = createIndex(texts);
    return (query) => {
      const { total, hits } = index.search(query, { limit: TOP });
      return { total, top: hits.map((hit) => texts[hit.index]) };
    };
  },

  fuzzysort(texts) {
    const targets = snapshot(texts);
    return (query) => {
      const results = go(query, targets, { limit: TOP, threshold: 0 });
      return { total: results.total, top: results.map((result) => result.target) };
    };
  },
};

import { type Scan, scanSubsequence, scanSubstring } from '../match/scan.ts';
import type { SearchSettings } from '../options.ts';
import { fitFuzzy, fitSubstring, type Fitter } from './fit.ts';

/** How a search matches and weighs, whatever the query. */
export interface Scoring {
  /** The cost added for a word found in each key: 6 for each halving of the weight. */
  keyCosts: readonly number[];
  fitter: Fitter;
  scan: Scan;
  isBoosted: boolean;
}

export function scoringFor({ keys, mode, boost }: SearchSettings): Scoring {
  const heaviest = Math.max(...keys.map(({ weight }) => weight));
  return {
    keyCosts: keys.map(({ weight }) => Math.min(Math.ceil(6 * Math.log2(heaviest / weight)), 60)),
    fitter: mode === 'fuzzy' ? fitFuzzy : fitSubstring,
    scan: mode === 'fuzzy' ? scanSubsequence : scanSubstring,
    isBoosted: boost !== undefined,
  };
}

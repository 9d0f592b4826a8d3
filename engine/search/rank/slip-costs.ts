import type { Reading } from '../match/reading.ts';
import type { Word } from '../match/word.ts';
import { FOLDER_WORD_START } from './costs.ts';

/** The cost of a slip by nearness, in the order of match/slips.ts. */
const SLIP_COSTS: readonly number[] = [13, 14, 16, 17, 17, 18, 19];
/**
 * The slip costs when no item holds the query as typed, so that it is misspelt or abbreviated. The longer
 * a word, the less likely an abbreviation is to come near another word by chance.
 */
const UNKNOWN_WORD_SLIP_COSTS = [
  { leastLetters: 6, costs: [3, 4, 4, 4, 6, 7, 11] },
  { leastLetters: 4, costs: [3, 7, 7, 11, 11, 19, 19] },
];

export const CHEAPEST_SLIP = UNKNOWN_WORD_SLIP_COSTS[0].costs[0];

/** Returns the costs of a word's slips by nearness, or undefined if it can have none. */
export function slipCostsOf(word: Word, slips: Reading['slips']): readonly number[] | undefined {
  if (!slips || word.slipsAllowed === 0) return undefined;
  const lowered = slips === 'likely' ? UNKNOWN_WORD_SLIP_COSTS : [];
  return lowered.find(({ leastLetters }) => word.letterCount >= leastLetters)?.costs ?? SLIP_COSTS;
}

/** Returns a slip's cost in a path's folders: more than a word start there, and at most `SCATTERED`. */
export function costInFolders(slipCost: number): number {
  return FOLDER_WORD_START + Math.ceil(slipCost / 3);
}

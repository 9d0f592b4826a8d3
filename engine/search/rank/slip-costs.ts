import type { Reading } from '../match/reading.ts';
import type { Word } from '../match/word.ts';
import { FOLDER_WORD_START } from './costs.ts';

/** By nearness, as match/slips.ts lists them. */
const SLIP_COSTS: readonly number[] = [13, 14, 16, 17, 17, 18, 19];
/**
 * The same when no item holds the query as typed, so that it is misspelt or abbreviated. The longer
 * a word, the less likely is an abbreviation to come near another by chance.
 */
const UNKNOWN_WORD_SLIP_COSTS = [
  { leastLetters: 6, costs: [3, 4, 4, 4, 6, 7, 11] },
  { leastLetters: 4, costs: [3, 7, 7, 11, 11, 19, 19] },
];

export const CHEAPEST_SLIP = UNKNOWN_WORD_SLIP_COSTS[0].costs[0];

/** What a word's slips cost, by nearness. Undefined if it can have none. */
export function slipCostsOf(word: Word, slips: Reading['slips']): readonly number[] | undefined {
  if (!slips || word.slipsAllowed === 0) return undefined;
  const lowered = slips === 'likely' ? UNKNOWN_WORD_SLIP_COSTS : [];
  return lowered.find(({ leastLetters }) => word.letterCount >= leastLetters)?.costs ?? SLIP_COSTS;
}

/** What a slip of some cost costs in a path's folders: more than a word start there, and no more than `SCATTERED`. */
export function costInFolders(slipCost: number): number {
  return FOLDER_WORD_START + Math.ceil(slipCost / 3);
}

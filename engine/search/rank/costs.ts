// An item's cost is the sum of what each word of the query gives up. Lower ranks higher.

/** "term" in "Toggle Terminal". */
export const WORD_START = 0;
/** The starts of neighbouring words: "gtd" in "Go to Definition". */
export const INITIALS = 3;
/** The same with letters dropped inside the words: "opfl" in "Open File". Or one from a long word. */
export const ABBREVIATION = 5;
/** The starts of any words: "gd" in "Go to Definition". */
export const SPARSE_INITIALS = 6;
/** One word from its start, with letters dropped: "md" in "Markdown". */
export const CONTRACTION = 7;
/** "port" in "Export". */
export const SUBSTRING = 10;
/** A word start in a path's folders. The other costs up to here are for its file name. */
export const FOLDER_WORD_START = 13;
export const SCATTERED = 20;
/** Any other match that needs a path's folders. */
export const FOLDER_SCATTERED = 24;
export const NO_MATCH = 4000;

/** One slip from a whole word, or from the start of one. */
export const NEAR_WORD = 1;
export const NEAR_WORD_START = 4;

/** Added once if no word begins the title or file name. */
export const NOT_LEADING = 2;
/** Added once if the words stand in another order than the query's. */
export const OUT_OF_ORDER = 11;

/** A title typed in full costs less than nothing: less with its accents, least with its case too. */
export const FULL_TITLE = -1;
export const ACCENTED_TITLE = -2;
export const VERBATIM_TITLE = -3;

/** Added for a word found in a lighter key: 6 for each halving of the weight. */
export function keyCost(weight: number, heaviest: number): number {
  return Math.min(Math.ceil(6 * Math.log2(heaviest / weight)), 60);
}

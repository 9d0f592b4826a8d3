// An item's cost is the sum of what each word of the query gives up. Lower ranks higher.

/** The word matches at a word start: "term" in "Toggle Terminal". */
export const WORD_START = 0;
/** A word start in a path's folders, when another word of the query starts the file name. */
export const FOLDER_BESIDE_NAME = 1;
/** The starts of neighbouring words: "gtd" in "Go to Definition". */
export const INITIALS = 3;
/** Initials with letters dropped inside the words ("opfl" in "Open File"), or a long word less one letter. */
export const ABBREVIATION = 5;
/** The starts of any words: "gd" in "Go to Definition". */
export const SPARSE_INITIALS = 6;
/** One word from its start, with letters dropped: "md" in "Markdown". */
export const CONTRACTION = 7;
/** The word matches inside another: "port" in "Export". */
export const SUBSTRING = 10;
/** Any other word start in a path's folders. The costs from `INITIALS` to here apply to its file name. */
export const FOLDER_WORD_START = 13;
export const SCATTERED = 20;
/** Initials, an abbreviation or a contraction that needs a path's folders. */
export const FOLDER_ABBREVIATION = 21;
/** Any other match that needs a path's folders. */
export const FOLDER_SCATTERED = 24;
export const NO_MATCH = 2000;

/** This is added once if no word begins the title or file name. */
export const NOT_LEADING = 2;
/** This is added once if the words stand in another order than the query's. */
export const OUT_OF_ORDER = 11;
/**
 * This is taken off if the words spell out the title, or the file name up to its extension. If they do so
 * in another order, nothing is taken off and nothing is added.
 */
export const SPELLED_OUT = 2;

// These are added for a reading other than the text as typed, so that none beats a word start in a title.
export const RUN_TOGETHER = 4;
export const OTHER_READING = 5;
/** The cost of reading the query on another keyboard layout, or with spaces for its punctuation. */
export const FAR_READING = 8;
/** This is added for each folder of a pasted path that the item's path does not end in. */
export const FOLDER_LEFT_OVER = 2;
/** This is added if the item's path has folders before those that it shares with a pasted one. */
export const OTHER_ROOT = 3;

/** A title typed in full costs least: less with its accents, and less again with its case too. */
export const FULL_TITLE = -3;
export const ACCENTED_TITLE = -4;
export const VERBATIM_TITLE = -5;

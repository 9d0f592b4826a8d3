// A slab begins with the arguments of its functions. Both sides of the WebAssembly boundary read this.

export const LONGEST_WORD = 64;
/** Text is compared this many bytes at once, and so is read up to this far past its end. */
export const WINDOW = 64;

/** The word's address. Each symbol takes two bytes: its unit with the low bit set, twice if units are bytes. */
export const WORD_AT = 0;
/** The address of the marked rows: a bit for each of a chunk's 2,048 rows. */
export const ROWS_AT = WORD_AT + 2 * LONGEST_WORD;
/** The address of the texts to read. Each has three numbers: its start, its end, and one for the function. */
export const TEXTS_AT = ROWS_AT + 2048 / 8;
export const TEXT_BYTES = 12;
export const FIRST_FREE = TEXTS_AT + (2048 + 1) * TEXT_BYTES;

// The loose ways in which a word may fit a text. costs.ts has examples.
export const AS_INITIALS = 1;
/** The word fits as an abbreviation or a contraction. */
export const AS_ABBREVIATION = 2;
export const AS_SPARSE_INITIALS = 4;
export const AS_SUBSTRING = 8;
export const AS_SCATTERED = 16;
/** The word fits in any way that needs a path's folders. */
export const ACROSS_FOLDERS = 32;
export const ANY_WAY = 63;

// How two sets of rows are combined.
export const INTERSECT = 0;
export const UNITE = 1;
export const SUBTRACT = 2;

/** The most blocks of 32 rows that are sifted in one go. */
export const LONGEST_SPAN = 1024;
export const SET_BYTES = 4 * LONGEST_SPAN;

// A way takes six numbers: the addresses of its two sets, its cost, the least that the later words
// cost, the address of the next word's first way, and whether it is its word's last way.
export const WAY_NUMBERS = 6;

// The sieve packs each row into one number: its place in the span, then its lead cost plus
// `SPELLED_OUT` from `LEAD_COST_BIT`, then the cost of its words from `WORD_COST_BIT`.
export const LEAD_COST_BIT = 15;
export const WORD_COST_BIT = 18;

// A slab begins with the arguments of its functions. Both sides of the WebAssembly boundary read this.

export const LONGEST_WORD = 64;
/** Text is compared this many bytes at once, and so is read up to this far past its end. */
export const WINDOW = 64;

/** Two bytes for each symbol of the word: its unit with the low bit set, twice if units are bytes. */
export const WORD_AT = 0;
/** A bit for each of a chunk's 2,048 rows. */
export const ROWS_AT = WORD_AT + 2 * LONGEST_WORD;
/** Three numbers for each text to read: its start, its end, and one for the function's own use. */
export const TEXTS_AT = ROWS_AT + 2048 / 8;
export const TEXT_BYTES = 12;
export const FIRST_FREE = TEXTS_AT + (2048 + 1) * TEXT_BYTES;

// The loose ways in which a word may fit a text. costs.ts has examples.
export const AS_INITIALS = 1;
/** Or as a contraction. */
export const AS_ABBREVIATION = 2;
export const AS_SPARSE_INITIALS = 4;
export const AS_SUBSTRING = 8;
export const AS_SCATTERED = 16;
/** In any way that needs a path's folders. */
export const ACROSS_FOLDERS = 32;
export const ANY_WAY = 63;

// How two sets of rows are combined.
export const INTERSECT = 0;
export const UNITE = 1;
export const SUBTRACT = 2;

/** The most blocks of 32 rows that are sifted in one go. */
export const LONGEST_SPAN = 1024;
export const SET_BYTES = 4 * LONGEST_SPAN;

// The sieve is told of each way in these numbers: the addresses of its two sets, its cost, the least
// that the later words cost, the address of the next word's first way, and whether it is its word's last.
export const WAY_NUMBERS = 6;

// The sieve gives a number for each row: its place in the span, and from these bits up, what it
// pays for how its name begins, plus the most that it can gain so, and what its words cost.
export const LEAD_COST_BIT = 15;
export const WORD_COST_BIT = 18;

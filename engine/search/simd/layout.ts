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

// The ways in which a word may fit a text. costs.ts has examples.
export const AS_WORD_START = 1;
export const AS_INITIALS = 2;
/** Or as a contraction. */
export const AS_ABBREVIATION = 4;
export const AS_SPARSE_INITIALS = 8;
export const AS_SUBSTRING = 16;
export const AS_SCATTERED = 32;
export const AS_FOLDER_WORD_START = 64;
export const AS_FOLDER_SCATTERED = 128;
export const ANY_WAY = 255;

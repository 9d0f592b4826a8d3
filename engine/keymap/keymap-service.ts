import { compileKeymap } from './compile.ts';
import { findClashes } from './conflicts.ts';

/** The work on keymaps that is done in the worker. It keeps no state, so any thread can take over. */
export const keymapService = { compileKeymap, findClashes };

export type KeymapService = typeof keymapService;

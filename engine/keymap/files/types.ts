import type { Binding } from '../layers.ts';

export interface KeymapProblem {
  /** The line number, from 1. */
  line: number;
  message: string;
}

export interface KeymapFile {
  bindings: Binding[];
  /** An IntelliJ keymap's own name. */
  name?: string;
  /** The name of the keymap that this one extends, to be layered under it. */
  parent?: string;
  /** A problem for each entry that was left out. */
  problems: KeymapProblem[];
  /** The encoding that was assumed, if the bytes were not valid Unicode and none was declared. */
  guessedEncoding?: string;
}

export interface ReadKeymapOptions {
  /** The code page of bytes that are not Unicode, such as `windows-1251`. */
  encoding?: string;
  /** Exchanges Ctrl and Meta in an IntelliJ keymap, as its `Mac OS X` keymaps do with their parent. */
  swapCtrlAndMeta?: boolean;
}

import type { Binding } from '../layers.ts';

export interface KeymapProblem {
  /** From 1. */
  line: number;
  message: string;
}

export interface KeymapFile {
  bindings: Binding[];
  /** An IntelliJ keymap's own name. */
  name?: string;
  /** The name of the keymap that this one extends, to be layered under it. */
  parent?: string;
  /** One for each entry that was left out. */
  problems: KeymapProblem[];
  /** Set if the bytes were not sound Unicode and nothing said what they were. */
  guessedEncoding?: string;
}

export interface ReadKeymapOptions {
  /** The code page of bytes that are not Unicode, such as `windows-1251`. */
  encoding?: string;
  /** Exchanges Ctrl and Meta in an IntelliJ keymap, as its `Mac OS X` keymaps do with their parent. */
  swapCtrlAndMeta?: boolean;
}

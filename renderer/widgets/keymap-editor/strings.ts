import { checkStrings } from '../../theme/strings.ts';

const DEFAULT_STRINGS = {
  label: 'Keyboard shortcuts',
  search: 'Search actions',
  searchByKeys: 'Search by keys',
  clearKeys: 'Show all',
  pressKeys: 'Press the keys…',
  import: 'Import…',
  export: 'Export',
  resetAll: 'Reset all',
  undo: 'Undo',
  add: 'Add a shortcut',
  remove: 'Remove the shortcut',
  reset: 'Reset to the default',
  base: 'Default',
  user: 'User',
  noAction: 'Left to the page',
  shortcut: 'Shortcut',
  pressAgain: 'To record other keys, click the shortcut or press Enter on it.',
  when: 'When',
  save: 'Save',
  cancel: 'Cancel',
  noConflicts: 'No other action has these keys.',
  conflicts: (titles: string) => `These keys are also used by ${titles}.`,
  takesControlKey: 'Without a clause, buttons and links will no longer get this key.',
  overridden: 'overridden',
  andMore: (count: number) => `${count} more`,
  clause: (when: string) => `when ${when}`,
  args: (json: string) => `with ${json}`,
  borrows: (id: string) => `uses the shortcuts of ${id}`,
  found: (count: number, keys: string) => `Shortcuts with ${keys}: ${count}`,
  saved: (title: string, keys: string) => `${title} is now ${keys}`,
  removed: (title: string, keys: string) => `${title} no longer has ${keys}`,
  wasReset: (title: string) => `${title} has its default shortcuts`,
  allReset: 'All shortcuts are the defaults',
  undone: 'The change was undone',
  imported: (count: number) => `Bindings imported: ${count}.`,
  problem: (line: number, message: string) => `Line ${line}: ${message}`,
};

/** Every word that the keymap editor says by itself. */
export type KeymapEditorStrings = typeof DEFAULT_STRINGS;

export function editorStrings(own: Partial<KeymapEditorStrings>): KeymapEditorStrings {
  checkStrings(own, DEFAULT_STRINGS);
  return { ...DEFAULT_STRINGS, ...own };
}

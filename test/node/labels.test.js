import { expect, test } from 'vitest';
import { labelShortcut } from '../../engine/keymap/labels.ts';

test.each([
  ['mod+shift+p', 'mac', [['⇧', '⌘', 'P']], 'Shift+Meta+P'],
  ['Shift+Mod+P', 'windows', [['Ctrl', 'Shift', 'P']], 'Control+Shift+P'],
  ['alt+up', 'linux', [['Alt', '↑']], 'Alt+ArrowUp'],
  ['mod++', 'linux', [['Ctrl', '+']], 'Control+Plus'],
  ['ctrl+k f2', 'linux', [['Ctrl', 'K'], ['F2']], undefined],
])('%s on %s', (shortcut, platform, caps, aria) => {
  expect(labelShortcut(shortcut, platform)).toEqual({ caps, aria });
});

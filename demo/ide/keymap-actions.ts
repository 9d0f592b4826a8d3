import {
  type ActionDefinition,
  type ActionSystem,
  MyriadKeymapEditor,
  type MyriadPalette,
} from 'myriad-menu';
import { find, show } from '../page.ts';
import { download } from './download.ts';
import sample from './intellij-sample.xml?raw';
import type { Keymaps } from './keymaps.ts';

function showShortcuts(query = ''): void {
  const shortcuts = find('myriad-keymap-editor', MyriadKeymapEditor);
  shortcuts.query = query;
  find('#shortcuts', HTMLDialogElement).showModal();
  shortcuts.focus();
}

export function keymapActions(
  actions: ActionSystem,
  keymaps: Keymaps,
  editor: Element,
  palette: MyriadPalette,
): ActionDefinition[] {
  const titleOf = (id: string): string => actions.get(id, editor)?.title ?? id;

  async function showConflicts(): Promise<void> {
    const conflicts = (await actions.conflicts()).filter(({ winner, shadowed }) =>
      [winner, shadowed].every(({ command }) => actions.get(command, editor)),
    );
    if (conflicts.length === 0) return show('message', 'No shortcut shadows another.');
    const items = conflicts.map(({ key, winner, shadowed, isTotal }, at) => ({
      id: String(at),
      title: titleOf(shadowed.command),
      description: `${isTotal ? 'loses' : 'sometimes loses'} to ${titleOf(winner.command)}`,
      shortcut: key,
    }));
    const picked = await palette.pick({
      placeholder: 'Pick a shadowed action to give it another shortcut',
      items,
    });
    if (typeof picked === 'object') showShortcuts(picked.title);
  }

  const definitions: ActionDefinition[] = [
    {
      id: 'workbench.action.openGlobalKeybindings',
      title: 'Keyboard Shortcuts',
      actionPerformed: () => showShortcuts(),
    },
    { id: 'keymap.conflicts', title: 'Show Conflicts', actionPerformed: showConflicts },
    {
      id: 'keymap.load',
      title: 'Load a File…',
      actionPerformed: () => find('#keymap-file', HTMLInputElement).click(),
    },
    {
      id: 'keymap.sample',
      title: 'Use the IntelliJ Sample',
      actionPerformed: () => keymaps.load([{ name: 'intellij-sample.xml', content: sample }]),
    },
    {
      id: 'keymap.export',
      title: 'Export as keybindings.json',
      actionPerformed: () => download('keybindings.json', keymaps.json),
    },
    { id: 'keymap.reset', title: 'Reset to Defaults', actionPerformed: () => keymaps.reset() },
  ];
  return definitions.map((definition) => ({ ...definition, category: 'Keymap' }));
}

import type { ActionDefinition, ActionSystem, Item, MyriadPalette } from 'myriad-menu';
import { generate } from '../data.ts';
import { find, show } from '../page.ts';
import { download } from './download.ts';
import sample from './intellij-sample.xml?raw';
import type { Keymaps } from './keymaps.ts';

const recorder = find('#recorder', HTMLDialogElement);

export function keymapActions(
  actions: ActionSystem,
  keymaps: Keymaps,
  editor: Element,
  palette: MyriadPalette,
): ActionDefinition[] {
  const pick = async (placeholder: string, items: readonly Item[]): Promise<string | undefined> => {
    const item = await palette.pick({ placeholder, items });
    return typeof item === 'object' ? item.id : item;
  };
  const titleOf = (id: string): string => actions.get(id, editor)?.title ?? id;

  async function record(id: string | undefined): Promise<void> {
    if (!id) return;
    show('recorder-title', titleOf(id));
    show('recorded', '');
    recorder.showModal();
    const key = await actions.recordShortcut({
      onStroke: (keys) => show('recorded', actions.label(keys).text),
    });
    recorder.close();
    if (!key) return;
    await keymaps.rebind(id, key);
    show('message', `${titleOf(id)} is now ${actions.label(key).text}`);
  }

  async function changeShortcut(): Promise<void> {
    const available = actions.availableFor(editor).filter(({ children }) => !children);
    const items = await generate(available.length, (at) => {
      const { id, title, category, shortcuts } = available[at];
      return { id, title, category, shortcut: shortcuts[0] };
    });
    await record(await pick('Change the shortcut of…', items));
  }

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
    const id = await pick('Pick a shadowed action to give it another shortcut', items);
    await record(id && conflicts[Number(id)].shadowed.command);
  }

  const definitions: ActionDefinition[] = [
    {
      id: 'workbench.action.openGlobalKeybindings',
      title: 'Change a Shortcut…',
      actionPerformed: changeShortcut,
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

import {
  type ActionDefinition,
  ActionSystem,
  type Binding,
  MyriadList,
  MyriadPalette,
} from 'myriad-menu';
import { fetchData } from '../data.ts';
import { find, onFiles, show } from '../page.ts';
import { EditorActions } from './editor-actions.ts';
import { createEditor } from './editor.ts';
import { ICONS } from './icons.ts';
import { keymapActions } from './keymap-actions.ts';
import { Keymaps } from './keymaps.ts';
import { provideMenus } from './menus.ts';
import { MORE_BINDINGS, moreActions } from './more-actions.ts';
import { provideModes } from './palette-modes.ts';
import { provideViewActions } from './view-actions.ts';
import { Workspace } from './workspace.ts';

const SHOW_COMMANDS = 'workbench.action.showCommands';

/** The commands have VS Code's ids, so that a user's own keybindings.json applies to them. */
const BINDINGS: Binding[] = [
  { key: 'f1', command: SHOW_COMMANDS },
  { key: 'mod+shift+p', command: SHOW_COMMANDS },
  { key: 'mod+p', command: 'workbench.action.quickOpen' },
  { key: 'mod+shift+o', command: 'workbench.action.gotoSymbol' },
  { key: 'ctrl+g', command: 'workbench.action.gotoLine' },
  { key: 'shift shift', command: 'myriad.searchEverywhere' },
  { key: 'mod+s', command: 'workbench.action.files.save' },
  { key: 'mod+b', command: 'workbench.action.toggleSidebarVisibility' },
  { key: 'f10', command: 'workbench.action.focusMenuBar' },
  { key: 'mod+k b', command: 'git.showBranches' },
  { key: 'mod+k mod+t', command: 'workbench.action.selectTheme' },
  { key: 'alt+z', command: 'editor.action.toggleWordWrap' },
  { key: 'mod+k mod+s', command: 'workbench.action.openGlobalKeybindings' },
];

const actions = new ActionSystem();
const palette = find('#palette', MyriadPalette);
const editorElement = find('#editor', HTMLElement);
const moreSwitch = find('#more', HTMLInputElement);

const editor = createEditor(editorElement);
const workspace = new Workspace(await fetchData('sources'), editor, find('#files', MyriadList));
const editorActions = new EditorActions(editor, actions);
const keymaps = new Keymaps(
  actions,
  [...editorActions.bindings, ...BINDINGS, ...MORE_BINDINGS],
  editorActions,
);

function opener(id: string, title: string, query: string): ActionDefinition {
  return {
    id,
    title,
    icon: ICONS[id],
    actionPerformed({ args }) {
      palette.query = typeof args === 'string' ? args : query;
      palette.show();
    },
  };
}

function countActions(): void {
  show(
    'action-count',
    `${actions.availableFor(editorElement).length.toLocaleString('en')} actions`,
  );
}

actions.provide(
  document.body,
  [
    opener(SHOW_COMMANDS, 'Show All Actions', '>'),
    opener('workbench.action.quickOpen', 'Go to File…', ''),
    opener('workbench.action.gotoSymbol', 'Go to Symbol in File…', '@'),
    opener('workbench.action.gotoLine', 'Go to Line…', ':'),
    opener('workbench.action.showAllSymbols', 'Go to Symbol in Workspace…', '#'),
    { ...opener('myriad.searchEverywhere', 'Search Everywhere', '>'), isSearchable: false },
    {
      id: 'workbench.action.files.save',
      title: 'Download This File',
      actionPerformed: () => workspace.save(),
    },
    ...keymapActions(actions, keymaps, editorElement, palette),
  ],
  { capture: true },
);
provideViewActions(actions, editor);
provideMenus(actions, editor, palette);
const more = actions.provide(document.body, [], { capture: true });

palette.actions = actions;
provideModes(palette, workspace);

actions.addEventListener('error', ({ message }) => show('message', message));
actions.subscribe(() => {
  const { pendingChord } = actions;
  show(
    'chord',
    pendingChord
      ? `${actions.label(pendingChord).text} was pressed. Waiting for the next key…`
      : '',
  );
  show('palette-key', actions.get(SHOW_COMMANDS)?.shortcut ?? '');
});

find('#open-palette', HTMLButtonElement).addEventListener('click', () => {
  editor.focus();
  void actions.perform(SHOW_COMMANDS);
});
moreSwitch.addEventListener('change', async () => {
  editor.focus();
  const definitions = moreSwitch.checked ? await moreActions(editor) : [];
  more.update(moreSwitch.checked ? definitions : []);
  countActions();
});
onFiles(find('#keymap-file', HTMLInputElement), async (files) => {
  editor.focus();
  await keymaps.load(
    await Promise.all(
      files.map(async (file) => ({ name: file.name, content: await file.arrayBuffer() })),
    ),
  );
});

workspace.open('engine/keymap/resolve.ts');
await keymaps.apply();
countActions();
show('message', 'The files are this project’s own. Edits last until you leave.');

import {
  type ActionDefinition,
  type ActionSystem,
  MyriadMenu,
  MyriadMenubar,
  type MyriadPalette,
  MyriadToolbar,
} from 'myriad-menu';
import { find } from '../page.ts';
import { provideBranches } from './branches.ts';
import { caretPoint, type Editor } from './editor.ts';

type Child = ActionDefinition | string;

const _ = 'divider';

/** Makes a menu's group. The group is not searchable, since its actions are in the palette already. */
function menu(title: string, ...children: Child[]): ActionDefinition {
  return { id: `menu.${title.toLowerCase()}`, title, isSearchable: false, children };
}

function edits(...names: string[]): string[] {
  return names.map((name) => (name === _ ? name : `editor.action.${name}`));
}

const FILES = ['workbench.action.quickOpen', 'workbench.action.gotoSymbol'];
const FINDING = ['actions.find', ...edits('startFindReplaceAction')];
const FOLDING = ['editor.foldAll', 'editor.unfoldAll'];
const TOGGLES = ['workbench.action.toggleSidebarVisibility', ...edits('toggleWordWrap')];

const MENUS = [
  menu(
    'Main',
    menu(
      'File',
      FILES[0],
      'workbench.action.files.save',
      _,
      'git.showBranches',
      'git.createBranch',
    ),
    menu(
      'Edit',
      'undo',
      'redo',
      _,
      ...FINDING,
      _,
      ...edits('commentLine', 'blockComment'),
      menu(
        'Transform',
        menu(
          'Case',
          ...edits(
            'transformToUppercase',
            'transformToLowercase',
            'transformToSnakecase',
            'transformToCamelcase',
          ),
        ),
        menu(
          'Lines',
          ...edits(
            'sortLinesAscending',
            'sortLinesDescending',
            _,
            'joinLines',
            'removeDuplicateLines',
          ),
        ),
      ),
    ),
    menu(
      'Selection',
      ...edits(
        'selectAll',
        'smartSelect.expand',
        'smartSelect.shrink',
        _,
        'moveLinesUpAction',
        'moveLinesDownAction',
        'duplicateSelection',
      ),
    ),
    menu(
      'View',
      'workbench.action.showCommands',
      _,
      ...TOGGLES,
      ...edits('toggleMinimap'),
      'workbench.action.selectTheme',
      _,
      ...FOLDING,
    ),
    menu(
      'Go',
      ...FILES,
      ...edits('gotoLine', _, 'revealDefinition', 'goToReferences', 'jumpToBracket'),
    ),
    menu(
      'Keymap',
      'workbench.action.openGlobalKeybindings',
      'keymap.conflicts',
      _,
      'keymap.load',
      'keymap.sample',
      'keymap.export',
      _,
      'keymap.reset',
    ),
  ),
  menu(
    'Toolbar',
    'undo',
    'redo',
    _,
    ...FINDING,
    _,
    ...edits('commentLine', 'formatDocument'),
    ...FOLDING,
    _,
    ...FILES,
    _,
    ...TOGGLES,
    'workbench.action.selectTheme',
  ),
  menu(
    'Context',
    ...edits('revealDefinition', 'goToReferences', _, 'rename', 'formatDocument', 'commentLine'),
    'menu.transform',
    _,
    'workbench.action.showCommands',
  ),
];

/** The menu bar, the toolbar, the editor's context menu and the branches, all from actions. */
export function provideMenus(actions: ActionSystem, editor: Editor, palette: MyriadPalette): void {
  const target = editor.getContainerDomNode();
  const context = find('#context', MyriadMenu);
  const menubar = find('myriad-menubar', MyriadMenubar);
  const branches = find('#branches', MyriadMenu);
  const others: ActionDefinition[] = [
    {
      id: 'workbench.action.focusMenuBar',
      title: 'Focus the Menu Bar',
      actionPerformed: () => menubar.focus(),
    },
    {
      id: 'git.showBranches',
      title: 'Branches…',
      category: 'Git',
      actionPerformed: () => branches.show(),
    },
  ];
  actions.provide(document.body, [...MENUS, ...others], { capture: true });
  // This replaces Monaco's action, so that Shift+F10 opens our menu instead of Monaco's.
  const showContextMenu: ActionDefinition = {
    id: 'editor.action.showContextMenu',
    title: 'Show Editor Context Menu',
    actionPerformed: () => context.show(caretPoint(editor)),
  };
  actions.provide(target, [showContextMenu], { capture: true });
  for (const control of [menubar, find('myriad-toolbar', MyriadToolbar), context]) {
    Object.assign(control, { actions, target });
  }
  branches.actions = actions;
  void provideBranches(actions, branches, palette);
}

import comment from '@vscode/codicons/src/icons/comment.svg?raw';
import discard from '@vscode/codicons/src/icons/discard.svg?raw';
import fold from '@vscode/codicons/src/icons/fold.svg?raw';
import goToFile from '@vscode/codicons/src/icons/go-to-file.svg?raw';
import sidebar from '@vscode/codicons/src/icons/layout-sidebar-left.svg?raw';
import redo from '@vscode/codicons/src/icons/redo.svg?raw';
import replace from '@vscode/codicons/src/icons/replace.svg?raw';
import search from '@vscode/codicons/src/icons/search.svg?raw';
import symbol from '@vscode/codicons/src/icons/symbol-method.svg?raw';
import unfold from '@vscode/codicons/src/icons/unfold.svg?raw';
import wand from '@vscode/codicons/src/icons/wand.svg?raw';
import wordWrap from '@vscode/codicons/src/icons/word-wrap.svg?raw';

/** The icons, by action id. */
export const ICONS: Record<string, string | undefined> = {
  undo: discard,
  redo,
  'actions.find': search,
  'editor.action.startFindReplaceAction': replace,
  'editor.action.commentLine': comment,
  'editor.action.formatDocument': wand,
  'editor.foldAll': fold,
  'editor.unfoldAll': unfold,
  'editor.action.toggleWordWrap': wordWrap,
  'workbench.action.toggleSidebarVisibility': sidebar,
  'workbench.action.quickOpen': goToFile,
  'workbench.action.gotoSymbol': symbol,
};

import type { Binding } from 'myriad-menu';

/** IntelliJ's names for the actions that this IDE has. */
const IDS = new Map(
  Object.entries({
    $Undo: 'undo',
    $Redo: 'redo',
    $SelectAll: 'editor.action.selectAll',
    ActivateProjectToolWindow: 'workbench.action.toggleSidebarVisibility',
    CodeCompletion: 'editor.action.triggerSuggest',
    CollapseAllRegions: 'editor.foldAll',
    CollapseRegion: 'editor.fold',
    CommentByBlockComment: 'editor.action.blockComment',
    CommentByLineComment: 'editor.action.commentLine',
    EditorCloneCaretAbove: 'editor.action.insertCursorAbove',
    EditorCloneCaretBelow: 'editor.action.insertCursorBelow',
    EditorDeleteLine: 'editor.action.deleteLines',
    EditorDuplicate: 'editor.action.duplicateSelection',
    EditorJoinLines: 'editor.action.joinLines',
    EditorMatchBrace: 'editor.action.jumpToBracket',
    EditorSelectWord: 'editor.action.smartSelect.expand',
    EditorStartNewLine: 'editor.action.insertLineAfter',
    EditorStartNewLineBefore: 'editor.action.insertLineBefore',
    EditorToggleCase: 'editor.action.transformToUppercase',
    EditorToggleUseSoftWraps: 'editor.action.toggleWordWrap',
    EditorUnSelectWord: 'editor.action.smartSelect.shrink',
    ExpandAllRegions: 'editor.unfoldAll',
    ExpandRegion: 'editor.unfold',
    FileStructurePopup: 'editor.action.quickOutline',
    Find: 'actions.find',
    FindNext: 'editor.action.nextMatchFindAction',
    FindPrevious: 'editor.action.previousMatchFindAction',
    FindUsages: 'editor.action.goToReferences',
    GotoAction: 'workbench.action.showCommands',
    GotoDeclaration: 'editor.action.revealDefinition',
    GotoFile: 'workbench.action.quickOpen',
    GotoLine: 'editor.action.gotoLine',
    GotoNextError: 'editor.action.marker.next',
    GotoPreviousError: 'editor.action.marker.prev',
    MoveLineDown: 'editor.action.moveLinesDownAction',
    MoveLineUp: 'editor.action.moveLinesUpAction',
    OptimizeImports: 'editor.action.organizeImports',
    ParameterInfo: 'editor.action.triggerParameterHints',
    QuickJavaDoc: 'editor.action.showHover',
    ReformatCode: 'editor.action.formatDocument',
    RenameElement: 'editor.action.rename',
    Replace: 'editor.action.startFindReplaceAction',
    SaveAll: 'workbench.action.files.save',
    SearchEverywhere: 'myriad.searchEverywhere',
    SelectAllOccurrences: 'editor.action.selectHighlights',
    SelectNextOccurrence: 'editor.action.addSelectionToNextFindMatch',
    ShowIntentionActions: 'editor.action.quickFix',
  }),
);

export function fromIntelliJ(binding: Binding): Binding {
  const sign = binding.command.startsWith('-') ? '-' : '';
  const command = IDS.get(binding.command.slice(sign.length));
  if (!command) return binding;
  // Without a clause, a key such as Shift+Enter would be left to the text.
  const when = !sign && binding.command.startsWith('Editor') ? 'editorTextFocus' : undefined;
  return { ...binding, command: sign + command, when };
}

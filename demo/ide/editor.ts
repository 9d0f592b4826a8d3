// The linter does not know that `?worker` gives a module a default export.
// oxlint-disable import/default, import/no-named-as-default
import * as monaco from 'monaco-editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';

export type Editor = monaco.editor.IStandaloneCodeEditor;

export const THEMES = ['System', 'Light', 'Dark'] as const;
export type Theme = (typeof THEMES)[number];

const WORKERS: Record<string, new () => Worker> = {
  json: JsonWorker,
  typescript: TypeScriptWorker,
};
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function followTheme(): void {
  const { theme } = document.documentElement.dataset;
  monaco.editor.setTheme(
    theme === 'dark' || (theme !== 'light' && prefersDark.matches) ? 'vs-dark' : 'vs',
  );
}

export function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme.toLowerCase();
  followTheme();
}

export function createEditor(parent: HTMLElement): Editor {
  self.MonacoEnvironment = { getWorker: (_, label) => new (WORKERS[label] ?? EditorWorker)() };
  // The TypeScript worker sees only the files that have been opened, and would mark every other import as an error.
  monaco.typescript.typescriptDefaults.setDiagnosticsOptions({
    noSemanticValidation: true,
    noSuggestionDiagnostics: true,
  });
  const editor = monaco.editor.create(parent, {
    model: null,
    automaticLayout: true,
    contextmenu: false,
    fontSize: 13,
    minimap: { enabled: false },
  });
  prefersDark.addEventListener('change', followTheme);
  followTheme();
  return editor;
}

/** Returns the point just below the caret, in viewport coordinates. */
export function caretPoint(editor: Editor): { x: number; y: number } {
  const { x, y } = editor.getContainerDomNode().getBoundingClientRect();
  const position = editor.getPosition();
  const caret = position && editor.getScrolledVisiblePosition(position);
  return caret ? { x: x + caret.left, y: y + caret.top + caret.height } : { x, y };
}

/** Edits last until the page is closed. */
export function openText(editor: Editor, path: string, text: string): void {
  const uri = monaco.Uri.file(path);
  editor.setModel(monaco.editor.getModel(uri) ?? monaco.editor.createModel(text, undefined, uri));
}

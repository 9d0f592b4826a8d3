import fileIcon from '@vscode/codicons/src/icons/file.svg?raw';
import splitIcon from '@vscode/codicons/src/icons/split-horizontal.svg?raw';
import type { Entry, Item, MyriadList } from 'myriad-menu';
import { find, show } from '../page.ts';
import { download } from './download.ts';
import { createEditor, type Editor, openText } from './editor.ts';
import { symbolsIn } from './symbols.ts';

const FILE_BUTTONS = [{ id: 'side', title: 'Open to the Side', icon: splitIcon }];

function split(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(0, slash)), path.slice(slash + 1)];
}

/** The files, and which of them is in the editor. */
export class Workspace {
  /** The files as items for the palette. */
  readonly items: readonly Item[];
  readonly #texts: Readonly<Record<string, string>>;
  readonly #editor: Editor;
  readonly #explorer: MyriadList;
  readonly #side = find('#side', HTMLElement);
  #sideEditor: Editor | undefined;
  #path = '';

  constructor(texts: Readonly<Record<string, string>>, editor: Editor, explorer: MyriadList) {
    this.#texts = texts;
    this.#editor = editor;
    this.#explorer = explorer;
    const paths = Object.keys(texts);
    this.items = paths.map((id) => ({
      id,
      title: split(id)[1],
      description: split(id)[0],
      icon: fileIcon,
      buttons: FILE_BUTTONS,
    }));
    explorer.items = Array.from(new Set(paths.map((path) => split(path)[0])), (title): Entry => ({
      type: 'section',
      title,
      children: paths
        .filter((path) => split(path)[0] === title)
        .map((id) => ({ id, title: split(id)[1] })),
    }));
    explorer.addEventListener('itemActivated', ({ detail }) => this.open(detail.id));
    find('#close-side', HTMLButtonElement).addEventListener('click', () => {
      this.#side.hidden = true;
      editor.focus();
    });
  }

  open(path: string): void {
    this.#path = path;
    this.#explorer.value = path;
    openText(this.#editor, path, this.#texts[path]);
    this.#editor.focus();
    show('path', path);
  }

  openToSide(path: string): void {
    this.#side.hidden = false;
    this.#sideEditor ??= createEditor(find('#side-editor', HTMLElement));
    openText(this.#sideEditor, path, this.#texts[path]);
    this.#sideEditor.focus();
    show('side-path', path);
  }

  save(): void {
    download(split(this.#path)[1], this.#editor.getValue());
  }

  /** The open file's headings or declarations, with their line numbers for ids. */
  symbols(): Item[] {
    return symbolsIn(this.#path, this.#editor.getValue()).map(({ title, line }) => ({
      id: String(line),
      title,
      trailing: `line ${line}`,
    }));
  }

  /** The one row for a query that should be a line's number. */
  lineItem(query: string): Item {
    const count = this.#editor.getModel()?.getLineCount() ?? 0;
    const line = Number(query);
    return Number.isInteger(line) && line >= 1 && line <= count
      ? { id: String(line), title: `Go to line ${line}` }
      : { title: `Type a line number from 1 to ${count}`, disabled: true };
  }

  goToLine(lineNumber: number): void {
    this.#editor.setPosition({ lineNumber, column: 1 });
    this.#editor.revealLineInCenter(lineNumber);
    this.#editor.focus();
  }
}

import fileIcon from '@vscode/codicons/src/icons/file.svg?raw';
import type { Entry, Item, MyriadList } from 'myriad-menu';
import { show } from '../page.ts';
import { download } from './download.ts';
import { type Editor, openText } from './editor.ts';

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
    }));
    explorer.items = Array.from(new Set(paths.map((path) => split(path)[0])), (title): Entry => ({
      type: 'section',
      title,
      children: paths
        .filter((path) => split(path)[0] === title)
        .map((id) => ({ id, title: split(id)[1] })),
    }));
    explorer.addEventListener('itemActivated', ({ detail }) => this.open(detail.id));
  }

  open(path: string): void {
    this.#path = path;
    this.#explorer.value = path;
    openText(this.#editor, path, this.#texts[path]);
    this.#editor.focus();
    show('path', path);
  }

  save(): void {
    download(split(this.#path)[1], this.#editor.getValue());
  }

  /** The open file's headings or declarations, with their line numbers for ids. */
  symbols(): Item[] {
    const pattern = this.#path.endsWith('.md')
      ? /^#+ (.+)/
      : /^(?:export )?(?:abstract |async )?(?:class|const|function\*?|interface|type) (\w+)|^ {2}(?:\w+ )*\*?(#?\w+)(?:<.*>)?\((?:.*\{|)$/;
    return (this.#editor.getModel()?.getLinesContent() ?? []).flatMap((line, at) => {
      const [, declared, member] = pattern.exec(line) ?? [];
      return declared || member
        ? { id: String(at + 1), title: declared ?? member, trailing: `line ${at + 1}` }
        : [];
    });
  }

  goToLine(lineNumber: number): void {
    this.#editor.setPosition({ lineNumber, column: 1 });
    this.#editor.revealLineInCenter(lineNumber);
    this.#editor.focus();
  }
}

import {
  type ActionSystem,
  type Binding,
  type KeymapFile,
  MyriadKeymapEditor,
  readKeymap,
} from 'myriad-menu';
import { find, messageOf, show } from '../page.ts';
import type { EditorActions } from './editor-actions.ts';
import { fromIntelliJ } from './intellij-ids.ts';

const STORAGE_KEY = 'myriad-demo-shortcuts';
const MOST_PROBLEMS_SHOWN = 20;

/** IntelliJ's Mac keymaps take their parent's Ctrl for Command, and the other way round. */
const MAC_KEYMAPS = /^(Mac OS X|macOS)( 10\.5\+)?$/;

/** Branches, cities and whole menus are actions too, but nobody gives them shortcuts. */
const NOT_COMMANDS = /^(branch|remote|menu|insert\.city)\./;

const WIDGET_KEYS = /^(shift\+)?(enter|escape|tab)$/;

interface Source {
  name: string;
  content: string | ArrayBuffer;
  file: KeymapFile;
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function readStored(): Binding[] {
  try {
    return readKeymap(localStorage.getItem(STORAGE_KEY) ?? '[]').bindings;
  } catch {
    return [];
  }
}

/** The IDE's three layers: its defaults, a file that a person brought, and what they recorded. */
export class Keymaps {
  readonly #actions: ActionSystem;
  readonly #defaults: readonly Binding[];
  readonly #editor: EditorActions;
  /** IntelliJ keymaps by their own name, to serve as parents. */
  readonly #known = new Map<string, Source>();
  #chosen: Source | undefined;
  readonly #shortcuts = find('myriad-keymap-editor', MyriadKeymapEditor);
  #recorded: readonly Binding[] = readStored();

  constructor(actions: ActionSystem, defaults: readonly Binding[], editor: EditorActions) {
    this.#actions = actions;
    this.#defaults = defaults;
    this.#editor = editor;
    this.#shortcuts.actions = actions;
    this.#shortcuts.filter = ({ id }) => !NOT_COMMANDS.test(id);
    this.#shortcuts.addEventListener('change', () => void this.#record(this.#shortcuts.value));
  }

  /** All bindings but the defaults, as the text of VS Code's `keybindings.json`. */
  get json(): string {
    return this.#actions.writeKeymap([...this.#layersOf(this.#chosen).flat(), ...this.#recorded]);
  }

  /** Loads keymap files. Of several files, it uses one that is not the parent of another. */
  async load(files: readonly { name: string; content: string | ArrayBuffer }[]): Promise<void> {
    const refusals: string[] = [];
    for (const { name, content } of files) {
      try {
        const source = { name, content, file: readKeymap(content) };
        if (source.file.name) this.#known.set(source.file.name, source);
        if (!this.#lineageOf(this.#chosen).includes(source)) this.#chosen = source;
      } catch (error) {
        refusals.push(`${name} was not loaded. ${messageOf(error)}.`);
      }
    }
    await this.apply(refusals);
  }

  reset(): Promise<void> {
    this.#chosen = undefined;
    return this.#record([]);
  }

  async apply(notes: readonly string[] = []): Promise<void> {
    // An IntelliJ action replaces all of its keys, but those of Monaco's own widgets should stay.
    const widgetKeys = this.#chosen?.file.name
      ? this.#defaults.filter(({ key }) => WIDGET_KEYS.test(key ?? ''))
      : [];
    const brought = this.#layersOf(this.#chosen);
    const base = [this.#defaults, ...brought, widgetKeys];
    const layers = [...base, this.#recorded];
    const names = this.#lineageOf(this.#chosen).map(({ name, file }) => file.name ?? name);
    Object.assign(this.#shortcuts, {
      base,
      baseNames: ['Default', ...names.toReversed()],
      value: this.#recorded,
    });
    this.#editor.watchClauses(layers.flat());
    await this.#actions.setKeymap(...layers);
    show('keymap-name', this.#chosen?.file.name ?? this.#chosen?.name ?? 'Monaco’s defaults');
    show('keymap-report', [...notes, ...this.#report(), ...this.#reportUnknown()].join('\n'));
  }

  #record(bindings: readonly Binding[]): Promise<void> {
    this.#recorded = bindings;
    try {
      localStorage.setItem(STORAGE_KEY, this.#actions.writeKeymap(bindings));
    } catch {
      return this.apply([
        'The browser would not store your shortcuts, so they last until you leave.',
      ]);
    }
    return this.apply();
  }

  /** The keymap, then its parent, and so on. */
  #lineageOf(source: Source | undefined): Source[] {
    const lineage: Source[] = [];
    for (let at = source; at && !lineage.includes(at); at = this.#known.get(at.file.parent ?? '')) {
      lineage.push(at);
    }
    return lineage;
  }

  #layersOf(source: Source | undefined): Binding[][] {
    let swapCtrlAndMeta = false;
    const layers = this.#lineageOf(source).map(({ content, file }) => {
      const { bindings } = swapCtrlAndMeta ? readKeymap(content, { swapCtrlAndMeta }) : file;
      swapCtrlAndMeta ||= MAC_KEYMAPS.test(file.name ?? '');
      return file.name ? bindings.map(fromIntelliJ) : bindings;
    });
    return layers.toReversed();
  }

  #reportUnknown(): string[] {
    const known = new Set([
      '',
      ...this.#editor.ids,
      ...this.#actions.availableFor(document.body).map(({ id }) => id),
    ]);
    const unknown = this.#layersOf(this.#chosen)
      .flat()
      .filter(({ command }) => !command.startsWith('-') && !known.has(command));
    return unknown.length > 0
      ? [
          `This IDE has no action for ${counted(unknown.length, 'binding')}, such as ${unknown[0].command}.`,
        ]
      : [];
  }

  #report(): string[] {
    return this.#lineageOf(this.#chosen).flatMap(
      ({ name, file: { bindings, parent, problems, guessedEncoding } }) => [
        `${name}: ${counted(bindings.filter(({ command }) => !command.startsWith('-')).length, 'binding')}, ${counted(problems.length, 'problem')}.`,
        ...(parent && !this.#known.has(parent)
          ? [`It extends “${parent}”. Drop that file too for the shortcuts that it inherits.`]
          : []),
        ...(guessedEncoding
          ? [`Not all of it is Unicode. It was read as ${guessedEncoding}.`]
          : []),
        ...problems
          .slice(0, MOST_PROBLEMS_SHOWN)
          .map(({ line, message }) => `Line ${line}: ${message}`),
      ],
    );
  }
}

import { messageOf } from '../../../engine/expect.ts';
import type { KeymapEntry } from '../../../engine/keymap/editor/entries.ts';
import {
  withoutAction,
  withoutShortcut,
  withShortcut,
} from '../../../engine/keymap/editor/user-layer.ts';
import type { Binding } from '../../../engine/keymap/layers.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { readKeymapFile } from './files.ts';
import type { EntryItem } from './items.ts';
import type { Listing } from './listing.ts';
import type { KeymapEditorStrings } from './strings.ts';

const MOST_PROBLEMS_SHOWN = 20;

type Layer = readonly Binding[];

export interface EditsListener {
  strings(): KeymapEditorStrings;
  edited(status: string): void;
  refused(status: string): void;
}

/** The user's layer, with each edit that can be made to it and undone. */
export class Edits {
  readonly #listing: Listing;
  readonly #listener: EditsListener;
  #layer: Layer = [];
  /** The layers from before each of the user's edits. */
  #history: Layer[] = [];

  constructor(listing: Listing, listener: EditsListener) {
    this.#listing = listing;
    this.#listener = listener;
  }

  get layer(): Layer {
    return this.#layer;
  }

  set layer(layer: Layer) {
    if (layer !== this.#layer) this.#history = [];
    this.#layer = layer;
  }

  get canUndo(): boolean {
    return this.#history.length > 0;
  }

  /** Gives an entry other keys or another clause. `listedIn` is the layer that the entry was listed from. */
  save(
    entry: KeymapEntry,
    key: string,
    when: string,
    listedIn: Layer,
    actions: ActionSystem,
  ): void {
    const { command, bound, title } = entry;
    // If the host has set another value meanwhile, the old shortcut's place in it is not known.
    const rest = listedIn === this.#layer ? this.#without(entry, actions) : this.#layer;
    this.#commit(
      withShortcut(rest, bound?.binding ?? { command }, key, when),
      this.#listener.strings().saved(title, actions.label(key).text),
    );
  }

  remove({ entry, title }: EntryItem, actions: ActionSystem): void {
    if (!entry.bound) return;
    const keys = actions.label(entry.bound.rule.key).text;
    this.#commit(this.#without(entry, actions), this.#listener.strings().removed(title, keys));
  }

  reset({ entry, title }: EntryItem): void {
    this.#commit(
      withoutAction(this.#layer, entry.command),
      this.#listener.strings().wasReset(title),
    );
  }

  resetAll(): void {
    this.#commit([], this.#listener.strings().allReset);
  }

  async import(file: File): Promise<void> {
    const strings = this.#listener.strings();
    try {
      const { bindings, problems } = await readKeymapFile(file);
      const lines = problems
        .slice(0, MOST_PROBLEMS_SHOWN)
        .map(({ line, message }) => strings.problem(line, message));
      const more =
        problems.length > lines.length ? [strings.andMore(problems.length - lines.length)] : [];
      this.#commit(bindings, [strings.imported(bindings.length), ...lines, ...more].join('\n'));
    } catch (error) {
      this.#listener.refused(`${file.name}: ${messageOf(error)}`);
    }
  }

  undo(): void {
    const layer = this.#history.pop();
    if (!layer) return;
    this.#layer = layer;
    this.#listener.edited(this.#listener.strings().undone);
  }

  #without(entry: KeymapEntry, { platform }: ActionSystem): Layer {
    const { keymap } = this.#listing;
    return keymap ? withoutShortcut(this.#layer, entry, keymap, platform) : this.#layer;
  }

  #commit(layer: Layer, status: string): void {
    this.#history.push(this.#layer);
    this.#layer = layer;
    this.#listener.edited(status);
  }
}

import { isSame } from '../../../engine/collections.ts';
import {
  type ActionFilter,
  affectedIn,
  type CompiledKeymap,
  editedIn,
  entriesOf,
  entryId,
  type KeymapEntry,
  listEntries,
} from '../../../engine/keymap/editor/entries.ts';
import { flattenLayers, type KeymapLayer } from '../../../engine/keymap/layers.ts';
import { runSliced, type Task } from '../../../engine/tasks.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { compile } from '../../actions/keymap.ts';
import { type EntryItem, itemMaker, type Wording } from './items.ts';

/** With more edited actions than this, all the rows are made again. */
const MOST_PATCHED = 1000;

interface Listed {
  actions: ActionSystem;
  filter: ActionFilter | undefined;
}

export interface ListingListener {
  /** `changed` has the rows that differ, if the others and their order are as they were. */
  listed(changed: readonly EntryItem[] | undefined): void;
  failed(error: unknown): void;
}

function* itemsOf(
  entries: Iterable<KeymapEntry | undefined>,
  wording: Wording,
): Task<Map<string, EntryItem>> {
  const itemOf = itemMaker(wording);
  const items = new Map<string, EntryItem>();
  let count = 0;
  for (const entry of entries) {
    if (entry) items.set(entry.id, itemOf(entry));
    if (++count % 256 === 0) yield;
  }
  return items;
}

/** Keeps the editor's rows in step with the actions and the layers. The worker compiles, and the rows are made in slices. */
export class Listing {
  items = new Map<string, EntryItem>();
  /** The keymap that the items show. */
  keymap: CompiledKeymap | undefined;
  /** This exists while the rows are out of date. */
  work: Promise<void> | undefined;
  readonly #listener: ListingListener;
  /** What the rows were last asked to show, and what they do show. The user's layer is last in each. */
  #asked: unknown[] = [];
  #shown: unknown[] = [];

  constructor(listener: ListingListener) {
    this.#listener = listener;
  }

  /** The entries that have a shortcut. */
  get bound(): EntryItem[] {
    return [...this.items.values()].filter(({ entry }) => entry.bound);
  }

  /** Finds the shortcut of a row that may be out of date. The row's id may by now be that of the action's next shortcut. */
  counterpartOf({ entry: { command, bound } }: EntryItem): EntryItem | undefined {
    for (let at = 0; ; at++) {
      const item = this.items.get(entryId(command, at));
      const now = item?.entry.bound;
      const isSameShortcut =
        now?.rule.key === bound?.rule.key &&
        now?.binding.when === bound?.binding.when &&
        now?.binding.args === bound?.binding.args;
      if (!item || isSameShortcut) return item;
    }
  }

  /** The last layer is the user's. `also` is whatever else the wording depends on. */
  follow(
    { actions, filter }: Listed,
    layers: readonly KeymapLayer[],
    wording: Wording,
    also: unknown[],
  ): void {
    const inputs = [
      actions,
      filter,
      ...also,
      ...actions.scopes.map(({ registry }) => registry),
      ...layers,
    ];
    if (isSame(inputs, this.#asked)) return;
    this.#asked = inputs;
    const isWanted = (): boolean => this.#asked === inputs;
    const list = async (): Promise<void> => {
      const bindings = flattenLayers(layers, actions.platform);
      const keymap = {
        bindings,
        userLayer: layers.length - 1,
        edited: editedIn(bindings, layers.length - 1),
        table: await compile(bindings, actions.platform),
      };
      const isEdit = isSame(inputs.slice(0, -1), this.#shown.slice(0, -1));
      const changed = isEdit
        ? this.#patchFor(keymap, { actions, filter })?.map(itemMaker(wording))
        : undefined;
      const items = changed
        ? this.items
        : await runSliced(itemsOf(listEntries(actions.scopes, keymap, filter), wording), isWanted);
      if (!items || !isWanted()) return;
      for (const item of changed ?? []) items.set(item.entry.id, item);
      [this.items, this.keymap, this.#shown] = [items, keymap, inputs];
      this.#listener.listed(changed);
    };
    this.work = list()
      .catch((error: unknown) => isWanted() && this.#listener.failed(error))
      .then(() => {
        if (isWanted()) this.work = undefined;
      });
  }

  /** Returns the entries that an edit of the user's layer changes, unless it adds or takes away a row. */
  #patchFor(keymap: CompiledKeymap, { actions, filter }: Listed): KeymapEntry[] | undefined {
    const commands = new Set([keymap, this.keymap ?? keymap].flatMap(affectedIn));
    if (commands.size > MOST_PATCHED) return undefined;
    const isAlwaysListed = (command: string): boolean =>
      actions.scopes.some(({ registry }) => {
        const definition = registry.byId.get(command)?.definition;
        return definition && (filter?.(definition) ?? true);
      });
    const patch: KeymapEntry[] = [];
    for (const command of commands) {
      const old = this.items.get(entryId(command, 0))?.entry;
      const isEdited = keymap.edited.has(command);
      if (!old || !(isEdited || isAlwaysListed(command))) {
        return undefined;
      }
      const entries = entriesOf({ ...old, isEdited }, keymap);
      if (
        !entries.every(({ id }) => this.items.has(id)) ||
        this.items.has(entryId(command, entries.length))
      ) {
        return undefined;
      }
      patch.push(...entries);
    }
    return patch;
  }
}

import type { Modifiers } from '../../../engine/items/types.ts';
import { MAX_QUERY_LENGTH } from '../../../engine/limits.ts';
import { rowTitledLikeQuery, withCreateRow } from '../../../engine/list/create-row.ts';
import type { Rules } from '../../../engine/list/finder.ts';
import { modifiersOf } from '../../../engine/list/list-commands.ts';
import { offerCreation, planCreation, selectCreation } from '../../../engine/select/creation.ts';
import { typed } from '../../../engine/typed.ts';
import type { ListController } from '../../controllers/list.ts';
import { emitError } from '../../dom/events.ts';
import { type ActivationDetail, detailOf, emitBeforeActivation } from '../../list/events.ts';
import type { PickerHost } from './picker-host.ts';

/** Turns text into selected items: the query of the create row, or each of several pasted lines. */
export class Creator {
  readonly addCreateRow: Rules['addCreateRow'];
  /** Takes a pasted line that no item is titled like and none was made for. Returns whether it did. */
  takeCustom: ((text: string) => boolean) | undefined;
  readonly #host: PickerHost;
  readonly #controller: ListController;
  readonly #onPicked: (details: readonly ActivationDetail[]) => void;

  constructor(
    host: PickerHost,
    controller: ListController,
    onPicked: (details: readonly ActivationDetail[]) => void,
  ) {
    const { state, view } = controller.list;
    const createRow = offerCreation(state.selection, (query) => controller.strings.create(query));
    this.#host = host;
    this.#controller = controller;
    this.#onPicked = onPicked;
    this.addCreateRow = (rows, catalog, query) => withCreateRow(rows, catalog, query, createRow);
    view.controls.searchBox.addEventListener('paste', (event) => this.#handlePaste(event));
  }

  get isOn(): boolean {
    return Boolean(this.#host.creatable || this.#host.createItem);
  }

  /** Returns whether the text made any item. */
  create(text: string, modifiers: Modifiers): boolean {
    const host = this.#host;
    const { items, list } = this.#controller;
    const checked = host.selection !== 'none';
    try {
      const made = planCreation(text, typed(host.createItem), (id) => items.store.get(id))
        .map((row) => ({
          row,
          detail: { ...detailOf({ row, checked, modifiers }), created: row.created },
        }))
        .filter(({ detail }) => emitBeforeActivation(host, detail));
      if (made.length === 0) return false;
      const added = made.flatMap(({ row }) => (row.created ? [row.item] : []));
      if (added.length > 0) items.append(added);
      const changes = made.map(({ row }) =>
        selectCreation(row, list.state.selection, host.selection),
      );
      if (changes.includes(true)) this.#controller.commitUserEdit();
      // The user may have typed on while the create row was being waited for.
      if (host.query.trim() === text) list.input.clearQuery();
      this.#onPicked(made.map(({ detail }) => detail));
      return true;
    } catch (error) {
      emitError(host, error);
      return false;
    }
  }

  #takeAsNew(line: string): boolean {
    return this.isOn ? this.create(line, modifiersOf()) : Boolean(this.takeCustom?.(line));
  }

  #handlePaste(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd } = this.#controller.list.view.controls.searchBox;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
    const lines = text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
    if (lines.length < 2 || !this.#host.multiple || !(this.isOn || this.takeCustom)) return;
    event.preventDefault();
    this.#host.show();
    void this.#takeLines(new Set(lines));
  }

  /** Each line is searched in turn, since an item may have it as its title. What is refused stays in the search box. */
  async #takeLines(lines: Set<string>): Promise<void> {
    const { state, commands, input } = this.#controller.list;
    const take = async (line: string): Promise<boolean> => {
      const row = state.results.query === line && (await rowTitledLikeQuery(state.results));
      if (row) return state.isSelected(row) || commands.activate(row);
      return !state.feed.isRemote && this.#takeAsNew(line);
    };
    // A form may be sent at once, so a server is asked only about lines that have to be its items.
    if (state.feed.isRemote) {
      for (const line of lines) if (this.#takeAsNew(line)) lines.delete(line);
    }
    const commits = Array.from(lines, (line) => {
      state.query = line.slice(0, MAX_QUERY_LENGTH);
      return state.commit(async () => {
        if (await take(line)) lines.delete(line);
      });
    });
    input.clearQuery();
    await Promise.all(commits);
    if (lines.size > 0 && state.query === '') {
      input.type([...lines].join(' ').slice(0, MAX_QUERY_LENGTH));
    }
  }
}

import { fieldsOf } from '../../../engine/items/item.ts';
import type { Modifiers } from '../../../engine/items/types.ts';
import { MAX_QUERY_LENGTH } from '../../../engine/limits.ts';
import { rowTitledLikeQuery } from '../../../engine/list/create-row.ts';
import { selectCreation } from '../../../engine/select/creation.ts';
import { emit } from '../../dom/events.ts';
import type { PickerHost } from '../picker/picker-host.ts';
import type { Picker } from '../picker/picker.ts';

interface EditHost extends PickerHost {
  readonly allowsCustomValue: boolean | undefined;
}

/** Decides what a combobox's text is, and what becomes of the text that the user has typed. */
export class TextEdit {
  readonly #host: EditHost;
  readonly #picker: Picker;
  /** This exists from the user's first key until the text is settled, and has the value from before. */
  #edit: { before: string | undefined } | undefined;
  #isClearing = false;
  /** How many tags have been entered whose rows are still being searched for. */
  #awaitedTags = 0;

  constructor(host: EditHost, picker: Picker) {
    this.#host = host;
    this.#picker = picker;
  }

  get isEditing(): boolean {
    return this.isTyped || this.#host.query !== '';
  }

  get awaitsTags(): boolean {
    return this.#awaitedTags > 0;
  }

  get isTyped(): boolean {
    return this.#edit !== undefined;
  }

  /** The query, or else the title of the one selected item. */
  get text(): string {
    const { query, selection } = this.#host;
    const id =
      selection === 'single' && !this.isEditing
        ? this.#picker.controller.confirmed.first
        : undefined;
    // An item with an empty id stands for no choice.
    return id ? this.#picker.selected.peek(id).title.slice(0, MAX_QUERY_LENGTH) : query;
  }

  /** Whether the value follows each key, as a native field's does. */
  get isFreeText(): boolean {
    return Boolean(this.#host.allowsCustomValue) && this.#host.selection === 'single';
  }

  /** Returns whether the user has typed the text. */
  typed(text: string): boolean {
    if (this.#isClearing) return false;
    const { controller } = this.#picker;
    const { selection } = controller.list.state;
    if (!this.#edit) this.#host.requestUpdate();
    this.#edit ??= { before: selection.first };
    if (this.isFreeText) {
      selection.replace(text === '' ? [] : [text]);
      controller.value.noteEdit();
    }
    return true;
  }

  /** Empties the query, so that the field shows the value again. */
  discard(): void {
    const { list } = this.#picker.controller;
    this.#edit = undefined;
    this.#isClearing = true;
    list.input.clearQuery();
    this.#isClearing = false;
    list.refresh();
    this.#host.requestUpdate();
  }

  /** Makes a value of the text if it can be one, after any Enter that is waiting, and then calls `done`. */
  settle(done: () => void): void {
    const { state } = this.#picker.controller.list;
    state.afterCommits(() => {
      const [edit, text] = [this.#edit, this.#host.query];
      const finish = (): void => {
        // The user may have picked an item meanwhile, or come back to type more.
        if (edit && edit === this.#edit && text === this.#host.query) this.#keepCustom(text);
        done();
      };
      if (edit && this.#takeBack(text, edit.before)) return done();
      // The user does not wait for a server in order to leave.
      if (!edit || text.trim() === '' || state.feed.isLoading) return finish();
      const pickTitled = async (): Promise<void> => {
        if ((await this.#pickTitled(text)) === 'selected already') this.discard();
      };
      void state.commit(pickTitled).then(finish);
    });
  }

  /**
   * Empties the field at once, so that the next tag can be typed. The tag is the row that will be active, if
   * `modifiers` are given, and else the text or the item with that title. Text that makes no tag comes back.
   */
  async enterTag(modifiers: Modifiers | undefined): Promise<void> {
    const { state, commands, input } = this.#picker.controller.list;
    const text = this.#host.query;
    let hadRow = false;
    const take = async (): Promise<void> => {
      const { active } = state;
      hadRow = modifiers ? active !== undefined : (await this.#pickTitled(text)) !== 'none';
      if (modifiers && active) commands.activate(active, modifiers);
    };
    this.#awaitedTags++;
    // Free text does not wait for a server.
    const entered =
      !modifiers && state.feed.isLoading
        ? new Promise<void>((resolve) => state.afterCommits(resolve))
        : state.commit(take);
    this.discard();
    await entered;
    this.#awaitedTags--;
    if (hadRow || (text.trim() !== '' && this.addCustom(text.trim()))) return;
    if (this.#host.query === '') input.type(text);
  }

  /** A pick ends the text, unless that is already the next tag's. */
  picked(): void {
    if (!this.awaitsTags) this.discard();
  }

  /** Whether the value that the user has typed has yet to be told by `change`. */
  get isUntold(): boolean {
    return (
      this.isFreeText &&
      this.#edit !== undefined &&
      this.#edit.before !== this.#picker.controller.confirmed.first
    );
  }

  /** Adds a tag that no item stands for. Returns whether that is allowed. */
  addCustom(text: string): boolean {
    const { controller } = this.#picker;
    if (!this.#host.allowsCustomValue) return false;
    const isNew = selectCreation(
      { id: text, item: text },
      controller.list.state.selection,
      'multiple',
    );
    if (isNew) controller.commitUserEdit();
    return true;
  }

  async #pickTitled(text: string): Promise<'none' | 'selected already' | 'picked'> {
    const { state, commands } = this.#picker.controller.list;
    const row = state.results.query === text && (await rowTitledLikeQuery(state.results));
    if (!row || (this.isFreeText && fieldsOf(row.item).title !== text)) return 'none';
    if (this.#host.multiple && state.isSelected(row)) return 'selected already';
    commands.activate(row);
    return 'picked';
  }

  /** Text that is the old value's title again means that value, though other items may have the same title. */
  #takeBack(text: string, before: string | undefined): boolean {
    const { controller, selected } = this.#picker;
    if (this.#host.multiple || !before || selected.peek(before).title !== text) return false;
    const hasLeftIt = controller.confirmed.first !== before;
    if (hasLeftIt) controller.list.state.selection.replace([before]);
    this.discard();
    controller.showSelection();
    if (hasLeftIt) emit(this.#host, 'input');
    return true;
  }

  #keepCustom(text: string): void {
    const host = this.#host;
    const { isUntold } = this;
    this.discard();
    if (this.isFreeText) {
      if (isUntold) emit(host, 'change');
    } else if (text.trim() !== '') {
      if (host.multiple) this.addCustom(text.trim());
    } else if (!host.multiple) {
      this.#picker.remove();
    }
  }
}

import { expectOneOf, expectString, expectStrings, wrongShape } from '../expect.ts';
import { idOf } from '../items/item.ts';
import type { ItemValue } from '../items/types.ts';
import { type Selection, SELECTION_MODES, type SelectionMode } from './selection.ts';

export interface ValueListener {
  /** The host has changed the selection or its mode. */
  changed(): void;
  /** The host has made this item the single selected one. */
  selected(id: string): void;
  failed(error: unknown): void;
}

interface GivenValue {
  ids: readonly string[];
  /** Whether the mode has had room for all the ids. */
  hasFitted: boolean;
}

/**
 * The host's side of a selection: its mode, its value and its defaults, which may be set in any
 * order. As in a native form control, the defaults apply until someone sets the value.
 */
export class ListValue {
  readonly #defaultMode: SelectionMode;
  readonly #selection: Selection;
  readonly #listener: ValueListener;
  #mode: SelectionMode;
  /** Whether a select's `multiple` has asked for the mode. Unsetting `selection` then leaves the mode alone. */
  #isMultiple = false;
  #defaultValue: string | null = null;
  #markedIds: readonly string[] = [];
  #isDirty = false;
  /** The value that the running script has set. It is kept whole, since the mode may be set next. */
  #given: GivenValue | undefined;

  constructor(selection: Selection, listener: ValueListener, defaultMode: SelectionMode = 'none') {
    this.#selection = selection;
    this.#listener = listener;
    this.#mode = this.#defaultMode = defaultMode;
  }

  get mode(): SelectionMode {
    return this.#mode;
  }

  set mode(mode: SelectionMode | undefined) {
    const wasSingle = this.#mode === 'single';
    const fallback = this.#isMultiple ? 'multiple' : this.#defaultMode;
    this.#mode = expectOneOf('selection', mode ?? fallback, SELECTION_MODES);
    this.#isMultiple &&= this.#mode === 'multiple';
    if (this.#given && this.#mode !== 'single') this.#applyGiven(this.#given);
    else if (!this.#isDirty) this.#applyDefaults(wasSingle);
    else if (this.#mode === 'single') this.#select(this.#selection.ids.slice(0, 1), wasSingle);
    else this.#listener.changed();
  }

  /** Takes a select's `multiple`. Unsetting it undoes only what it set, and not a mode that `selection` set. */
  setMultiple(isMultiple: boolean | undefined): void {
    if (isMultiple == null && !this.#isMultiple) return;
    this.#isMultiple = Boolean(isMultiple);
    if (this.#isMultiple !== (this.#mode === 'multiple')) this.mode = undefined;
  }

  get defaultValue(): string | null {
    return this.#defaultValue;
  }

  set defaultValue(id: string | null) {
    this.#defaultValue = id;
    if (!this.#isDirty) this.#applyDefaults();
  }

  /** Several ids for a single selection are reported once the script ends, and change nothing. */
  set(value: string | readonly string[] | null | undefined): void {
    const ids = typeof value === 'string' ? [value] : (value ?? []);
    if (!Array.isArray(ids)) throw wrongShape('value', 'an id, an array of ids or null', value);
    expectStrings('value', ids);
    const given = (this.#given = { ids: [...ids], hasFitted: false });
    if (this.#mode !== 'single' || ids.length <= 1) this.#applyGiven(given);
    queueMicrotask(() => {
      if (this.#given !== given) return;
      this.#given = undefined;
      if (!given.hasFitted) this.#listener.failed(wrongShape('value', 'one id', value));
    });
  }

  /** Selects items that a form has kept. Their titles are remembered, since a source may not list them again. */
  restore(kept: readonly ItemValue[]): void {
    const items = this.#mode === 'single' ? kept.slice(0, 1) : kept;
    for (const item of items) this.#selection.remember(item);
    this.set(items.map(idOf));
  }

  isChecked(id: string): boolean {
    expectString('id', id);
    return this.#mode !== 'none' && this.#selection.includes(id);
  }

  setChecked(id: string, isOn: boolean): void {
    expectString('id', id);
    if (this.#mode === 'none') return;
    this.noteEdit();
    if (!isOn) this.#selection.delete([id]);
    else if (this.#mode === 'single') this.#selection.replace([id]);
    else this.#selection.add(id);
    this.#listener.changed();
  }

  /**
   * Takes the ids of the child elements that are marked `selected`. In a single selection that
   * `isLive`, a new mark wins over the user's choice, as it does in a native select.
   */
  setMarked(ids: readonly string[], isLive: boolean): void {
    const known = new Set(this.#markedIds);
    if (isLive && this.#mode === 'single' && ids.some((id) => !known.has(id))) {
      this.#isDirty = false;
    }
    this.#markedIds = ids;
    if (!this.#isDirty) this.#applyDefaults();
  }

  /** Records a change that was made to the selection itself, as the user's are. */
  noteEdit(): void {
    this.#isDirty = true;
    this.#given = undefined;
  }

  /** Records that items have been removed, so that a change of mode does not select them again. */
  noteRemoval(): void {
    if (this.#given?.hasFitted) this.#given = undefined;
    this.#listener.changed();
  }

  reset(): void {
    this.#isDirty = false;
    this.#given = undefined;
    this.#applyDefaults();
  }

  #applyGiven(given: GivenValue): void {
    given.hasFitted = this.#isDirty = true;
    this.#select(given.ids);
  }

  #applyDefaults(wasSingle = true): void {
    const ids = this.#defaultValue === null ? this.#markedIds : [this.#defaultValue];
    this.#select(this.#mode === 'single' ? ids.slice(-1) : ids, wasSingle);
  }

  #select(ids: readonly string[], wasSingle = true): void {
    const isOne = this.#mode === 'single' && ids.length === 1;
    const isNew = isOne && !(wasSingle && this.#selection.has(ids[0]));
    this.#selection.replace(ids);
    if (isNew) this.#listener.selected(ids[0]);
    this.#listener.changed();
  }
}

import { isSame } from '../collections.ts';
import { expectOneOf, wrongShape } from '../expect.ts';
import { isId, readId, readIds } from '../items/id.ts';
import { hostIdOf } from '../items/item.ts';
import type { Id, ItemValue } from '../items/types.ts';
import { HostIds } from './host-ids.ts';
import { type Selection, SELECTION_MODES, type SelectionMode } from './selection.ts';

export interface ValueListener {
  /** Gives the selection that is the value, which may differ from the one on show. */
  confirmed(): Selection;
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
  readonly #hostIds = new HostIds();
  #mode: SelectionMode;
  /** Whether a select's `multiple` has asked for the mode. Unsetting `selection` then leaves the mode alone. */
  #isMultiple = false;
  #defaultValue: Id | null = null;
  #markedIds: readonly string[] = [];
  /** The ids that a source's replies have marked as selected. */
  #servedIds: readonly string[] = [];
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

  get defaultValue(): Id | null {
    return this.#defaultValue;
  }

  set defaultValue(id: Id | null | undefined) {
    if (id != null) readId('defaultValue', id);
    this.#defaultValue = id ?? null;
    if (!this.#isDirty) this.#applyDefaults();
  }

  get(): Id | readonly Id[] | null {
    const confirmed = this.#listener.confirmed();
    if (this.#mode === 'multiple') return this.#hostIds.all(confirmed);
    return this.#mode === 'single' ? this.#hostIds.first(confirmed) : null;
  }

  /** Several ids for a single selection are reported once the script ends, and change nothing. */
  set(value: Id | readonly Id[] | null | undefined): void {
    // Vue writes an empty string for a model that is null.
    const isNone = value == null || (value === '' && this.#mode === 'multiple');
    const hostIds = isNone ? [] : isId(value) ? [value] : value;
    if (!Array.isArray(hostIds)) throw wrongShape('value', 'an id, an array of ids or null', value);
    const ids = readIds('value', hostIds);
    const given: GivenValue = (this.#given = { ids, hasFitted: false });
    this.#hostIds.noteGiven(hostIds);
    // A two-way binding sets the value that it has just read. That must not end a draft or a range.
    if (this.#isCurrent(ids)) given.hasFitted = this.#isDirty = true;
    else if (this.#mode !== 'single' || ids.length <= 1) this.#applyGiven(given);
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
    this.set(items.map(hostIdOf));
  }

  isChecked(id: string): boolean {
    return this.#mode !== 'none' && this.#selection.includes(id);
  }

  setChecked(id: string, isOn: boolean): void {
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

  /** Takes the ids that a source's reply marks as selected. They count only if the host names no default. */
  addServed(ids: readonly string[]): void {
    this.#servedIds = [...new Set([...this.#servedIds, ...ids])];
    if (!this.#isDirty) this.#applyDefaults();
  }

  forgetServed(): void {
    this.#servedIds = [];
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

  #isCurrent(ids: readonly string[]): boolean {
    // Listing a large selection only to replace it would be slow, so a small value is not compared with one.
    const confirmed = this.#listener.confirmed();
    return confirmed.sizeAtMost <= 2 * ids.length && isSame(confirmed.ids, ids);
  }

  #applyGiven(given: GivenValue): void {
    given.hasFitted = this.#isDirty = true;
    this.#select(given.ids);
  }

  #applyDefaults(wasSingle = true): void {
    const marked = this.#markedIds.length > 0 ? this.#markedIds : this.#servedIds;
    const hostIds = this.#defaultValue === null ? marked : [this.#defaultValue];
    const ids = hostIds.map(String);
    this.#hostIds.noteGiven(hostIds);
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

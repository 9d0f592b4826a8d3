import { isRecord } from '../../engine/expect.ts';
import { isId } from '../../engine/items/id.ts';
import { fieldsOf, hostIdOf } from '../../engine/items/item.ts';
import type { Item } from '../../engine/items/types.ts';
import type { Selection, SelectionMode } from '../../engine/list/selection.ts';
import { internalsOf } from '../dom/internals.ts';

/** A selection with more ids than this is listed only when the form asks, so that selecting stays instant. */
const MOST_EAGER_IDS = 1000;

export type FormField = [name: string, value: string];

export interface FormValues {
  selection(): Selection;
  /** Gives what the element sends besides its selection. */
  extraFields(): Iterable<FormField>;
}

export interface FormProps {
  name: string;
  mode: SelectionMode;
  isRequired: boolean;
  valueMissing: string;
  /** Where the browser points its validation message. */
  anchor: HTMLElement;
}

function isItem(item: unknown): item is Item {
  return isRecord(item) && isId(item.id) && typeof item.title === 'string';
}

/** Reads the items from a form state that the browser saved. Autofill passes a bare value instead. */
export function readFormState(state: string): Item[] {
  try {
    const items: unknown = JSON.parse(state);
    if (Array.isArray(items) && items.every(isItem)) return items;
  } catch {
    // The state is not our JSON, so it is a bare value.
  }
  return [{ id: state, title: state }];
}

/** Makes a selection its element's value in a form. */
export class FormController {
  readonly internals: ElementInternals;
  /** The message that the host gave to `setCustomValidity`. */
  customError = '';
  readonly #host: HTMLElement;
  readonly #values: FormValues;
  #form: HTMLFormElement | null = null;
  /** The field's name, while the selection is too large to give to the form in advance. */
  #deferredName: string | undefined;

  constructor(host: HTMLElement, values: FormValues) {
    this.#host = host;
    this.#values = values;
    this.internals = internalsOf(host);
  }

  associate(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this.#appendDeferred);
    form?.addEventListener('formdata', this.#appendDeferred);
    this.#form = form;
  }

  update({ name, mode, isRequired, valueMissing, anchor }: FormProps): void {
    const selection = this.#values.selection();
    const size = mode === 'none' ? 0 : selection.sizeAtMost;
    const isDeferred = size > MOST_EAGER_IDS;
    const ids = size === 0 || isDeferred ? [] : selection.ids;
    this.#deferredName = isDeferred ? name : undefined;
    const values = new FormData();
    if (name) for (const id of ids) values.append(name, id);
    // The state includes titles, since a source may not list the items again.
    const state = ids
      .map((id) => selection.recall(id) ?? id)
      .map((item) => ({ id: hostIdOf(item), title: fieldsOf(item).title }));
    this.internals.setFormValue(
      mode === 'single' ? (ids[0] ?? '') : values,
      isDeferred ? null : JSON.stringify(state),
    );
    // As in a native select, an option with an empty value stands for no choice.
    const isMissing = isRequired && (mode === 'single' ? !ids[0] : size === 0);
    this.internals.setValidity(
      { valueMissing: isMissing, customError: this.customError !== '' },
      this.customError || valueMissing,
      anchor.isConnected && anchor !== this.#host ? anchor : undefined,
    );
  }

  readonly #appendDeferred = ({ formData }: FormDataEvent): void => {
    const name = this.#deferredName;
    if (this.#host.matches(':disabled')) return;
    if (name) for (const id of this.#values.selection().ids) formData.append(name, id);
    for (const field of this.#values.extraFields()) formData.append(...field);
  };
}

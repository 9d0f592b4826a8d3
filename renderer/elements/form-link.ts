import type { Selection, SelectionMode } from '../../engine/list/selection.ts';

/** More ids than this are listed only when the form asks, so that selecting them stays instant. */
const MOST_EAGER_IDS = 1000;

export interface FormFacts {
  name: string;
  mode: SelectionMode;
  isRequired: boolean;
  valueMissing: string;
  /** Where the browser points its validation message. */
  anchor: HTMLElement;
}

/** Makes a selection its element's value in a form. */
export class FormLink {
  readonly internals: ElementInternals;
  readonly #host: HTMLElement;
  readonly #selection: Selection;
  readonly #extraFields: () => Iterable<[name: string, value: string]>;
  #form: HTMLFormElement | null = null;
  /** Set while the value is too long to hand over in advance. */
  #deferredName: string | undefined;

  constructor(
    host: HTMLElement,
    selection: Selection,
    extraFields: () => Iterable<[name: string, value: string]>,
  ) {
    this.#extraFields = extraFields;
    this.#host = host;
    this.#selection = selection;
    this.internals = host.attachInternals();
  }

  associate(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this.#appendDeferred);
    form?.addEventListener('formdata', this.#appendDeferred);
    this.#form = form;
  }

  update({ name, mode, isRequired, valueMissing, anchor }: FormFacts): void {
    // jsdom has internals without their form half.
    if (!('setFormValue' in this.internals)) return;
    const size = mode === 'none' ? 0 : this.#selection.sizeAtMost;
    const ids = size === 0 || size > MOST_EAGER_IDS ? [] : this.#selection.ids;
    this.#deferredName = size > MOST_EAGER_IDS ? name : undefined;
    const values = new FormData();
    if (name) for (const id of ids) values.append(name, id);
    this.internals.setFormValue(mode === 'single' ? (ids[0] ?? '') : values, JSON.stringify(ids));
    const isMissing = isRequired && size === 0;
    this.internals.setValidity(
      { valueMissing: isMissing },
      valueMissing,
      anchor.isConnected && anchor !== this.#host ? anchor : undefined,
    );
  }

  readonly #appendDeferred = ({ formData }: FormDataEvent): void => {
    const name = this.#deferredName;
    if (this.#host.matches(':disabled')) return;
    if (name) for (const id of this.#selection.ids) formData.append(name, id);
    for (const field of this.#extraFields()) formData.append(...field);
  };
}

import type { PropertyDeclarations, PropertyValues } from 'lit';
import { expectOneOf, expectString, expectStrings, wrongShape } from '../../engine/expect.ts';
import type { ItemValue } from '../../engine/items/types.ts';
import { type CommandListener, ListCommands } from '../../engine/list/list-commands.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import {
  type Selection,
  SELECTION_MODES,
  type SelectionMode,
} from '../../engine/list/selection.ts';
import { type FormFacts, FormLink, readFormState } from '../controllers/form.ts';
import { nameOf } from '../dom/accessible-name.ts';
import { setAttributes } from '../dom/nodes.ts';
import { type ActivationDetail, emit } from '../widgets/events.ts';
import { FORWARDED, ItemsElement, typed } from './items-element.ts';

const CONTROL_ATTRIBUTES = ['name', 'required', 'disabled', 'aria-label', 'aria-labelledby'];

/**
 * Adds the members for activating and selecting items, and makes the element a form control.
 *
 * @attr {string} name
 * @attr {boolean} required
 * @attr {boolean} disabled
 * @fires {CustomEvent<ActivationDetail>} beforeItemActivated - Cancelable.
 * @fires {CustomEvent<ActivationDetail>} itemActivated
 * @fires {Event} change - The user has changed the selection.
 */
export abstract class ChoiceElement<T = unknown> extends ItemsElement<T> {
  static readonly formAssociated = true;

  static override properties: PropertyDeclarations = {
    selection: {},
    value: FORWARDED,
    defaultValue: { attribute: 'value', noAccessor: true },
    name: FORWARDED,
    required: FORWARDED,
    disabled: FORWARDED,
  };

  // Not left to Lit, which reflects a moment later: a form may be read or sent at once.
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...CONTROL_ATTRIBUTES];
  }

  /** @internal */
  protected readonly commandListener: CommandListener = {
    modeOf: (row) => this.modeOf(row),
    willActivate: (row, checked) => this.willActivate(row, checked),
    activated: (row, checked) => this.activated(row, checked),
    selectionChanged: () => {
      this.#isDirty = true;
      this.selectionChanged();
      this.userSelected();
    },
  };
  /** @internal */
  protected readonly commands: ListCommands = new ListCommands(this.state, this.commandListener);

  readonly #form = new FormLink(
    this,
    () => this.confirmed,
    () => this.extraFields(),
  );
  #defaultValue: string | null = null;
  #selectedChildren: readonly string[] = [];
  /** Whether the user or the host has set the value, so that defaults no longer apply. */
  #isDirty = false;

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | undefined) {
    setAttributes(this, { name: name ?? undefined });
  }

  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean | undefined) {
    this.toggleAttribute('required', Boolean(required));
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean | undefined) {
    this.toggleAttribute('disabled', Boolean(disabled));
  }

  get selection(): SelectionMode {
    return this.commands.mode;
  }

  set selection(mode: SelectionMode | undefined) {
    this.commands.mode = expectOneOf('selection', mode ?? this.defaultMode, SELECTION_MODES);
    const { selection } = this.state;
    if (!this.#isDirty) this.#applyDefaults();
    else if (mode === 'single') this.#select(selection.ids.slice(0, 1));
    else this.selectionChanged();
  }

  /** The selected id or null; an array of ids under `multiple`. */
  get value(): string | readonly string[] | null {
    this.syncChildren();
    if (this.selection === 'multiple') return this.confirmed.ids;
    return this.selection === 'single' ? (this.confirmed.first ?? null) : null;
  }

  set value(value: string | readonly string[] | null | undefined) {
    const ids = typeof value === 'string' ? [value] : (value ?? []);
    if (!Array.isArray(ids)) throw wrongShape('value', 'an id, an array of ids or null', value);
    expectStrings('value', ids);
    if (this.selection === 'single' && ids.length > 1) throw wrongShape('value', 'one id', value);
    this.#isDirty = true;
    this.#select(ids);
  }

  /** The `value` attribute: what is selected at first, and after the form is reset. */
  get defaultValue(): string | null {
    return this.#defaultValue;
  }

  set defaultValue(id: string | null) {
    this.#defaultValue = id;
    if (!this.#isDirty) this.#applyDefaults();
  }

  /** The items of `value`, also those that are no longer listed. An id that no item ever had stands for itself. */
  get selectedItems(): ItemValue<T>[] {
    const ids = this.selection === 'none' ? [] : this.confirmed.ids;
    return ids.map((id) => this.getItem(id) ?? typed(this.confirmed.recall(id) ?? id));
  }

  get labels(): NodeList {
    return this.#form.internals.labels;
  }

  get willValidate(): boolean {
    return this.#form.internals.willValidate;
  }

  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  get validity(): ValidityState {
    return this.#form.internals.validity;
  }

  get validationMessage(): string {
    return this.#form.internals.validationMessage;
  }

  checkItem(id: string): void {
    this.setChecked(id, true);
  }

  uncheckItem(id: string): void {
    this.setChecked(id, false);
  }

  isItemChecked(id: string): boolean {
    expectString('id', id);
    this.syncChildren();
    return this.selection !== 'none' && this.state.selection.includes(id);
  }

  setCustomValidity(message: string): void {
    expectString('message', message);
    this.#form.customError = message;
    this.#updateForm();
    this.requestUpdate();
  }

  checkValidity(): boolean {
    return this.#form.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#form.internals.reportValidity();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (!CONTROL_ATTRIBUTES.includes(name)) return;
    this.#updateForm();
    this.requestUpdate();
  }

  override removeItems(ids: readonly string[]): void {
    super.removeItems(ids);
    this.hostSelected();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#form.associate(form);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.#applyDefaults();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved !== 'string') return;
    const items = readFormState(saved).slice(0, this.selection === 'single' ? 1 : undefined);
    for (const item of items) this.state.selection.remember(item);
    this.value = items.map(({ id }) => id);
  }

  /** @internal The name that the page gives the element by ARIA or by `<label>`. */
  protected get pageLabel(): string {
    return nameOf(this, this.#form.internals.labels ?? []);
  }

  /** @internal */
  protected get defaultMode(): SelectionMode {
    return 'none';
  }

  /** @internal The selection that is the element's value. */
  protected get confirmed(): Selection {
    return this.state.selection;
  }

  /** @internal */
  protected get isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** @internal */
  protected modeOf(_row: ItemRow): SelectionMode {
    return this.selection;
  }

  /** @internal */
  protected setChecked(id: string, isOn: boolean): void {
    expectString('id', id);
    if (this.selection === 'none') return;
    const { selection } = this.state;
    this.syncChildren();
    this.#isDirty = true;
    if (!isOn) selection.delete([id]);
    else if (this.selection === 'single') selection.replace([id]);
    else selection.add(id);
    this.hostSelected();
  }

  /** @internal What the element sends with its form besides its value. */
  protected extraFields(): Iterable<[name: string, value: string]> {
    return [];
  }

  /** @internal */
  protected hostSelected(): void {
    this.selectionChanged();
  }

  /** @internal */
  protected userSelected(): void {
    emit(this, 'change');
  }

  /** @internal */
  protected detailOf({ item, id, location }: ItemRow, checked: boolean): ActivationDetail {
    return { item, id, checked, ...(location && { location: { ...location } }) };
  }

  /** @internal Returns whether to go ahead. */
  protected willActivate(row: ItemRow, checked: boolean): boolean {
    return emit(this, 'beforeItemActivated', this.detailOf(row, checked), true);
  }

  /** @internal */
  protected activated(row: ItemRow, checked: boolean): void {
    emit(this, 'itemActivated', this.detailOf(row, checked));
  }

  /** @internal */
  protected abstract validation(): Pick<FormFacts, 'valueMissing' | 'anchor'>;

  /** @internal */
  protected override defaultsChanged(ids: readonly string[]): void {
    // As in a native select, an option that is newly marked wins over the user's choice.
    const known = new Set(this.#selectedChildren);
    if (this.selection === 'single' && ids.some((id) => !known.has(id))) {
      this.#isDirty &&= !this.hasUpdated;
    }
    this.#selectedChildren = ids;
    if (!this.#isDirty) this.#applyDefaults();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#updateForm();
  }

  #applyDefaults(): void {
    const ids = this.#defaultValue === null ? this.#selectedChildren : [this.#defaultValue];
    this.#select(this.selection === 'single' ? ids.slice(-1) : ids);
  }

  #select(ids: readonly string[]): void {
    const { selection } = this.state;
    const isNew = this.selection === 'single' && ids.length === 1 && !selection.has(ids[0]);
    selection.replace(ids);
    if (isNew) void this.state.goToId(ids[0], true);
    this.hostSelected();
  }

  /** @internal */
  protected selectionChanged(): void {
    this.#updateForm();
    this.stateChanged();
  }

  #updateForm(): void {
    const { name, required: isRequired } = this;
    this.#form.update({ name, isRequired, mode: this.selection, ...this.validation() });
  }
}

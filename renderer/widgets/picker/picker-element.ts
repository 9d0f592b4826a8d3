import { LitElement, type PropertyDeclarations } from 'lit';
import type { Id } from '../../../engine/items/types.ts';
import type { CreateItem, CreateItems } from '../../../engine/select/creation.ts';
import { typed } from '../../../engine/typed.ts';
import { readFlag } from '../../dom/flags.ts';
import { showAsTabStop } from '../../dom/focus.ts';
import { readCallback } from '../list-element.ts';
import { PopupElement } from '../popup-element.ts';
import type { Picker } from './picker.ts';

/**
 * Adds the public members of a form control that picks from a panel. It only stores and forwards.
 *
 * @slot leading
 * @slot trailing
 * @slot subtitle
 * @slot header
 * @slot footer
 * @slot initial
 * @csspart control - The box that shows the value.
 * @csspart icon - The icon of a selected item.
 * @csspart chip
 * @csspart remove - A chip's button.
 * @csspart clear - The button that empties the selection.
 * @csspart panel
 * @csspart header
 * @csspart heading
 * @csspart subtitle
 * @csspart close
 * @csspart footer
 * @csspart select-all
 * @csspart clear-all
 * @csspart cancel
 * @csspart apply
 */
export abstract class PickerElement<T = unknown, I extends Id = string> extends PopupElement<T, I> {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override properties: PropertyDeclarations = {
    multiple: { type: Boolean, converter: readFlag, noAccessor: true },
    confirm: { type: Boolean, converter: readFlag },
    creatable: { type: Boolean, converter: readFlag },
    createItem: { attribute: false },
    heading: {},
    subtitle: {},
    searchPlaceholder: { attribute: 'search-placeholder' },
    clearable: { type: Boolean, converter: readFlag },
    invalid: { type: Boolean, converter: readFlag },
    maxChips: { type: Number, attribute: 'max-chips' },
    selectedFirst: { type: Boolean, converter: readFlag, attribute: 'selected-first' },
    showSelectAll: { type: Boolean, converter: readFlag, attribute: 'show-select-all' },
  };

  /** Whether what is picked in the panel stays out of the value until Apply. */
  declare confirm: boolean | undefined;
  /** Whether the user can create an item from a query that matches no title exactly. */
  declare creatable: boolean | undefined;
  /** The panel's title. */
  declare heading: string | undefined;
  declare subtitle: string | undefined;
  declare searchPlaceholder: string | undefined;
  /** Whether the trigger has its error style. A failed validation gives it that style too. */
  declare invalid: boolean | undefined;
  /** The most selected items that the trigger shows as chips. With more, it shows their count. */
  declare maxChips: number | undefined;
  /** Whether selected items come first. The order is updated when the panel opens or the query is cleared. */
  declare selectedFirst: boolean | undefined;
  /** Whether, under `multiple`, the footer has buttons that select all matches and none. */
  declare showSelectAll: boolean | undefined;

  /** @internal */
  protected abstract readonly picker: Picker;

  #createItem: CreateItem<T, I> | undefined;
  #clearable: boolean | undefined;

  constructor() {
    super();
    this.confirm = this.creatable = this.invalid = this.selectedFirst = this.showSelectAll = false;
  }

  /** Short for `selection="multiple"`, as on a native select. */
  get multiple(): boolean {
    return this.selection === 'multiple';
  }

  set multiple(multiple: boolean | undefined) {
    this.listController.value.setMultiple(multiple);
    this.requestUpdate();
  }

  /** Whether the trigger has a button that empties the selection. By default it has, unless the select is `required`. */
  get clearable(): boolean | undefined {
    return this.#clearable ?? !this.required;
  }

  set clearable(clearable: boolean | undefined) {
    this.#clearable = clearable;
  }

  /** Makes the item or items for a query, in place of a plain string. Setting it implies `creatable`. */
  get createItem(): CreateItem<T, I> | undefined {
    return this.#createItem;
  }

  set createItem(createItem: CreateItems<T, I> | null | undefined) {
    this.#createItem = typed(readCallback('createItem', createItem));
  }

  /** Closes the panel and keeps what was picked in it. Under `confirm`, `hide()` discards the picks. */
  apply(): void {
    this.picker.apply();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    showAsTabStop(this);
  }

  protected override firstUpdated(): void {
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && activeElement === body) this.focus();
  }
}

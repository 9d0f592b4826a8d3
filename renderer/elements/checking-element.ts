import type { PropertyDeclarations } from 'lit';
import type { Item } from '../../engine/items/types.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import type { SelectionMode } from '../../engine/list/selection.ts';
import {
  type Check,
  type Checkable,
  Checks,
  isSelectable,
  kindOf,
} from '../../engine/menu/checks.ts';
import type { ViewOptions } from '../list/view-options.ts';
import { type ActivationDetail, emit } from '../widgets/events.ts';
import { AnchoredElement } from './anchored-element.ts';
import { typed } from './items-element.ts';

/** Adds a menu's checkboxes and radios, which items and sections have apart from the element's selection. */
export abstract class CheckingElement<T = unknown> extends AnchoredElement<T> {
  static override properties: PropertyDeclarations = {
    showDividers: { type: Boolean, attribute: 'show-dividers' },
  };

  /** Whether a line runs between every two rows. */
  declare showDividers: boolean | undefined;

  readonly #checks = new Checks();
  #marked: readonly Element[] | undefined;

  override isItemChecked(id: string): boolean {
    const checkable = this.#find(id);
    return (checkable && this.#checks.of(checkable)?.isOn) ?? super.isItemChecked(id);
  }

  override updateItem(id: string, changes: Partial<Item<T> & T>): boolean {
    const checkable = this.#find(id);
    const isOwnCheck = checkable && !(this.selection !== 'none' && isSelectable(checkable));
    // On an item of the element's selection, `checked` would make it a checkbox apart from that.
    const { checked, ...others } = changes;
    const exists = super.updateItem(id, isOwnCheck || checked == null ? changes : typed(others));
    if (exists && checked != null) this.setChecked(id, checked);
    return exists;
  }

  /** @internal */
  override formResetCallback(): void {
    this.#checks.clear();
    super.formResetCallback();
  }

  /** @internal */
  protected override setChecked(id: string, isOn: boolean): void {
    const checkable = this.#find(id);
    if (checkable && this.#checks.of(checkable)) this.#checks.set(checkable, isOn);
    else super.setChecked(id, isOn);
    this.stateChanged();
  }

  /** @internal */
  protected override itemsReplaced(areChildren: boolean): void {
    super.itemsReplaced(areChildren);
    // The user's ticks outlive an edit to the children, unless that says anew which are checked.
    const marked = areChildren ? Array.from(this.querySelectorAll('[checked]')) : undefined;
    const isSame =
      marked?.length === this.#marked?.length &&
      marked?.every((child, at) => child === this.#marked?.[at]);
    if (!isSame) this.#checks.clear();
    this.#marked = marked;
  }

  /** @internal */
  protected override extraFields(): Iterable<[name: string, value: string]> {
    return this.#checks.fieldsIn(this.items);
  }

  /** @internal */
  protected override modeOf(row: ItemRow): SelectionMode {
    return isSelectable(row) ? this.selection : 'none';
  }

  /** @internal */
  protected checkOf(row: ItemRow): Check | undefined {
    const kind = kindOf(this.modeOf(row));
    return kind ? { kind, isOn: this.state.selection.has(row.id) } : this.#checks.of(row);
  }

  /** @internal */
  protected applyCheck(row: ItemRow, isOn: boolean): void {
    if (!this.#checks.set(row, isOn)) return;
    this.stateChanged();
    emit(this, 'change');
  }

  /** @internal */
  protected override detailOf(row: ItemRow, checked: boolean): ActivationDetail {
    const check = this.#checks.of(row);
    return super.detailOf(row, check ? check.kind === 'radio' || !check.isOn : checked);
  }

  /** @internal */
  protected override viewOptions(): ViewOptions {
    return {
      ...super.viewOptions(),
      mode: this.selection === 'none' ? 'none' : 'single',
      showsDividers: Boolean(this.showDividers),
      checkOf: (row) => this.checkOf(row),
    };
  }

  #find(id: string): Checkable | undefined {
    this.syncChildren();
    return this.state.home.store.find(id);
  }
}

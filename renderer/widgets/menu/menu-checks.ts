import { isSame } from '../../../engine/collections.ts';
import type { Item } from '../../../engine/items/types.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import type { SelectionMode } from '../../../engine/list/selection.ts';
import { type Check, Checks, isSelectable, kindOf } from '../../../engine/menu/checks.ts';
import type { FormField } from '../../controllers/form.ts';
import type { ListController } from '../../controllers/list.ts';

/** Manages both kinds of check mark in a menu: an item's or a section's own, and the element's selection. */
export class MenuChecks {
  readonly #host: Element;
  readonly #controller: ListController;
  readonly #own = new Checks();
  /** The child elements that were marked `checked` when they were last read. */
  #marked: readonly Element[] | undefined;

  constructor(host: Element, controller: ListController) {
    this.#host = host;
    this.#controller = controller;
  }

  /** How a row takes part in the element's selection. */
  modeOf(row: ItemRow): SelectionMode {
    return isSelectable(row) ? this.#controller.value.mode : 'none';
  }

  of(row: ItemRow): Check | undefined {
    const kind = kindOf(this.modeOf(row));
    const { selection } = this.#controller.list.state;
    return kind ? { kind, isOn: selection.has(row.id) } : this.#own.of(row);
  }

  /** Whether activating a row leaves it checked. `isSelected` is the answer for a row with no mark of its own. */
  afterActivation(row: ItemRow, isSelected: boolean): boolean {
    const check = this.#own.of(row);
    return check ? check.kind === 'radio' || !check.isOn : isSelected;
  }

  /** Sets a row's own mark. Returns whether that changed anything. */
  setOwn(row: ItemRow, isOn: boolean): boolean {
    const hasChanged = this.#own.set(row, isOn);
    if (hasChanged) this.#controller.list.refresh();
    return hasChanged;
  }

  isChecked(id: string): boolean {
    const { items, value } = this.#controller;
    const found = items.store.find(id);
    return (found && this.#own.of(found)?.isOn) ?? value.isChecked(id);
  }

  setChecked(id: string, isOn: boolean): void {
    const { items, value, list } = this.#controller;
    const found = items.store.find(id);
    if (found && this.#own.of(found)) this.#own.set(found, isOn);
    else value.setChecked(id, isOn);
    list.refresh();
  }

  updateItem(id: string, changes: Partial<Item>): boolean {
    const { items, value } = this.#controller;
    const found = items.store.find(id);
    const hasOwnMark = found && !(value.mode !== 'none' && isSelectable(found));
    // Storing `checked` on an item of the element's selection would turn it into a separate checkbox.
    const { checked, ...others } = changes;
    const exists = items.update(id, hasOwnMark || checked == null ? changes : others);
    if (exists && checked != null) this.setChecked(id, checked);
    return exists;
  }

  /** The user's ticks survive an edit to the children, unless the edit changes which children are `checked`. */
  itemsReplaced(areChildren: boolean): void {
    const marked = areChildren
      ? Array.from(this.#host.querySelectorAll('[checked]:not([checked=false])'))
      : undefined;
    if (!marked || !this.#marked || !isSame(marked, this.#marked)) this.#own.clear();
    this.#marked = marked;
  }

  formFields(): Iterable<FormField> {
    return this.#own.fieldsIn(this.#controller.items.store.entries);
  }

  reset(): void {
    this.#own.clear();
    this.#controller.list.refresh();
  }
}

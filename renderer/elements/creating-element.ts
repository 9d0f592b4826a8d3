import type { PropertyDeclarations, PropertyValues } from 'lit';
import { expectOptional } from '../../engine/expect.ts';
import { fieldsOf, idOf, isInert } from '../../engine/items/item.ts';
import type { ItemValue } from '../../engine/items/types.ts';
import { checkItem } from '../../engine/items/validate.ts';
import type { CreateRow } from '../../engine/list/create-row.ts';
import { isCreateRow, type ItemRow } from '../../engine/list/rows.ts';
import { type ActivationDetail, emit, emitError } from '../widgets/events.ts';
import { DraftingElement } from './drafting-element.ts';
import { typed } from './items-element.ts';

/** The `activeId` of the row that offers to create an item. */
export const CREATE_ID = 'myriad:create';

/** Returns nothing to refuse the query. */
export type CreateItem<T = unknown> = (query: string) => ItemValue<T> | null | undefined;

/** Adds the members for making an item from the query. */
export abstract class CreatingElement<T = unknown> extends DraftingElement<T> {
  static override properties: PropertyDeclarations = {
    creatable: { type: Boolean },
    createItem: { attribute: false },
  };

  /** Whether a query that is no item's title can be made an item. */
  declare creatable: boolean | undefined;

  #createItem: CreateItem<T> | undefined;

  /** Makes that item, in place of a plain string. Setting it implies `creatable`. */
  get createItem(): CreateItem<T> | undefined {
    return this.#createItem;
  }

  set createItem(createItem: CreateItem<T> | null | undefined) {
    expectOptional('createItem', createItem, 'function');
    this.#createItem = createItem ?? undefined;
  }

  /** @internal */
  protected get canCreate(): boolean {
    return Boolean(this.creatable || this.createItem);
  }

  /** @internal An item has been picked, by whichever row. */
  protected abstract picked(detail: ActivationDetail): void;

  /** @internal */
  protected override willActivate(row: ItemRow, checked: boolean): boolean {
    if (!isCreateRow(row)) return super.willActivate(row, checked);
    try {
      this.#create(this.state.results.query.trim());
    } catch (error) {
      emitError(this, error);
    }
    return false;
  }

  /** @internal */
  protected override activated(row: ItemRow, checked: boolean): void {
    this.picked(this.detailOf(row, checked));
  }

  /** @internal */
  protected override announceActive(row: ItemRow | undefined): void {
    if (row && isCreateRow(row)) emit(this, 'activeChange', { item: null, id: CREATE_ID });
    else super.announceActive(row);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.state.adoptRules({ createRow: this.canCreate ? this.#createRow : undefined });
  }

  readonly #createRow: CreateRow = (query) => {
    // An item that was made earlier may be one that no source knows of.
    const isTaken = this.state.selection.has(query);
    return isTaken ? undefined : { id: CREATE_ID, title: this.words.create(query) };
  };

  #create(query: string): void {
    const item: unknown = this.createItem ? this.createItem(query) : query;
    if (item == null) return;
    checkItem(item, () => 'createItem(…)');
    const id = idOf(item);
    const { selection } = this.state;
    const existing = this.getItem(id);
    if (isInert(fieldsOf(existing ?? item))) return;
    const checked = this.selection !== 'none';
    const detail = { item: existing ?? item, id, checked, created: existing === undefined };
    if (!emit(this, 'beforeItemActivated', detail, true)) return;
    if (existing === undefined) this.appendItems([typed(item)]);
    if (checked && !selection.includes(id)) {
      if (!this.multiple) selection.replace([]);
      selection.add(id);
      selection.remember(detail.item);
      this.commandListener.selectionChanged();
    }
    this.input.clearQuery();
    this.picked(detail);
  }
}

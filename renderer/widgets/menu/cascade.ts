import { ActionItem, type ListingContext } from '../../../engine/actions/action-item.ts';
import { fieldsOf } from '../../../engine/items/item.ts';
import { MAX_NESTING, overLimit } from '../../../engine/limits.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { holdsFocus } from '../../dom/focus.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import { Level, type ListParts } from './level.ts';

export interface CascadeHost {
  /** The list for a further depth. It calls `changed` whenever its state does. */
  createList(depth: number): ListParts;
  /** Gives a new level its listeners and a place in the DOM. */
  adopt(level: Level): void;
  viewOptions(): ViewOptions;
  listingContext(): ListingContext | undefined;
  failed(error: unknown): void;
}

/** The stack of a menu's open levels. A submenu stays for as long as its row is the active one above. */
export class Cascade {
  readonly root: Level;
  readonly #host: CascadeHost;
  /** By depth. Those past the open ones wait to be used again. */
  readonly #levels: Level[] = [];

  constructor(root: ListParts, host: CascadeHost) {
    this.#host = host;
    this.root = this.#addLevel(root);
  }

  /** The root, then each open submenu. */
  get open(): Level[] {
    return this.#levels.filter(({ depth, source }) => depth === 0 || source);
  }

  above({ depth }: Level): Level | undefined {
    return this.#levels[depth - 1];
  }

  below({ depth }: Level): Level | undefined {
    const level: Level | undefined = this.#levels[depth + 1];
    return level?.source && level;
  }

  /** For a row that is being activated. */
  levelOf(row: ItemRow): Level {
    return this.open.find(({ state }) => state.active === row) ?? this.root;
  }

  /** The rows that lead to a level. */
  trailOf({ depth }: Level): ItemRow[] {
    return this.#levels.slice(1, depth + 1).flatMap(({ source }) => source?.row ?? []);
  }

  /** The row must be the level's active one. Returns the submenu, unless it cannot be opened. */
  openBelow(above: Level, row: ItemRow): Level | undefined {
    if (this.below(above)?.source?.row.slot === row.slot) return this.below(above);
    this.closeBelow(above);
    const trail = [...this.trailOf(above), row];
    const fault = faultIn(trail);
    if (fault) {
      this.#host.failed(fault);
      return undefined;
    }

    const level =
      this.#levels[above.depth + 1] ?? this.#addLevel(this.#host.createList(above.depth + 1));
    const childList = level.childLists.take(trail.map(({ slot }) => slot).join());
    level.source = { ...childList, row };
    childList.loader.follow(fieldsOf(row.item), this.#host.listingContext());
    level.state.jumpTo(childList.collection, '');
    void level.state.goToId(null, true);
    this.#configure(level);
    above.view.expandedSlot = row.slot;
    level.panel.show({
      reference: { getBoundingClientRect: () => above.view.activeBox() },
      side: above.isRtl ? 'outside-left' : 'outside-right',
      align: 'start',
      gap: 2,
      // The padding and border of the panel, so that its first row lines up with this one.
      skid: -5,
    });
    level.view.connect();
    level.state.resume();
    if (level.view.options.isSearchable) level.state.expectQueries();
    return level;
  }

  closeBelow(above: Level): void {
    const closing = this.open.slice(above.depth + 1);
    if (closing.length === 0) return;
    if (closing.some(({ panel }) => holdsFocus(panel.element))) above.focus();
    above.view.expandedSlot = undefined;
    for (const level of closing) {
      level.source = undefined;
      level.view.expandedSlot = undefined;
      level.state.jumpTo(level.state.home, '');
      level.view.disconnect();
      level.panel.hide();
    }
  }

  /** Closes a submenu whose row is no longer active, and shows the new children of one that is. */
  followRows(): void {
    for (const level of this.open.slice(1)) {
      const [above, { source }] = [this.#levels[level.depth - 1], level];
      const row = above.state.active;
      if (!source || row === source.row) continue;
      const isSame =
        row?.id === source.row.id && (row.slot === source.row.slot || row.item !== source.row.item);
      if (!row || !isSame || !opensSubmenu(above, row)) return this.closeBelow(above);
      source.row = row;
      above.view.expandedSlot = row.slot;
      source.loader.follow(fieldsOf(row.item), this.#host.listingContext());
      level.panel.place();
    }
  }

  /** Follows a change to the element's properties, or to its actions. */
  refresh(): void {
    this.root.render();
    for (const level of this.open.slice(1)) {
      this.#configure(level);
      const item = level.source?.row.item;
      if (item instanceof ActionItem)
        level.source?.loader.follow(item, this.#host.listingContext());
    }
  }

  /** Loaders are asked again in the next opening. */
  expire(): void {
    for (const { childLists } of this.#levels) childLists.expire();
  }

  suspend(): void {
    for (const { state } of this.#levels.slice(1)) state.suspend();
  }

  #addLevel(parts: ListParts): Level {
    const level: Level = new Level(this.#levels.length, parts, () =>
      this.below(level)?.panel.place(),
    );
    this.#levels.push(level);
    this.#host.adopt(level);
    return level;
  }

  #configure(level: Level): void {
    const { settings, filters } = this.root.state.rules;
    const label = level.source ? fieldsOf(level.source.row.item).title : '';
    level.state.adoptRules({ settings, filters });
    level.commands.mode = this.root.commands.mode;
    level.view.options = { ...this.#host.viewOptions(), label, placeholder: '', fitsWidth: true };
    level.render();
  }
}

export function opensSubmenu({ state }: Level, row: ItemRow | undefined): row is ItemRow {
  return (
    row !== undefined &&
    Boolean(fieldsOf(row.item).children) &&
    state.results.catalog.isChoosable(row.slot)
  );
}

function faultIn(trail: readonly ItemRow[]): Error | undefined {
  const { id, item } = trail[trail.length - 1];
  const repeats = trail
    .slice(0, -1)
    .some((row) => row.item === item || (item instanceof ActionItem && row.id === id));
  if (repeats) {
    return new TypeError(`A submenu contains itself: ${trail.map((row) => row.id).join(' → ')}`);
  }
  return trail.length > MAX_NESTING
    ? overLimit(`The submenu ${JSON.stringify(id)}`, MAX_NESTING, 'levels of nesting')
    : undefined;
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { ActionItem, type ListingContext } from '../../../engine/actions/action-item.ts';
import { fieldsOf } from '../../../engine/items/item.ts';
import { MAX_NESTING, overLimit } from '../../../engine/limits.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import type { ListController } from '../../controllers/list.ts';
import { emitError } from '../../dom/events.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { create } from '../../dom/nodes.ts';
import { List } from '../../list/list.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import { Level } from './level.ts';

export interface CascadeListener {
  /** Gives the place from which a submenu of actions is listed. */
  listingContext(): ListingContext | undefined;
  /** A submenu has been opened at a new depth. */
  levelAdded(level: Level): void;
}

/** The stack of a menu's open levels. A submenu stays open while its parent row is active. */
export class Cascade implements ReactiveController {
  /** The container of the panels. */
  readonly element = create('div');
  readonly root: Level;
  readonly #host: ReactiveElement;
  readonly #controller: ListController;
  readonly #listener: CascadeListener;
  /** One level for each depth. Levels deeper than the open ones are kept for reuse. */
  readonly #levels: Level[] = [];

  constructor(host: ReactiveElement, controller: ListController, listener: CascadeListener) {
    this.#host = host;
    this.#controller = controller;
    this.#listener = listener;
    this.root = this.#addLevel(controller.list);
    host.addController(this);
  }

  /** The root, and then each open submenu. */
  get openLevels(): Level[] {
    return this.#levels.filter(({ depth, source }) => depth === 0 || source);
  }

  above({ depth }: Level): Level | undefined {
    return this.#levels[depth - 1];
  }

  below({ depth }: Level): Level | undefined {
    const level: Level | undefined = this.#levels[depth + 1];
    return level?.source && level;
  }

  /** The level of a row that is being activated. */
  levelOf(row: ItemRow): Level {
    return this.openLevels.find(({ list }) => list.state.active === row) ?? this.root;
  }

  /** The rows that lead to a level. */
  trailOf({ depth }: Level): ItemRow[] {
    return this.#levels.slice(1, depth + 1).flatMap(({ source }) => source?.row ?? []);
  }

  /** Opens the submenu of a level's active row. Returns its level, unless it cannot be opened. */
  openBelow(above: Level, row: ItemRow): Level | undefined {
    if (this.below(above)?.source?.row.slot === row.slot) return this.below(above);
    this.closeBelow(above);
    const trail = [...this.trailOf(above), row];
    const fault = faultIn(trail);
    if (fault) {
      emitError(this.#host, fault);
      return undefined;
    }

    const level = this.#levels[above.depth + 1] ?? this.#addSubmenu();
    const { list } = level;
    const children = level.childLists.take(trail.map(({ slot }) => slot).join());
    level.source = { ...children, row };
    children.loader.follow(fieldsOf(row.item), this.#listener.listingContext());
    list.state.jumpTo(children.collection, '');
    list.state.clearActiveRow();
    this.#renderSubmenu(level, this.#controller.viewOptions);
    above.list.view.expand(row.slot);
    level.panel.show({
      reference: { getBoundingClientRect: () => above.list.view.activeBox() },
      side: above.isRtl ? 'outside-left' : 'outside-right',
      align: 'start',
      gap: 2,
      // This undoes the panel's padding and border, so that its first row lines up with this one.
      skid: -5,
    });
    list.view.connect();
    list.resume();
    return level;
  }

  closeBelow(above: Level): void {
    const closing = this.openLevels.slice(above.depth + 1);
    if (closing.length === 0) return;
    if (closing.some(({ panel }) => holdsFocus(panel.element))) above.list.focus();
    above.list.state.hovered = undefined;
    above.list.view.expand(undefined);
    for (const level of closing) {
      const { state, view } = level.list;
      level.source = state.hovered = undefined;
      view.expand(undefined);
      state.jumpTo(state.home, '');
      view.disconnect();
      level.panel.hide();
    }
  }

  /** Closes a submenu whose parent row is no longer active, and updates the children of the other submenus. */
  followRows(): void {
    for (const level of this.openLevels.slice(1)) {
      const [above, { source }] = [this.#levels[level.depth - 1], level];
      const row = above.list.state.active;
      // The levels share their check marks, so a change to one may show in any.
      level.list.view.invalidate();
      if (!source || row === source.row) continue;
      const isSame =
        row?.id === source.row.id && (row.slot === source.row.slot || row.item !== source.row.item);
      if (!row || !isSame || !opensSubmenu(above, row)) return this.closeBelow(above);
      source.row = row;
      above.list.view.expand(row.slot);
      source.loader.follow(fieldsOf(row.item), this.#listener.listingContext());
      level.panel.place();
    }
  }

  /** Follows a change to the element's properties, or to its actions. */
  render(options: ViewOptions): void {
    this.root.render(options);
    for (const level of this.openLevels.slice(1)) {
      this.#renderSubmenu(level, options);
      const item = level.source?.row.item;
      if (item instanceof ActionItem) {
        level.source?.loader.follow(item, this.#listener.listingContext());
      }
    }
  }

  /** Expires the loaded submenus, so that the next opening calls their loaders again. */
  expire(): void {
    for (const { childLists } of this.#levels) childLists.expire();
  }

  async settled(): Promise<void> {
    // The number of open levels may change during each wait.
    for (let depth = 0; depth < this.openLevels.length; depth++) {
      await this.openLevels[depth].panel.settled();
    }
  }

  hostDisconnected(): void {
    for (const { list } of this.#levels.slice(1)) list.suspend();
  }

  #addLevel(list: List): Level {
    const level = new Level(this.#levels.length, list);
    level.panel.onPlaced = () => this.below(level)?.panel.place();
    this.#levels.push(level);
    this.element.append(level.panel.element);
    return level;
  }

  /** A submenu reports activations as the root does, but keeps its query to itself. */
  #addSubmenu(): Level {
    const { listener, list: root } = this.#controller;
    const list: List = new List(
      this.#host,
      {
        ...listener,
        changed: () => root.refresh(),
        activeChanged: (row) => row && listener.activeChanged(row),
        typed: (text) => (list.state.query = text),
        searchText: () => list.state.query,
      },
      {
        name: `submenu-${this.#levels.length}`,
        traits: { stopsAtInactive: true },
        selection: root.state.selection,
        wraps: true,
      },
    );
    const level = this.#addLevel(list);
    this.#listener.levelAdded(level);
    return level;
  }

  #renderSubmenu(level: Level, options: ViewOptions): void {
    const { state, view } = level.list;
    const { settings, filters } = this.root.list.state.rules;
    const label = level.source ? fieldsOf(level.source.row.item).title : '';
    state.adoptRules({ settings, filters });
    view.options = {
      ...options,
      label,
      placeholder: '',
      isPopup: true,
      isBusy: false,
      fitsWidth: true,
    };
    level.render(view.options);
  }
}

export function opensSubmenu({ list }: Level, row: ItemRow | undefined): row is ItemRow {
  return (
    row !== undefined &&
    Boolean(fieldsOf(row.item).children) &&
    list.state.results.catalog.isChoosable(row.slot)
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

import { isImeKey } from '../../../engine/keymap/ime.ts';
import { modifiersOf } from '../../../engine/list/list-commands.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { type Cascade, opensSubmenu } from './cascade.ts';
import type { Level } from './level.ts';
import { MenuHover } from './menu-hover.ts';

export const SUBMENU_BEHAVIORS = ['default', 'toggleOnPress', 'actionOnPress'] as const;
export type SubmenuBehavior = (typeof SUBMENU_BEHAVIORS)[number];

export interface MenuInputHost {
  behavior(): SubmenuBehavior;
  hide(): void;
}

/** What a menu adds to the list's keys and pointer: going in and out of submenus, and closing. */
export class MenuInput {
  /** The input that caused the activation in progress. */
  means: 'key' | 'space' | 'mouse' | 'touch' = 'key';
  readonly #cascade: Cascade;
  readonly #host: MenuInputHost;
  readonly #hover: MenuHover;
  /** The last press that began in the menu. A click without such a press is left over from the opening. */
  #press: { isOnChevron: boolean } | undefined;

  constructor(cascade: Cascade, host: MenuInputHost) {
    this.#cascade = cascade;
    this.#host = host;
    this.#hover = new MenuHover(cascade, () => host.behavior() === 'default');
    this.listen(cascade.root);
  }

  /** Whether Escape has anything to undo. */
  get canEscape(): boolean {
    const { root, openLevels } = this.#cascade;
    return root.list.view.options.isPopup || openLevels.length > 1 || root.list.state.query !== '';
  }

  listen(level: Level): void {
    const { element } = level.panel;
    const closeBelow = (): void => this.#cascade.closeBelow(level);
    level.list.input.hover = (content, event) => this.#hover.move(level, content, event);
    element.addEventListener('keydown', (event) => this.#handleKey(level, event), true);
    element.addEventListener('beforeinput', closeBelow);
    element.addEventListener('wheel', closeBelow, { passive: true });
    element.addEventListener('touchmove', closeBelow, { passive: true });
    element.addEventListener('pointerleave', (event) => {
      if (event.pointerType !== 'touch' && level.list.view.isConnected) this.#hover.leave(level);
    });
    element.addEventListener('pointerdown', (event) => {
      this.#press = { isOnChevron: level.list.view.partAt(event)?.kind === 'chevron' };
      this.means = event.pointerType === 'touch' ? 'touch' : 'mouse';
    });
    element.addEventListener('click', (event) => this.#dropLeftoverClick(event), true);
    element.addEventListener('contextmenu', (event) => {
      // A link keeps the browser's own menu.
      if (!this.#press || !level.list.view.mirror.contentOf(event)?.link) event.preventDefault();
      event.stopPropagation();
    });
  }

  reset(): void {
    this.#hover.cancel();
    this.#press = undefined;
    this.means = 'key';
  }

  /** Undoes the last step in the level that has the focus: its submenu, its query, or its opening. */
  escape(): void {
    const cascade = this.#cascade;
    const level = cascade.openLevels.find(({ panel }) => holdsFocus(panel.element)) ?? cascade.root;
    const above = cascade.above(level);
    this.#hover.cancel();
    if (cascade.below(level)) cascade.closeBelow(level);
    else if (level.list.state.query !== '') level.list.input.clearQuery();
    else if (above) cascade.closeBelow(above);
    else this.#host.hide();
  }

  /** A row with a submenu was activated. Returns whether that should run the row itself. */
  pressParent(level: Level, row: ItemRow, canRun: boolean): boolean {
    const cascade = this.#cascade;
    const behavior = this.#host.behavior();
    const isPointed = this.means === 'mouse' || this.means === 'touch';
    if (behavior === 'actionOnPress' && canRun && !(isPointed && this.#press?.isOnChevron)) {
      return true;
    }
    if (!isPointed) this.#enter(level, row);
    else if (behavior !== 'default' && cascade.below(level)) cascade.closeBelow(level);
    else if (behavior === 'default' && !level.list.view.options.isSearchable) {
      cascade.openBelow(level, row);
    } else cascade.openBelow(level, row)?.list.focus(this.means === 'touch');
    return false;
  }

  #dropLeftoverClick(event: MouseEvent): void {
    if (event.detail === 0) this.means = 'key';
    if (event.detail === 0 || this.#press || !event.isTrusted) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #enter(level: Level, row: ItemRow): void {
    const submenu = this.#cascade.openBelow(level, row);
    submenu?.list.focus();
    submenu?.list.commands.move('first', false);
  }

  #handleKey(level: Level, event: KeyboardEvent): void {
    if (isImeKey(event) || event.defaultPrevented) return;
    if (level.list.view.controls.isOnRowButton && !/^(Escape|Tab)$/.test(event.key)) return;
    this.#hover.cancel();
    this.means = event.key === ' ' ? 'space' : 'key';
    if (!this.#takeKey(level, event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Returns whether the menu handled the key. An unhandled Left or Right is left for a menu bar. */
  #takeKey(level: Level, event: KeyboardEvent): boolean {
    const { key, repeat } = event;
    const { state, view } = level.list;
    const [inward, outward] = level.isRtl
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const isBlankSpace = key === ' ' && view.options.isSearchable && state.query === '';
    // The key that opened the menu may still be held.
    if (repeat && (key === 'Enter' || (key === ' ' && state.query === ''))) return true;
    if (isBlankSpace) level.list.commands.activateActive(modifiersOf(event));
    else if (key === 'Tab') this.#host.hide();
    else if (key === inward) return this.#goInward(level);
    else if (key === outward) return this.#goOutward(level);
    else if (key === 'Escape' && this.canEscape) this.escape();
    else return false;
    return key !== 'Tab';
  }

  #goInward(level: Level): boolean {
    const { state } = level.list;
    const enter = (): void => {
      if (opensSubmenu(level, state.active)) this.#enter(level, state.active);
    };
    const mayOpen = !state.isIdle || opensSubmenu(level, state.active);
    if (mayOpen) void state.whenCurrent(enter);
    return mayOpen;
  }

  #goOutward(level: Level): boolean {
    const above = this.#cascade.below(level) ? level : this.#cascade.above(level);
    const movesCaret = above !== level && level.list.view.controls.searchBox.selectionEnd !== 0;
    if (!above || movesCaret) return false;
    const { hovered } = above.list.state;
    this.#cascade.closeBelow(above);
    if (hovered) above.list.state.choose(hovered);
    return true;
  }
}

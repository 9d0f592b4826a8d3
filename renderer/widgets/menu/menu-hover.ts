import type { ItemRow } from '../../../engine/list/rows.ts';
import { isAimedAt, type Point } from '../../../engine/menu/aim.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { Timer } from '../../dom/timer.ts';
import type { ItemContent } from '../../rows/content.ts';
import { type Cascade, opensSubmenu } from './cascade.ts';
import type { Level } from './level.ts';

const OPEN_DELAY_MS = 150;
/** A pointer that rests this long on its way to a submenu makes the row under it active. */
const REST_MS = 300;
/** Single moves are too short to have a direction, so the aim is taken over this many. */
const TRACK_LENGTH = 4;

/** Follows a mouse over a menu's levels. */
export class MenuHover {
  readonly #cascade: Cascade;
  readonly #opensOnHover: () => boolean;
  #track: Point[] = [];
  readonly #openTimer: Timer;
  readonly #restTimer: Timer;

  constructor(cascade: Cascade, opensOnHover: () => boolean) {
    this.#cascade = cascade;
    this.#opensOnHover = opensOnHover;
    this.#openTimer = new Timer(cascade.element);
    this.#restTimer = new Timer(cascade.element);
  }

  /** `content` is undefined over a heading, a divider or the padding. */
  move(level: Level, content: ItemContent | undefined, { x, y }: Point): void {
    const submenu = this.#cascade.below(level);
    const [from] = this.#track;
    this.#track = [...this.#track.slice(1 - TRACK_LENGTH), { x, y }];
    this.#restTimer.cancel();
    const isOnOther = content?.row.slot !== submenu?.source?.row.slot;
    // A submenu that a press opened stays open until another press.
    const isHeld = submenu && isOnOther && !this.#opensOnHover();
    this.#mark(level, isHeld && !content?.isInert ? content?.row : undefined);
    if (submenu && isOnOther) {
      if (isHeld || !content) return;
      if (from && isAimedAt(submenu.panel.element.getBoundingClientRect(), from, { x, y })) {
        this.#restTimer.start(REST_MS, () => this.#settleOn(level, content));
        return;
      }
    }
    this.#settleOn(level, content);
  }

  leave(level: Level): void {
    this.cancel();
    this.#mark(level, undefined);
    // The best match of a query stays ready for Enter.
    if (!this.#cascade.below(level) && level.list.state.query === '') {
      level.list.state.choose(undefined);
    }
  }

  cancel(): void {
    this.#openTimer.cancel();
    this.#restTimer.cancel();
    this.#track = [];
  }

  #mark({ list }: Level, row: ItemRow | undefined): void {
    if (row === list.state.hovered) return;
    list.state.hovered = row;
    list.view.invalidate();
  }

  #settleOn(level: Level, content: ItemContent | undefined): void {
    const cascade = this.#cascade;
    const row = content && !content.isInert ? content.row : undefined;
    const submenu = cascade.below(level);
    // A menu in the page's flow does not take the focus from what the user is working in.
    const mayFocus = cascade.root.list.view.options.isPopup || holdsFocus(cascade.element);
    // A submenu that is being searched keeps the focus while the pointer is on its parent.
    const isSearched =
      row?.slot === submenu?.source?.row.slot &&
      submenu?.list.view.options.isSearchable &&
      holdsFocus(submenu.panel.element);
    if (mayFocus && !isSearched && !level.list.view.controls.isFocused) level.list.focus();
    if (row?.slot !== level.list.state.active?.slot) {
      this.#openTimer.cancel();
      level.list.state.choose(row);
    } else if (submenu?.list.state.query === '') {
      submenu.list.state.choose(undefined);
    }
    if (!this.#opensOnHover() || !opensSubmenu(level, row) || cascade.below(level)) return;
    if (this.#openTimer.isRunning) return;
    this.#openTimer.start(OPEN_DELAY_MS, () => {
      const { active } = level.list.state;
      if (active?.slot === row.slot && level.list.view.isConnected) {
        cascade.openBelow(level, active);
      }
    });
  }
}

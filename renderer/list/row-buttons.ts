import { css } from 'lit';
import type { ItemButton } from '../../engine/items/types.ts';
import { isImeKey } from '../../engine/keymap/ime.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import { consume } from '../dom/consume.ts';
import { activeIn, isShadowRoot } from '../dom/focus.ts';
import { create, setAttributes, setText } from '../dom/nodes.ts';
import { isRtl, windowOf } from '../dom/owner.ts';
import { Tooltip, tooltipStyles } from '../popup/tooltip.ts';
import type { ButtonPart } from '../rows/layout.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import type { Controls } from './controls.ts';
import { keepFocus } from './search-row.ts';
import type { ViewOptions } from './view-options.ts';

const styles = css`
  ${tooltipStyles}

  .row-buttons {
    position: absolute;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }

  .row-button {
    position: absolute;
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: calc(var(--_radius) * 0.5);
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    pointer-events: auto;
    forced-color-adjust: none;
  }

  /* The canvas shows the icon or the title. */
  .painted .row-button {
    color: transparent;
  }

  .row-button:hover {
    background: color-mix(in srgb, var(--_muted) 22%, transparent);
  }

  /* A finger that lands on a button may be starting a scroll. The list finds a tap's button by itself. */
  @media (pointer: coarse) {
    .row-button {
      pointer-events: none;
    }
  }
`;

const ROW_KEYS = /^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End)$/;
/** A screen reader's own modifiers are among these. */
const BUTTON_KEYS = /^(Tab|Enter| |Shift|Control|Alt|AltGraph|Meta|CapsLock|Insert)$/;

interface View {
  readonly controls: Controls;
  readonly options: ViewOptions;
  readonly focusTarget: HTMLElement;
  readonly onKeyFromButton: ((event: KeyboardEvent) => void) | undefined;
  pressButton(row: ItemRow, button: ItemButton): void;
  invalidate(): void;
  drawIfDue(): void;
  catchUp(): void;
}

interface Control {
  element: HTMLButtonElement;
  tooltip: Tooltip;
  button: ItemButton;
}

/** Real buttons over the painted ones of the active row. They are outside the listbox, which may hold options alone. */
export class RowButtons {
  readonly #element = create('div', { class: 'row-buttons' });
  readonly #view: View;
  readonly #state: ListState;
  /** Every control that has been made. The first `#count` are on show. */
  readonly #controls: Control[] = [];
  #sheet: CSSStyleSheet | undefined;
  #count = 0;
  #row: ItemRow | undefined;
  #lastActiveId: string | undefined;
  /** Whether the focus came ahead of a search or a move, and so is meant for the row that this leads to. */
  #isAhead = false;
  #isPressWaiting = false;

  constructor(view: View, state: ListState) {
    const element = this.#element;
    const { listbox } = view.controls;
    this.#view = view;
    this.#state = state;
    element.addEventListener('mousedown', keepFocus);
    element.addEventListener('keydown', (event) => this.#handleKey(event));
    element.addEventListener('focusin', () => void this.#noteFocus());
    element.addEventListener('focusout', () => view.invalidate());
    element.addEventListener('wheel', (event) => {
      if (event.ctrlKey || listbox.scrollHeight <= listbox.clientHeight) return;
      event.preventDefault();
      listbox.scrollBy(0, event.deltaY);
    });
    listbox.after(element);
  }

  get areShown(): boolean {
    return this.#count > 0;
  }

  show(rows: readonly ShownRow[], pipeline: RowPipeline): void {
    const { content, top = 0 } =
      rows.find((each) => each.content.kind === 'item' && each.content.state.active) ?? {};
    const item = content?.kind === 'item' && !this.#view.options.isDisabled ? content : undefined;
    const layout = item?.buttons.length ? pipeline.layoutOf(item).parts : [];
    const parts = layout.filter((part) => part.kind === 'button').toReversed();
    const isOtherRow = item?.row.id !== this.#row?.id && !this.#isAhead;
    if (isOtherRow || parts.length < this.#count) this.#leave();
    this.#adoptStyles();
    this.#row = item?.row;
    this.#count = parts.length;
    for (const { element, tooltip } of this.#controls.slice(parts.length)) {
      element.remove();
      tooltip.element.remove();
    }
    for (const [at, part] of parts.entries()) this.#place(at, part, top);
  }

  /** Moves to a new active row ahead of the next frame, since a Tab may come before that. */
  keepUp(): void {
    const id = this.#state.active?.id;
    if (id !== this.#lastActiveId) queueMicrotask(() => this.#view.drawIfDue());
    this.#lastActiveId = id;
  }

  hideTooltips(): void {
    for (const { tooltip } of this.#controls) tooltip.hide();
  }

  /** Right goes to the first button, once the caret has nowhere to go. Returns whether it did. */
  takeKey(event: KeyboardEvent, input: HTMLInputElement | undefined): boolean {
    const isAtEnd = !input || input.selectionStart === input.value.length;
    if (!isAtEnd || this.#stepOf(event) !== 1) return false;
    this.#view.catchUp();
    if (!this.areShown) return false;
    consume(event);
    this.#controls[0].element.focus({ preventScroll: true });
    return true;
  }

  /** Whether a query or a move has yet to show. An edit of the items is not the user's, and must not redirect a press. */
  get #areKeysWaiting(): boolean {
    const { isIdle, isSearching, query, results } = this.#state;
    return !isIdle && (!isSearching || query !== results.query);
  }

  /** A move to another document drops the sheet. */
  #adoptStyles(): void {
    const root = this.#element.getRootNode();
    const sheets = isShadowRoot(root) ? root.adoptedStyleSheets : undefined;
    if (!sheets || (this.#sheet && sheets.includes(this.#sheet))) return;
    this.#sheet = new (windowOf(root).CSSStyleSheet)();
    this.#sheet.replaceSync(styles.cssText);
    sheets.push(this.#sheet);
  }

  #place(at: number, { button, box }: ButtonPart, top: number): void {
    const control = (this.#controls[at] ??= this.#createControl(button));
    const { element, tooltip } = control;
    control.button = button;
    setAttributes(element, { 'aria-label': button.title });
    setText(element, button.title);
    setText(tooltip.element, button.title);
    Object.assign(element.style, {
      insetInlineStart: `${box.x}px`,
      top: `${top + box.y}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
    });
    if (!element.parentNode) this.#element.append(element, tooltip.element);
  }

  #createControl(button: ItemButton): Control {
    const element = create('button', { type: 'button', class: 'row-button', part: 'row-button' });
    const control = { element, tooltip: new Tooltip(element, () => element), button };
    element.addEventListener('click', ({ detail }) => {
      const { id } = control.button;
      if (detail > 0 || !this.#areKeysWaiting) return this.#press(id);
      if (this.#isPressWaiting) return;
      this.#isPressWaiting = true;
      // Like Enter in the search box, the key is meant for the row that the keys before it lead to.
      void this.#state
        .commit(() => {
          this.#view.catchUp();
          this.#press(id);
        })
        .then(() => (this.#isPressWaiting = false));
    });
    return control;
  }

  async #noteFocus(): Promise<void> {
    this.#view.invalidate();
    if (!this.#areKeysWaiting) return;
    this.#isAhead = true;
    await this.#state.whenCurrent(() => this.#view.catchUp());
    this.#isAhead = false;
  }

  #press(id: string): void {
    const control = this.#controls.slice(0, this.#count).find(({ button }) => button.id === id);
    if (control && this.#row) this.#view.pressButton(this.#row, control.button);
  }

  /** Gives the focus back to the list, if a button has it. */
  #leave(): void {
    this.hideTooltips();
    if (this.#view.controls.isOnRowButton) this.#view.focusTarget.focus({ preventScroll: true });
  }

  /** Returns 1 for the arrow that points to the row's end, -1 for the other, and 0 for any other key. */
  #stepOf(event: KeyboardEvent): number {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step === 0 || shiftKey || ctrlKey || altKey || metaKey || isImeKey(event)) return 0;
    return isRtl(this.#element) ? -step : step;
  }

  #handleKey(event: KeyboardEvent): void {
    const step = this.#stepOf(event);
    if (step !== 0) {
      const focused = activeIn(this.#element.getRootNode());
      const next = this.#controls.findIndex(({ element }) => element === focused) + step;
      consume(event);
      if (next < 0) this.#leave();
      else if (next < this.#count) this.#controls[next].element.focus({ preventScroll: true });
    } else if (ROW_KEYS.test(event.key)) {
      this.#leave();
      this.#view.onKeyFromButton?.(event);
    } else if (!BUTTON_KEYS.test(event.key)) {
      // The search box has the focus after this, and so gets the key.
      this.#leave();
    }
  }
}

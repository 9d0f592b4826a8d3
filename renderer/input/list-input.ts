import { fieldsOf } from '../../engine/items/item.ts';
import type { ListCommands } from '../../engine/list/list-commands.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import { hasLayout } from '../dom.ts';
import { followLink, safeHref } from '../links.ts';
import type { ListView } from '../list-view.ts';
import { holdsMod } from '../platform.ts';
import { intentOf, type KeyIntent } from './keys.ts';

/** Turns keys and pointers on a view, and on its search box, into commands. */
export class ListInput {
  readonly #view: ListView;
  readonly #state: ListState;
  readonly #commands: ListCommands;
  #onQueryTyped: ((query: string) => void) | undefined;
  #isBrowsing = false;
  #pointer = { x: NaN, y: NaN, type: '' };

  constructor(view: ListView, state: ListState, commands: ListCommands) {
    this.#view = view;
    this.#state = state;
    this.#commands = commands;
  }

  listen(onQueryTyped: (query: string) => void): void {
    const { listbox, searchBox } = this.#view.controls;
    this.#onQueryTyped = onQueryTyped;
    // Typing a title needs the index too, but only of a list that someone is using.
    listbox.addEventListener('focus', () => this.#state.expectQueries());
    listbox.addEventListener('keydown', (event) => this.#handleKey(event, undefined));
    listbox.addEventListener('pointermove', (event) => this.#handleMove(event));
    listbox.addEventListener('pointerdown', (event) => this.#handlePress(event));
    listbox.addEventListener('mousedown', (event) => this.#keepFocus(event));
    listbox.addEventListener('click', (event) => this.#handleClick(event));
    searchBox.addEventListener('keydown', (event) => this.#handleKey(event, searchBox));
    searchBox.addEventListener('pointerdown', () => (this.#isBrowsing = false));
    searchBox.addEventListener('input', (event) => {
      // It would reach the host as if the widget's own value had changed.
      event.stopPropagation();
      this.#type(searchBox.value);
    });
  }

  #type(query: string): void {
    this.#isBrowsing = false;
    this.#onQueryTyped?.(query);
  }

  #nameActiveRow(names: boolean): void {
    this.#view.controls.namesActiveRow = names;
    this.#view.updateControls();
  }

  #handleKey(event: KeyboardEvent, input: HTMLInputElement | undefined): void {
    if (this.#view.options.isDisabled) return;
    const intent = intentOf(event, {
      input,
      isBrowsing: this.#isBrowsing,
      isJumping: this.#commands.isJumping(event.timeStamp),
      isMultiple: this.#commands.mode === 'multiple',
    });
    if (!intent) return;
    if (intent.type !== 'editQuery') event.preventDefault();
    this.#carryOut(intent, event);
  }

  #carryOut(intent: KeyIntent, event: KeyboardEvent): void {
    const commands = this.#commands;
    switch (intent.type) {
      case 'move':
        this.#isBrowsing = true;
        this.#nameActiveRow(true);
        return commands.move(intent.move, intent.extendsSelection);
      case 'jump':
        return commands.jump(intent.character, event.timeStamp);
      case 'activate':
        return commands.activateActive(({ item }) => {
          const href = safeHref(fieldsOf(item).href);
          if (href) followLink(href, holdsMod(event));
        });
      case 'pick':
        return commands.activateActive();
      case 'selectRange':
        return commands.selectThrough(undefined);
      case 'selectAll':
        return commands.selectAll();
      case 'clearQuery':
        // An enclosing dialog closes on the next Escape, not on this one.
        event.stopPropagation();
        this.#view.controls.searchBox.value = '';
        return this.#type('');
      case 'editQuery':
        this.#isBrowsing = false;
        return this.#nameActiveRow(false);
    }
  }

  #handleMove(event: PointerEvent): void {
    const { screenX: x, screenY: y, pointerType: type } = event;
    // Browsers repeat the last position when rows scroll under a pointer that is at rest.
    const hasMoved = x !== this.#pointer.x || y !== this.#pointer.y;
    this.#pointer = { x, y, type };
    if (!hasMoved || type === 'touch' || this.#view.options.isDisabled) return;
    const content = this.#view.contentAt(event);
    if (content && !content.isInert && !content.state.active) this.#state.choose(content.row);
  }

  #handlePress(event: PointerEvent): void {
    this.#pointer.type = event.pointerType;
    // A link's own menu and middle click need its anchor to be under the pointer.
    this.#view.catchUp();
  }

  #keepFocus(event: MouseEvent): void {
    const { isSearchable, isDisabled } = this.#view.options;
    if (event.button !== 0) return;
    // The row's node may be gone by the next scroll, and would take the focus with it.
    event.preventDefault();
    // A tap on a row should not raise the on-screen keyboard.
    if (!isDisabled && !(isSearchable && this.#pointer.type === 'touch')) {
      this.#view.focusTarget.focus({ preventScroll: true });
    }
  }

  #handleClick(event: MouseEvent): void {
    const view = this.#view;
    // A click with no position comes from assistive technology or a script.
    const isPointed = event.detail > 0 && hasLayout();
    const content = isPointed ? view.contentAt(event) : view.mirror.rowOf(event);
    if (!content || content.isInert || view.options.isDisabled) {
      event.preventDefault();
    } else if (event.shiftKey && this.#commands.mode === 'multiple') {
      event.preventDefault();
      this.#commands.selectThrough(content.row);
    } else if (!this.#commands.activate(content.row)) {
      event.preventDefault();
    }
  }
}

import { fieldsOf } from '../../engine/items/item.ts';
import { type ListCommands, modifiersOf } from '../../engine/list/list-commands.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import { isElement } from '../dom/focus.ts';
import { followLink, linkOf } from '../dom/links.ts';
import { hasLayout } from '../dom/owner.ts';
import { holdsMod } from '../dom/platform.ts';
import { notePointer } from '../dom/pointer.ts';
import type { ItemContent } from '../rows/content.ts';
import { intentOf, type KeyIntent } from './keys.ts';
import type { ListView } from './list-view.ts';

/** Turns keys and pointers on a view, and on its search box, into commands. */
export class ListInput {
  /** A handler that replaces the default on hover, which makes the row under the pointer active. */
  hover: ((content: ItemContent | undefined, event: PointerEvent) => void) | undefined;
  readonly #view: ListView;
  readonly #state: ListState;
  readonly #commands: ListCommands;
  readonly #onTyped: (text: string) => void;
  #isBrowsing = false;
  #pointerType = '';
  /** The node on which a mouse button went down, until its click has been dealt with. */
  #pressed: Element | 'picked' | undefined;

  constructor(
    view: ListView,
    state: ListState,
    commands: ListCommands,
    onTyped: (text: string) => void,
  ) {
    this.#view = view;
    this.#state = state;
    this.#commands = commands;
    this.#onTyped = onTyped;
    const { element, listbox, searchBox, notices } = view.controls;
    // Jumping to a typed title needs the index too, so it is built once the list gets the focus.
    listbox.addEventListener('focus', () => this.#state.expectQueries());
    listbox.addEventListener('keydown', (event) => {
      if (event.target === listbox) this.#handleKey(event, undefined);
    });
    view.onKeyFromButton = (event) => this.#handleKey(event, undefined);
    listbox.addEventListener('pointermove', (event) => this.#handleMove(event));
    listbox.addEventListener('pointerdown', (event) => this.#handlePress(event));
    listbox.addEventListener('mousedown', (event) => this.#keepFocus(event));
    listbox.addEventListener('mouseup', (event) => this.#handleRelease(event));
    listbox.addEventListener('click', (event) => this.#handleClick(event));
    // A press may bring a row's button under the pointer, and the click then goes to what holds both.
    element.addEventListener(
      'click',
      (event) => event.target === element && this.#handleClick(event),
    );
    for (const button of notices.retryButtons) {
      button.addEventListener('click', () => {
        // Retrying hides the button, so the focus moves first.
        this.#view.focusTarget.focus({ preventScroll: true });
        this.#state.finder.feed?.retry();
      });
    }
    searchBox.addEventListener('focus', () => {
      state.expectKeys(true);
      // A menu's search box is secondary: its user expects to hear the first item.
      this.nameActiveRow(view.options.isMenu);
    });
    searchBox.addEventListener('blur', () => state.expectKeys(false));
    searchBox.addEventListener('keydown', (event) => this.#handleKey(event, searchBox));
    searchBox.addEventListener('pointerdown', () => (this.#isBrowsing = false));
    searchBox.addEventListener('input', (event) => {
      // The host would take this event for a change to the widget's own value.
      event.stopPropagation();
      view.noteTyping();
      if (event.inputType?.startsWith('insert')) view.controls.namesActiveRow = true;
      this.type(searchBox.value);
    });
  }

  clearQuery(): void {
    this.type('');
  }

  /** Replaces the text in the search box, as if the user had. */
  type(text: string): void {
    this.#view.controls.showSearchText(text);
    this.#isBrowsing = false;
    this.#onTyped(text);
  }

  /** Sets whether the search box names the active row to a screen reader. */
  nameActiveRow(names: boolean): void {
    this.#view.controls.namesActiveRow = names;
    this.#view.updateControls();
  }

  /** Picks the row under a mouse button that was pressed elsewhere and released here, which fires no click. */
  pickAt(event: MouseEvent): void {
    const content = this.#view.contentAt(event);
    if (content && !content.hasChildren) this.#pickAndFollow(content, event);
  }

  get #hasRanges(): boolean {
    const { isMenu, isField } = this.#view.options;
    return this.#commands.mode === 'multiple' && !isMenu && !isField;
  }

  #follow({ item }: ItemRow, event: KeyboardEvent | MouseEvent): void {
    const link = linkOf(fieldsOf(item));
    if (link) followLink(link, holdsMod(event), this.#view.controls.element);
  }

  /** Screen readers tell of a tick by Space, and not of one by Enter. */
  #tellSelectedCount(): void {
    const { controls, options } = this.#view;
    controls.announcer.say(options.strings.selectedCount(this.#state.selection.size));
  }

  #handleKey(event: KeyboardEvent, input: HTMLInputElement | undefined): void {
    const { options, isConnected, buttons } = this.#view;
    if (options.isDisabled || (options.isField && !isConnected) || buttons?.takeKey(event, input)) {
      return;
    }
    const intent = intentOf(event, {
      input,
      isBrowsing: this.#isBrowsing,
      isJumping: this.#commands.isJumping(event.timeStamp),
      isField: options.isField,
      isMultiple: this.#hasRanges,
      picksOnSpace: this.#hasRanges && this.#isBrowsing,
    });
    if (!intent) return;
    if (intent.type !== 'editQuery') event.preventDefault();
    // The key that opened a popup may still be held.
    const isEcho =
      event.repeat && this.#view.options.isPopup && /^(activate|pick)$/.test(intent.type);
    if (!isEcho) this.#carryOut(intent, event);
  }

  #carryOut(intent: KeyIntent, event: KeyboardEvent): void {
    const commands = this.#commands;
    switch (intent.type) {
      case 'move':
        this.#isBrowsing = true;
        this.nameActiveRow(true);
        return commands.move(intent.move, intent.extendsSelection && this.#hasRanges);
      case 'jump':
        return commands.jump(intent.character, event.timeStamp);
      case 'activate':
        // Enter retries, because Tab closes a menu and so cannot reach its Retry button.
        if (!this.#state.active && this.#state.finder.feed?.fault) {
          return this.#state.finder.feed.retry();
        }
        return commands.activateActive(modifiersOf(event), (row) => {
          this.#follow(row, event);
          if (commands.mode === 'multiple' && !this.#view.options.isMenu) this.#tellSelectedCount();
        });
      case 'pick':
        return commands.activateActive(
          modifiersOf(event),
          (row) => this.#view.options.isMenu && this.#follow(row, event),
        );
      case 'selectRange':
        return commands.selectThrough(undefined);
      case 'selectAll':
        return commands.selectAll();
      case 'clearQuery':
        // An enclosing dialog closes on the next Escape, not on this one.
        event.stopPropagation();
        return this.clearQuery();
      case 'editQuery':
        this.#isBrowsing = false;
        return this.nameActiveRow(false);
    }
  }

  #handleMove(event: PointerEvent): void {
    if (!notePointer(event) || event.pointerType === 'touch' || this.#view.options.isDisabled) {
      return;
    }
    const content = this.#view.contentAt(event);
    if (this.hover) this.hover(content, event);
    else if (content && !content.isInert && !content.state.active) this.#state.choose(content.row);
  }

  #handlePress(event: PointerEvent): void {
    this.#pointerType = event.pointerType;
    // A link's own menu and middle click need its anchor to be under the pointer.
    this.#view.catchUp();
  }

  #keepFocus(event: MouseEvent): void {
    const { isSearchable, isDisabled } = this.#view.options;
    const [target] = event.composedPath();
    const isPick = event.button === 0 && !this.#view.hosted?.isControlEvent(event);
    this.#pressed = isPick && isElement(target) ? target : undefined;
    if (event.button !== 0) return;
    // The row's node may be gone by the next scroll, and would take the focus with it.
    event.preventDefault();
    // A tap on a row should not raise the on-screen keyboard.
    if (!isDisabled && !(isSearchable && this.#pointerType === 'touch')) {
      this.#view.focusTarget.focus({ preventScroll: true });
    }
  }

  /** A browser may fire no click if the row's node has been replaced since the press, as new items do. */
  #handleRelease(event: MouseEvent): void {
    const wasReplaced = isElement(this.#pressed) && !this.#pressed.isConnected;
    this.#pressed = wasReplaced ? 'picked' : undefined;
    const content = wasReplaced ? this.#view.contentAt(event) : undefined;
    if (content) this.#pickAndFollow(content, event);
  }

  #handleClick(event: MouseEvent): void {
    const view = this.#view;
    // A click with no position comes from assistive technology or a script.
    const isPointed = event.detail > 0 && hasLayout();
    if (view.hosted?.isControlEvent(event)) return;
    const content = isPointed ? view.contentAt(event) : view.contentOf(event);
    const isDone = isPointed && this.#pressed === 'picked';
    if (!content || isDone || !this.#pick(content, event)) event.preventDefault();
  }

  /** With no click, the browser does not follow a row's link by itself. */
  #pickAndFollow(content: ItemContent, event: MouseEvent): void {
    if (this.#pick(content, event)) this.#follow(content.row, event);
  }

  /** Returns whether the row was activated, and so whether its link should be followed. */
  #pick({ row, isInert }: ItemContent, event: MouseEvent): boolean {
    const view = this.#view;
    if (isInert || view.options.isDisabled) return false;
    const part = event.detail > 0 ? view.partAt(event) : undefined;
    if (part?.kind === 'button') view.pressButton(row, part.button);
    else if (event.shiftKey && this.#hasRanges) this.#commands.selectThrough(row);
    else return this.#commands.activate(row, modifiersOf(event));
    return false;
  }
}

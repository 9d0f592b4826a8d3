import {
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  render,
  type TemplateResult,
} from 'lit';
import { ActionItem } from '../../../engine/actions/action-item.ts';
import { expectOptional } from '../../../engine/expect.ts';
import { fieldsOf } from '../../../engine/items/item.ts';
import type { Id } from '../../../engine/items/types.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import type { Context } from '../../../engine/keymap/when.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { checkModes, type PaletteMode } from '../../../engine/palette/modes.ts';
import { Route } from '../../../engine/palette/route.ts';
import { typed } from '../../../engine/typed.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { ListController } from '../../controllers/list.ts';
import { PopupController } from '../../controllers/popup.ts';
import { readFlag } from '../../dom/flags.ts';
import { isElement } from '../../dom/focus.ts';
import { setAttributes } from '../../dom/nodes.ts';
import { Timer } from '../../dom/timer.ts';
import {
  type ActivationDetail,
  detailOf,
  emitActivation,
  emitBeforeActivation,
} from '../../list/events.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import type { Anchor } from '../../popup/placement.ts';
import { tokens } from '../../theme/tokens.ts';
import { FORWARDED, ListElement } from '../list-element.ts';
import { paletteContent } from './content.ts';
import { ModalSpeech } from './modal-speech.ts';
import { Modal } from './modal.ts';
import { paletteStyles } from './styles.ts';

/** How long a closed palette lets changes to the actions gather before it indexes them. */
const IDLE_MS = 200;

/**
 * A modal search over the actions that are available where the focus was, or over items.
 *
 * @tag myriad-palette
 * @fires {ToggleEvent} beforetoggle - Cancelable.
 * @fires {ToggleEvent} toggle
 * @slot footer
 * @csspart dialog
 * @csspart breadcrumb - The pages that have been entered.
 * @csspart mode - The mode's label.
 */
export class MyriadPalette<T = unknown, I extends Id = string> extends ListElement<T, I> {
  static override styles: CSSResultGroup = [tokens, searchBoxStyles, listViewStyles, paletteStyles];
  static override properties: PropertyDeclarations = {
    actions: FORWARDED,
    modes: FORWARDED,
    storageKey: { attribute: 'storage-key', noAccessor: true },
    open: { type: Boolean, converter: readFlag, noAccessor: true },
  };

  /** @internal */
  protected readonly listController: ListController = new ListController(this, {
    traits: { children: 'searched' },
    wraps: true,
    isShown: () => this.#popup.isPresented,
    viewOptions: (shared) => this.#viewOptions(shared),
    itemsChanged: () => this.#route.refresh(),
    willActivate: (row, checked) => this.#willActivate(row, checked),
    activated: (row, checked) => this.#activated(row, checked),
  });
  readonly #popup: PopupController = new PopupController(this, this.listController, {
    renderNow: () => this.performUpdate(),
    present: (anchor) => this.#present(anchor),
    withdraw: () => this.#modal.hide(),
    closed: () => this.#closed(),
  });
  readonly #list = this.listController.list;
  readonly #route = new Route(this.#list.state);
  readonly #actions = new ActionsController(this, () => this.#actionsChanged());
  readonly #modal = new Modal(this.#list.view.controls.searchBox, {
    dismissed: () => this.hide(),
    closed: () => this.#popup.isPresented && this.#popup.forceClose(),
  });
  readonly #speech = new ModalSpeech(this.#list);
  #storageKey: string | null = null;
  /** Where the palette was opened, with the `when` context of that moment. */
  #origin: { element: Element | null; context: Context | undefined } | undefined;
  readonly #idleTimer = new Timer(this);

  constructor() {
    super();
    this.#modal.element.addEventListener('keydown', (event) => this.#handleKey(event), true);
  }

  get actions(): ActionSystem | undefined {
    return this.#actions.system;
  }

  set actions(actions: ActionSystem | null | undefined) {
    this.#actions.system = actions ?? undefined;
    this.#listActions();
    this.#list.resumeGoing();
  }

  /** With both `actions` and `items` and no modes, `>` lists the actions. */
  get modes(): readonly PaletteMode<T, I>[] | undefined {
    return typed(this.#route.modes);
  }

  set modes(modes: readonly PaletteMode<T, Id>[] | null | undefined) {
    if (modes != null) checkModes(modes satisfies unknown);
    this.#route.modes = typed(modes ?? undefined);
    this.#list.resumeGoing();
    this.requestUpdate();
  }

  /** The `localStorage` key for recently used ids. Without a key, the ids last as long as the page. */
  get storageKey(): string | null {
    return this.#storageKey;
  }

  set storageKey(key: string | null | undefined) {
    expectOptional('storageKey', key, 'string');
    if ((key || null) === this.#storageKey) return;
    this.#storageKey = key || null;
    this.#route.recents.store = key
      ? { read: () => localStorage.getItem(key), write: (text) => localStorage.setItem(key, text) }
      : undefined;
    this.#route.refresh();
  }

  /** The text in the search box, with its mode's prefix. Closing empties it. */
  override get query(): string {
    return this.#route.text;
  }

  override set query(query: string | null | undefined) {
    const { mode } = this.#route;
    this.#route.text = query ?? '';
    if (mode !== this.#route.mode) this.requestUpdate();
    this.#list.refresh();
    this.#list.resumeGoing();
  }

  get open(): boolean {
    return this.#popup.isOpen;
  }

  set open(open: boolean | undefined) {
    this.#popup.isOpen = open;
  }

  /** Opens the palette. If the anchor is an element, actions are listed from there instead of from the focus. */
  show(anchor?: Anchor): void {
    this.#popup.show(anchor);
  }

  hide(): void {
    this.#popup.hide();
  }

  clearRecents(): void {
    this.#route.recents.clear();
    this.#route.refresh();
  }

  protected override willUpdate(): void {
    this.#route.recentTitle = this.listController.strings.recentlyUsed;
    this.#route.refresh();
  }

  protected override render(): TemplateResult {
    const dialog = this.#popup.isRendered ? this.#renderDialog() : nothing;
    return html`${dialog}${this.#speech.region}`;
  }

  #renderDialog(): HTMLElement {
    const { element: dialog } = this.#modal;
    const { strings } = this.listController;
    const leaveTo = (depth: number): void => this.#leaveTo(depth);
    setAttributes(dialog, { 'aria-label': this.#name });
    render(paletteContent(this.#route, this.#list.view.controls, strings, leaveTo), dialog);
    return dialog;
  }

  get #name(): string {
    return this.listController.label || this.listController.strings.palette;
  }

  #viewOptions({ placeholder, platform }: ViewOptions): Partial<ViewOptions> {
    const { mode, crumbs } = this.#route;
    return {
      label: crumbs.at(-1)?.at(-1) ?? (mode?.label || this.#name),
      placeholder: crumbs.length > 0 ? '' : (mode?.placeholder ?? placeholder),
      platform: this.actions?.platform ?? platform,
      isSearchable: true,
      isPopup: true,
      showsChildren: true,
    };
  }

  // Opening and closing

  #present(anchor: Anchor | undefined): void {
    this.#modal.prepare();
    const here = this.actions?.chainAt(isElement(anchor) ? anchor : undefined);
    this.#origin = { element: here?.element ?? this.#modal.focusedBefore, context: here?.context };
    this.#route.open(this.actions?.chainAt(this.#origin.element, this.#origin.context));
    this.#modal.show();
    this.#speech.opened();
    this.#list.view.controls.searchBox.setSelectionRange(this.query.length, this.query.length);
  }

  #closed(): void {
    this.#origin = undefined;
    this.#route.close();
    this.#speech.closed();
  }

  #handleKey(event: KeyboardEvent): void {
    if (isImeKey(event)) return;
    const { state, view } = this.#list;
    const depth = this.#route.crumbs.length;
    if (event.key === 'Escape') {
      this.#modal.dismiss(event);
    } else if (event.key === 'Backspace' && view.controls.searchBox.value === '' && depth > 0) {
      event.preventDefault();
      // A Backspace that is held down to clear the query stops there.
      if (!event.repeat) this.#leaveTo(depth - 1);
    } else if (event.key === 'Tab' && depth === 0) {
      // With no footer and no Retry button, Tab could only go to the browser's own toolbar.
      if (!this.querySelector('[slot]') && !state.feed.fault) event.preventDefault();
    }
  }

  // Pages and picking

  #willActivate(row: ItemRow, checked: boolean): boolean {
    if (!fieldsOf(row.item).children) {
      return emitBeforeActivation(this, this.#detailOf(row, checked));
    }
    this.#route.enter(row);
    this.#showPage();
    return false;
  }

  #activated(row: ItemRow, checked: boolean): void {
    const detail = this.#detailOf(row, checked);
    this.#route.noteUse(row);
    const action = row.item instanceof ActionItem ? row.item.action : undefined;
    // The palette closes first, so that the action or the host finds the focus where it was and may move it.
    if (this.selection !== 'multiple') this.hide();
    void action?.perform();
    emitActivation(this, detail);
  }

  #detailOf(row: ItemRow, checked: boolean): ActivationDetail {
    const { mode } = this.#route;
    const parents = this.#route.parentsOf(row);
    return {
      ...detailOf(row, checked),
      ...(mode && { prefix: mode.prefix }),
      ...(parents.length > 0 && { parents }),
    };
  }

  #leaveTo(depth: number): void {
    this.#route.leaveTo(depth);
    this.#showPage();
    this.#list.view.controls.searchBox.focus();
  }

  #showPage(): void {
    this.requestUpdate();
    this.#list.refresh();
    this.#list.view.controls.announcer.say(this.listController.viewOptions.label);
  }

  // Actions

  #actionsChanged(): void {
    this.#idleTimer.start(this.#popup.isPresented ? 0 : IDLE_MS, () => this.#listActions());
  }

  /** A closed palette follows the focus, so that the likeliest actions are indexed before it opens. */
  #listActions(): void {
    this.#idleTimer.cancel();
    this.#route.see(this.actions?.chainAt(this.#origin?.element, this.#origin?.context));
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-palette': MyriadPalette;
  }
}

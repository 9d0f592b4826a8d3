import {
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { ActionItem } from '../../../engine/actions/action-item.ts';
import { expectOptional } from '../../../engine/expect.ts';
import { fieldsOf } from '../../../engine/items/item.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import type { Context } from '../../../engine/keymap/when.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { checkModes, type PaletteMode } from '../../../engine/palette/modes.ts';
import { Route } from '../../../engine/palette/route.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { focusedElement, isElement, refocus } from '../../dom/focus.ts';
import { FORWARDED, typed } from '../../elements/items-element.ts';
import { type Anchor, PopupElement } from '../../elements/popup-element.ts';
import { searchIcon } from '../../list/search-row.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import { dismissPopups } from '../../popup/dismissal.ts';
import { tokens } from '../../theme/tokens.ts';
import { type ActivationDetail, emit } from '../events.ts';
import { paletteStyles } from './styles.ts';

/** How long a closed palette lets changes to the actions gather before it indexes them. */
const IDLE_MS = 200;

/**
 * A modal search over the actions that are available where the focus was, or over items.
 *
 * @tag myriad-palette
 * @slot footer
 */
export class MyriadPalette<T = unknown> extends PopupElement<T> {
  static override styles: CSSResultGroup = [tokens, searchBoxStyles, listViewStyles, paletteStyles];
  static override properties: PropertyDeclarations = {
    actions: FORWARDED,
    modes: FORWARDED,
    storageKey: { attribute: 'storage-key', noAccessor: true },
  };

  readonly #route = new Route(this.state);
  readonly #actions = new ActionsController(this, () => this.#actionsChanged());
  #storageKey: string | null = null;
  /** Where it was opened, with the context of that moment. */
  #origin: { element: Element | null; context: Context | undefined } | undefined;
  #focusedBefore: Element | null = null;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super({ children: 'searched' });
    this.commands.wraps = true;
  }

  get actions(): ActionSystem | undefined {
    return this.#actions.system;
  }

  set actions(actions: ActionSystem | null | undefined) {
    this.#actions.system = actions ?? undefined;
    this.#see();
  }

  /** With both `actions` and `items` and no modes, `>` lists the actions. */
  get modes(): readonly PaletteMode<T>[] | undefined {
    return typed(this.#route.modes);
  }

  set modes(modes: readonly PaletteMode<T>[] | null | undefined) {
    if (modes != null) checkModes(modes satisfies unknown);
    this.#route.modes = modes ?? undefined;
    this.requestUpdate();
  }

  /** The key in `localStorage` under which recently used ids are kept. Without one they last as long as the page. */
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

  /** With its prefix. Closing empties it. */
  override get query(): string {
    return this.#route.text;
  }

  override set query(query: string | null | undefined) {
    const { mode } = this.#route;
    this.#route.text = query ?? '';
    if (mode !== this.#route.mode) this.requestUpdate();
    this.stateChanged();
  }

  clearRecents(): void {
    this.#route.recents.clear();
    this.#route.refresh();
  }

  /** @internal */
  protected override itemsChanged(): void {
    this.#route.refresh();
    super.itemsChanged();
  }

  /** @internal */
  protected override viewOptions(): ViewOptions {
    const options = super.viewOptions();
    const { mode, crumbs } = this.#route;
    return {
      ...options,
      label: crumbs.at(-1)?.at(-1) ?? (mode?.label || this.#name),
      placeholder: crumbs.length > 0 ? '' : (mode?.placeholder ?? options.placeholder),
      platform: this.actions?.platform ?? options.platform,
      isSearchable: true,
      isPopup: true,
      showsChildren: true,
    };
  }

  /** @internal An element as the anchor stands in for the focus as the place whose actions are listed. */
  protected override present(anchor: Anchor | undefined): void {
    dismissPopups();
    this.#focusedBefore = focusedElement(this.ownerDocument);
    const here = this.actions?.chainAt(isElement(anchor) ? anchor : undefined);
    this.#origin = { element: here?.element ?? this.#focusedBefore, context: here?.context };
    this.#route.open(this.actions?.chainAt(this.#origin.element, this.#origin.context));
    const dialog = this.#dialog;
    // jsdom has dialogs without their methods.
    if (dialog?.showModal) dialog.showModal();
    else dialog?.toggleAttribute('open', true);
    const { searchBox } = this.view.controls;
    searchBox.focus();
    searchBox.setSelectionRange(this.query.length, this.query.length);
  }

  /** @internal */
  protected override withdraw(): void {
    const dialog = this.#dialog;
    if (dialog?.close) dialog.close();
    else dialog?.toggleAttribute('open', false);
    refocus(this.#focusedBefore);
    this.#focusedBefore = null;
  }

  /** @internal */
  protected override closed(): void {
    this.#origin = undefined;
    this.#route.close();
  }

  /** @internal */
  protected override willActivate(row: ItemRow, checked: boolean): boolean {
    if (!fieldsOf(row.item).children) return super.willActivate(row, checked);
    this.#route.enter(row);
    this.#moved();
    return false;
  }

  /** @internal */
  protected override activated(row: ItemRow, checked: boolean): void {
    const detail = this.detailOf(row, checked);
    this.#route.noteUse(row);
    const action = row.item instanceof ActionItem ? row.item.action : undefined;
    // First, so that the action or the host finds the focus where it was and may move it.
    if (this.selection !== 'multiple') this.hide();
    void action?.perform();
    emit(this, 'itemActivated', detail);
  }

  /** @internal */
  protected override detailOf(row: ItemRow, checked: boolean): ActivationDetail {
    const { mode } = this.#route;
    const parents = this.#route.parentsOf(row);
    return {
      ...super.detailOf(row, checked),
      ...(mode && { prefix: mode.prefix }),
      ...(parents.length > 0 && { parents }),
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#route.recentTitle = this.words.recentlyUsed;
    this.#route.refresh();
  }

  protected override render(): TemplateResult {
    const { mode, crumbs } = this.#route;
    const modeLabel = crumbs.length === 0 && mode?.label;
    return html`
      <dialog
        part="dialog"
        aria-label=${this.#name}
        @keydown=${{ handleEvent: (event: KeyboardEvent) => this.#handleKey(event), capture: true }}
        @mousedown=${(event: MouseEvent) => this.#handlePress(event)}
        @cancel=${(event: Event) => this.#dismiss(event)}
        @close=${() => this.#handleClose()}
      >
        <div class="search" part="search">
          ${searchIcon}${crumbs.length > 0 ? this.#renderBreadcrumb() : nothing}${this.view.controls.searchBox}
          ${modeLabel ? html`<span class="mode" part="mode">${modeLabel}</span>` : nothing}
        </div>
        ${this.view.nodes}<slot name="footer"></slot>
      </dialog>
    `;
  }

  get #name(): string {
    return this.label || this.pageLabel || this.words.palette;
  }

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  #renderBreadcrumb(): TemplateResult {
    const { mode, crumbs } = this.#route;
    const titles = [mode?.label || this.words.top, ...crumbs.map((trail) => trail.join(' › '))];
    const crumb = (title: string, depth: number): TemplateResult =>
      depth === crumbs.length
        ? html`<span aria-current="page">${title}</span>`
        : html`<button type="button" @click=${() => this.#leaveTo(depth)}>${title}</button
            ><span aria-hidden="true">›</span>`;
    return html`<nav part="breadcrumb" aria-label=${this.words.breadcrumb}>
      ${titles.map(crumb)}
    </nav>`;
  }

  #handleKey(event: KeyboardEvent): void {
    if (isImeKey(event)) return;
    const { searchBox } = this.view.controls;
    const depth = this.#route.crumbs.length;
    if (event.key === 'Escape') {
      this.#dismiss(event);
    } else if (event.key === 'Backspace' && searchBox.value === '' && depth > 0) {
      event.preventDefault();
      // A Backspace that is held down to clear the query stops there.
      if (!event.repeat) this.#leaveTo(depth - 1);
    } else if (
      event.key === 'Tab' &&
      depth === 0 &&
      !this.querySelector('[slot]') &&
      !this.state.feed.fault
    ) {
      // There is nowhere else to go but the browser's own toolbar.
      event.preventDefault();
    }
  }

  #handlePress(event: MouseEvent): void {
    const dialog = this.#dialog;
    const [target] = event.composedPath();
    const isOwn = target instanceof Node && this.renderRoot.contains(target);
    // Nothing of ours but the search box should take the focus, and the backdrop would undo its return.
    if (isOwn && target !== this.view.controls.searchBox && event.button === 0) {
      event.preventDefault();
    }
    if (target === dialog && dialog) {
      const { left, right, top, bottom } = dialog.getBoundingClientRect();
      const { clientX: x, clientY: y } = event;
      if (x < left || x > right || y < top || y > bottom) this.#dismiss(event);
    }
  }

  #dismiss(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    this.hide();
  }

  /** The event comes late, perhaps after the palette has been opened again. */
  #handleClose(): void {
    if (this.isShown && !this.#dialog?.open) this.closeRegardless();
  }

  #leaveTo(depth: number): void {
    this.#route.leaveTo(depth);
    this.#moved();
    this.view.controls.searchBox.focus();
  }

  #moved(): void {
    this.requestUpdate();
    this.stateChanged();
    this.view.controls.announcer.say(this.viewOptions().label);
  }

  #actionsChanged(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.#see(), this.isShown ? 0 : IDLE_MS);
  }

  /** Closed, it follows the focus, so that the likeliest actions are indexed before it opens. */
  #see(): void {
    clearTimeout(this.#idleTimer);
    this.#route.see(this.actions?.chainAt(this.#origin?.element, this.#origin?.context));
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-palette': MyriadPalette;
  }
}

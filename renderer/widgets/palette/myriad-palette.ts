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
import type { Entry, Id, ItemsIn } from '../../../engine/items/types.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import type { Context } from '../../../engine/keymap/when.ts';
import type { Activation } from '../../../engine/list/list-commands.ts';
import { LastQueries } from '../../../engine/palette/last-queries.ts';
import { checkModes, type PaletteMode } from '../../../engine/palette/modes.ts';
import { Route } from '../../../engine/palette/route.ts';
import {
  type AskOptions,
  BACK,
  checkAsk,
  checkPick,
  type Exit,
  type PickOptions,
} from '../../../engine/palette/steps.ts';
import { typed } from '../../../engine/typed.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { ListController } from '../../controllers/list.ts';
import { PopupController } from '../../controllers/popup.ts';
import { emitError } from '../../dom/events.ts';
import { readFlag } from '../../dom/flags.ts';
import { isElement } from '../../dom/focus.ts';
import { setAttributes } from '../../dom/nodes.ts';
import { detectPlatform } from '../../dom/platform.ts';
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
import { paletteContent, promptContent, stepHeader } from './content.ts';
import { ModalSpeech } from './modal-speech.ts';
import { Modal } from './modal.ts';
import { Prompt } from './prompt.ts';
import { Step } from './step.ts';
import { paletteStyles } from './styles.ts';
import { TypeAhead } from './type-ahead.ts';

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
 * @csspart header - A step's title and Back button.
 * @csspart heading
 * @csspart back
 * @csspart validation - The message that says why a step refuses its text.
 * @csspart mode - The mode's label.
 */
export class MyriadPalette<T = unknown, I extends Id = string> extends ListElement<T, I> {
  static override styles: CSSResultGroup = [tokens, searchBoxStyles, listViewStyles, paletteStyles];
  static override properties: PropertyDeclarations = {
    actions: FORWARDED,
    modes: FORWARDED,
    storageKey: { attribute: 'storage-key', noAccessor: true },
    keepQuery: { type: Boolean, converter: readFlag, attribute: 'keep-query' },
    open: { type: Boolean, converter: readFlag, noAccessor: true },
  };

  /** Whether the palette opens on its last query, selected. */
  declare keepQuery: boolean | undefined;

  /** @internal */
  protected readonly listController: ListController = new ListController(this, {
    traits: { children: 'searched' },
    wraps: true,
    isShown: () => this.#popup.isPresented,
    viewOptions: (shared) => this.#viewOptions(shared),
    modeDetail: () => this.#route.mode && { prefix: this.#route.mode.prefix },
    settled: () => this.#typeAhead.settled().then(() => this.#list.view.settled()),
    itemsChanged: () => this.#route.refresh(),
    willActivate: (activation) => this.#willActivate(activation),
    activated: (activation) => this.#activated(activation),
  });
  readonly #popup: PopupController = new PopupController(this, this.listController, {
    renderNow: () => this.performUpdate(),
    present: (anchor) => this.#present(anchor),
    withdraw: () => this.#modal.hide(),
    closed: () => this.#closed(),
  });
  readonly #list = this.listController.list;
  readonly #route = new Route(this.#list.state, (...given) =>
    this.listController.source.settingsFor(...given),
  );
  readonly #lastQueries = new LastQueries();
  readonly #actions = new ActionsController(this, () => this.#actionsChanged());
  readonly #modal = new Modal(() => this.#field, {
    dismissed: () => this.hide(),
    closed: () => this.#popup.isPresented && this.#popup.forceClose(),
  });
  readonly #typeAhead: TypeAhead = new TypeAhead(this.#modal.element, {
    field: () => (this.open ? this.#field : undefined),
    entered: () => this.#entered(),
  });
  readonly #speech = new ModalSpeech(this.#list);
  #storageKey: string | null = null;
  #step: Step | undefined;
  /** Where the palette was opened, with the `when` context of that moment. */
  #origin: { element: Element | null; context: Context | undefined } | undefined;
  readonly #idleTimer = new Timer(this);

  constructor() {
    super();
    this.keepQuery = false;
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
    this.#lastQueries.hostNamedMode();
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

  /** Opens the palette on other items, and resolves to the one that the user picks. */
  pick<E extends Entry<unknown, Id>, B extends boolean = false>(
    options: PickOptions<E> & { back?: B },
  ): Promise<ItemsIn<E> | Exit<B>>;
  async pick(options: PickOptions): Promise<unknown> {
    checkPick(options);
    const { title, placeholder, value = '', activeId } = options;
    this.#route.beginStep(typed(options), title || placeholder || this.#name, value);
    const answer = this.#beginStep(new Step(options));
    if (activeId != null) this.activeId = activeId;
    return answer;
  }

  /** Opens the palette as a text field, and resolves to the text that the user enters. */
  ask<B extends boolean = false>(options?: AskOptions & { back?: B }): Promise<string | Exit<B>>;
  async ask(options: AskOptions = {}): Promise<unknown> {
    checkAsk(options);
    const prompt: Prompt = new Prompt(options, {
      accepted: (text) => this.#step?.prompt === prompt && this.#endStep(text),
      failed: (error) => emitError(this, error),
    });
    this.#route.beginStep({}, '', '');
    return this.#beginStep(new Step(options, prompt));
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
    const { options, prompt } = this.#step ?? {};
    const header = options && stepHeader(options, strings, () => this.#endStep(BACK));
    const content = prompt
      ? promptContent(prompt)
      : paletteContent(this.#route, this.#list.view.controls, strings, leaveTo);
    if (prompt) {
      setAttributes(prompt.input, { 'aria-label': this.listController.viewOptions.label });
    }
    render(html`${header}${content}`, dialog);
    return dialog;
  }

  get #field(): HTMLInputElement {
    return this.#step?.prompt?.input ?? this.#list.view.controls.searchBox;
  }

  get #name(): string {
    return this.listController.label || this.listController.strings.palette;
  }

  #viewOptions({ placeholder, platform }: ViewOptions): Partial<ViewOptions> {
    const { mode, crumbs } = this.#route;
    const step = this.#step?.options;
    return {
      // The host's ways of showing and selecting its own items say nothing of a step's.
      ...(step && {
        mode: 'none',
        formatItem: undefined,
        drawItem: undefined,
        renderItem: undefined,
      }),
      label:
        crumbs.at(-1)?.at(-1) ?? (step?.title || step?.placeholder || mode?.label || this.#name),
      placeholder:
        crumbs.length > 0
          ? ''
          : step
            ? (step.placeholder ?? '')
            : (mode?.placeholder ?? placeholder),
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
    const given = this.query;
    if (this.keepQuery && !this.#step) {
      this.query = this.#lastQueries.textFor(given, this.#route.mode?.prefix);
    }
    this.#route.open(this.actions?.chainAt(this.#origin.element, this.#origin.context));
    this.#modal.show();
    if (this.#step) return this.#enterStep();
    this.#speech.opened();
    const { length } = this.query;
    this.#field.setSelectionRange(
      this.query === given ? length : (this.#route.mode?.prefix.length ?? 0),
      length,
    );
  }

  #closed(): void {
    const step = this.#step;
    if (!step) this.#lastQueries.closedOn(this.#route.topText, this.#route.mode?.prefix);
    this.#origin = this.#step = undefined;
    this.#route.close();
    this.#speech.closed();
    step?.resolve(undefined);
  }

  // Steps

  #beginStep(step: Step): Promise<unknown> {
    const { isPresented } = this.#popup;
    this.#step?.resolve(undefined);
    this.#step = step;
    this.#list.refresh();
    this.requestUpdate();
    this.show();
    if (!this.open) this.#closed();
    else if (isPresented) {
      this.performUpdate();
      this.#enterStep();
    }
    return step.answer;
  }

  #entered(): Promise<unknown> {
    const step = this.#step;
    if (step?.prompt) return Promise.race([step.prompt.submission, step.answer]);
    return new Promise<void>((resolve) => this.#list.state.afterCommits(resolve));
  }

  #enterStep(): void {
    const field = this.#field;
    field.focus();
    field.select();
    if (!this.#step?.prompt) this.#speech.opened();
  }

  /** The palette closes first, so that the host may move the focus. A step that follows at once opens it before any frame. */
  #endStep(answer: unknown): void {
    this.#step?.resolve(answer);
    this.#popup.pause();
  }

  #handleKey(event: KeyboardEvent): void {
    if (isImeKey(event)) return;
    const { view } = this.#list;
    const depth = this.#route.crumbs.length;
    if (event.key === 'Escape') {
      this.#modal.dismiss(event);
    } else if (this.#step?.options.back && depth === 0 && this.#meansBack(event)) {
      event.preventDefault();
      if (!event.repeat) this.#endStep(BACK);
    } else if (event.key === 'Backspace' && view.controls.searchBox.value === '' && depth > 0) {
      event.preventDefault();
      // A Backspace that is held down to clear the query stops there.
      if (!event.repeat) this.#leaveTo(depth - 1);
    } else if (event.key === 'Tab' && depth === 0) {
      this.#keepTabInside(event);
    }
  }

  #meansBack({ key, altKey }: KeyboardEvent): boolean {
    const { value, selectionEnd } = this.#field;
    // On a Mac, Alt and Left move the caret by a word.
    return key === 'Backspace'
      ? value === ''
      : key === 'ArrowLeft' && altKey && (detectPlatform() !== 'mac' || selectionEnd === 0);
  }

  /** Past its last control, Tab could only go to the browser's own toolbar, so it comes round to the first. */
  #keepTabInside(event: KeyboardEvent): void {
    if (this.querySelector(':scope > [slot]:not([slot^=myriad-])')) return;
    const stops = [...this.#modal.element.querySelectorAll<HTMLElement>('input, button')].filter(
      (stop) => !stop.closest('[hidden]'),
    );
    const at = stops.findIndex((stop) => stop === event.target);
    event.preventDefault();
    stops.at((at + (event.shiftKey ? -1 : 1)) % stops.length)?.focus();
  }

  // Pages and picking

  #willActivate(activation: Activation): boolean {
    const { row } = activation;
    if (fieldsOf(row.item).children) {
      this.#route.enter(row);
      this.#showPage();
    } else if (this.#step) {
      this.#endStep(row.item);
    } else {
      return emitBeforeActivation(this, this.#detailOf(activation));
    }
    return false;
  }

  #activated(activation: Activation): void {
    const { row } = activation;
    const detail = this.#detailOf(activation);
    this.#route.noteUse(row);
    const action = row.item instanceof ActionItem ? row.item.action : undefined;
    // The palette closes first, so that the action or the host finds the focus where it was and may move it.
    if (!(fieldsOf(row.item).keepOpen ?? this.selection === 'multiple')) this.hide();
    void action?.perform();
    emitActivation(this, detail);
  }

  #detailOf(activation: Activation): ActivationDetail {
    const { mode } = this.#route;
    const parents = this.#route.parentsOf(activation.row);
    return {
      ...detailOf(activation),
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

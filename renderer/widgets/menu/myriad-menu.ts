import {
  type CSSResultGroup,
  html,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { ActionItem } from '../../../engine/actions/action-item.ts';
import type { GroupChoice } from '../../../engine/actions/group-choice.ts';
import { expectOneOf } from '../../../engine/expect.ts';
import { fieldsOf } from '../../../engine/items/item.ts';
import type { Context } from '../../../engine/keymap/when.ts';
import { ListCommands } from '../../../engine/list/list-commands.ts';
import { type Collection, ListState } from '../../../engine/list/list-state.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { GroupFeed } from '../../../engine/menu/group-feed.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { isElement } from '../../dom/focus.ts';
import { create } from '../../dom/nodes.ts';
import { CheckingElement } from '../../elements/checking-element.ts';
import type { Anchor } from '../../elements/popup-element.ts';
import { ListInput } from '../../list/list-input.ts';
import { ListView } from '../../list/list-view.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import type { PanelPlacement } from '../../popup/placement.ts';
import { panelStyles } from '../../popup/styles.ts';
import { tokens } from '../../theme/tokens.ts';
import { type ActivationDetail, emit, emitError } from '../events.ts';
import { Cascade } from './cascade.ts';
import { listenForContextMenu } from './context-trigger.ts';
import { carryOutEffects } from './effects.ts';
import type { ListParts } from './level.ts';
import { MenuInput, SUBMENU_BEHAVIORS, type SubmenuBehavior } from './menu-input.ts';
import { menuStyles } from './styles.ts';

const INITIAL_FOCUSES = ['auto', 'first', 'last', 'selected', 'menu'] as const;
export type InitialFocus = (typeof INITIAL_FOCUSES)[number];

/**
 * A dropdown or context menu, with submenus to any depth.
 *
 * @tag myriad-menu
 * @slot trigger
 */
export class MyriadMenu<T = unknown> extends CheckingElement<T> {
  static override styles: CSSResultGroup = [
    tokens,
    searchBoxStyles,
    listViewStyles,
    panelStyles,
    menuStyles,
  ];
  static override properties: PropertyDeclarations = {
    actions: { attribute: false },
    group: {},
    target: { attribute: false },
    hideDisabled: { type: Boolean, attribute: 'hide-disabled' },
    contextFor: { attribute: 'context-for' },
    submenuBehavior: { attribute: 'submenu-behavior' },
    initialFocus: { attribute: 'initial-focus' },
    inactive: { type: Boolean, reflect: true },
  };

  /** Where the actions are looked up. By default, what the menu was opened on. */
  declare target: Element | null | undefined;
  /** Whether disabled actions are left out. */
  declare hideDisabled: boolean;
  /** The element, or the id of one, whose context menu this is. */
  declare contextFor: Element | string | null | undefined;
  /** Dims the trigger. It still opens, so that the items can say why they are of no use. */
  declare inactive: boolean;

  /** @internal Unset by bars, whose menus give the focus back to where it was before. */
  returnsToTrigger = true;
  readonly #actions = new ActionsController(this, () => this.isShown && this.requestUpdate());
  readonly #group = new GroupFeed(this.state);
  readonly #panels = create('div');
  readonly #cascade: Cascade;
  readonly #input: MenuInput;
  #submenuBehavior: SubmenuBehavior = 'default';
  #initialFocus: InitialFocus = 'auto';
  #openedOn: Element | null = null;
  #wasApproached = false;
  /** The context of the moment of opening, before the menu took the focus. */
  #context: Context | undefined;
  #contextMenuWatch: AbortController | undefined;

  constructor() {
    super({ children: 'kept', stopsAtInactive: true });
    Object.assign(this, { hideDisabled: false, inactive: false });
    this.defaultStrategy = 'eventually-local';
    for (const type of ['pointerover', 'focusin']) {
      this.triggerSlot.addEventListener(type, () => {
        if (this.#wasApproached) return;
        this.#wasApproached = true;
        this.requestUpdate();
      });
    }
    const { state, commands, view, input } = this;
    this.#cascade = new Cascade(
      { state, commands, view, input },
      {
        createList: (depth) => this.#createList(depth),
        adopt: (level) => {
          this.#panels.append(level.panel.element);
          if (level.depth > 0) this.#input.listen(level);
        },
        viewOptions: () => this.viewOptions(),
        listingContext: () => this.#group.listingContext,
        failed: (error) => emitError(this, error),
      },
    );
    this.#input = new MenuInput(this.#cascade, {
      behavior: () => this.submenuBehavior,
      hide: () => this.hide(),
    });
    this.#input.listen(this.#cascade.root);
  }

  get actions(): ActionSystem | undefined {
    return this.#actions.system;
  }

  set actions(actions: ActionSystem | null | undefined) {
    this.#actions.system = actions ?? undefined;
  }

  /** The actions to show in place of `items`. */
  get group(): GroupChoice | undefined {
    return this.#group.choice;
  }

  set group(group: GroupChoice | null | undefined) {
    this.#group.choice = group ?? undefined;
  }

  get submenuBehavior(): SubmenuBehavior {
    return this.#submenuBehavior;
  }

  set submenuBehavior(behavior: SubmenuBehavior | undefined) {
    this.#submenuBehavior = expectOneOf(
      'submenuBehavior',
      behavior ?? 'default',
      SUBMENU_BEHAVIORS,
    );
  }

  get initialFocus(): InitialFocus {
    return this.#initialFocus;
  }

  set initialFocus(focus: InitialFocus | undefined) {
    this.#initialFocus = expectOneOf('initialFocus', focus ?? 'auto', INITIAL_FOCUSES);
  }

  /** What a context menu was last asked for on. It is set before `beforetoggle`. */
  get openedOn(): Element | null {
    return this.#openedOn;
  }

  override show(anchor?: Anchor): void {
    const on = anchor instanceof Event ? (anchor.composedPath()[0] ?? anchor.target) : anchor;
    this.#showOn(anchor, isElement(on) ? on : null);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchContextMenu();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watchContextMenu();
    this.#cascade.suspend();
  }

  /** @internal */
  protected override get popupRole(): string {
    return 'menu';
  }

  /** @internal A page may have a menu in every row, so each waits until its trigger is hovered or focused. */
  protected override get fetchesAhead(): boolean {
    return super.fetchesAhead && this.#wasApproached;
  }

  /** @internal */
  protected override get lists(): readonly { panel: HTMLElement; input: ListInput }[] {
    return this.#cascade.open.map(({ panel, input }) => ({ panel: panel.element, input }));
  }

  /** @internal */
  protected override async viewSettled(): Promise<void> {
    for (let depth = 0; depth < this.#cascade.open.length; depth++) {
      await this.#cascade.open[depth].settled();
    }
  }

  /** @internal */
  protected override stateChanged(): void {
    super.stateChanged();
    if (!this.isShown) return;
    this.#cascade.followRows();
    for (const { view } of this.#cascade.open) view.invalidate();
  }

  /** @internal */
  protected override viewOptions(): ViewOptions {
    const options = super.viewOptions();
    const triggerName = this.trigger?.ariaLabel ?? this.trigger?.textContent?.trim();
    return {
      ...options,
      label: options.label || this.#group.title || triggerName || this.words.menu,
      platform: this.actions?.platform ?? options.platform,
      isMenu: true,
      showsChildren: true,
    };
  }

  /** @internal */
  protected override place(placement: PanelPlacement): void {
    const { root } = this.#cascade;
    this.#cascade.closeBelow(root);
    root.panel.show(placement);
  }

  /** @internal */
  protected override present(anchor: Anchor | undefined): void {
    this.#context = this.actions?.chainAt().context;
    this.state.jumpTo(this.#see(), this.query);
    if (this.#group.isMissing) {
      emitError(
        this,
        new TypeError(
          `There is no group of actions ${JSON.stringify(this.group)} where the menu was opened`,
        ),
      );
    }
    this.view.options = this.viewOptions();
    super.present(anchor);
    // Before the action system's own listener, which would look from inside the menu.
    this.ownerDocument.defaultView?.addEventListener('keydown', this.#runShortcut, true);
    this.#input.reset();
    const isTouch =
      this.gesture === 'tap' || (anchor && Reflect.get(anchor, 'pointerType') === 'touch');
    this.#cascade.root.focus(isTouch);
    this.#focusRow(anchor instanceof Event);
  }

  /** @internal */
  protected override withdraw(): void {
    const { root } = this.#cascade;
    super.withdraw();
    this.ownerDocument.defaultView?.removeEventListener('keydown', this.#runShortcut, true);
    this.#input.reset();
    this.#cascade.closeBelow(root);
    root.panel.hide();
  }

  /** @internal */
  protected override returnsFocusTo(before: Element | null): Element | null | undefined {
    return this.returnsToTrigger ? super.returnsFocusTo(before) : before;
  }

  /** @internal */
  protected override closed(): void {
    super.closed();
    this.#context = undefined;
    this.#cascade.expire();
    this.state.jumpTo(this.state.collection, '');
  }

  /** @internal */
  protected override willActivate(row: ItemRow, checked: boolean): boolean {
    if (fieldsOf(row.item).children) {
      const canRun = !(row.item instanceof ActionItem) || row.item.hasHandler;
      if (!this.#input.pressParent(this.#cascade.levelOf(row), row, canRun)) return false;
    }
    return super.willActivate(row, checked);
  }

  /** @internal */
  protected override activated(row: ItemRow, checked: boolean): void {
    const detail = this.detailOf(row, checked);
    const item = fieldsOf(row.item);
    const action = item instanceof ActionItem ? item.action : undefined;
    this.applyCheck(row, detail.checked);
    // First, so that a dialog that the item opens gives the focus back to the trigger.
    if (!this.#staysOpenAfter(row)) this.hide();
    void action?.perform();
    carryOutEffects(item, this).catch((error: unknown) => emitError(this, error));
    emit(this, 'itemActivated', detail);
  }

  /** @internal */
  protected override detailOf(row: ItemRow, checked: boolean): ActivationDetail {
    const parents = this.#cascade.trailOf(this.#cascade.levelOf(row)).map(({ item }) => item);
    return { ...super.detailOf(row, checked), ...(parents.length > 0 && { parents }) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isShown) this.state.turnTo(this.#see(), this.query);
    if (changed.has('contextFor')) this.#watchContextMenu();
  }

  protected override render(): TemplateResult {
    this.#cascade.root.panel.element.dataset.size = this.size;
    return html`${this.#panels}`;
  }

  /** @internal */
  protected override viewConfigured(): void {
    this.#cascade.refresh();
  }

  readonly #runShortcut = (event: KeyboardEvent): void => {
    const chain = this.#group.listingContext?.chain;
    const isEditing = this.#cascade.open.some(({ state }) => state.query !== '');
    if (chain && !isEditing) this.actions?.runShortcut(event, chain, () => this.hide());
  };

  #showOn(anchor: Anchor | undefined, on: Element | null): void {
    // The host may want other items for another element, and hears of that by `beforetoggle`.
    if (anchor && on !== this.#openedOn) this.hide();
    if (anchor || !this.open) this.#openedOn = on;
    super.show(anchor);
  }

  #see(): Collection {
    const from = this.target ?? this.#openedOn ?? this;
    return this.#group.see(this.actions?.chainAt(from, this.#context), this.hideDisabled);
  }

  #focusRow(isAtPointer: boolean): void {
    const { state, commands } = this;
    const usual = isAtPointer ? 'menu' : this.gesture === 'keyUp' ? 'last' : 'selected';
    const wanted = this.initialFocus === 'auto' ? usual : this.initialFocus;
    if (wanted === 'menu') void state.goToId(null, true);
    else if (wanted === 'last') commands.move('last', false);
    else if (wanted === 'selected') commands.goToSelected();
  }

  #staysOpenAfter(row: ItemRow): boolean {
    const isInMultiple = (row.section?.selection ?? this.modeOf(row)) === 'multiple';
    const isSpaceOnCheck = this.#input.means === 'space' && this.checkOf(row) !== undefined;
    return fieldsOf(row.item).keepOpen ?? (isInMultiple || isSpaceOnCheck);
  }

  #createList(depth: number): ListParts {
    const failed = (error: unknown): void => emitError(this, error);
    const changed = (): void => {
      view.showQuery(state.query);
      this.stateChanged();
    };
    const activeChanged = (): void => state.active && this.announceActive(state.active);
    const traits = { stopsAtInactive: true, selection: this.state.selection };
    const state: ListState = new ListState(
      this.searchHost,
      { changed, activeChanged, failed },
      traits,
    );
    const commands = new ListCommands(state, this.commandListener);
    const view: ListView = new ListView(state, failed, `submenu-${depth}`);
    const input = new ListInput(view, state, commands);
    input.listen((query) => (state.query = query));
    return { state, commands, view, input };
  }

  #watchContextMenu(): void {
    const { contextFor } = this;
    this.#contextMenuWatch?.abort();
    if (!contextFor || !this.isConnected) return;
    this.#contextMenuWatch = new AbortController();
    const open = (anchor: Anchor, on: Element): void => this.#showOn(anchor, on);
    listenForContextMenu(this, contextFor, open, this.#contextMenuWatch.signal);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-menu': MyriadMenu;
  }
}

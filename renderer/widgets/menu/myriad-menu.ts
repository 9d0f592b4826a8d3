import {
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { ActionItem } from '../../../engine/actions/action-item.ts';
import type { AnyGroupChoice, GroupChoice } from '../../../engine/actions/group-choice.ts';
import { expectOneOf } from '../../../engine/expect.ts';
import { readId } from '../../../engine/items/id.ts';
import { fieldsOf } from '../../../engine/items/item.ts';
import type { Id, Item } from '../../../engine/items/types.ts';
import type { Context } from '../../../engine/keymap/when.ts';
import type { Activation } from '../../../engine/list/list-commands.ts';
import type { Collection } from '../../../engine/list/list-state.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { GroupFeed } from '../../../engine/menu/group-feed.ts';
import { isBlank } from '../../../engine/search/text/fold.ts';
import { typed } from '../../../engine/typed.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { AnchorController } from '../../controllers/anchor.ts';
import { ListController } from '../../controllers/list.ts';
import { PopupController } from '../../controllers/popup.ts';
import { TriggerController } from '../../controllers/trigger.ts';
import { emit, emitError } from '../../dom/events.ts';
import { readFlag } from '../../dom/flags.ts';
import { isElement } from '../../dom/focus.ts';
import { windowOf } from '../../dom/owner.ts';
import { isMouseEvent } from '../../dom/pointer.ts';
import {
  type ActivationDetail,
  detailOf,
  emitActivation,
  emitBeforeActivation,
} from '../../list/events.ts';
import { OnDemand } from '../../list/on-demand.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import type { Anchor } from '../../popup/placement.ts';
import { panelStyles } from '../../popup/styles.ts';
import { tokens } from '../../theme/tokens.ts';
import { PopupElement } from '../popup-element.ts';
import { Cascade } from './cascade.ts';
import { ContextMenuController } from './context-trigger.ts';
import { carryOutEffects } from './effects.ts';
import type { InlineMenu } from './inline-menu.ts';
import { MenuChecks } from './menu-checks.ts';
import { MenuInput, SUBMENU_BEHAVIORS, type SubmenuBehavior } from './menu-input.ts';
import { menuStyles } from './styles.ts';

const INITIAL_FOCUSES = ['auto', 'first', 'last', 'selected', 'menu'] as const;
export type InitialFocus = (typeof INITIAL_FOCUSES)[number];

/** What a menu keeps from the moment of its opening. */
interface Opening {
  /** The `when` context, from before the menu took the focus. */
  context: Context | undefined;
  isAtPointer: boolean;
  watch: AbortController;
}

/**
 * A dropdown, context or inline menu, with submenus to any depth.
 *
 * @tag myriad-menu
 * @csspart panel - Each level of the menu.
 * @csspart submenu - Each level but the first.
 */
export class MyriadMenu<T = unknown, I extends Id = string> extends PopupElement<T, I> {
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
    listedIn: { state: true },
    inline: { type: Boolean, converter: readFlag, reflect: true },
    returnFocus: { converter: readFlag, attribute: 'return-focus' },
    hideDisabled: { type: Boolean, converter: readFlag, attribute: 'hide-disabled' },
    showDividers: { type: Boolean, converter: readFlag, attribute: 'show-dividers' },
    contextFor: { attribute: 'context-for' },
    submenuBehavior: { attribute: 'submenu-behavior' },
    initialFocus: { attribute: 'initial-focus' },
    inactive: { type: Boolean, converter: readFlag, reflect: true },
  };

  /** Where the actions are looked up. By default that is what the menu was opened on. */
  declare target: Element | null | undefined;
  /** Whether the menu is always shown, in the page's flow. Its submenus pop up. */
  declare inline: boolean | undefined;
  /** Where the focus goes when an item closes the menu: back as usual, to an element, or with false nowhere. */
  declare returnFocus: boolean | Element | null | undefined;
  /** @internal The group of the bar that shows this menu, which may bring actions of its own. */
  declare listedIn: GroupChoice | undefined;
  /** Whether disabled actions are left out. */
  declare hideDisabled: boolean;
  /** Whether a line runs between every two rows. */
  declare showDividers: boolean | undefined;
  /** The element, or the id of one, whose context menu this is. */
  declare contextFor: Element | string | null | undefined;
  /** Whether the trigger is dimmed. The menu still opens, so that its items can say why they are unavailable. */
  declare inactive: boolean;
  /** @internal Bars clear this, since their menus give the focus back to where it was before. */
  returnsToTrigger = true;

  /** @internal */
  protected readonly listController: ListController = new ListController(this, {
    traits: { children: 'kept', stopsAtInactive: true },
    wraps: true,
    defaultStrategy: 'eventually-local',
    isShown: () => this.#isShown,
    // A page may have a menu in every row, so each waits until its trigger is hovered or focused.
    mayPreload: () => this.#wasApproached,
    viewOptions: (shared) => this.#viewOptions(shared),
    settled: async () => {
      await this.#inlineMenu.loading;
      await this.#cascade.settled();
    },
    changed: () => this.#followList(),
    itemsReplaced: (areChildren) => this.#checks.itemsReplaced(areChildren),
    modeOf: (row) => this.#checks.modeOf(row),
    willActivate: (activation) => this.#willActivate(activation),
    activated: (activation) => this.#activated(activation),
    selectionChanged: () => this.requestUpdate(),
    extraFields: () => this.#checks.formFields(),
    validationAnchor: () => this.trigger ?? this,
    formReset: () => this.#checks.reset(),
  });
  /** @internal */
  protected readonly popupController: PopupController = new PopupController(
    this,
    this.listController,
    {
      mayOpen: () => !this.listController.isDisabled && !this.inline,
      renderNow: () => this.performUpdate(),
      present: (anchor) => this.#present(anchor),
      escape: () => this.#input.escape(),
      move: (anchor) => this.#place(anchor),
      withdraw: () => this.#withdraw(),
      closed: () => this.#closed(),
    },
  );
  /** @internal */
  protected readonly triggerController: TriggerController = new TriggerController(
    this,
    this.listController,
    { popupRole: 'menu' },
  );
  /** @internal */
  protected readonly anchorController: AnchorController = new AnchorController(
    this,
    this.popupController,
    this.triggerController,
    {
      container: () => this.#cascade.element,
      openPanels: () => this.#cascade.openLevels.map(({ panel }) => panel),
      leave: () => this.hide(),
      returnsToTrigger: () => this.returnsToTrigger,
      returnFocus: () => !this.#isClosingAfterPick || this.returnFocus,
    },
  );

  readonly #list = this.listController.list;
  readonly #checks = new MenuChecks(this, this.listController);
  readonly #group = new GroupFeed(this.#list.state);
  readonly #actions = new ActionsController(this, () => {
    if (this.#isShown) this.requestUpdate();
  });
  readonly #cascade: Cascade = new Cascade(this, this.listController, {
    listingContext: () => this.#group.listingContext,
    levelAdded: (level) => this.#input.listen(level),
  });
  readonly #input: MenuInput = new MenuInput(this.#cascade, {
    behavior: () => this.submenuBehavior,
    hide: () => this.hide(),
  });
  readonly #inlineMenu = new OnDemand<InlineMenu>(
    async () => new (await import('./inline-menu.ts')).InlineMenu(this, this.#cascade, this.#input),
    { loaded: () => this.requestUpdate(), failed: (error) => emitError(this, error) },
  );
  #isClosingAfterPick = false;
  #submenuBehavior: SubmenuBehavior = 'default';
  #initialFocus: InitialFocus = 'auto';
  #openedOn: Element | null = null;
  #opening: Opening | undefined;
  #wasApproached = false;

  constructor() {
    super();
    this.hideDisabled = this.inactive = this.showDividers = this.inline = false;
    this.returnFocus = true;
    this.addController(new ContextMenuController(this, (anchor, on) => this.#showOn(anchor, on)));
    for (const type of ['pointerover', 'focusin']) {
      this.triggerController.slot.addEventListener(type, () => this.#noteApproach());
    }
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

  set group(group: AnyGroupChoice | null | undefined) {
    this.#group.choice = typed(group ?? undefined);
  }

  get submenuBehavior(): SubmenuBehavior {
    return this.#submenuBehavior;
  }

  set submenuBehavior(behavior: SubmenuBehavior | undefined) {
    this.#submenuBehavior = expectOneOf(
      'submenuBehavior',
      behavior || 'default',
      SUBMENU_BEHAVIORS,
    );
  }

  get initialFocus(): InitialFocus {
    return this.#initialFocus;
  }

  set initialFocus(focus: InitialFocus | undefined) {
    this.#initialFocus = expectOneOf('initialFocus', focus || 'auto', INITIAL_FOCUSES);
  }

  /** The element on which a context menu was last requested. It is set before `beforetoggle`. */
  get openedOn(): Element | null {
    return this.#openedOn;
  }

  override show(anchor?: Anchor): void {
    const on = isMouseEvent(anchor) ? (anchor.composedPath()[0] ?? anchor.target) : anchor;
    this.#showOn(anchor, isElement(on) ? on : null);
  }

  /** An inline menu closes its submenus. */
  override hide(): void {
    if (this.inline) this.#cascade.closeBelow(this.#cascade.root);
    super.hide();
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    if (this.inline) this.#list.view.focusTarget.focus(options);
  }

  override updateItem(id: Id, changes: Partial<Item<T, I> & T>): boolean {
    return this.#checks.updateItem(readId('id', id), typed(changes));
  }

  override checkItem(id: Id): void {
    this.#checks.setChecked(readId('id', id), true);
  }

  override uncheckItem(id: Id): void {
    this.#checks.setChecked(readId('id', id), false);
  }

  override isItemChecked(id: Id): boolean {
    return this.#checks.isChecked(readId('id', id));
  }

  /** @internal Undoes the user's ticks, so that every mark is as its item says. */
  resetChecks(): void {
    this.#checks.reset();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (Boolean(this.inline) !== this.#cascade.root.panel.isInline) this.#followInline();
    if (!this.#isShown) return;
    this.#list.state.turnTo(this.#collectionToShow(), this.query);
    if (this.inline) return;
    if (changed.has('initialFocus')) this.#focusFirstRow();
    if (changed.has('initialFocus') || changed.has('group')) this.#list.resumeGoing();
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.popupController.isRendered && !this.inline) return nothing;
    this.#cascade.root.panel.element.dataset.size = this.size;
    this.#cascade.render(this.listController.viewOptions);
    return html`${this.#cascade.element}`;
  }

  get #isShown(): boolean {
    return Boolean(this.inline) || this.popupController.isPresented;
  }

  #viewOptions({ label, platform, mode, strings }: ViewOptions): Partial<ViewOptions> {
    const triggerName = this.trigger?.ariaLabel ?? this.trigger?.textContent?.trim();
    return {
      label: label || this.#group.title || triggerName || strings.menu,
      platform: this.actions?.platform ?? platform,
      // A menu shows ticks, and never boxes.
      mode: mode === 'none' ? 'none' : 'single',
      isMenu: true,
      isPopup: !this.inline,
      fitsWidth: this.size === 'auto',
      showsChildren: true,
      showsDividers: Boolean(this.showDividers),
      checkOf: (row) => this.#checks.of(row),
    };
  }

  #followInline(): void {
    const isInline = Boolean(this.inline);
    this.popupController.forceClose();
    this.#list.view.disconnect();
    this.#list.state.adoptRules({ waitsForMove: isInline ? isBlank : undefined });
    this.#cascade.root.panel.isInline = isInline;
    if (isInline) this.#inlineMenu.demand();
  }

  #followList(): void {
    this.triggerController.selected.follow();
    if (this.#isShown) this.#cascade.followRows();
    this.#inlineMenu.value?.follow();
  }

  #noteApproach(): void {
    if (!this.#wasApproached) this.requestUpdate();
    this.#wasApproached = true;
  }

  // Opening and closing

  #showOn(anchor: Anchor | undefined, on: Element | null): void {
    // The host may want other items for another element, and hears of that by `beforetoggle`.
    if (anchor && on !== this.#openedOn) this.hide();
    if (anchor || !this.open) this.#openedOn = on;
    this.anchorController.show(anchor);
  }

  #present(anchor: Anchor | undefined): void {
    const list = this.#list;
    const watch = new AbortController();
    const { context } = this.actions?.chainAt() ?? {};
    this.#opening = { context, isAtPointer: isMouseEvent(anchor), watch };
    list.state.jumpTo(this.#collectionToShow(), this.query);
    if (this.#group.isMissing) {
      const group = JSON.stringify(this.group);
      emitError(
        this,
        new TypeError(`There is no group of actions ${group} where the menu was opened`),
      );
    }
    // The group's title, which may name the menu, is known only now.
    list.view.options = this.listController.viewOptions;
    // This runs before the action system's own listener, which would look actions up from inside the menu.
    const options = { capture: true, signal: watch.signal };
    windowOf(this).addEventListener('keydown', (event) => this.#runShortcut(event), options);
    this.#input.reset();
    const isTap = this.triggerController.openedBy?.gesture === 'tap';
    this.anchorController.attach(anchor, () => {
      this.#place(anchor);
      list.focus(isTap || (anchor && Reflect.get(anchor, 'pointerType') === 'touch'));
    });
    this.#focusFirstRow();
    if (list.awaitsActiveId) list.resumeGoing();
  }

  #place(anchor: Anchor | undefined): void {
    const { root } = this.#cascade;
    this.#cascade.closeBelow(root);
    root.panel.show(this.anchorController.placementAt(anchor));
  }

  #focusFirstRow(): void {
    const { state, commands } = this.#list;
    const isUpward = this.triggerController.openedBy?.gesture === 'keyUp';
    const usual = this.#opening?.isAtPointer ? 'menu' : isUpward ? 'last' : 'selected';
    const wanted = this.initialFocus === 'auto' ? usual : this.initialFocus;
    if (wanted === 'menu') state.clearActiveRow();
    else if (wanted === 'selected') commands.goToSelected();
    else commands.move(wanted, false);
  }

  #withdraw(): void {
    const { root } = this.#cascade;
    this.anchorController.detach();
    this.#opening?.watch.abort();
    this.#opening = undefined;
    this.#input.reset();
    this.#cascade.closeBelow(root);
    root.panel.hide();
  }

  #closed(): void {
    const { state } = this.#list;
    this.triggerController.closed();
    this.#cascade.expire();
    state.jumpTo(state.collection, '');
  }

  // Items and actions

  /** Gives the group of actions as it is where the menu was opened, or else the menu's own items. */
  #collectionToShow(): Collection {
    const chain = this.actions?.chainAt(
      this.target ?? this.#openedOn ?? this,
      this.#opening?.context,
    );
    return this.#group.see(
      chain?.including(this.listedIn).including(this.group),
      this.hideDisabled,
    );
  }

  #runShortcut(event: KeyboardEvent): void {
    const chain = this.#group.listingContext?.chain;
    const isEditing = this.#cascade.openLevels.some(({ list }) => list.state.query !== '');
    if (chain && !isEditing) this.actions?.runShortcut(event, chain, () => this.hide());
  }

  #willActivate(activation: Activation): boolean {
    const { row } = activation;
    if (fieldsOf(row.item).children) {
      const canRun = !(row.item instanceof ActionItem) || row.item.hasHandler;
      if (!this.#input.pressParent(this.#cascade.levelOf(row), row, canRun)) return false;
    }
    return emitBeforeActivation(this, this.#detailOf(activation));
  }

  #activated(activation: Activation): void {
    const { row } = activation;
    const detail = this.#detailOf(activation);
    const item = fieldsOf(row.item);
    const action = item instanceof ActionItem ? item.action : undefined;
    if (this.#checks.setOwn(row, detail.checked)) emit(this, 'change');
    // The menu closes first, so that a dialog that the item opens gives the focus back to the trigger.
    this.#isClosingAfterPick = true;
    if (!this.#staysOpenAfter(row)) this.hide();
    this.#isClosingAfterPick = false;
    void action?.perform();
    carryOutEffects(item, this).catch((error: unknown) => emitError(this, error));
    emitActivation(this, detail);
  }

  #detailOf({ row, checked, modifiers }: Activation): ActivationDetail {
    const parents = this.#cascade.trailOf(this.#cascade.levelOf(row)).map(({ item }) => item);
    const detail = detailOf({
      row,
      checked: this.#checks.afterActivation(row, checked),
      modifiers,
    });
    return { ...detail, ...(parents.length > 0 && { parents }) };
  }

  #staysOpenAfter(row: ItemRow): boolean {
    const isInMultiple = (row.section?.selection ?? this.#checks.modeOf(row)) === 'multiple';
    const isSpaceOnCheck = this.#input.means === 'space' && this.#checks.of(row) !== undefined;
    return fieldsOf(row.item).keepOpen ?? (isInMultiple || isSpaceOnCheck);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-menu': MyriadMenu;
  }
}

import type { PropertyDeclarations, PropertyValues } from 'lit';
import { expectOneOf, isRecord, wrongShape } from '../../engine/expect.ts';
import type { Catalog, CatalogTraits } from '../../engine/items/catalog.ts';
import { fieldsOf } from '../../engine/items/item.ts';
import type { ItemValue } from '../../engine/items/types.ts';
import type { FormFacts } from '../controllers/form.ts';
import { focusedElement, holdsFocus, isElement, refocus } from '../dom/focus.ts';
import { create, setAttributes } from '../dom/nodes.ts';
import { notePointer } from '../dom/pointer.ts';
import type { ListInput } from '../list/list-input.ts';
import type { ViewOptions } from '../list/view-options.ts';
import { watchForDismissal } from '../popup/dismissal.ts';
import { watchForDragPick } from '../popup/drag-pick.ts';
import { loadPositioner } from '../popup/panel.ts';
import {
  type Alignment,
  ALIGNMENTS,
  type PanelPlacement,
  pointAt,
  type Side,
  SIDES,
  type Size,
  SIZES,
} from '../popup/placement.ts';
import { type Gesture, listenToTrigger } from '../popup/trigger-input.ts';
import { TriggerLabel } from '../popup/trigger-label.ts';
import { type Anchor, PopupElement } from './popup-element.ts';

/** More choices than this are counted on the trigger, and not named. */
const MOST_NAMED = 3;

/** Adds the members for a popup that opens from a trigger, beside it or another anchor. */
export abstract class AnchoredElement<T = unknown> extends PopupElement<T> {
  static override properties: PropertyDeclarations = {
    side: {},
    align: {},
    size: {},
    anchor: { attribute: false },
    dynamicLabel: { type: Boolean, attribute: 'dynamic-label' },
    labelPrefix: { attribute: 'label-prefix' },
    spokenPrefix: { attribute: 'spoken-prefix' },
  };

  /** What to open beside in place of the trigger. */
  declare anchor: Element | null | undefined;
  /** Whether the host's trigger shows the selection. */
  declare dynamicLabel: boolean;
  /** Put before the selection on the trigger. */
  declare labelPrefix: string;
  /** The same, for screen readers alone. */
  declare spokenPrefix: string;

  /** @internal How this opening was asked for, if by the trigger. */
  protected gesture: Gesture | undefined;
  /** @internal */
  protected readonly triggerSlot: HTMLSlotElement = create('slot', { name: 'trigger' });
  readonly #update = (): void => this.requestUpdate();
  readonly #triggerLabel = new TriggerLabel();
  #side: Side = 'outside-bottom';
  #align: Alignment = 'start';
  #size: Size = 'auto';
  #triggerEvent: Event | undefined;
  #focusedBefore: Element | null = null;
  #opening: AbortController | undefined;
  #named: { catalog: Catalog; version: number } | undefined;

  /** @internal */
  constructor(traits?: CatalogTraits) {
    super(traits);
    Object.assign(this, { dynamicLabel: false, labelPrefix: '', spokenPrefix: '' });
    this.triggerSlot.addEventListener('slotchange', () => this.requestUpdate());
    listenToTrigger(this.triggerSlot, {
      isOpen: () => this.open,
      isDisabled: () => this.isDisabled || Boolean(this.trigger?.matches(':disabled')),
      open: (gesture, event) => {
        this.gesture = gesture;
        this.#triggerEvent = event;
        this.show();
        this.#triggerEvent = undefined;
        if (!this.open) this.gesture = undefined;
      },
      close: () => this.hide(),
      enter: () => this.focus(),
    });
    // A label passes its click on, and has nothing of ours that it could focus.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  get side(): Side {
    return this.#side;
  }

  set side(side: Side | undefined) {
    this.#side = expectOneOf('side', side ?? 'outside-bottom', SIDES);
  }

  get align(): Alignment {
    return this.#align;
  }

  set align(align: Alignment | undefined) {
    this.#align = expectOneOf('align', align ?? 'start', ALIGNMENTS);
  }

  get size(): Size {
    return this.#size;
  }

  set size(size: Size | undefined) {
    this.#size = expectOneOf('size', size ?? 'auto', SIZES);
  }

  /** With an anchor, it also moves a popup that is open. */
  override show(anchor?: Anchor): void {
    const isPoint = isRecord(anchor) && Number.isFinite(anchor.x) && Number.isFinite(anchor.y);
    if (anchor != null && !isElement(anchor) && !isPoint) {
      throw wrongShape('anchor', 'an element, a pointer event or { x, y }', anchor);
    }
    if (anchor instanceof MouseEvent) {
      notePointer(anchor);
      if (anchor.type === 'contextmenu') anchor.preventDefault();
    }
    if (!this.isDisabled) super.show(anchor ?? undefined);
  }

  override focus(options?: FocusOptions): void {
    (this.isShown ? this.view.focusTarget : this.trigger)?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void loadPositioner();
  }

  /** @internal */
  get trigger(): HTMLElement | undefined {
    // The slot knows without going through the other children, which may be the items.
    const own = this.renderRoot
      ? this.triggerSlot.assignedElements()[0]
      : this.querySelector(':scope > [slot=trigger]');
    return own instanceof HTMLElement ? own : undefined;
  }

  /** @internal The value of the trigger's `aria-haspopup`. */
  protected abstract get popupRole(): string;

  /** @internal Those that are open. */
  protected abstract get lists(): readonly { panel: HTMLElement; input: ListInput }[];

  /** @internal Shows the panel, or moves it. */
  protected abstract place(placement: PanelPlacement): void;

  /** @internal */
  protected override viewOptions(): ViewOptions {
    return { ...super.viewOptions(), isPopup: true, fitsWidth: this.size === 'auto' };
  }

  /** @internal */
  protected override validation(): Pick<FormFacts, 'valueMissing' | 'anchor'> {
    return { ...super.validation(), anchor: this.trigger ?? this };
  }

  /** @internal */
  protected override present(anchor: Anchor | undefined): void {
    this.#focusedBefore = focusedElement(this.ownerDocument);
    this.#opening = new AbortController();
    this.place(this.#placingAt(anchor));
    this.#updateTrigger();
    const { signal } = this.#opening;
    watchForDismissal(
      this,
      () => [this.triggerSlot, ...this.lists.map(({ panel }) => panel)],
      () => this.leave(),
      signal,
    );
    const press = anchor instanceof MouseEvent ? anchor : this.#triggerEvent;
    if (press instanceof MouseEvent && press.buttons !== 0) {
      const inputAt = (event: Event): ListInput | undefined =>
        this.lists.find(({ panel }) => event.composedPath().includes(panel))?.input;
      watchForDragPick(press, inputAt, this.renderRoot, signal);
    }
  }

  /** @internal The user has turned to something else. */
  protected leave(): void {
    this.hide();
  }

  /** @internal */
  protected override reanchor(anchor: Anchor | undefined): void {
    this.place(this.#placingAt(anchor));
  }

  /** @internal Call it while the focus is still in the panel. */
  protected override withdraw(): void {
    this.#opening?.abort();
    const { activeElement, body } = this.ownerDocument;
    if (holdsFocus(this) || activeElement === body) {
      refocus(this.returnsFocusTo(this.#focusedBefore));
    }
    this.#focusedBefore = null;
  }

  /** @internal */
  protected returnsFocusTo(before: Element | null): Element | null | undefined {
    const wasNothing = !before?.isConnected || before === this.ownerDocument.body;
    return this.gesture || wasNothing ? (this.trigger ?? this.anchor ?? before) : before;
  }

  /** @internal */
  protected override closed(): void {
    this.gesture = undefined;
    this.#updateTrigger();
  }

  /** @internal What is selected, in words. */
  protected get summary(): string | undefined {
    const count = this.selection === 'none' ? 0 : this.confirmed.size;
    if (count > MOST_NAMED) return this.words.selectedCount(count);
    return count === 0
      ? undefined
      : this.confirmed.ids.map((id) => fieldsOf(this.peekItem(id)).title).join(', ');
  }

  /** @internal It never waits for a large read, and renders again once that is done. */
  protected peekItem(id: string): ItemValue {
    return this.state.home.store.peek(id, this.#update) ?? this.confirmed.recall(id) ?? id;
  }

  /** @internal What the popup opens beside, unless it is told otherwise. */
  protected get triggerBox(): Element | undefined {
    return this.trigger;
  }

  /** @internal */
  protected override selectionChanged(): void {
    super.selectionChanged();
    this.requestUpdate();
  }

  /** @internal The trigger may now have other titles to show. */
  protected override stateChanged(): void {
    super.stateChanged();
    const { catalog } = this.state.home.store;
    if (catalog === this.#named?.catalog && catalog.version === this.#named.version) return;
    this.#named = { catalog, version: catalog.version };
    this.requestUpdate();
  }

  /** The slot does not wait for the first render, so that the trigger can be focused at once. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.triggerSlot);
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    const wasShown = this.isShown;
    super.updated(changed);
    this.#updateTrigger();
    if (this.isDisabled) this.closeRegardless();
    if (wasShown && ['side', 'align', 'size', 'anchor'].some((name) => changed.has(name))) {
      this.placeAgain();
    }
  }

  #placingAt(given: Anchor | undefined): PanelPlacement {
    const anchor = given ?? this.anchor ?? this.triggerBox ?? this;
    const { side, align } = this;
    const onLost = (): void => this.hide();
    if (isElement(anchor)) return { reference: anchor, side, align, gap: 4, onLost };
    // Clear of the pointer, so that letting the button go touches nothing.
    return { reference: pointAt(anchor.x, anchor.y), side, align, gap: 2, skid: 2, mayCover: true };
  }

  #updateTrigger(): void {
    const { trigger } = this;
    if (trigger) {
      setAttributes(trigger, { 'aria-haspopup': this.popupRole, 'aria-expanded': this.open });
      if (
        trigger.tabIndex < 0 &&
        !trigger.hasAttribute('tabindex') &&
        !trigger.localName.includes('-')
      ) {
        setAttributes(trigger, { tabindex: 0, role: trigger.role ?? 'button' });
      }
    }
    const isHosts = trigger?.parentNode === this;
    const summary = this.dynamicLabel && isHosts ? this.summary : undefined;
    const after = (prefix: string): string | undefined =>
      summary && `${prefix ?? ''} ${summary}`.trim();
    this.#triggerLabel.update(
      trigger,
      after(this.labelPrefix),
      this.spokenPrefix ? after(this.spokenPrefix) : undefined,
    );
  }
}

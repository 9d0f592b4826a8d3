import type { ReactiveController, ReactiveElement } from 'lit';
import { isSame } from '../../engine/collections.ts';
import { isRecord, wrongShape } from '../../engine/expect.ts';
import { FocusMemo } from '../dom/focus-memo.ts';
import { holdsFocus, isEditor, isElement } from '../dom/focus.ts';
import { hasLayout, isInFrame } from '../dom/owner.ts';
import { isMouseEvent, notePointer } from '../dom/pointer.ts';
import { watchForDismissal } from '../popup/dismissal.ts';
import { watchForDragPick } from '../popup/drag-pick.ts';
import type { Panel } from '../popup/panel.ts';
import {
  type Alignment,
  type Anchor,
  type PanelPlacement,
  pointAt,
  type Side,
  type Size,
} from '../popup/placement.ts';
import { shelter } from '../popup/shelter.ts';
import type { PopupController } from './popup.ts';
import type { TriggerController } from './trigger.ts';

export interface AnchorHost extends ReactiveElement {
  readonly anchor: Element | null | undefined;
  readonly side: Side;
  readonly align: Alignment;
  readonly size: Size;
  hide(): void;
}

export interface AnchorBehavior {
  /** Gives the element that holds every panel. */
  container(): HTMLElement;
  openPanels(): readonly Panel[];
  /** Called when the user presses or focuses something outside the popup. */
  leave(): void;
  /**
   * Says whether the focus may return to the trigger, rather than to the element that had it
   * before. The default is true.
   */
  returnsToTrigger?(): boolean;
  /** Gives an element that gets the focus on closing, in place of the usual one, or false for none. */
  returnFocus?(): boolean | Element | null | undefined;
  /** Whether the focus stays in the opener while the popup is open. */
  keepsFocus?: boolean;
}

/** What a popup opens from. */
export interface Opener extends Pick<TriggerController, 'box' | 'element' | 'popupRole'> {
  /** The node whose content counts as part of the popup. */
  readonly slot: Element;
  readonly openedBy?: TriggerController['openedBy'];
}

/** Keeps a non-modal popup beside its anchor, and closes it when the user presses or focuses something else. */
export class AnchorController implements ReactiveController {
  readonly #host: AnchorHost;
  readonly #popup: PopupController;
  readonly #trigger: Opener;
  readonly #behavior: AnchorBehavior;
  #opening: { watch: AbortController; before: FocusMemo } | undefined;
  /** The properties that the last placement was made from. */
  #placedBy: unknown[] = [];

  constructor(host: AnchorHost, popup: PopupController, trigger: Opener, behavior: AnchorBehavior) {
    this.#host = host;
    this.#popup = popup;
    this.#trigger = trigger;
    this.#behavior = behavior;
    host.addController(this);
  }

  show(anchor: Anchor | null | undefined): void {
    const isPoint = isRecord(anchor) && Number.isFinite(anchor.x) && Number.isFinite(anchor.y);
    if (anchor != null && !isElement(anchor) && !isPoint) {
      throw wrongShape('anchor', 'an element, a pointer event or { x, y }', anchor);
    }
    if (isMouseEvent(anchor)) {
      notePointer(anchor);
      if (anchor.type === 'contextmenu') anchor.preventDefault();
    }
    this.#popup.show(anchor ?? undefined);
  }

  placementAt(given: Anchor | undefined): PanelPlacement {
    const host = this.#host;
    const anchor = given ?? host.anchor ?? this.#trigger.box ?? host;
    const { side, align } = host;
    this.#placedBy = this.#placementInputs;
    if (isElement(anchor)) {
      return { reference: anchor, side, align, gap: 4, onLost: () => host.hide() };
    }
    // The panel keeps clear of the pointer, so that letting the button go touches nothing.
    return { reference: pointAt(anchor.x, anchor.y), side, align, gap: 2, skid: 2, mayCover: true };
  }

  /** Has `enter` show the popup and focus it, and then watches for the user turning away. */
  attach(anchor: Anchor | undefined, enter: () => void): void {
    const host = this.#host;
    const behavior = this.#behavior;
    const watch = new AbortController();
    this.#opening = { watch, before: new FocusMemo(host.ownerDocument) };
    enter();
    if (!behavior.keepsFocus && this.#isShutOut) this.#enterSheltered(enter, watch.signal);
    // A listener may have closed the popup when it got the focus.
    if (watch.signal.aborted) return;
    const popup = {
      parts: () => [this.#trigger.slot, ...behavior.openPanels().map(({ element }) => element)],
      isAtPoint: anchor !== undefined && !isElement(anchor),
      dismiss: () => behavior.leave(),
    };
    watchForDismissal(host, popup, watch.signal);
    const press = isMouseEvent(anchor) ? anchor : this.#trigger.openedBy?.event;
    if (isMouseEvent(press) && press.buttons !== 0) {
      watchForDragPick(press, () => behavior.openPanels(), host.renderRoot, watch.signal);
    }
  }

  /** Stops watching and gives the focus back. Call it while the focus is still in the panel. */
  detach(): void {
    const page = this.#host.ownerDocument;
    const { watch, before } = this.#opening ?? {};
    // A frame keeps its active element when the user leaves it, and must not take the focus back.
    const hasLeftFrame = isInFrame(this.#host) && !page.hasFocus();
    const hasFocus = !hasLeftFrame && (holdsFocus(this.#host) || page.activeElement === page.body);
    this.#opening = undefined;
    watch?.abort();
    const wanted = this.#behavior.returnFocus?.();
    if (!hasFocus || wanted === false) return;
    before?.restore(isElement(wanted) ? wanted : this.#focusAfter(before.element));
  }

  hostUpdated(): void {
    if (!isSame(this.#placementInputs, this.#placedBy)) this.#popup.placeAgain();
  }

  get #placementInputs(): unknown[] {
    const { side, align, size, anchor } = this.#host;
    return [side, align, size, anchor];
  }

  /** Whether the popup is on screen, but was refused the focus. */
  get #isShutOut(): boolean {
    const [{ element }] = this.#behavior.openPanels();
    return !holdsFocus(element) && hasLayout() && element.getClientRects().length > 0;
  }

  #enterSheltered(enter: () => void, signal: AbortSignal): void {
    const behavior = this.#behavior;
    for (const panel of behavior.openPanels()) panel.hide();
    signal.addEventListener(
      'abort',
      shelter(behavior.container(), () => behavior.leave()),
    );
    enter();
  }

  #focusAfter(before: Element | null): Element | null {
    const { anchor, ownerDocument } = this.#host;
    const hadNoFocus = !before?.isConnected || before === ownerDocument.body;
    const { openedBy, popupRole } = this.#trigger;
    // A menu that is clicked from an editor acts on it, and the typing goes on there.
    const servesEditor = popupRole === 'menu' && openedBy?.gesture === 'press' && isEditor(before);
    const isTriggers = (openedBy !== undefined && !servesEditor) || hadNoFocus;
    const mayReturn = this.#behavior.returnsToTrigger?.() ?? true;
    return isTriggers && mayReturn ? (this.#trigger.element ?? anchor ?? before) : before;
  }
}

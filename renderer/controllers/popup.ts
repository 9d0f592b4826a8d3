import type { ReactiveController, ReactiveElement } from 'lit';
import { emitToggle } from '../dom/events.ts';
import { Timer } from '../dom/timer.ts';
import { Afterimage } from '../popup/afterimage.ts';
import { holdFocusThroughPress } from '../popup/dismissal.ts';
import { claimEscape } from '../popup/escape.ts';
import type { Anchor } from '../popup/placement.ts';
import type { ListController } from './list.ts';

export interface PopupHost extends ReactiveElement {
  show(): void;
  hide(): void;
}

export interface PopupBehavior {
  /** Says whether the popup may open now. By default it may. */
  mayOpen?(): boolean;
  /** Whether the focus stays outside the popup while it is open. */
  keepsFocus?: boolean;
  /** Carries out the element's pending update, which Lit lets only the element itself do. */
  renderNow(): void;
  /** Puts the popup on screen and moves the focus into it. */
  present(anchor: Anchor | undefined): void;
  /** Answers Escape in the popup's own controls. By default that closes it. */
  escape?(): void;
  /** Moves a popup that is on screen. */
  move?(anchor: Anchor | undefined): void;
  /** Takes the popup off the screen and gives the focus back. */
  withdraw(): void;
  /** Resets the state of this opening. It is not called when the element is only moved. */
  closed(): void;
}

/** Opens and closes an element as a native popover would, with its events. The list paints only while it is open. */
export class PopupController implements ReactiveController {
  readonly #host: PopupHost;
  readonly #controller: ListController;
  readonly #behavior: PopupBehavior;
  readonly #afterimage: Afterimage;
  #isOpen = false;
  /** This exists while the popup is on screen, and is aborted when it leaves. */
  #presence: AbortController | undefined;
  #anchor: Anchor | undefined;
  /** Whether the running script has set `open` while the popup could not open. */
  #isOpenWanted = false;
  /** This runs while the popup has closed, but has yet to say so. */
  readonly #pause: Timer;

  constructor(host: PopupHost, controller: ListController, behavior: PopupBehavior) {
    this.#host = host;
    this.#controller = controller;
    this.#behavior = behavior;
    this.#pause = new Timer(host);
    this.#afterimage = new Afterimage(host, () => host.requestUpdate());
    controller.beforeSettling = this.#afterimage.end;
    host.addController(this);
  }

  /** Whether the popup is on screen. An open popup is not, until it is on the page and rendered. */
  get isPresented(): boolean {
    return this.#presence !== undefined;
  }

  /** A closed popup is left out of the DOM, since a test's locator finds even hidden labels. */
  get isRendered(): boolean {
    return this.#isOpen || this.#afterimage.isThere;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  set isOpen(isOpen: boolean | undefined) {
    if (!isOpen) this.#host.hide();
    else if (!this.#mayOpen) this.#openIfAllowedSoon();
    else if (!this.#isOpen) this.#host.show();
    this.#host.toggleAttribute('open', this.#isOpen);
  }

  /** Opens the popup. If it is already open, an anchor moves it. */
  show(anchor?: Anchor): void {
    if (!this.#mayOpen) return;
    if (this.#isOpen && anchor) {
      this.#anchor = anchor;
      this.placeAgain();
    }
    const resumes = this.#pause.isRunning;
    this.#pause.cancel();
    if (resumes) this.#setOpen(true);
    else if (this.#isOpen || !this.#askToToggle(true)) return;
    this.#anchor = anchor;
    this.#afterimage.end();
    this.#host.requestUpdate();
    // The popup is presented at once, so that it gets the very next key.
    if (this.#host.isConnected && !this.isPresented) this.#behavior.renderNow();
    if (!resumes) emitToggle(this.#host, 'toggle', true);
  }

  hide(): void {
    this.#isOpenWanted = false;
    if (this.#isOpen && this.#askToToggle(false)) this.#close();
  }

  /** Closes without firing `beforetoggle`, when the closing has already happened or must not be cancelled. */
  forceClose(): void {
    if (!this.#isOpen) return;
    this.#setOpen(false);
    this.#close();
  }

  /** Closes, and gives the focus back. If the popup is shown again in the same task, no event tells of either. */
  pause(): void {
    if (!this.#isOpen) return;
    this.#pause.start(0, () => emitToggle(this.#host, 'toggle', false));
    this.forceClose();
  }

  placeAgain(): void {
    if (this.isPresented) this.#behavior.move?.(this.#anchor);
  }

  hostUpdated(): void {
    this.#afterimage.conceal();
    if (!this.#mayOpen) this.forceClose();
    if (!this.#isOpen || this.isPresented || !this.#host.isConnected) return;
    const { state, view } = this.#controller.list;
    const { signal } = (this.#presence = new AbortController());
    this.#controller.updateFetching();
    state.feed.retry();
    this.#behavior.present(this.#anchor);
    claimEscape(this.#host, signal, () => this.#escape());
    holdFocusThroughPress(this.#host, signal);
    view.connect();
    this.#controller.list.refresh();
  }

  hostDisconnected(): void {
    // The browser has taken the popup out of the top layer. It goes back if the element was only moved.
    this.#withdraw();
    queueMicrotask(() => this.#host.isConnected || this.forceClose());
  }

  get #mayOpen(): boolean {
    return this.#behavior.mayOpen?.() ?? true;
  }

  #escape(): void {
    if (this.#behavior.escape) this.#behavior.escape();
    else this.#host.hide();
  }

  /** The host may be about to clear `disabled`, and the order of the two should not matter. */
  #openIfAllowedSoon(): void {
    this.#isOpenWanted = true;
    queueMicrotask(() => {
      if (this.#isOpenWanted && this.#mayOpen) this.#host.show();
      this.#isOpenWanted = false;
    });
  }

  /** Fires `beforetoggle`, and returns whether the popup may go on to open or close. */
  #askToToggle(opens: boolean): boolean {
    // A listener may itself have opened or closed the popup.
    if (!emitToggle(this.#host, 'beforetoggle', opens) || opens === this.#isOpen) return false;
    this.#setOpen(opens);
    return true;
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.#host.toggleAttribute('open', isOpen);
  }

  #withdraw(): void {
    if (!this.isPresented) return;
    this.#presence?.abort();
    this.#presence = undefined;
    this.#controller.list.view.disconnect();
    this.#behavior.withdraw();
  }

  #close(): void {
    this.#anchor = undefined;
    if (this.#behavior.keepsFocus) this.#withdraw();
    else this.#afterimage.around(() => this.#withdraw());
    this.#controller.updateFetching();
    this.#behavior.closed();
    this.#host.requestUpdate();
    if (!this.#pause.isRunning) emitToggle(this.#host, 'toggle', false);
  }
}

import type { PropertyDeclarations, PropertyValues } from 'lit';
import { emitToggle } from '../widgets/events.ts';
import { SourceElement } from './source-element.ts';

/** An element, a pointer event, or a point in the viewport. */
export type Anchor = Element | MouseEvent | { x: number; y: number };

/**
 * Adds the members for opening and closing. The view paints only while it is open.
 *
 * @fires {ToggleEvent} beforetoggle - Cancelable.
 * @fires {ToggleEvent} toggle
 */
export abstract class PopupElement<T = unknown> extends SourceElement<T> {
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, noAccessor: true },
  };

  #isOpen = false;
  /** Whether it is really on screen, which it cannot be until it is on the page and rendered. */
  #isPresented = false;
  #anchor: Anchor | undefined;

  get open(): boolean {
    return this.#isOpen;
  }

  set open(open: boolean | undefined) {
    if (open && !this.#isOpen) this.show();
    else if (!open) this.hide();
    this.toggleAttribute('open', this.#isOpen);
  }

  show(anchor?: Anchor): void {
    if (this.#isOpen && anchor) {
      this.#anchor = anchor;
      this.placeAgain();
    }
    if (this.#isOpen || !this.#announce(true)) return;
    this.#anchor = anchor;
    this.#present();
    emitToggle(this, 'toggle', true);
  }

  hide(): void {
    if (this.#isOpen && this.#announce(false)) this.#finishHiding();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The browser has taken it out of the top layer. It goes back if the element was only moved.
    this.#withdraw();
    queueMicrotask(() => {
      if (!this.isConnected) this.closeRegardless();
    });
  }

  /** @internal */
  protected override get isShown(): boolean {
    return this.#isPresented;
  }

  /** @internal Puts the popup on screen and moves the focus into it. */
  protected abstract present(anchor: Anchor | undefined): void;

  /** @internal */
  protected reanchor(_anchor: Anchor | undefined): void {}

  /** @internal */
  protected placeAgain(): void {
    if (this.#isPresented) this.reanchor(this.#anchor);
  }

  /** @internal Takes it off the screen and gives the focus back. */
  protected abstract withdraw(): void;

  /** @internal Forgets what belonged to this opening. */
  protected abstract closed(): void;

  /** @internal For a closing that has happened already, and so cannot be cancelled. */
  protected closeRegardless(): void {
    if (!this.#isOpen) return;
    this.#setOpen(false);
    this.#finishHiding();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#isOpen && !this.#isPresented && this.isConnected) this.#putOnScreen();
  }

  #announce(open: boolean): boolean {
    // A listener may itself have opened or closed it.
    if (!emitToggle(this, 'beforetoggle', open) || open === this.#isOpen) return false;
    this.#setOpen(open);
    return true;
  }

  #setOpen(open: boolean): void {
    this.#isOpen = open;
    this.toggleAttribute('open', open);
  }

  #present(): void {
    this.requestUpdate();
    // At once, so that the very next key goes to the popup.
    if (this.isConnected && !this.#isPresented) this.performUpdate();
  }

  #putOnScreen(): void {
    this.#isPresented = true;
    this.state.feed.isAwake = true;
    this.state.feed.retry();
    this.present(this.#anchor);
    this.view.connect();
  }

  #withdraw(): void {
    if (!this.#isPresented) return;
    this.#isPresented = false;
    this.view.disconnect();
    this.withdraw();
  }

  #finishHiding(): void {
    this.#anchor = undefined;
    this.#withdraw();
    this.state.feed.isAwake = this.isConnected && this.fetchesAhead;
    this.closed();
    this.requestUpdate();
    emitToggle(this, 'toggle', false);
  }
}

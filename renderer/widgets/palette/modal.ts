import { consume } from '../../dom/consume.ts';
import { FocusMemo } from '../../dom/focus-memo.ts';
import { isElement } from '../../dom/focus.ts';
import { create } from '../../dom/nodes.ts';
import { dismissPopups } from '../../popup/dismissal.ts';
import { containScrolling } from '../../popup/wheel.ts';

export interface ModalListener {
  /** The user has asked to close the dialog, by a press on the backdrop or the system's own gesture. */
  dismissed(): void;
  /** Something else has closed the dialog, and that cannot be undone. */
  closed(): void;
}

/** A modal dialog in which only one field takes the focus from a pointer. */
export class Modal {
  readonly element = create('dialog', { part: 'dialog' });
  readonly #field: () => HTMLElement;
  readonly #listener: ModalListener;

  #before: FocusMemo | undefined;

  constructor(field: () => HTMLElement, listener: ModalListener) {
    this.#field = field;
    this.#listener = listener;
    containScrolling(this.element);
    this.element.addEventListener('mousedown', (event) => this.#handlePress(event));
    this.element.addEventListener('cancel', (event) => this.dismiss(event));
    // The event comes late, perhaps after the dialog has been opened again.
    this.element.addEventListener('close', () => this.element.open || listener.closed());
  }

  /** What had the focus before the dialog, for as long as the dialog is open. */
  get focusedBefore(): Element | null {
    return this.#before?.element ?? null;
  }

  /** Closes any popup that has the focus, and notes where the focus is then. Call it before `show`. */
  prepare(): void {
    dismissPopups();
    this.#before = new FocusMemo(this.element.ownerDocument);
  }

  show(): void {
    // jsdom 26 has dialogs without their methods. Drop the fallbacks here and below once it has them.
    if (this.element.showModal) this.element.showModal();
    else this.element.toggleAttribute('open', true);
    this.#field().focus();
  }

  hide(): void {
    if (this.element.close) this.element.close();
    else this.element.toggleAttribute('open', false);
    this.#before?.restore();
    this.#before = undefined;
  }

  /** Takes an event as the user's wish to close, and keeps it from the page. */
  dismiss(event: Event): void {
    consume(event);
    this.#listener.dismissed();
  }

  #handlePress(event: MouseEvent): void {
    const { element } = this;
    const [target] = event.composedPath();
    const isOwn = isElement(target) && element.contains(target);
    // A press elsewhere in the dialog would take the focus from the field. A press on the backdrop
    // would take it from the element that gets it back.
    if (isOwn && target !== this.#field() && event.button === 0) event.preventDefault();
    if (target !== element) return;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const { clientX: x, clientY: y } = event;
    if (x < left || x > right || y < top || y > bottom) this.dismiss(event);
  }
}

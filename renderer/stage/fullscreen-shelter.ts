import { create } from '../dom/nodes.ts';
import { windowOf } from '../dom/owner.ts';

/**
 * Chromium makes all but a fullscreen element inert, and a canvas can hold no text field. Only a modal dialog
 * escapes that. While one is open the canvas is inert in turn, so the dialog passes its pointer events on.
 */
export class FullscreenShelter {
  readonly #canvas: HTMLCanvasElement;
  readonly #dialog = create('dialog', { role: 'none' });

  constructor(canvas: HTMLCanvasElement, owns: (event: Event) => boolean) {
    const dialog = this.#dialog;
    this.#canvas = canvas;
    dialog.style.cssText =
      'display:contents;inset:0;width:auto;height:auto;max-width:none;max-height:none;margin:0;border:0;opacity:0;touch-action:none';
    const passOn = (event: PointerEvent | WheelEvent): void => {
      if (event.target !== dialog) return;
      const { PointerEvent, WheelEvent } = windowOf(canvas);
      const copy =
        event instanceof WheelEvent
          ? new WheelEvent(event.type, event)
          : new PointerEvent(event.type, event);
      if (event.type === 'pointerdown' && !owns(event)) this.close();
      event.stopPropagation();
      if (!canvas.dispatchEvent(copy)) event.preventDefault();
    };
    for (const type of ['pointerdown', 'contextmenu', 'wheel'] as const) {
      dialog.addEventListener(type, passOn);
    }
  }

  /** The dialog, on the page, for as long as the canvas alone is fullscreen. */
  get element(): HTMLElement | undefined {
    const isNeeded = this.#canvas.matches(':fullscreen');
    if (isNeeded && !this.#dialog.isConnected) this.#canvas.after(this.#dialog);
    return isNeeded ? this.#dialog : undefined;
  }

  /** Whether an event's target is the canvas, or stands in for it. */
  isCanvas(target: EventTarget | undefined): boolean {
    return target === this.#canvas || target === this.#dialog;
  }

  /** Lets what is in the dialog take the focus. */
  open(): void {
    if (this.element && !this.#dialog.open) this.#dialog.showModal();
  }

  close(): void {
    this.#dialog.close();
  }

  remove(): void {
    this.close();
    this.#dialog.remove();
  }
}

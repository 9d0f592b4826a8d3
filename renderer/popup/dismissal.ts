import { consume } from '../dom/consume.ts';
import { dialogAround, isShadowRoot } from '../dom/focus.ts';
import { isInFrame, windowOf } from '../dom/owner.ts';
import { isMouseEvent } from '../dom/pointer.ts';
import { stages } from '../list/display.ts';

export interface Dismissible {
  /** The nodes that count as inside the popup. */
  parts(): readonly EventTarget[];
  /** Whether the popup stands at a point, and so would be left behind by a scroll. */
  isAtPoint: boolean;
  dismiss(): void;
}

const watching = new Set<Dismissible>();

/**
 * Dismisses every open popup. A dialog calls this before it notes the focus, which must not be in a
 * popup that is about to close.
 */
export function dismissPopups(): void {
  for (const popup of watching) popup.dismiss();
}

/** Whether a press is outside the dialog that holds an element, where it would close that dialog. */
function isOnBackdrop({ x, y }: MouseEvent, element: Element): boolean {
  const dialog = dialogAround(element);
  if (!dialog) return false;
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return x < left || x > right || y < top || y > bottom;
}

/** Dismisses a popup when the user presses or focuses anything outside it, until the signal is aborted. */
export function watchForDismissal(
  host: HTMLElement,
  popup: Dismissible,
  signal: AbortSignal,
): void {
  const { ownerDocument } = host;
  const view = windowOf(host);
  const root = host.getRootNode();
  const options = { capture: true, signal };
  watching.add(popup);
  signal.addEventListener('abort', () => watching.delete(popup));
  const check = (event: Event): void => {
    const path = event.composedPath();
    // Seen from outside a closed shadow root, every event inside it comes from its host.
    const isHidden = event.currentTarget !== root && isShadowRoot(root) && path[0] === root.host;
    if (isHidden || popup.parts().some((part) => path.includes(part))) return;
    if (stages.get(host)?.owns(event)) return;
    const isPress = event.type === 'pointerdown' && isMouseEvent(event);
    if (isPress && isOnBackdrop(event, host)) consume(event);
    popup.dismiss();
  };
  for (const target of new Set([ownerDocument, root])) {
    target.addEventListener('pointerdown', check, options);
    target.addEventListener('focusin', check, options);
    if (popup.isAtPoint) target.addEventListener('wheel', check, { ...options, passive: true });
  }
  // A press in another frame shows only as this window's loss of the focus.
  const checkFrames = (): void => {
    const isInOtherFrame = ownerDocument.activeElement?.localName === 'iframe' || isInFrame(host);
    if (isInOtherFrame && !signal.aborted) popup.dismiss();
  };
  view.addEventListener('blur', () => view.setTimeout(checkFrames), { signal });
}

/** If a popup has opened in the middle of a press, keeps the rest of that press from taking the focus. */
export function holdFocusThroughPress(host: Element, signal: AbortSignal): void {
  const view = windowOf(host);
  const press = new AbortController();
  const end = (): void => press.abort();
  for (const capture of [true, false]) {
    const options = { capture, signal: press.signal };
    view.addEventListener(
      'mousedown',
      (event) => event.isTrusted && event.preventDefault(),
      options,
    );
  }
  // A mouse event that follows one of these belongs to the next gesture.
  view.addEventListener('pointerdown', end, { capture: true, signal: press.signal });
  signal.addEventListener('abort', end);
}

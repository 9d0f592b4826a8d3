import { isShadowRoot } from '../dom/focus.ts';
import { windowOf } from '../dom/owner.ts';

const watching = new Set<() => void>();

/**
 * Dismisses every open popup. A dialog calls this before it notes the focus, which must not be in a
 * popup that is about to close.
 */
export function dismissPopups(): void {
  for (const dismiss of watching) dismiss();
}

/** Calls `dismiss` when the user presses or focuses anything outside the given parts, until the signal is aborted. */
export function watchForDismissal(
  host: HTMLElement,
  partsOf: () => readonly (EventTarget | undefined)[],
  dismiss: () => void,
  signal: AbortSignal,
): void {
  const { ownerDocument } = host;
  const root = host.getRootNode();
  const options = { capture: true, signal };
  watching.add(dismiss);
  signal.addEventListener('abort', () => watching.delete(dismiss));
  const check = (event: Event): void => {
    const path = event.composedPath();
    // Seen from outside a closed shadow root, every event inside it comes from its host.
    const isHidden = event.currentTarget !== root && isShadowRoot(root) && path[0] === root.host;
    if (!isHidden && !partsOf().some((part) => part && path.includes(part))) dismiss();
  };
  for (const target of new Set([ownerDocument, root])) {
    target.addEventListener('pointerdown', check, options);
    target.addEventListener('focusin', check, options);
  }
  // A press in a frame shows only as the window's loss of the focus.
  windowOf(host).addEventListener(
    'blur',
    () =>
      setTimeout(
        () => ownerDocument.activeElement?.localName === 'iframe' && !signal.aborted && dismiss(),
      ),
    { signal },
  );
}

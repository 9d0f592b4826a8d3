import { isImeKey } from '../../engine/keymap/ime.ts';
import { consume } from '../dom/consume.ts';
import { activeIn } from '../dom/focus.ts';
import { windowOf } from '../dom/owner.ts';

/**
 * Gives Escape to a widget while it has the focus and a use for the key, and to nothing else. Dialogs
 * listen for it on the document, ahead of any element, so it is taken at the window.
 */
export function claimEscape(
  host: Element,
  signal: AbortSignal,
  escape: () => void,
  hasUse = () => true,
): void {
  const take = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isImeKey(event)) return;
    if (!host.shadowRoot || !activeIn(host.shadowRoot) || !hasUse()) return;
    consume(event);
    escape();
  };
  windowOf(host).addEventListener('keydown', take, { capture: true, signal });
}

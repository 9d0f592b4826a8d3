/** The events after a button press that can follow a link, open a menu or go back in history. */
const AFTER_A_PRESS = ['mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu'];

function cancel(event: Event): void {
  event.preventDefault();
  // Whoever saw a key or button go down must see it come up.
  if (!event.type.endsWith('up')) event.stopPropagation();
}

/** Keeps an event that was a shortcut from doing anything else. */
export function consume(event: Event): void {
  cancel(event);
  if (event.type !== 'mousedown' || !(event instanceof UIEvent) || !event.view) return;
  const over = new AbortController();
  const options = { capture: true, signal: over.signal };
  for (const type of AFTER_A_PRESS) event.view.addEventListener(type, cancel, options);
  event.view.addEventListener('mouseup', () => setTimeout(() => over.abort()), options);
  for (const type of ['pointerdown', 'keydown']) {
    event.view.addEventListener(type, () => over.abort(), options);
  }
}

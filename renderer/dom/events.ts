import { messageOf } from '../../engine/expect.ts';

/** Returns false if a listener cancelled the event. */
export function emit(
  target: EventTarget,
  type: string,
  detail?: unknown,
  cancelable = false,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }),
  );
}

/**
 * Fires a toggle event as a native popover does, except that closing can be cancelled too. Returns
 * false if it was cancelled.
 */
export function emitToggle(
  target: EventTarget,
  type: 'beforetoggle' | 'toggle',
  opens: boolean,
): boolean {
  const states = opens
    ? { oldState: 'closed', newState: 'open' }
    : { oldState: 'open', newState: 'closed' };
  const init = { cancelable: type === 'beforetoggle', ...states };
  return target.dispatchEvent(
    typeof ToggleEvent === 'undefined'
      ? Object.assign(new Event(type, init), states)
      : new ToggleEvent(type, init),
  );
}

/** Fires `error` for a fault that no caller can catch, and logs it unless a listener cancels the event. */
export function emitError(target: EventTarget, error: unknown): void {
  const message = messageOf(error);
  if (target.dispatchEvent(new ErrorEvent('error', { error, message, cancelable: true }))) {
    console.error(error);
  }
}

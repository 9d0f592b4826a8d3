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

/** As a native popover fires them, but that a closing too can be cancelled. Returns false if it was. */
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

/** For faults that are no caller's to catch. They go to the console unless a listener cancels. */
export function emitError(target: EventTarget, error: unknown): void {
  const message = messageOf(error);
  if (target.dispatchEvent(new ErrorEvent('error', { error, message, cancelable: true }))) {
    console.error(error);
  }
}

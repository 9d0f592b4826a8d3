import { messageOf } from '../../engine/expect.ts';
import type { ItemValue } from '../../engine/items/types.ts';
import type { FileLocation } from '../../engine/search/text/location.ts';

export interface ActivationDetail<T = unknown> {
  item: ItemValue<T>;
  id: string;
  /** Whether the activation leaves the item selected. */
  checked: boolean;
  /** Whether a select has just made the item from its query. */
  created?: boolean;
  /** That of a palette's mode, if it was in one. */
  prefix?: string;
  /** For an item of a submenu or page, the items that lead to it, from the top. */
  parents?: ItemValue<T>[];
  /** Where the query ended in `:42`, `:42:7` or `(42,7)`. */
  location?: FileLocation;
}

export interface ActiveDetail<T = unknown> {
  item: ItemValue<T> | null;
  id: string | null;
}

export interface MyriadEventMap<T = unknown> extends HTMLElementEventMap {
  beforeItemActivated: CustomEvent<ActivationDetail<T>>;
  itemActivated: CustomEvent<ActivationDetail<T>>;
  queryChange: CustomEvent<{ query: string }>;
  activeChange: CustomEvent<ActiveDetail<T>>;
}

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

import { typed } from '../../engine/typed.ts';
import { hasLayout } from '../dom/owner.ts';
import { notePointer } from '../dom/pointer.ts';

/** How a popup was asked for. `press` is a mouse button that is still down. */
export type Gesture = 'press' | 'tap' | 'key' | 'keyUp';

export interface TriggerHost {
  isOpen(): boolean;
  isDisabled(): boolean;
  open(gesture: Gesture, event: Event): void;
  close(): void;
  /** Moves the focus into the open popup. */
  enter(): void;
}

const OPENING_KEYS = new Map<string, Gesture>([
  ['Enter', 'key'],
  [' ', 'key'],
  ['ArrowDown', 'key'],
  ['ArrowUp', 'keyUp'],
]);

/** Makes whatever is in a slot open and close a popup, as the menu button pattern has it. */
export function listenToTrigger(slot: HTMLSlotElement, element: Element, host: TriggerHost): void {
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => {
    slot.addEventListener(type, listener);
    // happy-dom 21 sends no event through a slot. Remove this once it does.
    if (hasLayout()) return;
    element.addEventListener(type, (event) => {
      const path = event.composedPath();
      const isSlotted = slot.assignedElements().some((child) => path.includes(child));
      if (isSlotted && !path.includes(slot)) listener(typed(event));
    });
  };
  let pointerType = '';
  const toggle = (gesture: Gesture, event: Event): void => {
    if (host.isOpen()) host.close();
    else if (!host.isDisabled()) host.open(gesture, event);
  };

  on('pointerdown', (event) => {
    ({ pointerType } = event);
    notePointer(event);
  });
  // A mouse opens the popup on the press, so that the user can drag to a row. A touch waits, since
  // it may start a scroll.
  on('mousedown', (event) => {
    if (pointerType !== 'mouse' || event.button !== 0 || event.ctrlKey || event.defaultPrevented) {
      return;
    }
    event.preventDefault();
    toggle('press', event);
  });
  on('click', (event) => {
    const wasPressed = pointerType === 'mouse' && event.detail > 0;
    const wasHandled = event.defaultPrevented;
    // A trigger button inside a form would otherwise submit the form.
    event.preventDefault();
    if (!wasPressed && !wasHandled) toggle(event.detail > 0 ? 'tap' : 'key', event);
  });
  on('keydown', (event) => {
    if (event.key === 'Escape' && host.isOpen()) {
      event.preventDefault();
      return host.close();
    }
    const gesture = OPENING_KEYS.get(event.key);
    if (!gesture || event.defaultPrevented || event.ctrlKey || event.metaKey || host.isDisabled()) {
      return;
    }
    event.preventDefault();
    if (host.isOpen()) host.enter();
    else if (!event.repeat) host.open(gesture, event);
  });
}

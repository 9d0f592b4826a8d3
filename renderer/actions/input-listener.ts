import hotkeys from 'hotkeys-js';
import { CLICKS } from '../../engine/keymap/key-names.ts';
import { heldIn, type Press, readPress } from '../../engine/keymap/press.ts';
import { formatStroke, modifierNamed, type Platform } from '../../engine/keymap/stroke.ts';
import { isMouseEvent } from '../dom/pointer.ts';

// hotkeys-js 4.1.2 takes the host's `hotkeys` global when it is imported. Remove this once it stops.
if ('window' in globalThis) {
  hotkeys.noConflict(true);
  if (Reflect.get(globalThis, 'hotkeys') === undefined) {
    Reflect.deleteProperty(globalThis, 'hotkeys');
  }
}
// The default filter of hotkeys-js 4.1.2 skips keys in fields. Our copy is private, so the host's
// is untouched. Remove this once a handler can opt out of the filter.
hotkeys.filter = () => true;

/** A modifier that is down for longer than this counts as held, not tapped. */
const LONGEST_TAP_MS = 400;

export interface Input {
  kind: 'key' | 'tap' | 'mouse';
  press: Press;
  event: Event;
  isRepeat: boolean;
  /** The time at which the input began. For a key with a modifier, that is when the modifier went down. */
  startedAt: number;
}

export interface InputHandler {
  handle(input: Input): void;
  /** The window has lost the focus. */
  interrupt(): void;
}

/**
 * Hears every key, tap and click in a document, before any element does. One hotkeys-js handler
 * serves all the scopes, since it reads each of its handlers on every key and every unbinding.
 */
export class InputListener {
  readonly #document: Document;
  readonly #platform: Platform;
  readonly #handler: InputHandler;
  readonly #stopped = new AbortController();
  /** The modifier that is down, if nothing else has been pressed with it. */
  #lone: { key: string; at: number } | undefined;

  constructor(document: Document, platform: Platform, handler: InputHandler) {
    this.#document = document;
    this.#platform = platform;
    this.#handler = handler;
    const options = { capture: true, signal: this.#stopped.signal };
    hotkeys('*', { element: document, capture: true, keyup: true }, this.#handleKey);
    // hotkeys-js 4.1.2 drops Caps Lock. Remove this once it passes that key on.
    document.addEventListener(
      'keydown',
      (event) => event.key === 'CapsLock' && this.#handleKey(event),
      options,
    );
    document.addEventListener('mousedown', this.#handleButton, options);
    document.addEventListener('webkitmouseforcedown', this.#handleButton, options);
    document.defaultView?.addEventListener('blur', () => this.#interrupt(), {
      signal: options.signal,
    });
  }

  /**
   * Listens to the wheel. A listener that may cancel delays every scroll, so it is passive unless
   * the keymap binds the wheel.
   */
  hearWheel(mayCancel: boolean): void {
    this.#document.removeEventListener('wheel', this.#handleWheel, true);
    const options = { capture: true, passive: !mayCancel, signal: this.#stopped.signal };
    this.#document.addEventListener('wheel', this.#handleWheel, options);
  }

  stop(): void {
    hotkeys.unbind('*', this.#handleKey);
    this.#stopped.abort();
  }

  #interrupt(): void {
    this.#lone = undefined;
    this.#handler.interrupt();
  }

  readonly #handleKey = (event: KeyboardEvent): void => {
    // Autofill sends key events that have no key.
    if (typeof event.key !== 'string') return;
    const { type, timeStamp, repeat } = event;
    const modifier = modifierNamed(event.key.toLowerCase());
    const lone = this.#lone;
    if (modifier && repeat) return;
    if (type === 'keyup') {
      if (!lone || lone.key !== modifier) return;
      this.#lone = undefined;
      if (timeStamp - lone.at > LONGEST_TAP_MS) return;
      const press: Press = { strokes: [lone.key], effect: 'none' };
      this.#handler.handle({ kind: 'tap', press, event, isRepeat: false, startedAt: lone.at });
      return;
    }
    const isAlone = Object.values(heldIn(event)).filter(Boolean).length <= 1 && !event.isComposing;
    this.#lone = modifier && isAlone ? { key: modifier, at: timeStamp } : undefined;
    const press = readPress(event, this.#platform);
    if (press) {
      this.#handler.handle({
        kind: 'key',
        press,
        event,
        isRepeat: repeat,
        startedAt: lone?.at ?? timeStamp,
      });
    }
  };

  readonly #handleButton = (event: Event): void => {
    if (!isMouseEvent(event)) return;
    const click = event.type === 'mousedown' ? CLICKS[event.button] : 'forceclick';
    if (click) this.#handleMouse(event, event.detail === 2 ? [`double${click}`, click] : [click]);
  };

  readonly #handleWheel = (event: WheelEvent): void => {
    // Shift turns the wheel sideways.
    const delta = event.deltaY || (event.shiftKey ? event.deltaX : 0);
    if (delta !== 0) this.#handleMouse(event, [delta < 0 ? 'wheelup' : 'wheeldown']);
  };

  #handleMouse(event: MouseEvent, keys: readonly string[]): void {
    this.#lone = undefined;
    const strokes = keys.map((key) => formatStroke({ ...heldIn(event), key }));
    const press: Press = { strokes, effect: 'none' };
    this.#handler.handle({
      kind: 'mouse',
      press,
      event,
      isRepeat: false,
      startedAt: event.timeStamp,
    });
  }
}

import type { Pressed } from '../../../engine/keymap/editor/entries.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { create } from '../../dom/nodes.ts';
import { windowOf } from '../../dom/owner.ts';

export interface Keys {
  key: string;
  pressed: Pressed;
}

export interface KeyFieldListener {
  /** The keys so far have changed, or the recording has begun. */
  changed(): void;
  ended(isCancelled: boolean): void;
}

/** A field that takes a shortcut as it is pressed. It is a text field, so that a screen reader lets the keys through. */
export class KeyField {
  readonly element = create('input', {
    type: 'text',
    part: 'keys',
    autocomplete: 'off',
    inputmode: 'none',
  });
  keys: Keys | undefined;
  readonly #listener: KeyFieldListener;
  #recording: AbortController | undefined;

  constructor(listener: KeyFieldListener) {
    this.#listener = listener;
    this.element.addEventListener('beforeinput', (event) => event.preventDefault());
    this.element.addEventListener('blur', () => this.stop());
  }

  get isRecording(): boolean {
    return this.#recording !== undefined;
  }

  /** Keeps what has been pressed so far. */
  stop(): void {
    const recording = this.#recording;
    this.#recording = undefined;
    recording?.abort();
    if (recording) this.#listener.changed();
  }

  async record(actions: ActionSystem): Promise<void> {
    this.stop();
    const before = this.keys;
    const recording = (this.#recording = new AbortController());
    const pressed: (readonly string[])[] = [];
    // A press in the pause after a stroke, as on Save, accepts that stroke. The recorder would cancel it.
    const accept = (): void => {
      if (pressed.length > 0 && recording === this.#recording) this.stop();
    };
    windowOf(this.element).addEventListener('pointerdown', accept, {
      capture: true,
      signal: recording.signal,
    });
    this.#listener.changed();
    const key = await actions.recordShortcut({
      signal: recording.signal,
      onSpellings: (spellings) => pressed.push(spellings),
      onStroke: (sofar) => {
        // Enter or Tab straight after the keys is meant to go on, and not to make a chord.
        if (/ (enter|tab)$/.test(sofar)) return;
        this.keys = { key: sofar, pressed: [...pressed] };
        this.#listener.changed();
      },
    });
    if (recording !== this.#recording) return;
    this.#recording = undefined;
    recording.abort();
    if (key === undefined) this.keys = before;
    this.#listener.ended(key === undefined);
  }
}

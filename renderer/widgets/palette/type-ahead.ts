import { isImeKey } from '../../../engine/keymap/ime.ts';
import { pause } from '../../../engine/tasks.ts';

const HELD_KEYS = /^(Enter|Backspace|ArrowUp|ArrowDown)$/;

export interface TypeAheadHost {
  /** The text field, while the palette is open. */
  field(): HTMLInputElement | undefined;
  /** Resolves once an Enter has been acted on, or refused. */
  entered(): Promise<unknown>;
}

type Replay = (field: HTMLInputElement) => void;

function insert(field: HTMLInputElement, text: string): void {
  const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
  const room = field.maxLength < 0 ? Infinity : field.maxLength - field.value.length + end - start;
  field.setRangeText(text.slice(0, Math.max(0, room)), start, end, 'end');
  const inputType = text === '' ? 'deleteContentBackward' : 'insertText';
  field.dispatchEvent(new InputEvent('input', { inputType, bubbles: true }));
}

function press(field: HTMLInputElement, original: KeyboardEvent): void {
  const isLeftToField = field.dispatchEvent(new KeyboardEvent('keydown', original));
  if (!isLeftToField || original.key !== 'Backspace') return;
  const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
  const last = Array.from(field.value.slice(0, start)).at(-1) ?? '';
  if (start === end) field.setSelectionRange(start - last.length, end);
  insert(field, '');
}

/**
 * Enter may wait for a search or a validation, and then lead to another step or page. This keeps what is
 * typed meanwhile, and hands it to the field that is there afterwards.
 */
export class TypeAhead {
  readonly #host: TypeAheadHost;
  readonly #held: Replay[] = [];
  /** This exists while an Enter is waited for. */
  #wait: Promise<void> | undefined;

  /** Make it before other listeners are added to `dialog`. */
  constructor(dialog: HTMLElement, host: TypeAheadHost) {
    this.#host = host;
    dialog.addEventListener('keydown', (event) => this.#handleKey(event), true);
    dialog.addEventListener('beforeinput', (event) => this.#handleText(event), true);
  }

  /** Resolves once no key is held. */
  async settled(): Promise<void> {
    while (this.#held.length > 0) await this.#wait;
  }

  #handleKey(event: KeyboardEvent): void {
    if (isImeKey(event) || event.target !== this.#host.field()) return;
    if (this.#wait && HELD_KEYS.test(event.key)) this.#hold(event, (field) => press(field, event));
    else if (event.key === 'Enter') this.#wait = this.#awaitEnter();
  }

  #handleText(event: InputEvent): void {
    const { data, cancelable, target } = event;
    if (this.#wait && data && cancelable && target === this.#host.field()) {
      this.#hold(event, (field) => insert(field, data));
    }
  }

  #hold(event: Event, replay: Replay): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#held.push(replay);
  }

  async #awaitEnter(): Promise<void> {
    // The first pause lets the key reach its handler, and the second lets the host begin its next step.
    await pause();
    await this.#host.entered();
    await pause();
    this.#wait = undefined;
    // An Enter among these begins another wait, in which the rest is held again.
    for (const replay of this.#held.splice(0)) {
      const field = this.#host.field();
      if (this.#wait) this.#held.push(replay);
      else if (field) replay(field);
    }
  }
}

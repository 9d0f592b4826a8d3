import { messageOf, wrongShape } from '../../../engine/expect.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import type { AskOptions } from '../../../engine/palette/steps.ts';
import { create, setAttributes, setText } from '../../dom/nodes.ts';

export interface PromptListener {
  accepted(text: string): void;
  failed(error: unknown): void;
}

/** The field of one `ask()`, with the message that says why its text is refused. */
export class Prompt {
  readonly input = create('input', {
    part: 'input',
    type: 'text',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-describedby': 'refusal',
  });
  readonly message = create('div', { id: 'refusal', part: 'validation', 'aria-live': 'polite' });
  /** The last Enter, which ends when its text is accepted or refused. */
  submission: Promise<void> | undefined;
  readonly #options: AskOptions;
  readonly #listener: PromptListener;
  #checkCount = 0;

  constructor(options: AskOptions, listener: PromptListener) {
    const { input } = this;
    this.#options = options;
    this.#listener = listener;
    input.value = options.value ?? '';
    input.placeholder = options.placeholder ?? '';
    input.addEventListener('input', (event) => {
      // The host would take this event for a change to the palette's own value.
      event.stopPropagation();
      void this.#check();
    });
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || isImeKey(event)) return;
      event.preventDefault();
      // The key that ended the step before may still be held.
      if (!event.repeat) this.submission = this.#submit();
    });
  }

  async #submit(): Promise<void> {
    if (await this.#check()) this.#listener.accepted(this.input.value);
  }

  /** Resolves to whether the text is accepted. A later check makes this one void. */
  async #check(): Promise<boolean> {
    const count = ++this.#checkCount;
    const refusal = await this.#refusalOf(this.input.value);
    if (count !== this.#checkCount) return false;
    setText(this.message, refusal);
    setAttributes(this.input, { 'aria-invalid': refusal !== '' || undefined });
    return refusal === '';
  }

  async #refusalOf(text: string): Promise<string> {
    try {
      const verdict = (await this.#options.validate?.(text)) || '';
      if (typeof verdict === 'string') return verdict;
      throw wrongShape('validate(…)', 'a message or nothing', verdict);
    } catch (error) {
      this.#listener.failed(error);
      return messageOf(error) || String(error);
    }
  }
}

import type { StepOptions } from '../../../engine/palette/steps.ts';
import type { Prompt } from './prompt.ts';

/** A `pick()` or an `ask()` that is waiting for its answer. */
export class Step {
  readonly options: StepOptions;
  /** The field of an `ask()`. */
  readonly prompt: Prompt | undefined;
  readonly answer: Promise<unknown>;
  #resolve: ((answer: unknown) => void) | undefined;

  constructor(options: StepOptions, prompt?: Prompt) {
    this.options = options;
    this.prompt = prompt;
    this.answer = new Promise((resolve) => (this.#resolve = resolve));
  }

  resolve(answer: unknown): void {
    this.#resolve?.(answer);
  }
}

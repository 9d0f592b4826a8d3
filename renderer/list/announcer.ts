import { create } from '../dom/nodes.ts';

/** Longer than the gap between keystrokes, so that only the state they end on is spoken. */
const QUIET_MS = 350;

/** Tells screen readers how the list stands, when that changes. */
export class Announcer {
  readonly element = create('div', { class: 'announcer', role: 'status' });
  #known = '';
  #saidAt = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** For a state that the user did not bring about. */
  note(state: string): void {
    clearTimeout(this.#timer);
    const isBeingRead = performance.now() - this.#saidAt < QUIET_MS;
    if (state !== this.#known && !isBeingRead) this.element.textContent = '';
    this.#known = state;
  }

  /** For a state that is not yet known. What was about to be said is no longer true. */
  postpone(): void {
    clearTimeout(this.#timer);
  }

  say(text: string): void {
    clearTimeout(this.#timer);
    this.element.textContent = text;
    this.#saidAt = performance.now();
  }

  /** Says it if it lasts, and is news. The words wait until then: a page's first formatted number takes 20 ms. */
  announce(state: string, describe: () => string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (state !== this.#known) this.element.textContent = describe();
      this.#known = state;
    }, QUIET_MS);
  }
}

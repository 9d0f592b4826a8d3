import { create } from '../dom.ts';

/** Longer than the gap between keystrokes, so that only the count they end on is spoken. */
const QUIET_MS = 350;

/** Tells screen readers how many results there are, when that changes. */
export class Announcer {
  readonly element = create('div', { class: 'announcer', role: 'status' });
  #known = 0;
  #saidAt = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** For a count that the user did not bring about. */
  note(count: number): void {
    clearTimeout(this.#timer);
    const isBeingRead = performance.now() - this.#saidAt < QUIET_MS;
    if (count !== this.#known && !isBeingRead) this.element.textContent = '';
    this.#known = count;
  }

  say(text: string): void {
    clearTimeout(this.#timer);
    this.element.textContent = text;
    this.#saidAt = performance.now();
  }

  announce(count: number, describe: () => string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (count !== this.#known) this.element.textContent = describe();
      this.#known = count;
    }, QUIET_MS);
  }
}

import { create } from '../dom/nodes.ts';
import { Timer } from '../dom/timer.ts';

/** This delay is longer than the gap between keystrokes, so that only the final state is spoken. */
export const QUIET_MS = 350;

/** A live region that tells screen readers of a state when it changes. */
export class Announcer {
  readonly element = create('div', { class: 'announcer', 'aria-live': 'polite' });
  /** Whether the user has heard of something else since the last state. */
  isOutdated = false;
  readonly #quiet = new Timer(this.element);
  #known = '';
  #pending: { state: string; describe: () => string } | undefined;
  #saidAt = -Infinity;

  /** Records a state that the user did not cause, without announcing it. */
  note(state: string): void {
    this.#quiet.cancel();
    const isBeingRead = performance.now() - this.#saidAt < QUIET_MS;
    if (state !== this.#known && !isBeingRead) this.element.textContent = '';
    this.#known = state;
    this.isOutdated = false;
  }

  /** Cancels the pending announcement, which is out of date, while the new state is not yet known. */
  postpone(): void {
    this.#quiet.cancel();
  }

  /** Makes the pending announcement now, if there is one. */
  hurry(): void {
    if (this.#quiet.isRunning) this.#announcePending();
    this.#quiet.cancel();
  }

  say(text: string): void {
    this.#quiet.cancel();
    this.element.textContent = text;
    this.#saidAt = performance.now();
  }

  /**
   * Announces a state if it lasts and is new. The text is built only then, since a page's first
   * formatted number takes 20 ms.
   */
  announce(state: string, describe: () => string): void {
    // The same words are spoken again only if the region has been emptied first.
    if (this.isOutdated && state === this.#known) this.note('');
    this.#pending = { state, describe };
    this.#quiet.start(QUIET_MS, () => this.#announcePending());
  }

  #announcePending(): void {
    if (!this.#pending || this.#pending.state === this.#known) return;
    this.element.textContent = this.#pending.describe();
    this.#known = this.#pending.state;
    this.isOutdated = false;
  }
}

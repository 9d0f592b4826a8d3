/** Runs a callback once before the next frame, however often it is asked to. */
export class FrameRequest {
  readonly #callback: () => void;
  #cancel: (() => void) | undefined;

  constructor(callback: () => void) {
    this.#callback = callback;
  }

  schedule(): void {
    if (this.#cancel) return;
    if (typeof requestAnimationFrame === 'undefined') {
      const timer = setTimeout(() => this.runNow());
      this.#cancel = () => clearTimeout(timer);
    } else {
      const frame = requestAnimationFrame(() => this.runNow());
      this.#cancel = () => cancelAnimationFrame(frame);
    }
  }

  runNow(): void {
    this.cancel();
    this.#callback();
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}

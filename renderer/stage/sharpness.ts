import { Timer } from '../dom/timer.ts';

/** A zoom that has not changed for this long has come to rest. */
const REST_MS = 150;
/** Below this, rounding to whole pixels would distort the rows, and they are too small to read. */
const LEAST_RATIO = 0.5;
/** This bounds the textures' memory. */
const MOST_RATIO = 6;

/** Chooses the pixel ratio to paint at. During a zoom the old pixels are scaled, and only at its end repainted. */
export class Sharpness {
  ratio = 1;
  readonly #rest: Timer;
  readonly #changed: () => void;
  #wanted = 1;

  constructor(node: Node, changed: () => void) {
    this.#rest = new Timer(node);
    this.#changed = changed;
  }

  /** `most` is the highest ratio at which the rows still fit in a texture. */
  follow(exact: number, most: number, mayWait: boolean): void {
    // A turn makes the last digits waver.
    const wanted = Math.max(
      LEAST_RATIO,
      Math.min(Math.round(exact * 1e4) / 1e4 || 1, MOST_RATIO, most),
    );
    const isNew = wanted !== this.#wanted;
    this.#wanted = wanted;
    if (wanted === this.ratio) this.stop();
    else if (!mayWait) this.#settle();
    else if (isNew) this.#rest.start(REST_MS, () => this.#settle());
  }

  #settle(): void {
    this.stop();
    this.ratio = this.#wanted;
    this.#changed();
  }

  stop(): void {
    this.#rest.cancel();
  }
}

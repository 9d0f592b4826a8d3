import type { Container, Rectangle } from 'pixi.js';
import { Timer } from '../dom/timer.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';
import { Plate } from './plate.ts';

const BLINK_MS = 530;
/** The caret then stays lit, so that a host that renders on demand can rest. */
const MOST_BLINKS = 10;

export class Caret {
  readonly #plate: Plate;
  readonly #timer: Timer;
  readonly #blinked: () => void;

  constructor(container: Container, node: Node, blinked: () => void) {
    this.#plate = new Plate(container);
    this.#timer = new Timer(node);
    this.#blinked = blinked;
  }

  /** Lights the caret in a box, and starts its blinking again. */
  show(box: Rectangle, style: PaintStyle): void {
    this.#blink(box, style, 0);
  }

  hide(): void {
    this.#timer.cancel();
    this.#plate.hide();
  }

  destroy(): void {
    this.#timer.cancel();
    this.#plate.destroy();
  }

  #blink(box: Rectangle, style: PaintStyle, count: number): void {
    if (count % 2 === 1) this.#plate.hide();
    else this.#plate.fill(box, style, style.theme.colors.accent);
    if (count === MOST_BLINKS) return;
    this.#timer.start(BLINK_MS, () => {
      this.#blink(box, style, count + 1);
      this.#blinked();
    });
  }
}

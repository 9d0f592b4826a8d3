import { type Container, type Rectangle, Sprite, Texture } from 'pixi.js';
import { isSame } from '../../engine/collections.ts';
import { createContext } from '../dom/canvas.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';

/** A sprite with a canvas of its own, which is painted and uploaded only when its look changes. */
export class Plate {
  readonly #sprite = new Sprite();
  #context: CanvasRenderingContext2D | undefined;
  #look: readonly unknown[] = [];

  /** The container's units are device pixels. */
  constructor(container: Container) {
    container.addChild(this.#sprite);
    this.hide();
  }

  /** `look` has all else that `paint` depends on. It paints in CSS pixels from the box's corner. */
  show(
    box: Rectangle,
    { theme, metrics }: PaintStyle,
    look: readonly unknown[],
    paint: (context: CanvasRenderingContext2D) => void,
  ): void {
    const { ratio } = metrics;
    const [width, height] = [box.width, box.height].map((side) =>
      Math.max(1, Math.round(side * ratio)),
    );
    const wanted = [theme, ratio, width, height, ...look];
    this.#sprite.position.set(Math.round(box.x * ratio), Math.round(box.y * ratio));
    this.#sprite.visible = true;
    if (isSame(wanted, this.#look)) return;
    if (this.#context?.canvas.width !== width || this.#context.canvas.height !== height) {
      this.#freeTexture();
      this.#context = createContext({}, width, height, theme.page);
      this.#sprite.texture = Texture.from(this.#context.canvas, true);
    }
    this.#look = wanted;
    this.#context.reset();
    this.#context.scale(ratio, ratio);
    paint(this.#context);
    this.#sprite.texture.source.update();
  }

  hide(): void {
    this.#sprite.visible = false;
  }

  destroy(): void {
    this.#freeTexture();
    this.#sprite.destroy();
  }

  #freeTexture(): void {
    const { texture } = this.#sprite;
    this.#sprite.texture = Texture.EMPTY;
    if (this.#context) texture.destroy(true);
  }
}

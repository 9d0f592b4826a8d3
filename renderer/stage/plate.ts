import { type Container, Rectangle, Sprite, Texture, type TextureSource } from 'pixi.js';
import { isSame } from '../../engine/collections.ts';
import { createContext } from '../dom/canvas.ts';
import { sourceOf } from '../pixi/sheets.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';

/** A sprite with a canvas of its own, which is painted and uploaded only when its look changes. */
export class Plate {
  readonly #sprite = new Sprite();
  #sheet: { context: CanvasRenderingContext2D; source: TextureSource; ratio: number } | undefined;
  #look: readonly unknown[] = [];

  /** The container's units are device pixels. */
  constructor(container: Container) {
    container.addChild(this.#sprite);
    this.hide();
  }

  /** `look` has all else that `paint` depends on. It paints in CSS pixels from the box's corner. */
  show(
    box: Rectangle,
    style: PaintStyle,
    look: readonly unknown[],
    paint: (context: CanvasRenderingContext2D) => void,
  ): void {
    const { ratio } = style.metrics;
    const [width, height] = [box.width, box.height].map((side) =>
      Math.max(1, Math.round(side * ratio)),
    );
    const wanted = [style.theme, ratio, width, height, ...look];
    this.#sprite.position.set(Math.round(box.x * ratio), Math.round(box.y * ratio));
    this.#sprite.visible = true;
    if (isSame(wanted, this.#look)) return;
    const context = this.#contextFor(width, height, style);
    this.#look = wanted;
    context.reset();
    context.scale(ratio, ratio);
    paint(context);
    this.#sprite.texture.source.update();
  }

  fill(box: Rectangle, style: PaintStyle, color: string): void {
    this.show(box, style, [color], (context) => {
      context.fillStyle = color;
      context.fillRect(0, 0, box.width, box.height);
    });
  }

  hide(): void {
    this.#sprite.visible = false;
  }

  /** Frees the canvas. The next `show` paints afresh. */
  release(): void {
    this.#replaceTexture(Texture.EMPTY);
    this.#sheet?.source.destroy();
    this.#sheet = undefined;
    this.#look = [];
  }

  destroy(): void {
    this.release();
    this.#sprite.destroy();
  }

  /** A thumb or a panel may have another size after every key, so a canvas that is too large is kept. */
  #contextFor(
    width: number,
    height: number,
    { theme, metrics: { ratio } }: PaintStyle,
  ): CanvasRenderingContext2D {
    let sheet = this.#sheet;
    if (sheet?.ratio !== ratio || sheet.source.width < width || sheet.source.height < height) {
      this.release();
      const context = createContext({}, width, height, theme.page);
      sheet = this.#sheet = { context, source: sourceOf(context.canvas, true), ratio };
    }
    const { source, frame } = this.#sprite.texture;
    if (source !== sheet.source || frame.width !== width || frame.height !== height) {
      this.#replaceTexture(
        new Texture({ source: sheet.source, frame: new Rectangle(0, 0, width, height) }),
      );
    }
    return sheet.context;
  }

  #replaceTexture(texture: Texture): void {
    const old = this.#sprite.texture;
    this.#sprite.texture = texture;
    if (old !== Texture.EMPTY) old.destroy();
  }
}

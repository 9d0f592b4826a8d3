import { type Container, Matrix, Rectangle, type Renderer } from 'pixi.js';
import type { Point } from '../../engine/menu/aim.ts';
import { windowOf } from '../dom/owner.ts';

/** Returns the upright box around a box that has been transformed. */
export function boundsOf(
  { x, y, width, height }: Pick<Rectangle, 'x' | 'y' | 'width' | 'height'>,
  matrix: Matrix,
): Rectangle {
  const corners = [x, x + width].flatMap((across) =>
    [y, y + height].map((down) => matrix.apply({ x: across, y: down })),
  );
  const [xs, ys] = [corners.map((corner) => corner.x), corners.map((corner) => corner.y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return new Rectangle(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
}

/** Where a container is in the viewport, through its ancestors, the renderer and the canvas's CSS. */
export class Projection {
  /** From the container's own units to the renderer's device pixels. */
  readonly toDevice: Matrix;
  /** From the container's own units to the viewport. */
  readonly toClient: Matrix;
  /** The part of the canvas that is in the viewport. */
  readonly screen: Rectangle;

  constructor(container: Container, renderer: Renderer, canvas: HTMLCanvasElement) {
    const { x, y, width, height } = canvas.getBoundingClientRect();
    const { innerWidth, innerHeight } = windowOf(canvas);
    const { resolution } = renderer;
    this.toDevice = container.getGlobalTransform(new Matrix(), false).scale(resolution, resolution);
    // Pixi maps pointers by the canvas's whole box, so we do too.
    this.toClient = this.toDevice
      .clone()
      .scale(width / canvas.width, height / canvas.height)
      .translate(x, y);
    this.screen = new Rectangle(x, y, width, height).fit(
      new Rectangle(0, 0, innerWidth, innerHeight),
    );
  }

  /** How many device pixels one unit covers. */
  get ratio(): number {
    const { a, b, c, d } = this.toDevice;
    return Math.max(Math.hypot(a, b), Math.hypot(c, d));
  }

  toLocal(point: Point): Point {
    return this.toClient.applyInverse(point);
  }

  /** The CSS transform that lays a box at the viewport's corner over this point of the container. */
  cssAt(point: Point): string {
    const { a, b, c, d } = this.toClient;
    const { x, y } = this.toClient.apply(point);
    return `matrix(${a},${b},${c},${d},${x},${y})`;
  }

  /** The short way from a point to a whole device pixel. Text that is off one is blurred. */
  nudgeAt(point: Point): Point {
    const { a, b, c, d } = this.toDevice;
    if (Math.abs(b) + Math.abs(c) > 1e-6 || a * d === 0) return { x: 0, y: 0 };
    const { x, y } = this.toDevice.apply(point);
    return { x: (Math.round(x) - x) / a, y: (Math.round(y) - y) / d };
  }
}

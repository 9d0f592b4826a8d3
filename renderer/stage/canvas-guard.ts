import { type Container, EventBoundary, Point, type Renderer } from 'pixi.js';
import { isMouseEvent } from '../dom/pointer.ts';

const LOCATED = ['pointerdown', 'wheel', 'contextmenu'];
const AFTER_PRESS = ['mousedown', 'pointerup', 'mouseup', 'click', 'auxclick', 'dblclick'];

/** Says which of the canvas's DOM events fall on a view, and keeps those from the page and the browser. */
export class CanvasGuard {
  readonly #view: Container;
  readonly #renderer: Renderer;
  readonly #isCanvas: (target: EventTarget | undefined) => boolean;

  constructor(
    view: Container,
    renderer: Renderer,
    isCanvas: (target: EventTarget | undefined) => boolean,
  ) {
    this.#view = view;
    this.#renderer = renderer;
    this.#isCanvas = isCanvas;
  }

  /** Whether the view is the topmost thing in the stage under a pointer. */
  hits(event: Event): boolean {
    const { events, lastObjectRendered } = this.#renderer;
    if (
      !isMouseEvent(event) ||
      !this.#isCanvas(event.composedPath()[0]) ||
      !events ||
      !lastObjectRendered
    ) {
      return false;
    }
    const point = new Point();
    events.mapPositionToPoint(point, event.x, event.y);
    return new EventBoundary(lastObjectRendered).hitTest(point.x, point.y)?.parent === this.#view;
  }

  /** These listeners follow Pixi's own, which therefore still hear everything. */
  watch(canvas: HTMLCanvasElement, isMenuOpen: () => boolean, signal: AbortSignal): void {
    let wasPressed = false;
    const guard = (event: Event): void => {
      // With Control the wheel zooms, which is the host's to do.
      const isZoom = event.type === 'wheel' && Reflect.get(event, 'ctrlKey');
      const isOurs = LOCATED.includes(event.type) ? !isZoom && this.hits(event) : wasPressed;
      if (event.type === 'pointerdown') wasPressed = isOurs;
      // A host may open a menu as the button goes down, and the browser's own would then cover it.
      if (!isOurs && !(event.type === 'contextmenu' && isMenuOpen())) return;
      event.preventDefault();
      event.stopPropagation();
    };
    for (const type of [...LOCATED, ...AFTER_PRESS]) {
      canvas.addEventListener(type, guard, { capture: true, passive: false, signal });
    }
  }
}

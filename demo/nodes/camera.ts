import type { Application, Container, FederatedPointerEvent, PointData } from 'pixi.js';

const ZOOM = { least: 0.3, most: 4 };

/** Pans, zooms and rotates the world. */
export class Camera {
  readonly #app: Application;
  readonly #world: Container;

  constructor(app: Application, world: Container) {
    this.#app = app;
    this.#world = world;
    Object.assign(app.stage, { eventMode: 'static', hitArea: app.screen });
    letDrag(world, app.stage);
    app.stage.on('wheel', ({ deltaY, global }) => this.change(0.999 ** deltaY, 0, global));
    app.canvas.addEventListener('wheel', (event) => event.preventDefault());
  }

  /** What is at `fixed` on the screen stays there. */
  change(zoom: number, angle: number, fixed: PointData = this.#centre): void {
    const world = this.#world;
    world.pivot = world.toLocal(fixed);
    world.position = fixed;
    world.scale = Math.max(ZOOM.least, Math.min(world.scale.x * zoom, ZOOM.most));
    world.angle += angle;
  }

  reset(): void {
    Object.assign(this.#world, { x: 0, y: 0, pivot: 0, scale: 1, angle: 0 });
  }

  get #centre(): PointData {
    const { width, height } = this.#app.screen;
    return { x: width / 2, y: height / 2 };
  }
}

/** Moves a container while its handle is dragged. */
export function letDrag(moved: Container, handle: Container, onMove?: () => void): void {
  let grip: PointData | undefined;
  const pointOf = ({ global }: FederatedPointerEvent): PointData =>
    moved.parent?.toLocal(global) ?? global;
  handle.on('pointerdown', (event) => {
    if (event.button !== 0 || event.target !== handle) return;
    const { x, y } = pointOf(event);
    grip = { x: x - moved.x, y: y - moved.y };
  });
  handle.on('globalpointermove', (event) => {
    if (event.buttons === 0) grip = undefined;
    if (!grip) return;
    const { x, y } = pointOf(event);
    moved.position.set(x - grip.x, y - grip.y);
    onMove?.();
  });
  for (const type of ['pointerup', 'pointerupoutside']) handle.on(type, () => (grip = undefined));
}

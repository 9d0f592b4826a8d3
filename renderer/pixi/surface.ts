import type { Point } from '../../engine/menu/aim.ts';
import { hasFastGpu } from '../../workers/client.ts';
import { hasLayout, homeDocument } from '../dom/owner.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import {
  canHaveWebGl,
  destroyScene,
  loadScene,
  releaseScene,
  takeSpareScene,
} from './scene-pool.ts';
import type { Scene } from './scene.ts';

export const RENDERER_CHOICES = ['auto', 'webgl', 'canvas'] as const;
export type RendererChoice = (typeof RENDERER_CHOICES)[number];
export type RendererInUse = 'webgl' | 'canvas' | 'dom';

/** How long `auto` waits before it looks for a GPU. */
const PROBE_DELAY_MS = 1000;

export interface SurfaceListener {
  changed(): void;
  failed(error: unknown): void;
}

/** Keeps a list supplied with the best scene to be had: WebGL, else Canvas, else none. */
export class Surface {
  readonly #stage: HTMLElement;
  readonly #listener: SurfaceListener;
  #scene: Scene | undefined;
  /** The session is aborted when the choice of renderer changes or the list leaves the page. */
  #session = new AbortController();
  #loading: Promise<void> | undefined;
  #wasAbroad = false;

  constructor(stage: HTMLElement, listener: SurfaceListener) {
    this.#stage = stage;
    this.#listener = listener;
    const giveUpWebGl = (): void => {
      this.#replace(undefined, true);
      this.#switchTo('canvas');
      listener.changed();
    };
    // These events do not bubble from the canvas.
    stage.addEventListener('webglcontextlost', giveUpWebGl, true);
    // A 2D context comes back blank after a GPU reset.
    stage.addEventListener('contextrestored', () => listener.changed(), true);
  }

  get inUse(): RendererInUse {
    return this.#scene?.kind ?? 'dom';
  }

  /** The promise of the scene that is being made, if there is one. */
  get loading(): Promise<void> | undefined {
    return this.#loading;
  }

  /** Starts a scene. `auto` keeps a popup on Canvas, since it is seldom open for long enough to gain by WebGL. */
  start(choice: RendererChoice, isPopup: boolean): void {
    this.#session.abort();
    this.#session = new AbortController();
    if (!hasLayout()) return;
    const { signal } = this.#session;
    if (choice !== 'auto' || !this.#scene) this.#switchTo(choice === 'webgl' ? 'webgl' : 'canvas');
    if (choice !== 'auto' || isPopup) return;
    const timer = setTimeout(() => void this.#upgrade(signal), PROBE_DELAY_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  stop(): void {
    this.#session.abort();
    this.#replace(undefined);
  }

  /** Returns whether the rows are on the canvas. */
  render(rows: readonly ShownRow[], pipeline: RowPipeline): boolean {
    const scene = this.#scene;
    if (!scene || pipeline.style.deviceWidth === 0 || pipeline.style.deviceHeight === 0) {
      return false;
    }
    try {
      const canvas = scene.render(rows, pipeline);
      if (canvas.parentNode === this.#stage) return true;
      this.#wasAbroad ||= this.#isAbroad;
      canvas.setAttribute('aria-hidden', 'true');
      this.#stage.prepend(canvas);
      return true;
    } catch (error) {
      this.#replace(undefined, true);
      this.#fallBack(scene.kind, error);
      return false;
    }
  }

  locate({ x, y }: Point, { width, height }: { width: number; height: number }): Point {
    const box = this.#stage.getBoundingClientRect();
    return { x: ((x - box.x) * width) / box.width, y: ((y - box.y) * height) / box.height };
  }

  async #upgrade(signal: AbortSignal): Promise<void> {
    if ((await hasFastGpu()) && !signal.aborted) this.#switchTo('webgl');
  }

  #fallBack(from: Scene['kind'], error: unknown): void {
    if (from === 'webgl') this.#switchTo('canvas');
    else this.#listener.failed(error);
  }

  #switchTo(wanted: Scene['kind']): void {
    if (wanted === this.inUse) return;
    const kind = canHaveWebGl() ? wanted : 'canvas';
    if (kind === this.inUse) return;
    const spare = takeSpareScene(kind);
    if (spare) {
      this.#replace(spare);
      return this.#listener.changed();
    }
    const loading = this.#load(kind, this.#session.signal).finally(() => {
      if (this.#loading === loading) this.#loading = undefined;
      this.#listener.changed();
    });
    this.#loading = loading;
  }

  async #load(kind: Scene['kind'], signal: AbortSignal): Promise<void> {
    try {
      const scene = await loadScene(kind, signal);
      if (scene && signal.aborted) releaseScene(scene);
      else if (scene) this.#replace(scene);
    } catch (error) {
      if (!signal.aborted) this.#fallBack(kind, error);
    }
  }

  #replace(next: Scene | undefined, isBroken = false): void {
    const old = this.#scene;
    this.#scene = next;
    // A scene that has been in another document would keep that document alive.
    const mayKeep = !isBroken && !this.#wasAbroad && !this.#isAbroad;
    this.#wasAbroad = false;
    if (old && mayKeep) releaseScene(old);
    else if (old) destroyScene(old);
  }

  get #isAbroad(): boolean {
    return this.#stage.ownerDocument !== homeDocument();
  }
}

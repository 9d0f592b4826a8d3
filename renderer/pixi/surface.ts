import { pause, runSliced } from '../../engine/tasks.ts';
import { hasFastGpu } from '../../workers/client.ts';
import { hasLayout } from '../dom/owner.ts';
import type { RowContent } from '../rows/content.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import type { Scene } from './scene.ts';
import { keepSpareScene, takeSpareScene } from './spare-scenes.ts';

export const RENDERER_CHOICES = ['auto', 'webgl', 'canvas'] as const;
export type RendererChoice = (typeof RENDERER_CHOICES)[number];
export type RendererInUse = 'webgl' | 'canvas' | 'dom';

type Kind = Exclude<RendererInUse, 'dom'>;

/** Browsers allow a page about 16 GL contexts and then drop the oldest, which may be the host's own. */
const MOST_GL_CONTEXTS = 6;
/** How long `auto` waits before it looks for a GPU. */
const PROBE_DELAY_MS = 1000;

let glContexts = 0;

const SCENES = {
  canvas: () => import('./canvas-scene.ts'),
  webgl: () => import('./webgl-scene.ts'),
};

export interface SurfaceListener {
  changed(): void;
  failed(error: unknown): void;
}

/** Keeps a list supplied with the best scene to be had: WebGL, else Canvas, else none. */
export class Surface {
  readonly #stage: HTMLElement;
  readonly #listener: SurfaceListener;
  #scene: { kind: Kind; scene: Scene } | undefined;
  /** The session is aborted when the choice of renderer changes or the list leaves the page. */
  #session = new AbortController();
  #loading: Promise<void> | undefined;
  /** Aborting this removes the listeners from the current canvas. */
  #canvasWatch = new AbortController();
  /** The pipeline of the last render, if the list had any area. A new scene warms up with it. */
  #pipeline: RowPipeline | undefined;

  constructor(stage: HTMLElement, listener: SurfaceListener) {
    this.#stage = stage;
    this.#listener = listener;
  }

  get inUse(): RendererInUse {
    return this.#scene?.kind ?? 'dom';
  }

  /** The promise of the scene that is being made, if there is one. */
  get loading(): Promise<void> | undefined {
    return this.#loading;
  }

  /**
   * Starts a scene. `auto` keeps a popup on Canvas: a closed popup must not hold a GL context, and
   * making one for each opening costs more than it saves.
   */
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
    this.#pipeline = undefined;
    this.#replace(undefined, this.inUse === 'canvas');
  }

  /** Returns whether the rows are on the canvas. */
  render(rows: readonly ShownRow[], pipeline: RowPipeline): boolean {
    const hasArea = pipeline.style.deviceWidth > 0 && pipeline.style.deviceHeight > 0;
    this.#pipeline = hasArea ? pipeline : undefined;
    if (!this.#scene || !hasArea) return false;
    const { kind, scene } = this.#scene;
    try {
      scene.render(rows, pipeline);
      return true;
    } catch (error) {
      this.#replace(undefined);
      this.#fallBack(kind, error);
      return false;
    }
  }

  forget(content: RowContent): void {
    this.#scene?.scene.forget(content);
  }

  async #upgrade(signal: AbortSignal): Promise<void> {
    if ((await hasFastGpu()) && !signal.aborted) this.#switchTo('webgl');
  }

  #fallBack(from: Kind, error: unknown): void {
    if (from === 'webgl') this.#switchTo('canvas');
    else this.#listener.failed(error);
  }

  #switchTo(wanted: Kind): void {
    if (wanted === this.inUse) return;
    const kind = glContexts < MOST_GL_CONTEXTS ? wanted : 'canvas';
    if (kind === this.inUse) return;
    const spare = kind === 'canvas' ? takeSpareScene() : undefined;
    if (spare) {
      this.#replace({ kind, scene: spare });
      return this.#listener.changed();
    }
    const loading = this.#load(kind, this.#session.signal).finally(() => {
      if (this.#loading === loading) this.#loading = undefined;
      this.#listener.changed();
    });
    this.#loading = loading;
  }

  async #load(kind: Kind, signal: AbortSignal): Promise<void> {
    // A context is counted while it loads, since many lists may start at once.
    const contexts = Number(kind === 'webgl');
    glContexts += contexts;
    try {
      const { createScene } = await SCENES[kind]();
      // Loading Pixi, starting it and the first paint are each long enough for a task of their own.
      await pause();
      if (signal.aborted) return;
      const scene = await createScene();
      try {
        await pause();
        if (this.#pipeline) await runSliced(scene.warmUp(this.#pipeline), () => !signal.aborted);
        await pause();
        if (!signal.aborted) this.#replace({ kind, scene });
      } finally {
        if (this.#scene?.scene !== scene) scene.destroy();
      }
    } catch (error) {
      if (!signal.aborted) this.#fallBack(kind, error);
    } finally {
      glContexts -= contexts;
    }
  }

  #replace(next: { kind: Kind; scene: Scene } | undefined, keepsOld = false): void {
    glContexts += Number(next?.kind === 'webgl') - Number(this.inUse === 'webgl');
    const old = this.#scene;
    this.#scene = next;
    this.#canvasWatch.abort();
    if (old && keepsOld) keepSpareScene(old.scene);
    else old?.scene.destroy();
    if (!next) return;
    this.#canvasWatch = new AbortController();
    const { signal } = this.#canvasWatch;
    const { canvas } = next.scene;
    canvas.setAttribute('aria-hidden', 'true');
    canvas.addEventListener(
      'webglcontextlost',
      () => {
        this.#replace(undefined);
        this.#switchTo('canvas');
        this.#listener.changed();
      },
      { signal },
    );
    // A 2D context comes back blank after a GPU reset, and so do the tiles.
    canvas.addEventListener('contextrestored', () => this.#listener.changed(), { signal });
    this.#stage.prepend(canvas);
  }
}

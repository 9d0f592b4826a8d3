import type { LitElement } from 'lit';
import type { Container, Renderer } from 'pixi.js';
import { typed } from '../../engine/typed.ts';
import { documentOf, windowOf } from '../dom/owner.ts';
import { type DisplayedView, type Stage, stages } from '../list/display.ts';
import { CanvasGuard } from './canvas-guard.ts';
import { refuseRenderItem } from './check-host.ts';
import { sheetsOf } from './clipped-rows.ts';
import { FullscreenShelter } from './fullscreen-shelter.ts';
import { Holder } from './holder.ts';
import { Pane, type PaneHost } from './pane.ts';
import { Projection } from './projection.ts';
import { Sharpness } from './sharpness.ts';

/** The atlas is under twice as tall as the rows in view. */
const ATLAS_HEADROOM = 2;

/** Ties an element to a container: a pane for each of its lists, kept in step with the host's frames. */
export class Staging implements Stage, PaneHost {
  readonly element: LitElement;
  readonly renderer: Renderer;
  readonly holder: Holder;
  readonly #container: Container;
  readonly #canvas: HTMLCanvasElement;
  readonly #requestRender: (() => void) | undefined;
  /** A menu adds its levels in order of depth. */
  readonly #panes: Pane[] = [];
  readonly #guard: CanvasGuard;
  readonly #shelter: FullscreenShelter;
  readonly #sharpness: Sharpness;
  readonly #longestSide: number;
  readonly #life = new AbortController();
  /** Whether a change needs no new request, since a render has been asked for or is under way. */
  #isRenderDue = false;
  #transform = '';
  /** A view ends with its renderer. It waits, since Pixi cannot lose a listener while it calls them. */
  readonly #rendererWatch = { destroy: () => queueMicrotask(() => this.#container.destroy()) };

  constructor(
    element: LitElement,
    container: Container,
    renderer: Renderer,
    requestRender: (() => void) | undefined,
  ) {
    this.element = element;
    this.renderer = renderer;
    this.#container = container;
    this.#canvas = typed(renderer.canvas);
    this.#requestRender = requestRender;
    this.#longestSide = sheetsOf(renderer).longestSide || Infinity;
    this.#shelter = new FullscreenShelter(this.#canvas, (event) => this.#guard.hits(event));
    this.#guard = new CanvasGuard(container, renderer, (target) => this.isCanvas(target));
    this.#sharpness = new Sharpness(this.#canvas, () =>
      this.#panes.forEach(({ view }) => view.fit()),
    );
    this.holder = new Holder(element);
    stages.set(element, this);
    Object.defineProperty(element, 'renderItem', {
      configurable: true,
      get: () => undefined,
      set: refuseRenderItem,
    });
    renderer.runners.prerender.add(this);
    renderer.runners.contextChange.add(this);
    renderer.runners.destroy.add(this.#rendererWatch);
    this.#listen(this.#life.signal);
  }

  get scratchSpan(): HTMLElement {
    return this.holder.scratchSpan;
  }

  displayFor(view: DisplayedView): Pane {
    const known = this.#panes.find((pane) => pane.view === view);
    if (known) return known;
    const pane = new Pane(view, this);
    this.#panes.push(pane);
    this.#container.addChild(pane.container);
    return pane;
  }

  /** A menu moves with the stage, so a wheel that pans or zooms that does not close it. */
  owns(event: Event): boolean {
    return event.type === 'wheel'
      ? this.isCanvas(event.composedPath()[0])
      : this.#guard.hits(event);
  }

  isCanvas(target: EventTarget | undefined): boolean {
    return this.#shelter.isCanvas(target);
  }

  ratio(): number {
    return this.#sharpness.ratio;
  }

  project(): Projection {
    return new Projection(this.#container, this.renderer, this.#canvas);
  }

  above(pane: Pane): Pane | undefined {
    return this.#panes[this.#panes.indexOf(pane) - 1];
  }

  pressed({ pointerId }: PointerEvent): void {
    if (!this.#shelter.element) return;
    this.#shelter.open();
    // The release would go to the shelter, and Pixi would take it for one outside the canvas.
    this.#canvas.setPointerCapture(pointerId);
  }

  changed(): void {
    if (this.#isRenderDue || !this.#requestRender) return;
    this.#isRenderDue = true;
    queueMicrotask(() => {
      this.#isRenderDue = false;
      if (this.#hasRenderer) this.#requestRender?.();
    });
  }

  /** Lays the hidden element over the place where the container now is. */
  follow(): void {
    if (this.#life.signal.aborted) return;
    const { holder } = this;
    const shelter = this.#shelter.element;
    holder.attach(this.#canvas, shelter);
    if (!shelter) this.#shelter.remove();
    const projection = this.project();
    const isHidden = !this.#isInSight;
    if (holder.box.inert !== isHidden) {
      holder.box.inert = isHidden;
      if (isHidden && this.#isMenuOpen) Reflect.set(this.element, 'open', false);
    }
    const transform = projection.cssAt({ x: 0, y: 0 });
    if (transform !== this.#transform) holder.box.style.transform = this.#transform = transform;
    for (const pane of this.#panes) pane.follow(projection);
    const longest = Math.max(1, ...this.#panes.map((pane) => pane.longestSide));
    const most = this.#longestSide / (ATLAS_HEADROOM * longest);
    this.#sharpness.follow(
      projection.ratio,
      most,
      this.#panes.some((pane) => pane.isShown),
    );
  }

  /** Pixi calls this before each render. */
  prerender(): void {
    const wasDue = this.#isRenderDue;
    this.#isRenderDue = true;
    try {
      this.follow();
      for (const pane of this.#panes) pane.catchUp();
    } finally {
      this.#isRenderDue = wasDue;
    }
  }

  /** Pixi calls this when a lost context is back. */
  contextChange(): void {
    for (const pane of this.#panes) pane.restore();
  }

  destroy(): void {
    const { prerender, contextChange, destroy } = this.renderer.runners;
    this.#life.abort();
    this.#sharpness.stop();
    if (this.#hasRenderer) {
      prerender.remove(this);
      contextChange.remove(this);
      destroy.remove(this.#rendererWatch);
    }
    this.holder.destroy();
    this.#shelter.remove();
    for (const pane of this.#panes.splice(0)) pane.destroy();
    stages.delete(this.element);
    Reflect.deleteProperty(this.element, 'renderItem');
  }

  get #isMenuOpen(): boolean {
    return Reflect.get(this.element, 'open') === true;
  }

  /** A destroyed renderer's runners have no items. */
  get #hasRenderer(): boolean {
    return Boolean(this.renderer.runners.prerender?.items);
  }

  /** What cannot be seen must not take the focus either. */
  get #isInSight(): boolean {
    const { lastObjectRendered } = this.renderer;
    for (let at = this.#container; at.visible && at.renderable; at = at.parent) {
      if (at === lastObjectRendered) return true;
      if (!at.parent) return !lastObjectRendered;
    }
    return false;
  }

  #listen(signal: AbortSignal): void {
    const canvas = this.#canvas;
    const follow = (): void => this.follow();
    const options = { capture: true, passive: true, signal };
    this.#guard.watch(canvas, () => this.#isMenuOpen, signal);
    this.#container.on('added', follow).on('removed', follow).on('visibleChanged', follow);
    // A host that renders on demand does not render when its canvas merely moves.
    for (const type of ['scroll', 'resize']) {
      windowOf(canvas).addEventListener(type, follow, options);
    }
    documentOf(canvas).addEventListener('fullscreenchange', follow, options);
    const toggle = (event: Event): void => {
      if (event.target !== this.element) return;
      const opens = Reflect.get(event, 'newState') === 'open';
      if (event.type === 'beforetoggle' && opens) {
        follow();
        this.#shelter.open();
      } else if (event.type === 'toggle' && !opens && !this.#isMenuOpen) {
        this.#shelter.close();
      }
    };
    for (const type of ['beforetoggle', 'toggle']) {
      this.element.addEventListener(type, toggle, { signal });
    }
  }
}

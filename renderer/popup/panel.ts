import { create, hasLayout } from '../dom/nodes.ts';
import type { PanelPlacement } from './placement.ts';

/** @internal */
type Positioner = typeof import('./position.ts');

let positioner: Positioner | undefined;

/** @internal Called ahead of need, so that the first opening does not wait for it. */
export async function loadPositioner(): Promise<Positioner | undefined> {
  // Without it a panel still opens, at the top of the viewport.
  return (positioner ??= await import('./position.ts').catch(() => undefined));
}

/** A box in the top layer, which no ancestor clips or transforms, kept beside its reference. */
export class Panel {
  readonly element: HTMLElement;
  readonly #onPlaced: () => void;
  #placement: PanelPlacement | undefined;
  #stopFollowing: (() => void) | undefined;
  #work: Promise<void> | undefined;
  #isStale = false;

  constructor(attributes: Record<string, string>, onPlaced: () => void = () => {}) {
    this.element = create('div', { hidden: '', ...attributes });
    // jsdom hides popovers, and has no way to show one.
    if (Reflect.has(this.element, 'showPopover')) this.element.popover = 'manual';
    this.#onPlaced = onPlaced;
    // A page's scroll lock cannot see our scroller, and would cancel these.
    for (const type of ['wheel', 'touchmove']) {
      this.element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    }
  }

  /** Waits for its content and its placing, each of which can set the other off again. */
  async settledWith(contentSettled: () => Promise<void>): Promise<void> {
    do {
      await contentSettled();
      await this.#work;
    } while (this.#work);
  }

  /** Shows it, or moves it. */
  show(placement: PanelPlacement): void {
    const { element } = this;
    this.#unfollow();
    this.#placement = placement;
    if (element.hidden) {
      element.hidden = false;
      element.showPopover?.();
    }
    this.place();
  }

  hide(): void {
    const { element } = this;
    if (!this.#placement) return;
    this.#unfollow();
    this.#placement = undefined;
    if (element.isConnected) element.hidePopover?.();
    element.hidden = true;
    element.classList.remove('placed');
  }

  place(): void {
    if (!this.#placement || !hasLayout()) return;
    this.#isStale = true;
    this.#work ??= this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    const loaded = await (positioner ?? loadPositioner());
    try {
      while (this.#placement && this.#isStale) {
        const placement = this.#placement;
        this.#stopFollowing ??= loaded?.autoUpdate(placement.reference, this.element, () =>
          this.place(),
        );
        this.#isStale = false;
        await loaded?.position(this.element, placement, () => placement === this.#placement);
        if (placement !== this.#placement) continue;
        this.element.classList.add('placed');
        this.#onPlaced();
      }
    } finally {
      this.#work = undefined;
    }
  }

  #unfollow(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }
}

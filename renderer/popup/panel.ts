import { autoUpdate } from '@floating-ui/dom';
import { create } from '../dom/nodes.ts';
import { hasLayout } from '../dom/owner.ts';
import type { Display } from '../list/display.ts';
import type { PanelPlacement } from './placement.ts';
import { position } from './position.ts';
import { containScrolling } from './wheel.ts';

/** What a panel needs of the list in it. */
interface PanelList {
  view: {
    display: Display;
    onResized: (() => void) | undefined;
    settled(): Promise<void>;
    fit(): void;
  };
  input: { pickAt(event: MouseEvent): void };
}

/** A box in the top layer, which no ancestor clips or transforms, kept beside its reference. */
export class Panel {
  readonly element: HTMLElement;
  /** The list in the panel, if it has one. The list's size moves the panel, and the panel's size repaints the list. */
  readonly list: PanelList | undefined;
  onPlaced: (() => void) | undefined;
  #placement: PanelPlacement | undefined;
  #stopFollowing: (() => void) | undefined;
  #work: Promise<void> | undefined;
  #isStale = false;

  constructor(attributes: Record<string, string>, list?: PanelList) {
    this.element = create('div', { hidden: '', ...attributes });
    this.list = list;
    if (list) list.view.onResized = () => this.place();
    this.#makePopover(true);
    containScrolling(this.element);
  }

  /** An inline panel is always shown, in the page's flow. */
  get isInline(): boolean {
    return this.element.classList.contains('inline');
  }

  set isInline(isInline: boolean) {
    const { element } = this;
    this.hide();
    element.classList.toggle('inline', isInline);
    element.hidden = !isInline;
    this.#makePopover(!isInline);
  }

  /** Waits for the rows and for the panel's placement, each of which can restart the other. */
  async settled(): Promise<void> {
    do {
      await this.list?.view.settled();
      await this.#work;
    } while (this.#work);
  }

  /** Shows the panel, or moves it. */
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
    // Placement waits for the running script, which may ask again or change what is measured.
    this.#work ??= Promise.resolve().then(() => this.#catchUp());
  }

  async #catchUp(): Promise<void> {
    try {
      while (this.#placement && this.#isStale) {
        const placement = this.#placement;
        this.#stopFollowing ??= autoUpdate(placement.reference, this.element, () => this.place());
        this.#isStale = false;
        const place = this.list?.view.display.position ?? position;
        await place(this.element, placement, () => placement === this.#placement);
        if (placement !== this.#placement) continue;
        this.element.classList.add('placed');
        this.list?.view.fit();
        this.onPlaced?.();
      }
    } finally {
      this.#work = undefined;
    }
  }

  #makePopover(isPopover: boolean): void {
    // jsdom 26 hides popovers, and has no way to show one. Drop the check once it has `showPopover`.
    if (Reflect.has(this.element, 'showPopover')) {
      this.element.popover = isPopover ? 'manual' : null;
    }
  }

  #unfollow(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }
}

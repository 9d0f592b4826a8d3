import type { Layout } from '../../engine/list/row-placer.ts';
import type { Viewport } from '../../engine/list/viewport.ts';
import { create } from '../dom/nodes.ts';
import { Timer } from '../dom/timer.ts';

/** The longest native scroll range. It is far below every browser's limit, and keeps sub-pixel precision. */
const MOST_NATIVE = 4_000_000;
/** The stretch at each end that is never compressed, so that a wheel has room to run 1:1. */
const RUNWAY = 20_000;
const REST_MS = 120;

/** Maps a position from one range to another: 1:1 near the ends, in proportion between them. */
function convert(position: number, from: number, to: number): number {
  if (from === to || position <= RUNWAY) return position;
  if (position >= from - RUNWAY) return to - (from - position);
  return RUNWAY + ((position - RUNWAY) * (to - 2 * RUNWAY)) / (from - 2 * RUNWAY);
}

/**
 * A native scroller, for its momentum and its scrollbar. The viewport holds the true position:
 * native scrolling is passed on as distances, and at rest the native position is set from it.
 */
export class Scroller {
  readonly element: HTMLElement;
  /** Stays in view, and holds what is painted. */
  readonly stage = create('div', { class: 'stage', role: 'none' });
  readonly #extent = create('div', { class: 'extent', role: 'none' }, this.stage);
  readonly #viewport: Viewport;
  readonly #onChange: () => void;
  readonly #rest = new Timer(this.stage);
  #native = 0;
  /** The native range, or -1 if the element may have been reset. */
  #nativeRange = -1;
  #logical = 0;
  #logicalRange = 0;
  #height = 0;
  /** Whether a wheel or a finger, and not the scrollbar, is behind the scrolling. */
  #isGesture = false;
  #isTouched = false;

  /** `onChange` is called in the frame of each scroll, and when scrolling has stopped. */
  constructor(element: HTMLElement, viewport: Viewport, onChange: () => void) {
    this.#viewport = viewport;
    this.#onChange = onChange;
    this.element = element;
    element.append(this.#extent);
    const on = (type: string, listener: () => void): void =>
      this.element.addEventListener(type, listener, { passive: true });
    on('scroll', () => this.takeScroll() && onChange());
    on('wheel', () => this.#noteGesture(false));
    on('touchstart', () => this.#noteGesture(true));
    on('touchend', () => this.#noteGesture(false));
    on('touchcancel', () => this.#noteGesture(false));
    on('mousedown', () => (this.#isGesture = false));
  }

  get isScrolling(): boolean {
    return this.#rest.isRunning;
  }

  /** Whether there is anything to scroll, and so perhaps a scrollbar. */
  get overflows(): boolean {
    return this.#logicalRange > 0;
  }

  /**
   * Forgets the native position. The browser resets it when an element is moved or hidden, which
   * must not count as scrolling.
   */
  forgetPosition(): void {
    this.#native = 0;
    this.#nativeRange = -1;
  }

  /** Passes the distance scrolled since the last call on to the viewport. Returns whether there was any. */
  takeScroll(): boolean {
    const { scrollTop, clientHeight } = this.element;
    const native = Math.max(0, Math.min(scrollTop, this.#nativeRange));
    const distance = native - this.#native;
    if (distance === 0 || clientHeight === 0) return false;
    this.#native = native;
    // A click in the track moves by a page; anything longer is the thumb, or a script.
    const isJump = !this.#isGesture && Math.abs(distance) > this.#height * 1.5;
    const target = isJump
      ? convert(native, this.#nativeRange, this.#logicalRange)
      : this.#logical + distance;
    if (this.#isGesture || !this.#isAtNativeEnd) this.#viewport.scrollBy(target - this.#logical);
    else this.#viewport.scrollToEdge(native < 1 ? 'top' : 'bottom');
    this.#logical = target;
    this.#awaitRest();
    return true;
  }

  follow({ offset, totalHeight }: Layout, height: number): void {
    const range = Math.max(0, totalHeight - height);
    const isAtEnd = offset < 1 || offset > range - 1;
    this.#logical = offset;
    this.#logicalRange = range;
    this.#height = height;
    // Setting the position stops momentum, so it waits unless only one of the native and true positions is at an end.
    if (this.isScrolling && isAtEnd === this.#isAtNativeEnd) return;

    const oldRange = this.#nativeRange;
    this.#nativeRange = Math.min(range, MOST_NATIVE);
    this.#extent.style.height = range > 0 ? `${this.#nativeRange + height}px` : '';
    const native = convert(offset, range, this.#nativeRange);
    // Reading the position forces a layout, and a new range leaves the top where it is.
    if (native === 0 && this.#native === 0 && oldRange >= 0) return;
    if (Math.abs(this.element.scrollTop - native) >= 1) this.element.scrollTop = native;
    this.#native = Math.min(this.element.scrollTop, this.#nativeRange);
  }

  get #isAtNativeEnd(): boolean {
    return this.#native < 1 || this.#native > this.#nativeRange - 1;
  }

  #noteGesture(isTouched: boolean): void {
    this.#isGesture = true;
    this.#isTouched = isTouched;
    if (!this.isScrolling) this.#awaitRest();
  }

  #awaitRest(): void {
    this.#rest.start(REST_MS, () => {
      // After a long task, this may run before the event of a scroll that has happened meanwhile.
      if (!this.takeScroll()) this.#isGesture = this.#isTouched;
      this.#onChange();
    });
  }
}

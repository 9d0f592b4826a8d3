import { FrameRequest } from '../dom/frame-request.ts';

/** A fling's speed is that of the finger over this long. */
const SAMPLED_MS = 100;
/** A fling slows by a factor of e in this time, as on iOS. */
const DECAY_MS = 325;
/** In pixels per millisecond. */
const LEAST_SPEED = 0.03;

/** Moves a list's hidden native scroller for wheels, fingers and a thumb that are not on it. */
export class ScrollDriver {
  readonly #scroller: HTMLElement;
  readonly #nextFrame: FrameRequest;
  /** The scroller takes whole pixels only. */
  #remainder = 0;
  #track: { y: number; time: number }[] = [];
  #speed = 0;
  #lastFrame = 0;

  constructor(scroller: HTMLElement) {
    this.#scroller = scroller;
    this.#nextFrame = new FrameRequest(scroller, () => this.#coast());
  }

  get isCoasting(): boolean {
    return this.#nextFrame.isScheduled;
  }

  scrollBy(distance: number): void {
    const whole = Math.trunc((this.#remainder += distance));
    this.#remainder -= whole;
    // This tells the list that the scroll is a gesture, and a menu that it should close its submenu.
    this.#scroller.dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
    this.#scroller.scrollTop += whole;
  }

  scrollToShare(share: number): void {
    const { scrollHeight, clientHeight } = this.#scroller;
    this.#scroller.scrollTop = share * (scrollHeight - clientHeight);
  }

  /** Follows a finger. */
  drag(y: number, time: number): void {
    this.scrollBy((this.#track.at(-1)?.y ?? y) - y);
    this.#track = [...this.#track.filter((sample) => time - sample.time < SAMPLED_MS), { y, time }];
  }

  release(time: number): void {
    const track = this.#track.filter((sample) => time - sample.time < SAMPLED_MS);
    const [first, last] = [track[0], track[track.length - 1]];
    this.stop();
    if (track.length < 2 || first.time === last.time) return;
    this.#speed = (first.y - last.y) / (last.time - first.time);
    this.#lastFrame = performance.now();
    this.#nextFrame.schedule();
  }

  stop(): void {
    this.#track = [];
    this.#nextFrame.cancel();
  }

  #coast(): void {
    const now = performance.now();
    const kept = Math.exp((this.#lastFrame - now) / DECAY_MS);
    const distance = this.#speed * DECAY_MS * (1 - kept);
    const before = this.#scroller.scrollTop;
    this.scrollBy(distance);
    this.#lastFrame = now;
    this.#speed *= kept;
    const isAtEnd = Math.abs(distance) > 2 && this.#scroller.scrollTop === before;
    if (Math.abs(this.#speed) > LEAST_SPEED && !isAtEnd) this.#nextFrame.schedule();
  }
}

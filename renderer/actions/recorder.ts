import { consume } from '../dom/consume.ts';
import { DOUBLE_TAP_MS } from './dispatcher.ts';
import type { Input, InputHandler } from './input-listener.ts';

export interface RecordOptions {
  /** The most strokes to take. 2 by default. */
  strokes?: number;
  /** A pause of this many milliseconds ends a shorter shortcut. 1,000 by default. */
  pause?: number;
  /** Called with the shortcut so far, after each stroke. */
  onStroke?(key: string): void;
  signal?: AbortSignal;
  /** @internal Called before `onStroke`, with every spelling that a keymap may have for the stroke. */
  onSpellings?(spellings: readonly string[]): void;
}

/** Takes the next presses as a shortcut. Escape, a plain click and leaving the window cancel. */
export class Recorder implements InputHandler {
  readonly #options: RecordOptions;
  readonly #onEnd: (key: string | undefined) => void;
  readonly #strokes: string[] = [];
  #tapped: { stroke: string; at: number } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(options: RecordOptions, onEnd: (key: string | undefined) => void) {
    this.#options = options;
    this.#onEnd = onEnd;
    options.signal?.addEventListener('abort', this.interrupt);
  }

  readonly interrupt = (): void => this.#end(undefined);

  handle({ kind, press, event, isRepeat, startedAt }: Input): void {
    const stroke = press.seen ?? press.strokes[0];
    const tapped = this.#tapped;
    this.#tapped = kind === 'tap' ? { stroke, at: event.timeStamp } : undefined;
    if (!stroke || event.type === 'wheel') return;
    if (kind === 'key') {
      consume(event);
      if (stroke === 'escape') this.interrupt();
      else if (!isRepeat) this.#take(stroke, false, press.strokes);
    } else if (kind === 'tap') {
      const isSecond = tapped?.stroke === stroke && startedAt - tapped.at <= DOUBLE_TAP_MS;
      if (isSecond && this.#strokes.length === 0) this.#take(`${stroke} ${stroke}`, true);
    } else if (/^(double)?click$/.test(stroke) || this.#strokes.length > 0) {
      this.interrupt();
    } else {
      consume(event);
      this.#take(stroke, true);
    }
  }

  #take(stroke: string, isWhole: boolean, spellings: readonly string[] = [stroke]): void {
    this.#options.onSpellings?.(spellings);
    const { strokes = 2, pause = 1000 } = this.#options;
    const isLast = this.#strokes.push(stroke) >= strokes || isWhole;
    const key = this.#strokes.join(' ');
    clearTimeout(this.#timer);
    if (isLast) this.#end(key);
    else this.#timer = setTimeout(() => this.#end(key), pause);
    this.#options.onStroke?.(key);
  }

  #end(key: string | undefined): void {
    clearTimeout(this.#timer);
    this.#options.signal?.removeEventListener('abort', this.interrupt);
    this.#onEnd(key);
  }
}

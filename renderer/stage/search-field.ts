import type { Container } from 'pixi.js';
import { isSame } from '../../engine/collections.ts';
import type { Point } from '../../engine/menu/aim.ts';
import { activeIn } from '../dom/focus.ts';
import { documentOf, styleOf } from '../dom/owner.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { boxOf } from './boxes.ts';
import {
  type FieldParts,
  FieldPicture,
  type FieldState,
  lineOf,
  partsOf,
} from './field-picture.ts';
import type { TextLine } from './text-line.ts';

/** Keeps a picture in step with a real, hidden input, and sets the input's selection from a pointer. */
export class SearchField {
  readonly #input: HTMLInputElement;
  readonly #picture: FieldPicture;
  readonly #changed: () => void;
  #parts: FieldParts | undefined;
  #shown: unknown[] = [];
  #composed = '';
  #anchor = 0;

  constructor(
    input: HTMLInputElement,
    container: Container,
    changed: () => void,
    signal: AbortSignal,
  ) {
    this.#input = input;
    this.#picture = new FieldPicture(container, input, changed);
    this.#changed = changed;
    input.addEventListener('compositionupdate', ({ data }) => (this.#composed = data), { signal });
    input.addEventListener('compositionend', () => (this.#composed = ''), { signal });
    // Chromium tells only the document of a selection in a shadow root.
    documentOf(input).addEventListener('selectionchange', () => this.#isFocused && this.follow(), {
      signal,
    });
    for (const type of ['input', 'selectionchange', 'compositionend', 'focus', 'blur']) {
      input.addEventListener(type, () => this.follow(), { signal });
    }
  }

  layOut(pipeline: RowPipeline): void {
    const row = this.#input.parentElement;
    // A submenu's search box is transparent until it is typed in.
    const isShown = row?.isConnected && styleOf(row).opacity !== '0';
    this.#parts = isShown ? partsOf(boxOf(row), pipeline) : undefined;
    this.follow();
  }

  /** Repaints if the input has changed. */
  follow(): void {
    const [parts, state] = [this.#parts, this.#state];
    const shown = [parts, ...Object.values(state)];
    if (isSame(shown, this.#shown)) return;
    this.#shown = shown;
    if (parts) this.#picture.show(parts, state);
    else this.#picture.hide();
    this.#changed();
  }

  contains({ x, y }: Point): boolean {
    return Boolean(this.#parts?.row.contains(x, y));
  }

  isOnClear({ x, y }: Point): boolean {
    return this.#input.value !== '' && Boolean(this.#parts?.clear.contains(x, y));
  }

  press(point: Point, extendsSelection: boolean): void {
    const { selectionStart, selectionEnd, selectionDirection } = this.#input;
    const kept = selectionDirection === 'backward' ? selectionEnd : selectionStart;
    this.#anchor = extendsSelection ? (kept ?? 0) : this.#indexAt(point);
    this.#input.focus({ preventScroll: true });
    this.drag(point);
  }

  drag(point: Point): void {
    const [anchor, index] = [this.#anchor, this.#indexAt(point)];
    this.#input.setSelectionRange(
      Math.min(anchor, index),
      Math.max(anchor, index),
      index < anchor ? 'backward' : 'forward',
    );
    this.follow();
  }

  click(point: Point, count: number): void {
    const word = this.#line?.wordAt(this.#indexAt(point));
    if (this.isOnClear(point)) this.#input.parentElement?.querySelector('button')?.click();
    else if (count === 2 && word) this.#input.setSelectionRange(...word);
    else if (count > 2) this.#input.select();
    this.follow();
  }

  stop(): void {
    this.#parts = undefined;
    this.follow();
  }

  destroy(): void {
    this.#picture.destroy();
  }

  get #isFocused(): boolean {
    return activeIn(this.#input.getRootNode()) === this.#input;
  }

  get #state(): FieldState {
    const { value, placeholder, selectionStart, selectionEnd, selectionDirection } = this.#input;
    return {
      value,
      placeholder,
      start: selectionStart ?? 0,
      end: selectionEnd ?? 0,
      isBackward: selectionDirection === 'backward',
      composed: this.#composed,
      isFocused: this.#isFocused,
    };
  }

  get #line(): TextLine | undefined {
    return this.#parts && lineOf(this.#input.value, this.#parts);
  }

  #indexAt({ x }: Point): number {
    return this.#line?.indexAt(x - this.#picture.textLeft) ?? 0;
  }
}

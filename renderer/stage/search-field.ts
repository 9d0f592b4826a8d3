import { type Container, Rectangle } from 'pixi.js';
import type { Point } from '../../engine/menu/aim.ts';
import { activeIn } from '../dom/focus.ts';
import { documentOf, styleOf } from '../dom/owner.ts';
import { Timer } from '../dom/timer.ts';
import { directionOf } from '../rows/matches.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { boxOf } from './boxes.ts';
import { Plate } from './plate.ts';
import { TextLine } from './text-line.ts';

const BLINK_MS = 530;
/** The caret then stays lit, so that a host that renders on demand can rest. */
const MOST_BLINKS = 10;
/** These are the search row's own icons, on a grid of 16. */
const LENS = 'M11.6 7a4.6 4.6 0 1 1-9.2 0a4.6 4.6 0 1 1 9.2 0m-1.1 3.5 3.5 3.5';
const CROSS = 'm4.5 4.5 7 7m0-7-7 7';

/** The boxes of a search row's parts, from the pane's corner. */
interface Parts {
  row: Rectangle;
  lens: Rectangle;
  text: Rectangle;
  clear: Rectangle;
  pipeline: RowPipeline;
}

function partsOf(row: Rectangle, pipeline: RowPipeline): Parts {
  const { inset, padding, gap, icon, row: side, isRtl } = pipeline.metrics;
  const span = (start: number, width: number): Rectangle =>
    new Rectangle(isRtl ? row.right - start - width : row.x + start, row.y, width, row.height);
  const [textStart, clearStart] = [inset + padding + icon + gap, row.width - inset - side];
  return {
    row,
    pipeline,
    lens: span(inset + padding, icon),
    text: span(textStart, clearStart - textStart),
    clear: span(clearStart, side),
  };
}

/** Paints a real, hidden input with its caret and selection, and sets those from a pointer. */
export class SearchField {
  readonly #input: HTMLInputElement;
  readonly #row: Plate;
  readonly #caret: Plate;
  readonly #blinker: Timer;
  readonly #changed: () => void;
  #parts: Parts | undefined;
  /** Where the text's left edge is, which moves to keep the caret in view. */
  #textLeft = 0;
  #scrolled = 0;
  #composed = '';
  #state = '';
  #blinks = 0;
  #anchor = 0;

  constructor(
    input: HTMLInputElement,
    container: Container,
    changed: () => void,
    signal: AbortSignal,
  ) {
    this.#input = input;
    this.#row = new Plate(container);
    this.#caret = new Plate(container);
    this.#blinker = new Timer(input);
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
    this.#paint();
  }

  /** Repaints if the input has changed. */
  follow(): void {
    const { value, selectionStart, selectionEnd } = this.#input;
    const state = JSON.stringify([
      value,
      selectionStart,
      selectionEnd,
      this.#composed,
      this.#isFocused,
    ]);
    if (state === this.#state) return;
    this.#state = state;
    this.#blinks = 0;
    this.#paint();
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
    this.#blinker.cancel();
  }

  destroy(): void {
    this.stop();
    this.#row.destroy();
    this.#caret.destroy();
  }

  get #isFocused(): boolean {
    return activeIn(this.#input.getRootNode()) === this.#input;
  }

  get #line(): TextLine | undefined {
    const pipeline = this.#parts?.pipeline;
    return (
      pipeline &&
      new TextLine(this.#input.value, pipeline.fonts.title, pipeline.services.scratchSpan)
    );
  }

  #indexAt({ x }: Point): number {
    return this.#line?.indexAt(x - this.#textLeft) ?? 0;
  }

  #paint(): void {
    const [parts, line] = [this.#parts, this.#line];
    this.#changed();
    this.#blinker.cancel();
    this.#caret.hide();
    if (!parts || !line) return this.#row.hide();
    const { value, placeholder, selectionDirection } = this.#input;
    const [start, end] = [this.#input.selectionStart ?? 0, this.#input.selectionEnd ?? 0];
    const { text, pipeline } = parts;
    const width = pipeline.fonts.title.widthOf(value);
    const caret = line.caretAt(selectionDirection === 'backward' ? start : end);
    const room = text.width - 2;
    const wanted = Math.min(caret, Math.max(this.#scrolled, caret - room));
    this.#scrolled = Math.max(0, Math.min(wanted, width - room));
    this.#textLeft =
      text.x - this.#scrolled + (pipeline.metrics.isRtl ? Math.max(0, room - width) : 0);
    const isFocused = this.#isFocused;
    const selected = isFocused && start < end ? [start, end] : [];
    const look = [value, placeholder, isFocused, this.#composed, this.#textLeft, ...selected];
    this.#row.show(parts.row, pipeline.style, look, (context) => {
      context.translate(-parts.row.x, -parts.row.y);
      this.#paintIcons(context, parts);
      this.#paintText(context, parts, line, selected);
    });
    if (isFocused && start === end) this.#blink(parts, this.#textLeft + caret);
  }

  #paintIcons(context: CanvasRenderingContext2D, { row, lens, clear, pipeline }: Parts): void {
    const { colors } = pipeline.style.theme;
    const { icon, hairline, snap } = pipeline.metrics;
    const stroke = (
      path: string,
      { x, y, width, height }: Rectangle,
      strokeStyle: string,
    ): void => {
      context.save();
      context.transform(
        icon / 16,
        0,
        0,
        icon / 16,
        x + (width - icon) / 2,
        y + (height - icon) / 2,
      );
      Object.assign(context, { strokeStyle, lineWidth: 1.3, lineCap: 'round' });
      context.stroke(new Path2D(path));
      context.restore();
    };
    stroke(LENS, lens, this.#isFocused ? colors.accent : colors.muted);
    if (this.#input.value) stroke(CROSS, clear, colors.muted);
    context.fillStyle = colors.border;
    context.fillRect(row.x, row.y + snap(row.height) - hairline, row.width, hairline);
  }

  #paintText(
    context: CanvasRenderingContext2D,
    { text, pipeline }: Parts,
    line: TextLine,
    selected: number[],
  ): void {
    const { value, placeholder, selectionEnd } = this.#input;
    const { colors } = pipeline.style.theme;
    const { snap, hairline, isRtl } = pipeline.metrics;
    const font = pipeline.fonts.title;
    const middle = text.y + text.height / 2;
    const baseline = text.y + snap(text.height / 2 + font.baselineDrop);
    const mark = ([start, end]: number[], color: string, top: number, height: number): void => {
      context.fillStyle = color;
      for (const [left, right] of line.extentsOf(start, end)) {
        context.fillRect(this.#textLeft + left, top, right - left, height);
      }
    };
    context.beginPath();
    context.rect(text.x, text.y, text.width, text.height);
    context.clip();
    context.globalAlpha = 0.3;
    if (selected.length > 0) {
      mark(selected, colors.accent, middle - 0.7 * font.size, 1.4 * font.size);
    }
    context.globalAlpha = 1;
    const composedAt = this.#composed ? value.lastIndexOf(this.#composed, selectionEnd ?? 0) : -1;
    if (composedAt >= 0) {
      mark(
        [composedAt, composedAt + this.#composed.length],
        colors.text,
        baseline + snap(2),
        hairline,
      );
    }
    const shown = value || placeholder;
    const fillStyle = value ? colors.text : colors.muted;
    Object.assign(context, {
      font: font.css,
      direction: directionOf(shown),
      textAlign: 'left',
      fillStyle,
    });
    context.fillText(shown, this.#textLeft - (isRtl && !value ? font.widthOf(shown) : 0), baseline);
  }

  #blink(parts: Parts, x: number): void {
    const { style, metrics } = parts.pipeline;
    const height = 1.25 * style.theme.fontSize;
    const box = new Rectangle(
      x,
      parts.row.y + (parts.row.height - height) / 2,
      metrics.hairline,
      height,
    );
    if (this.#blinks % 2 === 1) this.#caret.hide();
    else {
      this.#caret.show(box, style, [], (context) => {
        context.fillStyle = style.theme.colors.accent;
        context.fillRect(0, 0, box.width, height);
      });
    }
    if (this.#blinks === MOST_BLINKS) return;
    this.#blinker.start(BLINK_MS, () => {
      this.#blinks++;
      this.#blink(parts, x);
      this.#changed();
    });
  }
}

import { type Container, Rectangle } from 'pixi.js';
import { CROSS, LENS } from '../list/search-row.ts';
import { directionOf } from '../rows/matches.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { Caret } from './caret.ts';
import { Plate } from './plate.ts';
import { TextLine } from './text-line.ts';

/** All that a text input shows. */
export interface FieldState {
  value: string;
  placeholder: string;
  start: number;
  end: number;
  isBackward: boolean;
  /** The text that an input method has not yet committed. */
  composed: string;
  isFocused: boolean;
}

/** The boxes of a search row's parts, from the pane's corner. */
export interface FieldParts {
  row: Rectangle;
  lens: Rectangle;
  text: Rectangle;
  clear: Rectangle;
  pipeline: RowPipeline;
}

export function partsOf(row: Rectangle, pipeline: RowPipeline): FieldParts {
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

export function lineOf(value: string, { pipeline }: FieldParts): TextLine {
  return new TextLine(value, pipeline.fonts.title, pipeline.services.scratchSpan);
}

/** Paints a search row. The text is on a plate of its own, since a key changes nothing else. */
export class FieldPicture {
  /** Where the text's left edge is, which moves to keep the caret in view. */
  textLeft = 0;
  readonly #icons: Plate;
  readonly #text: Plate;
  readonly #caret: Caret;
  #scrolled = 0;

  constructor(container: Container, node: Node, blinked: () => void) {
    this.#icons = new Plate(container);
    this.#text = new Plate(container);
    this.#caret = new Caret(container, node, blinked);
  }

  show(parts: FieldParts, state: FieldState): void {
    const { value, start, end, isBackward, isFocused } = state;
    const { row, text, pipeline } = parts;
    const { style, metrics, fonts } = pipeline;
    const line = lineOf(value, parts);
    const width = fonts.title.widthOf(value);
    const caret = line.caretAt(isBackward ? start : end);
    const room = text.width - 2;
    const wanted = Math.min(caret, Math.max(this.#scrolled, caret - room));
    this.#scrolled = Math.max(0, Math.min(wanted, width - room));
    this.textLeft = text.x - this.#scrolled + (metrics.isRtl ? Math.max(0, room - width) : 0);
    this.#showIcons(parts, state);
    this.#showText(parts, state, line);
    if (!isFocused || start < end) return this.#caret.hide();
    const height = 1.25 * style.theme.fontSize;
    const top = row.y + (row.height - height) / 2;
    this.#caret.show(new Rectangle(this.textLeft + caret, top, metrics.hairline, height), style);
  }

  hide(): void {
    for (const part of [this.#icons, this.#text, this.#caret]) part.hide();
  }

  destroy(): void {
    for (const part of [this.#icons, this.#text, this.#caret]) part.destroy();
  }

  #showIcons({ row, lens, clear, pipeline }: FieldParts, { value, isFocused }: FieldState): void {
    const { colors } = pipeline.style.theme;
    const { icon, hairline, snap } = pipeline.metrics;
    this.#icons.show(row, pipeline.style, [value === '', isFocused], (context) => {
      const stroke = (path: string, box: Rectangle, strokeStyle: string): void => {
        context.save();
        context.translate(box.x + (box.width - icon) / 2, box.y + (box.height - icon) / 2);
        context.scale(icon / 16, icon / 16);
        Object.assign(context, { strokeStyle, lineWidth: 1.3, lineCap: 'round' });
        context.stroke(new Path2D(path));
        context.restore();
      };
      context.translate(-row.x, -row.y);
      stroke(LENS, lens, isFocused ? colors.accent : colors.muted);
      if (value) stroke(CROSS, clear, colors.muted);
      context.fillStyle = colors.border;
      context.fillRect(row.x, row.y + snap(row.height) - hairline, row.width, hairline);
    });
  }

  #showText({ text, pipeline }: FieldParts, state: FieldState, line: TextLine): void {
    const { value, placeholder, start, end, composed, isFocused } = state;
    const { colors } = pipeline.style.theme;
    const { snap, hairline, isRtl } = pipeline.metrics;
    const font = pipeline.fonts.title;
    const left = this.textLeft - text.x;
    const baseline = snap(text.height / 2 + font.baselineDrop);
    const selected = isFocused && start < end ? [start, end] : [];
    const shown = value || placeholder;
    const look = [value, shown, composed, left, ...selected];
    this.#text.show(text, pipeline.style, look, (context) => {
      const mark = ([from, to]: number[], color: string, top: number, height: number): void => {
        context.fillStyle = color;
        for (const [x, right] of line.extentsOf(from, to)) {
          context.fillRect(left + x, top, right - x, height);
        }
      };
      context.globalAlpha = 0.3;
      if (selected.length > 0) {
        mark(selected, colors.accent, text.height / 2 - 0.7 * font.size, 1.4 * font.size);
      }
      context.globalAlpha = 1;
      const at = composed ? value.lastIndexOf(composed, end) : -1;
      if (at >= 0) mark([at, at + composed.length], colors.text, baseline + snap(2), hairline);
      Object.assign(context, {
        font: font.css,
        direction: directionOf(shown),
        textAlign: 'left',
        fillStyle: value ? colors.text : colors.muted,
      });
      context.fillText(shown, left - (isRtl && !value ? font.widthOf(shown) : 0), baseline);
    });
  }
}

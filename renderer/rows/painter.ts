import type { Icon } from '../../engine/items/types.ts';
import { isCreateRow } from '../../engine/list/rows.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';
import type { Theme } from '../theme/theme.ts';
import type { ItemContent, RowBox, RowContent } from './content.ts';
import { typesetOn } from './fonts.ts';
import { CHEVRON, PLUS, TICK } from './glyphs.ts';
import { iconBitmap } from './icon-bitmaps.ts';
import { isSvgText } from './icons.ts';
import { highlightOf, insideOf, type RowPart } from './layout.ts';
import { MatchLocator } from './match-locator.ts';
import { RowCanvas, type TextColors } from './row-canvas.ts';
import type { RowPipeline } from './row-pipeline.ts';

interface ItemColors {
  title: TextColors;
  detail: TextColors;
}

const KEY_CAP_RADIUS = 4;

function pair(title: string, detail: string, match: string): ItemColors {
  return { title: { text: title, match }, detail: { text: detail, match } };
}

function colorsOf({ isCurrent, isInert, isDanger }: ItemContent, { colors }: Theme): ItemColors {
  if (isInert) return pair(colors.disabled, colors.disabled, colors.disabled);
  // A theme's own text colour for the active row wins over the danger colour, since contrast may depend on it.
  if (isDanger && !(isCurrent && colors['active-text'] !== colors.text)) {
    return pair(colors.danger, colors.danger, colors.danger);
  }
  return isCurrent
    ? pair(colors['active-text'], colors['active-muted'], colors['active-match'])
    : pair(colors.text, colors.muted, colors.match);
}

/** Paints one row at a time onto a canvas of the row's size. The layout says where, and this says how. */
export class RowPainter {
  readonly style: PaintStyle;
  /** Opaque rows let the browser smooth their text just as it smooths the page's. */
  readonly isOpaque: boolean;
  readonly #pipeline: RowPipeline;
  readonly #locator: MatchLocator;
  readonly #muted: TextColors;

  constructor(pipeline: RowPipeline) {
    const { style } = pipeline;
    const { colors } = style.theme;
    this.style = style;
    this.isOpaque = !/^rgba|\//.test(colors.background);
    this.#pipeline = pipeline;
    this.#locator = new MatchLocator(pipeline.services.scratchSpan);
    this.#muted = { text: colors.muted, match: colors.match };
  }

  paint(context: CanvasRenderingContext2D, content: RowContent): void {
    typesetOn(context, () => this.#paintRow(context, content));
  }

  #paintRow(context: CanvasRenderingContext2D, content: RowContent): void {
    const { colors } = this.style.theme;
    const { hairline } = this.style.metrics;
    const canvas = new RowCanvas(context, this.style, this.#locator);
    const { width, height } = canvas;
    if (this.isOpaque) canvas.fill(colors.background);
    if (content.kind === 'item') return this.#paintItem(canvas, content);

    if (content.kind === 'heading' && content.isStuck) {
      if (!this.isOpaque) canvas.fill(colors.page);
      canvas.box(colors.border, { x: 0, y: height - hairline, width, height: hairline });
    }
    for (const part of this.#pipeline.layoutOf(content).parts) {
      if ('text' in part) canvas.text(part, this.#pipeline.fonts[part.font], this.#muted);
      else canvas.box(colors.border, part.box);
    }
  }

  #paintItem(canvas: RowCanvas, content: ItemContent): void {
    const { colors, radius } = this.style.theme;
    const { metrics, options } = this.#pipeline;
    const own = colorsOf(content, this.style.theme);
    if (options.showsDividers && !content.row.opensRun) {
      canvas.box(colors.border, { ...insideOf(content, metrics), height: metrics.hairline });
    }
    if (content.state.active) {
      const color = colors[content.isCurrent ? 'active-background' : 'idle-background'];
      const highlight = highlightOf(content, metrics);
      // A high-contrast theme has no third background, and gets an outline instead.
      if (color === colors.background) canvas.outline(colors.border, highlight, radius * 0.6);
      else canvas.box(color, highlight, radius * 0.6);
    }
    if (this.#letHostDraw(canvas, content, own.title)) return;
    for (const part of this.#pipeline.layoutOf(content).parts) {
      this.#paintPart(canvas, content, part, own);
    }
  }

  #paintPart(canvas: RowCanvas, content: ItemContent, part: RowPart, own: ItemColors): void {
    const { colors } = this.style.theme;
    const { title, detail } = own;
    switch (part.kind) {
      case 'indicator':
        return this.#paintIndicator(canvas, content, part.box, title.match);
      case 'tick':
        return canvas.glyph(TICK, title.match, part.box);
      case 'chevron':
        return canvas.glyph(CHEVRON, detail.text, part.box);
      case 'icon':
      case 'trailingIcon':
        return this.#paintIcon(canvas, content, content[part.kind], part.box, detail.text);
      case 'keyCap':
        canvas.box(colors['key-background'], part.box, KEY_CAP_RADIUS);
        return canvas.outline(colors.border, part.box, KEY_CAP_RADIUS);
      case 'divider':
        return canvas.box(colors.border, part.box);
      case 'title':
        return canvas.text(part, this.#pipeline.fonts[part.font], title);
      default: {
        // A second line is never greyed out, since it may explain why the row cannot be chosen.
        const isReason = part.kind === 'description' && content.hasSecondLine && content.isInert;
        return canvas.text(part, this.#pipeline.fonts[part.font], isReason ? this.#muted : detail);
      }
    }
  }

  /** Returns whether the host's drawing takes the place of the usual content. */
  #letHostDraw({ context }: RowCanvas, content: ItemContent, { text }: TextColors): boolean {
    const { options, metrics, services } = this.#pipeline;
    const { drawItem } = options;
    const { row, state } = content;
    if (!drawItem || isCreateRow(row)) return false;
    context.save();
    context.font = this.#pipeline.fonts.title.css;
    context.fillStyle = text;
    context.textBaseline = 'middle';
    try {
      return drawItem(context, row.item, state, insideOf(content, metrics)) !== false;
    } catch (error) {
      services.failed(error);
      return false;
    } finally {
      context.restore();
    }
  }

  #paintIndicator(canvas: RowCanvas, content: ItemContent, box: RowBox, color: string): void {
    const { indicator, row } = content;
    if (isCreateRow(row)) canvas.glyph(PLUS, color, box);
    else if (indicator) this.#paintIcon(canvas, content, indicator, box, color);
    else if (indicator !== false) this.#paintSelection(canvas, content, box);
  }

  #paintSelection(canvas: RowCanvas, content: ItemContent, box: RowBox): void {
    const { colors } = this.style.theme;
    const { selected } = content.state;
    const accent = content.isInert ? colors.disabled : colors.accent;
    let tickColor = content.isCurrent ? colors['active-match'] : accent;
    if (this.#pipeline.options.mode === 'multiple') {
      const unit = box.width / 16;
      const square = { x: box.x + unit, y: box.y + unit, width: 14 * unit, height: 14 * unit };
      if (selected) canvas.box(accent, square, 3 * unit);
      else canvas.outline(content.isInert ? colors.border : colors.disabled, square, 3 * unit);
      tickColor = this.isOpaque ? colors.background : colors.page;
    }
    if (selected) canvas.glyph(TICK, tickColor, box);
  }

  #paintIcon(
    canvas: RowCanvas,
    content: ItemContent,
    icon: Icon | undefined,
    box: RowBox,
    color: string,
  ): void {
    const image = icon && this.#imageOf(icon, content, color);
    try {
      if (image) canvas.image(image, box, content.isAvatar && icon === content.icon);
    } catch (error) {
      this.#pipeline.services.failed(error);
    }
  }

  /** Returns what can be drawn now. If the icon is still loading, the row is painted again later. */
  #imageOf(icon: Icon, content: ItemContent, color: string): CanvasImageSource | undefined {
    const { metrics } = this.style;
    const { awaitIcon } = this.#pipeline.services;
    if (typeof icon === 'string') {
      const { bitmap, done } = iconBitmap(icon, color, Math.round(metrics.icon * metrics.ratio));
      if (done) awaitIcon(content, done, isSvgText(icon));
      return bitmap;
    }
    if (icon instanceof HTMLImageElement && !icon.complete) {
      const decoded = icon.decode().catch(() => {});
      awaitIcon(content, decoded, false);
    }
    return icon;
  }
}

import type { Icon } from '../../engine/items/types.ts';
import { isCreateRow } from '../../engine/list/rows.ts';
import type { Theme } from '../theme/theme.ts';
import { Brush } from './brush.ts';
import type { DrawItem, ItemContent, RowBox, RowContent } from './content.ts';
import type { Drawing, Step } from './drawing.ts';
import { typesetOn } from './fonts.ts';
import { CHEVRON, PLUS, TICK } from './glyphs.ts';
import { iconBitmap } from './icon-bitmaps.ts';
import { isSvgText } from './icons.ts';
import { type ButtonPart, highlightOf, insideOf, type RowMetrics, type RowPart } from './layout.ts';
import { MatchLocator } from './matches.ts';
import type { ShownRow } from './presenter.ts';
import { remember } from './remember.ts';
import type { RowPipeline } from './row-pipeline.ts';
import { Sketch, type TextColors } from './sketch.ts';

/** A row in two layers. Becoming active changes its backdrop, and in most themes leaves its ink alone. */
export interface RowDrawing {
  backdrop: Drawing;
  ink: Drawing;
}

export interface DrawnRow {
  drawing: RowDrawing;
  /** The row's top in CSS pixels, rounded to a whole device pixel. */
  top: number;
}

interface ItemColors {
  title: TextColors;
  detail: TextColors;
}

const KEY_CAP_RADIUS = 4;

function pair({ colors }: Theme, title: string, detail: string, match: string): ItemColors {
  const matchBackground = colors['match-background'];
  return {
    title: { text: title, match, matchBackground },
    detail: { text: detail, match, matchBackground },
  };
}

/** Whether the row is active, in a theme that has a text colour for that. Contrast may depend on it. */
function isRecolored({ isCurrent }: ItemContent, { colors }: Theme): boolean {
  return isCurrent && colors['active-text'] !== colors.text;
}

function colorsOf(content: ItemContent, theme: Theme): ItemColors {
  const { colors } = theme;
  if (content.isInert) return pair(theme, colors.disabled, colors.disabled, colors.disabled);
  if (content.isDanger && !isRecolored(content, theme)) {
    return pair(theme, colors.danger, colors.danger, colors.danger);
  }
  return content.isCurrent
    ? pair(theme, colors['active-text'], colors['active-muted'], colors['active-match'])
    : pair(theme, colors.text, colors.muted, colors.match);
}

/** Turns rows into drawings. The layout says where each part goes, and this says how it looks. */
export class RowPainter {
  readonly metrics: RowMetrics;
  /** The document whose fonts the rows are set in. */
  readonly page: Document;
  /** The view's height in CSS pixels. */
  readonly viewHeight: number;
  /** The colour behind the rows, if it is opaque. On it, a canvas smooths text just as the page does. */
  readonly background: string | undefined;
  /** Whether rows are drawn by the host's `drawItem`. */
  readonly isHostDrawn: boolean;
  readonly #pipeline: RowPipeline;
  readonly #theme: Theme;
  readonly #locator: MatchLocator;
  readonly #muted: TextColors;
  readonly #drawings = new WeakMap<RowContent, RowDrawing>();

  constructor(pipeline: RowPipeline) {
    const { theme } = pipeline.style;
    const { background, muted, match } = theme.colors;
    this.metrics = pipeline.metrics;
    this.page = theme.page;
    this.viewHeight = pipeline.presenter.geometry.height;
    this.background = /^rgba|\//.test(background) ? undefined : background;
    this.isHostDrawn = Boolean(pipeline.options.drawItem);
    this.#pipeline = pipeline;
    this.#theme = theme;
    this.#locator = new MatchLocator(pipeline.services.scratchSpan);
    this.#muted = pair(theme, muted, muted, match).detail;
  }

  /** Texts are measured on `context`, which should be the one that will paint them. */
  draw(rows: readonly ShownRow[], context: CanvasRenderingContext2D): DrawnRow[] {
    return typesetOn(context, () =>
      rows.map(({ content, top }) => ({
        drawing: remember(this.#drawings, content, () => this.#drawingOf(content)),
        top: this.metrics.snap(top),
      })),
    );
  }

  brushOn(context: CanvasRenderingContext2D): Brush {
    const { fonts, services } = this.#pipeline;
    return new Brush(context, this.metrics.width, fonts.title.css, services.failed);
  }

  #drawingOf(content: RowContent): RowDrawing {
    const { height } = content;
    const backdrop = new Sketch(this.metrics, this.#locator);
    if (content.kind === 'item') this.#drawHighlight(backdrop, content);
    else if (content.kind === 'heading' && content.isStuck) this.#drawCover(backdrop, height);
    return {
      backdrop: { height, steps: backdrop.steps },
      ink: { height, steps: this.#hostStepsOf(content) ?? this.#inkOf(content) },
    };
  }

  #drawCover(sketch: Sketch, height: number): void {
    const { colors } = this.#theme;
    const { width, hairline } = this.metrics;
    sketch.box(this.background ?? colors.page, { x: 0, y: 0, width, height });
    sketch.box(colors.border, { x: 0, y: height - hairline, width, height: hairline });
  }

  #drawHighlight(sketch: Sketch, content: ItemContent): void {
    const { colors, radius } = this.#theme;
    const { metrics, options } = this.#pipeline;
    if (options.showsDividers && !content.row.opensRun) {
      sketch.box(colors.border, { ...insideOf(content, metrics), height: metrics.hairline });
    }
    if (!content.state.active && !content.isHovered) return;
    const color = colors[content.isCurrent ? 'active-background' : 'idle-background'];
    const highlight = highlightOf(content, metrics);
    // A high-contrast theme has no third background, and gets an outline instead.
    if (color === colors.background) sketch.outline(colors.border, highlight, radius * 0.6);
    else sketch.box(color, highlight, radius * 0.6);
  }

  #inkOf(content: RowContent, parts = this.#pipeline.layoutOf(content).parts): Step[] {
    const sketch = new Sketch(this.metrics, this.#locator);
    if (content.kind === 'item') {
      const colors = colorsOf(content, this.#theme);
      for (const part of parts) this.#drawPart(sketch, content, part, colors);
    } else {
      for (const part of parts) {
        if ('text' in part) sketch.text(part, this.#pipeline.fonts[part.font], this.#muted);
        else sketch.box(this.#theme.colors.border, part.box);
      }
    }
    return sketch.steps;
  }

  #drawPart(sketch: Sketch, content: ItemContent, part: RowPart, own: ItemColors): void {
    const { colors } = this.#theme;
    const { title, detail } = own;
    switch (part.kind) {
      case 'indicator':
        return this.#drawIndicator(sketch, content, part.box, title.match);
      case 'tick':
        return sketch.glyph(TICK, title.match, part.box);
      case 'chevron':
        return sketch.glyph(CHEVRON, detail.text, part.box);
      case 'icon':
      case 'trailingIcon':
        return this.#drawIcon(sketch, content, content[part.kind], part.box, detail.text);
      case 'hosted':
        return undefined;
      case 'button':
        return this.#drawButton(sketch, content, part, content.state.active ? title : detail);
      case 'keyCap':
        sketch.box(colors['key-background'], part.box, KEY_CAP_RADIUS);
        return sketch.outline(colors.border, part.box, KEY_CAP_RADIUS);
      case 'divider':
        return sketch.box(colors.border, part.box);
      case 'title':
        return sketch.text(part, this.#pipeline.fonts[part.font], title);
      default: {
        // A second line is never greyed out, since it may explain why the row cannot be chosen.
        const isReason = part.kind === 'description' && content.extraLines > 0 && content.isInert;
        return sketch.text(part, this.#pipeline.fonts[part.font], isReason ? this.#muted : detail);
      }
    }
  }

  #hostStepsOf(content: RowContent): Step[] | undefined {
    const { drawItem } = this.#pipeline.options;
    if (!drawItem || content.kind !== 'item' || content.isHosted || isCreateRow(content.row)) {
      return undefined;
    }
    const draw = (context: CanvasRenderingContext2D): Step[] =>
      this.#letHostDraw(drawItem, context, content)
        ? this.#buttonStepsOf(content)
        : this.#inkOf(content);
    return [{ kind: 'host', draw }];
  }

  #buttonStepsOf(content: ItemContent): Step[] {
    if (content.buttons.length === 0) return [];
    const parts = this.#pipeline
      .layoutOf(content)
      .parts.filter(({ kind }) => kind.startsWith('button'));
    return this.#inkOf(content, parts);
  }

  /** Returns whether the host's drawing takes the place of the usual content. */
  #letHostDraw(draw: DrawItem, context: CanvasRenderingContext2D, content: ItemContent): boolean {
    const { row, state } = content;
    context.save();
    context.fillStyle = colorsOf(content, this.#theme).title.text;
    context.textBaseline = 'middle';
    context.direction = 'inherit';
    try {
      return draw(context, row.item, state, insideOf(content, this.metrics)) !== false;
    } catch (error) {
      this.#pipeline.services.failed(error);
      return false;
    } finally {
      context.restore();
    }
  }

  #drawButton(
    sketch: Sketch,
    content: ItemContent,
    { button, box }: ButtonPart,
    { text }: TextColors,
  ): void {
    const { icon: size } = this.metrics;
    const margin = (box.width - size) / 2;
    const iconBox = { x: box.x + margin, y: box.y + margin, width: size, height: size };
    this.#drawIcon(sketch, content, button.icon, iconBox, text);
  }

  #drawIndicator(sketch: Sketch, content: ItemContent, box: RowBox, color: string): void {
    const { indicator, row } = content;
    if (isCreateRow(row)) sketch.glyph(PLUS, color, box);
    else if (indicator) this.#drawIcon(sketch, content, indicator, box, color);
    else if (indicator !== false) this.#drawSelection(sketch, content, box);
  }

  #drawSelection(sketch: Sketch, content: ItemContent, box: RowBox): void {
    const { colors } = this.#theme;
    const { selected } = content.state;
    const accent = content.isInert ? colors.disabled : colors.accent;
    let tickColor = isRecolored(content, this.#theme) ? colors['active-match'] : accent;
    if (this.#pipeline.options.mode === 'multiple') {
      const unit = box.width / 16;
      const square = { x: box.x + unit, y: box.y + unit, width: 14 * unit, height: 14 * unit };
      if (selected) sketch.box(accent, square, 3 * unit);
      else sketch.outline(content.isInert ? colors.border : colors.disabled, square, 3 * unit);
      tickColor = this.background ?? colors.page;
    }
    if (selected) sketch.glyph(TICK, tickColor, box);
  }

  #drawIcon(
    sketch: Sketch,
    content: ItemContent,
    icon: Icon | undefined,
    box: RowBox,
    color: string,
  ): void {
    const image = icon && this.#imageOf(icon, content, color);
    if (image) sketch.image(image, box, content.isAvatar && icon === content.icon);
  }

  /** Returns what can be drawn now. If the icon is still loading, the row is drawn again later. */
  #imageOf(icon: Icon, content: ItemContent, color: string): CanvasImageSource | undefined {
    const { icon: size, ratio } = this.metrics;
    if (typeof icon === 'string') {
      const { bitmap, done } = iconBitmap(icon, color, Math.round(size * ratio));
      if (done) this.#redrawAfter(done, content, isSvgText(icon));
      return bitmap;
    }
    if (!('complete' in icon) || icon.complete) return icon;
    this.#redrawAfter(icon.decode(), content, false);
    return undefined;
  }

  #redrawAfter(loading: Promise<void>, content: ItemContent, isLocal: boolean): void {
    const forget = (): void => void this.#drawings.delete(content);
    this.#pipeline.services.awaitIcon(loading.then(forget, forget), isLocal);
  }
}

const painters = new WeakMap<RowPipeline, RowPainter>();

export function painterOf(pipeline: RowPipeline): RowPainter {
  return remember(painters, pipeline, () => new RowPainter(pipeline));
}

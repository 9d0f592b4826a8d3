import type { Icon } from '../../engine/items/types.ts';
import { isCreateRow } from '../../engine/list/rows.ts';
import { create } from '../dom/nodes.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';
import type { DrawItem, ItemContent, MarkedText, RowContent } from './content.ts';
import { CHEVRON, PLUS, TICK } from './glyphs.ts';
import { drawContained, drawRound, iconBitmap, isSvgText } from './icons.ts';
import { paintKeyCaps, widthOfKeyCaps } from './layout.ts';
import type { MatchLocator } from './match-locator.ts';
import { Brush, type Font, type Ink, plain } from './row-canvas.ts';

export interface PainterOptions {
  /** Columns that every item keeps, so that titles line up. */
  marks: 'none' | 'ticks' | 'boxes';
  hasIcons: boolean;
  showsDividers: boolean;
  drawItem: DrawItem | undefined;
  loadingText: string;
  ruler: MatchLocator;
  /** The row should be painted again once `loaded` resolves. */
  awaitIcon: (content: RowContent, loaded: Promise<void>, isLocal: boolean) => void;
  failed: (error: unknown) => void;
}

/** The part of a row that a title keeps, if it needs it, whatever else the row has to show. */
const TITLE_SHARE = 0.5;
/** In ems: a detail that has to be cut shorter than this is left out. */
const LEAST_DETAIL = 3;

/** The part of what is left of a row that its lead may take from a long title. */
const LEAD_SHARE = 0.4;

/** More characters than any row has room for. */
const LONGEST_MEASURED = 200;

let measuring: CanvasRenderingContext2D | null | undefined;

/** Paints one row at a time onto a canvas of the row's size. */
export class RowPainter {
  readonly look: PaintStyle;
  /** Opaque rows let the browser smooth their text just as it smooths the page's. */
  readonly isOpaque: boolean;
  /** The rows that could not show all their text. */
  readonly cutRows = new WeakSet<RowContent>();
  readonly #options: PainterOptions;
  readonly #fonts: Record<'title' | 'detail' | 'small' | 'heading', Font>;

  constructor(look: PaintStyle, options: PainterOptions) {
    const { fontStyle, fontWeight, fontSize, fontFamily, colors } = look.theme;
    const font = (size: number, weight = fontWeight): Font => ({
      css: `${fontStyle} ${weight} ${size}px ${fontFamily}`,
      size,
      widths: new Map(),
    });
    this.look = look;
    this.isOpaque = !/^rgba|\//.test(colors.background);
    this.#options = options;
    this.#fonts = {
      title: font(fontSize),
      detail: font(Math.round(fontSize * 0.92)),
      small: font(Math.round(fontSize * 0.85)),
      heading: font(Math.round(fontSize * 0.85), '600'),
    };
  }

  /** Where titles start, from the edge of a row's highlight. */
  get indent(): number {
    const { gap, icon } = this.look.metrics;
    const { marks, hasIcons } = this.#options;
    return gap + (Number(marks !== 'none') + Number(hasIcons)) * (icon + gap);
  }

  paint(context: CanvasRenderingContext2D, content: RowContent): void {
    const { colors } = this.look.theme;
    const { inset, gap, hairline } = this.look.metrics;
    context.reset();
    const brush = new Brush(context, this.look, this.#options.ruler);
    const { width, height } = brush;
    if (this.isOpaque) brush.fill(colors.background);

    if (content.kind === 'item') {
      this.#paintItem(brush, content);
    } else if (content.kind === 'divider') {
      brush.box(
        colors.border,
        inset + gap,
        (height - hairline) / 2,
        width - 2 * (inset + gap),
        hairline,
      );
    } else {
      if (content.isStuck && !this.isOpaque) brush.fill(colors.page);
      if (content.isStuck) brush.box(colors.border, 0, height - hairline, width, hairline);
      brush.useFont(this.#fonts.heading);
      const title = brush.fit(plain(content.section.title ?? ''), width - 2 * (inset + gap));
      brush.text(title, inset + gap, brush.baseline(height / 2), this.#ink(colors.muted));
    }
    if (brush.hasCut) this.cutRows.add(content);
  }

  /** How wide a list has to be for none of these to be cut. */
  widthOf(contents: readonly RowContent[]): number {
    const context = (measuring ??= create('canvas').getContext('2d'));
    if (!context) return 0;
    const brush = new Brush(context, this.look, this.#options.ruler);
    const { inset, gap } = this.look.metrics;
    return (
      Math.ceil(
        2 * inset + gap + Math.max(0, ...contents.map((content) => this.#measure(brush, content))),
      ) + 1
    );
  }

  #measure(brush: Brush, content: RowContent): number {
    const { gap, icon } = this.look.metrics;
    const { title: titleFont, detail, small, heading } = this.#fonts;
    const widthOf = (text: string | undefined, font: Font, space = 0): number => {
      if (!text) return 0;
      brush.useFont(font);
      return space + brush.measure(text.slice(0, LONGEST_MEASURED));
    };
    if (content.kind !== 'item') {
      return content.kind === 'heading' ? widthOf(content.section.title, heading, gap) : 0;
    }
    const { title, description, shortcut, hasSecondLine } = content;
    const trailing = content.isLoading ? this.#options.loadingText : content.trailing;
    const ends =
      widthOf(trailing, detail, 3 * gap) +
      (shortcut ? 2 * gap + widthOfKeyCaps(brush, shortcut.caps, small) : 0);
    const titleWidth = widthOf(title.text, titleFont);
    const descriptionWidth = widthOf(description?.text, detail, gap);
    // What is at the end may take only so much of a row.
    const first = Math.max(
      titleWidth + (hasSecondLine ? 0 : descriptionWidth) + ends,
      widthOf(trailing, detail) / (1 - TITLE_SHARE),
    );
    const endIcons = Number(content.hasChildren) + Number(Boolean(content.trailingIcon));
    return this.indent + Math.max(first, descriptionWidth) + endIcons * (icon + gap);
  }

  #ink(text: string, match = this.look.theme.colors.match): Ink {
    return { text, match, matchBackground: this.look.theme.colors['match-background'] };
  }

  #inksOf({ isCurrent, isInert, isDanger }: ItemContent): { title: Ink; detail: Ink } {
    const { colors } = this.look.theme;
    if (isInert) {
      const ink = this.#ink(colors.disabled, colors.disabled);
      return { title: ink, detail: ink };
    }
    // A theme that gives the active row its own text colour has its own reasons, such as contrast.
    if (isDanger && !(isCurrent && colors['active-text'] !== colors.text)) {
      const ink = this.#ink(colors.danger, colors.danger);
      return { title: ink, detail: ink };
    }
    if (!isCurrent) return { title: this.#ink(colors.text), detail: this.#ink(colors.muted) };
    return {
      title: this.#ink(colors['active-text'], colors['active-match']),
      detail: this.#ink(colors['active-muted'], colors['active-match']),
    };
  }

  #paintItem(brush: Brush, content: ItemContent): void {
    const { colors, radius } = this.look.theme;
    const { inset, gap, icon, line, hairline } = this.look.metrics;
    const { marks, hasIcons, loadingText } = this.#options;
    const inks = this.#inksOf(content);
    if (this.#options.showsDividers && !content.row.opensRun) {
      brush.box(colors.border, inset + gap, 0, brush.width - 2 * (inset + gap), hairline);
    }
    if (content.state.active) {
      const color = colors[content.isCurrent ? 'active-background' : 'idle-background'];
      const shape = [inset, 0, brush.width - 2 * inset, brush.height, radius * 0.6] as const;
      // A high-contrast theme has no third background, and gets an outline instead.
      if (color === colors.background) brush.outline(colors.border, ...shape);
      else brush.box(color, ...shape);
    }
    if (this.#letHostDraw(brush, content, inks.title)) return;

    const middle = (brush.height - (content.hasSecondLine ? line : 0)) / 2;
    let start = inset + gap;
    let end = brush.width - start;
    if (marks !== 'none') {
      const { indicator } = content;
      const color = inks.title.match;
      if (isCreateRow(content.row)) brush.glyph(PLUS, color, start, middle);
      else if (indicator) this.#paintIcon(brush, content, indicator, start, middle, color);
      else if (indicator !== false) this.#paintMark(brush, content, start, middle);
      start += icon + gap;
    }
    if (content.check?.isOn && !(marks !== 'none' && content.state.selected)) {
      brush.glyph(TICK, inks.title.match, start, middle);
    } else if (content.icon) {
      this.#paintIcon(brush, content, content.icon, start, middle, inks.detail.text);
    }
    if (content.icon || hasIcons) start += icon + gap;
    if (content.hasChildren) {
      brush.glyph(CHEVRON, inks.detail.text, end - icon + gap / 2, middle);
      end -= icon;
    }
    if (content.trailingIcon) {
      this.#paintIcon(brush, content, content.trailingIcon, end - icon, middle, inks.detail.text);
      end -= icon + gap;
    }
    const fullEnd = end;
    brush.useFont(this.#fonts.title);
    const baseline = brush.baseline(middle);
    const trailing = content.isLoading ? loadingText : content.trailing;
    const wanted =
      trailing || content.shortcut
        ? brush.measure(content.title.text.slice(0, LONGEST_MEASURED))
        : 0;
    const titleEnd = start + Math.min(wanted, (end - start) * TITLE_SHARE);
    if (content.shortcut) {
      const place = { start: titleEnd, end, middle };
      end = paintKeyCaps(brush, content.shortcut.caps, place, this.#fonts.small, inks.detail);
    }
    if (trailing) {
      const room = Math.min(end - titleEnd - 2 * gap, (end - start) * (1 - TITLE_SHARE));
      const fitted = this.#fitDetail(brush, plain(trailing), room);
      if (fitted) {
        end -=
          brush.text(fitted, end - brush.measure(fitted.text), baseline, inks.detail) + 2 * gap;
      }
    }

    brush.useFont(this.#fonts.title);
    const lineStart = start;
    if (content.lead) {
      const spare =
        end - start - gap - brush.measure(content.title.text.slice(0, LONGEST_MEASURED));
      const lead = brush.fit(content.lead, Math.max(spare, (end - start) * LEAD_SHARE));
      start += brush.text(lead, start, baseline, inks.detail) + gap * 0.6;
    }
    const titleWidth = brush.text(
      brush.fit(content.title, end - start),
      start,
      baseline,
      inks.title,
    );
    if (!content.description) return;
    brush.useFont(this.#fonts.detail);
    if (content.hasSecondLine) {
      // Never greyed out, since it may be the reason why the row is.
      const ink = content.isInert ? this.#ink(colors.muted) : inks.detail;
      brush.text(
        brush.fit(content.description, fullEnd - lineStart),
        lineStart,
        baseline + line,
        ink,
      );
      return;
    }
    start += titleWidth + gap;
    const fitted = this.#fitDetail(brush, content.description, end - start);
    if (fitted) brush.text(fitted, start, baseline, inks.detail);
  }

  /** Undefined where too little of the text would show to be of use. */
  #fitDetail(brush: Brush, text: MarkedText, room: number): MarkedText | undefined {
    brush.useFont(this.#fonts.detail);
    const fitted = brush.fit(text, room);
    return fitted.text === text.text || room >= LEAST_DETAIL * this.#fonts.detail.size
      ? fitted
      : undefined;
  }

  #letHostDraw({ context, width, height }: Brush, { row, state }: ItemContent, ink: Ink): boolean {
    const { drawItem } = this.#options;
    if (!drawItem || isCreateRow(row)) return false;
    const x = this.look.metrics.inset + this.look.metrics.gap;
    context.save();
    context.font = this.#fonts.title.css;
    context.fillStyle = ink.text;
    context.textBaseline = 'middle';
    try {
      return (
        drawItem(context, row.item, state, { x, y: 0, width: width - 2 * x, height }) !== false
      );
    } catch (error) {
      this.#options.failed(error);
      return false;
    } finally {
      context.restore();
    }
  }

  #paintMark(brush: Brush, content: ItemContent, x: number, middle: number): void {
    const { colors } = this.look.theme;
    const size = this.look.metrics.icon;
    const unit = size / 16;
    const { selected } = content.state;
    const accent = content.isInert ? colors.disabled : colors.accent;
    let tickColor = content.isCurrent ? colors['active-match'] : accent;
    if (this.#options.marks === 'boxes') {
      const shape = [x + unit, middle - 7 * unit, 14 * unit, 14 * unit, 3 * unit] as const;
      if (selected) brush.box(accent, ...shape);
      else brush.outline(content.isInert ? colors.border : colors.disabled, ...shape);
      tickColor = this.isOpaque ? colors.background : colors.page;
    }
    if (selected) brush.glyph(TICK, tickColor, x, middle);
  }

  #paintIcon(
    brush: Brush,
    content: ItemContent,
    icon: Icon,
    x: number,
    middle: number,
    color: string,
  ): void {
    const { icon: size, ratio, snap } = this.look.metrics;
    let image: CanvasImageSource | undefined;
    if (typeof icon === 'string') {
      const { bitmap, done } = iconBitmap(icon, color, Math.round(size * ratio));
      if (done) this.#options.awaitIcon(content, done, isSvgText(icon));
      image = bitmap;
    } else {
      image = icon;
      if (icon instanceof HTMLImageElement && !icon.complete) {
        this.#options.awaitIcon(
          content,
          icon.decode().catch(() => {}),
          false,
        );
      }
    }
    try {
      const draw = content.isAvatar && icon === content.icon ? drawRound : drawContained;
      if (image) draw(brush.context, image, brush.left(x, size), snap(middle - size / 2), size);
    } catch (error) {
      this.#options.failed(error);
    }
  }
}

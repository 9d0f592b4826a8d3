// Says where everything in a row goes. Painting, natural width, hit tests and the mirror all read it.
import type { ItemButton } from '../../engine/items/types.ts';
import type { Metrics } from '../theme/metrics.ts';
import type { ItemContent, MarkedText, RowBox, RowContent } from './content.ts';
import { ellipsize } from './ellipsis.ts';
import { wrap } from './wrap.ts';

export type FontName = 'title' | 'detail' | 'small' | 'heading';

export interface FontMeasure {
  readonly size: number;
  /** The distance from the middle of a line down to its baseline. */
  readonly baselineDrop: number;
  readonly widthOf: (text: string) => number;
}

export type Measure = Readonly<Record<FontName, FontMeasure>>;

/** What the rows of one list have in common. */
export interface RowMetrics extends Metrics {
  width: number;
  isRtl: boolean;
  /** Whether every item keeps a column for a selection's mark, so that titles line up. */
  hasIndicators: boolean;
  /** Whether every item keeps a column for an icon. */
  hasIcons: boolean;
  loadingText: string;
}

export interface TextPart {
  kind: 'heading' | 'lead' | 'title' | 'description' | 'trailing' | 'key' | 'buttonTitle';
  box: RowBox;
  font: FontName;
  /** The text as it is shown, shortened to fit. */
  text: MarkedText;
  baseline: number;
}

export interface ShapePart {
  kind:
    | 'divider'
    | 'indicator'
    | 'tick'
    | 'icon'
    | 'trailingIcon'
    | 'chevron'
    | 'keyCap'
    | 'hosted';
  box: RowBox;
}

export interface ButtonPart {
  kind: 'button';
  box: RowBox;
  button: ItemButton;
}

/** A box's `x` counts from the side where lines start, so one layout serves both directions. */
export type RowPart = TextPart | ShapePart | ButtonPart;

export interface RowLayout {
  parts: readonly RowPart[];
  /** Whether some text had to be shortened or left out. */
  isCut: boolean;
  /** How much narrower the row could be before it would look crowded. */
  spareWidth: number;
}

/** The share of a row that a title keeps if it needs it, whatever else the row has to show. */
const TITLE_SHARE = 0.5;
/** The share of a row's remaining width that a lead may take from a long title. */
const LEAD_SHARE = 0.4;
/** A detail that would be cut shorter than this many ems is left out. */
const LEAST_DETAIL = 3;
/** A list that takes its width from its rows gives a description that wraps this many ems. */
const WRAPPED_WIDTH = 24;
/** No row has room for this many characters. */
const LONGEST_MEASURED = 200;

/**
 * A canvas would draw control characters as spaces or boxes. Each is one code unit, so replacing it
 * shifts no match range.
 */
const CONTROLS = /[\p{Cc}\u2028\u2029]/gu;

/** The box of the active row's background. */
export function highlightOf({ height }: RowContent, { inset, width }: RowMetrics): RowBox {
  return { x: inset, y: 0, width: width - 2 * inset, height };
}

/** The box inside a row's padding. */
export function insideOf({ height }: RowContent, { inset, padding, width }: RowMetrics): RowBox {
  return { x: inset + padding, y: 0, width: width - 2 * (inset + padding), height };
}

/** The distance from the edge of the highlight to where titles start. */
export function indentOf({ padding, gap, icon, hasIndicators, hasIcons }: RowMetrics): number {
  return padding + (Number(hasIndicators) + Number(hasIcons)) * (icon + gap);
}

/** Returns the part at `x`, or within a gap of it. If two parts qualify, the outer one wins. */
export function partAt({ parts }: RowLayout, x: number, { gap }: RowMetrics): RowPart | undefined {
  return parts.find(({ kind, box }) => {
    // A press beside a button is meant for the row.
    const reach = kind === 'button' ? 0 : gap;
    return x >= box.x - reach && x < box.x + box.width + reach;
  });
}

export function layOutRow(content: RowContent, metrics: RowMetrics, measure: Measure): RowLayout {
  const row = new RowBuilder(content, metrics, measure);
  if (content.kind === 'item') row.addItem(content);
  else if (content.kind === 'heading') row.addHeading(content.section.title ?? '');
  else row.addDivider();
  return row.layout;
}

function plain(text: string): MarkedText {
  return { text, ranges: [] };
}

/** Fills a row from both ends. Its first line is free between `#start` and `#end`. */
class RowBuilder {
  readonly layout = { parts: [] as RowPart[], isCut: false, spareWidth: Infinity };
  readonly #metrics: RowMetrics;
  readonly #measure: Measure;
  readonly #middle: number;
  #start: number;
  #end: number;

  constructor(content: RowContent, metrics: RowMetrics, measure: Measure) {
    const { x, width, height } = insideOf(content, metrics);
    const extraLines = content.kind === 'item' ? content.extraLines : 0;
    this.#metrics = metrics;
    this.#measure = measure;
    this.#middle = (height - extraLines * metrics.line) / 2;
    this.#start = x;
    this.#end = x + width;
  }

  addDivider(): void {
    this.#addShape('divider', this.#start, this.#room, this.#metrics.hairline);
  }

  addHeading(title: string): void {
    const text = this.#fit(plain(title), 'heading', this.#room);
    this.#start += this.#addText(
      'heading',
      text,
      'heading',
      this.#start,
      this.#baseline('heading'),
    );
    this.#noteSpare(this.#room);
  }

  addItem(content: ItemContent): void {
    const { gap, loadingText } = this.#metrics;
    const { lead, title, description, shortcut, extraLines, hasChildren } = content;
    const trailing = content.isLoading ? loadingText : content.trailing;
    const baseline = this.#baseline('title');
    this.#addIcons(content);
    this.#addButtons(content.buttons);
    if (content.isHosted) return this.#addShape('hosted', this.#start, this.#room, content.height);
    const [lineStart, lineWidth] = [this.#start, this.#room];

    const titleWidth = this.#measure.title.widthOf(title.text.slice(0, LONGEST_MEASURED));
    const titleEnd = this.#start + Math.min(titleWidth, this.#room * TITLE_SHARE);
    if (shortcut) this.#addKeyCaps(shortcut.caps, this.#end - titleEnd);
    if (trailing) this.#addTrailing(trailing, this.#end - titleEnd - 2 * gap, baseline);
    if (lead) {
      const space = gap * 0.6;
      const room = Math.max(this.#room - space - titleWidth, this.#room * LEAD_SHARE);
      const text = this.#fit(lead, 'title', room);
      this.#start += this.#addText('lead', text, 'title', this.#start, baseline) + space;
    }
    const shownTitle = this.#fit(title, 'title', this.#room);
    this.#start += this.#addText('title', shownTitle, 'title', this.#start, baseline);

    if (description && extraLines > 0) {
      this.#addLines(description, content, lineStart, lineWidth);
    } else if (description) {
      this.#start += gap;
      const text = this.#fitDetail(description, this.#room);
      if (text) this.#start += this.#addText('description', text, 'detail', this.#start, baseline);
    }
    // A list that takes its width from its rows leaves extra space before a chevron, trailing text or shortcut.
    const air = gap * (Number(hasChildren) + Number(Boolean(trailing)) + (shortcut ? 2 : 0));
    this.#noteSpare(this.#room - air);
  }

  get #room(): number {
    return this.#end - this.#start;
  }

  #addIcons(content: ItemContent): void {
    const { check, state, hasChildren, isHosted } = content;
    const [ownIcon, trailingIcon] = isHosted ? [] : [content.icon, content.trailingIcon];
    const { gap, icon, hasIndicators, hasIcons } = this.#metrics;
    if (hasIndicators) {
      this.#addShape('indicator', this.#start, icon, icon);
      this.#start += icon + gap;
    }
    const isTicked = check?.isOn && !(hasIndicators && state.selected);
    if (isTicked || ownIcon) this.#addShape(isTicked ? 'tick' : 'icon', this.#start, icon, icon);
    if (isHosted ? check && !hasIndicators : ownIcon || hasIcons) this.#start += icon + gap;
    if (hasChildren) {
      this.#end -= icon;
      this.#addShape('chevron', this.#end + this.#metrics.padding / 2, icon, icon);
    }
    if (trailingIcon) {
      this.#addShape('trailingIcon', this.#end - icon, icon, icon);
      this.#end -= icon + gap;
    }
  }

  #addButtons(buttons: readonly ItemButton[]): void {
    if (buttons.length === 0) return;
    const { snap, gap, row, padding } = this.#metrics;
    const height = Math.min(row, snap(this.#measure.title.size * 1.85));
    const most = this.#room / 2 / buttons.length;
    this.#end += snap(padding / 2);
    for (const button of buttons.toReversed()) {
      const title = button.icon ? undefined : this.#fit(plain(button.title), 'small', most);
      const width = title ? snap(this.#measure.small.widthOf(title.text) + 2 * gap) : height;
      this.#end -= width;
      const box = { x: this.#end, y: this.#middle - height / 2, width, height };
      this.layout.parts.push({ kind: 'button', box, button });
      if (title) this.#addText('buttonTitle', title, 'small', box.x + gap, this.#baseline('small'));
    }
    this.#end -= gap;
  }

  #addLines(
    description: MarkedText,
    { extraLines, wraps }: ItemContent,
    x: number,
    room: number,
  ): void {
    const { gap, line } = this.#metrics;
    const { widthOf, size } = this.#measure.detail;
    for (const [at, each] of wrap(description, room, extraLines, widthOf).entries()) {
      const baseline = this.#baseline('title') + (at + 1) * line;
      const text = this.#fit(each, 'detail', room);
      const width = this.#addText('description', text, 'detail', x, baseline);
      this.#noteSpare(room - gap - (wraps ? Math.min(width, WRAPPED_WIDTH * size) : width));
    }
  }

  /** A shortcut is shown whole or not at all. */
  #addKeyCaps(strokes: readonly string[][], room: number): void {
    const { snap, gap, isRtl } = this.#metrics;
    const { size, widthOf } = this.#measure.small;
    const height = snap(size * 1.64);
    const caps = strokes.flatMap((labels) =>
      labels.map((label, at) => ({
        label,
        width: snap(Math.max(height, widthOf(label) + size * 0.85)),
        spaceBefore: at === 0 ? gap : snap(size * 0.25),
      })),
    );
    const total = caps.reduce((sum, { width, spaceBefore }) => sum + width + spaceBefore, 0);
    if (total > room) {
      this.layout.isCut = true;
      return;
    }
    let fromLeft = -gap;
    for (const { label, width, spaceBefore } of caps) {
      fromLeft += spaceBefore;
      // Keys read from the left in every language, so a right-to-left row lays them out backwards.
      const x = isRtl ? this.#end - fromLeft - width : this.#end - total + gap + fromLeft;
      const labelX = x + (width - widthOf(label)) / 2;
      this.#addShape('keyCap', x, width, height);
      this.#addText('key', plain(label), 'small', labelX, this.#baseline('small'));
      fromLeft += width;
    }
    this.#end -= total;
  }

  #addTrailing(trailing: string, room: number, baseline: number): void {
    const share = 1 - TITLE_SHARE;
    const text = this.#fitDetail(plain(trailing), Math.min(room, this.#room * share));
    if (!text) return;
    const width = this.#measure.detail.widthOf(text.text);
    this.#noteSpare(this.#room - width / share);
    this.#addText('trailing', text, 'detail', this.#end - width, baseline);
    this.#end -= width + 2 * this.#metrics.gap;
  }

  /** The baseline that centres a font on the first line, as a line box would. */
  #baseline(font: FontName): number {
    return this.#metrics.snap(this.#middle + this.#measure[font].baselineDrop);
  }

  #fit({ text, ranges }: MarkedText, font: FontName, room: number): MarkedText {
    const whole = { text: text.replace(CONTROLS, ' '), ranges };
    const fitted = ellipsize(whole, room, this.#measure[font].widthOf);
    this.layout.isCut ||= fitted !== whole;
    return fitted;
  }

  /** Shortens a detail to fit. Returns undefined if too little of it would show to be useful. */
  #fitDetail(text: MarkedText, room: number): MarkedText | undefined {
    const fitted = this.#fit(text, 'detail', room);
    const isUseful = fitted.text === text.text || room >= LEAST_DETAIL * this.#measure.detail.size;
    return isUseful ? fitted : undefined;
  }

  /** Returns the text's width. */
  #addText(
    kind: TextPart['kind'],
    text: MarkedText,
    font: FontName,
    x: number,
    baseline: number,
  ): number {
    const { widthOf, baselineDrop } = this.#measure[font];
    const { line } = this.#metrics;
    const box = {
      x,
      y: baseline - baselineDrop - line / 2,
      width: widthOf(text.text),
      height: line,
    };
    this.layout.parts.push({ kind, box, font, text, baseline });
    return box.width;
  }

  #addShape(kind: ShapePart['kind'], x: number, width: number, height: number): void {
    this.layout.parts.push({ kind, box: { x, y: this.#middle - height / 2, width, height } });
  }

  #noteSpare(width: number): void {
    this.layout.spareWidth = Math.min(this.layout.spareWidth, width);
  }
}

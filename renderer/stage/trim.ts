import { type Container, Rectangle } from 'pixi.js';
import { activeIn } from '../dom/focus.ts';
import { styleOf } from '../dom/owner.ts';
import type { Controls } from '../list/controls.ts';
import type { RowPipeline } from '../rows/row-pipeline.ts';
import { boxOf, paintBox } from './boxes.ts';
import { Plate } from './plate.ts';

const BUSY_BAR_HEIGHT = 2;
const SHADOW = { color: '#00000047', blur: 16, drop: 6 };

/** Paints what the elements leave to CSS: the frame, the notices, the busy bar and the focus ring of a button. */
export class Trim {
  readonly #controls: Controls;
  readonly #frame: Plate;
  readonly #ring: Plate;
  readonly #busyBar: Plate;
  readonly #notices: { node: HTMLElement; plate: Plate }[];

  constructor(controls: Controls, behindRows: Container, overRows: Container) {
    const { message, banner, more } = controls.notices;
    this.#controls = controls;
    this.#frame = new Plate(behindRows);
    this.#notices = [message, banner, more].map((node) => ({ node, plate: new Plate(overRows) }));
    this.#ring = new Plate(overRows);
    this.#busyBar = new Plate(overRows);
  }

  /** The Retry buttons that are shown. */
  get buttons(): HTMLElement[] {
    return this.#controls.notices.retryButtons.filter((button) => !button.closest('[hidden]'));
  }

  showFrame(node: HTMLElement, box: Rectangle, { style }: RowPipeline): void {
    const { ratio, hairline, snap } = style.metrics;
    const { colors, radius } = style.theme;
    const stroke = styleOf(node).borderTopColor;
    const margin = snap(node.popover ? SHADOW.blur + SHADOW.drop : 2);
    this.#frame.show(box.clone().pad(margin), style, [stroke], (context) => {
      const shadow = {
        shadowColor: SHADOW.color,
        shadowBlur: SHADOW.blur * ratio,
        shadowOffsetY: SHADOW.drop * ratio,
      };
      if (node.popover) Object.assign(context, shadow);
      const inside = new Rectangle(margin, margin, snap(box.width), snap(box.height));
      paintBox(context, inside, { fill: colors.background, stroke, lineWidth: hairline, radius });
    });
  }

  showNotices(pipeline: RowPipeline): void {
    for (const { node, plate } of this.#notices) {
      if (node.hidden) plate.hide();
      else this.#showNotice(node, plate, pipeline);
    }
  }

  /** The bar does not sweep, so that a host that renders on demand can rest. */
  showBusy(rows: Rectangle, { style }: RowPipeline): void {
    if (!this.#controls.element.matches('.busy, .waiting')) return this.#busyBar.hide();
    const { inset } = style.metrics;
    const box = new Rectangle(rows.x + inset, rows.y, rows.width - 2 * inset, BUSY_BAR_HEIGHT);
    this.#busyBar.fill(box, style, style.theme.colors.accent);
  }

  showFocus({ style }: RowPipeline): void {
    const { element, nodes } = this.#controls;
    const focused = activeIn(element.getRootNode());
    const button = focused?.closest('button');
    if (!button || !nodes.some((node) => node.contains(button))) return this.#ring.hide();
    const box = boxOf(button);
    this.#ring.show(box, style, [], (context) => {
      const look = {
        stroke: style.theme.colors.accent,
        lineWidth: 2,
        radius: style.theme.radius / 2,
      };
      paintBox(context, new Rectangle(0, 0, box.width, box.height), look);
    });
  }

  destroy(): void {
    for (const plate of [
      this.#frame,
      this.#ring,
      this.#busyBar,
      ...this.#notices.map((notice) => notice.plate),
    ]) {
      plate.destroy();
    }
  }

  #showNotice(node: HTMLElement, plate: Plate, { style, fonts }: RowPipeline): void {
    const { notices } = this.#controls;
    const { colors, radius, fontSize } = style.theme;
    const box = boxOf(node);
    const button = this.buttons.find((each) => node.contains(each));
    const text = node === notices.more ? node.textContent : notices.text;
    plate.show(box, style, [text, button?.textContent], (context) => {
      const { backgroundColor, color } = styleOf(node);
      const write = (
        words: string,
        { x, y, width, height }: Rectangle,
        fillStyle: string,
      ): void => {
        Object.assign(context, { font: fonts.title.css, textAlign: 'center', fillStyle });
        context.fillText(
          words,
          x + width / 2,
          y + height / 2 + fonts.title.baselineDrop,
          width - fontSize,
        );
      };
      const room = box.clone();
      const outline = { stroke: colors.border, lineWidth: style.metrics.hairline, radius };
      context.translate(-box.x, -box.y);
      if (node !== notices.message) paintBox(context, box, { ...outline, fill: backgroundColor });
      if (button) {
        const place = boxOf(button);
        paintBox(context, place, { ...outline, fill: colors.background });
        write(button.textContent, place, colors.text);
        if (node === notices.message) room.y = place.y - 1.2 * fontSize - room.height / 2;
        else room.width -= place.width + fontSize;
        if (node !== notices.message && style.theme.isRtl) room.x = box.right - room.width;
      }
      write(text, room, color);
    });
  }
}

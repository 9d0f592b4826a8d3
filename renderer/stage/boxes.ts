import { Rectangle } from 'pixi.js';
import { typed } from '../../engine/typed.ts';

/** Returns a node's box in its panel or holder, as if nothing were transformed. */
export function boxOf(node: HTMLElement): Rectangle {
  const box = new Rectangle(0, 0, node.offsetWidth, node.offsetHeight);
  for (let at: HTMLElement | null = node; at && !at.popover; at = typed(at.offsetParent)) {
    box.x += at.offsetLeft + (at.offsetParent?.clientLeft ?? 0);
    box.y += at.offsetTop + (at.offsetParent?.clientTop ?? 0);
  }
  return box;
}

/** Fills a rounded box, and outlines it on its inside. */
export function paintBox(
  context: CanvasRenderingContext2D,
  { x, y, width, height }: Rectangle,
  look: { fill?: string; stroke: string; lineWidth: number; radius: number },
): void {
  const { fill = 'transparent', stroke, lineWidth, radius } = look;
  context.beginPath();
  context.roundRect(
    x + lineWidth / 2,
    y + lineWidth / 2,
    width - lineWidth,
    height - lineWidth,
    radius,
  );
  Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth });
  context.fill();
  context.shadowColor = 'transparent';
  context.stroke();
}

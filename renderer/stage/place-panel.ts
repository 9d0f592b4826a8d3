import type { Platform } from '@floating-ui/dom';
import { Rectangle } from 'pixi.js';
import type { Point } from '../../engine/menu/aim.ts';
import { typed } from '../../engine/typed.ts';
import { isRtl } from '../dom/owner.ts';
import type { PanelPlacement } from '../popup/placement.ts';
import { fitPanel, limit } from '../popup/position.ts';
import { boundsOf, type Projection } from './projection.ts';

/** The space that is kept clear at the edges of the screen, in its own pixels. */
const CLEARANCE = 4;

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** How many steps lead from a point to the edge of the screen. */
function stepsToEdge(
  { x, y }: Point,
  stepX: number,
  stepY: number,
  { left, right, top, bottom }: Rectangle,
): number {
  const across = Math.abs(((stepX > 0 ? right : left) - x) / stepX);
  const down = Math.abs(((stepY > 0 ? bottom : top) - y) / stepY);
  return Math.min(across, down);
}

/**
 * The room along the view's own axes. Unless the view is turned, that is the whole screen. In a corner
 * of a turned one it can be next to none, so it is at least the largest square that the screen holds.
 */
function roomAround({ x, y, width, height }: Rectangle, projection: Projection): Rectangle {
  const { screen, toClient } = projection;
  const { a, b, c, d } = toClient;
  const centre = toClient.apply({ x: x + width / 2, y: y + height / 2 });
  const from = {
    x: clamp(centre.x, screen.left + 1, screen.right - 1),
    y: clamp(centre.y, screen.top + 1, screen.bottom - 1),
  };
  const local = projection.toLocal(from);
  const [left, right, up, down] = [
    [-a, -b],
    [a, b],
    [-c, -d],
    [c, d],
  ].map(([stepX, stepY]) => stepsToEdge(from, stepX, stepY, screen));
  const square = Math.min(
    screen.width / (Math.abs(a) + Math.abs(c)),
    screen.height / (Math.abs(b) + Math.abs(d)),
  );
  const room = new Rectangle(local.x - left, local.y - up, left + right, up + down);
  return room.pad(Math.max(0, square - room.width) / 2, Math.max(0, square - room.height) / 2);
}

/** Shortens and moves a panel until its turned corners are on the screen too. */
function bringOnScreen(panel: HTMLElement, { x, y }: Point, projection: Projection): Point {
  const { toClient } = projection;
  const { a, b, c, d } = toClient;
  const screen = projection.screen.clone().pad(-CLEARANCE);
  const width = panel.offsetWidth;
  const tallest = Math.min(
    c === 0 ? Infinity : (screen.width - width * Math.abs(a)) / Math.abs(c),
    d === 0 ? Infinity : (screen.height - width * Math.abs(b)) / Math.abs(d),
  );
  if (tallest > 0 && tallest < panel.offsetHeight) limit(panel, width, tallest);
  const bounds = boundsOf(new Rectangle(x, y, width, panel.offsetHeight), toClient);
  const corner = toClient.apply({ x, y });
  return projection.toLocal({
    x: corner.x + clamp(bounds.x, screen.left, screen.right - bounds.width) - bounds.x,
    y: corner.y + clamp(bounds.y, screen.top, screen.bottom - bounds.height) - bounds.y,
  });
}

/** Places a panel beside `reference` and on the screen. Both that and the result are in the view's units. */
export async function placePanel(
  panel: HTMLElement,
  placement: PanelPlacement,
  reference: Rectangle,
  projection: Projection,
): Promise<Point> {
  const getDimensions = (): { width: number; height: number } => ({
    width: panel.offsetWidth,
    height: panel.offsetHeight,
  });
  const space: Platform = typed({
    getDimensions,
    getElementRects: () => ({
      reference: reference,
      floating: { x: 0, y: 0, ...getDimensions() },
    }),
    getClippingRect: () => roomAround(reference, projection),
    isRTL: () => isRtl(panel),
  });
  return bringOnScreen(panel, await fitPanel(panel, placement, space), projection);
}

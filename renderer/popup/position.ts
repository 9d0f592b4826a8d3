import {
  computePosition,
  flip,
  hide,
  type ComputePositionReturn,
  type Middleware,
  offset,
  type Placement,
  type Platform,
  platform,
  type Rect,
  shift,
  size,
} from '@floating-ui/dom';
import { windowOf } from '../dom/owner.ts';
import type { PanelPlacement, Side } from './placement.ts';

/** The space that is kept clear at the edges of the viewport. */
const padding = 8;
/** The widest window that gets a sheet. It is wider than a phone held upright. */
const WIDEST_SHEET = 520;
/** The space above a sheet, which the user can tap to close it. */
const SHEET_CLEARANCE = 48;

const lastSeen = new WeakMap<PanelPlacement, DOMRect>();

type Overlap = (reference: Rect, floating: Rect) => number;

/** An inside side is the opposite outside one, moved back over the reference. */
const PLACEMENTS: Record<Side, ['top' | 'bottom' | 'left' | 'right', Overlap?]> = {
  'outside-top': ['top'],
  'outside-bottom': ['bottom'],
  'outside-left': ['left'],
  'outside-right': ['right'],
  'inside-top': ['bottom', ({ height }) => height],
  'inside-bottom': ['top', ({ height }) => height],
  'inside-left': ['right', ({ width }) => width],
  'inside-right': ['left', ({ width }) => width],
  'inside-center': ['right', (reference, floating) => (reference.width + floating.width) / 2],
};

/** Floating UI 1.8 mixes a panel's own pixels with the viewport's under CSS zoom. With this, all are the viewport's. */
const VIEWPORT_PLATFORM = {
  ...platform,
  getDimensions: (element: Element) => element.getBoundingClientRect(),
};

/** Sets one of a panel's lengths from the viewport's pixels, which CSS zoom makes smaller than its own. */
function setLength(panel: HTMLElement, name: string, length: number | undefined): void {
  const own = length === undefined ? null : `${length / (panel.currentCSSZoom || 1)}px`;
  panel.style.setProperty(name, own);
}

export function limit(
  panel: HTMLElement,
  width: number | undefined,
  height: number | undefined,
): void {
  setLength(panel, '--_room-width', width && Math.floor(Math.max(0, width)));
  setLength(panel, '--_room-height', height && Math.floor(Math.max(0, height)));
}

/** The visual viewport ends where the on-screen keyboard begins. */
function placeAsSheet(
  panel: HTMLElement,
  { offsetLeft, offsetTop, width, height }: VisualViewport,
): void {
  limit(panel, width, height - Math.min(SHEET_CLEARANCE, height / 10));
  moveTo(panel, offsetLeft, offsetTop + height - panel.getBoundingClientRect().height);
}

function moveTo(panel: HTMLElement, x: number, y: number): void {
  const { devicePixelRatio } = windowOf(panel);
  // The panel sits on whole device pixels, or the canvas would be resampled.
  setLength(panel, 'left', Math.round(x * devicePixelRatio) / devicePixelRatio);
  setLength(panel, 'top', Math.round(y * devicePixelRatio) / devicePixelRatio);
}

/** Flips, shifts and at last shrinks a panel into the bounds that `space` gives, and returns its place there. */
export function fitPanel(
  panel: HTMLElement,
  { reference, side, align, gap, skid = 0, mayCover = false }: PanelPlacement,
  space: Platform,
): Promise<ComputePositionReturn> {
  const [base, overlap] = PLACEMENTS[side];
  const wanted: Placement = align === 'center' ? base : `${base}-${align}`;
  const crossAxis = mayCover || overlap !== undefined || base === 'left' || base === 'right';
  const middleware: (Middleware | false)[] = [
    offset(({ rects }) => ({
      mainAxis:
        (side === 'inside-center' ? 0 : gap) - (overlap?.(rects.reference, rects.floating) ?? 0),
      alignmentAxis: skid,
    })),
    !overlap && flip({ padding, crossAxis: mayCover, flipAlignment: mayCover }),
    shift({ padding, crossAxis }),
    hide(),
    size({
      padding,
      apply: ({ availableWidth, availableHeight }) => limit(panel, availableWidth, availableHeight),
    }),
  ];
  // The side is chosen for the panel's own size, not for what it was last shrunk to.
  limit(panel, undefined, undefined);
  return computePosition(reference, panel, {
    strategy: 'fixed',
    placement: wanted,
    middleware,
    platform: space,
  });
}

/** Places a panel within the visual viewport. */
export async function position(
  panel: HTMLElement,
  placement: PanelPlacement,
  isWanted: () => boolean,
): Promise<void> {
  const { innerWidth, visualViewport } = windowOf(panel);
  const isSheet = Boolean(placement.mayBeSheet) && innerWidth <= WIDEST_SHEET;
  panel.classList.toggle('sheet', isSheet);
  if (isSheet && visualViewport) return placeAsSheet(panel, visualViewport);
  const box = placement.reference.getBoundingClientRect();
  setLength(panel, '--_reference-width', box.width);
  const { x, y, middlewareData } = await fitPanel(panel, placement, VIEWPORT_PLATFORM);
  if (!isWanted()) return;
  moveTo(panel, x, y);
  const seen = lastSeen.get(placement);
  if (!middlewareData.hide?.referenceHidden) lastSeen.set(placement, box);
  // A hidden reference that has not moved is only covered, for example by the on-screen keyboard.
  else if (seen && (seen.x !== box.x || seen.y !== box.y)) placement.onLost?.();
}

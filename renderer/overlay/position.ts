import {
  autoUpdate,
  computePosition,
  flip,
  type Middleware,
  offset,
  type Placement,
  type Rect,
  shift,
  size,
} from '@floating-ui/dom';
import type { Placing, Side } from './placing.ts';

export { autoUpdate };

/** Kept clear at the edges of the viewport. */
const padding = 8;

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

function limit(
  { style }: HTMLElement,
  width: number | undefined,
  height: number | undefined,
): void {
  style.setProperty(
    '--_room-width',
    width === undefined ? null : `${Math.floor(Math.max(0, width))}px`,
  );
  style.setProperty(
    '--_room-height',
    height === undefined ? null : `${Math.floor(Math.max(0, height))}px`,
  );
}

/** Flips, shifts and at last shrinks a panel into the visual viewport. */
export async function position(
  panel: HTMLElement,
  placing: Placing,
  isWanted: () => boolean,
): Promise<void> {
  const { reference, side, align, gap, skid = 0, mayCover = false } = placing;
  const [base, overlap] = PLACEMENTS[side];
  const placement: Placement = align === 'center' ? base : `${base}-${align}`;
  const crossAxis = mayCover || overlap !== undefined || base === 'left' || base === 'right';
  const middleware: (Middleware | false)[] = [
    offset(({ rects }) => ({
      mainAxis:
        (side === 'inside-center' ? 0 : gap) - (overlap?.(rects.reference, rects.floating) ?? 0),
      alignmentAxis: skid,
    })),
    !overlap && flip({ padding, crossAxis: mayCover, flipAlignment: mayCover }),
    shift({ padding, crossAxis }),
    size({
      padding,
      apply: ({ availableWidth, availableHeight }) => limit(panel, availableWidth, availableHeight),
    }),
  ];
  // The side is chosen for the panel's own size, not for what it was last shrunk to.
  limit(panel, undefined, undefined);
  panel.style.setProperty('--_reference-width', `${reference.getBoundingClientRect().width}px`);
  const { x, y } = await computePosition(reference, panel, {
    strategy: 'fixed',
    placement,
    middleware,
  });
  if (!isWanted()) return;
  // On whole device pixels, or the canvas would be resampled.
  const [left, top] = [x, y].map(
    (length) => `${Math.round(length * devicePixelRatio) / devicePixelRatio}px`,
  );
  Object.assign(panel.style, { left, top });
}

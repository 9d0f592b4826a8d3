export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Hands overshoot, so the target counts as this much taller at each end. */
const SLACK = 24;

/** Whether a pointer that went from one point to the other would reach the box's near side. */
export function isAimedAt({ left, right, top, bottom }: Box, from: Point, to: Point): boolean {
  const side = from.x < left ? left : right;
  const progress = (to.x - from.x) / (side - from.x);
  if (!(progress > 0)) return false;
  const landing = from.y + (to.y - from.y) / progress;
  return landing >= top - SLACK && landing <= bottom + SLACK;
}

let last = { x: NaN, y: NaN };

/**
 * Returns whether the pointer has really moved. Browsers repeat its last position when rows
 * scroll, or a popup opens, under a pointer that is at rest.
 */
export function notePointer({ screenX: x, screenY: y }: MouseEvent): boolean {
  const hasMoved = x !== last.x || y !== last.y;
  last = { x, y };
  return hasMoved;
}

/** `instanceof` would fail for an event from another frame. */
export function isMouseEvent(value: unknown): value is MouseEvent {
  return (
    typeof value === 'object' && value !== null && 'button' in value && 'composedPath' in value
  );
}

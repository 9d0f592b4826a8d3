import type { Point } from '../../engine/menu/aim.ts';
import type { ListInput } from '../list/list-input.ts';

/** A press that strays by less than this is a click, and picks nothing. */
const LEAST_DRAG = 8;

/** Lets the button that opened a popup be let go on a row to pick it, as in a native menu. */
export function watchForDragPick(
  start: Point,
  inputAt: (event: Event) => ListInput | undefined,
  root: EventTarget,
  signal: AbortSignal,
): void {
  const over = new AbortController();
  const options = { signal: over.signal };
  signal.addEventListener('abort', () => over.abort());
  root.addEventListener(
    'pointerup',
    (event) => {
      const isDrag =
        event instanceof MouseEvent &&
        Math.hypot(event.x - start.x, event.y - start.y) >= LEAST_DRAG;
      if (isDrag) inputAt(event)?.pickAt(event);
    },
    options,
  );
  window.addEventListener('pointerup', () => over.abort(), options);
  window.addEventListener('pointerdown', () => over.abort(), { ...options, capture: true });
}

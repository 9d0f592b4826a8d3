import { isRtl } from '../../dom/owner.ts';

/** Returns the control that an arrow key, Home or End moves to in a bar, or undefined for any other key. */
export function rovingTarget<T>(
  stops: readonly T[],
  from: T | undefined,
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  bar: Element,
  isVertical = false,
): T | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  const sideways = isRtl(bar) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const [back, on] = isVertical ? ['ArrowUp', 'ArrowDown'] : sideways;
  const at = from === undefined ? 0 : stops.indexOf(from);
  const places: Record<string, number | undefined> = {
    [back]: at - 1,
    [on]: (at + 1) % stops.length,
    Home: 0,
    End: -1,
  };
  const place = places[key];
  return place === undefined ? undefined : stops.at(place);
}

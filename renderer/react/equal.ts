import { isRecord } from '../../engine/expect.ts';

/** Items cannot nest this deep, so only a cycle in a host's own fields reaches this limit. */
const MOST_DEPTH = 200;

type Leniency = (a: unknown, b: unknown) => boolean;

function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/** Compares arrays and plain objects by content, and anything else by identity or by `isAlike`. */
export function isEqual(a: unknown, b: unknown, isAlike?: Leniency, depth = 0): boolean {
  if (Object.is(a, b) || isAlike?.(a, b)) return true;
  if (depth > MOST_DEPTH) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((each, at) => isEqual(each, b[at], isAlike, depth + 1));
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && isEqual(a[name], b[name], isAlike, depth + 1))
  );
}

import { expectArray, expectOneOf, isRecord } from '../expect.ts';
import { checkItemCount, MAX_NESTING, overLimit } from '../limits.ts';
import type { Task } from '../tasks.ts';
import { checkItem, checkText } from './validate.ts';

/** A list of up to this many entries is read in one go, so its errors are thrown at once. */
export const ENTRIES_PER_STEP = 4096;

/**
 * Checks entries to any depth, and returns how many items they have. `held` is the number of items already
 * in the list, and `under` that of the levels above the entries.
 */
export function* validateEntries(
  entries: readonly unknown[],
  held: number,
  under = 0,
): Task<number> {
  const path: number[] = [];
  const locate = (): string => `items[${path.join('].children[')}]`;
  const lists: (readonly unknown[])[] = [];
  let items = held;
  let visited = 0;

  /** Returns the entry's children, if it has an array of them. */
  function check(entry: unknown): readonly unknown[] | undefined {
    if (isRecord(entry) && entry.type === 'divider') return undefined;
    if (isRecord(entry) && entry.type === 'section') {
      const { title, name, selection, children } = entry;
      checkText(title, 'title', locate);
      checkText(name, 'name', locate);
      if (selection != null) {
        expectOneOf(`${locate()}.selection`, selection, ['single', 'multiple', 'none']);
      }
      expectArray(`${locate()}.children`, children);
      return children;
    }
    checkItem(entry, locate);
    checkItemCount(++items);
    return typeof entry !== 'string' && Array.isArray(entry.children) ? entry.children : undefined;
  }

  function* walk(siblings: readonly unknown[]): Task {
    const depth = path.length;
    if (depth > 0 && lists.lastIndexOf(siblings, depth - 1) >= 0) {
      throw new RangeError(
        `${locate()}.children is a cycle: it contains itself, past any limit on levels of nesting`,
      );
    }
    lists[depth] = siblings;
    if (under + depth > MAX_NESTING) {
      throw overLimit(`items[${path[0]}]`, MAX_NESTING, 'levels of nesting');
    }
    checkItemCount(items + siblings.length);
    for (let at = 0; at < siblings.length; at++) {
      if (visited++ % ENTRIES_PER_STEP === 0 && visited > 1) yield;
      path[depth] = at;
      const children = check(siblings[at]);
      if (children) yield* walk(children);
    }
    path.length = depth;
  }

  yield* walk(entries);
  return items - held;
}

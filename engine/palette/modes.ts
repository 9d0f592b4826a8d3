import {
  expectArray,
  expectCount,
  expectOptional,
  expectString,
  isRecord,
  wrongShape,
} from '../expect.ts';
import type { Entry, Id } from '../items/types.ts';
import type { AnySource } from '../sources/source.ts';

/** Where a palette's mode or step gets its rows. */
export interface Supply<T = unknown, I extends Id = string> {
  /** The items. A function is called once per opening that uses them. */
  items?: readonly Entry<T, I>[] | (() => readonly Entry<T, I>[] | Promise<readonly Entry<T, I>[]>);
  /** A function that is asked for each query, in place of `items`. Its order is kept. */
  source?: AnySource<T, I>;
  /** Takes the place of the palette's `fetchDelay`. */
  fetchDelay?: number;
}

/** What a palette lists while its query starts with a prefix. With no items and no source, that is the actions. */
export interface PaletteMode<T = unknown, I extends Id = string> extends Supply<T, I> {
  /** The prefix that selects the mode. The default mode has an empty one. */
  prefix: string;
  /** The mode's name, shown beside the query. */
  label?: string;
  placeholder?: string;
}

export function checkSupply(
  subject: string,
  { items, source, fetchDelay }: Record<string, unknown>,
): void {
  if (items != null && typeof items !== 'function' && !Array.isArray(items)) {
    throw wrongShape(`${subject}.items`, 'an array or a function', items);
  }
  expectOptional(`${subject}.source`, source, 'function');
  if (items && source) throw new TypeError(`${subject} must have items or a source, but has both`);
  if (fetchDelay != null) expectCount(`${subject}.fetchDelay`, fetchDelay);
}

export function checkModes(modes: unknown): asserts modes is readonly PaletteMode[] {
  expectArray('modes', modes);
  const prefixes = new Set<string>();
  for (const [at, mode] of modes.entries()) {
    const subject = `modes[${at}]`;
    if (!isRecord(mode)) throw wrongShape(subject, 'an object with a prefix', mode);
    const { prefix } = mode;
    expectString(`${subject}.prefix`, prefix);
    if (prefixes.has(prefix)) {
      throw wrongShape(`${subject}.prefix`, 'one that no other mode has', prefix);
    }
    prefixes.add(prefix);
    checkSupply(subject, mode);
    expectOptional(`${subject}.label`, mode.label, 'string');
    expectOptional(`${subject}.placeholder`, mode.placeholder, 'string');
  }
}

/** Returns the mode with the longest prefix that the text starts with. */
export function modeOf(text: string, modes: readonly PaletteMode[]): PaletteMode | undefined {
  return modes
    .filter(({ prefix }) => text.startsWith(prefix))
    .toSorted((a, b) => b.prefix.length - a.prefix.length)[0];
}

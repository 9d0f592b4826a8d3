import { expectArray, expectOptional, expectString, isRecord, wrongShape } from '../expect.ts';
import type { Entry, Id } from '../items/types.ts';

/** What a palette lists while its query starts with a prefix. */
export interface PaletteMode<T = unknown, I extends Id = string> {
  /** The prefix that selects the mode. The default mode has an empty one. */
  prefix: string;
  /** The mode's items, or the actions if omitted. A function is called once per opening that uses the mode. */
  items?: readonly Entry<T, I>[] | (() => readonly Entry<T, I>[] | Promise<readonly Entry<T, I>[]>);
  /** The mode's name, shown beside the query. */
  label?: string;
  placeholder?: string;
}

export function checkModes(modes: unknown): asserts modes is readonly PaletteMode[] {
  expectArray('modes', modes);
  const prefixes = new Set<string>();
  for (const [at, mode] of modes.entries()) {
    const subject = `modes[${at}]`;
    if (!isRecord(mode)) throw wrongShape(subject, 'an object with a prefix', mode);
    const { prefix, items } = mode;
    expectString(`${subject}.prefix`, prefix);
    if (prefixes.has(prefix)) {
      throw wrongShape(`${subject}.prefix`, 'one that no other mode has', prefix);
    }
    prefixes.add(prefix);
    if (items != null && typeof items !== 'function' && !Array.isArray(items)) {
      throw wrongShape(`${subject}.items`, 'an array or a function', items);
    }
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

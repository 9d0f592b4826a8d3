import { expectString, isRecord, wrongShape } from '../expect.ts';

let wording = new Map<string, string>();

/** Replaces English words in the labels of shortcuts, such as `Ctrl`, `Control` and `then`. */
export function setKeyWording(names: unknown): void {
  if (!isRecord(names)) throw wrongShape('keyNames', 'an object', names);
  const next = new Map<string, string>();
  for (const [name, word] of Object.entries(names)) {
    expectString(`keyNames.${name}`, word);
    next.set(name, word);
  }
  wording = next;
}

export function worded(name: string): string {
  return wording.get(name) ?? name;
}

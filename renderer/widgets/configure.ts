import { expectOptional } from '../../engine/expect.ts';
import { setKeyWording } from '../../engine/keymap/key-wording.ts';
import { setWorkerFactory } from '../../workers/client.ts';
import { setPageStrings, type Strings } from '../theme/strings.ts';

export interface Configuration {
  /** Starts `myriad-menu/worker`, for pages whose policy forbids the built-in blob worker. */
  createWorker?: () => Worker | Promise<Worker>;
  /** Replaces built-in strings in every widget. An element's own `strings` still win. */
  strings?: Partial<Strings>;
  /** Replaces words in the shown and spoken labels of shortcuts, as in `{ Ctrl: 'Strg' }`. */
  keyNames?: Readonly<Record<string, string>>;
}

/** Applies settings to the whole page. Call it before any widget is shown. An omitted setting keeps its value. */
export function configure({ createWorker, strings, keyNames }: Configuration): void {
  expectOptional('createWorker', createWorker, 'function');
  if (strings) setPageStrings(strings);
  if (keyNames) setKeyWording(keyNames);
  if (createWorker) setWorkerFactory(createWorker);
}

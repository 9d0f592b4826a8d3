import type { Remote } from 'comlink';
import type { KeymapService } from '../engine/keymap/keymap-service.ts';
import { LinkLost } from '../engine/list/search-link.ts';
import { canUseWorker, sharedConnection } from './client.ts';

/** Calls `use` with the worker's keymap service if a worker is available, and otherwise with a local one. */
export async function withKeymapService<T>(
  use: (service: KeymapService | Remote<KeymapService>) => Promise<T>,
): Promise<T> {
  try {
    if (canUseWorker()) return await sharedConnection().ask(({ keymaps }) => use(keymaps));
  } catch (error) {
    // comlink 4.4.2 drops an error's class on the way from the worker. Remove this once it keeps the class.
    if (error instanceof Error && error.name === 'TypeError') {
      throw new TypeError(error.message, { cause: error });
    }
    if (!(error instanceof LinkLost)) throw error;
  }
  return use((await import('../engine/keymap/keymap-service.ts')).keymapService);
}

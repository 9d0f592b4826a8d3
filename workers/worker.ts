import { expose, proxy } from 'comlink';
import { keymapService } from '../engine/keymap/keymap-service.ts';
import { SearchService } from '../engine/list/search-service.ts';
import { hasFastGpu } from './gpu-probe.ts';
import { VERSION, type WorkerApi } from './protocol.ts';

// A server that renders pages may import every entry point, and has no messages to listen to.
if ('WorkerGlobalScope' in globalThis) {
  expose({
    version: VERSION,
    search: new SearchService(),
    keymaps: proxy(keymapService),
    hasFastGpu,
  } satisfies WorkerApi);
}

import type { ProxyMarked } from 'comlink';
import type { KeymapService } from '../engine/keymap/keymap-service.ts';
import type { SearchService } from '../engine/list/search-service.ts';

/** The package's version, filled in by the build. */
declare const PACKAGE_VERSION: string;
export const VERSION: string = PACKAGE_VERSION;

/** What the worker offers the page. */
export interface WorkerApi {
  version: string;
  search: SearchService;
  keymaps: KeymapService & ProxyMarked;
  /** Whether WebGL runs on a real GPU. It can take hundreds of milliseconds to find out. */
  hasFastGpu(): boolean;
}

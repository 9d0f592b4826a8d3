import { expectOptional } from '../engine/expect.ts';
import { setWorkerFactory } from '../workers/client.ts';

export interface Configuration {
  /** Starts `myriad-menu/worker`, for pages whose policy forbids the built-in blob worker. */
  createWorker?: () => Worker | Promise<Worker>;
}

/** Settings for the whole page. */
export function configure({ createWorker }: Configuration): void {
  expectOptional('createWorker', createWorker, 'function');
  if (createWorker) setWorkerFactory(createWorker);
}

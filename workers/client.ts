import {
  type Method,
  type Reply,
  type SearchHost,
  type SearchLink,
} from '../engine/list/search-link.ts';
import { Connection, type WorkerFactory } from './connection.ts';

/**
 * Up to this many items are searched within the keystroke's own frame. A worker's answer takes
 * one more unless it was guessed, since Chromium holds messages back until the frame after an input.
 */
const SMALL_LIST = 8192;
/** Restarts are limited, since the work that crashed a worker may crash its successor too. */
const MOST_RESTARTS = 2;

let createWorker: WorkerFactory = async () =>
  new (await import('./inline-worker.ts')).InlineWorker();
/** One worker serves every list on the page. */
let shared: Connection | undefined;
let restarts = 0;
/** Whether the host supplied the worker, and so has a security policy that may report WebAssembly too. */
let isRestricted = false;
let gpuVerdict: Promise<boolean> | undefined;

/** Lists move to the new worker when they next search. */
export function setWorkerFactory(factory: WorkerFactory): void {
  createWorker = factory;
  isRestricted = true;
  shared?.close();
  shared = undefined;
  restarts = 0;
}

function invoke<M extends Method>(service: object, method: M, args: unknown[]): Reply<M> {
  const reply: Reply<M> = Reflect.apply(Reflect.get(service, method), service, args);
  return reply;
}

export function canUseWorker(): boolean {
  if (shared?.isLost && shared.hasStarted && restarts < MOST_RESTARTS) {
    restarts++;
    shared = undefined;
  }
  return typeof Worker !== 'undefined' && !shared?.isLost;
}

export function sharedConnection(): Connection {
  return (shared ??= new Connection(createWorker));
}

function workerLink(): SearchLink {
  const connection = sharedConnection();
  return {
    thread: 'worker',
    isRestricted,
    call: (method, ...args) => connection.ask(({ search }) => invoke(search, method, args)),
  };
}

function mainLink(): SearchLink {
  const loading = import('../engine/list/search-service.ts').then(
    ({ SearchService }) => new SearchService(),
  );
  return {
    thread: 'main',
    isRestricted: true,
    call: (method, ...args) => loading.then((service) => invoke(service, method, args)),
  };
}

export const searchHost: SearchHost = {
  threadFor(itemCount, choice) {
    const wantsWorker = choice === 'auto' ? itemCount > SMALL_LIST : choice === 'worker';
    return wantsWorker && canUseWorker() ? 'worker' : 'main';
  },
  link: (thread) => (thread === 'worker' ? workerLink() : mainLink()),
};

/** Asks a short-lived worker about the GPU, so that neither the page nor a search waits for the answer. */
export function hasFastGpu(): Promise<boolean> {
  if (!gpuVerdict) {
    const probe = new Connection(createWorker);
    gpuVerdict = probe
      .ask((api) => api.hasFastGpu())
      .catch(() => false)
      .finally(() => probe.close());
  }
  return gpuVerdict;
}

import { type Remote, wrap } from 'comlink';
import { LinkLost } from '../engine/list/search-link.ts';
import type { WorkerApi } from './protocol.ts';

export type WorkerFactory = () => Worker | Promise<Worker>;

/** One worker. Comlink leaves the calls to a dead one pending for good; this rejects them. */
export class Connection {
  readonly #remote: Promise<{ api: Remote<WorkerApi> }>;
  readonly #pending = new Set<(error: LinkLost) => void>();
  #worker: Worker | undefined;
  #loss: LinkLost | undefined;

  constructor(createWorker: WorkerFactory) {
    this.#remote = this.#start(createWorker);
    this.#remote.catch((error: unknown) => this.close(error));
  }

  get isLost(): boolean {
    return this.#loss !== undefined;
  }

  /** Calls reach the worker in the order in which they are made. */
  ask<T>(call: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    if (this.#loss) return Promise.reject(this.#loss);
    return new Promise((resolve, reject) => {
      this.#pending.add(reject);
      void this.#remote
        .then(({ api }) => call(api))
        .then(resolve, (error: Error) => reject(this.#loss ?? error))
        .finally(() => this.#pending.delete(reject));
    });
  }

  close(cause?: unknown): void {
    this.#loss ??= new LinkLost('The worker is gone', { cause });
    this.#worker?.terminate();
    for (const reject of this.#pending) reject(this.#loss);
    this.#pending.clear();
  }

  async #start(createWorker: WorkerFactory): Promise<{ api: Remote<WorkerApi> }> {
    this.#worker = await createWorker();
    this.#worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.close(event);
    });
    return { api: wrap<WorkerApi>(this.#worker) };
  }
}

import type { Remote } from 'comlink';
import { LinkLost } from '../engine/list/search-link.ts';
import { VERSION, type WorkerApi } from './protocol.ts';

export type WorkerFactory = () => Worker | Promise<Worker>;

const PING_INTERVAL_MS = 1000;
/** The watchdog counts pings, not seconds, since the page itself may have been busy or asleep. */
const MOST_SILENT_PINGS = 5;

/**
 * A connection to one worker. comlink 4.4.2 leaves calls to a dead or hung worker pending for good, so
 * this class rejects them. The tracking and the watchdog can go once comlink does that itself.
 */
export class Connection {
  /** Whether the worker ever answered, so that a replacement is worth trying. */
  hasStarted = false;
  readonly #remote: Promise<{ api: Remote<WorkerApi> }>;
  readonly #pending = new Set<(error: LinkLost) => void>();
  #worker: Worker | undefined;
  #loss: LinkLost | undefined;
  #watchdog: ReturnType<typeof setInterval> | undefined;
  #silentPings = 0;

  constructor(createWorker: WorkerFactory) {
    this.#remote = this.#start(createWorker);
    this.#remote.catch((error: unknown) =>
      this.close(error instanceof LinkLost ? error : undefined),
    );
  }

  get isLost(): boolean {
    return this.#loss !== undefined;
  }

  /** Calls reach the worker in the order in which they are made. */
  ask<T>(call: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    if (this.#loss) return Promise.reject(this.#loss);
    this.#watchdog ??= setInterval(() => this.#ping(), PING_INTERVAL_MS);
    return new Promise((resolve, reject) => {
      this.#pending.add(reject);
      void this.#remote
        .then(({ api }) => call(api))
        .then(resolve, (error: Error) => reject(this.#loss ?? error))
        .finally(() => this.#pending.delete(reject));
    });
  }

  close(loss = new LinkLost('The worker is gone')): void {
    this.#loss ??= loss;
    // Until its stack is read, an error in V8 holds the objects of its callers, and so their widget.
    Reflect.get(loss, 'stack');
    this.#worker?.terminate();
    for (const reject of this.#pending) reject(this.#loss);
    this.#pending.clear();
    clearInterval(this.#watchdog);
  }

  /** Checks that the worker is alive. A search runs in slices, so a healthy worker answers even during one. */
  #ping(): void {
    if (this.#pending.size === 0) {
      clearInterval(this.#watchdog);
      [this.#watchdog, this.#silentPings] = [undefined, 0];
    } else if (++this.#silentPings > MOST_SILENT_PINGS) {
      this.close();
    } else {
      this.#remote.then(({ api }) => api.version).catch(() => {});
    }
  }

  async #start(createWorker: WorkerFactory): Promise<{ api: Remote<WorkerApi> }> {
    const [{ wrap }, worker] = await Promise.all([import('comlink'), this.#adopt(createWorker)]);
    const api = wrap<WorkerApi>(worker);
    const version: unknown = await api.version;
    if (version !== VERSION) {
      const found = typeof version === 'string' ? version : 'unknown';
      const message = `The worker is of version ${found} and the page of ${VERSION}, so search runs on the main thread. Copy myriad-menu/worker again`;
      throw new LinkLost(message, { isReported: true });
    }
    this.hasStarted = true;
    return { api };
  }

  async #adopt(createWorker: WorkerFactory): Promise<Worker> {
    const worker = await createWorker();
    this.#worker = worker;
    if (this.#loss) worker.terminate();
    worker.addEventListener('message', () => (this.#silentPings = 0));
    for (const type of ['error', 'messageerror']) {
      worker.addEventListener(type, (event) => {
        event.preventDefault();
        this.close();
      });
    }
    return worker;
  }
}

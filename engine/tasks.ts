/** Long work that yields wherever it may be paused or dropped. */
export type Task<T = void> = Generator<void, T, void>;

/** A slice is short enough to leave most of a frame free, and long enough that pausing costs little. */
const SLICE_MS = 5;

export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export function runSlice<T>(task: Task<T>, ms = SLICE_MS): IteratorResult<void, T> {
  const deadline = performance.now() + ms;
  for (;;) {
    const step = task.next();
    if (step.done || performance.now() >= deadline) return step;
  }
}

/** Lets input and messages in. A message, unlike a timer, is neither clamped nor throttled. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      setTimeout(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}

/** Runs the first slice at once. Resolves to undefined if the work stops being wanted. */
export async function runSliced<T>(
  task: Task<T>,
  isWanted: () => boolean,
  firstSliceMs = SLICE_MS,
  laterSliceMs = SLICE_MS,
): Promise<T | undefined> {
  for (let ms = firstSliceMs; isWanted(); ms = laterSliceMs) {
    const step = runSlice(task, ms);
    if (step.done) return step.value;
    await pause();
  }
  return undefined;
}

/** A task whose answer is already known. */
export function* ready<T>(value: T): Task<T> {
  yield* [];
  return value;
}

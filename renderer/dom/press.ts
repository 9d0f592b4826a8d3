import { windowOf } from './owner.ts';

/** Calls `ended` once the pointer that is down has been let go and its click is over. Returns a way to end the wait early. */
export function afterPress(node: Node, ended: () => void): () => void {
  const view = windowOf(node);
  const press = new AbortController();
  const release = (): void => {
    press.abort();
    // The click follows in the same task.
    view.setTimeout(ended);
  };
  for (const type of ['pointerup', 'pointercancel']) {
    view.addEventListener(type, release, { capture: true, signal: press.signal });
  }
  return release;
}

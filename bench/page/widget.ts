/** A list under test, with its search box focused. */
export interface Widget {
  /** Resolves once the widget has heard of the next change to its query. */
  tookInput(): Promise<unknown>;
  /** Resolves once the rows for what has been typed are ready for the next frame. */
  rendered(): Promise<void>;
  describe(): string;
}

export type Mount = (
  root: HTMLElement,
  texts: string[],
  renderer: 'canvas' | 'webgl',
) => Promise<Widget>;

export function nextEvent(type: string): Promise<Event> {
  return new Promise((resolve) => addEventListener(type, resolve, { once: true }));
}

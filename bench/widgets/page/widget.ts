export interface Subject {
  widget: 'myriad' | 'tanstack' | 'cmdk' | 'blueprint' | 'shards';
  renderer?: 'canvas' | 'webgl';
  workers?: number;
}

/** A list under test, with its search box focused. */
export interface Widget {
  hasRows(): boolean;
  /** Resolves once all the rows for what has been typed are ready for the next frame. */
  rendered(): Promise<void>;
  /** The same for the rows in view, just after a key, where those come before the rest. */
  answered?(): Promise<void>;
  matches(): number;
  /** Takes it off the page and puts it back, with what it keeps of its items. */
  reopen(): Promise<void>;
  describe(): string;
}

export type Mount = (root: HTMLElement, texts: string[], subject: Subject) => Widget;

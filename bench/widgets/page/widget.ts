export interface Subject {
  widget:
    | 'myriad'
    | 'myriadCombobox'
    | 'myriadReact'
    | 'tanstack'
    | 'reactAria'
    | 'monaco'
    | 'cmdk'
    | 'blueprint'
    | 'shards';
  renderer?: 'canvas' | 'webgl';
  workers?: number;
  /** Whether each row is a React component. */
  isRich?: boolean;
}

/** A list under test, with its search box focused. */
export interface Widget {
  hasRows(): boolean;
  /** Resolves once all the rows for what has been typed are ready for the next frame. */
  rendered(): Promise<void>;
  /** Resolves once the rows in view are ready after a key, in a widget that shows them before the rest. */
  answered?(): Promise<void>;
  /** Takes away whatever `answered` needs, so that it adds nothing to the widget's work. */
  stopAnswering?(): void;
  matches(): number;
  /** Takes the widget off the page and puts it back. It may reuse what it has kept of its items. */
  reopen(): Promise<void>;
  describe(): string;
}

export type Mount = (root: HTMLElement, texts: string[], subject: Subject) => Widget;

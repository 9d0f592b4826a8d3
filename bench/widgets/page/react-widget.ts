import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Widget } from './widget.ts';

/** React renders what a key press changes before the event is over. */
export function mountReact(
  parent: HTMLElement,
  element: ReactElement,
  matches: () => number,
): Widget {
  const root = createRoot(parent);
  flushSync(() => root.render(element));
  return {
    hasRows: () => countOptions() > 0,
    async rendered() {},
    matches,
    async reopen() {
      flushSync(() => root.render(null));
      flushSync(() => root.render(element));
    },
    describe: () => 'dom, main',
  };
}

export function countOptions(): number {
  return document.querySelectorAll('[role=option]').length;
}

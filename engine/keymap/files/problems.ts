import { lastWhere } from '../../bisect.ts';
import { messageOf } from '../../expect.ts';
import type { KeymapProblem } from './types.ts';

/** Collects what is wrong with a file's entries, by line. */
export class Problems {
  readonly list: KeymapProblem[] = [];
  readonly #text: string;
  #lineStarts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  add(offset: number, fault: unknown): void {
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.#text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
    const line = lastWhere(starts.length, (at) => starts[at] <= offset) + 1;
    this.list.push({ line, message: messageOf(fault) });
  }
}

export function notAKeymap(reason: string): TypeError {
  return new TypeError(`This is not a VS Code or IntelliJ keymap: ${reason}`);
}

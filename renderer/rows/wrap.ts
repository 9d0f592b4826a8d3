import { lastWhere } from '../../engine/bisect.ts';
import type { MarkedText } from './content.ts';
import { MOST_CHARACTERS, part, wholeCharacter, type WidthOf } from './ellipsis.ts';

/** Matches up to the last place where a line may end. Text with no such place is broken anywhere. */
const UP_TO_BREAK = /^.*(\s|[-/](?=.))/su;

/** How many of a text's characters go on its first line. */
function lineLength(text: string, width: number, measure: WidthOf): number {
  const [line] = text.slice(0, MOST_CHARACTERS).split('\n', 1);
  if (measure(line) <= width) return line.length;
  const room = lastWhere(line.length, (at) => measure(line.slice(0, at)) <= width);
  return UP_TO_BREAK.exec(line.slice(0, room + 1))?.[0].length ?? wholeCharacter(line, room);
}

/** Breaks a text into lines. The last holds all that is left, and so may still be too wide. */
export function wrap(
  marked: MarkedText,
  width: number,
  mostLines: number,
  measure: WidthOf,
): MarkedText[] {
  const length = mostLines > 1 ? lineLength(marked.text, width, measure) : 0;
  const rest = marked.text.slice(length).trimStart();
  if (length === 0 || rest === '') return [marked];
  const below = part(marked, marked.text.length - rest.length);
  const line = part(marked, 0, marked.text.slice(0, length).trimEnd().length);
  return [line, ...wrap(below, width, mostLines - 1, measure)];
}

import type { Column } from '../index/column.ts';
import type { Chunk } from '../index/packed-index.ts';
import { FOLDER_LEFT_OVER, NO_MATCH, OTHER_ROOT } from '../rank/costs.ts';
import { isSlash } from '../text/alphabet.ts';

function costIn(path: Int32Array, isAbsolute: boolean, column: Column, row: number): number {
  const { units, offsets } = column;
  let cost = NO_MATCH;
  let foldersLeft = path.reduce((count, code) => count + Number(isSlash(code)), 0);
  let place = path.length - 1;
  for (let at = offsets[row + 1] - 1; at >= offsets[row] && units[at] >>> 1 === path[place]; at--) {
    place--;
    const isWholeRow = at === offsets[row];
    const endsPart = place < 0 || isSlash(path[place]);
    if (!endsPart || !(isWholeRow || isSlash(units[at - 1] >>> 1))) continue;
    // `cmp/index.js` is not a pasted path to `index.js`: it has an abbreviated folder.
    if (isAbsolute || (isWholeRow && column.folderLengths[row] > 0)) {
      cost = foldersLeft * FOLDER_LEFT_OVER + (isWholeRow ? 0 : OTHER_ROOT);
    }
    foldersLeft--;
  }
  return cost;
}

/** Returns a function that gives the cost of matching a row's path to a pasted one, from their ends back. */
export function costOfEnding(
  path: Int32Array,
  isAbsolute: boolean,
): (chunk: Chunk, row: number) => number {
  return (chunk, row) =>
    chunk.reduce(
      (least, column) => (column ? Math.min(least, costIn(path, isAbsolute, column, row)) : least),
      NO_MATCH,
    );
}

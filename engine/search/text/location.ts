/** A place in a file, as a query's suffix gave it. */
export interface FileLocation {
  line: number;
  column?: number;
}

/** Matches `:42`, `:42:7` or `(42,7)`, even unfinished, so that the rows stay while the suffix is typed. */
const SUFFIX = /(?<=[^\s:])(?::(\d{0,9})(?::(\d{0,9}):?)?|\((\d{0,9})(?:, ?(\d{0,9}))?\)?)\s*$/;

/** Splits a query into its text and the place that its suffix names. */
export function splitLocation(query: string): [rest: string, location?: FileLocation] {
  const suffix = SUFFIX.exec(query);
  if (!suffix) return [query];
  const rest = query.slice(0, suffix.index);
  const line = suffix[1] ?? suffix[3];
  const column = suffix[2] ?? suffix[4];
  if (!line) return [rest];
  return [rest, { line: Number(line), ...(column && { column: Number(column) }) }];
}

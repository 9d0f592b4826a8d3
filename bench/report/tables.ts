import type { Result } from '../figures.ts';

export interface Table {
  title: string;
  /** The table's rows, starting with the header. */
  rows: string[][];
}

export function rounded(value: number): string {
  const digits = value < 1 ? 3 : value < 100 ? 1 : 0;
  return value.toLocaleString('en', { maximumFractionDigits: digits });
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

export function measuresIn(results: readonly Result[]): string[] {
  return [
    ...new Set(
      results.flatMap((result) => ('measures' in result ? Object.keys(result.measures) : [])),
    ),
  ];
}

export function valueOf(result: Result | undefined, measure: string): number | undefined {
  return result && 'measures' in result ? result.measures[measure] : undefined;
}

function noteOf(result: Result): string {
  return 'stopped' in result ? `stopped: ${result.stopped}` : (result.inUse ?? '');
}

function tableOf(title: string, results: readonly Result[]): Table {
  const row = (name: string, cell: (result: Result) => string): string[] => [
    name,
    ...results.map(cell),
  ];
  const figures = measuresIn(results).map((measure) =>
    row(measure, (result) => {
      const value = valueOf(result, measure);
      return value === undefined ? '' : rounded(value);
    }),
  );
  return {
    title,
    rows: [
      row('', ({ subject }) => subject),
      ...figures,
      ...(results.some(noteOf) ? [row('Ran as', noteOf)] : []),
    ],
  };
}

/** Returns a table for each part, data set and size. */
export function tablesOf(results: readonly Result[]): Table[] {
  return groupBy(results, ({ part, set, size }) => `${part}: ${set}, ${rounded(size)} items`).map(
    ([title, own]) => tableOf(title, own),
  );
}

export function toMarkdown({ title, rows }: Table): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = rows;
  return [
    '',
    title,
    '',
    line(head),
    line(widths.map((width) => '-'.repeat(width))),
    ...body.map(line),
  ].join('\n');
}

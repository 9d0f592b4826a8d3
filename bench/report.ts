/** Prints a Markdown table. The first row is its head. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = rows;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(['', title, '', line(head), line(rule), ...body.map(line)].join('\n'));
}

export function rounded(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** A row for a measure in which less is better. */
export function comparison(measure: string, ours: number, peer: number): string[] {
  return [measure, rounded(ours), rounded(peer), `${rounded(peer / ours)}×`];
}

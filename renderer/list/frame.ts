import type { Results } from '../../engine/list/results.ts';
import type { Point } from '../../engine/menu/aim.ts';
import type { ItemContent } from '../rows/content.ts';
import type { ShownRow } from '../rows/presenter.ts';

/** The rows on screen at one moment. */
export class Frame {
  readonly results: Results;
  /** The rows, in the order in which they are painted. */
  readonly rows: readonly ShownRow[];
  readonly width: number;
  readonly height: number;

  constructor(results: Results, rows: readonly ShownRow[], width: number, height: number) {
    this.results = results;
    this.rows = rows;
    this.width = width;
    this.height = height;
  }

  equals({ results, rows }: Frame): boolean {
    return (
      results === this.results &&
      rows.length === this.rows.length &&
      rows.every(
        ({ content, top }, at) => content === this.rows[at].content && top === this.rows[at].top,
      )
    );
  }

  /** Returns the item at a point, or undefined if a heading covers it. */
  itemAt({ x, y }: Point): ItemContent | undefined {
    if (!(x >= 0 && x < this.width)) return undefined;
    const row = this.rows.findLast(({ top, content }) => y >= top && y < top + content.height);
    return row?.content.kind === 'item' ? row.content : undefined;
  }

  /** Returns the rows. If `content` is not among them, it is added just above or below the view. */
  rowsIncluding(content: ItemContent): readonly ShownRow[] {
    const { height } = content;
    const items = this.rows.flatMap((shown) =>
      shown.content.kind === 'item' ? shown.content.row : [],
    );
    if (items.some(({ slot }) => slot === content.row.slot)) return this.rows;
    return content.row.index < items[0]?.index
      ? [{ content, top: -2 * height }, ...this.rows]
      : [...this.rows, { content, top: this.height + height }];
  }
}

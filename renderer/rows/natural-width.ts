import type { Catalog } from '../../engine/items/catalog.ts';
import { createRow } from '../../engine/list/rows.ts';
import type { RowContent } from './content.ts';
import type { RowPainter } from './painter.ts';
import type { Presenter } from './presenter.ts';

/** A short menu is measured whole, and a long one by its start and its longest texts. */
const FIRST_ROWS = 64;

export function widthOfContent(
  catalog: Catalog,
  presenter: Presenter,
  painter: RowPainter,
): number {
  const slots = catalog.longest.slots.filter((slot) => catalog.listed.has(slot));
  let taken = 0;
  for (const slot of catalog.listed) {
    if (taken++ === FIRST_ROWS) break;
    slots.push(slot);
  }
  const rows = Array.from(new Set(slots), (slot) =>
    createRow({ slot, position: 0, match: undefined }, 0, catalog, [], undefined),
  );
  const contents = [
    ...rows.flatMap((row) => (row.kind === 'item' ? presenter.contentOf(row, false) : [])),
    ...Array.from(new Set(rows.flatMap(({ section }) => section ?? [])), (section): RowContent => ({
      kind: 'heading',
      section,
      isStuck: false,
    })),
  ];
  return painter.widthOf(contents);
}

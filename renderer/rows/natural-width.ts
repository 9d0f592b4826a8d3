import type { Catalog } from '../../engine/items/catalog.ts';
import { createRow } from '../../engine/list/rows.ts';
import type { RowContent } from './content.ts';
import { layOutRow } from './layout.ts';
import type { RowPipeline } from './row-pipeline.ts';

/** A short menu is measured whole, and a long one by this many rows and its longest texts. */
const FIRST_ROWS = 64;
/** No list is this wide, so rows that are laid out in it have all the room that they want. */
const AMPLE_WIDTH = 8000;

function sampleOf(catalog: Catalog, { presenter }: RowPipeline): RowContent[] {
  const slots = catalog.longest.slots.filter((slot) => catalog.listed.has(slot));
  let taken = 0;
  for (const slot of catalog.listed) {
    if (taken++ === FIRST_ROWS) break;
    slots.push(slot);
  }
  const rows = Array.from(new Set(slots), (slot) =>
    createRow({ slot, position: 0, match: undefined }, 0, catalog, [], undefined),
  );
  const sections = new Set(rows.flatMap(({ section }) => section ?? []));
  return [
    ...rows.flatMap((row) => (row.kind === 'item' ? presenter.contentOf(row, false) : [])),
    ...Array.from(sections, (section) => presenter.headingOf(section, false)),
  ];
}

/** How wide a list has to be to cut none of its rows. */
export function naturalWidthOf(catalog: Catalog, pipeline: RowPipeline): number {
  const metrics = { ...pipeline.metrics, width: AMPLE_WIDTH };
  const widths = sampleOf(catalog, pipeline).map(
    (content) => AMPLE_WIDTH - layOutRow(content, metrics, pipeline.fonts).spareWidth,
  );
  return Math.ceil(Math.max(0, ...widths)) + 1;
}

// The create row is a select's last row, which creates an item from the query.
import { type Catalog, CREATE_ROW_SLOT } from '../items/catalog.ts';
import { fieldsOf } from '../items/item.ts';
import type { Item } from '../items/types.ts';
import { isBlank } from '../search/text/fold.ts';
import { runSliced } from '../tasks.ts';
import { type RowData, SHORT_LIST_ROWS } from './arrangement.ts';
import type { Results, RowSource } from './results.ts';
import type { ItemRow } from './rows.ts';

/** Returns the create row's item for a query, or undefined if nothing should be created from it. */
export type CreateRow = (query: string) => Item | undefined;

/** Unlike a search, this tells accents apart: "cafe" and "café" may both be wanted. */
function spellingOf(title: string): string {
  return title.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Whether the query is an item's title or id. A title typed in full ranks first, so the first rows suffice. */
async function hasExactMatch(source: RowSource, catalog: Catalog, query: string): Promise<boolean> {
  const rows = (await source.rows(0, SHORT_LIST_ROWS)) ?? [];
  const wanted = spellingOf(query);
  const isIt = (row: RowData): boolean =>
    'slot' in row && spellingOf(fieldsOf(catalog.items[row.slot]).title) === wanted;
  if (rows.some(isIt)) return true;
  return Boolean((await runSliced(catalog.slotsOf(query.trim()), () => true))?.length);
}

/** Finds the row that can be chosen and whose title is the query of some results. */
export async function rowTitledLikeQuery(results: Results): Promise<ItemRow | undefined> {
  const rows = (await results.load(0, Math.min(SHORT_LIST_ROWS, results.counts.rowCount))) ?? [];
  const wanted = spellingOf(results.query);
  return rows
    .filter((row) => row.kind === 'item')
    .find(
      ({ slot, item }) =>
        slot !== CREATE_ROW_SLOT &&
        results.catalog.isChoosable(slot) &&
        spellingOf(fieldsOf(item).title) === wanted,
    );
}

export async function withCreateRow(
  source: RowSource,
  catalog: Catalog,
  query: string,
  createRow: CreateRow,
): Promise<RowSource> {
  const item = source.isPartial || isBlank(query) ? undefined : createRow(query.trim());
  if (!item || (await hasExactMatch(source, catalog, query))) return source;
  const { size, rowCount } = source.counts;
  const row: RowData = { slot: CREATE_ROW_SLOT, position: size, match: undefined, item };
  return {
    ...source,
    createRowItem: item,
    counts: { ...source.counts, size: size + 1, rowCount: rowCount + 1 },
    rows(start, end) {
      const reply = source.rows(start, end);
      if (rowCount < start || rowCount >= end) return reply;
      return Array.isArray(reply) ? [...reply, row] : reply.then((rows) => rows && [...rows, row]);
    },
    rowOf: async (slot) => (slot === CREATE_ROW_SLOT ? rowCount : source.rowOf(slot)),
  };
}

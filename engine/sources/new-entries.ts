import type { Catalog } from '../items/catalog.ts';
import { copySection, idOf, isStructure } from '../items/item.ts';
import type { Entry } from '../items/types.ts';
import type { Task } from '../tasks.ts';

export function hasItems(entries: readonly Entry[]): boolean {
  return entries.some((entry) => !isStructure(entry) || entry.type === 'section');
}

/**
 * Returns the entries that a catalog lacks, since pages overlap when a server's data changes between
 * them. A section that continues from the previous page gets no second heading.
 */
export function* newEntries(entries: readonly Entry[], catalog: Catalog): Task<Entry[]> {
  const lastSection = catalog.sectionAt(catalog.items.length - 1);
  const fresh: Entry[] = [];
  for (const [at, entry] of entries.entries()) {
    if (at % 1024 === 1023) yield;
    if (!isStructure(entry)) {
      if ((yield* catalog.slotsOf(idOf(entry))).length === 0) fresh.push(entry);
    } else if (entry.type === 'section') {
      const goesOn = fresh.length === 0 && lastSection && lastSection.title === entry.title;
      const children = yield* newEntries(entry.children, catalog);
      if (hasItems(children)) fresh.push(copySection(goesOn ? lastSection : entry, children));
    } else {
      fresh.push(entry);
    }
  }
  return fresh;
}

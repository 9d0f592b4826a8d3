import { finish } from '../tasks.ts';
import { Catalog, type CatalogTraits } from './catalog.ts';
import { copySection, isStructure } from './item.ts';
import type { Entry } from './types.ts';
import { validateEntries } from './validate-entries.ts';

/** A preview fills several screens. */
const PREVIEW_ENTRIES = 128;

function headOf(entries: readonly Entry[]): Entry[] {
  const head: Entry[] = [];
  for (let at = 0, room = PREVIEW_ENTRIES; at < entries.length && room > 0; at++) {
    const entry = entries[at];
    const isSection = isStructure(entry) && entry.type === 'section';
    head.push(isSection ? copySection(entry, entry.children.slice(0, room)) : entry);
    room -= 1 + (isSection ? entry.children.length : 0);
  }
  return head;
}

/**
 * Builds a catalog of a long list's start, to show while the rest is read. Returns undefined if even the
 * start is too large or is invalid.
 */
export function previewOf(entries: readonly Entry[], traits: CatalogTraits): Catalog | undefined {
  try {
    const head = headOf(entries);
    if (!validateEntries(head, 0).next().done) return undefined;
    const catalog = new Catalog(traits);
    finish(catalog.append(head));
    return catalog;
  } catch {
    // The full read meets the same fault, and reports it.
    return undefined;
  }
}

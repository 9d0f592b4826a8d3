import type { Item, ItemButton } from '../../../engine/items/types.ts';
import type { KeymapEntry } from '../../../engine/keymap/editor/entries.ts';
import type { KeymapEditorStrings } from './strings.ts';

const LONGEST_ARGS = 200;
const PATHS = {
  reset: 'M3 3v3.5h3.5M3.3 6.5A5 5 0 1 1 3.2 9',
  remove: 'm4 4 8 8m0-8-8 8',
  add: 'M8 3v10M3 8h10',
};

type RowAction = keyof typeof PATHS;

export interface EntryFields {
  entry: KeymapEntry;
}

export type EntryItem = Item<EntryFields> & EntryFields;

export interface Wording {
  strings: KeymapEditorStrings;
  originOf: (layer: number) => string;
  labelOf: (key: string) => string;
}

/** A layer that is given in code may hold arguments that have no JSON. */
function jsonOf(args: unknown): string {
  try {
    return JSON.stringify(args)?.slice(0, LONGEST_ARGS) ?? '…';
  } catch {
    return '…';
  }
}

function descriptionOf({ bound, lender }: KeymapEntry, strings: KeymapEditorStrings): string {
  if (!bound) return lender ? strings.borrows(lender) : '';
  const { when, args } = bound.binding;
  const clause = when?.trim();
  return [args !== undefined && strings.args(jsonOf(args)), clause && strings.clause(clause)]
    .filter(Boolean)
    .join(', ');
}

/** Returns a function that gives an entry's row in the list. */
export function itemMaker({
  strings,
  originOf,
  labelOf,
}: Wording): (entry: KeymapEntry) => EntryItem {
  const button = (id: RowAction): ItemButton => ({
    id,
    title: strings[id],
    icon: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.3" stroke-linecap="round"><path d="${PATHS[id]}"/></svg>`,
  });
  const [add, remove, reset] = [button('add'), button('remove'), button('reset')];
  return (entry) => {
    const { id, command, title, bound, isEdited } = entry;
    return {
      id,
      entry,
      title: title || strings.noAction,
      keywords: bound ? [command, labelOf(bound.rule.key), bound.binding.key ?? ''] : [command],
      description: descriptionOf(entry, strings) || undefined,
      trailing:
        bound && originOf(bound.rule.layer) + (bound.isTaken ? `, ${strings.overridden}` : ''),
      shortcut: bound?.rule.key,
      buttons: [...(isEdited ? [reset] : []), ...(bound ? [remove] : []), add],
    };
  };
}

import { Bitset } from '../bitset.ts';
import { expectArray, wrongShape } from '../expect.ts';
import type { Catalog } from '../items/catalog.ts';
import { idOf } from '../items/item.ts';
import type { Id, ItemValue } from '../items/types.ts';
import { checkItem } from '../items/validate.ts';
import { givenOrder, listedOrder, type Match, type Tier } from '../search/order.ts';
import type { Task } from '../tasks.ts';

export type Filter<T = unknown, I extends Id = string> = (
  item: ItemValue<T, I>,
  query: string,
) => boolean;
export type FilterList<T = unknown, I extends Id = string> = (
  items: ItemValue<T, I>[],
  query: string,
) => readonly ItemValue<T, I>[];

export interface HostFilters {
  filter?: Filter;
  filterList?: FilterList;
}

function* keepPassing(
  catalog: Catalog,
  offered: Bitset,
  query: string,
  filter: Filter,
): Task<Bitset> {
  const passing = offered.clone();
  let tried = 0;
  for (const slot of passing) {
    if (!filter(catalog.items[slot], query)) passing.delete(slot);
    // Yield often, since the cost of the host's function is unknown.
    if (++tried % 16 === 0) yield;
  }
  return passing;
}

function* rankByHost(
  catalog: Catalog,
  query: string,
  offered: Bitset,
  filterList: FilterList,
): Task<Tier> {
  const items: ItemValue[] = [];
  for (const slot of offered) if (items.push(catalog.items[slot]) % 4096 === 0) yield;
  const chosen = filterList(items, query);
  expectArray('The result of filterList', chosen);

  const members = new Bitset();
  const slots: number[] = [];
  /** For each id that several items share, the slots that are not yet chosen, last first. */
  const namesakes = new Map<string, number[]>();
  for (const [at, item] of chosen.entries()) {
    checkItem(item, () => `filterList(…)[${at}]`);
    const id = idOf(item);
    const left =
      namesakes.get(id) ??
      (yield* catalog.slotsOf(id)).filter((slot) => offered.has(slot)).toReversed();
    if (left.length === 0 && !namesakes.has(id)) {
      throw wrongShape(`filterList(…)[${at}]`, 'one of the items that it was given', id);
    }
    if (left.length > 1) namesakes.set(id, left);
    const [slot] = left.splice(
      left.findLastIndex((candidate) => catalog.items[candidate] === item),
      1,
    );
    if (slot !== undefined && !members.has(slot)) {
      members.add(slot);
      slots.push(slot);
    }
    if (at % 1024 === 1023) yield;
  }
  return listedOrder(members, Int32Array.from(slots));
}

/** Returns the offered items that pass `filter`, in the order that `filterList` gives them. */
export function* applyFilters(
  catalog: Catalog,
  offered: Bitset,
  query: string,
  { filter, filterList }: HostFilters,
  explain?: (slot: number) => Match,
): Task<Tier> {
  const passing = filter ? yield* keepPassing(catalog, offered, query, filter) : offered.clone();
  return filterList
    ? yield* rankByHost(catalog, query, passing, filterList)
    : givenOrder(passing, explain);
}

import { Bitset } from '../bitset.ts';
import { expectArray, expectCount, expectOptional, isRecord, wrongShape } from '../expect.ts';
import type { Id, ItemValue } from '../items/types.ts';
import { checkItem } from '../items/validate.ts';
import { checkItemCount } from '../limits.ts';
import { finish } from '../tasks.ts';
import { typed } from '../typed.ts';
import { checkQuery, readSearchOptions, type SearchOptions } from './options.ts';
import { EVERY_SLOT, type Order } from './order.ts';
import { SearchEngine } from './search-engine.ts';
import type { Search } from './search.ts';
import type { FileLocation } from './text/location.ts';
import { type MatchRanges, rangesOf } from './text/ranges.ts';
import { readBatch, type TextBatch } from './text/text-batch.ts';

export interface Hit {
  /** The item's place among all that were given or appended. Removals do not shift it. */
  index: number;
  /** The score, from 0 to 1. Higher is better. */
  score: number;
  ranges: MatchRanges;
}

export interface SearchResult {
  total: number;
  hits: Hit[];
  /** The file location, if the query ended in `:42`, `:42:7` or `(42,7)`. */
  location?: FileLocation;
}

export interface SearchPage {
  /** The number of hits to skip, 0 by default. */
  offset?: number;
  /** The most hits to return, 50 by default. */
  limit?: number;
  /** False leaves `total` out, and so spares the scan that counts the matches. */
  total?: boolean;
}

export interface SearchIndex<T = unknown> {
  /** The number of items in the index. */
  readonly size: number;
  search(query: string, page: SearchPage & { total: false }): Omit<SearchResult, 'total'>;
  search(query: string, page?: SearchPage): SearchResult;
  append(items: readonly ItemValue<T, Id>[]): void;
  update(index: number, item: ItemValue<T, Id>): void;
  remove(indexes: readonly number[]): void;
}

/** Recent answers keep their order, for paging and for Backspace. */
const KEPT_ANSWERS = 8;

interface Answer {
  search: Search;
  /** The tiers, once the matches have been counted. */
  tiers?: { count: number; order: Order }[];
}

class ItemIndex implements SearchIndex {
  readonly #engine: SearchEngine;
  #items: ItemValue[] = [];
  readonly #present = new Bitset();
  readonly #answers = new Map<string, Answer>();
  #size = 0;

  constructor(options: SearchOptions | undefined) {
    this.#engine = new SearchEngine(readSearchOptions(options));
  }

  get size(): number {
    return this.#size;
  }

  search(query: string, page: SearchPage & { total: false }): Omit<SearchResult, 'total'>;
  search(query: string, page?: SearchPage): SearchResult;
  search(query: string, page: SearchPage = {}): Partial<SearchResult> {
    if (!isRecord(page satisfies object)) throw wrongShape('page', 'an object', page);
    const { offset = 0, limit = 50, total: wantsTotal } = page;
    checkQuery(query);
    expectCount('offset', offset);
    expectCount('limit', limit);
    expectOptional('total', wantsTotal, 'boolean');
    const answer = this.#answer(query.trim());
    const { search } = answer;
    const found = search.location && { location: { ...search.location } };
    if (wantsTotal === false && search.isRanked) {
      return { hits: this.#hitsIn(search.order(), offset, limit), ...found };
    }
    answer.tiers ??= finish(search.tiers()).map((tier) => ({
      count: tier.members.count(),
      order: tier.order(...EVERY_SLOT),
    }));
    let hits: Hit[] = [];
    let total = 0;
    for (const { count, order } of answer.tiers) {
      hits = hits.concat(this.#hitsIn(order, Math.max(0, offset - total), limit - hits.length));
      total += count;
    }
    return { ...(wantsTotal !== false && { total }), hits, ...found };
  }

  append(items: readonly ItemValue[]): void {
    expectArray('items', items);
    checkItemCount(this.#items.length + items.length);
    this.#write(this.#read(items, this.#items.length));
    const first = this.#items.length;
    // Growing an array item by item copies it many times over.
    if (items.length > first) this.#items = this.#items.concat(items);
    else for (const item of items) this.#items.push(item);
    for (let slot = first; slot < this.#items.length; slot++) this.#present.add(slot);
    this.#size += items.length;
  }

  update(index: number, item: ItemValue): void {
    this.#checkPresent(index);
    this.#write(this.#read([item], index));
    this.#items[index] = item;
  }

  remove(indexes: readonly number[]): void {
    expectArray('indexes', indexes);
    for (const index of indexes) this.#checkPresent(index);
    for (const index of new Set(indexes)) {
      this.#present.delete(index);
      this.#items[index] = '';
      this.#size--;
    }
    this.#answers.clear();
  }

  #hitsIn(order: Order, start: number, count: number): Hit[] {
    const { keys } = this.#engine.settings;
    const slots = finish(order.slice(start, start + count));
    const hits: Hit[] = [];
    for (let at = 0; at < slots.length; at++) {
      const index = slots[at];
      const { score = 1, spans = [] } = order.explain?.(index) ?? {};
      hits.push({ index, score, ranges: rangesOf(this.#items[index], keys, spans) });
    }
    return hits;
  }

  #checkPresent(index: number): void {
    if (Number.isInteger(index) && this.#present.has(index)) return;
    throw new RangeError(`There is no item at index ${index}`);
  }

  #read(items: readonly ItemValue[], firstSlot: number): TextBatch {
    let at = 0;
    const locate = (): string => `items[${firstSlot + at}]`;
    for (; at < items.length; at++) checkItem(items[at], locate);
    return readBatch(items, firstSlot, this.#engine.settings, (error) => {
      throw error;
    });
  }

  #write(batch: TextBatch): void {
    this.#engine.write(batch);
    this.#answers.clear();
  }

  #answer(query: string): Answer {
    let answer = this.#answers.get(query);
    if (!answer) {
      answer = { search: finish(this.#engine.search(query, this.#present)) };
      const [oldest] = this.#answers.keys();
      if (this.#answers.size >= KEPT_ANSWERS) this.#answers.delete(oldest);
      this.#answers.set(query, answer);
    }
    return answer;
  }
}

/** Indexes strings or items for ranked search on the calling thread. */
export function createIndex<T = unknown>(
  items: readonly ItemValue<T, Id>[],
  options?: SearchOptions,
): SearchIndex<T> {
  const index: SearchIndex<T> = typed(new ItemIndex(options));
  index.append(items);
  return index;
}

import { createIndex } from '../../../engine/index.ts';

/** The titles that match, from the best on. */
export function find(items, query, options) {
  const { hits } = createIndex(items, options).search(query, { limit: Infinity });
  return hits.map(({ index }) => items[index].title ?? items[index]);
}

/** The stretches of a title that a query marks. */
export function marked(title, query) {
  const [hit] = createIndex([title]).search(query).hits;
  return hit.ranges.title.map(([start, end]) => title.slice(start, end));
}

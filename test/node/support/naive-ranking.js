// The order as the ranker defines it, with every row ranked and nothing ruled out by an index.
import { PackedIndex } from '../../../engine/search/index/packed-index.ts';
import { interpret } from '../../../engine/search/match/interpret.ts';
import { readSearchOptions } from '../../../engine/search/options.ts';
import { Explainer } from '../../../engine/search/rank/explainer.ts';
import { QueryRanker } from '../../../engine/search/rank/query-ranker.ts';
import { gradeOf, WORST_RANK } from '../../../engine/search/rank/rank.ts';
import { scoringFor } from '../../../engine/search/rank/scoring.ts';
import { readBatch } from '../../../engine/search/text/text-batch.ts';
import { finish, ready } from '../../../engine/tasks.ts';

const SHORTLIST = 24;

/** Indexes the items afresh, and returns a search of them. Those that are undefined have been removed. */
export function naiveRanking(model, options) {
  const settings = readSearchOptions({ ...options, webAssembly: false });
  const scoring = scoringFor(settings);
  const slots = [...model.keys()].filter((slot) => model[slot]);
  const items = slots.map((slot) => model[slot]);
  const index = new PackedIndex(settings);
  index.write(readBatch(items, 0, settings));

  // A dictionary that says "perhaps" to everything leaves each question to the rows' own text.
  const eligible = new Int32Array(index.blockCount);
  for (const row of items.keys()) eligible[row >> 5] |= 1 << row;
  const anyRow = { starts: () => ready({ name: eligible }), holding: () => ready(eligible) };
  for (const key of index.keys) if (key) key.dictionary.mayHave = () => true;
  const scope = { index, eligible, scan: scoring.scan, cache: { rowsOf: () => [anyRow] } };

  const boostOf = ({ row }) => index.boosts?.[row] ?? 0;
  return (text) => {
    const { readings, location } = finish(interpret(text.trim(), scope, settings));
    if (readings[0].words.length === 0) return undefined;
    const query = new QueryRanker(scope, readings, scoring);
    const explainer = new Explainer(query);
    const ranked = items
      .map((_, row) => ({ row, rank: query.rank(row) }))
      .filter(({ rank }) => rank !== WORST_RANK)
      .toSorted(
        (a, b) => gradeOf(a.rank) - gradeOf(b.rank) || boostOf(b) - boostOf(a) || a.rank - b.rank,
      );
    const shortlist = ranked
      .slice(0, SHORTLIST)
      .map(({ row }) => ({ row, score: explainer.explainFinely(row).score }))
      .toSorted((a, b) => b.score - a.score);
    return {
      order: [...shortlist, ...ranked.slice(SHORTLIST)].map(({ row }) => slots[row]),
      location,
    };
  };
}

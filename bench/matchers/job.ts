// Measures one matcher on one data set, in a process of its own so that heaps stay apart.
import {
  type KnownItem,
  knownItems,
  misspeltItems,
  WAYS_TO_ASK,
  WAYS_TO_MISSPELL,
} from '../data/known-items.ts';
import { keystrokesOf, queriesFor } from '../data/queries.ts';
import { type DataSet, type Row, rowsOf } from '../data/sets.ts';
import { type Measures, type Outcome, paceKeeper, TooSlow } from '../figures.ts';
import { groupBy } from '../report/tables.ts';
import { mean, p95 } from '../support/stats.ts';
import { MATCHERS, type Search } from './set-ups.ts';

export interface EngineJob {
  matcher: string;
  data: DataSet;
  /** The number of known items. If it is set, the job measures ranking instead of speed. */
  samples?: number;
}

/** The first query of each kind is erased again, key by key. */
const ERASED_QUERIES = 3;
/** A small list is quick to ask, and gives steadier figures for more samples. */
const SMALL_LIST = { size: 10_000, moreSamples: 5 };

async function bytesInUse(): Promise<number> {
  // Buffers are freed by a background sweep, which the second collection waits for.
  for (let round = 0; round < 2; round++) await globalThis.gc?.({ execution: 'async' });
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function build({ matcher, data }: EngineJob, rows: readonly Row[]): Search {
  const isLatin = data.name !== 'non-Latin' && data.name !== 'own file';
  const search = MATCHERS[matcher](rows, isLatin);
  // A fuzzysort snapshot finishes building on its first search.
  search('qqq');
  return search;
}

function timed(
  search: Search,
  size: number,
): (query: string) => ReturnType<Search> & { ms: number } {
  const keepPace = paceKeeper(size < 1_000_000 ? 250 : 1000);
  return (query) => {
    const start = performance.now();
    return { ...search(query), ms: keepPace(performance.now() - start) };
  };
}

/** Returns the mean number of matches, or no measure for a matcher that does not count them. */
function matchesOf(name: string, answers: readonly ReturnType<Search>[]): Measures {
  const totals = answers.flatMap(({ total }) => total ?? []);
  return totals.length === 0 ? {} : { [`${name}, mean matches`]: mean(totals) };
}

async function measureSpeed(job: EngineJob, rows: readonly Row[]): Promise<Measures> {
  const { warmUp, typed, pasted, misspelt } = queriesFor(rows);
  const bytesBefore = await bytesInUse();
  const began = performance.now();
  const ask = timed(build(job, rows), rows.length);
  const buildMs = performance.now() - began;

  for (const query of warmUp.flatMap(keystrokesOf)) ask(query);
  const rounds = typed.map(({ kind, query }, at) => ({
    kind,
    forth: keystrokesOf(query).map(ask),
    back: at < ERASED_QUERIES ? keystrokesOf(query).slice(0, -1).toReversed().map(ask) : [],
  }));
  const keys = rounds.flatMap(({ forth }) => forth);
  const byKind = groupBy(rounds, ({ kind }) => kind).map(([kind, own]) => [
    `Keystroke in ${kind}, mean ms`,
    mean(own.flatMap(({ forth }) => forth.map(({ ms }) => ms))),
  ]);
  const [pastes, typos] = [pasted.map(ask), misspelt.map(ask)];
  const measures = {
    'Keystroke, mean ms': mean(keys.map(({ ms }) => ms)),
    'Keystroke, p95 ms': p95(keys.map(({ ms }) => ms)),
    ...Object.fromEntries(byKind),
    ...matchesOf('Keystroke', keys),
    'Backspace, mean ms': mean(rounds.flatMap(({ back }) => back.map(({ ms }) => ms))),
    'Paste, mean ms': mean(pastes.map(({ ms }) => ms)),
    ...matchesOf('Paste', pastes),
    'Typo, mean ms': mean(typos.map(({ ms }) => ms)),
    ...matchesOf('Typo', typos),
    'Index time, ms': buildMs,
    'Index memory, MB': Math.max(0, (await bytesInUse()) - bytesBefore) / 2 ** 20,
  };
  // This last query keeps the index alive while its memory is measured above.
  ask(typed[0].query);
  return measures;
}

function measureRanking(job: EngineJob, rows: readonly Row[], samples: number): Measures {
  const ask = timed(build(job, rows), rows.length);
  const count = samples * (rows.length <= SMALL_LIST.size ? SMALL_LIST.moreSamples : 1);
  const rankOf = ({ query, isRight }: KnownItem): number => ask(query).top.findIndex(isRight) + 1;
  const measures: Measures = {};
  for (const way of Object.keys(WAYS_TO_ASK)) {
    const ranks = knownItems(rows, way, count).map(rankOf);
    measures[`Asked ${way}, MRR`] = mean(ranks.map((rank) => rank && 1 / rank));
  }
  for (const [name, way] of job.data.name === 'commands' ? Object.entries(WAYS_TO_MISSPELL) : []) {
    const ranks = misspeltItems(rows, way, count).map(rankOf);
    if (ranks.length === 0) continue;
    measures[`Misspelt, ${name}, share right first`] = mean(
      ranks.map((rank) => Number(rank === 1)),
    );
  }
  return measures;
}

async function measure(job: EngineJob): Promise<Outcome> {
  const rows = rowsOf(job.data);
  try {
    return {
      measures: job.samples
        ? measureRanking(job, rows, job.samples)
        : await measureSpeed(job, rows),
    };
  } catch (error) {
    if (error instanceof TooSlow) return { stopped: error.message };
    throw error;
  }
}

console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]))));

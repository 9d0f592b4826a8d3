// Measures one matcher on one data set, in a process of its own so that heaps stay apart.
import { keystrokesOf, knownItems, queriesFor, WAYS_TO_ASK } from '../data/queries.ts';
import { type DataSet, type Row, rowsOf, withoutCheckout } from '../data/sets.ts';
import { type Measures, type Outcome, paceKeeper, TooSlow } from '../figures.ts';
import { mean, p95 } from '../support/stats.ts';
import { MATCHERS, type Search } from './set-ups.ts';

export interface EngineJob {
  matcher: string;
  data: DataSet;
  /** With these, it measures ranking and not speed. */
  samples?: number;
}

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

async function measureSpeed(job: EngineJob, rows: readonly Row[]): Promise<Measures> {
  const { warmUp, typed, pasted, misspelt } = queriesFor(job.data.name, rows);
  const bytesBefore = await bytesInUse();
  const began = performance.now();
  const ask = timed(build(job, rows), rows.length);
  const buildMs = performance.now() - began;

  for (const query of warmUp.flatMap(keystrokesOf)) ask(query);
  const rounds = typed.map((query) => ({
    forth: keystrokesOf(query).map(ask),
    back: keystrokesOf(query).slice(0, -1).toReversed().map(ask),
  }));
  const keys = rounds.flatMap(({ forth }) => forth);
  const [pastes, typos] = [pasted.map(ask), misspelt.map(ask)];
  const measures = {
    'Keystroke, mean ms': mean(keys.map(({ ms }) => ms)),
    'Keystroke, p95 ms': p95(keys.map(({ ms }) => ms)),
    'Keystroke, mean matches': mean(keys.map(({ total }) => total)),
    'Backspace, mean ms': mean(rounds.flatMap(({ back }) => back.map(({ ms }) => ms))),
    'Paste, mean ms': mean(pastes.map(({ ms }) => ms)),
    'Paste, mean matches': mean(pastes.map(({ total }) => total)),
    'Typo, mean ms': mean(typos.map(({ ms }) => ms)),
    'Typo, mean matches': mean(typos.map(({ total }) => total)),
    'Index time, ms': buildMs,
    'Index memory, MB': Math.max(0, (await bytesInUse()) - bytesBefore) / 2 ** 20,
  };
  // The index is still in use, and so was not collected.
  ask(typed[0]);
  return measures;
}

function measureRanking(job: EngineJob, rows: readonly Row[], samples: number): Measures {
  const ask = timed(build(job, rows), rows.length);
  const meanReciprocalRank = (way: string): number =>
    mean(
      knownItems(rows, way, samples).map(({ query, target }) => {
        const rank = ask(query).top.map(withoutCheckout).indexOf(withoutCheckout(target)) + 1;
        return rank === 0 ? 0 : 1 / rank;
      }),
    );
  return Object.fromEntries(
    Object.keys(WAYS_TO_ASK).map((way) => [`Asked ${way}, MRR`, meanReciprocalRank(way)]),
  );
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

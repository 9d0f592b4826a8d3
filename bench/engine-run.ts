// Measures one matcher on one data set, in a process of its own so that heaps stay apart.
import { MATCHERS, type Search } from './matchers.ts';
import { keystrokesOf, knownItems, TYPED, WARM_UP, WAYS_TO_ASK } from './queries.ts';
import { type DataSet, multiply, readTitles, withoutCheckout } from './support/data.ts';
import { mean, p95 } from './support/stats.ts';

export interface EngineJob {
  matcher: string;
  /** `commands` is the real titles alone, at their own size. */
  set: DataSet | 'commands';
  size: number;
  samples: number;
}

export interface EngineFigures {
  buildMs: number;
  megabytes: number;
  meanMs: number;
  p95Ms: number;
  meanMatches: number;
  reciprocalRanks: Record<string, number>;
}

async function bytesInUse(): Promise<number> {
  // Buffers are freed by a background sweep, which the second collection waits for.
  for (let round = 0; round < 2; round++) await globalThis.gc?.({ execution: 'async' });
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function meanReciprocalRank(search: Search, texts: string[], way: string, samples: number): number {
  return mean(
    knownItems(texts, way, samples).map(({ query, target }) => {
      const rank = search(query).top.map(withoutCheckout).indexOf(withoutCheckout(target)) + 1;
      return rank === 0 ? 0 : 1 / rank;
    }),
  );
}

async function measure({ matcher, set, size, samples }: EngineJob): Promise<EngineFigures> {
  const texts = set === 'commands' ? readTitles() : multiply(set, size);
  const bytesBefore = await bytesInUse();
  const began = performance.now();
  const search = MATCHERS[matcher](texts);
  // A fuzzysort snapshot finishes building on its first search.
  search('qqq');
  const buildMs = performance.now() - began;

  for (const query of WARM_UP.flatMap(keystrokesOf)) search(query);
  const strokes = TYPED[set === 'commands' ? 'titles' : set].flatMap(keystrokesOf).map((query) => {
    const start = performance.now();
    const { total } = search(query);
    return { total, ms: performance.now() - start };
  });
  const times = strokes.map(({ ms }) => ms);

  return {
    buildMs,
    megabytes: ((await bytesInUse()) - bytesBefore) / 2 ** 20,
    meanMs: mean(times),
    p95Ms: p95(times),
    meanMatches: mean(strokes.map(({ total }) => total)),
    reciprocalRanks: Object.fromEntries(
      Object.keys(WAYS_TO_ASK).map((way) => [way, meanReciprocalRank(search, texts, way, samples)]),
    ),
  };
}

console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]))));

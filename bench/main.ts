import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { compareActions } from './actions-run.ts';
import type { EngineFigures, EngineJob } from './engine-run.ts';
import { comparison, printTable, rounded } from './report.ts';
import { ensureChromium } from './support/chromium.ts';
import { DATA_SETS, type DataSet, hasData, NO_DATA } from './support/data.ts';
import { measureWidgets, type WidgetFigures } from './widget-run.ts';

const { values: flags } = parseArgs({
  options: {
    size: { type: 'string', default: '1000000' },
    samples: { type: 'string', default: '300' },
    only: { type: 'string' },
  },
});

function readCount(flag: 'size' | 'samples'): number {
  const count = Number(flags[flag]);
  if (Number.isInteger(count) && count > 0) return count;
  throw new Error(`--${flag} must be a whole number above 0, but is "${flags[flag]}"`);
}

const size = readCount('size');
const samples = readCount('samples');

function runEngine(job: EngineJob): EngineFigures {
  const script = fileURLToPath(new URL('engine-run.ts', import.meta.url));
  const args = [
    ...process.execArgv,
    '--expose-gc',
    '--max-old-space-size=8192',
    script,
    JSON.stringify(job),
  ];
  return JSON.parse(
    execFileSync(process.execPath, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

function compareEngines(set: EngineJob['set']): void {
  const [ours, peer] = ['myriad', 'fuzzysort'].map((matcher) =>
    runEngine({ matcher, set, size, samples }),
  );
  const costs = [
    comparison('Keystroke, mean ms', ours.meanMs, peer.meanMs),
    comparison('Keystroke, p95 ms', ours.p95Ms, peer.p95Ms),
    comparison('Index time, ms', ours.buildMs, peer.buildMs),
    comparison('Index memory, MB', ours.megabytes, peer.megabytes),
    ['Matches, mean', rounded(ours.meanMatches), rounded(peer.meanMatches), ''],
  ];
  const ranks = Object.entries(ours.reciprocalRanks).map(([way, rank]) => [
    `Reciprocal rank, ${way}`,
    rank.toFixed(3),
    peer.reciprocalRanks[way].toFixed(3),
    '',
  ]);
  const title = set === 'commands' ? 'the real titles alone' : `${rounded(size)} ${set}`;
  printTable(`Engine, ${title}`, [
    ['', 'Myriad', 'fuzzysort', 'Ratio'],
    ...(set === 'commands' ? [] : costs),
    ...ranks,
  ]);
}

function describeTasks(durations: readonly number[]): string {
  return durations.length === 0
    ? '0'
    : `${durations.length}, up to ${rounded(Math.max(...durations))} ms`;
}

async function compareWidgets(set: DataSet): Promise<void> {
  const all = await measureWidgets(
    [
      { widget: 'myriad', renderer: 'canvas' },
      { widget: 'myriad', renderer: 'webgl' },
      { widget: 'tanstack', renderer: 'canvas' },
    ],
    set,
    size,
  );
  const peer = all[2];
  const row = (name: string, cell: (figures: WidgetFigures) => string): string[] => [
    name,
    ...all.map(cell),
  ];
  printTable(`Widget, ${rounded(size)} ${set}`, [
    ['', 'Myriad, Canvas', 'Myriad, WebGL', 'React + TanStack + fuzzysort'],
    row('In use', ({ inUse }) => inUse),
    row('First rows, ms', ({ firstRowsMs }) => rounded(firstRowsMs)),
    row('Keystroke to paint, mean ms', ({ meanMs }) => rounded(meanMs)),
    row(
      'Keystroke to paint, p95 ms',
      ({ p95Ms }) => `${rounded(p95Ms)} (${rounded(peer.p95Ms / p95Ms)}×)`,
    ),
    ...(['loading', 'typing', 'scrolling'] as const).map((phase) =>
      row(`Long tasks, ${phase}`, ({ longTasks }) => describeTasks(longTasks[phase])),
    ),
  ]);
}

const PARTS: Record<string, () => void | Promise<void>> = {
  engine() {
    for (const set of [...DATA_SETS, 'commands'] as const) compareEngines(set);
  },
  async widget() {
    for (const set of DATA_SETS) await compareWidgets(set);
  },
  actions: compareActions,
};

if (flags.only !== undefined && !Object.hasOwn(PARTS, flags.only)) {
  throw new Error(`--only must be one of ${Object.keys(PARTS).join(', ')}, but is "${flags.only}"`);
}
if (hasData) {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  if (flags.only !== 'engine') ensureChromium();
  for (const name of flags.only ? [flags.only] : Object.keys(PARTS)) await PARTS[name]();
} else {
  console.log(`Skipped: ${NO_DATA}`);
}

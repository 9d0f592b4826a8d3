import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { hasCodespell } from './data/misspellings.ts';
import { hasData } from './data/real.ts';
import type { Job, Outcome, Result, Run } from './figures.ts';
import { engineJobs, rankingJobs } from './matchers/part.ts';
import { type Options, readOptions, USAGE } from './options.ts';
import { popupJobs } from './popups/part.ts';
import { toHtml } from './report/page.tsx';
import { growthTable, ratioTable } from './report/ratios.ts';
import { rounded, tablesOf, toMarkdown } from './report/tables.ts';
import { stageJobs } from './stage/part.ts';
import { ensureChromium } from './support/chromium.ts';
import {
  coldJobs,
  describeBrowser,
  flingJobs,
  glJobs,
  richJobs,
  shardJobs,
  widgetJobs,
} from './widgets/part.ts';

const IN_NODE = { engine: engineJobs, ranking: rankingJobs };
const PARTS = {
  ...IN_NODE,
  widget: widgetJobs,
  cold: coldJobs,
  fling: flingJobs,
  rich: richJobs,
  gl: glJobs,
  shards: shardJobs,
  popups: popupJobs,
  stage: stageJobs,
};

function nameOf({ part, data, subject }: Job): string {
  return `${part}: ${data.name}, ${rounded(data.size)}, ${subject}`;
}

/** Skips a job that was already stopped on a smaller set of the same items, since it would be stopped again. */
function stoppedBefore(
  { part, data, subject }: Job,
  results: readonly Result[],
): Outcome | undefined {
  const earlier = results.find(
    (result) =>
      'stopped' in result &&
      result.part === part &&
      result.set === data.name &&
      result.subject === subject,
  );
  return earlier && 'stopped' in earlier
    ? { stopped: `${earlier.stopped} at ${rounded(earlier.size)}` }
    : undefined;
}

async function describeSetting({ plan, parts }: Options): Promise<Run['setting']> {
  const needsBrowser = parts.some((part) => !(part in IN_NODE));
  if (needsBrowser) ensureChromium();
  return {
    Machine: `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
    Node: process.versions.node,
    Options: process.argv.slice(2).join(' ') || 'none',
    'Limit for a job': `${plan.limitMs / 1000} s`,
    ...(needsBrowser && (await describeBrowser())),
    Misspellings: hasCodespell ? 'from codespell' : 'made up, as codespell is not installed',
    Data:
      plan.file ??
      (hasData
        ? 'the data folder'
        : 'stand-ins from installed packages, as MYRIAD_DATA names no folder'),
  };
}

async function runAll(options: Options): Promise<void> {
  const { plan, parts, pattern, out } = options;
  const jobs = Object.entries(PARTS)
    .flatMap(([name, jobsOf]) => (parts.includes(name) ? jobsOf(plan) : []))
    .filter((job) => pattern.test(nameOf(job)));
  if (jobs.length === 0) throw new Error('These options leave no job to run');
  mkdirSync(out, { recursive: true });
  const run: Run = {
    date: new Date().toISOString(),
    setting: await describeSetting(options),
    results: [],
  };
  for (const [name, value] of Object.entries(run.setting)) console.log(`${name}: ${value}`);

  for (const [at, job] of jobs.entries()) {
    const began = performance.now();
    process.stderr.write(`[${at + 1}/${jobs.length}] ${nameOf(job)} … `);
    const outcome = stoppedBefore(job, run.results) ?? (await job.run());
    console.error(
      'stopped' in outcome
        ? `stopped: ${outcome.stopped}`
        : `${Math.round((performance.now() - began) / 1000)} s`,
    );
    run.results.push({
      part: job.part,
      set: job.data.name,
      size: job.data.size,
      subject: job.subject,
      ...outcome,
    });
    // The results are written after each job, so that an interrupted run keeps them.
    writeFileSync(join(out, 'results.json'), JSON.stringify(run, null, 2));
    writeFileSync(join(out, 'report.html'), toHtml(run));
  }
  const tables = [...tablesOf(run.results), ratioTable(run.results), growthTable(run.results)];
  for (const table of tables) if (table.rows.length > 1) console.log(toMarkdown(table));
  console.log(`\nReport: ${join(out, 'report.html')}`);
}

try {
  const options = readOptions(Object.keys(PARTS));
  if (options.wantsHelp) console.log(USAGE);
  else await runAll(options);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  if (
    error instanceof Error &&
    'code' in error &&
    String(error.code).startsWith('ERR_PARSE_ARGS')
  ) {
    console.error(`\n${USAGE}`);
  }
  process.exitCode = 1;
}

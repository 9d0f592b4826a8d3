import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { DataSet } from '../data/sets.ts';
import type { Job, Outcome } from '../figures.ts';
import { dataSets, type Plan } from '../plan.ts';
import type { EngineJob } from './job.ts';
import { MATCHERS, ROWS_ALONE, WITHOUT_SIMD } from './set-ups.ts';

const SCRIPT = fileURLToPath(new URL('job.ts', import.meta.url));

/** An index of up to this many items never uses SIMD. */
const MOST_WITHOUT_SIMD = 32_768;

const COMPARED = Object.keys(MATCHERS).filter((name) => name !== WITHOUT_SIMD);

function runApart(job: EngineJob, limitMs: number): Outcome {
  const args = [
    ...process.execArgv,
    '--expose-gc',
    '--max-old-space-size=12288',
    SCRIPT,
    JSON.stringify(job),
  ];
  const { error, status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: limitMs,
    killSignal: 'SIGKILL',
  });
  if (error) return { stopped: `over ${limitMs / 1000} s in all` };
  if (status === 0) return JSON.parse(stdout);
  if (/out of memory/i.test(stderr) || status === null) return { stopped: 'out of memory' };
  throw new Error(`${job.matcher} failed on ${job.data.name}:\n${stderr}`);
}

function jobsOn(
  part: string,
  sets: readonly DataSet[],
  matchers: readonly string[],
  { limitMs }: Plan,
  samples?: number,
): Job[] {
  return sets.flatMap((data) =>
    matchers.map((matcher) => ({
      part,
      data,
      subject: matcher,
      run: async () => runApart({ matcher, data, samples }, limitMs),
    })),
  );
}

export function engineJobs(plan: Plan): Job[] {
  const sets = dataSets(plan, ['commands', 'titles', 'paths', 'non-Latin', 'three keys', 'cities']);
  const hashes = plan.file ? [] : dataSets(plan, ['hashes'], plan.sizes.slice(-1));
  const ownSets = plan.ownSize ? dataSets(plan, ['titles', 'paths'], [plan.ownSize]) : [];
  return [
    ...jobsOn('Engine', [...sets, ...hashes], COMPARED, plan),
    ...jobsOn(
      'Engine',
      dataSets(plan, ['titles', 'paths'], plan.sizes.slice(-1)).filter(
        ({ size }) => size > MOST_WITHOUT_SIMD,
      ),
      [WITHOUT_SIMD],
      plan,
    ),
    ...jobsOn('Engine', ownSets, ['Myriad', ROWS_ALONE], plan),
  ];
}

export function rankingJobs(plan: Plan): Job[] {
  const sets = dataSets(plan, ['commands', 'titles', 'paths', 'cities'], plan.sizes.slice(-2));
  const matchers = COMPARED.filter((name) => name !== ROWS_ALONE);
  return jobsOn('Ranking', sets, matchers, plan, plan.samples);
}

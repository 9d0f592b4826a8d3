import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { type Queries, queriesFor } from '../data/queries.ts';
import { type DataSet, rowsOf } from '../data/sets.ts';
import type { Job } from '../figures.ts';
import { dataSets, type Plan } from '../plan.ts';
import { graphicsInUse } from '../support/gpu.ts';
import { Site } from '../support/serve.ts';
import { measureColdLoads } from './cold.ts';
import { countGlWork } from './gl.ts';
import { measureUse } from './job.ts';
import type { Subject } from './page/widget.ts';
import { measureScroll, SPEEDS } from './scroll.ts';

const site = new Site(fileURLToPath(new URL('page', import.meta.url)));

const SUBJECTS: Record<string, Subject> = {
  Myriad: { widget: 'myriad', renderer: 'canvas' },
  'Myriad on WebGL': { widget: 'myriad', renderer: 'webgl' },
  'TanStack + fuzzysort': { widget: 'tanstack' },
  'React Aria': { widget: 'reactAria' },
  'Monaco quick pick': { widget: 'monaco' },
  cmdk: { widget: 'cmdk' },
  Blueprint: { widget: 'blueprint' },
};
/** These get the largest sets on a cold page too. The others make a node or an element for every item. */
const LEANEST = Object.keys(SUBJECTS).slice(0, 3);

const RICH_SUBJECTS: Record<string, Subject> = {
  Myriad: { widget: 'myriadReact', renderer: 'canvas', isRich: true },
  'TanStack + fuzzysort': { widget: 'tanstack', isRich: true },
};
const COMBOBOX: Subject = { widget: 'myriadCombobox', renderer: 'canvas' };

const LARGE_SET = 10_000;
/** A list with fewer rows than this ends before a fling is up to speed. */
const LEAST_FLUNG_ROWS = 500;

const knownQueries = new WeakMap<DataSet, Queries>();

function usingJob(
  part: string,
  data: DataSet,
  name: string,
  subject: Subject,
  { limitMs }: Plan,
): Job {
  const run: Job['run'] = () => {
    const queries = knownQueries.get(data) ?? queriesFor(rowsOf(data));
    knownQueries.set(data, queries);
    return site.visit({ data, limitMs }, async (page) => {
      const measures = await measureUse(page, subject, queries);
      const { files, inUse } = await page.evaluate(() => ({
        files: window.harness.files(),
        inUse: window.harness.describe(),
      }));
      return {
        measures: { ...measures, 'Code loaded, gzipped kB': site.weigh(files) },
        inUse,
      };
    });
  };
  return { part, data, subject: name, run };
}

export function widgetJobs(plan: Plan): Job[] {
  const { file, ownSize, sizes } = plan;
  const jobsOn = (sets: readonly DataSet[], subjects: readonly string[]): Job[] =>
    sets.flatMap((data) =>
      subjects.map((subject) => usingJob('Widget', data, subject, SUBJECTS[subject], plan)),
    );
  return [
    ...jobsOn(dataSets(plan, ['commands', 'titles']), Object.keys(SUBJECTS)),
    ...dataSets(plan, ['titles'], sizes.slice(-1)).map((data) =>
      usingJob('Widget', data, 'Myriad as a combobox', COMBOBOX, plan),
    ),
    ...jobsOn(ownSize ? dataSets(plan, ['titles'], [ownSize]) : [], ['Myriad']),
    ...jobsOn(file ? [] : dataSets(plan, ['paths'], sizes.slice(-1)), LEANEST),
  ];
}

export function coldJobs(plan: Plan): Job[] {
  return dataSets(plan, ['commands', 'titles'], plan.sizes.slice(-1)).flatMap((data) =>
    (data.size > LARGE_SET ? LEANEST : Object.keys(SUBJECTS)).map((subject) => ({
      part: 'Cold page',
      data,
      subject,
      run: () =>
        site.visit({ data, limitMs: plan.limitMs }, async (page) => ({
          measures: await measureColdLoads(page, SUBJECTS[subject]),
        })),
    })),
  );
}

export function shardJobs(plan: Plan): Job[] {
  const counts = [1, 2, 4, 8].filter((count) => count <= Math.max(2, availableParallelism()));
  return dataSets(plan, ['titles'], plan.sizes.slice(-1)).flatMap((data) =>
    counts.map((workers) =>
      usingJob('Shards', data, `Myriad's engine × ${workers}`, { widget: 'shards', workers }, plan),
    ),
  );
}

function scrollingJobs(
  plan: Plan,
  kind: string,
  ratios: readonly number[],
  subjects: readonly [string, Subject][],
): Job[] {
  const sets = dataSets(plan, ['titles'], plan.sizes.slice(-1)).filter(
    ({ size }) => size >= LEAST_FLUNG_ROWS,
  );
  const ways = Object.entries(SPEEDS).flatMap(([name, speed]) =>
    ratios.map((ratio) => ({ part: `${name}${kind} at pixel ratio ${ratio}`, speed, ratio })),
  );
  return sets.flatMap((data) =>
    ways.flatMap(({ part, speed, ratio }) =>
      subjects.map(([name, subject]) => ({
        part,
        data,
        subject: name,
        run: () =>
          site.visit({ data, ratio, limitMs: plan.limitMs }, async (page) => ({
            measures: await measureScroll(page, subject, data.size, speed),
          })),
      })),
    ),
  );
}

export function flingJobs(plan: Plan): Job[] {
  return scrollingJobs(
    plan,
    '',
    [1, 2],
    LEANEST.map((name) => [name, SUBJECTS[name]]),
  );
}

/** Typing and scrolling, with the same React component in each row of both lists. The plain lists show what that adds. */
export function richJobs(plan: Plan): Job[] {
  const subjects = Object.entries(RICH_SUBJECTS);
  const plain = subjects.map(([name]) => [`${name}, plain rows`, SUBJECTS[name]] as const);
  return [
    ...dataSets(plan, ['commands', 'titles'], plan.sizes.slice(-1)).flatMap((data) =>
      [...subjects, ...(data.name === 'commands' ? plain : [])].map(([name, subject]) =>
        usingJob('Widget with React rows', data, name, subject, plan),
      ),
    ),
    ...scrollingJobs(plan, ' with React rows', [1], subjects),
  ];
}

export function glJobs(plan: Plan): Job[] {
  return dataSets(plan, ['commands']).map((data) => ({
    part: 'WebGL work',
    data,
    subject: 'Myriad on WebGL',
    run: () =>
      site.visit({ data, limitMs: plan.limitMs }, async (page) => ({
        measures: await countGlWork(page, queriesFor(rowsOf(data))),
      })),
  }));
}

export async function describeBrowser(): Promise<Record<string, string>> {
  const { version, device } = await graphicsInUse();
  return { Browser: version, 'GL device': device };
}

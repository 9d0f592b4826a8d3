import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Plan } from './plan.ts';

export const USAGE = `npm run bench -- [options]

  --quick          Commands and 100,000 titles, with short limits
  --only a,b       Of engine, ranking, widget, cold, fling, rich, gl, shards, popups and stage
  --match text     Only the jobs whose line of progress matches this regular expression
  --items file     Your own items: a title on each line, or a JSON array
  --sizes 1e3,1e5  In place of 1,000 to 1,000,000, and 5,000,000 for Myriad
  --samples n      Known items for each way of asking
  --limit seconds  For each job
  --out folder     For results.json and report.html; bench/results by default`;

export interface Options {
  plan: Plan;
  parts: string[];
  pattern: RegExp;
  out: string;
  wantsHelp: boolean;
}

const QUICK_PARTS = ['engine', 'ranking', 'widget', 'fling'];

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

function readCount(name: string, given: string): number {
  const count = Number(given);
  if (Number.isInteger(count) && count > 0 && count <= 5_000_000) return count;
  throw new Error(`--${name} takes whole numbers from 1 to 5,000,000, but has "${given}"`);
}

/** npm runs a script in the project's folder, and not in the one where it was typed. */
function pathOf(given: string): string {
  return resolve(process.env.INIT_CWD ?? '', given);
}

export function readOptions(allParts: readonly string[]): Options {
  const { values } = parseArgs({
    options: {
      quick: flag,
      help: { ...flag, short: 'h' },
      only: text,
      match: text,
      items: text,
      sizes: text,
      samples: text,
      limit: text,
      out: text,
    },
  });
  const { quick, sizes, items } = values;
  const parts = values.only?.split(',') ?? (quick ? QUICK_PARTS : [...allParts]);
  const unknown = parts.find((part) => !allParts.includes(part));
  if (unknown !== undefined) {
    throw new Error(`--only takes ${allParts.join(', ')}, but has "${unknown}"`);
  }
  return {
    plan: {
      sizes: (sizes ?? (quick ? '1e5' : '1e3,1e4,1e5,1e6'))
        .split(',')
        .map((size) => readCount('sizes', size))
        .toSorted((a, b) => a - b),
      ownSize: quick || sizes || items ? undefined : 5_000_000,
      samples: readCount('samples', values.samples ?? (quick ? '20' : '100')),
      limitMs: 1000 * readCount('limit', values.limit ?? (quick ? '90' : '360')),
      file: items && pathOf(items),
      isQuick: Boolean(quick),
    },
    parts,
    pattern: new RegExp(values.match ?? '', 'i'),
    out: values.out ? pathOf(values.out) : resolve('bench/results'),
    wantsHelp: Boolean(values.help),
  };
}

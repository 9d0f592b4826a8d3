import type { DataSet } from './data/sets.ts';

/** Figures by the name of their measure, which ends in its unit. */
export type Measures = Record<string, number>;

export type Outcome = { measures: Measures; inUse?: string } | { stopped: string };

/** What one subject did on one data set. */
export type Result = Outcome & {
  part: string;
  set: DataSet['name'];
  size: number;
  subject: string;
};

export interface Run {
  date: string;
  /** The hardware, the software and the data. */
  setting: Record<string, string>;
  results: Result[];
}

export interface Job {
  part: string;
  data: DataSet;
  subject: string;
  run(): Promise<Outcome>;
}

export class TooSlow extends Error {}

/**
 * Stops a job once its keystrokes average over `slowestMs`. The first keystroke is not counted, as
 * it may include a build.
 */
export function paceKeeper(slowestMs: number): (ms: number) => number {
  let [count, sum] = [0, 0];
  return (ms) => {
    if (count++ > 0) sum += ms;
    if (sum > slowestMs * Math.max(count, 10)) {
      throw new TooSlow(`over ${slowestMs} ms a keystroke`);
    }
    return ms;
  };
}

import type { DataSet } from './data/sets.ts';

/** By measure, whose name ends in its unit. */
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

/** A job stops once its keystrokes take longer than this on average, since nobody would use it. */
const SLOWEST_KEYSTROKE_MS = 1000;

export class TooSlow extends Error {}

/** Watches the times of a job's keystrokes. The first is let off, as it may include a build. */
export function paceKeeper(): (ms: number) => number {
  let [count, sum] = [0, 0];
  return (ms) => {
    if (count++ > 0) sum += ms;
    if (sum > SLOWEST_KEYSTROKE_MS * Math.max(count, 5)) throw new TooSlow('over 1 s a keystroke');
    return ms;
  };
}

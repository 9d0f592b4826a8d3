import { arePeers, isUnordered, type KeyTable, outranks, type Rule } from './table.ts';

/** A lower depth is an inner scope, and a lower order an action that its scope defines earlier. */
interface Target {
  depth: number;
  action?: { order: number };
}

/** Returns what a rule would run here, or undefined if it does not apply. */
export type Judge<T extends Target> = (rule: Rule) => T | undefined;

export type Resolution<T> =
  | { type: 'unbound' }
  /** `keys` are the spellings of the strokes so far, and `target` is one action that the chord may run. */
  | { type: 'pending'; keys: string[]; target: T }
  | { type: 'found'; rule: Rule; target: T };

interface Match<T> {
  rule: Rule;
  target: T;
}

/** Whether `a` wins over `b`. The later rule wins, but among peers the innermost action does, and then the first. */
function beats<T extends Target>(a: Match<T>, b: Match<T> | undefined): boolean {
  if (!b) return true;
  const lead =
    b.target.depth - a.target.depth ||
    (b.target.action?.order ?? 0) - (a.target.action?.order ?? 0);
  return arePeers(a.rule, b.rule) && lead !== 0 ? lead > 0 : a.rule.index > b.rule.index;
}

function bestOf<T extends Target>(lists: Rule[][], judge: Judge<T>): Match<T> | undefined {
  let best: Match<T> | undefined;
  for (const rules of lists) {
    for (const rule of rules) {
      const mayBePeer = best && isUnordered(best.rule) && rule.layer === best.rule.layer;
      if (best && rule.index < best.rule.index && !mayBePeer) break;
      const target = judge(rule);
      if (target && beats({ rule, target }, best)) best = { rule, target };
    }
  }
  return best;
}

/** Resolves a press that follows the `pending` strokes of a chord. Only that key's rules are read. */
export function resolve<T extends Target>(
  { complete, begun }: KeyTable,
  pending: readonly string[] | undefined,
  strokes: readonly string[],
  judge: Judge<T>,
): Resolution<T> {
  const keys = pending?.flatMap((key) => strokes.map((stroke) => `${key} ${stroke}`)) ?? strokes;
  const best = bestOf(
    keys.map((key) => complete.get(key) ?? []),
    judge,
  );
  for (const key of keys) {
    for (const chord of begun.get(key) ?? []) {
      if (best && !outranks(chord, best.rule)) continue;
      const target = judge(chord);
      if (target) return { type: 'pending', keys: keys.filter((each) => begun.has(each)), target };
    }
  }
  return best ? { type: 'found', ...best } : { type: 'unbound' };
}

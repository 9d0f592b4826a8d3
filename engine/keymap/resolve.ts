import { type KeyTable, outranks, type Rule } from './table.ts';

/** Returns what a rule would run here, or undefined if it does not apply. A lower depth is an inner scope. */
export type Judge<T extends { depth: number }> = (rule: Rule) => T | undefined;

export type Resolution<T> =
  | { type: 'unbound' }
  /** `keys` are the spellings of the strokes so far, and `target` is one action that the chord may run. */
  | { type: 'pending'; keys: string[]; target: T }
  | { type: 'found'; rule: Rule; target: T };

interface Match<T> {
  rule: Rule;
  target: T;
}

/** Whether `a` wins over `b`. The later rule wins, but a record is unordered, so there the innermost does. */
function beats<T extends { depth: number }>(a: Match<T>, b: Match<T> | undefined): boolean {
  if (!b) return true;
  const isByDepth =
    a.rule.isInRecord && a.rule.layer === b.rule.layer && a.target.depth !== b.target.depth;
  return isByDepth ? a.target.depth < b.target.depth : a.rule.index > b.rule.index;
}

function bestOf<T extends { depth: number }>(
  lists: Rule[][],
  judge: Judge<T>,
): Match<T> | undefined {
  let best: Match<T> | undefined;
  for (const rules of lists) {
    for (const rule of rules) {
      const mayBeFurtherIn =
        rule.isInRecord && rule.layer === best?.rule.layer && best.target.depth > 0;
      if (best && rule.index < best.rule.index && !mayBeFurtherIn) break;
      const target = judge(rule);
      if (target && beats({ rule, target }, best)) best = { rule, target };
    }
  }
  return best;
}

/** Resolves a press that follows the `pending` strokes of a chord. Only that key's rules are read. */
export function resolve<T extends { depth: number }>(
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
      if (best && !outranks(chord, best.rule)) break;
      const target = judge(chord);
      if (target) return { type: 'pending', keys: keys.filter((each) => begun.has(each)), target };
    }
  }
  return best ? { type: 'found', ...best } : { type: 'unbound' };
}

import { type BindingText, compileKeymap } from './compile.ts';
import type { Platform } from './stroke.ts';
import { beginningsOf, outranks, type Rule } from './table.ts';
import { implies } from './when.ts';

/** Two bindings, by index, of which the first is chosen where both apply. */
export interface Clash {
  winner: number;
  loser: number;
  key: string;
  isTotal: boolean;
}

/** Whether one clause implies the other. A keymap uses unrelated clauses to share a key on purpose. */
function overlap(a: Rule, b: Rule): boolean {
  return implies(a.when, b.when) || implies(b.when, a.when);
}

function clash(winner: Rule, loser: Rule, key: string): Clash {
  return {
    winner: winner.index,
    loser: loser.index,
    key,
    isTotal: implies(loser.when, winner.when),
  };
}

/** Pairs each binding with the latest rival for its key, and each chord with a rival bound to its prefix. */
export function findClashes(bindings: readonly BindingText[], platform: Platform): Clash[] {
  const { byIdentity } = compileKeymap(bindings, platform);
  const clashes: Clash[] = [];
  for (const [identity, rules] of byIdentity) {
    const shorter = beginningsOf(identity).flatMap((beginning) => byIdentity.get(beginning) ?? []);
    for (const rule of rules) {
      const isRival = (other: Rule): boolean =>
        other.command !== rule.command && overlap(rule, other);
      const later = rules.find((other) => other.index <= rule.index || isRival(other));
      if (later && later !== rule) clashes.push(clash(later, rule, later.key));
      const inTheWay = shorter.find(isRival);
      if (!inTheWay) continue;
      const [winner, loser] = outranks(rule, inTheWay) ? [rule, inTheWay] : [inTheWay, rule];
      clashes.push(clash(winner, loser, inTheWay.key));
    }
  }
  return clashes.toSorted((a, b) => a.loser - b.loser || a.winner - b.winner);
}

import { Prover } from './implication.ts';
import { Rivals } from './rivals.ts';
import { type BindingText, rulesOf } from './rules.ts';
import type { Platform } from './stroke.ts';
import { arePeers, outranks, type Rule } from './table.ts';

/** Two bindings, by index, of which the first is chosen where both apply. */
export interface Clash {
  winner: number;
  loser: number;
  key: string;
  isTotal: boolean;
}

/** Pairs each binding with the latest rival for its key, and each chord with a rival bound to its prefix. */
export function findClashes(bindings: readonly BindingText[], platform: Platform): Clash[] {
  const prover = new Prover(platform);
  const rules = rulesOf(bindings, platform, prover).filter(
    ({ when }) => !prover.isImpossible(when),
  );
  const rivals = new Rivals(rules);
  const clashes: Clash[] = [];
  const add = ([winner, loser]: Rule[], key: string): void => {
    const isTotal = prover.implies(loser.when, winner.when);
    clashes.push({ winner: winner.index, loser: loser.index, key, isTotal });
  };
  for (const rule of rules) {
    const isRival = (other: Rule): boolean => {
      prover.spend();
      return other.command !== rule.command && prover.overlap(rule.when, other.when);
    };
    const later = rivals.alike(rule).find((other) => other === rule || isRival(other));
    if (later && later !== rule) {
      add(arePeers(rule, later) ? [rule, later] : [later, rule], later.key);
    }
    for (const shorter of rivals.shorterThan(rule)) {
      if (!isRival(shorter)) continue;
      add(outranks(rule, shorter) ? [rule, shorter] : [shorter, rule], shorter.key);
      break;
    }
  }
  return clashes.toSorted((a, b) => a.loser - b.loser || a.winner - b.winner);
}

import { addTo } from '../collections.ts';
import type { Prover } from './implication.ts';
import { arePeers, beginningsOf, outranks, type Rule } from './table.ts';

/** The rules by the keys that they stand for on a US keyboard, whichever way those are spelled. */
export class Rivals {
  readonly #byIdentity = new Map<string, Rule[]>();
  readonly #byBeginning = new Map<string, Rule[]>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      addTo(this.#byIdentity, rule.identity, rule);
      for (const beginning of beginningsOf(rule.identity)) {
        addTo(this.#byBeginning, beginning, rule);
      }
    }
  }

  /** The rules with the same keys, latest first. */
  alike({ identity }: Rule): readonly Rule[] {
    return this.#byIdentity.get(identity) ?? [];
  }

  /** Yields the rules whose keys begin a chord. */
  *shorterThan({ identity }: Rule): Generator<Rule> {
    for (const beginning of beginningsOf(identity)) yield* this.#byIdentity.get(beginning) ?? [];
  }

  /** Yields the rules that win over one wherever both apply. */
  *above(rule: Rule, prover: Prover): Generator<Rule> {
    const lists: [Iterable<Rule>, (other: Rule) => boolean][] = [
      [this.alike(rule), (other) => other.index > rule.index && !arePeers(rule, other)],
      [this.shorterThan(rule), (other) => !outranks(rule, other)],
      [this.#byBeginning.get(rule.identity) ?? [], (other) => outranks(other, rule)],
    ];
    for (const [others, wins] of lists) {
      for (const other of others) {
        if (prover.isTired) return;
        prover.spend();
        if (other.command !== rule.command && wins(other)) yield other;
      }
    }
  }
}

import { addTo } from '../collections.ts';
import { locating } from '../expect.ts';
import type { Prover } from './implication.ts';
import { isMouseKey } from './key-names.ts';
import type { PlacedBinding } from './layers.ts';
import { parseWhen } from './parse-when.ts';
import { formatShortcut, identityOf, parseShortcut, type Platform } from './stroke.ts';
import { beginningsOf, type Rule } from './table.ts';

/** A binding without its `args`, which stay on the host's thread since they may hold anything. */
export type BindingText = Omit<PlacedBinding, 'args'>;

function readRule(binding: BindingText, index: number, platform: Platform): Rule {
  const { key, command, when, layer, dialect, place } = binding;
  return locating(place, () => {
    const strokes = key === '' && command.startsWith('-') ? [] : parseShortcut(key, platform);
    const bubbles = command.startsWith('^');
    return {
      index,
      layer,
      dialect,
      command: bubbles ? command.slice(1) : command,
      bubbles,
      when: parseWhen(when),
      key: formatShortcut(strokes),
      identity: identityOf(strokes),
      isMouse: strokes.some((stroke) => isMouseKey(stroke.key)),
    };
  });
}

/** The removals that have been met, by their command and keys. */
class Removals {
  readonly #prover: Prover;
  readonly #byTarget = new Map<string, Rule[]>();

  constructor(prover: Prover) {
    this.#prover = prover;
  }

  add(removal: Rule): void {
    addTo(this.#byTarget, `${removal.identity}\n${removal.command.replace(/^-\^?/, '')}`, removal);
  }

  covers({ command, identity, when }: Rule): boolean {
    if (this.#byTarget.size === 0) return false;
    const prover = this.#prover;
    return ['', identity, ...beginningsOf(identity)].some((keys, at) =>
      this.#byTarget.get(`${keys}\n${command}`)?.some((removal) => {
        prover.spend();
        // In VS Code, a removal also takes the chords that start with its key.
        if (removal.dialect === 'vscode') return prover.impliesInVsCode(when, removal.when);
        return at < 2 && prover.implies(when, removal.when);
      }),
    );
  }
}

/**
 * Returns the bindings that no later one removes, latest first. Throws a `TypeError` that names the
 * first binding with a bad key or clause.
 */
export function rulesOf(
  bindings: readonly BindingText[],
  platform: Platform,
  prover: Prover,
): Rule[] {
  const removals = new Removals(prover);
  return bindings
    .map((binding, index) => readRule(binding, index, platform))
    .toReversed()
    .filter((rule) => {
      if (!rule.command.startsWith('-')) return !removals.covers(rule);
      removals.add(rule);
      return false;
    });
}

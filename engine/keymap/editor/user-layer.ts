// The edits that the keymap editor makes. Each returns a new layer, and changes no other action's shortcuts.
import { Prover } from '../implication.ts';
import { type Binding, flattenLayers, type KeymapLayer } from '../layers.ts';
import type { Platform } from '../stroke.ts';
import type { Rule } from '../table.ts';
import { actionOf, type CompiledKeymap, type KeymapEntry } from './entries.ts';

type Layer = readonly Binding[];

function bindingOf({ key, command, when, args }: Binding): Binding {
  return { key, command, ...(when && { when }), ...(args !== undefined && { args }) };
}

/** Checks a layer's shape, and gives a record as the list that means the same. */
export function asList(layer: KeymapLayer): Layer {
  const bindings = flattenLayers([layer], 'linux');
  return Array.isArray(layer)
    ? layer
    : bindings.map((each) => ({ ...bindingOf(each), dialect: each.dialect }));
}

export function withoutAction(layer: Layer, command: string): Layer {
  return layer.filter((binding) => actionOf(binding) !== command);
}

/** In the user's layer a rule would win over those that beat it before, so its clause leaves theirs out. */
function putBack(
  rule: Rule,
  { table, bindings, userLayer }: CompiledKeymap,
  prover: Prover,
): Binding[] {
  const winners = (table.complete.get(rule.key) ?? []).filter(
    ({ index, layer, command }) =>
      index > rule.index && layer < userLayer && command !== rule.command,
  );
  if (winners.some(({ when }) => prover.implies(rule.when, when))) return [];
  const binding = bindings[rule.index];
  const exceptions = winners.map(({ index }) => ` && !(${bindings[index].when})`).join('');
  return [
    bindingOf({ ...binding, when: exceptions ? `(${binding.when})${exceptions}` : binding.when }),
  ];
}

export function withoutShortcut(
  layer: Layer,
  { command, bound }: KeymapEntry,
  keymap: CompiledKeymap,
  platform: Platform,
): Layer {
  if (!bound) return layer;
  const { rule, binding } = bound;
  if (rule.layer === keymap.userLayer) return layer.filter((_, at) => at !== binding.at);
  // A removal also takes the action's narrower bindings of the same key, so those are put back.
  const prover = new Prover(platform);
  const taken = (keymap.table.byCommand.get(command) ?? []).filter(
    (other) =>
      other.layer < keymap.userLayer &&
      other.identity === rule.identity &&
      prover.implies(other.when, rule.when) &&
      !prover.implies(rule.when, other.when),
  );
  const removal = bindingOf({ key: binding.key, command: `-${command}`, when: binding.when });
  return [
    removal,
    ...taken.toReversed().flatMap((other) => putBack(other, keymap, prover)),
    ...layer,
  ];
}

/** The new binding is the last, so that it wins. `like` is a binding whose arguments it keeps. */
export function withShortcut(
  layer: Layer,
  like: Pick<Binding, 'command' | 'args'>,
  key: string,
  when: string,
): Layer {
  return [...layer, bindingOf({ ...like, key, when })];
}

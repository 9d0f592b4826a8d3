import { Registry } from '../../../engine/actions/registry.ts';
import { ScopeChain } from '../../../engine/actions/scope-chain.ts';
import { compileKeymap } from '../../../engine/keymap/compile.ts';
import { flattenLayers } from '../../../engine/keymap/layers.ts';
import { readPress } from '../../../engine/keymap/press.ts';
import { resolve } from '../../../engine/keymap/resolve.ts';
import { formatShortcut, parseShortcut } from '../../../engine/keymap/stroke.ts';

export const canonical = (text, platform = 'linux') =>
  formatShortcut(parseShortcut(text, platform));

/** Reads a key as a browser reports it. `held` names the modifiers, such as `ctrl shift AltGraph`. */
export function press(platform, held, key, code, keyCode = 0) {
  const event = {
    key,
    code,
    keyCode,
    isComposing: false,
    getModifierState: (name) => held.includes(name),
  };
  for (const name of ['ctrl', 'shift', 'alt', 'meta']) event[`${name}Key`] = held.includes(name);
  return readPress(event, platform);
}

/** A keymap whose commands are all actions of one scope, in alphabetical order. */
export class Keys {
  constructor(layers, platform = 'linux') {
    this.bindings = flattenLayers(layers, platform);
    this.table = compileKeymap(this.bindings, platform);
    this.flags = {
      isMac: platform === 'mac',
      isWindows: platform === 'windows',
      isLinux: platform === 'linux',
    };
    const ids = [...this.table.byCommand.keys()]
      .filter((id) => /^[^^]/.test(id))
      .toSorted((a, b) => a.localeCompare(b));
    this.scope = {
      registry: new Registry(ids.map((id) => ({ id, title: id, actionPerformed() {} }))),
    };
  }

  chainFor(values) {
    const context = new Map(Object.entries({ ...values, ...this.flags }));
    return new ScopeChain({ table: this.table, context }, null, [this.scope]);
  }

  /** What the last of the strokes does: its kind, command and arguments, and whether the page gets the key too. Each stroke is a spelling, or a list of them. */
  press(strokes, values = {}) {
    const chain = this.chainFor(values);
    const judge = ({ command, when }) =>
      chain.holds(when) ? (chain.targetOf(command) ?? { depth: 0 }) : undefined;
    const pending = strokes.length > 1 ? [strokes.slice(0, -1).join(' ')] : undefined;
    const { type, rule } = resolve(this.table, pending, [strokes.at(-1)].flat(), judge);
    return [type, rule?.command, this.bindings[rule?.index]?.args, rule?.bubbles];
  }

  label(id, values = {}) {
    const action = this.scope.registry.byId.get(id);
    return action && this.chainFor(values).shortcutsOf(action)[0];
  }
}

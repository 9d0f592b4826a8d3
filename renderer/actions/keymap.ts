import { type Binding, flattenLayers, type PlacedBinding } from '../../engine/keymap/layers.ts';
import type { BindingText } from '../../engine/keymap/rules.ts';
import type { Platform } from '../../engine/keymap/stroke.ts';
import type { KeyTable, Rule } from '../../engine/keymap/table.ts';
import { withKeymapService } from '../../workers/keymap-client.ts';

export interface LayeredBinding extends Pick<Binding, 'command' | 'when' | 'args'> {
  key: string;
  /** The index of the `setKeymap` argument that the binding came from. */
  layer: number;
}

export interface Conflict {
  /** The strokes that the two bindings share. */
  key: string;
  /** The binding that is chosen wherever it applies and its action is enabled. */
  winner: LayeredBinding;
  shadowed: LayeredBinding;
  /** Whether the winner's clause holds wherever the other's does. */
  isTotal: boolean;
}

function textOf(bindings: readonly PlacedBinding[]): BindingText[] {
  return bindings.map((binding) => ({ ...binding, args: undefined }));
}

function published({ key, command, when, args, layer }: PlacedBinding): LayeredBinding {
  return { key, command, when, args, layer };
}

export function compile(bindings: readonly PlacedBinding[], platform: Platform): Promise<KeyTable> {
  return withKeymapService(async (service) => service.compileKeymap(textOf(bindings), platform));
}

/** The bindings in force, which the worker compiles. */
export class Keymap {
  readonly #platform: Platform;
  readonly #onCompiled: (table: KeyTable) => void;
  #bindings: readonly PlacedBinding[] = [];
  /** Keymaps take effect in the order in which they were set. */
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(platform: Platform, onCompiled: (table: KeyTable) => void) {
    this.#platform = platform;
    this.#onCompiled = onCompiled;
  }

  async set(layers: readonly unknown[]): Promise<void> {
    const bindings = flattenLayers(layers, this.#platform);
    const change = this.#lastChange.then(() => this.#compile(bindings));
    this.#lastChange = change.catch(() => {});
    await change;
  }

  argsOf({ index }: Rule): unknown {
    return this.#bindings[index]?.args;
  }

  async conflicts(): Promise<Conflict[]> {
    await this.#lastChange;
    const bindings = this.#bindings;
    const clashes = await withKeymapService(async (service) =>
      service.findClashes(textOf(bindings), this.#platform),
    );
    return clashes.map(({ key, winner, loser, isTotal }) => ({
      key,
      winner: published(bindings[winner]),
      shadowed: published(bindings[loser]),
      isTotal,
    }));
  }

  async #compile(bindings: readonly PlacedBinding[]): Promise<void> {
    const table = await compile(bindings, this.#platform);
    this.#bindings = bindings;
    this.#onCompiled(table);
  }
}

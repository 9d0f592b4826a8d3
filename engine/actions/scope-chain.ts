import type { Platform } from '../keymap/stroke.ts';
import type { KeyTable, Rule } from '../keymap/table.ts';
import { type Context, holds, type When } from '../keymap/when.ts';
import { isDisabled, type Registered, type Scope } from './registered.ts';
import type { ActionContext, ActionDefinition } from './types.ts';

/** What all the scopes of one action system share. */
export interface ActionEnvironment {
  readonly platform: Platform;
  /** The context values. The map is replaced, never mutated, so a reference to it is a snapshot. */
  context: Context;
  table: KeyTable;
  labelOf(key: string): string;
  /** Stands in for the handler of a group that has none. */
  openGroup(group: ActionDefinition, context: ActionContext): void;
  /** Gives the scopes that a list of actions brings along. */
  scopesOf(members: readonly unknown[]): readonly Scope[];
  report(error: Error): void;
}

export interface Found<S extends Scope = Scope> {
  action: Registered;
  scope: S;
  /** The scope's index in the chain: 0 for the innermost. */
  depth: number;
}

/** The scopes around one element, which decide its actions. A look-up reads one entry of each scope. */
export class ScopeChain<S extends Scope = Scope> {
  readonly environment: ActionEnvironment;
  readonly element: Element | null;
  /** The scopes, innermost first. */
  readonly scopes: readonly S[];
  readonly #keptContext: Context | undefined;

  /** If `context` is given, the chain keeps those values after the host has set others. */
  constructor(
    environment: ActionEnvironment,
    element: Element | null,
    scopes: readonly S[],
    context?: Context,
  ) {
    this.environment = environment;
    this.element = element;
    this.scopes = scopes;
    this.#keptContext = context;
  }

  get context(): Context {
    return this.#keptContext ?? this.environment.context;
  }

  /** Returns a chain that also finds the actions in a list, if its own scopes lack them. */
  including(choice: string | readonly unknown[] | undefined): ScopeChain {
    if (typeof choice !== 'object') return this;
    const scopes = new Set([...this.scopes, ...this.environment.scopesOf(choice)]);
    return new ScopeChain(this.environment, this.element, [...scopes], this.#keptContext);
  }

  holds(when: When | undefined): boolean {
    return holds(when, this.context);
  }

  isPresent(action: Registered | undefined): action is Registered {
    return action !== undefined && this.holds(action.when);
  }

  isEnabled(action: Registered | undefined): action is Registered {
    return this.isPresent(action) && !isDisabled(action);
  }

  /** The innermost enabled action with the id, or else the innermost disabled one. */
  find(id: string): Found<S> | undefined {
    let disabled: Found<S> | undefined;
    for (const [depth, scope] of this.scopes.entries()) {
      const action = scope.registry.byId.get(id);
      if (!this.isPresent(action)) continue;
      if (!isDisabled(action)) return { action, scope, depth };
      disabled ??= { action, scope, depth };
    }
    return disabled;
  }

  /** Yields one action for each id, from the innermost scope out. */
  *findAll(): Generator<Found<S>> {
    for (const [depth, scope] of this.scopes.entries()) {
      for (const [id, action] of scope.registry.byId) {
        const found = this.find(id);
        if (found?.action === action && found.depth === depth) yield found;
      }
    }
  }

  /** Finds the action that a command's binding runs: the innermost enabled one that has or borrows its keys. */
  targetOf(command: string): Found<S> | undefined {
    const borrows = (action: Registered): boolean =>
      !this.environment.table.byCommand.has(action.definition.id) && this.isEnabled(action);
    for (const [depth, scope] of this.scopes.entries()) {
      const own = scope.registry.byId.get(command);
      const action = this.isEnabled(own)
        ? own
        : scope.registry.borrowers.get(command)?.find(borrows);
      if (action) return { action, scope, depth };
    }
    return undefined;
  }

  /** Returns an action's keys, except any that later bindings took. Keys that work now come first. */
  shortcutsOf({ definition: { id, useShortcutsOf } }: Registered): string[] {
    const { byCommand } = this.environment.table;
    const rules = byCommand.get(id) ?? (useShortcutsOf ? byCommand.get(useShortcutsOf) : undefined);
    if (!rules) return [];
    const rank = (rule: Rule): number => 2 * Number(rule.isMouse) + Number(!this.holds(rule.when));
    const usable = rules
      .filter((rule) => !this.#isTaken(rule) && (!rule.isImpossible || this.holds(rule.when)))
      .map((rule) => ({ key: rule.key, rank: rank(rule) }))
      .toSorted((a, b) => a.rank - b.rank);
    return [...new Set(usable.map(({ key }) => key))];
  }

  #isTaken({ takers = [] }: Rule): boolean {
    return takers.some((command) => command === '' || this.targetOf(command) !== undefined);
  }
}

import type { Divider } from '../items/types.ts';
import type { When } from '../keymap/when.ts';
import type { ActionDefinition } from './types.ts';

/** A definition with its place in a scope. */
export interface Registered {
  readonly definition: ActionDefinition;
  readonly parent: Registered | undefined;
  /** The action's index among its siblings. */
  readonly at: number;
  /** The action's place among all those of its scope. */
  readonly order: number;
  /** The action's own clause joined with its groups'. Actions with the same clauses share the object. */
  readonly when: When | undefined;
  /** A string is the id of an action that is defined elsewhere. */
  children: (Registered | Divider | string)[] | undefined;
}

export const DIVIDER: Divider = { type: 'divider' };

export function isDisabled(action: Registered | undefined): boolean {
  return (
    action !== undefined && (Boolean(action.definition.isDisabled) || isDisabled(action.parent))
  );
}

export interface ScopeActions {
  /** The actions by id. Each group comes before its children. */
  readonly byId: ReadonlyMap<string, Registered>;
  /** The actions that use another's shortcuts, keyed by that other's id. */
  readonly borrowers: ReadonlyMap<string, readonly Registered[]>;
}

/** Actions that are available in one part of a page. */
export interface Scope {
  registry: ScopeActions;
  isDisposed: boolean;
}

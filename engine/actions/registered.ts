import type { Divider } from '../items/types.ts';
import type { When } from '../keymap/when.ts';
import type { ActionDefinition } from './types.ts';

/** A definition with its place in a scope. */
export interface Registered {
  readonly definition: ActionDefinition;
  readonly parent: Registered | undefined;
  /** Its place among its siblings. */
  readonly at: number;
  /** Its own clause and its groups'. Actions with the same clauses share the object. */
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
  /** Each group comes before its children. */
  readonly byId: ReadonlyMap<string, Registered>;
  /** By the id whose shortcuts they use. */
  readonly borrowers: ReadonlyMap<string, readonly Registered[]>;
}

/** Actions that are available in one part of a page. */
export interface Scope {
  registry: ScopeActions;
  isDisposed: boolean;
}

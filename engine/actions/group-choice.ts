import { expectArray, isRecord, wrongShape } from '../expect.ts';
import type { Divider } from '../items/types.ts';
import { DIVIDER, type Registered, type Scope } from './registered.ts';
import type { Found, ScopeChain } from './scope-chain.ts';
import type { Action, ActionDefinition } from './types.ts';

type Member = string | Action | Divider | ActionDefinition | InlineGroup;

/** A group that is defined where it is shown, and so may hold actions as well as definitions. */
interface InlineGroup extends Omit<ActionDefinition, 'children'> {
  children: readonly Member[];
}

/** The id of a group; or actions, their ids, their definitions and dividers. */
export type AnyGroupChoice = string | readonly Member[];
export type GroupChoice = string | readonly (string | Action | Divider)[];

const NO_SCOPE: Scope = { registry: { byId: new Map(), borrowers: new Map() }, isDisposed: false };

function childOf(child: unknown, at: number): string | Divider {
  if (child === 'divider' || (isRecord(child) && child.type === 'divider')) return DIVIDER;
  const id = isRecord(child) ? child.id : child;
  if (typeof id === 'string') return id;
  throw wrongShape(`group[${at}]`, 'an action, its id or a divider', child);
}

/** Returns a function that finds the group in a scope chain. A list becomes a group with no scope. */
export function groupFinder(choice: unknown): (chain: ScopeChain) => Found | undefined {
  if (typeof choice === 'string') return (chain) => chain.find(choice);
  expectArray('group', choice);
  const action: Registered = {
    definition: { id: '', title: '' },
    parent: undefined,
    at: 0,
    order: 0,
    when: undefined,
    children: choice.map(childOf),
  };
  return () => ({ action, scope: NO_SCOPE, depth: 0 });
}

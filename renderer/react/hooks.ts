import { useContext, useMemo, useSyncExternalStore } from 'react';
import type { Action } from '../../engine/actions/types.ts';
import type { ActionSystem } from '../actions/action-system.ts';
import { PlaceContext, SystemContext } from './contexts.ts';

export interface ActionGroup extends Action {
  readonly children: NonNullable<Action['children']>;
}

/** Reads the actions at the nearest provider, and again after each change. Until that is on the page there are none. */
function useReading<T>(
  read: (system: ActionSystem, place: Element) => T,
  key?: string,
): T | undefined {
  const system = useActionSystem();
  const place = useContext(PlaceContext);
  const subscribe = useMemo(
    () => (listener: () => void) => system?.subscribe(listener) ?? (() => {}),
    [system],
  );
  const revision = useSyncExternalStore(
    subscribe,
    () => system?.revision,
    () => undefined,
  );
  return useMemo(
    () => (system && place ? read(system, place) : undefined),
    [system, place, revision, key],
  );
}

/** The system of the providers above, for `setContext`, `conflicts` and the like. */
export function useActionSystem(): ActionSystem | undefined {
  return useContext(SystemContext);
}

export function useAction(id: string): Action | undefined {
  return useReading((system, place) => system.get(id, place), id);
}

const NO_ACTIONS: readonly Action[] = [];

export function useActions(): readonly Action[] {
  return useReading((system, place) => system.availableFor(place)) ?? NO_ACTIONS;
}

function isGroup(action: Action): action is ActionGroup {
  return action.menuPresentation !== undefined;
}

/** Returns the group with an id. Throws if the action exists but is not a group. */
export function useActionGroup(id: string): ActionGroup | undefined {
  const action = useAction(id);
  if (!action || isGroup(action)) return action;
  throw new TypeError(`The action ${JSON.stringify(id)} is not a group`);
}

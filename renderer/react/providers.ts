import {
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useCallback,
  useContext,
  useId,
  useRef,
  useState,
} from 'react';
import type { ActionDefinition } from '../../engine/actions/types.ts';
import type { KeymapLayer } from '../../engine/keymap/layers.ts';
import type { Platform } from '../../engine/keymap/stroke.ts';
import { type ActionScope, ActionSystem } from '../actions/action-system.ts';
import { emitError } from '../dom/events.ts';
import { homeDocument } from '../dom/owner.ts';
import { PlaceContext, SystemContext } from './contexts.ts';
import { isEqual } from './equal.ts';
import { useCommit, useLatest } from './latest.ts';

export interface KeymapProviderProps {
  keymap: KeymapLayer;
  /** Further layers, such as the user's. Later ones win. */
  overrides?: readonly KeymapLayer[];
  /** The system to use, for a host that also reaches it outside React. */
  system?: ActionSystem;
  /** The platform of the system that is created when `system` is not given. */
  platform?: Platform;
  children?: ReactNode;
}

/** Props to spread on the element in which the actions are available. */
export interface ShortcutHandlerProps {
  ref: (element: Element | null) => void;
}

export interface ActionsProviderProps {
  actions: readonly ActionDefinition[];
  /** Takes keys before the elements inside see them. */
  capture?: boolean;
  /** Children that are not a function are wrapped in an element with `display: contents`. */
  children?: ReactNode | ((args: { shortcutHandlerProps: ShortcutHandlerProps }) => ReactNode);
}

/** Returns the previous value for as long as the new ones are equal to it. */
function useSteady<T>(value: T, isAlike?: Parameters<typeof isEqual>[2]): T {
  const kept = useRef({ given: value, steady: value });
  const { given, steady: old } = kept.current;
  const steady = isEqual(value, given, isAlike) ? old : value;
  useCommit(() => {
    kept.current = { given: value, steady };
  });
  return steady;
}

export function KeymapProvider({
  keymap,
  overrides = [],
  system,
  platform,
  children,
}: KeymapProviderProps): ReactElement {
  const [own] = useState(() => new ActionSystem({ platform }));
  const value = system ?? own;
  const layers = useSteady([keymap, ...overrides]);
  useCommit(() => {
    value.setKeymap(...layers).catch((error: unknown) => emitError(value, error));
  }, [value, layers]);
  return createElement(SystemContext.Provider, { value }, children);
}

/** Handlers are looked up when they run, and an icon that is a React element is not shown. */
function isInterchangeable(a: unknown, b: unknown): boolean {
  return (
    (typeof a === 'function' && typeof b === 'function') || (isValidElement(a) && isValidElement(b))
  );
}

type Child = NonNullable<ActionDefinition['children']>[number];

function isDefinition(child: Child | undefined): child is ActionDefinition {
  return typeof child === 'object' && child !== null && 'id' in child;
}

/** Returns a copy of a definition whose handlers call those of the latest render. */
function following(
  definition: ActionDefinition,
  latest: () => Child | undefined,
): ActionDefinition {
  if (!isDefinition(definition)) return definition;
  const now = (): ActionDefinition => {
    const child = latest();
    return isDefinition(child) && child.id === definition.id ? child : definition;
  };
  return {
    ...definition,
    ...(typeof definition.actionPerformed === 'function' && {
      actionPerformed: (context) => now().actionPerformed?.(context),
    }),
    children: definition.children?.map((child, at) =>
      isDefinition(child) ? following(child, () => now().children?.[at]) : child,
    ),
  };
}

/**
 * Provides the actions, and updates the scope only for a real change. Otherwise a parent that reads
 * the actions would render forever.
 */
function useScope(
  system: ActionSystem,
  place: Element | null,
  { actions, capture }: ActionsProviderProps,
): void {
  const latest = useLatest(actions);
  const steady = useSteady(actions, isInterchangeable);
  const scope: RefObject<ActionScope | null> = useRef(null);
  useCommit(() => {
    const provided = place && system.provide(place, [], { capture });
    scope.current = provided;
    return () => provided?.dispose();
  }, [system, place, capture]);
  useCommit(() => {
    scope.current?.update(
      steady.map((definition, at) => following(definition, () => latest.current[at])),
    );
  }, [system, place, capture, steady]);
}

export function ActionsProvider(props: ActionsProviderProps): ReactElement {
  const { children } = props;
  const [own] = useState(() => new ActionSystem());
  const system = useContext(SystemContext) ?? own;
  const [place, setPlace] = useState<Element | null>(null);
  const marker = `data-actions-${useId().replace(/\W/g, '').toLowerCase()}`;
  useScope(system, place, props);
  useCommit(() => {
    // A `ref` of the host's own, after the spread, takes the place of ours.
    if (!place?.isConnected) {
      setPlace((known) =>
        known?.isConnected ? known : homeDocument().querySelector(`[${marker}]`),
      );
    }
  });
  const shortcutHandlerProps = { ref: setPlace, [marker]: '' };
  // A `style` prop would be written inline on a server, which a strict content security policy forbids.
  const takeWrapper = useCallback((wrapper: HTMLElement | null) => {
    wrapper?.style.setProperty('display', 'contents');
    setPlace(wrapper);
  }, []);
  const content =
    typeof children === 'function'
      ? children({ shortcutHandlerProps })
      : createElement('div', { ref: takeWrapper }, children);
  return createElement(
    SystemContext.Provider,
    { value: system },
    createElement(PlaceContext.Provider, { value: place }, content),
  );
}

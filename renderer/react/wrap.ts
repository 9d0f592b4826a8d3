import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  useContext,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
} from 'react';
import { typed } from '../../engine/typed.ts';
import { upgradeAbroad } from '../dom/define.ts';
import { SystemContext } from './contexts.ts';
import { useCommit, useLatest } from './latest.ts';
import { isControlled, PropertySync, type Props } from './properties.ts';
import { Portals, RowPortals } from './row-portals.ts';

export const EVENTS = {
  onBeforeItemActivated: 'beforeItemActivated',
  onItemActivated: 'itemActivated',
  onItemButtonActivated: 'itemButtonActivated',
  onInput: 'input',
  onChange: 'change',
  onQueryChange: 'queryChange',
  onActiveChange: 'activeChange',
  onBeforeToggle: 'beforetoggle',
  onToggle: 'toggle',
  onError: 'error',
} as const;

/** After these events, the element may differ from a prop that controls it. */
const CHANGES = ['change', 'queryChange', 'toggle'];

/** These props are neither the element's properties nor its attributes. */
const OWN_PROPS = ['controlled', ...Object.keys(EVENTS)];

interface ElementClass {
  /** Lit's list of an element's own properties. */
  readonly elementProperties: ReadonlyMap<PropertyKey, unknown>;
}

function pick(props: Props, test: (name: string) => boolean): Props {
  return Object.fromEntries(Object.entries(props).filter(([name]) => test(name)));
}

/** Makes a component that sets an element's properties and listens to its events, and leaves other props to React. */
export function wrap(tag: string, elementClass: ElementClass): ForwardRefExoticComponent<Props> {
  // Lit 3.3 lists a class's properties when this is read, which a registry may not have done.
  // Remove this once Lit lists them eagerly.
  Reflect.get(elementClass, 'observedAttributes');
  const isProperty = (name: string): boolean => elementClass.elementProperties.has(name);

  const Component = forwardRef<HTMLElement | null, Props>((props, ref) => {
    const element = useRef<HTMLElement>(null);
    const sync = useRef<PropertySync>(null);
    const latest = useLatest(props);
    const [checks, checkAgain] = useReducer((count: number) => count + 1, 0);
    const [portals] = useState(() => new RowPortals(element));
    const actions = useContext(SystemContext);
    useCommit(() => {
      if (element.current) upgradeAbroad(element.current);
    }, []);
    useImperativeHandle<HTMLElement | null, HTMLElement | null>(ref, () => element.current, []);

    useCommit(() => {
      const listening = new AbortController();
      const { signal } = listening;
      // The check runs a task later, when the host has had every event of the change and has set its state.
      const check = (): void => {
        if (isControlled(latest.current)) setTimeout(checkAgain);
      };
      for (const [name, type] of Object.entries(EVENTS)) {
        const listener = (event: Event): void => {
          const handler = latest.current[name];
          // Events that bubble up from a slotted field are skipped.
          if (typeof handler === 'function' && event.target === event.currentTarget) handler(event);
          if (CHANGES.includes(type) || (type === 'activeChange' && latest.current.controlled)) {
            check();
          }
        };
        element.current?.addEventListener(type, listener, { signal });
      }
      element.current?.getRootNode().addEventListener('reset', check, { signal });
      return () => listening.abort();
    }, []);

    useCommit(() => {
      if (!element.current) return;
      sync.current ??= new PropertySync(element.current);
      const { renderItem } = props;
      const adapted = typeof renderItem === 'function' && {
        renderItem: portals.adapt(typed(renderItem)),
      };
      sync.current.apply(pick({ actions, ...props, ...adapted }, isProperty));
    });
    useCommit(() => {
      if (checks > 0) sync.current?.restoreControlled(Boolean(props.controlled));
    }, [checks]);

    // React 18 does not turn `className` into `class` on a custom element. Remove this once React
    // 18 is no longer supported.
    const { className, children, ...others } = pick(
      props,
      (name) => !isProperty(name) && !OWN_PROPS.includes(name),
    );
    const attributes = {
      ...others,
      class: className,
      hidden: others.hidden || undefined,
      ref: element,
      suppressHydrationWarning: true,
    };
    // React refuses children beside `dangerouslySetInnerHTML`.
    const rows = others.dangerouslySetInnerHTML ? [] : [createElement(Portals, { portals })];
    return createElement(tag, attributes, typed(children), ...rows);
  });
  Component.displayName = tag;
  return Component;
}

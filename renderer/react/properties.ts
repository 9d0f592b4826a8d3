import type { SourceRequest } from '../../engine/sources/source.ts';
import type { MyriadMenu } from '../widgets/menu/myriad-menu.ts';
import { isEqual } from './equal.ts';

export type Props = Readonly<Record<string, unknown>>;

/** These properties are set last and in this order, since their meaning depends on the others. */
const DEPENDENT = ['items', 'defaultValue', 'value', 'query', 'activeId', 'open'];

/** The user can change these properties too. As with an `<input>`, a prop that is given wins. */
const CONTROLLED = ['value', 'query', 'open'];

export function isControlled(props: Props): boolean {
  return Boolean(props.controlled) || CONTROLLED.some((name) => props[name] !== undefined);
}

function isMenu(element: Element): element is MyriadMenu {
  return element.localName === 'myriad-menu';
}

/** Keeps an element's properties in step with a component's props, and sets none that has not changed. */
export class PropertySync {
  readonly element: HTMLElement;
  #applied: Props = {};

  constructor(element: HTMLElement) {
    this.element = element;
  }

  apply(props: Props): void {
    const old = this.#applied;
    const names = Object.keys({ ...old, ...props });
    this.#applied = props;
    for (const name of names.toSorted((a, b) => DEPENDENT.indexOf(a) - DEPENDENT.indexOf(b))) {
      const value = name === 'source' && props.source ? this.#source : props[name];
      const before = name === 'source' && old.source ? this.#source : old[name];
      if (!isEqual(value, before)) {
        Reflect.set(this.element, name, value);
      }
    }
  }

  /** With `isStrict`, the active row and a menu's check marks are restored too. */
  restoreControlled(isStrict: boolean): void {
    const { element } = this;
    if (isStrict && isMenu(element)) element.resetChecks();
    for (const name of isStrict ? [...CONTROLLED, 'activeId'] : CONTROLLED) {
      const value = this.#applied[name];
      // An open select has not yet fired `change` for its ticks, so its value is left alone.
      const isUntold = name === 'value' && element.matches('myriad-select[open]');
      if (value === undefined || isUntold || isEqual(Reflect.get(element, name), value)) continue;
      Reflect.set(element, name, value);
    }
  }

  /** A stable wrapper for `source`. An inline function is new in each render, which must not cause a new fetch. */
  readonly #source = (request: SourceRequest): unknown => {
    const { source } = this.#applied;
    return typeof source === 'function' ? source(request) : undefined;
  };
}

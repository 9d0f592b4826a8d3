import type { SourceRequest } from '../../engine/sources/source.ts';
import { isEqual } from './equal.ts';

export type Props = Readonly<Record<string, unknown>>;

/** Set last and in this order, since what they mean depends on the others. */
const DEPENDENT = ['items', 'defaultValue', 'value', 'query', 'activeId', 'open'];

/** The user changes these too. As with an `<input>`, a prop that is given has the last word. */
const CONTROLLED = new Set(['value', 'query', 'open']);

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
      if (!isEqual(value, before) || this.#hasStrayed(name, value)) {
        Reflect.set(this.element, name, value);
      }
    }
  }

  /** A function that is written inline is new in each render, and should not fetch again for that. */
  readonly #source = (request: SourceRequest): unknown => {
    const { source } = this.#applied;
    return typeof source === 'function' ? source(request) : undefined;
  };

  #hasStrayed(name: string, value: unknown): boolean {
    if (!CONTROLLED.has(name) || value === undefined) return false;
    // A select tells of its ticks when it closes.
    const isUntold = name === 'value' && this.element.matches('myriad-select[open]');
    return !isUntold && !isEqual(Reflect.get(this.element, name), value);
  }
}

import { isRecord } from '../../engine/expect.ts';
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
  readonly #sources = new Map<unknown, (request: SourceRequest) => unknown>();
  #applied: Props = {};

  constructor(element: HTMLElement) {
    this.element = element;
  }

  apply(props: Props): void {
    const old = this.#applied;
    const names = Object.keys({ ...old, ...props });
    this.#applied = props;
    for (const name of names.toSorted((a, b) => DEPENDENT.indexOf(a) - DEPENDENT.indexOf(b))) {
      const [value, before] = [props, old].map((each) => this.#stable(name, each[name]));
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
      // An open select has not yet fired `change` for its ticks, nor a combobox for its text.
      const isUntold =
        name === 'value' &&
        (element.matches('myriad-select[open]') || Reflect.get(element, 'isEditing'));
      if (value === undefined || isUntold || isEqual(Reflect.get(element, name), value)) continue;
      Reflect.set(element, name, value);
    }
  }

  /** Puts stable wrappers in the place of sources. An inline function is new in each render, which must not cause a new fetch. */
  #stable(name: string, value: unknown): unknown {
    if (name === 'source' && value) return this.#sourceOf(undefined);
    if (name !== 'modes' || !Array.isArray(value)) return value;
    return value.map((mode) =>
      isRecord(mode) && typeof mode.source === 'function'
        ? { ...mode, source: this.#sourceOf(mode.prefix) }
        : mode,
    );
  }

  /** With no prefix, that is the element's own source. */
  #sourceOf(prefix: unknown): (request: SourceRequest) => unknown {
    const wrapper =
      this.#sources.get(prefix) ??
      ((request: SourceRequest) => {
        const { modes } = this.#applied;
        const owner =
          prefix === undefined
            ? this.#applied
            : [modes]
                .flat()
                .filter(isRecord)
                .find((mode) => mode.prefix === prefix);
        return typeof owner?.source === 'function' ? owner.source(request) : undefined;
      });
    this.#sources.set(prefix, wrapper);
    return wrapper;
  }
}

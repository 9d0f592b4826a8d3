import type { Scope } from '../../engine/actions/registered.ts';
import { focusedElement, isElement, isShadowRoot, parentOf } from '../dom/focus.ts';

export interface ElementScope extends Scope {
  readonly element: Element;
  readonly captures: boolean;
}

/** Finds the scopes around an element by walking up from it, so scopes elsewhere cost nothing. */
export class ScopeTree {
  /** Each element's scopes, latest first. */
  readonly #scopes = new WeakMap<Element, readonly ElementScope[]>();
  /** Closed shadow roots that contain a scope, by host. An event's path does not show what is inside them. */
  readonly #closedRoots = new WeakMap<Element, ShadowRoot>();
  /** The scopes are held weakly, so that one that is never disposed goes with its element. */
  readonly #all = new Set<WeakRef<ElementScope>>();
  readonly #references = new WeakMap<ElementScope, WeakRef<ElementScope>>();

  /** Every scope, earliest first. */
  get all(): ElementScope[] {
    for (const reference of this.#all) if (!reference.deref()) this.#all.delete(reference);
    return [...this.#all].flatMap((reference) => reference.deref() ?? []);
  }

  add(scope: ElementScope): void {
    const reference = new WeakRef(scope);
    this.#all.add(reference);
    this.#references.set(scope, reference);
    const { element } = scope;
    this.#scopes.set(element, [scope, ...(this.#scopes.get(element) ?? [])]);
    for (let root = element.getRootNode(); isShadowRoot(root); root = root.host.getRootNode()) {
      if (root.mode === 'closed') this.#closedRoots.set(root.host, root);
    }
  }

  delete(scope: ElementScope): void {
    const reference = this.#references.get(scope);
    if (reference) this.#all.delete(reference);
    this.#scopes.set(
      scope.element,
      this.#scopes.get(scope.element)?.filter((other) => other !== scope) ?? [],
    );
  }

  /** Returns the scopes around an element, innermost first. */
  around(element: Element | null): ElementScope[] {
    const scopes: ElementScope[] = [];
    for (let at = element; at; at = parentOf(at)) scopes.push(...(this.#scopes.get(at) ?? []));
    return scopes;
  }

  focusedIn(page: Document): Element | null {
    return this.#deepen(focusedElement(page) ?? page.body, focusedElement);
  }

  targetOf(event: Event | MouseEvent): Element | null {
    const target = event.composedPath().find(isElement) ?? null;
    return this.#deepen(target, (root) =>
      'clientX' in event
        ? root.elementFromPoint(event.clientX, event.clientY)
        : focusedElement(root),
    );
  }

  #deepen(element: Element | null, lookIn: (root: ShadowRoot) => Element | null): Element | null {
    const root = element && this.#closedRoots.get(element);
    const inner = root && lookIn(root);
    return inner && inner !== element ? this.#deepen(inner, lookIn) : element;
  }
}

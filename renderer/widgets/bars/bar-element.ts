import type { PropertyDeclarations } from 'lit';
import { presentationOf, resolveChild } from '../../../engine/actions/action.ts';
import {
  type AnyGroupChoice,
  type GroupChoice,
  groupFinder,
} from '../../../engine/actions/group-choice.ts';
import type { Registered } from '../../../engine/actions/registered.ts';
import type { Found, ScopeChain } from '../../../engine/actions/scope-chain.ts';
import { typed } from '../../../engine/typed.ts';
import { ActionsElement } from './actions-element.ts';

/** Yields a group's actions with its sections flattened, and undefined for each divider. */
function* flatten(
  group: Found,
  chain: ScopeChain,
  around: readonly Registered[],
): Generator<Registered | undefined> {
  for (const child of group.action.children ?? []) {
    const found = resolveChild(child, group, chain);
    if (!found) continue;
    if (!('action' in found)) yield undefined;
    else if (!/section/i.test(presentationOf(found.action) ?? '')) yield found.action;
    else if (!around.includes(found.action)) {
      yield* [undefined, ...flatten(found, chain, [...around, found.action]), undefined];
    }
  }
}

/** A row of controls for a group of actions. */
export abstract class BarElement extends ActionsElement {
  static override properties: PropertyDeclarations = { group: {}, label: {} };

  /** The accessible name. */
  declare label: string | undefined;

  /** @internal */
  protected tabStop: HTMLElement | undefined;

  readonly #adopted = new WeakSet<Element>();
  #group: GroupChoice | undefined;
  #find: ReturnType<typeof groupFinder> | undefined;

  /** The group of actions to show. They come before any controls that are the element's children. */
  get group(): GroupChoice | undefined {
    return this.#group;
  }

  set group(group: AnyGroupChoice | null | undefined) {
    this.#find = group == null ? undefined : groupFinder(group);
    this.#group = typed(group ?? undefined);
  }

  /** A bar that has just been added takes the focus once its controls are there. */
  override focus(options?: FocusOptions): void {
    const focus = (): void => this.tabStop?.focus(options);
    if (this.tabStop) focus();
    else if (this.isConnected) void this.updateComplete.then(focus);
  }

  /** @internal Returns the group's actions without repeats, with dividers only between two actions. */
  protected members(around = this.chain): (Registered | undefined)[] {
    const chain = around?.including(this.#group);
    const group = chain && this.#find?.(chain);
    const members: (Registered | undefined)[] = [];
    const seen = new Set<Registered>();
    for (const member of chain && group ? flatten(group, chain, []) : []) {
      if (member ? !seen.has(member) : members.at(-1)) members.push(member);
      if (member) seen.add(member);
    }
    return members.at(-1) ? members : members.slice(0, -1);
  }

  /** @internal Hands the bar's actions and target on to children that have no actions of their own. */
  protected adoptChildren(
    children: readonly (Element & Pick<ActionsElement, 'actions'>)[],
    target: Element | null | undefined,
  ): void {
    for (const child of children) {
      if (!child.actions || this.#adopted.has(child)) {
        this.#adopted.add(child);
        Object.assign(child, { actions: this.actions, target });
      }
    }
  }
}

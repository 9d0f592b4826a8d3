import type { Entry } from '../items/types.ts';
import type { When } from '../keymap/when.ts';
import type { Task } from '../tasks.ts';
import { ActionItem, type ListingContext } from './action-item.ts';
import { presentationOf, resolveChild } from './action.ts';
import { isDisabled, type Registered } from './registered.ts';
import type { Found } from './scope-chain.ts';

/** Lists a group's children as the entries of one level, and records what the entries depend on. */
export class GroupListing {
  readonly #group: Found;
  readonly #listingContext: ListingContext;
  readonly #hidesDisabled: boolean | undefined;
  readonly #clauses = new Map<When, boolean>();
  readonly #references = new Map<string, Registered | undefined>();

  constructor(group: Found, listingContext: ListingContext) {
    this.#group = group;
    this.#listingContext = listingContext;
    this.#hidesDisabled = listingContext.hidesDisabled;
  }

  /** Whether listing `group` now would give the same entries. */
  isCurrentFor(group: Found): boolean {
    const { chain, hidesDisabled } = this.#listingContext;
    return (
      group.action === this.#group.action &&
      hidesDisabled === this.#hidesDisabled &&
      [...this.#clauses].every(([when, held]) => chain.holds(when) === held) &&
      [...this.#references].every(([id, action]) => chain.find(id)?.action === action)
    );
  }

  entries(): Task<Entry[]> {
    return this.#list(this.#group, []);
  }

  *#list(group: Found, around: readonly Registered[]): Task<Entry[]> {
    const path = [...around, group.action];
    if (around.includes(group.action)) {
      const ids = path.map(({ definition }) => definition.id);
      throw new TypeError(`A group of actions contains itself: ${ids.join(' → ')}`);
    }
    const entries: Entry[] = [];
    for (const [at, child] of (group.action.children ?? []).entries()) {
      if (at % 1024 === 1023) yield;
      const resolved = resolveChild(child, group, this.#listingContext.chain);
      const found = resolved && 'action' in resolved ? resolved : undefined;
      if (typeof child === 'string') this.#references.set(child, found?.action);
      else if ('when' in child && child.when) this.#clauses.set(child.when, found !== undefined);
      if (this.#hidesDisabled && isDisabled(found?.action)) continue;
      if (found) entries.push(yield* this.#entryOf(found, path));
      else if (resolved) entries.push({ type: 'divider' });
    }
    return entries;
  }

  *#entryOf(found: Found, path: readonly Registered[]): Task<Entry> {
    const { action, scope } = found;
    const presentation = presentationOf(action);
    if (presentation !== 'section' && presentation !== 'titledSection') {
      return new ActionItem(action, scope, this.#listingContext);
    }
    const title = presentation === 'titledSection' ? action.definition.title : undefined;
    return { type: 'section', title, children: yield* this.#list(found, path) };
  }
}

import type { Entry, Icon, Item } from '../items/types.ts';
import { drawableIcon, LiveAction, presentationOf } from './action.ts';
import { isDisabled, type Registered, type Scope } from './registered.ts';
import type { Found, ScopeChain } from './scope-chain.ts';
import type { Action } from './types.ts';

/** Where a widget was last opened. Items outlive one opening, so they read the scope chain from here. */
export interface ListingContext {
  chain: ScopeChain;
  hidesDisabled?: boolean;
  /** Whether a group with no handler is entered, as in a palette, where a menu would perform it. */
  entersPlainGroups?: boolean;
}

/** A placeholder that marks a row as having children. A `GroupListing` supplies the real ones. */
const UNLISTED_CHILDREN: readonly Entry[] = [];

/** An action as a row of a list. */
export class ActionItem implements Item {
  readonly id: string;
  readonly title: string;
  readonly #registered: Registered;
  readonly #scope: Scope;
  readonly #listingContext: ListingContext;

  /** @internal */
  constructor(registered: Registered, scope: Scope, listingContext: ListingContext) {
    this.id = registered.definition.id;
    this.title = registered.definition.title;
    this.#registered = registered;
    this.#scope = scope;
    this.#listingContext = listingContext;
  }

  get action(): Action {
    return new LiveAction(this.found(), this.#listingContext.chain);
  }

  get description(): string | undefined {
    return this.#registered.definition.description;
  }

  get category(): string | undefined {
    return this.#registered.definition.category;
  }

  get icon(): Icon | undefined {
    return drawableIcon(this.#registered.definition);
  }

  get disabled(): boolean {
    return isDisabled(this.#registered);
  }

  get checked(): boolean | undefined {
    return this.#registered.definition.isChecked ?? undefined;
  }

  get shortcut(): string | undefined {
    return this.#listingContext.chain.shortcutsOf(this.#registered)[0];
  }

  get children(): readonly Entry[] | undefined {
    const presentation = presentationOf(this.#registered);
    const isPerformed =
      presentation === 'none' && (this.hasHandler || !this.#listingContext.entersPlainGroups);
    return presentation && !isPerformed ? UNLISTED_CHILDREN : undefined;
  }

  /** @internal */
  get hasHandler(): boolean {
    return this.#registered.definition.actionPerformed != null;
  }

  /** @internal */
  found(): Found {
    return { action: this.#registered, scope: this.#scope, depth: 0 };
  }
}

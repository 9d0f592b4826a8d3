import type { Entry, Icon, Item } from '../items/types.ts';
import { drawableIcon, LiveAction, presentationOf } from './action.ts';
import { isDisabled, type Registered, type Scope } from './registered.ts';
import type { Found, Situation } from './situation.ts';
import type { Action } from './types.ts';

/** Items outlive an opening of their widget, and read through this where it was opened last. */
export interface Viewpoint {
  situation: Situation;
  hidesDisabled?: boolean;
  /** A palette enters a group that a menu would perform, if all that it would do is list its children. */
  entersPlainGroups?: boolean;
}

/** Marks a row as leading somewhere. A `GroupListing` supplies what is there. */
const UNLISTED_CHILDREN: readonly Entry[] = [];

/** An action as a row of a list. */
export class ActionItem implements Item {
  readonly id: string;
  readonly title: string;
  readonly #registered: Registered;
  readonly #scope: Scope;
  readonly #viewpoint: Viewpoint;

  /** @internal */
  constructor(registered: Registered, scope: Scope, viewpoint: Viewpoint) {
    this.id = registered.definition.id;
    this.title = registered.definition.title;
    this.#registered = registered;
    this.#scope = scope;
    this.#viewpoint = viewpoint;
  }

  get action(): Action {
    return new LiveAction(this.found(), this.#viewpoint.situation);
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
    return this.#viewpoint.situation.shortcutsOf(this.#registered)[0];
  }

  get children(): readonly Entry[] | undefined {
    const presentation = presentationOf(this.#registered);
    const isPerformed =
      presentation === 'none' && (this.hasHandler || !this.#viewpoint.entersPlainGroups);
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

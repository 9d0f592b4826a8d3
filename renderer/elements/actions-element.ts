import { LitElement, type PropertyDeclarations } from 'lit';
import type { Situation } from '../../engine/actions/situation.ts';
import type { ActionSystem } from '../actions/action-system.ts';
import { ActionsLink } from '../actions/actions-link.ts';

/** An ordinary control that shows actions, and follows their changes. */
export abstract class ActionsElement extends LitElement {
  static override properties: PropertyDeclarations = {
    actions: { attribute: false },
    target: { attribute: false },
  };

  /** Where the actions are looked up. */
  declare target: Element | null | undefined;

  readonly #actions = new ActionsLink(this, () => this.requestUpdate());

  get actions(): ActionSystem | undefined {
    return this.#actions.system;
  }

  set actions(actions: ActionSystem | null | undefined) {
    this.#actions.system = actions ?? undefined;
  }

  /** @internal */
  protected get situation(): Situation | undefined {
    return this.actions?.situationAt(this.target ?? this);
  }

  /** The menus inside are another widget, which is loaded if the page has not done so. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if (customElements.get('myriad-menu')) return super.scheduleUpdate();
    return import('../menu.ts').then(() => super.scheduleUpdate());
  }
}

import { LitElement, type PropertyDeclarations } from 'lit';
import type { GroupChoice } from '../../../engine/actions/group-choice.ts';
import type { ScopeChain } from '../../../engine/actions/scope-chain.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { adoptStylesAgain, createRootAbroad } from '../../dom/shadow-styles.ts';

/** An ordinary control that shows actions, and follows their changes. */
export abstract class ActionsElement extends LitElement {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override properties: PropertyDeclarations = {
    actions: { attribute: false },
    target: { attribute: false },
    listedIn: { state: true },
  };

  /** Where the actions are looked up. */
  declare target: Element | null | undefined;
  /** @internal The group of the bar that shows this control, which may bring actions of its own. */
  declare listedIn: GroupChoice | undefined;

  readonly #actions = new ActionsController(this, () => this.requestUpdate());

  get actions(): ActionSystem | undefined {
    return this.#actions.system;
  }

  set actions(actions: ActionSystem | null | undefined) {
    this.#actions.system = actions ?? undefined;
  }

  /** @internal */
  protected get chain(): ScopeChain | undefined {
    return this.actions?.chainAt(this.target ?? this).including(this.listedIn);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createRootAbroad(this) ?? super.createRenderRoot();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStylesAgain(this);
  }
}

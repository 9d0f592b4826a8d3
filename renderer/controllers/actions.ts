import type { ReactiveController, ReactiveElement } from 'lit';
import { wrongShape } from '../../engine/expect.ts';
import type { ActionSystem } from '../actions/action-system.ts';

/** Holds an element's `actions`, and subscribes to their changes while the element is on the page. */
export class ActionsController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  #system: ActionSystem | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get system(): ActionSystem | undefined {
    return this.#system;
  }

  set system(system: ActionSystem | undefined) {
    if (system && typeof system.chainAt !== 'function') {
      throw wrongShape('actions', 'an ActionSystem', system);
    }
    this.hostDisconnected();
    this.#system = system;
    if (this.#host.isConnected) this.#unsubscribe = system?.subscribe(this.#onChange);
  }

  hostConnected(): void {
    this.system = this.#system;
    if (this.#system) this.#onChange();
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}

import type { ReactiveElement } from 'lit';

/**
 * Knows which slots the host has filled, and renders again when that changes. `slotchange` would not
 * do: a slot that is rendered only once it is known to be filled reports nothing.
 */
export class FilledSlots {
  readonly #host: ReactiveElement;
  /** The names are kept, since the host's other children may be thousands of items. */
  #names: Set<string> | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    new MutationObserver((records) => {
      if (!records.some(({ target, attributeName }) => target === host || attributeName)) return;
      this.#names = undefined;
      host.requestUpdate();
    }).observe(host, { childList: true, subtree: true, attributeFilter: ['slot'] });
  }

  has(name: string): boolean {
    this.#names ??= new Set(Array.from(this.#host.children, ({ slot }) => slot));
    return this.#names.has(name);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { isBlank } from '../../../engine/search/text/fold.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { watchForDismissal } from '../../popup/dismissal.ts';
import { claimEscape } from '../../popup/escape.ts';
import type { Cascade } from './cascade.ts';
import type { MenuInput } from './menu-input.ts';

interface InlineHost extends ReactiveElement {
  readonly inline: boolean | undefined;
}

/** Keeps a menu's top level in the page's flow while it is `inline`, and does for its submenus what a popup would. */
export class InlineMenu implements ReactiveController {
  readonly #host: InlineHost;
  readonly #cascade: Cascade;
  readonly #input: MenuInput;
  /** This exists while the menu is inline and on the page. */
  #presence: AbortController | undefined;
  /** This exists while a submenu of an inline menu is open. */
  #dismissal: AbortController | undefined;

  constructor(host: InlineHost, cascade: Cascade, input: MenuInput) {
    this.#host = host;
    this.#cascade = cascade;
    this.#input = input;
    host.addController(this);
  }

  /** Call this whenever a submenu may have opened or closed. */
  follow(): void {
    const cascade = this.#cascade;
    if (!this.#presence || !cascade.below(cascade.root)) {
      this.#dismissal?.abort();
      this.#dismissal = undefined;
    } else if (!this.#dismissal) {
      const submenus = {
        parts: () => [cascade.element],
        isAtPoint: false,
        dismiss: () => this.#rest(),
      };
      watchForDismissal(this.#host, submenus, (this.#dismissal = new AbortController()).signal);
    }
  }

  hostUpdate(): void {
    const { inline, isConnected } = this.#host;
    if (inline && isConnected && !this.#presence) this.#begin();
    if (inline || !this.#cascade.root.panel.isInline) return;
    this.hostDisconnected();
    this.#cascade.root.list.view.disconnect();
    this.#cascade.root.list.state.adoptRules({ waitsForMove: undefined });
    this.#cascade.root.panel.isInline = false;
  }

  hostDisconnected(): void {
    this.#presence?.abort();
    this.#presence = undefined;
    this.#cascade.closeBelow(this.#cascade.root);
    this.follow();
  }

  #begin(): void {
    const { element, root } = this.#cascade;
    const { state, commands } = root.list;
    const { signal } = (this.#presence = new AbortController());
    root.panel.isInline = true;
    state.adoptRules({ waitsForMove: isBlank });
    claimEscape(
      this.#host,
      signal,
      () => this.#input.escape(),
      () => this.#input.canEscape,
    );
    const enter = (): void => {
      if (state.active) return;
      commands.move('first', false);
      commands.goToSelected();
    };
    root.panel.element.addEventListener(
      'focusin',
      () => root.panel.element.matches(':has(:focus-visible)') && enter(),
      { signal },
    );
    element.addEventListener(
      'focusout',
      () => setTimeout(() => holdsFocus(element) || this.#rest()),
      { signal },
    );
  }

  #rest(): void {
    const { root } = this.#cascade;
    this.#cascade.closeBelow(root);
    if (isBlank(root.list.state.query)) root.list.state.choose(undefined);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { isBlank } from '../../../engine/search/text/fold.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { Timer } from '../../dom/timer.ts';
import { watchForDismissal } from '../../popup/dismissal.ts';
import { claimEscape } from '../../popup/escape.ts';
import type { Cascade } from './cascade.ts';
import type { MenuInput } from './menu-input.ts';

/** This is long enough for the pointer to cross to a submenu. */
const LINGER_MS = 400;

interface InlineHost extends ReactiveElement {
  readonly inline: boolean | undefined;
}

/** Does for an inline menu's focus and submenus what opening and closing do for a popup's. */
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
    this.hostUpdate();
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
    if (!inline && this.#presence) this.hostDisconnected();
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
    if (holdsFocus(element)) enter();
    const linger = new Timer(element);
    const restSoon = (ms: number) => (): void =>
      linger.start(ms, () => holdsFocus(element) || this.#rest());
    element.addEventListener('focusout', restSoon(0), { signal });
    element.addEventListener('pointerleave', restSoon(LINGER_MS), { signal });
    element.addEventListener('pointerenter', () => linger.cancel(), { signal });
  }

  #rest(): void {
    const { root } = this.#cascade;
    this.#cascade.closeBelow(root);
    if (isBlank(root.list.state.query)) root.list.state.choose(undefined);
  }
}

import { focusedElement, parentOf } from '../dom/focus.ts';
import { setAttributes } from '../dom/nodes.ts';
import { hasLayout, windowOf } from '../dom/owner.ts';
import { Timer } from '../dom/timer.ts';

/** This is long enough for a screen reader to have handled the move of the focus. */
const LINGER_MS = 300;

function panelAround(element: Element | null): Element | null {
  return !element || element.matches('.panel') ? element : panelAround(parentOf(element));
}

function attributesOf(node: Element): Record<string, string | undefined> {
  return Object.fromEntries(
    ['tabindex', 'aria-label'].map((name) => [name, node.getAttribute(name) ?? undefined]),
  );
}

/**
 * Keeps the panel of a popup that a key has closed in the accessibility tree for a moment, unseen. If the node that
 * had the focus is gone when Orca learns that the focus has moved, Orca says nothing of where it went.
 */
export class Afterimage {
  readonly #host: Element;
  readonly #onEnded: () => void;
  readonly #timer: Timer;
  /** The nodes that have been concealed, with the attributes that they had. */
  readonly #concealed = new Map<Element, Record<string, string | undefined>>();
  #panel: Element | undefined;

  constructor(host: Element, onEnded: () => void) {
    this.#host = host;
    this.#onEnded = onEnded;
    this.#timer = new Timer(host);
  }

  get isThere(): boolean {
    return this.#panel !== undefined;
  }

  /** Runs `withdraw`, which hides the popup and moves the focus out of it. */
  around(withdraw: () => void): void {
    const host = this.#host;
    const panel = hasLayout() ? panelAround(focusedElement(host.ownerDocument)) : null;
    if (panel?.getRootNode() !== host.shadowRoot) return withdraw();
    panel.classList.add('leaving');
    withdraw();
    this.#panel = panel;
    if (!focusedElement(host.ownerDocument)?.matches(':focus-visible')) return this.end();
    this.#timer.start(LINGER_MS, this.end);
    this.conceal();
    windowOf(host).addEventListener('keydown', this.end, true);
  }

  /** Takes the panel out of the tab order, and its names from a test's locators. A render undoes that, so call it after each. */
  conceal(): void {
    for (const node of this.#panel?.querySelectorAll('.scroller, input, button, slot') ?? []) {
      if (!this.#concealed.has(node)) this.#concealed.set(node, attributesOf(node));
      setAttributes(node, { tabindex: -1, 'aria-label': undefined });
    }
  }

  readonly end = (): void => {
    if (!this.#panel) return;
    this.#panel.classList.remove('leaving');
    this.#panel = undefined;
    for (const [node, attributes] of this.#concealed) setAttributes(node, attributes);
    this.#concealed.clear();
    this.#timer.cancel();
    windowOf(this.#host).removeEventListener('keydown', this.end, true);
    this.#onEnded();
  };
}

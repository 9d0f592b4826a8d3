import { focusedElement } from '../dom/focus.ts';
import { setAttributes } from '../dom/nodes.ts';
import { hasLayout, isFirefox, windowOf } from '../dom/owner.ts';
import { Timer } from '../dom/timer.ts';

/** This is long enough for a screen reader to have handled the move of the focus. */
const LINGER_MS = 300;

const CONCEALED = { tabindex: -1, 'aria-label': undefined, placeholder: undefined };

function attributesOf(node: Element): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.keys(CONCEALED).map((name) => [name, node.getAttribute(name) ?? undefined]),
  );
}

/**
 * Keeps a popup that a key has closed in the accessibility tree for a moment, unseen. A browser tells of a removal
 * before a move of the focus, and if the node that had the focus is gone, Orca says nothing of where it went.
 */
export class Afterimage {
  readonly #host: Element;
  readonly #onEnded: () => void;
  readonly #timer: Timer;
  /** The nodes that have been concealed, with the attributes that they had. */
  readonly #concealed = new Map<Element, Record<string, string | undefined>>();
  #boxes: Element[] = [];
  #isUsedByPointer = false;

  constructor(host: Element, onEnded: () => void) {
    this.#host = host;
    this.#onEnded = onEnded;
    this.#timer = new Timer(host);
    for (const type of ['pointerdown', 'keydown']) {
      host.addEventListener(type, () => (this.#isUsedByPointer = type === 'pointerdown'), true);
    }
  }

  get isThere(): boolean {
    return this.#boxes.length > 0;
  }

  /** Runs `withdraw`, which hides the popup and moves the focus out of it. */
  around(withdraw: () => void): void {
    const host = this.#host;
    if (!hasLayout() || this.#isUsedByPointer) return withdraw();
    // Firefox makes new nodes for a dialog that has closed, and Orca would read those.
    const selector = isFirefox(host) ? '.panel:popover-open' : '.panel:popover-open, dialog[part]';
    const boxes = [...(host.shadowRoot?.querySelectorAll(selector) ?? [])];
    for (const box of boxes) box.classList.add('leaving');
    withdraw();
    this.#boxes = boxes;
    if (!focusedElement(host.ownerDocument)?.matches(':focus-visible')) return this.end();
    this.conceal();
    this.#timer.start(LINGER_MS, this.end);
    windowOf(host).addEventListener('keydown', this.end, true);
  }

  /** Takes the popup out of the tab order, and its names from a test's locators. A render undoes that, so call it after each. */
  conceal(): void {
    const nodes = this.#boxes.flatMap((box) => [
      box,
      ...box.querySelectorAll('.scroller, input, button, slot'),
    ]);
    for (const node of nodes) {
      if (!this.#concealed.has(node)) this.#concealed.set(node, attributesOf(node));
      setAttributes(node, CONCEALED);
    }
  }

  readonly end = (): void => {
    if (!this.isThere) return;
    for (const box of this.#boxes.splice(0)) box.classList.remove('leaving');
    for (const [node, attributes] of this.#concealed) setAttributes(node, attributes);
    this.#concealed.clear();
    this.#timer.cancel();
    windowOf(this.#host).removeEventListener('keydown', this.end, true);
    this.#onEnded();
  };
}

import { css } from 'lit';
import { documentOf } from '../dom/owner.ts';
import { Timer } from '../dom/timer.ts';
import { Panel } from './panel.ts';

const DELAY_MS = 500;
/** This delay lets the pointer cross to the tooltip, which may be hovered. */
const LINGER_MS = 100;

export const tooltipStyles = css`
  .tooltip {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    margin: 0;
    padding: 0.35em 0.7em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_background);
    box-shadow: var(--_shadow);
    color: var(--_text);
  }

  .tooltip:not(.placed) {
    opacity: 0;
  }
`;

/** Shows a panel under an element that is hovered or has the keyboard's focus. */
export class Tooltip {
  readonly #panel = new Panel({ class: 'tooltip', part: 'tooltip', role: 'tooltip' });
  readonly #owner: HTMLElement;
  readonly #timer = new Timer(this.#panel.element);

  constructor(owner: HTMLElement, ownButton: () => Element | null) {
    this.#owner = owner;
    const isOnButton = (event: Event): boolean =>
      event.composedPath().some((node) => node === ownButton() || node === this.element);
    const showFor = (event: Event, delay: number): void =>
      isOnButton(event) && ownButton()?.ariaExpanded !== 'true'
        ? this.#timer.start(delay, () => this.#show())
        : this.hide();
    owner.addEventListener(
      'pointerover',
      (event) => event.pointerType !== 'touch' && showFor(event, DELAY_MS),
    );
    owner.addEventListener(
      'focusin',
      (event) => ownButton()?.matches(':focus-visible') && showFor(event, 0),
    );
    owner.addEventListener('pointerleave', () => this.#timer.start(LINGER_MS, () => this.hide()));
    for (const type of ['pointerdown', 'focusout', 'keydown']) {
      owner.addEventListener(type, () => this.hide(), true);
    }
  }

  get element(): HTMLElement {
    return this.#panel.element;
  }

  hide(): void {
    this.#timer.cancel();
    this.#panel.hide();
    documentOf(this.#owner).removeEventListener('keydown', this.#handleKey, true);
  }

  readonly #handleKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') this.hide();
  };

  #show(): void {
    if (!this.element.isConnected) return;
    this.#panel.show({ reference: this.#owner, side: 'outside-bottom', align: 'center', gap: 4 });
    documentOf(this.#owner).addEventListener('keydown', this.#handleKey, true);
  }
}

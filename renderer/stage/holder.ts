import { css, type LitElement } from 'lit';
import { create } from '../dom/nodes.ts';
import { windowOf } from '../dom/owner.ts';

const UNSEEN =
  'position:fixed;inset:0 auto auto 0;margin:0;padding:0;border:0;opacity:0;pointer-events:none;overflow:visible;';

/** Panels are in the top layer, where the holder's opacity and transform do not reach them. */
const stagedStyles = css`
  :host,
  * {
    pointer-events: none !important;
    scrollbar-width: none !important;
  }

  /* The view gives the size, whatever the page's rules for the element are. */
  :host(myriad-list) {
    inset: auto !important;
    width: auto !important;
    max-width: none !important;
    height: auto !important;
    max-height: none !important;
    margin: 0 !important;
  }

  .panel {
    opacity: 0 !important;
    transform-origin: 0 0;
  }
`;

/** Keeps a staged element on the page beside the canvas, unseen, for focus, text input and the mirror. */
export class Holder {
  /** This takes the view's size, theme and transform. In the top layer, no ancestor clips or moves it. */
  readonly box = create('div', { popover: 'manual', role: 'none' });
  /** This is outside the box, since text cannot be measured where it is turned. */
  readonly scratchSpan = create('span', { 'aria-hidden': 'true' });
  readonly #element: LitElement;
  #sheet: CSSStyleSheet | undefined;

  constructor(element: LitElement) {
    this.#element = element;
    this.box.style.cssText = `${UNSEEN}display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);transform-origin:0 0`;
    this.scratchSpan.style.cssText = `${UNSEEN}visibility:hidden;white-space:pre;letter-spacing:normal;word-spacing:normal;text-transform:none`;
    this.box.append(element);
    this.#keepKeys();
  }

  /** Puts the element next to `canvas`, or in `shelter` if there is one, unless it is there. */
  attach(canvas: Element, shelter: Element | undefined): void {
    const { box, scratchSpan } = this;
    if (box.parentNode !== (shelter ?? canvas.parentNode)) {
      if (shelter) shelter.append(box, scratchSpan);
      else if (canvas.parentNode) canvas.after(box, scratchSpan);
      else this.#detach();
    }
    if (box.isConnected && !box.matches(':popover-open')) box.showPopover();
    const root = this.#element.shadowRoot;
    if (!root || (this.#sheet && root.adoptedStyleSheets.includes(this.#sheet))) return;
    this.#sheet = new (windowOf(box).CSSStyleSheet)();
    this.#sheet.replaceSync(stagedStyles.cssText);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  destroy(): void {
    const root = this.#element.shadowRoot;
    if (root) {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    }
    this.#detach();
    this.box.replaceChildren();
  }

  #detach(): void {
    this.box.remove();
    this.scratchSpan.remove();
  }

  /** A canvas app listens for shortcuts on the window, and cannot tell that the user is typing. */
  #keepKeys(): void {
    const held = new Set<string>();
    let hostHeardEscape = false;
    const keep = (
      type: 'keydown' | 'keypress' | 'keyup',
      isOurs: (event: KeyboardEvent) => boolean,
    ): void => this.box.addEventListener(type, (event) => isOurs(event) && event.stopPropagation());
    // The host has to see the release of a key that went down before the element had the focus.
    this.box.addEventListener('keydown', ({ code, repeat }) => repeat || held.add(code), true);
    keep('keydown', ({ key, code, defaultPrevented }) => {
      const isLeftOver = (key === 'Tab' || key === 'Escape') && !defaultPrevented;
      if (isLeftOver) held.delete(code);
      hostHeardEscape = isLeftOver;
      return !isLeftOver;
    });
    keep('keypress', () => true);
    // An Escape that the element uses is taken at the window, and never gets this far.
    keep('keyup', ({ key, code }) => {
      const isOurs = held.delete(code) || (key === 'Escape' && !hostHeardEscape);
      hostHeardEscape = false;
      return isOurs;
    });
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { create, setAttributes } from '../dom/nodes.ts';
import { type Gesture, listenToTrigger } from '../popup/trigger-input.ts';
import { TriggerLabel } from '../popup/trigger-label.ts';
import type { ListController } from './list.ts';
import { SelectedItems } from './selected-items.ts';

/** With more choices than this, a trigger shows their count instead of their titles. */
const MOST_NAMED = 3;

export interface TriggerHost extends ReactiveElement {
  readonly open: boolean;
  readonly dynamicLabel: boolean;
  readonly labelPrefix: string;
  readonly spokenPrefix: string;
  show(): void;
  hide(): void;
}

export interface TriggerOptions {
  /** The value of the trigger's `aria-haspopup`. */
  popupRole: 'menu' | 'listbox';
  /** The widget's own trigger, which is used while the host slots in none. */
  fallback?: { element: HTMLElement; button: HTMLElement };
}

/** Opens a popup from the element in its `trigger` slot, and updates that trigger's ARIA state and label. */
export class TriggerController implements ReactiveController {
  readonly slot = create('slot', { name: 'trigger' });
  readonly selected: SelectedItems;
  /** Says how the trigger opened the popup, for as long as that opening lasts. */
  openedBy: { gesture: Gesture; event: Event } | undefined;
  readonly #host: TriggerHost;
  readonly #controller: ListController;
  readonly #options: TriggerOptions;
  readonly #label = new TriggerLabel();

  constructor(host: TriggerHost, controller: ListController, options: TriggerOptions) {
    this.#host = host;
    this.#controller = controller;
    this.#options = options;
    this.selected = new SelectedItems(host, controller);
    if (options.fallback) this.slot.append(options.fallback.element);
    this.slot.addEventListener('slotchange', () => host.requestUpdate());
    listenToTrigger(this.slot, host, {
      isOpen: () => host.open,
      isDisabled: () => controller.isDisabled || Boolean(this.element?.matches(':disabled')),
      open: (gesture, event) => this.open(gesture, event),
      close: () => host.hide(),
      enter: () => host.focus(),
    });
    // A `<label>` forwards its click to the host, but cannot focus the trigger by itself.
    host.addEventListener('click', (event) => event.composedPath()[0] === host && host.focus());
    host.addController(this);
  }

  /** The control that takes the focus. */
  get element(): HTMLElement | undefined {
    return this.#slotted ?? this.#options.fallback?.button;
  }

  get popupRole(): TriggerOptions['popupRole'] {
    return this.#options.popupRole;
  }

  /** What the popup opens beside, unless it is given an anchor. */
  get box(): Element | undefined {
    return this.#slotted ?? this.#options.fallback?.element;
  }

  open(gesture: Gesture, event: Event): void {
    this.openedBy = { gesture, event };
    this.#host.show();
    if (!this.#host.open) this.openedBy = undefined;
  }

  closed(): void {
    this.openedBy = undefined;
    this.hostUpdated();
  }

  hostConnected(): void {
    // The slot does not wait for the first render, so that the trigger can be focused at once.
    if (!this.slot.parentNode) this.#host.renderRoot.append(this.slot);
  }

  hostUpdated(): void {
    const { open, dynamicLabel, labelPrefix, spokenPrefix } = this.#host;
    const trigger = this.element;
    if (trigger) {
      setAttributes(trigger, { 'aria-haspopup': this.#options.popupRole, 'aria-expanded': open });
      makeFocusable(trigger);
    }
    const summary = dynamicLabel && this.#slotted ? this.#summary : undefined;
    const after = (prefix: string): string | undefined =>
      summary && `${prefix ?? ''} ${summary}`.trim();
    this.#label.update(trigger, after(labelPrefix), spokenPrefix ? after(spokenPrefix) : undefined);
  }

  get #slotted(): HTMLElement | undefined {
    // Asking the slot avoids a scan of the other children, which may be the items.
    const own = this.slot.parentNode
      ? this.slot.assignedElements()[0]
      : this.#host.querySelector(':scope > [slot=trigger]');
    return isHtmlElement(own) ? own : undefined;
  }

  /** The selection in words, unless it is empty. */
  get #summary(): string | undefined {
    const { value, confirmed, strings } = this.#controller;
    const count = value.mode === 'none' ? 0 : confirmed.size;
    if (count === 0) return undefined;
    if (count > MOST_NAMED) return strings.selectedCount(count);
    // Vue gives an empty id for null, which names nothing.
    return confirmed.ids.map((id) => this.selected.peek(id).title).join(', ') || undefined;
  }
}

/** `instanceof` would fail for an element that was made in another frame. */
function isHtmlElement(element: Element | null | undefined): element is HTMLElement {
  return element?.namespaceURI === 'http://www.w3.org/1999/xhtml';
}

/** A custom element is left alone, since it may have a button inside. */
function makeFocusable(trigger: HTMLElement): void {
  const isPlain = !trigger.hasAttribute('tabindex') && !trigger.localName.includes('-');
  if (isPlain && trigger.tabIndex < 0) {
    setAttributes(trigger, { tabindex: 0, role: trigger.role ?? 'button' });
  }
}

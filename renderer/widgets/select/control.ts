import { html, nothing, render, type TemplateResult } from 'lit';
import { create, setAttributes } from '../../dom/nodes.ts';
import { hasLayout } from '../../dom/owner.ts';
import { Announcer } from '../../list/announcer.ts';
import { crossIcon, keepFocus } from '../../list/search-row.ts';
import type { Strings } from '../../theme/strings.ts';

interface Chip {
  id: string;
  title: string;
  disabled?: boolean;
}

export interface ControlProps {
  label: string;
  /** Whether a `<label>` or an ARIA attribute names the element itself. */
  isNamedByPage: boolean;
  /** The selection in words, or else the placeholder. */
  text: string;
  isEmpty: boolean;
  chips: readonly Chip[];
  isClearable: boolean;
  isDisabled: boolean;
  isRequired: boolean;
  isInvalid: boolean;
  strings: Strings;
}

export interface ControlHost {
  remove(id: string): void;
  clear(): void;
}

const chevronIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="m4.5 6.5 3.5 3.5 3.5-3.5" />
</svg>`;

/** A select's own trigger. It is one tab stop: Backspace and Delete stand in for its other buttons. */
export class Control {
  readonly element = create('div', { class: 'control', part: 'control' });
  readonly button = create('button', {
    type: 'button',
    class: 'trigger',
    part: 'trigger',
    role: 'combobox',
    'aria-controls': 'panel',
  });
  readonly #host: ControlHost;
  readonly #announcer = new Announcer();
  #props: ControlProps | undefined;

  constructor(host: ControlHost) {
    this.#host = host;
    this.button.addEventListener('keydown', (event) => {
      if (event.key !== 'Backspace' && event.key !== 'Delete') return;
      const last = this.#props?.chips.findLast(({ disabled }) => !disabled);
      if (last) this.#remove(last);
      else if (this.#props?.isClearable && this.#props.chips.length === 0 && !event.repeat) {
        host.clear();
      } else return;
      event.preventDefault();
    });
  }

  update(props: ControlProps): void {
    const { label, text, isEmpty, chips, isClearable, isDisabled, isRequired, isInvalid, strings } =
      props;
    const name = label || (isEmpty ? text : strings.options);
    // Playwright's `getByLabel` finds an element that the page names, and must not find its button too.
    // Testing Library, in a DOM with no layout, finds only the button.
    const hidesLabel = props.isNamedByPage && hasLayout();
    this.#props = props;
    setAttributes(this.button, {
      disabled: isDisabled ? '' : undefined,
      'aria-label': hidesLabel ? undefined : name,
      title: hidesLabel ? name : undefined,
      'aria-required': isRequired || undefined,
      'aria-invalid': isInvalid || undefined,
    });
    render(
      html`<span class=${isEmpty ? 'placeholder' : ''} part="value">${text}</span
        ><i aria-hidden="true" title=""></i>`,
      this.button,
    );
    const chip = ({ id, title, disabled }: Chip): TemplateResult =>
      html`<span class="chip" part="chip"
        ><span aria-hidden="true">${title}</span>${
          isDisabled || disabled
            ? nothing
            : this.#crossButton('remove', strings.remove(title), () => this.#remove({ id, title }))
        }</span
      >`;
    render(
      html`
        <slot name="leading"></slot>
        <span class="value">${chips.map(chip)}${this.button}</span>
        ${isClearable ? this.#crossButton('clear', strings.clear, () => this.#host.clear()) : nothing}
        <slot name="trailing">${chevronIcon}</slot>
        ${this.#announcer.element}
      `,
      this.element,
    );
  }

  #remove({ id, title }: Chip): void {
    this.#announcer.say(this.#props?.strings.removed(title) ?? '');
    this.#host.remove(id);
  }

  #crossButton(part: string, label: string, act: () => void): TemplateResult {
    const handleClick = (event: Event): void => {
      // Without this, the trigger would take the click as a request to open the panel.
      event.preventDefault();
      act();
      this.button.focus({ preventScroll: true });
    };
    return html`<button
      type="button"
      class="cross"
      part=${part}
      tabindex="-1"
      aria-label=${label}
      @mousedown=${keepFocus}
      @click=${handleClick}
    >
      ${crossIcon}
    </button>`;
  }
}

import { html, nothing, render, type TemplateResult } from 'lit';
import { create, setAttributes } from '../../dom/nodes.ts';
import { hasLayout } from '../../dom/owner.ts';
import { Announcer } from '../../list/announcer.ts';
import type { Strings } from '../../theme/strings.ts';
import { chevronIcon, chipOf, crossButton, iconOf } from '../picker/control-parts.ts';
import type { Chip, Summary } from '../picker/picker.ts';

export interface ControlProps extends Summary {
  label: string;
  /** Whether a `<label>` or an ARIA attribute names the element itself. */
  isNamedByPage: boolean;
  /** The selection in words, or else the placeholder. */
  text: string;
  chips: readonly Chip[];
  strings: Strings;
}

export interface ControlHost {
  /** Deselects one item, or with no id all of them. */
  remove(id?: string): void;
}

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
        host.remove();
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
    const button = (part: string, said: string, act: () => void): TemplateResult =>
      crossButton(part, said, () => {
        act();
        this.button.focus({ preventScroll: true });
      });
    const chip = (each: Chip): TemplateResult =>
      chipOf(
        each,
        isDisabled || each.disabled
          ? undefined
          : button('remove', strings.remove(each.title), () => this.#remove(each)),
      );
    render(
      html`
        <slot name="leading"></slot>
        ${iconOf(chips.length === 0 ? props.named[0] : undefined)}
        <span class="value">${chips.map(chip)}${this.button}</span>
        ${isClearable ? button('clear', strings.clear, () => this.#host.remove()) : nothing}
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
}

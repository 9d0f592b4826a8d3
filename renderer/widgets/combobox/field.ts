import { html, nothing, render, type TemplateResult } from 'lit';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import type { Opener } from '../../controllers/anchor.ts';
import { consume } from '../../dom/consume.ts';
import { activeIn, refocus } from '../../dom/focus.ts';
import { create, setAttributes } from '../../dom/nodes.ts';
import { isRtl, styleOf, windowOf } from '../../dom/owner.ts';
import { afterPress } from '../../dom/press.ts';
import { Announcer } from '../../list/announcer.ts';
import { typesCharacter } from '../../list/keys.ts';
import type { Strings } from '../../theme/strings.ts';
import { chevronIcon, chipOf, crossButton, iconOf } from '../picker/control-parts.ts';
import type { Chip, Summary } from '../picker/picker.ts';

export interface FieldProps extends Summary {
  isMultiple: boolean;
  /** Whether the text is the user's own, and not the selected item's title. */
  isEditing: boolean;
  prefix: string;
  strings: Strings;
}

export interface FieldHost {
  remove(id: string): void;
  clear(): void;
  /** The box was clicked: on its chevron, or elsewhere. */
  clicked(isOnChevron: boolean): void;
}

/** A combobox's text field, with its tags. It is one tab stop, and the arrow keys lead into the tags. */
export class Field implements Opener {
  readonly box = create('div', { class: 'control', part: 'control' });
  readonly slot = this.box;
  readonly element: HTMLInputElement;
  readonly popupRole = 'listbox';
  readonly #host: FieldHost;
  readonly #announcer = new Announcer();
  #props: FieldProps | undefined;

  constructor(input: HTMLInputElement, host: FieldHost) {
    const { box } = this;
    this.element = input;
    this.#host = host;
    box.addEventListener('keydown', (event) => this.#handleKey(event));
    box.addEventListener('mousedown', (event) => {
      if (event.target === input) return;
      event.preventDefault();
      input.focus({ preventScroll: true });
    });
    box.addEventListener('click', (event) => {
      const isOnChevron = event
        .composedPath()
        .some((node) => Reflect.get(node, 'name') === 'trailing');
      if (!event.defaultPrevented) host.clicked(isOnChevron);
    });
  }

  update(props: FieldProps): void {
    const { count, named, isMultiple, isEditing, isDisabled, prefix, strings } = props;
    const tags = isMultiple ? named : [];
    const tag = (chip: Chip): TemplateResult =>
      chipOf(
        chip,
        isDisabled || chip.disabled
          ? undefined
          : crossButton('remove', strings.remove(chip.title), () => this.#remove(chip)),
      );
    const counted = count > named.length ? strings.selectedCount(count) : '';
    this.#props = props;
    setAttributes(this.element, {
      'aria-required': props.isRequired || undefined,
      'aria-invalid': props.isInvalid || undefined,
      'aria-description': counted || tags.map(({ title }) => title).join(', ') || undefined,
    });
    render(
      html`
        <slot name="leading">${prefix}</slot>
        ${iconOf(isMultiple || isEditing ? undefined : named[0])}
        <span class="value"
          >${tags.map(tag)}${counted ? chipOf({ id: '', title: counted }, undefined) : nothing}${this.element}</span
        >
        ${props.isClearable ? crossButton('clear', strings.clear, () => this.#host.clear()) : nothing}
        <slot name="trailing">${chevronIcon}</slot>
        ${this.#announcer.element}
      `,
      this.box,
    );
  }

  /** A new tag may add a line. In the middle of a press, that would move what is pressed from under the pointer. */
  holdHeightThroughPress(): void {
    const { box } = this;
    const view = windowOf(box);
    const release = afterPress(box, () => (box.style.height = ''));
    box.style.height = styleOf(box).height;
    // Firefox shows that there is a press only after it has moved the focus.
    view.setTimeout(() => view.document.documentElement.matches(':active') || release());
  }

  #remove({ id, title }: Chip): void {
    this.element.focus({ preventScroll: true });
    this.#announcer.say(this.#props?.strings.removed(title) ?? '');
    this.#host.remove(id);
  }

  #handleKey(event: KeyboardEvent): void {
    if (isImeKey(event) || event.defaultPrevented || !this.#props?.isMultiple) return;
    const { key, repeat } = event;
    const input = this.element;
    const stops = [...this.box.querySelectorAll<HTMLElement>('[part=remove]'), input];
    const at = stops.findIndex((stop) => stop === activeIn(this.box.getRootNode()));
    const isInText = stops[at] === input;
    if (at < 0 || (isInText && input.selectionEnd !== 0)) return;
    const [back, forward] = isRtl(this.box)
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];
    if (key === back || (key === forward && !isInText)) {
      consume(event);
      refocus(stops[at + (key === back ? -1 : 1)]);
    } else if (key === 'Backspace' || (key === 'Delete' && !isInText)) {
      consume(event);
      // A Backspace that is held down to clear the text stops there.
      if (!repeat) stops[isInText ? at - 1 : at]?.click();
    } else if (!isInText && key !== ' ' && typesCharacter(event)) {
      input.focus();
    }
  }
}

import {
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import type { Id } from '../../../engine/items/types.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import { modifiersOf } from '../../../engine/list/list-commands.ts';
import { AnchorController } from '../../controllers/anchor.ts';
import type { ListController } from '../../controllers/list.ts';
import { PopupController } from '../../controllers/popup.ts';
import { describeLike } from '../../dom/accessible-name.ts';
import { emit } from '../../dom/events.ts';
import { readFlag } from '../../dom/flags.ts';
import { holdsFocus, isElement } from '../../dom/focus.ts';
import { windowOf } from '../../dom/owner.ts';
import { claimEscape } from '../../popup/escape.ts';
import type { Anchor } from '../../popup/placement.ts';
import { PickerElement } from '../picker/picker-element.ts';
import { Picker } from '../picker/picker.ts';
import { pickerStyles } from '../picker/styles.ts';
import { Field } from './field.ts';
import { comboboxStyles } from './styles.ts';
import { holdSubmission, submitImplicitly } from './submit.ts';
import { TextEdit } from './text-edit.ts';

const DEFAULT_MAX_TAGS = 50;

const always = (): boolean => true;

/**
 * A text field with suggestions. Under `multiple` it is a tag field.
 *
 * @tag myriad-combobox
 */
export class MyriadCombobox<T = unknown, I extends Id = string> extends PickerElement<T, I> {
  static override styles: CSSResultGroup = [pickerStyles, comboboxStyles];
  static override properties: PropertyDeclarations = {
    allowsCustomValue: { type: Boolean, converter: readFlag, attribute: 'allows-custom-value' },
  };

  /** Whether typed text may be the value. Otherwise it has to be an item. */
  declare allowsCustomValue: boolean | undefined;

  /** @internal */
  protected readonly picker: Picker = new Picker(this, {
    list: {
      isShown: () => this.popupController.isPresented,
      viewOptions: () => ({
        label: this.listController.label || this.placeholder || this.picker.panelName,
        isSearchable: true,
        isField: true,
        isPopup: true,
        fitsWidth: this.size === 'auto',
      }),
      searchText: () => this.#text.text,
      willType: (text) => (this.#wasTyped = this.#text.typed(text)),
      typed: () => this.#wasTyped && this.#followTyping(),
      changed: () => this.#quietIfEmpty(),
      hostSelected: () => this.#hostSelected(),
      formReset: () => this.#text.discard(),
    },
    reportsEachPick: true,
    picked: () => this.#picked(),
  });
  /** @internal */
  protected readonly listController: ListController = this.picker.controller;
  readonly #list = this.listController.list;
  readonly #text: TextEdit = new TextEdit(this, this.picker);
  /** @internal */
  protected readonly popupController: PopupController = new PopupController(
    this,
    this.listController,
    {
      mayOpen: () => !this.listController.isDisabled,
      keepsFocus: true,
      renderNow: () => this.performUpdate(),
      present: (anchor) => this.#present(anchor),
      move: (anchor) => this.#place(anchor),
      withdraw: () => this.#withdraw(),
      closed: () => this.#closed(),
    },
  );
  /** @internal */
  protected readonly triggerController: Field = new Field(this.#list.view.controls.searchBox, {
    remove: (id) => this.picker.remove(id),
    clear: () => {
      this.#text.discard();
      this.picker.remove();
    },
    clicked: (isOnChevron) => (this.open && isOnChevron ? this.hide() : this.show()),
  });
  /** @internal */
  protected readonly anchorController: AnchorController = new AnchorController(
    this,
    this.popupController,
    this.triggerController,
    {
      container: () => this.picker.panel.element,
      openPanels: () => [this.picker.panel],
      leave: () => this.#leave(),
      returnFocus: () => holdsFocus(this.picker.panel.element) && this.triggerController.element,
      keepsFocus: true,
    },
  );
  #wasTyped = false;
  /** Whether the arrow keys have moved through the rows since the text last changed. */
  #wasBrowsed = false;

  constructor() {
    super();
    this.allowsCustomValue = false;
    const { element: input } = this.triggerController;
    const { element: panel } = this.picker.panel;
    this.picker.creator.takeCustom = (text) => this.#text.addCustom(text);
    // This comes before the list's own listener, which leaves alone a key that has been handled.
    input.addEventListener('keydown', (event) => this.#handleKey(event), true);
    input.addEventListener('focus', () => this.#claimEscape());
    panel.addEventListener('mousedown', (event) => {
      if (isElement(event.target) && panel.contains(event.target)) event.preventDefault();
    });
    // A row that the pointer has only crossed must not take the place of free text.
    panel.addEventListener('pointerleave', ({ pointerType }) => {
      if (this.allowsCustomValue && !this.#wasBrowsed && pointerType !== 'touch') {
        this.#list.state.choose(undefined);
      }
    });
    this.addEventListener('focusout', (event) => this.#handleBlur(event));
    // A `<label>` forwards its click to the element, but cannot focus the field by itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** @internal Whether the user has typed a value that `change` has yet to tell of. */
  get isEditing(): boolean {
    return this.#text.isUntold;
  }

  protected override willUpdate(): void {
    this.#list.state.adoptRules({ waitsForMove: this.allowsCustomValue ? always : undefined });
  }

  protected override render(): TemplateResult {
    const field = this.triggerController;
    const { controls } = this.#list.view;
    field.update({
      ...this.picker.summarize(DEFAULT_MAX_TAGS),
      isMultiple: this.multiple,
      isEditing: this.#text.isEditing,
      prefix: this.labelPrefix ?? '',
      strings: this.listController.strings,
    });
    controls.showSearchText(this.#text.text);
    const panel = this.popupController.isRendered
      ? this.picker.renderPanel(controls.nodes)
      : nothing;
    return html`${field.box}${panel}`;
  }

  protected override updated(): void {
    describeLike(this, this.triggerController.element);
  }

  #present(anchor: Anchor | undefined): void {
    const list = this.#list;
    this.picker.begin();
    this.anchorController.attach(anchor, () => {
      this.#place(anchor);
      list.focus();
    });
    if (!list.awaitsActiveId && !this.#text.isEditing && !this.multiple) {
      list.commands.goToSelected();
    }
  }

  #place(anchor: Anchor | undefined): void {
    this.picker.panel.show(this.anchorController.placementAt(anchor));
  }

  #withdraw(): void {
    this.anchorController.detach();
    this.picker.panel.hide();
  }

  #closed(): void {
    const { state, input } = this.#list;
    this.#wasBrowsed = false;
    input.nameActiveRow(false);
    state.afterCommits(() => state.jumpTo(state.home, this.query));
    this.picker.end();
  }

  #leave(): void {
    if (this.multiple) this.triggerController.holdHeightThroughPress();
    const release = this.form && holdSubmission(this.form);
    this.#text.settle(() => {
      this.hide();
      release?.();
    });
  }

  #followTyping(): void {
    this.#wasBrowsed = false;
    if (this.#text.isFreeText) {
      this.listController.showSelection();
      emit(this, 'input');
    }
    this.show();
  }

  #picked(): void {
    // An item whose id is the typed text leaves the value as it is, so nothing else would tell of it.
    const isUntold = this.#text.isUntold && this.listController.confirmed.first === this.query;
    this.#wasBrowsed = false;
    this.#text.picked();
    if (isUntold) emit(this, 'change');
  }

  /** A value from the host takes the place of the text. Tags leave it alone. */
  #hostSelected(): void {
    if (this.hasUpdated && !this.multiple && this.#text.isTyped) this.#text.discard();
  }

  #quietIfEmpty(): void {
    const { results, feed } = this.#list.state;
    const hasNothing = results.counts.size === 0 && !feed.fault && !feed.isLoading && !this.busy;
    const isQuiet =
      Boolean(this.allowsCustomValue) &&
      hasNothing &&
      !this.picker.slots.has('no-results') &&
      !this.picker.slots.has('initial');
    this.picker.panel.element.classList.toggle('quiet', isQuiet);
  }

  /** With the panel closed, Escape takes back text that is not the value. */
  #claimEscape(): void {
    const focus = new AbortController();
    const hasUse = (): boolean => !this.open && this.#text.isEditing && !this.#text.isFreeText;
    this.triggerController.element.addEventListener('blur', () => focus.abort(), { once: true });
    claimEscape(this, focus.signal, () => this.#text.discard(), hasUse);
  }

  #handleBlur({ relatedTarget }: FocusEvent): void {
    // A field keeps the focus while its window has lost it.
    const stays = isElement(relatedTarget)
      ? this.contains(relatedTarget)
      : holdsFocus(this) && !windowOf(this).document.hasFocus();
    if (!stays) this.#leave();
  }

  #handleKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (isImeKey(event) || event.defaultPrevented) return;
    if (key === 'Enter') return this.#handleEnter(event);
    // Backspace is meant for the tag that has yet to come, and would remove the one before it.
    if (key === 'Backspace' && this.query === '' && this.#text.awaitsTags) event.preventDefault();
    const hasStops =
      this.#list.view.buttons?.areShown || this.confirm || this.picker.slots.has('footer');
    if (key === 'Tab' && this.#wasBrowsed && !this.multiple && !hasStops) {
      this.#list.commands.activateActive();
    }
    if ((key !== 'ArrowDown' && key !== 'ArrowUp') || ctrlKey || metaKey) return;
    this.#wasBrowsed = !altKey;
    if (this.open && !altKey) return;
    event.preventDefault();
    if (altKey && key === 'ArrowUp') return this.hide();
    const { commands, input } = this.#list;
    if (!altKey) commands.move(key === 'ArrowUp' ? 'last' : 'first', false);
    this.show();
    input.nameActiveRow(!altKey);
  }

  /** The list has Enter while a row is active, or is about to be. Otherwise it is the text's, and then the form's. */
  #handleEnter(event: KeyboardEvent): void {
    const { isEditing, isFreeText } = this.#text;
    const { active, feed } = this.#list.state;
    const isForRow =
      !this.allowsCustomValue ||
      this.#wasBrowsed ||
      (active && this.#list.state.results.query === this.query);
    const isTag = isForRow ? !this.#list.state.isIdle : this.query.trim() !== '';
    if (this.open && this.multiple && isEditing && isTag) {
      event.preventDefault();
      this.#wasBrowsed = false;
      return void this.#text.enterTag(isForRow ? modifiersOf(event) : undefined);
    }
    if (this.open && (isForRow || (feed.fault && !isEditing))) return;
    event.preventDefault();
    if (event.repeat) return;
    const submits = isFreeText || !isEditing;
    this.#text.settle(() => {
      if (submits || !this.multiple) this.hide();
      if (submits && this.form) submitImplicitly(this.form);
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-combobox': MyriadCombobox;
  }
}

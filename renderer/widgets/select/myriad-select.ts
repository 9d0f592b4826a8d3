import { type CSSResultGroup, nothing, type TemplateResult } from 'lit';
import type { Id } from '../../../engine/items/types.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import { isBlank } from '../../../engine/search/text/fold.ts';
import { AnchorController } from '../../controllers/anchor.ts';
import type { ListController } from '../../controllers/list.ts';
import { PopupController } from '../../controllers/popup.ts';
import { TriggerController } from '../../controllers/trigger.ts';
import { describeLike } from '../../dom/accessible-name.ts';
import { holdsFocus } from '../../dom/focus.ts';
import { windowOf } from '../../dom/owner.ts';
import { typesCharacter } from '../../list/keys.ts';
import type { Anchor } from '../../popup/placement.ts';
import { PickerElement } from '../picker/picker-element.ts';
import { Picker } from '../picker/picker.ts';
import { pickerStyles } from '../picker/styles.ts';
import { Control } from './control.ts';

const DEFAULT_MAX_CHIPS = 5;

/**
 * A form control that picks from a panel.
 *
 * @tag myriad-select
 * @csspart trigger - The button in the control.
 * @csspart value
 */
export class MyriadSelect<T = unknown, I extends Id = string> extends PickerElement<T, I> {
  static override styles: CSSResultGroup = pickerStyles;

  // Controllers run in the order in which they are made, so the list is up to date before it is presented.

  /** @internal */
  protected readonly picker: Picker = new Picker(this, {
    list: {
      isShown: () => this.popupController.isPresented,
      viewOptions: () => ({
        label: this.picker.panelName,
        placeholder: this.searchPlaceholder ?? '',
        isSearchable: this.#hasSearch,
        isPopup: true,
        fitsWidth: this.size === 'auto',
      }),
      validationAnchor: () => this.trigger ?? this,
    },
    picked: () => {
      const { controls } = this.#list.view;
      // The query stays for further ticks, and typing replaces it.
      if (this.open && controls.isFocused && this.query) controls.searchBox.select();
    },
  });
  /** @internal */
  protected readonly listController: ListController = this.picker.controller;
  readonly #list = this.listController.list;
  readonly #panel = this.picker.panel;
  readonly #control = new Control(this.picker);
  /** @internal */
  protected readonly popupController: PopupController = new PopupController(
    this,
    this.listController,
    {
      mayOpen: () => !this.listController.isDisabled,
      renderNow: () => this.performUpdate(),
      present: (anchor) => this.#present(anchor),
      escape: () => this.#escape(),
      move: (anchor) => this.#place(anchor),
      withdraw: () => this.#withdraw(),
      closed: () => this.#closed(),
    },
  );
  /** @internal */
  protected readonly triggerController: TriggerController = new TriggerController(
    this,
    this.listController,
    { popupRole: 'listbox', fallback: this.#control },
  );
  /** @internal */
  protected readonly anchorController: AnchorController = new AnchorController(
    this,
    this.popupController,
    this.triggerController,
    {
      container: () => this.#panel.element,
      openPanels: () => [this.#panel],
      leave: () => this.#leave(),
    },
  );

  /** Whether keys have moved through the rows in this opening. */
  #wasBrowsed = false;

  constructor() {
    super();
    const { element: panel } = this.#panel;
    this.triggerController.slot.addEventListener('keydown', (event) => this.#openByTyping(event));
    panel.addEventListener('keydown', (event) => this.#handleKey(event));
    // A sheet's backdrop is the part of the panel that lies above its box.
    panel.addEventListener('click', (event) => {
      if (event.target === panel && event.y < panel.getBoundingClientRect().top) this.hide();
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    this.#updateControl();
    describeLike(this, this.#control.button);
    if (!this.popupController.isRendered) return nothing;
    return this.picker.renderPanel(this.#list.template(this.listController.viewOptions));
  }

  get #hasSearch(): boolean {
    return this.searchable || this.picker.creator.isOn;
  }

  #present(anchor: Anchor | undefined): void {
    const list = this.#list;
    this.picker.begin();
    this.#wasBrowsed = false;
    this.anchorController.attach(anchor, () => {
      this.#place(anchor);
      list.focus();
    });
    if (!list.awaitsActiveId && isBlank(this.query)) list.commands.goToSelected();
  }

  #place(anchor: Anchor | undefined): void {
    this.#panel.show({ ...this.anchorController.placementAt(anchor), mayBeSheet: true });
  }

  /** Closes the panel, but first lets an Enter that is waiting for its results pick a row. */
  #leave(): void {
    this.#list.state.afterCommits(() => this.hide());
  }

  #withdraw(): void {
    this.anchorController.detach();
    this.#panel.hide();
  }

  #closed(): void {
    const { input, state } = this.#list;
    input.clearQuery();
    state.jumpTo(state.home, '');
    this.triggerController.closed();
    this.picker.end();
  }

  #escape(): void {
    const { input, view } = this.#list;
    const { searchBox } = view.controls;
    if (holdsFocus(searchBox) && searchBox.value !== '') input.clearQuery();
    else this.hide();
  }

  #openByTyping(event: KeyboardEvent): void {
    if (this.open || event.defaultPrevented || isImeKey(event) || !typesCharacter(event)) return;
    // A search box has the focus after this, and so gets the character.
    this.triggerController.open('key', event);
    this.#wasBrowsed = true;
    if (this.open && !this.#hasSearch) this.#list.commands.jump(event.key, event.timeStamp);
  }

  #handleKey(event: KeyboardEvent): void {
    this.#wasBrowsed ||= /^(Arrow|Page|Home|End|.$)/u.test(event.key);
    if (event.key === 'Tab') {
      const isPlain = this.selection === 'single' && !this.confirm && !this.#hasSearch;
      // As in a native select, Tab picks the row that the keys have reached.
      const hasStops = this.picker.slots.has('footer') || this.#list.view.buttons?.areShown;
      if (isPlain && this.#wasBrowsed && !hasStops) {
        this.#list.commands.activateActive();
      }
      // No event reports the focus going back to the trigger or out of the page, so a timer checks.
      windowOf(this).setTimeout(() => holdsFocus(this.#panel.element) || this.#leave());
    } else if (event.key === 'Escape' && !event.defaultPrevented && !isImeKey(event)) {
      event.preventDefault();
      event.stopPropagation();
      this.hide();
    }
  }

  #updateControl(): void {
    const { strings, label, pageLabel } = this.listController;
    const summary = this.picker.summarize(DEFAULT_MAX_CHIPS);
    const { count, named } = summary;
    const text =
      count > named.length
        ? strings.selectedCount(count)
        : named.map(({ title }) => title).join(', ');
    this.#control.update({
      ...summary,
      label: label || (this.heading ?? ''),
      isNamedByPage: pageLabel !== '',
      text: text ? `${this.labelPrefix ?? ''} ${text}`.trim() : this.placeholder || strings.select,
      chips: this.multiple ? named : [],
      strings,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-select': MyriadSelect;
  }
}

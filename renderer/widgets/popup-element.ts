import type { PropertyDeclarations } from 'lit';
import { expectOneOf } from '../../engine/expect.ts';
import type { Id } from '../../engine/items/types.ts';
import type { AnchorController, Opener } from '../controllers/anchor.ts';
import type { PopupController } from '../controllers/popup.ts';
import { readFlag } from '../dom/flags.ts';
import {
  type Alignment,
  ALIGNMENTS,
  type Anchor,
  type Side,
  SIDES,
  type Size,
  SIZES,
} from '../popup/placement.ts';
import { ListElement } from './list-element.ts';

/**
 * Adds the public members of a popup that opens from a trigger, beside it or another anchor. Like
 * `ListElement`, it only stores and forwards.
 *
 * @fires {ToggleEvent} beforetoggle - Cancelable.
 * @fires {ToggleEvent} toggle
 * @slot trigger
 */
export abstract class PopupElement<T = unknown, I extends Id = string> extends ListElement<T, I> {
  static override properties: PropertyDeclarations = {
    side: {},
    align: {},
    size: {},
    anchor: { attribute: false },
    dynamicLabel: { type: Boolean, converter: readFlag, attribute: 'dynamic-label' },
    labelPrefix: { attribute: 'label-prefix' },
    spokenPrefix: { attribute: 'spoken-prefix' },
    open: { type: Boolean, converter: readFlag, noAccessor: true },
  };

  /** The element to open beside, in place of the trigger. */
  declare anchor: Element | null | undefined;
  /** Whether the host's trigger shows the selection. */
  declare dynamicLabel: boolean;
  /** Text that goes before the selection on the trigger. */
  declare labelPrefix: string;
  /** Text that goes before the selection for screen readers alone. */
  declare spokenPrefix: string;

  /** @internal */
  protected abstract readonly popupController: PopupController;
  /** @internal */
  protected abstract readonly triggerController: Opener;
  /** @internal */
  protected abstract readonly anchorController: AnchorController;

  #side: Side = 'outside-bottom';
  #align: Alignment = 'start';
  #size: Size = 'auto';

  constructor() {
    super();
    this.dynamicLabel = false;
    this.labelPrefix = '';
    this.spokenPrefix = '';
  }

  get open(): boolean {
    return this.popupController.isOpen;
  }

  set open(open: boolean | undefined) {
    this.popupController.isOpen = open;
  }

  get side(): Side {
    return this.#side;
  }

  set side(side: Side | undefined) {
    this.#side = expectOneOf('side', side || 'outside-bottom', SIDES);
  }

  get align(): Alignment {
    return this.#align;
  }

  set align(align: Alignment | undefined) {
    this.#align = expectOneOf('align', align || 'start', ALIGNMENTS);
  }

  get size(): Size {
    return this.#size;
  }

  set size(size: Size | undefined) {
    this.#size = expectOneOf('size', size || 'auto', SIZES);
  }

  /** @internal A bar moves the focus among the triggers of its menus. */
  get trigger(): HTMLElement | undefined {
    return this.triggerController.element;
  }

  /** Opens the popup. If it is already open, an anchor moves it. */
  show(anchor?: Anchor): void {
    this.anchorController.show(anchor);
  }

  hide(): void {
    this.popupController.hide();
  }

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    const { focusTarget } = this.listController.list.view;
    (this.popupController.isPresented ? focusTarget : this.trigger)?.focus(options);
  }
}

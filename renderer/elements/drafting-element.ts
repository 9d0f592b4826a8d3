import type { PropertyDeclarations } from 'lit';
import type { Selection, SelectionMode } from '../../engine/list/selection.ts';
import { emit } from '../widgets/events.ts';
import { AnchoredElement } from './anchored-element.ts';
import type { Anchor } from './popup-element.ts';

/** Adds a select's rules for when a choice counts: at once, on closing, or only when it is applied. */
export abstract class DraftingElement<T = unknown> extends AnchoredElement<T> {
  static override properties: PropertyDeclarations = {
    multiple: { type: Boolean, noAccessor: true },
    confirm: { type: Boolean },
  };

  /** Whether what is picked in the panel stays out of the value until Apply. */
  declare confirm: boolean | undefined;

  #hasUserPicked = false;
  #isApplied = false;

  /** @internal */
  constructor() {
    super();
    this.commands.mode = this.defaultMode;
  }

  /** Short for `selection="multiple"`, as on a native select. */
  get multiple(): boolean {
    return this.selection === 'multiple';
  }

  set multiple(multiple: boolean | undefined) {
    if (Boolean(multiple) !== this.multiple) this.selection = multiple ? 'multiple' : 'single';
  }

  /** Closes the panel and keeps what was picked in it. Under `confirm`, `hide()` drops that. */
  apply(): void {
    this.#isApplied = true;
    this.hide();
    this.#isApplied = false;
  }

  /** @internal */
  protected override get defaultMode(): SelectionMode {
    return 'single';
  }

  /** @internal */
  protected override get confirmed(): Selection {
    const { selection } = this.state;
    return (this.confirm && selection.saved) || selection;
  }

  /** @internal */
  protected override present(anchor: Anchor | undefined): void {
    const { selection } = this.state;
    // It has one already if the element was moved while it was open.
    if (!selection.saved) selection.save();
    super.present(anchor);
  }

  /** @internal */
  protected override closed(): void {
    const { selection } = this.state;
    const isDropped = Boolean(this.confirm) && !this.#isApplied;
    const hasChanged = this.#hasUserPicked && !isDropped && selection.differsFromSaved;
    if (isDropped) selection.restore();
    selection.saved = undefined;
    this.#hasUserPicked = false;
    super.closed();
    this.selectionChanged();
    if (hasChanged) emit(this, 'change');
  }

  /** @internal */
  protected override hostSelected(): void {
    const { selection } = this.state;
    if (selection.saved && (this.confirm || !this.#hasUserPicked)) selection.save();
    super.hostSelected();
  }

  /** @internal */
  protected override userSelected(): void {
    const waits =
      this.state.selection.saved !== undefined && (this.multiple || Boolean(this.confirm));
    this.#hasUserPicked ||= waits;
    emit(this, 'input');
    if (!waits) emit(this, 'change');
  }
}

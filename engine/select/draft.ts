import type { Selection } from '../list/selection.ts';

export interface DraftRules {
  /** Whether picks stay out of the value until they are applied. */
  readonly confirm: boolean | undefined;
  readonly multiple: boolean;
}

/** Decides when a select's picks count: at once, when its panel closes, or only when they are applied. */
export class Draft {
  readonly #selection: Selection;
  readonly #rules: DraftRules;
  #hasUserPicked = false;

  constructor(selection: Selection, rules: DraftRules) {
    this.#selection = selection;
    this.#rules = rules;
  }

  /** The selection that is the select's value. */
  get confirmed(): Selection {
    return (this.#rules.confirm && this.#selection.saved) || this.#selection;
  }

  begin(): void {
    // Moving an open select presents it again. Keep the first snapshot, or Cancel would restore the draft.
    if (!this.#selection.saved) this.#selection.save();
  }

  /** The host's own changes need no confirming, so they become what Cancel goes back to. */
  hostSelected(): void {
    const isBaseline = this.#rules.confirm || !this.#hasUserPicked;
    if (this.#selection.saved && isBaseline) this.#selection.save();
  }

  /** Returns whether the pick changes the value at once. */
  userSelected(): boolean {
    const { confirm, multiple } = this.#rules;
    const waits = this.#selection.saved !== undefined && (multiple || Boolean(confirm));
    this.#hasUserPicked ||= waits;
    return !waits;
  }

  /** Returns whether picks that were waiting have changed the value. */
  end(isApplied: boolean): boolean {
    const selection = this.#selection;
    const isDropped = Boolean(this.#rules.confirm) && !isApplied;
    const hasChanged = this.#hasUserPicked && !isDropped && selection.differsFromSaved;
    if (isDropped) selection.restore();
    selection.saved = undefined;
    this.#hasUserPicked = false;
    return hasChanged;
  }
}

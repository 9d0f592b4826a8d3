import type { Modifiers } from '../items/types.ts';
import { runSliced } from '../tasks.ts';
import { counterpartOf } from './continuity.ts';
import type { ListState } from './list-state.ts';
import { destinationOf, itemRowOf, type Move } from './navigation.ts';
import type { Results } from './results.ts';
import type { ItemRow } from './rows.ts';
import type { SelectionMode } from './selection.ts';

/** Letters typed closer together than this spell one prefix. */
const JUMP_PAUSE_MS = 700;

export interface Activation {
  row: ItemRow;
  /** Whether the activation leaves the row selected. */
  checked: boolean;
  modifiers: Modifiers;
}

/** Reads the modifiers of a key or pointer event. With no event, none is held. */
export function modifiersOf(
  event: Partial<Record<`${keyof Modifiers}Key`, boolean>> = {},
): Modifiers {
  const { ctrlKey = false, shiftKey = false, altKey = false, metaKey = false } = event;
  return { ctrl: ctrlKey, shift: shiftKey, alt: altKey, meta: metaKey };
}

export interface CommandListener {
  mode(): SelectionMode;
  /** Says how one row takes part in the selection, where rows differ. */
  modeOf?(row: ItemRow): SelectionMode;
  /** Returns whether to go ahead. */
  willActivate(activation: Activation): boolean;
  activated(activation: Activation): void;
  selectionChanged(): void;
}

/** What a user can do to a list, whichever key or pointer they do it with. */
export class ListCommands {
  /** Whether Up and Down go round from one end to the other. */
  wraps = false;
  readonly #state: ListState;
  readonly #listener: CommandListener;
  /** Where a Shift range starts. */
  #rangeStart: { row: ItemRow; results: Results } | undefined;
  #typed = { text: '', at: -Infinity };
  /** The query whose results an Enter is waiting for. */
  #awaitedQuery: string | undefined;

  constructor(state: ListState, listener: CommandListener) {
    this.#state = state;
    this.#listener = listener;
  }

  get mode(): SelectionMode {
    return this.#listener.mode();
  }

  move(move: Move, extendsSelection: boolean): void {
    const state = this.#state;
    this.#awaitedQuery = undefined;
    this.#endJump();
    void state.whenCurrent(async () => {
      const row = await state.lookUp(async (results) => {
        const from = (start: ItemRow | undefined): Promise<ItemRow | undefined> =>
          destinationOf(move, results, start, state.viewport.geometry);
        const goesRound =
          this.wraps &&
          !extendsSelection &&
          (move === 'previous' || (move === 'next' && !state.finder.feed?.hasMore));
        return (await from(state.active)) ?? (goesRound ? from(undefined) : undefined);
      });
      if (extendsSelection && this.mode === 'multiple') {
        await this.#extendTo(row ?? state.active, true);
      } else {
        this.#rangeStart = undefined;
        this.#goTo(row ?? state.active);
      }
    }, 'part');
  }

  /** Makes the item that was selected first the active one, or else the row that leads to it. */
  goToSelected(): void {
    const state = this.#state;
    void state.whenCurrent(async ({ catalog }) => {
      const id = this.mode === 'none' ? undefined : state.selection.first;
      const [slot] =
        (id === undefined ? undefined : await runSliced(catalog.slotsOf(id), () => true)) ?? [];
      if (slot === undefined) return;
      const [top = slot] = catalog.nesting.ancestorsOf(slot);
      this.#goTo(
        await state.lookUp((results) =>
          itemRowOf(results, results.catalog === catalog ? top : undefined),
        ),
      );
    });
  }

  /** Whether a space typed at `time` would continue a title. */
  isJumping(time: number): boolean {
    return time - this.#typed.at < JUMP_PAUSE_MS;
  }

  /** Goes to the next title that starts with what was typed. One letter, repeated, cycles. */
  jump(character: string, time: number): void {
    const text = (this.isJumping(time) ? this.#typed.text : '') + character;
    this.#typed = { text, at: time };
    const cycles = text.replaceAll(character, '') === '';
    const state = this.#state;
    void state.whenCurrent(async () => {
      const row = await state.lookUp(async (results) => {
        const from = state.active ? state.active.slot + Number(cycles) : 0;
        const eligible = await results.choosableIn(0, results.counts.rowCount);
        return itemRowOf(
          results,
          await state.finder.seek(results, cycles ? character : text, from, eligible),
        );
      });
      this.#rangeStart = undefined;
      this.#goTo(row);
      // A space that continues no title was meant to pick the row.
      if (!row && character === ' ' && state.active) this.activate(state.active);
    });
  }

  /** Enter. Pressed again while it waits for results, it still acts once. */
  activateActive(modifiers = modifiersOf(), then?: (row: ItemRow) => void): void {
    const state = this.#state;
    const { query } = state;
    if (this.#awaitedQuery === query) return;
    this.#awaitedQuery = query;
    const activation = state.commit(() => {
      const row = state.active;
      if (row && this.activate(row, modifiers)) then?.(row);
    });
    void activation.then(() => {
      if (this.#awaitedQuery === query) this.#awaitedQuery = undefined;
    });
  }

  /** Acts on a row that is on show, at once. Returns whether it was activated. */
  activate(row: ItemRow, modifiers = modifiersOf()): boolean {
    const state = this.#state;
    if (!state.results.catalog.isChoosable(row.slot)) return false;
    const mode = this.#listener.modeOf?.(row) ?? this.mode;
    const wasChecked = mode !== 'none' && state.isSelected(row);
    const checked = mode === 'single' || (mode === 'multiple' && !wasChecked);
    this.#endJump();
    state.choose(row);
    const activation = { row, checked, modifiers };
    if (!this.#listener.willActivate(activation)) return false;
    if (checked) state.selection.remember(row.item);
    if (mode === 'multiple') {
      this.#rangeStart = { row, results: state.results };
      state.selection.endRange();
      if (checked) state.selection.add(row.id);
      else state.selection.delete([row.id]);
    } else if (checked) {
      state.selection.replace([row.id]);
    }
    if (checked !== wasChecked) this.#listener.selectionChanged();
    this.#listener.activated(activation);
    return true;
  }

  /** Shift and a click, or Shift and Space: selects from the last row that was picked to this. */
  selectThrough(row: ItemRow | undefined): void {
    const state = this.#state;
    const shown = state.results;
    void state.whenCurrent(async () => {
      const end = row
        ? await state.lookUp((results) => counterpartOf(row, shown, results))
        : state.active;
      await this.#extendTo(end, false);
    });
  }

  /** Selects every listed item that can be chosen. If it `toggles`, a second time deselects them. */
  selectAll(toggles = true): void {
    const state = this.#state;
    void state.whenCurrent(async (results) => {
      const slots = await results.choosableIn(0, results.counts.rowCount);
      const isCurrent = (): boolean => results.catalog === state.store.catalog;
      await runSliced(state.selection.takeAll(slots, toggles), isCurrent);
      if (slots.next(0) >= 0) this.#listener.selectionChanged();
    });
  }

  #endJump(): void {
    this.#typed = { text: '', at: -Infinity };
  }

  #goTo(row: ItemRow | undefined): void {
    if (!row) return;
    this.#state.choose(row);
    this.#state.viewport.reveal(row.index);
  }

  async #extendTo(end: ItemRow | undefined, startsAtActive: boolean): Promise<void> {
    const state = this.#state;
    const { results, active } = state;
    if (!end) return;
    const kept = this.#rangeStart;
    let start =
      kept?.results.query === results.query
        ? await counterpartOf(kept.row, kept.results, results)
        : undefined;
    if (!start) {
      start = startsAtActive ? (active ?? end) : end;
      state.selection.endRange();
    }
    this.#rangeStart = { row: start, results };
    const slots = await results.choosableIn(
      Math.min(start.index, end.index),
      Math.max(start.index, end.index) + 1,
    );
    if (results !== state.results) return;
    state.selection.setRange(slots);
    this.#goTo(end);
    this.#listener.selectionChanged();
  }
}

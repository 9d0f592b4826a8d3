import { html, render } from 'lit';
import type { ListCommands } from '../../../engine/list/list-commands.ts';
import type { ListState } from '../../../engine/list/list-state.ts';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { type ChildList, ChildListCache } from '../../../engine/menu/child-list-cache.ts';
import type { ListInput } from '../../list/list-input.ts';
import type { ListView } from '../../list/list-view.ts';
import { searchRow } from '../../list/search-row.ts';
import { Panel } from '../../popup/panel.ts';

export interface ListParts {
  state: ListState;
  commands: ListCommands;
  view: ListView;
  input: ListInput;
}

/** One panel of a menu. Each depth has one, which shows every submenu that opens there. */
export class Level {
  readonly depth: number;
  readonly state: ListState;
  readonly commands: ListCommands;
  readonly view: ListView;
  readonly input: ListInput;
  readonly panel: Panel;
  readonly childLists: ChildListCache;
  /** While a submenu is open: the row of the level above that leads to it, and its items. */
  source: (ChildList & { row: ItemRow }) | undefined;

  constructor(depth: number, { state, commands, view, input }: ListParts, onPlaced: () => void) {
    this.depth = depth;
    this.state = state;
    this.commands = commands;
    this.view = view;
    this.input = input;
    this.childLists = new ChildListCache(state);
    const names = depth === 0 ? 'panel' : 'panel submenu';
    this.panel = new Panel({ class: names, part: names }, () => {
      view.fit();
      onPlaced();
    });
    commands.wraps = true;
    view.onResized = () => this.panel.place();
  }

  get isRtl(): boolean {
    return getComputedStyle(this.panel.element).direction === 'rtl';
  }

  render(): void {
    const { view, input } = this;
    render(
      html`${view.options.isSearchable ? searchRow(view.controls, view.options.strings, input) : ''}${view.nodes}`,
      this.panel.element,
    );
  }

  /** A finger should not raise the on-screen keyboard. */
  focus(isByTouch = false): void {
    (isByTouch ? this.view.controls.listbox : this.view.focusTarget).focus({ preventScroll: true });
  }

  settled(): Promise<void> {
    return this.panel.settledWith(() => this.view.settled());
  }
}

import { render } from 'lit';
import type { ItemRow } from '../../../engine/list/rows.ts';
import { type ChildList, ChildListCache } from '../../../engine/menu/child-list-cache.ts';
import { isRtl } from '../../dom/owner.ts';
import type { List } from '../../list/list.ts';
import type { ViewOptions } from '../../list/view-options.ts';
import { Panel } from '../../popup/panel.ts';

/** One panel of a menu. Each depth has one, which shows every submenu that opens there. */
export class Level {
  readonly depth: number;
  readonly list: List;
  readonly panel: Panel;
  readonly childLists: ChildListCache;
  /** The open submenu's items and its parent row, or undefined while the level shows no submenu. */
  source: (ChildList & { row: ItemRow }) | undefined;

  constructor(depth: number, list: List) {
    const names = depth === 0 ? 'panel' : 'panel submenu';
    this.depth = depth;
    this.list = list;
    this.panel = new Panel({ class: names, part: names }, list);
    this.childLists = new ChildListCache(list.state);
  }

  get isRtl(): boolean {
    return isRtl(this.panel.element);
  }

  render(options: ViewOptions): void {
    render(this.list.template(options), this.panel.element);
  }
}

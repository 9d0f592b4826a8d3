import { MyriadList } from 'myriad-menu/list';
import type { Mount, Widget } from './widget.ts';

/** What the list and the combobox have in common. */
type Listing = HTMLElement &
  Pick<
    MyriadList,
    'activeId' | 'formatItem' | 'query' | 'settled' | 'status' | 'total' | 'updateComplete'
  >;

export const mount: Mount = (root, items, { renderer }) => {
  const list = Object.assign(new MyriadList(), {
    label: 'Items',
    searchable: true,
    renderer,
    items,
  });
  root.append(list);
  return widgetOf(list, root);
};

export function widgetOf(list: Listing, root: HTMLElement): Widget {
  let onRows: (() => void) | undefined;
  // The rows of a query are formatted as they are drawn, which is before `settled()` has their count.
  list.formatItem = (_, { query }) => {
    if (query === list.query) onRows?.();
    return undefined;
  };
  list.addEventListener('activeChange', () => list.activeId === null && onRows?.());
  void list.updateComplete.then(() => list.focus());
  return {
    // Until Pixi has loaded, the rows are DOM.
    hasRows: () => Boolean(list.shadowRoot?.querySelector('[role=option]')),
    rendered: () => list.settled(),
    answered: () =>
      list.activeId === null ? list.settled() : new Promise((resolve) => (onRows = resolve)),
    stopAnswering: () => (list.formatItem = undefined),
    matches: () => list.total,
    async reopen() {
      list.remove();
      await Promise.resolve();
      root.append(list);
      list.focus();
      await list.settled();
    },
    describe: () => `${list.status.renderer}, ${list.status.search}`,
  };
}

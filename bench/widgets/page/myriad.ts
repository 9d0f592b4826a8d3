import { MyriadList } from 'myriad-menu/list';
import type { Mount } from './widget.ts';

export const mount: Mount = (root, items, renderer) => {
  const list = Object.assign(new MyriadList(), {
    label: 'Items',
    searchable: true,
    renderer,
    items,
  });
  root.append(list);
  void list.updateComplete.then(() => list.focus());
  return {
    // Until Pixi has loaded, the rows are DOM.
    shown: () =>
      new Promise((resolve) => {
        const check = (): void => {
          if (!list.shadowRoot?.querySelector('[role=option]')) return;
          observer.disconnect();
          resolve();
        };
        const observer = new MutationObserver(check);
        observer.observe(list.renderRoot, { subtree: true, childList: true });
        check();
      }),
    rendered: () => list.settled(),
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
};

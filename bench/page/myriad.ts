import { MyriadList } from 'myriad-menu/list';
import { type Mount, nextEvent } from './widget.ts';

export const mount: Mount = async (root, items, renderer) => {
  const list = Object.assign(new MyriadList(), {
    label: 'Items',
    searchable: true,
    renderer,
    items,
  });
  root.append(list);
  await list.settled();
  list.focus();
  return {
    tookInput: () => nextEvent('queryChange'),
    rendered: () => list.settled(),
    describe: () => `${list.status.renderer}, ${list.status.search}`,
  };
};

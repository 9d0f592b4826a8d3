import { MyriadList } from 'myriad-menu/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Card } from './card.tsx';
import { widgetOf } from './myriad.ts';
import type { Mount } from './widget.ts';

export const mount: Mount = (root, items, { renderer }) => {
  const app = (
    <MyriadList
      label="Items"
      searchable
      renderer={renderer}
      items={items}
      renderItem={(title) => typeof title === 'string' && <Card title={title} />}
    />
  );
  flushSync(() => createRoot(root).render(app));
  const list = root.querySelector('myriad-list');
  if (!list) throw new Error('React has rendered no list');
  return widgetOf(list, root);
};

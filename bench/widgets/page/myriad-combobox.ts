import { MyriadCombobox } from 'myriad-menu/combobox';
import { widgetOf } from './myriad.ts';
import type { Mount } from './widget.ts';

export const mount: Mount = (root, items, { renderer }) => {
  const field = Object.assign(new MyriadCombobox(), {
    label: 'Items',
    renderer,
    items,
    open: true,
  });
  // The panel gets the size of the list that it is compared with.
  field.style.cssText = 'width: 600px; --myriad-menu-max-width: 600px; --myriad-list-height: 420px';
  root.append(field);
  const widget = widgetOf(field, root);
  return {
    ...widget,
    async reopen() {
      field.hide();
      field.show();
      await field.settled();
    },
  };
};

import type { ReactElement } from 'react';
import { typed } from '../../engine/typed.ts';
import * as elements from '../entries/index.ts';
import type { PropsOf, WidgetComponent } from './props.ts';
import { wrap } from './wrap.ts';

export type { PropsOf };

export const MyriadList: WidgetComponent<'list'> = typed(wrap('myriad-list', elements.MyriadList));
export const MyriadMenu: WidgetComponent<'menu'> = typed(wrap('myriad-menu', elements.MyriadMenu));
export const MyriadSelect: WidgetComponent<'select'> = typed(
  wrap('myriad-select', elements.MyriadSelect),
);
export const MyriadCombobox: WidgetComponent<'combobox'> = typed(
  wrap('myriad-combobox', elements.MyriadCombobox),
);
export const MyriadPalette: WidgetComponent<'palette'> = typed(
  wrap('myriad-palette', elements.MyriadPalette),
);
export const MyriadToolbar: (props: PropsOf<elements.MyriadToolbar>) => ReactElement = typed(
  wrap('myriad-toolbar', elements.MyriadToolbar),
);
export const MyriadMenubar: (props: PropsOf<elements.MyriadMenubar>) => ReactElement = typed(
  wrap('myriad-menubar', elements.MyriadMenubar),
);
export const MyriadActionButton: (props: PropsOf<elements.MyriadActionButton>) => ReactElement =
  typed(wrap('myriad-action-button', elements.MyriadActionButton));
export const MyriadKeymapEditor: (props: PropsOf<elements.MyriadKeymapEditor>) => ReactElement =
  typed(wrap('myriad-keymap-editor', elements.MyriadKeymapEditor));

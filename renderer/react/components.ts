import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Id, Item } from '../../engine/items/types.ts';
import { typed } from '../../engine/typed.ts';
import * as elements from '../entries/index.ts';
import type { ItemFields, SectionFields } from '../props/props.ts';
import type { PropsOf, WidgetComponent } from './props.ts';
import { wrap } from './wrap.ts';

export type { PropsOf };

export const MyriadList: WidgetComponent<'list'> = typed(wrap('myriad-list', elements.MyriadList));
export const MyriadMenu: WidgetComponent<'menu'> = typed(wrap('myriad-menu', elements.MyriadMenu));
export const MyriadSelect: WidgetComponent<'select'> = typed(
  wrap('myriad-select', elements.MyriadSelect),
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

export interface MyriadItemProps<I extends Id = string> extends ItemFields, Pick<Item, 'keywords'> {
  value?: I;
  children?: ReactNode;
}

export interface MyriadSectionProps extends SectionFields {
  children?: ReactNode;
}

function withAttributes(
  tag: string,
  { children, ...props }: MyriadItemProps<Id> | MyriadSectionProps,
): ReactElement {
  const attributes = Object.entries(props).flatMap(([name, value]: [string, unknown]) => {
    if (value === false) return name === 'checked' ? [['checkable', '']] : [];
    // React 19 sets `hidden` as a property, which takes an empty string for false. So true is
    // written as the attribute's name, until React accepts an empty string.
    const text = value === true ? name : Array.isArray(value) ? value.join() : value;
    return [[name.replace(/[A-Z]/g, '-$&').toLowerCase(), text]];
  });
  return createElement(tag, Object.fromEntries(attributes), children);
}

export function MyriadItem(props: MyriadItemProps<Id>): ReactElement;
// `ComponentProps` reads the last signature, where `value` is a string.
// oxlint-disable-next-line typescript/unified-signatures
export function MyriadItem(props: MyriadItemProps): ReactElement;
export function MyriadItem(props: MyriadItemProps<Id>): ReactElement {
  return withAttributes('myriad-item', props);
}

export function MyriadSection(props: MyriadSectionProps): ReactElement {
  return withAttributes('myriad-section', props);
}

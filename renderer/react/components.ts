import type { LitElement } from 'lit';
import {
  createElement,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import type { Item, Section, Submission } from '../../engine/items/types.ts';
import { typed } from '../../engine/typed.ts';
import * as elements from '../entries/index.ts';
import type { MyriadEventMap } from '../list/events.ts';
import { type EVENTS, wrap } from './wrap.ts';

// Only this comparison tells a readonly member from another.
/* oxlint-disable typescript/no-unnecessary-type-parameters */
type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** The members that an element adds to HTML's and that can be set. A callback may be undefined; a method never is. */
type Settable<E> = {
  [K in Exclude<keyof E, keyof LitElement>]: E[K] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<E, K>, Readonly<Pick<E, K>>> extends true
      ? never
      : K;
}[Exclude<keyof E, keyof LitElement>];

type Handlers<E, T> = {
  [Name in keyof typeof EVENTS]?: (
    event: MyriadEventMap<T>[(typeof EVENTS)[Name]] & { currentTarget: E },
  ) => void;
};

/** The props of the component for an element `E`, whose items have the host's own fields `T`. */
export type PropsOf<E, T = unknown> = Omit<HTMLAttributes<E>, Settable<E> | keyof typeof EVENTS> & {
  [K in Settable<E>]?: E[K];
} & Handlers<E, T> & { ref?: Ref<E> };

export const MyriadList: <T>(props: PropsOf<elements.MyriadList<T>, T>) => ReactElement = typed(
  wrap('myriad-list', elements.MyriadList),
);
export const MyriadMenu: <T>(props: PropsOf<elements.MyriadMenu<T>, T>) => ReactElement = typed(
  wrap('myriad-menu', elements.MyriadMenu),
);
export const MyriadSelect: <T>(props: PropsOf<elements.MyriadSelect<T>, T>) => ReactElement = typed(
  wrap('myriad-select', elements.MyriadSelect),
);
export const MyriadPalette: <T>(props: PropsOf<elements.MyriadPalette<T>, T>) => ReactElement =
  typed(wrap('myriad-palette', elements.MyriadPalette));
export const MyriadToolbar: (props: PropsOf<elements.MyriadToolbar>) => ReactElement = typed(
  wrap('myriad-toolbar', elements.MyriadToolbar),
);
export const MyriadMenubar: (props: PropsOf<elements.MyriadMenubar>) => ReactElement = typed(
  wrap('myriad-menubar', elements.MyriadMenubar),
);
export const MyriadActionButton: (props: PropsOf<elements.MyriadActionButton>) => ReactElement =
  typed(wrap('myriad-action-button', elements.MyriadActionButton));

export interface MyriadItemProps extends Omit<
  Item,
  'title' | 'id' | 'icon' | 'trailingIcon' | 'children' | 'submit'
> {
  /** The title, in place of the text among the children. */
  label?: string;
  value?: string;
  icon?: string;
  trailingIcon?: string;
  selected?: boolean;
  method?: Submission['method'];
  /** The form's fields, as a query string. */
  fields?: string;
  children?: ReactNode;
}

export interface MyriadSectionProps extends Pick<Section, 'selection' | 'name'> {
  label?: string;
  disabled?: boolean;
  children?: ReactNode;
}

function withAttributes(
  tag: string,
  { children, ...props }: MyriadItemProps | MyriadSectionProps,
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

export function MyriadItem(props: MyriadItemProps): ReactElement {
  return withAttributes('myriad-item', props);
}

export function MyriadSection(props: MyriadSectionProps): ReactElement {
  return withAttributes('myriad-section', props);
}

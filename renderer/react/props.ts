import type { HTMLAttributes, ReactElement, ReactNode, Ref, RefObject } from 'react';
import type { Entry } from '../../engine/items/types.ts';
import type { MyriadEventMap } from '../list/events.ts';
import type { IfConcrete } from '../props/own-items.ts';
import type {
  AnyEntry,
  Mode,
  Modes,
  OwnEventMap,
  OwnProperties,
  Properties,
  Settable,
  TargetOf,
  Values,
  WidgetOf,
  Widgets,
  WithCreated,
} from '../props/props.ts';
import type { RowState } from '../rows/content.ts';
import type { EVENTS } from './wrap.ts';

type HandlerName = keyof typeof EVENTS;

type Handlers<Events extends Record<(typeof EVENTS)[HandlerName], unknown>, Target> = {
  [Name in HandlerName]?: (
    event: Events[(typeof EVENTS)[Name]] & { currentTarget: Target },
  ) => void;
};

type HtmlProps<E> = Omit<HTMLAttributes<E>, Settable<E> | HandlerName>;

interface Control {
  /** Whether `activeId` and the items' `checked` follow the props, as `value` does, and are not just where to start. */
  controlled?: boolean;
}

/** A component's `renderItem` returns React nodes. */
type ReactProperties<E> = {
  [K in keyof Properties<E>]: K extends 'renderItem'
    ? Properties<E>[K] extends
        | ((item: infer V, state: RowState, spare: never) => unknown)
        | undefined
      ? (item: V, state: RowState) => ReactNode
      : never
    : Properties<E>[K];
};

/** The props of the component for an element `E`, whose items have the host's own fields `T`. */
export type PropsOf<E, T = unknown> = HtmlProps<E> &
  ReactProperties<E> &
  Handlers<MyriadEventMap<T>, E> & { ref?: Ref<E> };

type NumberedProps<E, T> = Omit<HtmlProps<E> & ReactProperties<E>, 'items'> &
  Handlers<MyriadEventMap<T, number>, E> & { ref?: Ref<E> };

type OwnProps<W extends keyof Widgets, E, Creatable, M extends Mode> = HtmlProps<Widgets[W]> &
  OwnProperties<W, E, Creatable, ReactNode> &
  Modes<W>[M] &
  Handlers<OwnEventMap<WithCreated<E, Creatable>>, TargetOf<W, WithCreated<E, Creatable>, M>> &
  Control & {
    value?: Values<never>[M]['given'];
    ref?: Ref<WidgetOf<W, E>> | RefObject<Widgets[W] | null>;
  } & IfConcrete<E>;

/**
 * A widget's component. The first three forms infer the items' type from the entries, one for each
 * kind of value. The last two take the host's own fields as `T`, and serve generic code.
 */
export interface WidgetComponent<W extends keyof Widgets> {
  <E extends AnyEntry = Entry, Creatable extends boolean = false>(
    props: OwnProps<W, E, Creatable, 'single'>,
  ): ReactElement;
  <E extends AnyEntry = Entry, Creatable extends boolean = false>(
    props: OwnProps<W, E, Creatable, 'multiple'>,
  ): ReactElement;
  <E extends AnyEntry = Entry, Creatable extends boolean = false>(
    props: OwnProps<W, E, Creatable, 'unknown'>,
  ): ReactElement;
  <T extends { id: number }>(
    props: NumberedProps<Widgets<T, number>[W], T> & Control & { items: readonly T[] },
  ): ReactElement;
  <T>(props: PropsOf<Widgets<T>[W], T> & Control): ReactElement;
}

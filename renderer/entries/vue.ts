// This entry is the main one, with types for Vue's templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Entry, Id } from '../../engine/items/types.ts';
import type { IdIn } from '../props/own-items.ts';
import type {
  AnyEntry,
  EventType,
  ItemAttributes,
  Modes,
  OwnEventMap,
  OwnProperties,
  Properties,
  SectionFields,
  WidgetOf,
  Widgets,
  WithCreated,
} from '../props/props.ts';
import type { MyriadKeymapEditor } from './keymap-editor.ts';
import type { MyriadActionButton, MyriadMenubar, MyriadToolbar } from './toolbar.ts';

export * from './index.ts';

type WithHtml<P> = P & Omit<HTMLAttributes, keyof P> & PublicProps & { slot?: string };

type Listeners<W extends keyof Widgets, E> = {
  [Type in EventType as `on${Capitalize<Type>}`]?: (
    event: OwnEventMap<E>[Type] & { currentTarget: WidgetOf<W, E> },
  ) => void;
};

/** Vue's checker takes any tag that is not HTML's for a component, and its `v-model` for `modelValue`. */
type WidgetProps<W extends keyof Widgets, E, Creatable> = WithHtml<
  OwnProperties<W, E, Creatable> &
    Listeners<W, WithCreated<E, Creatable>> &
    Modes<W>['unknown'] & {
      value?: Id | readonly Id[] | null;
      modelValue?: IdIn<E> | readonly IdIn<E>[] | null;
      'onUpdate:modelValue'?: (value: never) => void;
    }
>;

type Widget<W extends keyof Widgets> = new <
  E extends AnyEntry = Entry,
  Creatable extends boolean = false,
>(
  props: WidgetProps<W, E, Creatable>,
) => WidgetOf<W, E> & { $props: WidgetProps<W, E, Creatable> };

type Plain<P, Element = HTMLElement> = new () => Element & { $props: WithHtml<P> };

declare module 'vue' {
  interface GlobalComponents {
    'myriad-list': Widget<'list'>;
    'myriad-menu': Widget<'menu'>;
    'myriad-select': Widget<'select'>;
    'myriad-combobox': Widget<'combobox'>;
    'myriad-palette': Widget<'palette'>;
    'myriad-toolbar': Plain<Properties<MyriadToolbar>, MyriadToolbar>;
    'myriad-menubar': Plain<Properties<MyriadMenubar>, MyriadMenubar>;
    'myriad-action-button': Plain<Properties<MyriadActionButton>, MyriadActionButton>;
    'myriad-keymap-editor': Plain<Properties<MyriadKeymapEditor>, MyriadKeymapEditor>;
    'myriad-item': Plain<ItemAttributes>;
    'myriad-section': Plain<SectionFields>;
  }
}

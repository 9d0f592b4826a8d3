// This entry is the main one, with types for Svelte's templates.
import type { HTMLAttributes } from 'svelte/elements';
import type { MyriadEventMap } from '../list/events.ts';
import type {
  AsAttributes,
  EventType,
  ItemAttributes,
  Properties,
  SectionFields,
  Widgets,
} from '../props/props.ts';
import type { MyriadKeymapEditor } from './keymap-editor.ts';
import type { MyriadActionButton, MyriadMenubar, MyriadToolbar } from './toolbar.ts';

export * from './index.ts';

// Svelte cannot infer a type parameter for an element, so the host's items and ids go unchecked, as a native select's value does.
// oxlint-disable-next-line typescript/no-explicit-any
type Unchecked = any;

type WithHtml<P, E extends EventTarget = HTMLElement> = P & Omit<HTMLAttributes<E>, keyof P>;

type Listeners<E> = {
  [Type in EventType as `on${Type}`]?: (
    event: MyriadEventMap<Unchecked, Unchecked>[Type] & { currentTarget: E },
  ) => void;
};

type Tag<E extends EventTarget> = WithHtml<
  Properties<E> & AsAttributes<Properties<E>> & Listeners<E>,
  E
>;

type Widget<W extends keyof Widgets> = Tag<Widgets<Unchecked, Unchecked>[W]>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'myriad-list': Widget<'list'>;
    'myriad-menu': Widget<'menu'>;
    'myriad-select': Widget<'select'>;
    'myriad-combobox': Widget<'combobox'>;
    'myriad-palette': Widget<'palette'>;
    'myriad-toolbar': Tag<MyriadToolbar>;
    'myriad-menubar': Tag<MyriadMenubar>;
    'myriad-action-button': Tag<MyriadActionButton>;
    'myriad-keymap-editor': Tag<MyriadKeymapEditor>;
    'myriad-item': WithHtml<AsAttributes<ItemAttributes>>;
    'myriad-section': WithHtml<SectionFields>;
  }
}

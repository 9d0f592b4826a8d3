// The elements' properties and events as the props of a framework's templates.
import type { LitElement } from 'lit';
import type {
  DescriptionLayout,
  Entry,
  Id,
  Item,
  Section,
  Submission,
} from '../../engine/items/types.ts';
import type { SelectionMode } from '../../engine/list/selection.ts';
import type { PaletteMode } from '../../engine/palette/modes.ts';
import type { Awaitable, SourceOf } from '../../engine/sources/source.ts';
import type { ButtonDetail, FiredDetail, MyriadEventMap } from '../list/events.ts';
import type { DrawItem, RenderItem, RowBox, RowFormat, RowState } from '../rows/content.ts';
import type { MyriadCombobox } from '../widgets/combobox/myriad-combobox.ts';
import type { MyriadList } from '../widgets/list/myriad-list.ts';
import type { MyriadMenu } from '../widgets/menu/myriad-menu.ts';
import type { MyriadPalette } from '../widgets/palette/myriad-palette.ts';
import type { MyriadSelect } from '../widgets/select/myriad-select.ts';
import type { FieldsIn, IdIn, ItemIn } from './own-items.ts';

// Only this comparison tells a readonly member from another.
/* oxlint-disable typescript/no-unnecessary-type-parameters */
type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** The members that an element adds to HTML's and that can be set. A callback may be undefined; a method never is. */
export type Settable<E> = {
  [K in Exclude<keyof E, keyof LitElement>]: E[K] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<E, K>, Readonly<Pick<E, K>>> extends true
      ? never
      : K;
}[Exclude<keyof E, keyof LitElement>];

export type Properties<E> = { [K in Settable<E>]?: E[K] };

export interface Widgets<T = unknown, I extends Id = string> {
  list: MyriadList<T, I>;
  menu: MyriadMenu<T, I>;
  select: MyriadSelect<T, I>;
  combobox: MyriadCombobox<T, I>;
  palette: MyriadPalette<T, I>;
}

export type AnyEntry = Entry<unknown, Id>;

/** A widget's element, typed by its entries. */
export type WidgetOf<W extends keyof Widgets, E> = Widgets<FieldsIn<E>, IdIn<E>>[W];

/** The entries that come back. A select that is `creatable` adds strings to the host's own. */
export type WithCreated<E, Creatable> = true extends Creatable ? E | string : E;

type Created<E, Creatable> = E | (true extends Creatable ? string : never);

/** `Content` is what the framework shows in a row. */
interface ItemProperties<E, Creatable, Content, V = ItemIn<WithCreated<E, Creatable>>> {
  items?: readonly E[];
  source?: SourceOf<E>;
  modes?: readonly (Omit<PaletteMode, 'items' | 'source'> & {
    items?: readonly E[] | (() => Awaitable<readonly E[]>);
    source?: SourceOf<E>;
  })[];
  creatable?: Creatable;
  createItem?: (
    query: string,
  ) => Created<E, Creatable> | readonly Created<E, Creatable>[] | null | undefined;
  renderItem?: (item: V, state: RowState, spare: HTMLElement | undefined) => Content;
  filter?: (item: V, query: string) => boolean;
  filterList?: (items: V[], query: string) => readonly (string | Item<unknown, Id>)[];
  formatItem?: (item: V, state: RowState) => RowFormat | string | null | undefined;
  drawItem?: (
    context: CanvasRenderingContext2D,
    item: V,
    state: RowState,
    box: RowBox,
  ) => ReturnType<DrawItem>;
  activeId?: Id | null;
  defaultValue?: Id | null;
}

/** A widget's properties but those of its value, with `E` inferred from its entries. */
export type OwnProperties<
  W extends keyof Widgets,
  E,
  Creatable,
  Content = ReturnType<RenderItem>,
> = Omit<
  Properties<Widgets[W]>,
  keyof ItemProperties<E, Creatable, Content> | 'value' | 'multiple' | 'selection'
> &
  ItemProperties<E, Creatable, Content> & {
    [K in Exclude<'modes' | 'creatable' | 'createItem', keyof Widgets[W]>]?: undefined;
  };

type Pickers = 'select' | 'combobox';

/** The props that say how many ids a widget's value has. */
export interface Modes<W extends keyof Widgets> {
  single: W extends Pickers ? { multiple?: false; selection?: 'single' } : { selection: 'single' };
  multiple: W extends Pickers
    ? { multiple: true; selection?: 'multiple' } | { multiple?: undefined; selection: 'multiple' }
    : { selection: 'multiple' };
  unknown: { selection?: SelectionMode } & (W extends Pickers ? { multiple?: boolean } : unknown);
}

/** The value in each of those cases, as it is read and as it may be given. */
export interface Values<I> {
  // The intersection lets a cast to an array compile.
  single: { read: I | (I & I[]) | null; given: Id | null };
  multiple: { read: I[]; given: readonly Id[] | null };
  unknown: { read: I | readonly I[] | null; given: Id | readonly Id[] | null };
}

export type Mode = keyof Values<Id>;

/** A widget's element, with its items' own type, and its value narrowed to one mode. */
export type TargetOf<W extends keyof Widgets, E, M extends Mode> = {
  get value(): Values<IdIn<E>>[M]['read'];
  set value(value: Id | readonly Id[] | null | undefined);
  readonly selectedItems: ItemIn<E>[];
  getItem(id: Id): ItemIn<E> | undefined;
} & WidgetOf<W, E>;

interface OwnActivation<E> extends Omit<FiredDetail, 'item' | 'id' | 'parents'> {
  item: ItemIn<E>;
  id: IdIn<E>;
  parents?: ItemIn<E>[];
}

export interface OwnEventMap<E> extends Omit<
  MyriadEventMap,
  'beforeItemActivated' | 'itemActivated' | 'itemButtonActivated' | 'activeChange'
> {
  itemButtonActivated: CustomEvent<
    Omit<ButtonDetail, 'item' | 'id'> & { item: ItemIn<E>; id: IdIn<E> }
  >;
  beforeItemActivated: CustomEvent<OwnActivation<E>>;
  itemActivated: CustomEvent<OwnActivation<E>>;
  activeChange: CustomEvent<{ item: ItemIn<E> | null; id: IdIn<E> | null }>;
}

export type EventType =
  | 'beforeItemActivated'
  | 'itemActivated'
  | 'itemButtonActivated'
  | 'input'
  | 'change'
  | 'queryChange'
  | 'activeChange'
  | 'beforetoggle'
  | 'toggle'
  | 'error';

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** Those properties that text can give, under the names of their attributes. */
export type AsAttributes<P> = {
  [K in keyof P as [Extract<P[K], Id | boolean>] extends [never] ? never : Kebab<K>]: Extract<
    P[K],
    Id | boolean | null | undefined
  >;
};

/** What `<myriad-item>` reads from its attributes. */
export interface ItemFields extends Omit<
  Item,
  | 'title'
  | 'id'
  | 'icon'
  | 'trailingIcon'
  | 'children'
  | 'submit'
  | 'keywords'
  | 'descriptionLayout'
  | 'target'
  | 'download'
  | 'buttons'
  | 'onSelect'
> {
  descriptionLayout?: DescriptionLayout;
  target?: string;
  download?: string | boolean;
  /** The title, in place of the text among the children. */
  label?: string;
  /** The id. It comes back as text, as every attribute does. */
  value?: Id;
  icon?: string;
  trailingIcon?: string;
  selected?: boolean;
  method?: Submission['method'];
  /** The form's fields, as a query string. */
  fields?: string;
}

export interface ItemAttributes extends ItemFields {
  /** The words, with commas between them. */
  keywords?: string;
  checkable?: boolean;
}

export interface SectionFields extends Pick<Section, 'selection' | 'name'> {
  label?: string;
  disabled?: boolean;
}

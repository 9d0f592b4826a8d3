/** SVG text, an image URL, or anything that a canvas can draw. */
export type Icon = string | CanvasImageSource;

/** A form that an item sends to its `href`. */
export interface Submission {
  /** The HTTP method, `get` by default. Any but `get` and `post` is posted, and named in the field `_method`. */
  method?: string;
  fields?: Readonly<Record<string, string | readonly string[]>>;
}

/** What an id may be. In the types, `I` says which kind a host's ids are. */
export type Id = string | number;

export const DESCRIPTION_LAYOUTS = ['inline', 'block', 'wrap'] as const;
/** A description follows its title, takes a second line, or takes as many lines as it needs. */
export type DescriptionLayout = (typeof DESCRIPTION_LAYOUTS)[number];

/** A button at the end of a row. Without an icon it shows its title. */
export interface ItemButton {
  id: string;
  title: string;
  icon?: Icon;
}

/** The modifier keys that were held. */
export interface Modifiers {
  ctrl: boolean;
  shift: boolean;
  alt: boolean;
  meta: boolean;
}

/** A host's items may have a field of their own by this name. A value of another type is the host's, and is left alone. */
type OrOwn<V> = V | string | number | boolean | object | null;

export interface Item<T = unknown, I extends Id = string> {
  title: string;
  /** The item's identity and form value. The default is the title. */
  id?: I;
  description?: string;
  /** Takes the place of the widget's `descriptionLayout`. */
  descriptionLayout?: OrOwn<DescriptionLayout>;
  /** A label that a palette shows before the title, and searches. */
  category?: string;
  trailing?: string;
  icon?: Icon;
  /** An icon shown at the row's end. */
  trailingIcon?: Icon;
  /** The URL of a picture, shown round in place of the icon. */
  avatar?: string;
  /** Extra words that are searched but never shown. */
  keywords?: readonly string[];
  /** A shortcut such as `mod+shift+p`, shown in the platform's notation. */
  shortcut?: string;
  disabled?: boolean;
  /** Marks a destructive item. */
  danger?: boolean;
  /** True shows a check mark in place of the icon. In a menu, true or false makes the item a checkbox. */
  checked?: boolean;
  hidden?: boolean;
  loading?: boolean;
  /** Whether the item is listed whatever the query. */
  pinned?: boolean;
  /** The reason why the item cannot be used now, shown under its title. */
  inactiveText?: string;
  href?: string;
  /** `target` and `download` are those of the link's anchor. */
  target?: OrOwn<string>;
  download?: OrOwn<string | boolean>;
  buttons?: OrOwn<readonly ItemButton[]>;
  /** A listener for this item's `itemActivated`. */
  onSelect?: OrOwn<(event: CustomEvent<{ id: I; checked: boolean; modifiers: Modifiers }>) => void>;
  /** The text that a menu copies to the clipboard when the item is chosen. */
  copyText?: string;
  submit?: Submission;
  /** Whether a popup stays open after the item is chosen. */
  keepOpen?: boolean;
  children?: readonly Entry<T, I>[] | (() => Promise<readonly Entry<T, I>[]>);
}

/** An item as the host wrote it, with the host's own fields `T`. */
export type ItemValue<T = unknown, I extends Id = string> = string | (Item<T, I> & T);

export interface Section<T = unknown, I extends Id = string> {
  type: 'section';
  title?: string;
  /** In a menu, makes the section's items a group of radios, checkboxes or plain items. */
  selection?: 'single' | 'multiple' | 'none';
  /** The name of the form field that carries the ids of the checked items. */
  name?: string;
  children: readonly Entry<T, I>[];
}

export interface Divider {
  type: 'divider';
}

export type Entry<T = unknown, I extends Id = string> = ItemValue<T, I> | Section<T, I> | Divider;

/** The items among entries, at any depth. `Seen` ends the descent into a type that contains itself. */
export type ItemsIn<E, Seen = never> = E extends Divider
  ? never
  : | (E extends { type: 'section' } ? never : E)
    | (E extends { children?: infer Children } ? ItemsUnder<Children, Seen | E> : never);

type ItemsUnder<Children, Seen> = Children extends readonly (infer E)[]
  ? ItemsIn<Exclude<E, Seen>, Seen>
  : Children extends () => Promise<infer Loaded>
    ? ItemsUnder<Loaded, Seen>
    : never;

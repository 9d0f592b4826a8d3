/** SVG text, an image URL, or anything that a canvas can draw. */
export type Icon = string | CanvasImageSource;

/** A form that an item sends to its `href`. */
export interface Submission {
  /** `get` by default. Any but that and `post` is posted, with itself in the field `_method`. */
  method?: string;
  fields?: Readonly<Record<string, string | readonly string[]>>;
}

export interface Item<T = unknown> {
  title: string;
  /** Identity and form value. The title by default. */
  id?: string;
  description?: string;
  /** A palette shows it before the title, and searches it. */
  category?: string;
  trailing?: string;
  icon?: Icon;
  /** Shown at the row's end. */
  trailingIcon?: Icon;
  /** The URL of a picture, shown round in place of the icon. */
  avatar?: string;
  /** Searched, never shown. */
  keywords?: readonly string[];
  /** Such as `mod+shift+p`. Shown in the platform's manner. */
  shortcut?: string;
  disabled?: boolean;
  /** Marks a destructive item. */
  danger?: boolean;
  /** True shows a check mark in place of the icon. In a menu, true or false makes it a checkbox. */
  checked?: boolean;
  hidden?: boolean;
  loading?: boolean;
  /** Listed whatever the query. */
  pinned?: boolean;
  /** Why the item cannot be used now. Shown under its title. */
  inactiveText?: string;
  href?: string;
  /** What a menu copies to the clipboard for it. */
  copyText?: string;
  submit?: Submission;
  /** Whether a menu stays open after it. */
  keepOpen?: boolean;
  children?: readonly Entry<T>[] | (() => Promise<readonly Entry<T>[]>);
}

/** An item as the host wrote it, with the host's own fields `T`. */
export type ItemValue<T = unknown> = string | (Item<T> & T);

export interface Section<T = unknown> {
  type: 'section';
  title?: string;
  /** In a menu, makes its items radios or checkboxes of their own, or plain ones. */
  selection?: 'single' | 'multiple' | 'none';
  /** The form field that the ids of those that are checked are sent in. */
  name?: string;
  children: readonly Entry<T>[];
}

export interface Divider {
  type: 'divider';
}

export type Entry<T = unknown> = ItemValue<T> | Section<T> | Divider;

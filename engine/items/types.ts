/** SVG text, an image URL, or anything that a canvas can draw. */
export type Icon = string | CanvasImageSource;

export interface Item<T = unknown> {
  title: string;
  /** Identity and form value. The title by default. */
  id?: string;
  description?: string;
  /** A palette shows it before the title, and searches it. */
  category?: string;
  trailing?: string;
  icon?: Icon;
  /** Searched, never shown. */
  keywords?: readonly string[];
  /** Such as `mod+shift+p`. Shown in the platform's manner. */
  shortcut?: string;
  disabled?: boolean;
  /** True shows a check mark in place of the icon. */
  checked?: boolean;
  hidden?: boolean;
  loading?: boolean;
  /** Listed whatever the query. */
  pinned?: boolean;
  /** Why the item cannot be used now. Shown under its title. */
  inactiveText?: string;
  href?: string;
  children?: readonly Entry<T>[] | (() => Promise<readonly Entry<T>[]>);
}

/** An item as the host wrote it, with the host's own fields `T`. */
export type ItemValue<T = unknown> = string | (Item<T> & T);

export interface Section<T = unknown> {
  type: 'section';
  title?: string;
  children: readonly Entry<T>[];
}

export interface Divider {
  type: 'divider';
}

export type Entry<T = unknown> = ItemValue<T> | Section<T> | Divider;

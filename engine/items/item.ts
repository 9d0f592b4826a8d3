import type { Divider, Entry, Id, Item, ItemValue, Section } from './types.ts';

export function isStructure(entry: Entry): entry is Section | Divider {
  if (typeof entry === 'string' || !('type' in entry)) return false;
  return entry.type === 'section' || entry.type === 'divider';
}

/** The id as the host wrote it. */
export function hostIdOf(item: ItemValue<unknown, Id>): Id {
  return typeof item === 'string' ? item : (item.id ?? item.title);
}

export function idOf(item: ItemValue): string {
  return String(hostIdOf(item));
}

export function fieldsOf(item: ItemValue): Item {
  return typeof item === 'string' ? { title: item } : item;
}

/** Whether the item is shown but cannot be chosen. */
export function isInert(item: Item): boolean {
  return Boolean(item.disabled || item.loading || item.inactiveText);
}

/** Copies an item with changes. The copy keeps the item's class and the values of the class's getters. */
export function copyWith(item: Item, changes: object): Item {
  const prototype: object | null = Object.getPrototypeOf(item);
  const inherited: Record<string, unknown> = {};
  for (
    let owner = prototype;
    owner && Object.getPrototypeOf(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if ('get' in descriptor) inherited[name] = Reflect.get(item, name);
    }
  }
  const title = Reflect.get(changes, 'title') ?? item.title;
  return Object.setPrototypeOf({ ...inherited, ...item, ...changes, title }, prototype);
}

const origins = new WeakMap<Section, Section>();

/** Copies a section with other children. `originOf` maps the copy back to the original. */
export function copySection(section: Section, children: readonly Entry[]): Section {
  const copy = { ...section, children };
  origins.set(copy, originOf(section));
  return copy;
}

export function isSameSection(a: Section | undefined, b: Section | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && originOf(a) === originOf(b));
}

export function originOf(section: Section): Section {
  return origins.get(section) ?? section;
}

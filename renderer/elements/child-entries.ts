import type { Entry, Item } from '../../engine/items/types.ts';

const ENTRY_TAGS = 'option, optgroup, hr, myriad-item, myriad-section';

export interface ChildEntries {
  entries: Entry[];
  /** The ids of those marked `selected`. */
  selected: string[];
}

function readItem(element: Element, isInDisabledGroup: boolean): Item {
  const text = (name: string): string | undefined => element.getAttribute(name) ?? undefined;
  const flag = (name: string): true | undefined => element.hasAttribute(name) || undefined;
  const optional = {
    id: text('value') ?? (element.localName === 'option' ? undefined : text('id')),
    description: text('description'),
    category: text('category'),
    trailing: text('trailing'),
    icon: text('icon'),
    shortcut: text('shortcut'),
    href: text('href'),
    inactiveText: text('inactive-text'),
    keywords: text('keywords')?.split(/\s*,\s*/),
    disabled: isInDisabledGroup || flag('disabled'),
    hidden: flag('hidden'),
    loading: flag('loading'),
    pinned: flag('pinned'),
  };
  const content = (element.textContent ?? '').replace(/\s+/g, ' ').trim();
  const given = Object.entries(optional).filter(([, value]) => value !== undefined);
  return { title: text('label') || content, ...Object.fromEntries(given) };
}

/** Undefined if the element has no children that are entries. */
export function readChildEntries(host: Element): ChildEntries | undefined {
  const selected: string[] = [];

  function read(parent: Element, isDisabled: boolean): Entry[] {
    return Array.from(parent.children)
      .filter((child) => child.matches(ENTRY_TAGS) && !child.slot)
      .flatMap((child): Entry[] => {
        if (child.localName === 'hr') return [{ type: 'divider' }];
        if (child.matches('optgroup, myriad-section')) {
          const title = child.getAttribute('label') ?? undefined;
          if (child.hasAttribute('hidden')) return [];
          return [
            {
              type: 'section',
              title,
              children: read(child, isDisabled || child.hasAttribute('disabled')),
            },
          ];
        }
        const item = readItem(child, isDisabled);
        if (child.hasAttribute('selected')) selected.push(item.id ?? item.title);
        return [item];
      });
  }

  const entries = read(host, false);
  return entries.length > 0 ? { entries, selected } : undefined;
}

/** Calls back when the host's entry children change, but not for its own attributes or slotted content. */
export class ChildWatcher {
  readonly #host: Element;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#handle(records));

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }

  /** Reports changes now, and not at the end of the task. */
  flush(): void {
    this.#handle(this.#observer.takeRecords());
  }

  #handle(records: readonly MutationRecord[]): void {
    const concernsEntries = ({ target, addedNodes, removedNodes }: MutationRecord): boolean => {
      if (target === this.#host) return [...addedNodes, ...removedNodes].some(isEntry);
      const entry = (target instanceof Element ? target : target.parentElement)?.closest(
        ENTRY_TAGS,
      );
      return Boolean(entry) && this.#host.contains(entry ?? null);
    };
    if (records.some(concernsEntries)) this.#onChange();
  }
}

function isEntry(node: Node): boolean {
  return node instanceof Element && node.matches(ENTRY_TAGS);
}

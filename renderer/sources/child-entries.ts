import { addTo } from '../../engine/collections.ts';
import type { Entry, Item, Section, Submission } from '../../engine/items/types.ts';
import { SELECTION_MODES } from '../../engine/list/selection.ts';
import { readFlag } from '../dom/flags.ts';
import { isElement } from '../dom/focus.ts';

const ENTRY_TAGS = 'option, optgroup, hr, myriad-item, myriad-section';

/** The key under which a framework gives an item's element the node to show as its row. */
export const CONTENT = Symbol('content');

export interface ChildEntries {
  entries: Entry[];
  /** The ids of the items that are marked `selected`. */
  selected: string[];
  /** Whether any item has content of its own. */
  isRich: boolean;
}

function hasFlag(element: Element, name: string): boolean {
  const isOurs = element.localName.startsWith('myriad-');
  return isOurs ? readFlag(element.getAttribute(name)) : element.hasAttribute(name);
}

function submissionOf(element: Element): Submission | undefined {
  const method = element.getAttribute('method');
  if (method === null) return undefined;
  const fields = new Map<string, string[]>();
  for (const [name, value] of new URLSearchParams(element.getAttribute('fields') ?? '')) {
    addTo(fields, name, value);
  }
  return { method, fields: Object.fromEntries(fields) };
}

function sectionFieldsOf(element: Element): Omit<Section, 'type' | 'children'> {
  const selection = SELECTION_MODES.find((mode) => mode === element.getAttribute('selection'));
  const name = element.getAttribute('name');
  return {
    title: element.getAttribute('label') ?? undefined,
    ...(selection && { selection }),
    ...(name && { name }),
  };
}

function readItem(element: Element, isInDisabledGroup: boolean): Item {
  const text = (name: string): string | undefined => element.getAttribute(name) ?? undefined;
  const flag = (name: string): true | undefined => hasFlag(element, name) || undefined;
  const optional = {
    id: text('value') ?? (element.localName === 'option' ? undefined : text('id')),
    description: text('description'),
    category: text('category'),
    trailing: text('trailing'),
    icon: text('icon'),
    trailingIcon: text('trailing-icon'),
    shortcut: text('shortcut'),
    href: text('href'),
    target: text('target'),
    download: text('download'),
    descriptionLayout: text('description-layout'),
    // A function or an array can only be a property of the element.
    onSelect: Reflect.get(element, 'onSelect'),
    buttons: Reflect.get(element, 'buttons'),
    avatar: text('avatar'),
    copyText: text('copy-text'),
    submit: submissionOf(element),
    danger: flag('danger'),
    keepOpen: flag('keep-open'),
    checked:
      flag('checkable') || element.hasAttribute('checked')
        ? hasFlag(element, 'checked')
        : undefined,
    inactiveText: text('inactive-text'),
    keywords: text('keywords')?.split(/\s*,\s*/),
    disabled: isInDisabledGroup || flag('disabled'),
    hidden: flag('hidden'),
    loading: flag('loading'),
    pinned: flag('pinned'),
  };
  const ownNodes = Array.from(element.childNodes).filter(
    (node) => !isEntry(node) && node.nodeType !== Node.COMMENT_NODE,
  );
  const content = ownNodes
    .map((node) => node.textContent)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  const given = Object.entries(optional).filter(([, value]) => value !== undefined);
  const rich = Reflect.get(element, CONTENT);
  return {
    title: text('label') || content,
    ...Object.fromEntries(given),
    ...(rich && { [CONTENT]: rich }),
  };
}

/** Reads entries from an element's children. Returns undefined if no child is an entry. */
export function readChildEntries(host: ParentNode): ChildEntries | undefined {
  const selected: string[] = [];
  let isRich = false;

  function read(parent: ParentNode, isDisabled: boolean): Entry[] {
    return Array.from(parent.children)
      .filter((child) => child.matches(ENTRY_TAGS) && !child.slot)
      .flatMap((child): Entry[] => {
        if (child.localName === 'hr') return [{ type: 'divider' }];
        if (child.matches('optgroup, myriad-section')) {
          if (hasFlag(child, 'hidden')) return [];
          return [
            {
              type: 'section',
              ...sectionFieldsOf(child),
              children: read(child, isDisabled || hasFlag(child, 'disabled')),
            },
          ];
        }
        const item = readItem(child, isDisabled);
        isRich ||= CONTENT in item;
        if (hasFlag(child, 'selected')) selected.push(item.id ?? item.title);
        const children = child.localName === 'myriad-item' ? read(child, false) : [];
        return [children.length > 0 ? { ...item, children } : item];
      });
  }

  const entries = read(host, false);
  return entries.length > 0 ? { entries, selected, isRich } : undefined;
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

  stop(): void {
    this.#observer.disconnect();
  }

  /** Reports changes now, and not at the end of the task. */
  flush(): void {
    this.#handle(this.#observer.takeRecords());
  }

  #handle(records: readonly MutationRecord[]): void {
    const concernsEntries = ({ target, addedNodes, removedNodes }: MutationRecord): boolean => {
      if (target === this.#host) return [...addedNodes, ...removedNodes].some(isEntry);
      const entry = (isElement(target) ? target : target.parentElement)?.closest(ENTRY_TAGS);
      const child = childHolding(entry, this.#host);
      return child !== undefined && !child.slot;
    };
    if (records.some(concernsEntries)) this.#onChange();
  }
}

function childHolding(node: Element | null | undefined, parent: Element): Element | undefined {
  if (!node) return undefined;
  return node.parentElement === parent ? node : childHolding(node.parentElement, parent);
}

function isEntry(node: Node): boolean {
  return isElement(node) && node.matches(ENTRY_TAGS);
}

// The components for a widget's child elements.
import {
  Children,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { createPortal } from 'react-dom';
import type { Id, Item, ItemButton } from '../../engine/items/types.ts';
import type { FiredDetail } from '../list/events.ts';
import type { ItemFields, SectionFields } from '../props/props.ts';
import { CONTENT } from '../sources/child-entries.ts';
import { isEqual } from './equal.ts';
import { useCommit, useLatest } from './latest.ts';
import { createHolder } from './row-portals.ts';

export interface MyriadItemProps<I extends Id = string> extends ItemFields, Pick<Item, 'keywords'> {
  value?: I;
  /** Whether the children are shown as they are, and not just read for the title. */
  rich?: boolean;
  buttons?: readonly ItemButton[];
  onSelect?: (event: CustomEvent<FiredDetail>) => void;
  children?: ReactNode;
}

export interface MyriadSectionProps extends SectionFields {
  children?: ReactNode;
}

function attributesOf(props: object): object {
  const attributes = Object.entries(props).flatMap(([name, value]: [string, unknown]) => {
    if (value === false) return name === 'checked' ? [['checkable', '']] : [];
    // React 19 sets `hidden` as a property, which takes an empty string for false. So true is
    // written as the attribute's name, until React accepts an empty string.
    const whenTrue = name === 'download' ? '' : name;
    const text = value === true ? whenTrue : Array.isArray(value) ? value.join() : value;
    return [[name.replace(/[A-Z]/g, '-$&').toLowerCase(), text]];
  });
  return Object.fromEntries(attributes);
}

function isEntry(child: ReactNode): boolean {
  const types: unknown[] = [MyriadItem, MyriadSection, 'hr'];
  return isValidElement(child) && types.includes(child.type);
}

/** A node's text, with spaces around whatever starts a new line. */
function textIn(node: Node): string {
  const text = node.hasChildNodes()
    ? Array.from(node.childNodes, textIn).join('')
    : (node.textContent ?? '');
  return /^(DIV|P|LI|BR|H\d)$/.test(node.nodeName) ? ` ${text} ` : text;
}

const subscribeToNothing = () => (): void => {};

/** A server cannot render a portal, and hydration has to match what it sent. */
function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}

/** An item that has more than attributes can say. The rest goes on its element as properties. */
function LiveItem({
  rich,
  buttons,
  onSelect,
  children,
  ...props
}: MyriadItemProps<Id>): ReactElement {
  const element = useRef<HTMLElement>(null);
  const given = useRef<unknown>(undefined);
  const latest = useLatest(onSelect);
  const [own] = useState<{ holder?: HTMLElement; onSelect: typeof onSelect }>(() => ({
    onSelect: (event) => latest.current?.(event),
  }));
  const holder = useIsHydrated() && rich ? (own.holder ??= createHolder()) : undefined;
  useCommit(() => {
    const title = props.label ?? (holder && textIn(holder).replace(/\s+/g, ' ').trim());
    if (!element.current || isEqual(given.current, [holder, buttons, title])) return;
    given.current = [holder, buttons, title];
    Object.assign(element.current, { onSelect: own.onSelect, buttons, [CONTENT]: holder });
    // The widget reads its children again when an attribute is written.
    element.current.setAttribute('label', title ?? '');
  });
  const all = holder ? Children.toArray(children) : [];
  const content =
    holder &&
    createPortal(
      all.filter((child) => !isEntry(child)),
      holder,
    );
  return createElement(
    'myriad-item',
    { ...attributesOf(props), ref: element },
    holder ? all.filter(isEntry) : children,
    content,
  );
}

export function MyriadItem(props: MyriadItemProps<Id>): ReactElement;
// `ComponentProps` reads the last signature, where `value` is a string.
// oxlint-disable-next-line typescript/unified-signatures
export function MyriadItem(props: MyriadItemProps): ReactElement;
export function MyriadItem(props: MyriadItemProps<Id>): ReactElement {
  const { rich, buttons, onSelect, children, ...fields } = props;
  return rich || buttons || onSelect
    ? createElement(LiveItem, props)
    : createElement('myriad-item', attributesOf(fields), children);
}

export function MyriadSection({ children, ...props }: MyriadSectionProps): ReactElement {
  return createElement('myriad-section', attributesOf(props), children);
}

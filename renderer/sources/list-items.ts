// Reads `<li>`s, with the attributes and classes of Primer's ActionList where they have them.
import type { Entry, Item, Section } from '../../engine/items/types.ts';

const HEADING = '.ActionList-sectionDivider-title, h1, h2, h3, h4, h5, h6';
const DIVIDER = '.ActionList-sectionDivider, [role=separator], hr';
const DESCRIPTION = '.ActionListItem-description';
const LEADING = '.ActionListItem-visual--leading';
const TRAILING = '.ActionListItem-visual--trailing';

function textOf(element: Element | null, leftOut = ''): string | undefined {
  const copy = element?.cloneNode(true);
  if (!(copy instanceof Element)) return undefined;
  for (const part of copy.querySelectorAll(`script, style, template, svg${leftOut}`)) part.remove();
  return copy.textContent?.replace(/\s+/g, ' ').trim() || undefined;
}

function readItem(li: Element): Item {
  const find = (selector: string): Element | null =>
    li.matches(selector) ? li : li.querySelector(selector);
  const attribute = (name: string, tag = ''): string | undefined =>
    find(`${tag}[${name}]`)?.getAttribute(name) ?? undefined;
  const flag = (selector: string): true | undefined => Boolean(find(selector)) || undefined;
  const filterString = attribute('data-filter-string');
  const optional = {
    id: attribute('data-value') ?? attribute('data-item-id'),
    description: textOf(find(DESCRIPTION)),
    trailing: textOf(find(TRAILING)),
    icon: find(`${LEADING} svg`)?.outerHTML,
    trailingIcon: find(`${TRAILING} svg`)?.outerHTML,
    avatar: attribute('src', 'img'),
    href: attribute('href', 'a'),
    keywords: filterString ? [filterString] : undefined,
    disabled: flag('[aria-disabled=true], [disabled], .ActionListItem--disabled'),
    danger: flag('.ActionListItem--danger'),
    hidden: li.hasAttribute('hidden') || undefined,
  };
  const title =
    textOf(find('.ActionListItem-label')) ?? textOf(li, `, ${DESCRIPTION}, ${TRAILING}`) ?? '';
  return {
    title,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  };
}

/** A heading begins a section, which goes on to the next heading or to the end of their parent. */
export function readListItems(parent: ParentNode): Entry[] {
  const entries: Entry[] = [];
  let siblings = entries;
  for (const child of parent.children) {
    const isDivider = child.matches(DIVIDER);
    const title = textOf(
      child.matches(HEADING) ? child : isDivider ? child.querySelector(HEADING) : null,
    );
    if (title) {
      siblings = [];
      entries.push({ type: 'section', title, children: siblings } satisfies Section);
    } else if (isDivider) {
      siblings.push({ type: 'divider' });
    } else if (child.localName === 'li' && !child.querySelector('li')) {
      siblings.push(readItem(child));
    } else {
      for (const entry of readListItems(child)) siblings.push(entry);
    }
  }
  return entries;
}

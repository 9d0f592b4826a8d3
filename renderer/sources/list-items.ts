// Reads `<li>`s, with the attributes and classes of Primer's ActionList where they have them.
import { addTo } from '../../engine/collections.ts';
import { idOf } from '../../engine/items/item.ts';
import type { Entry, Item, Section, Submission } from '../../engine/items/types.ts';
import { elementById } from '../dom/nodes.ts';

const HEADING = '.ActionList-sectionDivider-title, h1, h2, h3, h4, h5, h6';
const DIVIDER = '.ActionList-sectionDivider, [role=separator], hr';
/** The words on either side of these are apart on a page. */
const BLOCKS = 'br, div, p, dt, dd, td, th, h1, h2, h3, h4, h5, h6';
const DESCRIPTION = '.ActionListItem-description';
const LEADING = '.ActionListItem-visual--leading';
const TRAILING = '.ActionListItem-visual--trailing';

function textOf(element: Element | null, leftOut = ''): string | undefined {
  const copy = element?.cloneNode(true);
  if (!(copy instanceof Element)) return undefined;
  for (const part of copy.querySelectorAll(
    `script, style, template, svg, select, [hidden]${leftOut}`,
  )) {
    part.remove();
  }
  for (const block of copy.querySelectorAll(BLOCKS)) {
    block.before(' ');
    block.after(' ');
  }
  return copy.textContent?.replace(/\s+/g, ' ').trim() || undefined;
}

const UNSENT = '[disabled], :is([type=checkbox], [type=radio]):not([checked])';
const SUBMITTER = 'button:not([type=button], [type=reset]), [type=submit]';
const CHOSEN = '[aria-checked=true], [aria-selected=true]';

/** Reads what a form would send. Rails and others name a method that HTML lacks in the field `_method`, which is kept. */
function submissionOf(form: Element): Submission {
  const fields = new Map<string, string[]>();
  const button = form.querySelector(SUBMITTER);
  for (const field of form.querySelectorAll('input[name], button[name]')) {
    const isSent = field.matches('button, [type=submit]')
      ? field === button
      : !field.matches(UNSENT);
    const name = field.getAttribute('name') ?? '';
    if (isSent) addTo(fields, name, String(Reflect.get(field, 'value')));
  }
  const method = button?.getAttribute('formmethod') || form.getAttribute('method') || 'get';
  return { method, fields: Object.fromEntries(fields) };
}

/** Reads what a `<clipboard-copy>` would copy: its `value`, or the text of the element that it is `for`. */
function copyTextOf(copy: Element): string | undefined {
  const original = elementById(copy.getRootNode(), copy.getAttribute('for') ?? '');
  return (
    copy.getAttribute('value') ??
    original?.getAttribute('value') ??
    original?.getAttribute('href') ??
    original?.textContent ??
    undefined
  );
}

function readItem(li: Element): Item {
  const find = (selector: string): Element | null =>
    li.matches(selector) ? li : li.querySelector(selector);
  const attribute = (name: string, tag = ''): string | undefined =>
    find(`${tag}[${name}]`)?.getAttribute(name) ?? undefined;
  const flag = (selector: string): true | undefined => Boolean(find(selector)) || undefined;
  // Chromium takes time in proportion to the whole fragment to match a descendant selector.
  const iconIn = (visual: string): string | undefined =>
    find(visual)?.querySelector('svg')?.outerHTML;
  const filterString = attribute('data-filter-string');
  const [form, copy] = [find('form'), find('clipboard-copy')];
  const optional = {
    id: attribute('data-value') ?? attribute('data-item-id'),
    description: textOf(find(DESCRIPTION)),
    trailing: textOf(find(TRAILING)),
    icon: iconIn(LEADING),
    trailingIcon: iconIn(TRAILING),
    avatar: attribute('src', 'img'),
    href:
      form?.querySelector(SUBMITTER)?.getAttribute('formaction') ??
      attribute('action', 'form') ??
      attribute('href', 'a'),
    target: attribute('target', 'a'),
    download: attribute('download', 'a'),
    submit: form ? submissionOf(form) : undefined,
    copyText: copy ? copyTextOf(copy) : undefined,
    keywords: filterString ? [filterString] : undefined,
    disabled: flag('[aria-disabled=true], [disabled]:not(form input), .ActionListItem--disabled'),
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

/**
 * A heading begins a section, which goes on to the next heading or to the end of their parent. The ids
 * of the items that are marked as chosen are added to `selected`.
 */
export function readListItems(parent: ParentNode, selected: string[]): Entry[] {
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
      const item = readItem(child);
      if (child.matches(CHOSEN) || child.querySelector(CHOSEN)) selected.push(idOf(item));
      siblings.push(item);
    } else {
      const children = readListItems(child, selected);
      // The text of a list item that holds a list is that list's title, unless the item has a value of its own.
      const label = child.localName === 'li' ? textOf(child, `, ul, ol, ${HEADING}`) : undefined;
      const id = child.getAttribute('data-value') ?? child.getAttribute('data-item-id');
      if (label && id !== null) siblings.push({ id, title: label });
      if (label && id === null) siblings.push({ type: 'section', title: label, children });
      else for (const entry of children) siblings.push(entry);
    }
  }
  return entries;
}

import { MARKED, type ReadPage } from '../../engine/sources/source.ts';
import { create } from '../dom/nodes.ts';
import { readChildEntries } from './child-entries.ts';
import { readListItems } from './list-items.ts';

interface Policy {
  createHTML(text: string): string;
}

const WHOLE_PAGE = /<(!doctype|html|head|body|title)[\s>]/i;
const ENTRIES = 'option, optgroup, myriad-item, myriad-section';
const SVG = /<svg[^]*?(?:<\/svg>|$)/gi;

let policy: Policy | undefined;

/** A template's content runs no script and loads nothing, and none of it ever reaches the page. */
function parseInertly(text: string): DocumentFragment {
  const plain: Policy = { createHTML: (markup) => markup };
  const factory: { createPolicy(name: string, rules: Policy): Policy } | undefined = Reflect.get(
    globalThis,
    'trustedTypes',
  );
  try {
    policy ??= factory?.createPolicy('myriad', plain) ?? plain;
  } catch {
    // The page's default Trusted Types policy may still accept the markup.
    policy = plain;
  }
  return Object.assign(create('template'), { innerHTML: policy.createHTML(text) }).content;
}

/** The nodes whose children are entries. A `<select>` in a list item is a part of that item. */
function holdersIn(fragment: DocumentFragment): ParentNode[] {
  const outermost = [...fragment.querySelectorAll(ENTRIES)].filter(
    ({ parentElement }) => !parentElement?.closest(`${ENTRIES}, li`),
  );
  return [...new Set(outermost.flatMap(({ parentNode }) => parentNode ?? []))];
}

/** Entries from the elements that a widget takes as children, or from list items. */
export function readFragment(text: string): ReadPage {
  const fragment = parseInertly(text);
  if (WHOLE_PAGE.test(text.replace(SVG, '')) || fragment.querySelector('input[type=password]')) {
    throw new TypeError('the reply is a whole page, such as a login page');
  }
  if (fragment.querySelector('base[href]')) {
    throw new TypeError('the reply has a <base>, which a fragment cannot have');
  }
  const next = fragment.querySelector('[data-next]')?.getAttribute('data-next') || null;
  const reads = holdersIn(fragment).flatMap((holder) => readChildEntries(holder) ?? []);
  const selected = reads.flatMap((read) => read.selected);
  const items =
    reads.length > 0 ? reads.flatMap(({ entries }) => entries) : readListItems(fragment, selected);
  const isEmptyList =
    fragment.querySelector('ul, ol, select, datalist') ??
    !(fragment.textContent?.trim() || fragment.querySelector('template'));
  if (items.length > 0 || isEmptyList) {
    return { items, next, ...(selected.length > 0 && { [MARKED]: selected }) };
  }
  throw new TypeError('the reply has no <option>, <myriad-item> or <li>');
}

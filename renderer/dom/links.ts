import type { Item } from '../../engine/items/types.ts';
import { isShadowRoot } from './focus.ts';
import { create } from './nodes.ts';

const SCRIPT_SCHEMES = new Set(['javascript:', 'vbscript:', 'data:']);

/** Returns the address, unless following it would run its text as code. */
export function safeHref(href: string | undefined): string | undefined {
  if (!href) return undefined;
  // An anchor parses as the browser will, tabs and stray spaces included.
  return SCRIPT_SCHEMES.has(create('a', { href }).protocol) ? undefined : href;
}

/** The attributes of a link's anchor. */
export type Link = { href: string; target?: string; download?: string };

/** Returns an item's link. An item that submits a form has an address too, but is not a link. */
export function linkOf({ href: address, submit, target, download }: Item): Link | undefined {
  const href = submit ? undefined : safeHref(address);
  if (!href) return undefined;
  const link: Link = { href };
  if (typeof target === 'string') link.target = target;
  if (typeof download === 'string') link.download = download;
  else if (download === true) link.download = '';
  return link;
}

/** Clicks a link from inside a widget, so that the page's router hears of it as it does of a real click. */
export function followLink(attributes: Link, inNewTab: boolean, near: Element): void {
  const link = create('a', { ...attributes, ...(inNewTab && { target: '_blank' }) });
  const root = near.getRootNode();
  (near.isConnected && isShadowRoot(root) ? root : near.ownerDocument.body).append(link);
  link.click();
  link.remove();
}

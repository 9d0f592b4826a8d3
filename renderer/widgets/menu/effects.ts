import type { Item } from '../../../engine/items/types.ts';
import { safeHref } from '../../dom/links.ts';
import { create } from '../../dom/nodes.ts';
// What an item does by itself when it is activated, besides being a link.
import { windowOf } from '../../dom/owner.ts';

/** HTML forms know only GET and POST. Servers read other methods from this field. */
const METHOD_FIELD = '_method';

function submit(
  { title, href, submit: { method = 'get', fields = {} } = {} }: Item,
  host: Element,
): void {
  const action = href ? safeHref(href) : host.ownerDocument.URL;
  if (!action) {
    throw new TypeError(
      `${JSON.stringify(title)} was not submitted, since its address would run as code`,
    );
  }
  const verb = method.toLowerCase();
  const pairs = [
    // A GET form would drop the query that its address has.
    ...(verb === 'get' && href ? new URL(href, host.baseURI).searchParams : []),
    ...Object.entries(fields).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value]),
    ),
    ...(verb === 'get' || verb === 'post' ? [] : [[METHOD_FIELD, verb]]),
  ];
  const inputs = pairs.map(([name, value]) => create('input', { type: 'hidden', name, value }));
  const form = create(
    'form',
    { action, method: verb === 'get' ? verb : 'post', hidden: '' },
    ...inputs,
  );
  host.ownerDocument.body.append(form);
  // The methods come from the prototypes, since a field with the same name would shadow them.
  HTMLFormElement.prototype.requestSubmit.call(form);
  setTimeout(() => Element.prototype.remove.call(form));
}

async function copy(text: string, host: Element): Promise<void> {
  const { clipboard } = windowOf(host).navigator;
  if (!clipboard) {
    throw new Error('Nothing was copied: the clipboard needs a page that is served over HTTPS');
  }
  await clipboard.writeText(text);
}

export async function carryOutEffects(item: Item, host: Element): Promise<void> {
  if (item.submit) submit(item, host);
  if (item.copyText != null) await copy(item.copyText, host);
}

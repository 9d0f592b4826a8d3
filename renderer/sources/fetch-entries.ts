import { isRecord, messageOf } from '../../engine/expect.ts';
import type { Entry } from '../../engine/items/types.ts';
import { readChildEntries } from '../elements/child-entries.ts';

const TIME_OUT_MS = 15_000;

function readJson(text: string): readonly Entry[] {
  let reply: unknown;
  try {
    reply = JSON.parse(text);
  } catch (error) {
    throw new SyntaxError(`the reply is neither JSON nor HTML: ${messageOf(error)}`, {
      cause: error,
    });
  }
  const entries = isRecord(reply) ? reply.items : reply;
  if (!Array.isArray(entries)) {
    throw new TypeError('the reply is neither an array nor an object with "items"');
  }
  return entries;
}

/** A template's content is inert: it runs no script and loads nothing. */
function readFragment(text: string): readonly Entry[] {
  if (/^\s*<(!doctype|html)/i.test(text)) {
    throw new TypeError('the reply is a whole page, such as a login page');
  }
  const template = Object.assign(document.createElement('template'), { innerHTML: text });
  const read = readChildEntries(template.content);
  if (!read) throw new TypeError('the reply has no <option> or <myriad-item>');
  return read.entries;
}

/** Entries from JSON or from an HTML fragment. Whoever takes them checks them. */
export async function fetchEntries(src: string): Promise<readonly Entry[]> {
  const headers = { accept: 'application/json, text/html;q=0.9' };
  const response = await fetch(src, { headers, signal: AbortSignal.timeout(TIME_OUT_MS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const text = await response.text();
  return text.trimStart().startsWith('<') ? readFragment(text) : readJson(text);
}

import { messageOf } from '../../engine/expect.ts';
import { overLimit } from '../../engine/limits.ts';
import type { SourcePage, SourceRequest } from '../../engine/sources/source.ts';
import { rebaseAddresses } from './addresses.ts';
import { readFragment } from './read-fragment.ts';
import { readJson } from './read-json.ts';

const NO_CONTENT = 204;

/** Adds parameters to `src`. Its other parameters stay exactly as written, which a signed address depends on. */
function addressOf(src: string, base: string, added: Record<string, string | undefined>): URL {
  const url = new URL(src, base);
  const pairs = Object.entries(added).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  const isKept = (pair: string): boolean =>
    pair !== '' && !pairs.some(([name]) => name === pair.split('=')[0]);
  // A lone surrogate, left by a cut emoji, cannot be encoded.
  const written = pairs.map(
    ([name, value]) => `${name}=${encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd'))}`,
  );
  url.search = [...url.search.slice(1).split('&').filter(isKept), ...written].join('&');
  return url;
}

/** Decodes a reply as a browser does: by its byte-order mark, then by its header, and otherwise as UTF-8. */
function decode(bytes: Uint8Array, contentType: string): string {
  const marked = { 'ff fe': 'utf-16le', 'fe ff': 'utf-16be', 'ef bb': 'utf-8' }[
    Array.from(bytes.subarray(0, 2), (byte) => byte.toString(16)).join(' ')
  ];
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  const encoding = marked ?? declared ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    throw new TypeError(`the reply is not text in ${encoding}`, { cause: error });
  }
}

function connectionFailed(error: unknown): never {
  throw new Error(`the connection failed (${messageOf(error)})`, { cause: error });
}

/** Reads a reply's body, and stops the download as soon as it is too large. */
async function readBody({ body }: Response, mostBytes: number): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (;;) {
    const chunk = (await reader?.read().catch(connectionFailed))?.value;
    if (!chunk) break;
    chunks.push(chunk);
    size += chunk.length;
    if (size <= mostBytes) continue;
    void reader?.cancel();
    throw overLimit('the reply', mostBytes, 'bytes, which maxReplySize sets');
  }
  const bytes = new Uint8Array(size);
  let end = 0;
  for (const chunk of chunks) bytes.set(chunk, (end += chunk.length) - chunk.length);
  return bytes;
}

/** Fetches a page of entries as JSON or as an HTML fragment. Without a `query`, it asks for everything. */
export async function fetchPage(
  src: string,
  { baseURI: base, maxReplySize }: { baseURI: string; maxReplySize: number },
  { query, cursor, signal }: Omit<SourceRequest, 'query'> & { query: string | undefined },
): Promise<SourcePage> {
  const address = addressOf(src, base, { q: query, cursor: cursor?.toString() });
  const headers = { accept: 'application/json, text/fragment+html;q=0.9, text/html;q=0.8' };
  const response = await fetch(address, { headers, signal }).catch(connectionFailed);
  if (!response.ok) throw new Error(`the server answered ${response.status}`, { cause: response });
  const contentType = response.headers.get('content-type') ?? '';
  const text = decode(await readBody(response, maxReplySize), contentType).trim();
  if (text !== '') {
    const page = text.startsWith('<') ? readFragment(text) : readJson(text);
    rebaseAddresses(page.items, response.url || address.href, base);
    return page;
  }
  // A template with nothing to list writes nothing, but JSON is never empty.
  if (response.status === NO_CONTENT || contentType.includes('html')) return { items: [] };
  throw new SyntaxError('the reply is empty');
}

import { isRecord, messageOf } from '../../engine/expect.ts';
import { MAX_NESTING } from '../../engine/limits.ts';
import { readPage, type SourcePage } from '../../engine/sources/source.ts';

/** An id or cursor with more digits than a number keeps. Inside a string its quotes would be escaped, so none there matches. */
const LONG_NUMBER = /([{,]\s*"(?:id|next)"\s*:\s*)(-?[1-9]\d{15,})(?=\s*[,}])/g;

function parse(text: string): unknown {
  try {
    return JSON.parse(
      text.replace(LONG_NUMBER, (all, name: string, digits: string) =>
        Number.isSafeInteger(Number(digits)) ? all : `${name}"${digits}"`,
      ),
    );
  } catch (error) {
    throw new SyntaxError(`the reply is neither JSON nor HTML: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

function checkExact(name: string, value: unknown): void {
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
  throw new RangeError(`the ${name} ${value} has lost digits as a number. Send it as a string`);
}

/** Calls back for each entry that is an object, as deep as entries may nest. */
export function visitEntries(
  entries: unknown,
  visit: (entry: Record<string, unknown>) => void,
  depth = 0,
): void {
  for (const entry of Array.isArray(entries) && depth <= MAX_NESTING ? entries : []) {
    if (!isRecord(entry)) continue;
    visit(entry);
    if (entry.children) visitEntries(entry.children, visit, depth + 1);
  }
}

/** Reads a page of entries. Numeric ids, which databases often give, become strings with the same digits. */
export function readJson(text: string): SourcePage {
  const page = readPage(parse(text));
  checkExact('cursor', page.next);
  visitEntries(page.items, (entry) => {
    checkExact('id', entry.id);
    if (typeof entry.id === 'number') entry.id = String(entry.id);
  });
  return page;
}

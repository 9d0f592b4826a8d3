// This module reads a query's punctuation. Each function gives one more possible reading; none is forced.
import { EXTENSION } from '../text/paths.ts';

/** One thing that a query asks of an item. */
export interface Term {
  /**
   * A `phrase` is whole words in a row, and an `open phrase` lacks its closing quote, so its last
   * word may be unfinished. A `pattern` has `*` in it.
   */
  kind: 'word' | 'phrase' | 'open phrase' | 'pattern';
  text: string;
  /** Whether a `!` stood before the term's quotes. */
  followsMark?: boolean;
  /** Whether items that match the term are left out. */
  isExcluded?: boolean;
}

const ROOT = /^(?:file:\/\/\/?)?(?:[a-z]:|~|\.{1,2})?[/\\]+(?:\.{1,2}[/\\]+)*/i;
const QUOTED_OR_BARE = /(!?)["“„«]([^"“”»]*)(["“”»]|$)|\S+/gu;
const JOINT = /(?<=[\p{L}\p{M}\p{N}])[_-]+(?=[\p{L}\p{N}]|$)|(?<=\p{Ll})(?=\p{Lu})/u;

function wordTerm(text: string): Term {
  return { kind: 'word', text };
}

export function literalTerms(text: string): Term[] {
  return (text.match(/\S+/g) ?? []).map(wordTerm);
}

/** Makes exclusions of the terms that start with `!`. */
export function withExclusions(terms: readonly Term[]): Term[] {
  return terms.map((term) => {
    const { kind, text, followsMark } = term;
    if (followsMark) return { kind, text, isExcluded: true };
    const isBare = kind === 'word' || kind === 'pattern';
    return isBare && text.startsWith('!') ? { kind, text: text.slice(1), isExcluded: true } : term;
  });
}

/** Reads quotes and `*`, and takes the root off a pasted path. */
export function markedTerms(text: string): Term[] {
  return Array.from(text.matchAll(QUOTED_OR_BARE), ([all, mark, quoted, closing]): Term => {
    const bare = (quoted ?? all).replace(ROOT, '');
    if (quoted === undefined) return { kind: bare.includes('*') ? 'pattern' : 'word', text: bare };
    return { kind: closing ? 'phrase' : 'open phrase', text: bare, followsMark: mark === '!' };
  });
}

/** Replaces `_`, `-` and camel-case humps with spaces. */
export function spaced(text: string): string {
  return text.split(JOINT).join(' ');
}

/** Replaces the dots, slashes and colons inside words with spaces. */
export function unpunctuated(text: string): string {
  return text.replace(/(?<=[\p{L}\p{N}])[./\\:]+(?=\p{L})/gu, ' ');
}

/** Splits words at `_`, `-` and camel-case humps. */
export function unjoined(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) =>
    term.kind === 'word' && !term.isExcluded ? term.text.split(JOINT).map(wordTerm) : term,
  );
}

export interface PastedPath {
  /** The path without its root. */
  path: string;
  name: string;
  isAbsolute: boolean;
}

/** Reads the text as a pasted path, which may have more leading folders than the item's path has. */
export function pastedPath(text: string): PastedPath | undefined {
  const whole = text.trim().replace(/^"(.*)"$/, '$1');
  const path = whole.replace(ROOT, '');
  const nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  const isAbsolute = path !== whole;
  const isPath = nameStart > 0 && nameStart < path.length && (isAbsolute || EXTENSION.test(path));
  return isPath ? { path, name: path.slice(nameStart), isAbsolute } : undefined;
}

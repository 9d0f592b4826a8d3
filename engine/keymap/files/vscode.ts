import {
  createScanner,
  findNodeAtLocation,
  parse,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { addTo } from '../../collections.ts';
import { isRecord } from '../../expect.ts';
import { type Binding, checkBinding, KEY_FIELDS } from '../layers.ts';
import { parseWhen } from '../parse-when.ts';
import { parseShortcut } from '../stroke.ts';
import { notAKeymap, Problems } from './problems.ts';
import type { KeymapFile } from './types.ts';
import { formatEntries } from './write-keymap.ts';

type Span = [start: number, end: number];

const FIELDS = [...KEY_FIELDS, 'command', 'when', 'dialect'] as const;

/** Finds the list of bindings: the whole file, or the `keybindings` of an extension's manifest. */
function locateList(text: string, first: number): Span {
  if (text[first] === '[') return [first + 1, text.length];
  const root = parseTree(text);
  const at = (...path: string[]): ReturnType<typeof findNodeAtLocation> =>
    root && findNodeAtLocation(root, path);
  const node = at('contributes', 'keybindings') ?? at('keybindings');
  if (node?.type === 'array' || node?.type === 'object') {
    return [node.offset + Number(node.type === 'array'), node.offset + node.length];
  }
  if (at('key') && at('command')) return [first, text.length];
  throw notAKeymap('it is a JSON object with no "keybindings" list');
}

/**
 * Splits the list into entries before parsing, since jsonc-parser 3.3.1 recovers from a missing brace or
 * quote by swallowing the next entry. Parse the list whole once the parser keeps that entry.
 */
function splitEntries(text: string, [from, to]: Span): { spans: Span[]; isClosed: boolean } {
  const scanner = createScanner(text, true);
  const spans: Span[] = [];
  let open: string[] = [];
  let previous = ',';
  let isClosed = text[from - 1] !== '[';
  scanner.setPosition(from);
  for (scanner.scan(); scanner.getTokenOffset() < to; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const sign = text[start];
    if (sign === '{' && previous !== ':' && open.at(-1) === '{') open = [];
    const isBetween = open.length === 0;
    const isOwnSign = isBetween && ',[]'.includes(sign);
    const startsEntry =
      isBetween && (sign === '{' || spans.length === 0 || ',}]'.includes(previous));
    previous = sign;
    if (isOwnSign) {
      isClosed ||= sign === ']';
      continue;
    }
    if (startsEntry) spans.push([start, start]);
    if (sign === '{' || sign === '[') open.push(sign);
    else if (sign === '}') open.length = Math.max(0, open.lastIndexOf('{'));
    else if (sign === ']' && open.at(-1) === '[') open.pop();
    spans[spans.length - 1][1] = scanner.getPosition();
  }
  return { spans, isClosed: isClosed || open.length > 0 };
}

/** Returns why a key cannot be used, if it cannot. */
function faultOf(key: string | undefined): unknown {
  try {
    if (key) parseShortcut(key, 'linux');
    return undefined;
  } catch (error) {
    return error;
  }
}

/** A key that cannot be used leaves the entry to the platforms that have another. `report` hears of it. */
function readBinding(entry: unknown, report: (fault: unknown) => void): Binding {
  checkBinding(entry, 'entry');
  parseWhen(entry.when);
  const given = FIELDS.filter((field) => entry[field] != null);
  const binding: Binding = {
    ...Object.fromEntries(given.map((field) => [field, entry[field]])),
    ...(entry.args !== undefined && { args: entry.args }),
    command: entry.command,
  };
  const faulty = KEY_FIELDS.filter((field) => faultOf(entry[field]));
  if (faulty.length === 0) return binding;
  const [, ...platforms] = KEY_FIELDS;
  const usable = platforms
    .map((field) => [field, entry[field] || entry.key])
    .filter(([, key]) => key && !faultOf(key));
  if (usable.length === 0) throw faultOf(entry[faulty[0]]);
  // Extensions write "none" for a platform on purpose.
  for (const field of faulty) if (entry[field] !== 'none') report(faultOf(entry[field]));
  for (const field of KEY_FIELDS) delete binding[field];
  return { ...Object.fromEntries(usable), ...binding };
}

/**
 * In VS Code a removal never takes a binding of the user's own file, so it is moved above those of
 * its command. Text that `writeKeymap` gave is a list in code, and keeps its order.
 */
function withVsCodeRemovals(bindings: readonly Binding[]): Binding[] {
  const firstAt = new Map<string, number>();
  const removals = new Map<number, Binding[]>();
  for (const [at, binding] of bindings.entries()) {
    const command = binding.command.replace(/^[-^]/, '');
    if (binding.command.startsWith('-')) {
      const isNarrow = KEY_FIELDS.some((field) => binding[field]) || binding.when;
      addTo(
        removals,
        firstAt.get(command) ?? at,
        isNarrow ? { ...binding, dialect: 'vscode' } : binding,
      );
    } else if (!firstAt.has(command)) {
      firstAt.set(command, at);
    }
  }
  return bindings.flatMap((binding, at) => [
    ...(removals.get(at) ?? []),
    ...(binding.command.startsWith('-') ? [] : [binding]),
  ]);
}

function isWrittenByUs(text: string): boolean {
  try {
    const entries: Binding[] = JSON.parse(text);
    const own = entries.map(({ key = '', command, when, args, dialect }) => ({
      key,
      command,
      when,
      args,
      dialect,
    }));
    return text === formatEntries(own);
  } catch {
    return false;
  }
}

/** Sublime Text's entries have a command too, but call the other field `keys`. */
function resemblesBinding(entry: unknown, isBroken: boolean): boolean {
  if (!isRecord(entry) || 'keys' in entry) return false;
  return 'command' in entry || (isBroken && 'key' in entry);
}

function describe({ error }: ParseError): string {
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  return `The entry is not valid JSON: ${words.toLowerCase()}`;
}

/** Reads a `keybindings.json`, or an extension's `package.json`. */
export function readVsCode(text: string): KeymapFile {
  const scanner = createScanner(text, true);
  scanner.scan();
  const first = scanner.getTokenOffset();
  if (first === text.length) return { bindings: [], problems: [] };
  if (!'[{'.includes(text[first])) throw notAKeymap('it is neither JSON nor XML');

  const { spans, isClosed } = splitEntries(text, locateList(text, first));
  const problems = new Problems(text);
  const bindings: Binding[] = [];
  let resemblesKeymap = spans.length === 0;
  for (const [start, end] of spans) {
    const errors: ParseError[] = [];
    const entry: unknown = parse(text.slice(start, end), errors, { allowTrailingComma: true });
    resemblesKeymap ||= resemblesBinding(entry, errors.length > 0);
    try {
      if (errors.length > 0) problems.add(start + errors[0].offset, describe(errors[0]));
      else bindings.push(readBinding(entry, (fault) => problems.add(start, fault)));
    } catch (error) {
      problems.add(start, error);
    }
  }
  if (!resemblesKeymap) throw notAKeymap('nothing in its list has a "key" and a "command"');
  if (!isClosed) problems.add(text.trimEnd().length, 'The file ends before its list does');
  return {
    bindings: isWrittenByUs(text) ? bindings : withVsCodeRemovals(bindings),
    problems: problems.list,
  };
}

import { SaxesParser } from 'saxes';
import type { Binding } from '../layers.ts';
import { formatShortcut, parseShortcut, type Stroke } from '../stroke.ts';
import { readGesture, readKeyStroke, readMouseStroke } from './java-keys.ts';
import { notAKeymap, Problems } from './problems.ts';
import type { KeymapFile, ReadKeymapOptions } from './types.ts';

interface Tag {
  offset: number;
  name: string;
  /** The tag's attributes, or the error that reading them gave. */
  attributes: Record<string, string> | Error;
}

/** Matches a comment, or a tag up to the next one. A tag's text has no `<`, even in quotes. */
const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?[\w:.-]+)[^<]*/g;

/**
 * Parses one tag alone, since saxes 6.0.0 loses the rest of a file after a missing quote or bracket.
 * Parse the file whole once saxes recovers at the next tag.
 */
function readTag(markup: string): Tag['attributes'] {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let read: Tag['attributes'] | undefined;
  parser.on('opentag', ({ attributes }) => (read ??= attributes));
  parser.on(
    'error',
    ({ message }) => (read ??= new SyntaxError(`The tag is not valid XML: ${message}`)),
  );
  parser.write(markup);
  return read ?? new SyntaxError('The tag is not valid XML: it lacks a quote or its closing >');
}

function* tagsOf(text: string): Generator<Tag> {
  for (const { 0: markup, 1: name, index: offset } of text.matchAll(MARKUP)) {
    if (name) yield { offset, name, attributes: name.startsWith('/') ? {} : readTag(markup) };
  }
}

function required({ name, attributes }: Tag, attribute: string): string {
  if (attributes instanceof Error) throw attributes;
  const value = attributes[attribute]?.trim();
  if (!value) throw new TypeError(`<${name}> has no ${attribute}`);
  return value;
}

function optional({ attributes }: Tag, attribute: string): string | undefined {
  return attributes instanceof Error ? undefined : attributes[attribute]?.trim() || undefined;
}

function strokesOf(tag: Tag): Stroke[] {
  switch (tag.name) {
    case 'keyboard-shortcut':
      return [required(tag, 'first-keystroke'), optional(tag, 'second-keystroke')].flatMap((text) =>
        text ? readKeyStroke(text) : [],
      );
    case 'mouse-shortcut':
      return [readMouseStroke(required(tag, 'keystroke'))];
    case 'keyboard-gesture-shortcut':
      // Some versions of the IDE write the stroke under the tag's own name.
      return readGesture(
        optional(tag, tag.name) ?? required(tag, 'keystroke'),
        required(tag, 'modifier'),
      );
    default:
      throw new TypeError(`<${tag.name}> is not a kind of shortcut`);
  }
}

function swapped({ ctrl, meta, ...rest }: Stroke): Stroke {
  return { ...rest, ctrl: meta, meta: ctrl };
}

/**
 * Reads an IntelliJ keymap. Each action first removes its earlier bindings, so it replaces its parent's
 * shortcuts, an empty action unbinds, and the last of a repeated id wins.
 */
export function readIntelliJ(text: string, { swapCtrlAndMeta }: ReadKeymapOptions): KeymapFile {
  const tags = [...tagsOf(text)];
  const start = tags.findIndex(({ name }) => name === 'keymap');
  if (start < 0) {
    throw notAKeymap(
      `it is XML with ${tags[0] ? `<${tags[0].name}>` : 'nothing'} in place of <keymap>`,
    );
  }
  const root = tags[start];
  const end = tags.findLastIndex(({ name }) => name === '/keymap');
  const problems = new Problems(text);
  if (root.attributes instanceof Error) problems.add(root.offset, root.attributes);

  const actions: { command: string; keys: string[] }[] = [];
  let action: (typeof actions)[number] | 'broken' | undefined;
  for (const tag of tags.slice(start + 1, end < 0 ? undefined : end)) {
    try {
      if (tag.name === 'action') {
        action = 'broken';
        action = { command: required(tag, 'id'), keys: [] };
        actions.push(action);
      } else if (tag.name === '/action') {
        action = undefined;
      } else if (action !== 'broken' && !tag.name.startsWith('/')) {
        if (!action) throw new TypeError(`<${tag.name}> is outside any <action>`);
        // The IDE leaves gestures as they are.
        const swaps = swapCtrlAndMeta && tag.name !== 'keyboard-gesture-shortcut';
        const key = formatShortcut(
          strokesOf(tag).map((stroke) => (swaps ? swapped(stroke) : stroke)),
        );
        parseShortcut(key, 'linux');
        action.keys.push(key);
      }
    } catch (error) {
      problems.add(tag.offset, error);
    }
  }
  if (end < 0 && tags.length > start + 1) {
    problems.add(text.trimEnd().length, 'The file ends before its </keymap>');
  }

  const bindings = actions.flatMap(({ command, keys }): Binding[] => [
    { key: '', command: `-${command}` },
    // An action is labelled with its last binding, and IntelliJ puts the main one first.
    ...keys.toReversed().map((key): Binding => ({ key, command, dialect: 'intellij' })),
  ]);
  return {
    bindings,
    name: optional(root, 'name'),
    parent: optional(root, 'parent'),
    problems: problems.list,
  };
}

import { expectString, expectStrings, isRecord, wrongShape } from '../expect.ts';
import { isId, readId } from './id.ts';
import type { ItemButton, ItemValue } from './types.ts';

/** Names the entry being checked. It is a function so that valid entries build no strings. */
export type Locate = () => string;

export function checkText(value: unknown, field: string, locate: Locate): void {
  if (value == null || typeof value === 'string') return;
  throw wrongShape(`${locate()}.${field}`, 'a string', value);
}

function checkFlag(value: unknown, field: string, locate: Locate): void {
  if (value == null || typeof value === 'boolean') return;
  throw wrongShape(`${locate()}.${field}`, 'a boolean', value);
}

export function checkIcon(value: unknown, field: string, locate: Locate): void {
  if (value == null || typeof value === 'string' || isRecord(value)) return;
  throw wrongShape(`${locate()}.${field}`, 'SVG text, a URL or an image', value);
}

function checkKeywords(value: unknown, locate: Locate): void {
  if (value == null) return;
  if (!Array.isArray(value)) throw wrongShape(`${locate()}.keywords`, 'an array of strings', value);
  const at = value.findIndex((keyword) => typeof keyword !== 'string');
  if (at >= 0) throw wrongShape(`${locate()}.keywords[${at}]`, 'a string', value[at]);
}

function checkSubmission(value: unknown, locate: Locate): void {
  if (!isRecord(value)) throw wrongShape(`${locate()}.submit`, 'an object', value);
  const { method, fields = {} } = value;
  checkText(method, 'submit.method', locate);
  if (!isRecord(fields)) throw wrongShape(`${locate()}.submit.fields`, 'an object', fields);
  for (const [name, values] of Object.entries(fields)) {
    expectStrings(`${locate()}.submit.fields.${name}`, [values].flat());
  }
}

export function checkButtons(
  buttons: readonly unknown[],
  locate: Locate,
): asserts buttons is readonly ItemButton[] {
  for (const [at, button] of buttons.entries()) {
    const place = `${locate()}.buttons[${at}]`;
    if (!isRecord(button)) throw wrongShape(place, 'an object with an id and a title', button);
    expectString(`${place}.id`, button.id);
    expectString(`${place}.title`, button.title);
    checkIcon(button.icon, 'icon', () => place);
  }
}

/** Checks an item's own fields. The caller checks the entries in its `children`. */
export function checkItem(item: unknown, locate: Locate): asserts item is ItemValue {
  if (typeof item === 'string') return;
  if (!isRecord(item)) throw wrongShape(locate(), 'a string or an object with a title', item);
  if (typeof item.title !== 'string') throw wrongShape(`${locate()}.title`, 'a string', item.title);

  // The checks are not a loop, since reading fields by a variable name is several times slower.
  if (item.id != null && !isId(item.id)) readId(`${locate()}.id`, item.id);
  checkText(item.description, 'description', locate);
  checkText(item.trailing, 'trailing', locate);
  checkText(item.shortcut, 'shortcut', locate);
  checkText(item.inactiveText, 'inactiveText', locate);
  checkText(item.href, 'href', locate);
  checkText(item.avatar, 'avatar', locate);
  checkText(item.copyText, 'copyText', locate);
  checkFlag(item.danger, 'danger', locate);
  checkFlag(item.keepOpen, 'keepOpen', locate);
  checkFlag(item.disabled, 'disabled', locate);
  checkFlag(item.checked, 'checked', locate);
  checkFlag(item.hidden, 'hidden', locate);
  checkFlag(item.loading, 'loading', locate);
  checkFlag(item.pinned, 'pinned', locate);
  checkKeywords(item.keywords, locate);
  if (item.submit != null) checkSubmission(item.submit, locate);

  checkIcon(item.icon, 'icon', locate);
  checkIcon(item.trailingIcon, 'trailingIcon', locate);

  const { children } = item;
  if (children != null && !Array.isArray(children) && typeof children !== 'function') {
    throw wrongShape(`${locate()}.children`, 'an array or a function', children);
  }
}

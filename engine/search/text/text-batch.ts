import { wrongShape } from '../../expect.ts';
import type { ItemValue } from '../../items/types.ts';
import { LEAD_KEY, type SearchSettings } from '../options.ts';
import { readField, textOf } from './fields.ts';

/** The searchable text of consecutive items, as `texts[key][item]`. */
export interface TextBatch {
  firstSlot: number;
  count: number;
  /** The texts for each key. Trailing empty texts may be left out. */
  texts: (readonly string[])[];
  /** The boost of each item, if the search has a `boost`. */
  boosts?: Float64Array;
}

function isString(item: ItemValue): item is string {
  return typeof item === 'string';
}

function readBoosts(
  items: readonly ItemValue[],
  firstSlot: number,
  name: string,
  onFault: (error: TypeError) => void,
): Float64Array {
  return new Float64Array(items.length).map((_, at) => {
    const field = readField(items[at], name) ?? 0;
    // Adding 0 turns -0 into 0, which would otherwise sort apart from it.
    if (typeof field === 'number' && !Number.isNaN(field)) return field + 0;
    onFault(wrongShape(`The boost items[${firstSlot + at}].${name}`, 'a number', field));
    return 0;
  });
}

/** Reads the items' text. A field of the wrong type goes to `onFault`, and counts as empty if that returns. */
export function readBatch(
  items: readonly ItemValue[],
  firstSlot: number,
  { keys, boost }: SearchSettings,
  onFault: (error: TypeError) => void,
  leadAt?: (slot: number) => string,
): TextBatch {
  const read = (name: string, at: number): string => {
    const field = leadAt && name === LEAD_KEY ? leadAt(firstSlot + at) : readField(items[at], name);
    const text = textOf(field);
    if (text === undefined) {
      const subject = `The search key items[${firstSlot + at}].${name}`;
      onFault(wrongShape(subject, 'a string, a number or an array of them', field));
    }
    return text ?? '';
  };
  const plainTitles = items.every(isString) ? items : undefined;
  const texts = keys.map(({ name }) => {
    if (plainTitles && name !== LEAD_KEY) return name === 'title' ? plainTitles : [];
    const own: string[] = [];
    for (let at = 0; at < items.length; at++) {
      const text = read(name, at);
      if (text === '') continue;
      while (own.length < at) own.push('');
      own.push(text);
    }
    return own;
  });
  const boosts = boost === undefined ? undefined : readBoosts(items, firstSlot, boost, onFault);
  return { firstSlot, count: items.length, texts, boosts };
}

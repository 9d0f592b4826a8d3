import { NAMED_KEYS, type NamedKey } from './key-names.ts';
import { worded } from './key-wording.ts';
import { isTap, type Modifier, type Platform, splitShortcut, type Stroke } from './stroke.ts';
import { usCharacterOf } from './us-layout.ts';

export interface ShortcutLabels {
  /** The visible label: `⌘⇧P` or `Ctrl+Shift+P`. */
  text: string;
  /** For each stroke of a chord, what is written on its keys. */
  caps: string[][];
  /** The label for screen readers: `Command Shift P`. */
  spoken: string;
  /** The value for `aria-keyshortcuts`, or undefined for a chord, a tap or a click, which it cannot express. */
  aria: string | undefined;
}

type Wording = Record<Platform, readonly [label: string, spoken: string]>;

/** The modifiers, in the order in which they are shown. */
const MODIFIERS: readonly (readonly [name: Modifier, aria: string, wording: Wording])[] = [
  [
    'ctrl',
    'Control',
    { mac: ['⌃', 'Control'], windows: ['Ctrl', 'Control'], linux: ['Ctrl', 'Control'] },
  ],
  ['alt', 'Alt', { mac: ['⌥', 'Option'], windows: ['Alt', 'Alt'], linux: ['Alt', 'Alt'] }],
  [
    'meta',
    'Meta',
    { mac: ['⌘', 'Command'], windows: ['Win', 'Windows'], linux: ['Super', 'Super'] },
  ],
  [
    'shift',
    'Shift',
    { mac: ['⇧', 'Shift'], windows: ['Shift', 'Shift'], linux: ['Shift', 'Shift'] },
  ],
];

/** Screen readers pass over punctuation unless it is spelled out. */
const SPOKEN_SIGNS: Readonly<Record<string, string>> = {
  '+': 'Plus',
  '-': 'Minus',
  '=': 'Equals',
  '*': 'Asterisk',
  ',': 'Comma',
  '.': 'Period',
  ';': 'Semicolon',
  '/': 'Slash',
  '\\': 'Backslash',
  '?': 'Question Mark',
  "'": 'Quote',
  '`': 'Backtick',
  '[': 'Left Bracket',
  ']': 'Right Bracket',
};

function describeKey(key: string): NamedKey {
  const named = NAMED_KEYS.get(key);
  if (named) return named;
  const name = usCharacterOf(key) ?? key.replace(/^\[(.+)]$/, '$1');
  // ß is kept, since its upper case is SS.
  const label = name.replace(/\p{L}/u, (first) => (first === 'ß' ? first : first.toUpperCase()));
  return { aria: key === '+' ? 'Plus' : label, label, spoken: label };
}

function labelStroke(
  stroke: Stroke,
  platform: Platform,
): { caps: string[]; spoken: string; aria?: string } {
  const held = MODIFIERS.filter(([name]) => stroke[name] || stroke.key === name);
  const caps = held.map(([, , wording]) => worded(wording[platform][0]));
  const words = held.map(([, , wording]) => worded(wording[platform][1]));
  if (isTap(stroke)) return { caps, spoken: words.join(' ') };
  const { aria, label, macLabel = label, spoken } = describeKey(stroke.key);
  return {
    caps: [...caps, worded(platform === 'mac' ? macLabel : label)],
    spoken: [...words, worded(spoken.replace(/\W$/, (sign) => SPOKEN_SIGNS[sign] ?? sign))].join(
      ' ',
    ),
    aria: aria && [...held.map(([, name]) => name), aria].join('+'),
  };
}

/** Labels a shortcut such as `mod+shift+p`. A name that is no key is shown as it is. */
export function labelShortcut(shortcut: string, platform: Platform): ShortcutLabels {
  const strokes = splitShortcut(shortcut, platform).map((stroke) => labelStroke(stroke, platform));
  return {
    text: strokes.map(({ caps }) => caps.join(platform === 'mac' ? '' : '+')).join(' '),
    caps: strokes.map(({ caps }) => caps),
    spoken: strokes.map(({ spoken }) => spoken).join(`, ${worded('then')} `),
    aria: strokes.length === 1 ? strokes[0].aria : undefined,
  };
}

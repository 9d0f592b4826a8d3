// The keys that are not characters. Their names are VS Code's, with more for the mouse.

export interface NamedKey {
  /** The key's name in `aria-keyshortcuts`. Mouse buttons have none. */
  aria?: string;
  label: string;
  macLabel?: string;
  spoken: string;
}

/** The names of clicks, indexed by `MouseEvent.button`. */
export const CLICKS = ['click', 'middleclick', 'rightclick', 'backclick', 'forwardclick'];

/** The keys whose name is their `KeyboardEvent.key` in lower case. */
const PLAINLY_NAMED = `Home End Insert Space CapsLock NumLock ScrollLock PrintScreen ContextMenu Help
  Clear Cut Copy Paste Undo Again Find BrowserBack BrowserForward BrowserHome BrowserSearch
  BrowserRefresh BrowserStop BrowserFavorites AudioVolumeMute AudioVolumeUp AudioVolumeDown
  MediaTrackNext MediaTrackPrevious MediaStop MediaPlayPause LaunchMail LaunchMediaPlayer LaunchApp2`;

const NUMPAD_SIGNS = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  decimal: '.',
  separator: ',',
};

function spaced(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
}

function key(
  name: string,
  aria: string,
  label = spaced(aria),
  macLabel?: string,
): [string, NamedKey] {
  return [name, { aria, label, macLabel, spoken: spaced(aria) }];
}

function numpad(name: string, sign: string): [string, NamedKey] {
  return [
    name,
    { aria: sign === '+' ? 'Plus' : sign, label: `Num ${sign}`, spoken: `Numpad ${sign}` },
  ];
}

function mouse(label: string): [string, NamedKey] {
  return [label.replaceAll(' ', '').toLowerCase(), { label, spoken: label }];
}

export const NAMED_KEYS: ReadonlyMap<string, NamedKey> = new Map([
  key('up', 'ArrowUp', '↑'),
  key('down', 'ArrowDown', '↓'),
  key('left', 'ArrowLeft', '←'),
  key('right', 'ArrowRight', '→'),
  key('enter', 'Enter', 'Enter', '↩'),
  key('escape', 'Escape', 'Esc', '⎋'),
  key('tab', 'Tab', 'Tab', '⇥'),
  key('backspace', 'Backspace', 'Backspace', '⌫'),
  key('delete', 'Delete', 'Del', '⌦'),
  key('pageup', 'PageUp', 'PgUp', '⇞'),
  key('pagedown', 'PageDown', 'PgDn', '⇟'),
  key('pausebreak', 'Pause'),
  ...PLAINLY_NAMED.split(/\s+/).map((name) => key(name.toLowerCase(), name)),
  ...Array.from({ length: 24 }, (_, at) => key(`f${at + 1}`, `F${at + 1}`)),
  ...Array.from('0123456789', (digit) => numpad(`numpad${digit}`, digit)),
  ...Object.entries(NUMPAD_SIGNS).map(([name, sign]) => numpad(`numpad_${name}`, sign)),
  ...['', 'Middle ', 'Right ', 'Back ', 'Forward '].flatMap((button) => [
    mouse(`${button}Click`),
    mouse(`Double ${button}Click`),
  ]),
  ...['Force Click', 'Wheel Up', 'Wheel Down'].map(mouse),
]);

/** Other spellings, among them the `KeyboardEvent.key` and `code` of keys that we call otherwise. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ...['up', 'down', 'left', 'right'].flatMap((side): [string, string][] => [
    [`arrow${side}`, side],
    [`${side}arrow`, side],
  ]),
  ...Object.keys(NUMPAD_SIGNS).map((name): [string, string] => [`numpad${name}`, `numpad_${name}`]),
  ...Object.entries({
    ' ': 'space',
    esc: 'escape',
    return: 'enter',
    del: 'delete',
    ins: 'insert',
    pgup: 'pageup',
    pgdn: 'pagedown',
    pause: 'pausebreak',
    plus: '+',
    numpadcomma: 'numpad_separator',
    dblclick: 'doubleclick',
  }),
]);

/** Our name for a character or key. */
export function nameOfKey(spelling: string): string {
  const composed = spelling.normalize();
  const lower = composed.toLowerCase();
  // İ lower-cases to two characters, which would name no key.
  return ALIASES.get(lower) ?? (lower.length === composed.length ? lower : composed);
}

export function isMouseKey(name: string): boolean {
  return NAMED_KEYS.has(name) && !NAMED_KEYS.get(name)?.aria;
}

export function isCharacter(text: string): boolean {
  return /^\S$/u.test(text);
}

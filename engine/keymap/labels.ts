export type Platform = 'mac' | 'windows' | 'linux';

interface Modifier {
  names: readonly string[];
  aria: string;
  labels: Record<Platform, string>;
}

/** In the order in which each platform writes them, but for Command, which a Mac puts last. */
const MODIFIERS: readonly Modifier[] = [
  {
    names: ['ctrl', 'control'],
    aria: 'Control',
    labels: { mac: '⌃', windows: 'Ctrl', linux: 'Ctrl' },
  },
  { names: ['alt', 'option'], aria: 'Alt', labels: { mac: '⌥', windows: 'Alt', linux: 'Alt' } },
  { names: ['shift'], aria: 'Shift', labels: { mac: '⇧', windows: 'Shift', linux: 'Shift' } },
  {
    names: ['meta', 'cmd', 'win', 'super'],
    aria: 'Meta',
    labels: { mac: '⌘', windows: 'Win', linux: 'Super' },
  },
];

/** By name: the key's `KeyboardEvent.key`, its label, and its label on a Mac. */
const NAMED_KEYS = new Map<string, readonly [string, string, string]>([
  ['up', ['ArrowUp', '↑', '↑']],
  ['down', ['ArrowDown', '↓', '↓']],
  ['left', ['ArrowLeft', '←', '←']],
  ['right', ['ArrowRight', '→', '→']],
  ['enter', ['Enter', 'Enter', '↩']],
  ['escape', ['Escape', 'Esc', '⎋']],
  ['tab', ['Tab', 'Tab', '⇥']],
  ['backspace', ['Backspace', 'Backspace', '⌫']],
  ['delete', ['Delete', 'Del', '⌦']],
  ['pageup', ['PageUp', 'PgUp', '⇞']],
  ['pagedown', ['PageDown', 'PgDn', '⇟']],
  ['+', ['Plus', '+', '+']],
]);

export interface ShortcutLabels {
  /** For each stroke of a chord, what is written on its keys. */
  caps: string[][];
  /** For `aria-keyshortcuts`, which has no way to say a chord. */
  aria: string | undefined;
}

function labelStroke(stroke: string, platform: Platform): { caps: string[]; aria: string } {
  const names = stroke
    .split(/\+(?=.)/)
    .map((name) => (name === 'mod' ? (platform === 'mac' ? 'meta' : 'ctrl') : name));
  const held = MODIFIERS.filter((modifier) => modifier.names.some((name) => names.includes(name)));
  const keys = names
    .filter((name) => name !== '' && !held.some((modifier) => modifier.names.includes(name)))
    .map((name) => {
      const plain = name.charAt(0).toUpperCase() + name.slice(1);
      return NAMED_KEYS.get(name.replace(/^arrow/, '')) ?? [plain, plain, plain];
    });
  return {
    caps: [
      ...held.map(({ labels }) => labels[platform]),
      ...keys.map((key) => key[platform === 'mac' ? 2 : 1]),
    ],
    aria: [...held.map(({ aria }) => aria), ...keys.map(([aria]) => aria)].join('+'),
  };
}

/** Labels a shortcut such as `mod+shift+p` or `ctrl+k ctrl+s`. */
export function labelShortcut(shortcut: string, platform: Platform): ShortcutLabels {
  const strokes = (shortcut.toLowerCase().match(/\S+/g) ?? []).map((stroke) =>
    labelStroke(stroke, platform),
  );
  return {
    caps: strokes.map(({ caps }) => caps),
    aria: strokes.length === 1 ? strokes[0].aria : undefined,
  };
}

// Keymaps name keys after the US layout, whatever keyboard they are used on.

export interface UsKey {
  /** `KeyboardEvent.code`, in lower case. */
  code: string;
  plain: string;
  shifted: string;
  keyCode: number;
  /** The name of the key's Windows virtual key, which other layouts put elsewhere. */
  oem?: string;
}

const PUNCTUATION: readonly [code: string, characters: string, keyCode: number, oem: string][] = [
  ['semicolon', ';:', 186, 'oem_1'],
  ['equal', '=+', 187, 'oem_plus'],
  ['comma', ',<', 188, 'oem_comma'],
  ['minus', '-_', 189, 'oem_minus'],
  ['period', '.>', 190, 'oem_period'],
  ['slash', '/?', 191, 'oem_2'],
  ['backquote', '`~', 192, 'oem_3'],
  ['bracketleft', '[{', 219, 'oem_4'],
  ['backslash', '\\|', 220, 'oem_5'],
  ['bracketright', ']}', 221, 'oem_6'],
  ['quote', '\'"', 222, 'oem_7'],
];

const US_KEYS: readonly UsKey[] = [
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (plain, at) => ({
    code: `key${plain}`,
    plain,
    shifted: plain,
    keyCode: 65 + at,
  })),
  ...Array.from(')!@#$%^&*(', (shifted, at) => ({
    code: `digit${at}`,
    plain: String(at),
    shifted,
    keyCode: 48 + at,
  })),
  ...PUNCTUATION.map(([code, [plain, shifted], keyCode, oem]) => ({
    code,
    plain,
    shifted,
    keyCode,
    oem,
  })),
];

function finderBy<F extends keyof UsKey>(field: F): (value: UsKey[F]) => UsKey | undefined {
  const keys = new Map(US_KEYS.map((key) => [key[field], key]));
  return (value) => keys.get(value);
}

export const usKeyAt = finderBy('code');
export const usKeyWithKeyCode = finderBy('keyCode');
export const usKeyShiftedTo = finderBy('shifted');
const usKeyWithOemName = finderBy('oem');

/** The character for a key that is named by position, as `[keya]` and `oem_2` are. */
export function usCharacterOf(key: string): string | undefined {
  return (key.startsWith('[') ? usKeyAt(key.slice(1, -1)) : usKeyWithOemName(key))?.plain;
}

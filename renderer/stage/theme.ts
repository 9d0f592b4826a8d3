import { expectOneOf, isRecord, wrongShape } from '../../engine/expect.ts';

const COLORS = [
  'background',
  'border',
  'text',
  'mutedText',
  'disabledText',
  'matchText',
  'matchBackground',
  'activeBackground',
  'activeText',
  'idleBackground',
  'accent',
  'danger',
  'keyBackground',
] as const;
const LENGTHS = [
  'rowHeight',
  'rowPadding',
  'rowGap',
  'radius',
  'listHeight',
  'menuMinWidth',
  'menuMaxWidth',
] as const;
const NAMES: readonly string[] = [...COLORS, ...LENGTHS, 'font', 'colorScheme'];

/** The `--myriad-*` properties as values. A number is a colour such as `0x1e1f22`, or a length in pixels. */
export type StageTheme = Partial<
  Record<(typeof COLORS)[number] | (typeof LENGTHS)[number], string | number> & {
    font: string;
    colorScheme: 'light' | 'dark';
  }
>;

function propertyOf(name: string): string {
  if (name === 'colorScheme') return 'color-scheme';
  return `--myriad-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function cssOf(name: string, value: unknown): string {
  const isColor = COLORS.some((color) => color === name);
  const isLength = LENGTHS.some((length) => length === name);
  const fromNumber = isColor
    ? `#${Number(value).toString(16).padStart(6, '0')}`
    : `${Number(value)}px`;
  const css = typeof value === 'number' ? fromNumber : value;
  const likeProperty = isColor
    ? 'color'
    : isLength
      ? 'width'
      : name === 'font'
        ? name
        : 'color-scheme';
  if (typeof css === 'string' && CSS.supports(likeProperty, css)) return css;
  throw wrongShape(
    `theme.${name}`,
    isColor ? 'a colour' : isLength ? 'a length' : `a CSS ${likeProperty}`,
    value,
  );
}

/** Checks a theme, and returns every property with its value, which is null if the theme has none. */
export function readTheme(theme: unknown): [property: string, value: string | null][] {
  if (!isRecord(theme)) throw wrongShape('theme', 'an object', theme);
  for (const name of Object.keys(theme)) expectOneOf('A key of theme', name, NAMES);
  return NAMES.map((name) => [
    propertyOf(name),
    theme[name] == null ? null : cssOf(name, theme[name]),
  ]);
}

/**
 * Keys of German, French, Spanish, Italian and Nordic keyboards whose shifted sign is not paired as on
 * a US one. Each is its code, its plain character and its shifted one. A key event tells only the last.
 */
const PAIRS = `BracketRight+* Backslash#' IntlBackslash<> Minusß? Backquote^° BracketRight$£ Backslash*µ
  Quoteù% Comma;. Period:/ Slash!§ Minus)° Backslash'*`;

const PLAIN_BY_SHIFTED = new Map(
  PAIRS.split(/\s+/).map((pair) => [pair.slice(0, -2) + pair.slice(-1), pair.slice(-2, -1)]),
);

/** The key codes of the plus key on every layout, in most browsers and in Firefox. */
const PLUS_CODES = new Set([187, 171]);

/** Returns the character that a key types without Shift, if it is one of those keys. */
export function plainCharacterOf(
  shifted: string,
  code: string,
  keyCode: number,
): string | undefined {
  const isPlus = PLUS_CODES.has(keyCode) && (shifted === '*' || shifted === '?');
  return isPlus ? '+' : PLAIN_BY_SHIFTED.get(code + shifted);
}

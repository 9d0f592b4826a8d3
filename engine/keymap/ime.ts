/** Safari sends the key that ends composition without `isComposing`, but with this code. */
const IME_KEY_CODE = 229;

/** Whether a key event belongs to an input method. */
export function isImeKey({
  isComposing,
  keyCode,
}: {
  isComposing: boolean;
  keyCode: number;
}): boolean {
  return isComposing || keyCode === IME_KEY_CODE;
}

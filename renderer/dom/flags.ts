/** Reads a boolean attribute. Vue and Svelte write a bound `false` as text, so that text means off. */
export function readFlag(attribute: string | null): boolean {
  return attribute !== null && attribute !== 'false';
}

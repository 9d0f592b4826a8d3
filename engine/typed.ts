/** Restores the host's own type. The engine ignores the host's fields, and hands back only what it was given. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
export function typed<T>(value: unknown): T {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  return value as T;
}

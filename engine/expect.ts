export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (isRecord(value)) return 'an object';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return String(value);
}

export function wrongShape(subject: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}, but is ${describe(actual)}`);
}

export function expectArray(subject: string, value: unknown): asserts value is readonly unknown[] {
  if (!Array.isArray(value)) throw wrongShape(subject, 'an array', value);
}

export function expectString(subject: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongShape(subject, 'a string', value);
}

export function expectStrings(subject: string, value: unknown): asserts value is readonly string[] {
  expectArray(subject, value);
  const at = value.findIndex((element) => typeof element !== 'string');
  if (at >= 0) throw wrongShape(`${subject}[${at}]`, 'a string', value[at]);
}

export function expectCount(subject: string, value: unknown): void {
  if (value === Infinity || (Number.isInteger(value) && Number(value) >= 0)) return;
  throw wrongShape(subject, 'a whole number, 0 or more', value);
}

export function expectOptional(
  subject: string,
  value: unknown,
  type: 'boolean' | 'function' | 'string',
): void {
  if (value != null && typeof value !== type) throw wrongShape(subject, `a ${type}`, value);
}

export function expectOneOf<T>(subject: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw wrongShape(subject, `one of ${choices.map(describe).join(', ')}`, value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs a parser, and says in its error where the text came from. */
export function locating<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new TypeError(`${place}: ${messageOf(error)}`, { cause: error });
  }
}

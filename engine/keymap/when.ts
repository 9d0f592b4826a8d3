// This module evaluates VS Code's `when` clauses. A clause is plain data, so it can cross threads.

export type Comparison = '==' | '<' | '<=' | '>' | '>=' | 'in';

export type When =
  | { op: 'true' }
  | { op: 'has'; name: string }
  | { op: Comparison; name: string; value: string }
  | { op: '=~'; name: string; pattern: RegExp }
  | { op: '!'; operand: When }
  | { op: '&&' | '||'; operands: When[] };

export type Context = ReadonlyMap<string, unknown>;

function contains(collection: unknown, member: unknown): boolean {
  if (Array.isArray(collection)) return collection.includes(member);
  if (collection instanceof Set || collection instanceof Map) return collection.has(member);
  const isObject = typeof collection === 'object' && collection !== null;
  return isObject && typeof member === 'string' && Object.hasOwn(collection, member);
}

function compare(op: Comparison, actual: unknown, value: string, context: Context): boolean {
  // Loose, as in VS Code, so that `count == 2` holds for the number.
  // oxlint-disable-next-line eqeqeq
  if (op === '==') return actual == value;
  if (op === 'in') return contains(context.get(value), actual);
  const [left, right] = [parseFloat(String(actual)), parseFloat(value)];
  if (left === right) return op.endsWith('=');
  return op.startsWith('<') ? left < right : left > right;
}

/** Evaluates a clause. A missing clause is true. */
export function holds(when: When | undefined, context: Context): boolean {
  if (!when) return true;
  switch (when.op) {
    case 'true':
      return true;
    case 'has':
      return Boolean(context.get(when.name));
    case '=~':
      return context.get(when.name) != null && when.pattern.test(String(context.get(when.name)));
    case '!':
      return !holds(when.operand, context);
    case '&&':
      return when.operands.every((operand) => holds(operand, context));
    case '||':
      return when.operands.some((operand) => holds(operand, context));
    default:
      return compare(when.op, context.get(when.name), when.value, context);
  }
}

/** Negates a clause, pushing the negation down to single tests so that `implies` can compare them. */
export function negate(when: When): When {
  if (when.op === '!') return when.operand;
  if (when.op !== '&&' && when.op !== '||') return { op: '!', operand: when };
  return { op: when.op === '&&' ? '||' : '&&', operands: when.operands.map(negate) };
}

function spell(test: When): string {
  return JSON.stringify(test, (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
}

/** Whether `b` is sure to hold wherever `a` does, as far as their forms show. */
export function implies(a: When | undefined, b: When | undefined): boolean {
  if (!b || b.op === 'true') return true;
  if (!a) return false;
  if (b.op === '&&') return b.operands.every((operand) => implies(a, operand));
  if (a.op === '||') return a.operands.every((operand) => implies(operand, b));
  if (b.op === '||' && b.operands.some((operand) => implies(a, operand))) return true;
  if (a.op === '&&') return a.operands.some((operand) => implies(operand, b));
  return a.op === b.op && spell(a) === spell(b);
}

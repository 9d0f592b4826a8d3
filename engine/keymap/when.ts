// This module evaluates VS Code's `when` clauses. A clause is plain data, so it can cross threads.
import { PatternMatcher } from './pattern/matcher.ts';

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

/** A context never changes, so what its patterns have matched is kept with it. */
const matchers = new WeakMap<Context, PatternMatcher>();

function matches(pattern: RegExp, name: string, context: Context): boolean {
  const matcher = matchers.get(context) ?? new PatternMatcher();
  matchers.set(context, matcher);
  // As in VS Code, a key that is not set is the text "undefined".
  return matcher.test(pattern, String(context.get(name)));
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
      return matches(when.pattern, when.name, context);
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

const OPPOSITES: Partial<Record<When['op'], Comparison>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

/** Negates a clause, down to its single tests. As in VS Code, `!(n < 1)` is `n >= 1`, so neither holds while `n` is not set. */
export function negate(when: When): When {
  if (when.op === '!') return when.operand;
  if ('operands' in when) {
    return { op: when.op === '&&' ? '||' : '&&', operands: when.operands.map(negate) };
  }
  const opposite = OPPOSITES[when.op];
  return opposite && 'value' in when ? { ...when, op: opposite } : { op: '!', operand: when };
}

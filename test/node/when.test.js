import * as fc from 'fast-check';
import { ContextKeyExpr } from 'monaco-editor/platform/contextkey/common/contextkey';
import { expect, test } from 'vitest';
import { Prover } from '../../engine/keymap/implication.ts';
import { parseWhen } from '../../engine/keymap/parse-when.ts';
import { holds } from '../../engine/keymap/when.ts';

const SEED = 20261218;
const implies = (a, b) => new Prover('linux').implies(a, b);
const evaluate = (text, values) => holds(parseWhen(text), new Map(Object.entries(values)));

test.each([
  ['a || b && c', { a: true }, true],
  ['!(a || b) && !!c', { c: 1 }, true],
  ['my-ext.is-on&&vim.use<C-r>', { 'my-ext.is-on': true, 'vim.use<C-r>': true }, true],
  ["lang === 'a && b'", { lang: 'a && b' }, true],
  ['scheme !== vscode-remote', { scheme: 'vscode-remote' }, false],
  ['count == 2', { count: 2 }, true],
  ['flag == false', {}, true],
  ["flag == 'true'", { flag: 1 }, false],
  ['name == && a', { name: '', a: true }, true],
  ['count>=2.5 && count<3', { count: 2.5 }, true],
  ['count < 1', {}, false],
  ['path =~ /(\\s|^)SRC\\/[/)]/ig', { path: 'src//' }, true],
  ['(uri =~ /^file:///) || b', { uri: 'file:///a' }, true],
  ['mode =~ /^(?!search)/', {}, true],
  ['!(count < 1)', {}, false],
  ['ext in known && ext not in banned', { ext: 'ts', known: ['ts'], banned: { js: true } }, true],
  ['name in object', { name: 'constructor', object: {} }, false],
  ['inDebugMode && notebook', { inDebugMode: true, notebook: true }, true],
  ['toString || __proto__', {}, false],
])('%s', (text, values, expected) => expect(evaluate(text, values)).toBe(expected));

test.each([
  ['a &&', 'needs a name at its end'],
  ['a = b', 'needs && or || before "= b"'],
  ['(a', 'needs a closing bracket'],
  ['a =~ /(/', 'needs a regular expression'],
  ["a == 'b", 'needs && or ||'],
  ['alert(1)', 'needs && or ||'],
  ['('.repeat(100_000), 'at most 64 open brackets'],
])('refuses clause %#', (text, message) => expect(() => parseWhen(text)).toThrow(message));

const name = fc.constantFrom('a', 'b-c', 'd.e');
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(' '));
const { clause } = fc.letrec((tie) => ({
  clause: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      name,
      name.map((each) => `!${each}`),
      fc.constantFrom('true', 'false'),
      joined(
        name,
        fc.constantFrom('==', '!=', '===', '!=='),
        fc.constantFrom('x', "'x y'", '2', 'true', 'false', "'true'"),
      ),
      joined('n', fc.constantFrom('<', '<=', '>', '>='), fc.constantFrom('1', '2.5')),
      joined(name, '=~', fc.constantFrom('/^x/', '/X|2/i', '/^(?!x)\\w+/')),
      joined(name, fc.constantFrom('in', 'not in'), 'list'),
    ),
    joined(tie('clause'), fc.constantFrom('&&', '||'), tie('clause')),
    joined(fc.constantFrom('(', '!('), tie('clause'), ')'),
  ),
}));
const value = fc.constantFrom(undefined, true, false, 'x', 'x y', 2, 'true');
const context = fc.record({
  a: value,
  'b-c': value,
  'd.e': value,
  n: fc.constantFrom(undefined, 0, 1, '2.5', 3),
  list: fc.constantFrom(['x', 2], { x: 1 }, undefined),
});

test('agrees with the parser in Monaco', () => {
  const property = fc.property(clause, context, (text, values) => {
    expect(evaluate(text, values)).toBe(
      ContextKeyExpr.deserialize(text).evaluate({ getValue: (key) => values[key] }),
    );
  });
  fc.assert(property, { seed: SEED, numRuns: 2000 });
});

test('finds an implication only where there is one, and always in a narrowing', () => {
  const property = fc.property(clause, clause, context, (a, b, values) => {
    expect(implies(parseWhen(a), parseWhen(b)) && evaluate(a, values) && !evaluate(b, values)).toBe(
      false,
    );
    expect(implies(parseWhen(`(${b}) && (${a})`), parseWhen(a))).toBe(true);
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});

test('any text is a clause or a syntax error', () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    '!',
    '(',
    ')',
    '&&',
    '|',
    '==',
    '=~',
    '/',
    "'",
    '<',
    '1',
    'in',
    'not',
    '\\',
    '[',
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    let outcome;
    try {
      outcome = evaluate(pieces.join(''), { a: 'a' });
    } catch (error) {
      outcome = error;
    }
    expect(String(outcome)).toMatch(/^(true|false)$|is not a when clause/);
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

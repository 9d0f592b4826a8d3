// Compiles a regular expression to steps that can be run with a bound. Single characters and
// anchors are left to the browser's own engine, so they mean what they always do.
import { MAX_NESTING, overLimit } from '../../limits.ts';

/** Jumps are relative, so that a stretch of steps can be repeated. */
export type Step =
  | { op: 'take'; atom: RegExp }
  /** Goes on with the next step, or failing that jumps. */
  | { op: 'fork' | 'jump'; by: number }
  | { op: 'look'; steps: Step[]; isBehind: boolean; isNegated: boolean }
  /** Notes where a group starts, in an even slot, or ends. */
  | { op: 'mark'; slot: number }
  | { op: 'repeat'; group: string };

export interface Program {
  steps: Step[];
  /** The numbers of the named groups. */
  names: Map<string, number>;
  hasReferences: boolean;
  size: number;
}

const MOST_STEPS = 10_000;

const OPENING = String.raw`\((?:\?(?:<?[=!]|:|<[^>]+>|(?=[-a-z])))?`;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??$/;
const ESCAPE = String.raw`\\(?:k<[^>]+>|[1-9]\d*|0[0-7]{0,2}|c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|[^])`;
const UNICODE_ESCAPE = String.raw`\\[pPu]\{[^}]*\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|`;
const REST = String.raw`\[(?:\\[^]|[^\]\\])*\]|(?:[*+?]|\{\d+,?\d*\})\??|[^]`;

function repeated(steps: Step[], quantifier: string): Step[] {
  const [, sign, from, comma, to] = QUANTIFIER.exec(quantifier) ?? [];
  const least = sign ? Number(sign === '+') : Number(from);
  const isOpen = sign ? sign !== '?' : comma !== '' && to === '';
  const optional = isOpen ? 1 : Number(sign ? 1 : to || from) - least;
  const { length } = steps;
  checkSize((least + optional) * (length + 2));
  const once: Step[] = isOpen
    ? [{ op: 'fork', by: length + 2 }, ...steps, { op: 'jump', by: -length - 1 }]
    : [{ op: 'fork', by: length + 1 }, ...steps];
  return [...Array<Step[]>(least).fill(steps), ...Array<Step[]>(optional).fill(once)].flat();
}

function checkSize(size: number): void {
  if (size > MOST_STEPS) throw overLimit('The pattern', MOST_STEPS, 'steps');
}

/** Throws if the pattern is too large, or has syntax that cannot be run with a bound. */
export function compilePattern({ source, flags }: RegExp): Program {
  checkSize(source.length);
  const isUnicode = /[uv]/.test(flags);
  const token = new RegExp(
    `${OPENING}|${isUnicode ? UNICODE_ESCAPE : ''}${ESCAPE}|${REST}`,
    isUnicode ? 'gu' : 'g',
  );
  const tokens: string[] = source.match(token)?.toReversed() ?? [];
  const program: Program = {
    steps: [],
    names: new Map(),
    hasReferences: false,
    size: source.length,
  };
  let groupCount = 0;

  function alternatives(depth: number): Step[] {
    if (depth > MAX_NESTING) throw overLimit('The pattern', MAX_NESTING, 'levels of nesting');
    const branches: Step[][] = [[]];
    for (let next = tokens.pop(); next !== undefined && next !== ')'; next = tokens.pop()) {
      if (next === '|') {
        branches.push([]);
        continue;
      }
      const own = term(next, depth);
      const steps = QUANTIFIER.test(tokens.at(-1) ?? '') ? repeated(own, tokens.pop() ?? '') : own;
      checkSize((program.size += steps.length - own.length));
      branches[branches.length - 1].push(...steps);
    }
    return branches.flatMap((steps, at): Step[] => {
      const rest = branches.slice(at + 1).reduce((sum, { length }) => sum + length + 2, -2);
      return rest < 0
        ? steps
        : [{ op: 'fork', by: steps.length + 2 }, ...steps, { op: 'jump', by: rest + 1 }];
    });
  }

  function term(text: string, depth: number): Step[] {
    const [, number, name] = /^\\(?:([1-9]\d*)|k<(.+)>)$/.exec(text) ?? [];
    program.hasReferences ||= Boolean(number ?? name);
    if (number ?? name) return [{ op: 'repeat', group: number ?? name }];
    if (text === '(?') throw new SyntaxError('The pattern sets flags for a group');
    if (text[0] !== '(') return [{ op: 'take', atom: new RegExp(text, `${flags}y`) }];
    if (text === '(?:') return alternatives(depth + 1);
    if (/[=!]$/.test(text)) {
      return [
        {
          op: 'look',
          steps: alternatives(depth + 1),
          isBehind: text[2] === '<',
          isNegated: text.endsWith('!'),
        },
      ];
    }
    const slot = 2 * ++groupCount;
    program.names.set(text.slice(3, -1), groupCount);
    return [{ op: 'mark', slot }, ...alternatives(depth + 1), { op: 'mark', slot: slot + 1 }];
  }

  program.steps = alternatives(0);
  return program;
}

import { locating } from '../expect.ts';
import { MAX_NESTING } from '../limits.ts';
import { isPlain } from './pattern/matcher.ts';
import { compilePattern } from './pattern/program.ts';
import { negate, type When } from './when.ts';

const SPACE = /\s*/y;
const OPERATOR = /[=!]==?|=~|[<>]=?|in(?=\s|')|not\s+in(?=\s|')/y;
/** A name may contain `<` and `>`, as `vim.use<C-r>` does, except before `=` or a number. */
const WORD = /(?:[^\s()!=&|'~<>]|[<>](?!=|\s*-?\d+(?:\.\d+)?(?![^\s)&|])))+/y;
const QUOTED = /'[^']*'/y;
/** Old keymaps leave slashes inside unescaped, so a pattern runs to the slash that ends the test. */
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\])*]|[^\\[])+?\/[a-z]*(?=\s*(?:$|&&|\|\||\)))/y;

function patternOf(source: string, flags: string): RegExp | undefined {
  try {
    // The g and y flags would make the pattern remember where it last matched.
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch {
    return undefined;
  }
}

class Parser {
  readonly #text: string;
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parse(): When {
    const when = this.#series('||');
    this.#take(SPACE);
    if (this.#at < this.#text.length) this.#fail('&& or ||');
    return when;
  }

  #series(op: '&&' | '||'): When {
    const operands: When[] = [];
    do operands.push(op === '||' ? this.#series('&&') : this.#term());
    while (this.#take(op === '||' ? /\|\|/y : /&&/y));
    return operands.length === 1 ? operands[0] : { op, operands };
  }

  #term(): When {
    let isNegated = false;
    while (this.#take(/!(?!=)/y)) isNegated = !isNegated;
    const when = this.#take(/\(/y) ? this.#group() : this.#test();
    return isNegated ? negate(when) : when;
  }

  #group(): When {
    if (++this.#depth > MAX_NESTING) this.#fail(`at most ${MAX_NESTING} open brackets`);
    const when = this.#series('||');
    if (!this.#take(/\)/y)) this.#fail('a closing bracket');
    this.#depth--;
    return when;
  }

  #test(): When {
    const name = this.#take(WORD) ?? this.#fail('a name');
    if (name === 'true') return { op: 'true' };
    if (name === 'false') return negate({ op: 'true' });
    const op = this.#take(OPERATOR);
    if (op === undefined) return { op: 'has', name };
    if (op === '=~') return { op, name, pattern: this.#pattern() };

    const quoted = this.#take(QUOTED)?.slice(1, -1);
    const bare = quoted === undefined ? this.#take(WORD) : undefined;
    const isEquality = op.startsWith('=') || op.startsWith('!');
    // VS Code writes a comparison with the empty string as `name == `.
    const value = quoted ?? bare ?? (isEquality ? '' : this.#fail('a value'));
    if (op === '<' || op === '<=' || op === '>' || op === '>=' || op === 'in') {
      return { op, name, value };
    }
    if (!isEquality) return negate({ op: 'in', name, value });
    const isFlag = bare === 'true' || bare === 'false';
    const equal: When = isFlag ? { op: 'has', name } : { op: '==', name, value };
    return op.startsWith('!') === (bare === 'false') ? equal : negate(equal);
  }

  #pattern(): RegExp {
    const start = this.#at;
    const literal = this.#take(PATTERN) ?? this.#take(QUOTED)?.slice(1, -1) ?? '';
    const [, source, flags] = /^\/(.+)\/([a-z]*)$/s.exec(literal) ?? [];
    const pattern = source ? patternOf(source, flags) : undefined;
    if (!pattern) {
      this.#at = start;
      return this.#fail('a regular expression');
    }
    if (!isPlain(pattern)) locating(literal.slice(0, 80), () => compilePattern(pattern));
    return pattern;
  }

  #take(token: RegExp): string | undefined {
    SPACE.lastIndex = this.#at;
    this.#at += SPACE.exec(this.#text)?.[0].length ?? 0;
    token.lastIndex = this.#at;
    const taken = token.exec(this.#text)?.[0];
    this.#at += taken?.length ?? 0;
    return taken;
  }

  #fail(expected: string): never {
    const rest = this.#text.slice(this.#at).trim().slice(0, 20);
    const place = rest ? `before ${JSON.stringify(rest)}` : 'at its end';
    const clause = JSON.stringify(this.#text.slice(0, 120));
    throw new SyntaxError(`${clause} is not a when clause: it needs ${expected} ${place}`);
  }
}

/** Parses a `when` clause. Returns undefined for a blank one. */
export function parseWhen(text: string | undefined): When | undefined {
  return text?.trim() ? new Parser(text).parse() : undefined;
}

import { compilePattern, type Program, type Step } from './program.ts';

/** All the patterns that one context is asked about share this many steps, which take some milliseconds. */
const MOST_WORK = 300_000;
/** With no quantifier or reference and this few alternatives, the browser's engine takes linear time. */
const MOST_PLAIN_BRANCHES = 8;

const programs = new WeakMap<RegExp, Program>();

export function isPlain({ source }: RegExp): boolean {
  const signs = source.replace(/\\[^1-9k]|\(\?[:=!]/g, '');
  return !/[*+?{\\]/.test(signs) && signs.split('|').length <= MOST_PLAIN_BRANCHES;
}

/**
 * Tests patterns in bounded time. It never tries the same step at the same place twice, which is what makes
 * a pattern such as `(\w+)+$` take hours. Once its work is used up, further patterns do not match.
 */
export class PatternMatcher {
  readonly #results = new Map<RegExp, boolean>();
  #work = 0;

  /** A pattern must always be given the same text. */
  test(pattern: RegExp, text: string): boolean {
    const result = this.#results.get(pattern) ?? this.#testAnew(pattern, text);
    this.#results.set(pattern, result);
    return result;
  }

  #testAnew(pattern: RegExp, text: string): boolean {
    if (this.#work > MOST_WORK) return false;
    if (isPlain(pattern)) {
      this.#work += (text.length * pattern.source.length) / 1000;
      return pattern.test(text);
    }
    const program = programs.get(pattern) ?? compilePattern(pattern);
    programs.set(pattern, program);
    this.#work += program.size;
    const sameText = (a: string, b: string): boolean =>
      a === b || (pattern.ignoreCase && a.toLowerCase() === b.toLowerCase());

    /** Returns the groups' marks if the steps match from some place between `first` and `last`, and up to `end` if that is given. */
    const run = (
      steps: Step[],
      first: number,
      last: number,
      given: number[],
      end?: number,
    ): number[] | undefined => {
      const tried = new Set<number | string>();
      const pending: [step: number, at: number, marks: number[]][] = [];
      for (let start = first; pending.length > 0 || start <= last;) {
        if (++this.#work > MOST_WORK) break;
        const [index, at, marks] = pending.pop() ?? [0, start++, given];
        const step: Step | undefined = steps[index];
        const state = program.hasReferences
          ? [index, at, marks].join()
          : at * (steps.length + 1) + index;
        if (tried.size === tried.add(state).size) continue;
        if (program.hasReferences) this.#work += marks.length;
        if (!step) {
          if (at === (end ?? at)) return marks;
        } else if (step.op === 'take') {
          step.atom.lastIndex = at;
          if (step.atom.test(text)) pending.push([index + 1, step.atom.lastIndex, marks]);
        } else if (step.op === 'look') {
          const found = step.isBehind
            ? run(step.steps, 0, at, marks, at)
            : run(step.steps, at, at, marks);
          if (!found === step.isNegated) pending.push([index + 1, at, found ?? marks]);
        } else if (step.op === 'mark') {
          pending.push([
            index + 1,
            at,
            program.hasReferences ? Object.assign([...marks], { [step.slot]: at }) : marks,
          ]);
        } else if (step.op === 'repeat') {
          const slot = 2 * (program.names.get(step.group) ?? Number(step.group));
          const group = text.slice(marks[slot] ?? 0, marks[slot + 1] ?? 0);
          if (sameText(group, text.slice(at, at + group.length))) {
            pending.push([index + 1, at + group.length, marks]);
          }
        } else {
          pending.push([index + step.by, at, marks]);
          if (step.op === 'fork') pending.push([index + 1, at, marks]);
        }
      }
      return undefined;
    };
    return run(program.steps, 0, text.length, []) !== undefined && this.#work <= MOST_WORK;
  }
}

import { overLimit } from '../limits.ts';
import type { Platform } from './stroke.ts';
import { negate, type When } from './when.ts';

/** Tests that must all hold. */
type Term = ReadonlySet<string>;

/** A clause with more alternatives than this, once its brackets are multiplied out, is compared as a whole. */
const MOST_TERMS = 64;
/** About a second's work. */
const MOST_COMPARISONS = 20_000_000;

const ALWAYS: readonly Term[] = [new Set()];
const PLATFORM_KEYS = new Map<string, Platform>([
  ['isMac', 'mac'],
  ['isWindows', 'windows'],
  ['isLinux', 'linux'],
]);

function spell(when: When): string {
  return JSON.stringify(when, (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
}

/** Works out whether one clause holds wherever another does, as far as their forms show, in bounded time. */
export class Prover {
  readonly #platform: Platform;
  readonly #terms = new WeakMap<When, readonly Term[]>();
  /** The spelling of each test's negation. */
  readonly #opposites = new Map<string, string>();
  #comparisons = 0;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  /** Whether half of the work that is allowed has been done. What is optional should stop then. */
  get isTired(): boolean {
    return 2 * this.#comparisons > MOST_COMPARISONS;
  }

  /** Counts work, and throws once there has been too much. */
  spend(comparisons = 1): void {
    this.#comparisons += comparisons;
    if (this.#comparisons > MOST_COMPARISONS) {
      throw overLimit('The keymap', MOST_COMPARISONS, 'comparisons between its bindings');
    }
  }

  /** Whether a clause can never hold on this platform. */
  isImpossible(when: When | undefined): boolean {
    return this.#termsOf(when).length === 0;
  }

  implies(a: When | undefined, b: When | undefined): boolean {
    const wide = this.#termsOf(b);
    return this.#termsOf(a).every((term) => wide.some((other) => this.#includes(term, other)));
  }

  /** Whether one clause implies the other. A keymap uses unrelated clauses to share a key on purpose. */
  overlap(a: When | undefined, b: When | undefined): boolean {
    return this.implies(a, b) || this.implies(b, a);
  }

  /** VS Code's own test. It sees less: each of several alternatives must be in the other clause just as it is. */
  impliesInVsCode(a: When | undefined, b: When | undefined): boolean {
    const [narrow, wide] = [this.#termsOf(a), this.#termsOf(b)];
    if (wide === ALWAYS || narrow.length < 2) return this.implies(a, b);
    return narrow.every((term) =>
      wide.some((other) => this.#includes(term, other) && term.size === other.size),
    );
  }

  #includes(term: Term, part: Term): boolean {
    this.spend();
    for (const test of part) {
      if (!term.has(test)) return false;
      this.spend();
    }
    return true;
  }

  #termsOf(when: When | undefined): readonly Term[] {
    if (!when) return ALWAYS;
    const terms = this.#terms.get(when) ?? this.#expand(when) ?? [new Set([spell(when)])];
    this.#terms.set(when, terms);
    return terms;
  }

  /** Multiplies a clause's brackets out. Returns undefined if that gives too many alternatives. */
  #expand(when: When): readonly Term[] | undefined {
    if (!('operands' in when)) return this.#termsOfTest(when);
    const parts = when.operands.map((operand) => this.#termsOf(operand));
    if (when.op === '||') return this.#either(parts.flat());
    const common = parts.flatMap((part) => (part.length === 1 ? [...part[0]] : []));
    let terms = [common];
    for (const part of parts.filter(({ length }) => length !== 1)) {
      if (terms.length * part.length > MOST_TERMS || this.isTired) return undefined;
      terms = terms.flatMap((tests) => part.map((term) => [...tests, ...term]));
      this.spend(terms.length * (terms[0]?.length ?? 0));
    }
    const sets = terms.map((tests) => new Set(tests));
    return this.#either(sets.filter((term) => !this.#hasOpposites(term)));
  }

  #either(terms: readonly Term[]): readonly Term[] {
    const single = new Set(terms.flatMap((term) => (term.size === 1 ? [...term] : [])));
    if (terms.some(({ size }) => size === 0) || this.#hasOpposites(single)) return ALWAYS;
    return [...new Map(terms.map((term) => [[...term].toSorted().join(), term])).values()];
  }

  #hasOpposites(tests: Term): boolean {
    return [...tests].some((test) => tests.has(this.#opposites.get(test) ?? ''));
  }

  #termsOfTest(test: When): readonly Term[] {
    const plain = test.op === '!' ? test.operand : test;
    const platform = plain.op === 'has' ? PLATFORM_KEYS.get(plain.name) : undefined;
    if (plain.op === 'true' || platform) {
      return (!platform || platform === this.#platform) === (plain === test) ? ALWAYS : [];
    }
    this.#opposites.set(spell(test), spell(negate(test)));
    return [new Set([spell(test)])];
  }
}

import type { Answer } from './answers.ts';
import type { SearchRequest } from './search-service.ts';

/** Enough for the guesses after a few keys, and for Backspace through a query. Each is a few kilobytes. */
const KEPT_ANSWERS = 128;

function keyOf({ query, rowCount, favoured }: SearchRequest): string {
  return `${rowCount} ${favoured.join()} ${query.trim()}`;
}

/** The first rows of recent and likely queries, for one version of a catalog. */
export class AnswerCache {
  /** Least recently used first. */
  readonly #answers = new Map<string, Answer>();
  #version = -1;

  get(version: number, request: SearchRequest): Answer | undefined {
    const answer = version === this.#version ? this.#answers.get(keyOf(request)) : undefined;
    if (answer) this.set(version, request, answer);
    return answer;
  }

  set(version: number, request: SearchRequest, answer: Answer): void {
    const answers = this.#answers;
    if (version < this.#version) return;
    if (version > this.#version) answers.clear();
    this.#version = version;
    answers.delete(keyOf(request));
    answers.set(keyOf(request), answer);
    const [oldest] = answers.keys();
    if (answers.size > KEPT_ANSWERS) answers.delete(oldest);
  }
}

import { keepRecent } from '../collections.ts';
import type { Answer } from './answers.ts';
import type { SearchRequest } from './search-service.ts';

/** This many cover the guesses after a few keys, and Backspace through a query. Each takes a few kilobytes. */
const KEPT_ANSWERS = 128;

function keyOf({ query, rowCount, favoured }: SearchRequest): string {
  return `${rowCount} ${favoured.join()} ${query.trim()}`;
}

/** The first rows of recent and likely queries, for one version of a catalog. */
export class AnswerCache {
  /** The answers, least recently used first. */
  readonly #answers = new Map<string, Answer>();
  #version = -1;

  get(version: number, request: SearchRequest): Answer | undefined {
    return version === this.#version ? this.#answers.get(keyOf(request)) : undefined;
  }

  set(version: number, request: SearchRequest, answer: Answer): void {
    if (version < this.#version) return;
    if (version > this.#version) this.#answers.clear();
    this.#version = version;
    keepRecent(this.#answers, keyOf(request), answer, KEPT_ANSWERS);
  }
}

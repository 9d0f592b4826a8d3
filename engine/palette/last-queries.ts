/** Remembers what a palette had in its search box when it closed, for each mode. */
export class LastQueries {
  readonly #byPrefix = new Map<string, string>();
  /** The last text of all, until the host names a mode by setting the query. */
  #latest: string | undefined;

  closedOn(text: string, prefix = ''): void {
    this.#byPrefix.set(prefix, text);
    this.#latest = text;
  }

  hostNamedMode(): void {
    this.#latest = undefined;
  }

  /** The text to open on. A query that the host has given after the prefix stands. */
  textFor(text: string, prefix = ''): string {
    return text === prefix ? (this.#latest ?? this.#byPrefix.get(prefix) ?? text) : text;
  }
}

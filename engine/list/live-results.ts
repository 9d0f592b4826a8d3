import type { Results } from './results.ts';

/** Whether an answer from an index that is still being built will do. */
export type Completeness = 'part' | 'whole';

export interface ResultsSubject {
  /** Answers the current query, unless the answer stops being wanted. */
  find(isWanted: () => boolean): Promise<Results | undefined>;
  /** Puts an answer on show, unless it stops being wanted. Returns whether it did. */
  show(results: Results, isWanted: () => boolean): Promise<boolean>;
  progressed(): void;
  failed(error: unknown): void;
}

/** Finds new results whenever the old ones go out of date. */
export class LiveResults {
  readonly #subject: ResultsSubject;
  #queryNumber = 0;
  #answered = 0;
  #isPartial = false;
  #isOutdated = false;
  #isRunning = false;

  constructor(subject: ResultsSubject) {
    this.#subject = subject;
  }

  get isBusy(): boolean {
    return this.#isRunning;
  }

  /** Whether the results on show answer the current query. They may lack the latest edits. */
  isAnswered(completeness: Completeness): boolean {
    return this.#answered === this.#queryNumber && (completeness === 'part' || !this.#isPartial);
  }

  /** Drops the search in progress and starts another. Call it for a new query, new items or new rules. */
  restart(): void {
    this.#isOutdated = true;
    void this.#run(++this.#queryNumber);
  }

  /** Searches again after an edit. The search in progress finishes first, so that edits cannot starve it. */
  refresh(): void {
    this.#isOutdated = true;
    if (!this.#isRunning) void this.#run(this.#queryNumber);
  }

  #note(queryNumber: number, { isPartial }: Results): void {
    this.#answered = queryNumber;
    this.#isPartial = isPartial;
  }

  async #run(queryNumber: number): Promise<void> {
    const isWanted = (): boolean => queryNumber === this.#queryNumber;
    this.#isRunning = true;
    // Changes made together are answered together.
    await Promise.resolve();
    while (this.#isOutdated && isWanted()) {
      this.#isOutdated = false;
      try {
        const results = await this.#subject.find(isWanted);
        if (results?.isPartial && isWanted()) this.#isOutdated = true;
        // Skip a partial answer if it is empty ("No results" may be untrue) or the whole one is on show.
        const isNews =
          results &&
          !(results.isPartial && (results.counts.total === 0 || this.isAnswered('whole')));
        if (isNews && (await this.#subject.show(results, isWanted))) {
          const isComplete = !results.isEarly || (await results.complete());
          if (isComplete && isWanted()) this.#note(queryNumber, results);
        } else {
          results?.release();
        }
      } catch (error) {
        this.#subject.failed(error);
      }
      this.#subject.progressed();
    }
    if (isWanted()) this.#isRunning = false;
    this.#subject.progressed();
  }
}

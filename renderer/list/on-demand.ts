export interface DemandListener {
  loaded(): void;
  failed(error: unknown): void;
}

/** A part of a view whose code is fetched when it is first needed, so that other lists pay nothing for it. */
export class OnDemand<T> {
  value: T | undefined;
  /** This exists while the code is on its way. */
  loading: Promise<void> | undefined;
  readonly #load: () => Promise<T>;
  readonly #listener: DemandListener;
  #wasAsked = false;

  constructor(load: () => Promise<T>, listener: DemandListener) {
    this.#load = load;
    this.#listener = listener;
  }

  demand(): void {
    if (!this.#wasAsked) this.loading = this.#fetch();
    this.#wasAsked = true;
  }

  async #fetch(): Promise<void> {
    try {
      this.value = await this.#load();
    } catch (error) {
      this.#listener.failed(error);
    }
    this.loading = undefined;
    this.#listener.loaded();
  }
}

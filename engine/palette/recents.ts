import { isRecord } from '../expect.ts';

const FORMAT_VERSION = 1;
const KEPT_IDS = 20;

/** Either call may throw, as `localStorage` does when it is blocked or full. */
export interface TextStore {
  read(): string | null;
  write(text: string): void;
}

type Lists = Map<string, readonly string[]>;

/** Reads the stored lists, skipping damaged parts. Returns undefined if the JSON is not in our format. */
function parse(text: string | null): Lists | 'newer' | undefined {
  const stored: unknown = JSON.parse(text ?? 'null');
  if (!isRecord(stored)) return undefined;
  if (typeof stored.version === 'number' && stored.version > FORMAT_VERSION) return 'newer';
  if (stored.version !== FORMAT_VERSION || !isRecord(stored.lists)) return undefined;
  return new Map(
    Object.entries(stored.lists).map(([name, ids]) => {
      const strings = Array.isArray(ids) ? ids.filter((id) => typeof id === 'string') : [];
      return [name, [...new Set(strings)].slice(0, KEPT_IDS)];
    }),
  );
}

/** The ids that were last used, latest first, in a list for each kind of item. */
export class Recents {
  #lists: Lists = new Map();
  #store: TextStore | undefined;
  /** What the store held when it was last read or written. */
  #text: string | null | undefined;
  /** Whether a later release wrote the store. Writing over it would lose that release's data. */
  #isReadOnly = false;

  set store(store: TextStore | undefined) {
    this.#store = store;
    this.#lists = new Map();
    this.#text = undefined;
    this.reload();
  }

  listOf(name: string): readonly string[] {
    return this.#lists.get(name) ?? [];
  }

  /** Takes in what another tab has stored. */
  reload(): void {
    try {
      const text = this.#store?.read() ?? null;
      if (text === this.#text) return;
      this.#text = text;
      this.#isReadOnly = false;
      const stored = parse(text);
      if (stored === 'newer') this.#isReadOnly = true;
      else if (stored || text === null) this.#lists = stored ?? new Map();
    } catch {
      // If the store cannot be read, the lists in memory are used.
    }
  }

  use(name: string, id: string): void {
    this.reload();
    this.#lists.set(name, [...new Set([id, ...this.listOf(name)])].slice(0, KEPT_IDS));
    this.#save();
  }

  clear(): void {
    this.#lists = new Map();
    this.#save();
  }

  #save(): void {
    if (!this.#store || this.#isReadOnly) return;
    const text = JSON.stringify({
      version: FORMAT_VERSION,
      lists: Object.fromEntries(this.#lists),
    });
    try {
      this.#store.write(text);
      this.#text = text;
    } catch {
      // If the store cannot be written, the lists stay in memory.
    }
  }
}

import { grown } from '../grow.ts';
import type { RowSet } from './row-set.ts';

/** The roles that a word can have in a row. */
export const OPENS_NAME = 0;
export const IN_NAME = 1;
export const IN_FOLDERS = 2;

/** The sets that collect a word's rows, by the word's role in each row. */
export interface RowsByRole {
  name: RowSet;
  /** The rows with the word in a folder, or undefined if no row of the key has folders. */
  folders: RowSet | undefined;
  /** The rows whose name starts with the word, or undefined if the caller does not need them. */
  opened: RowSet | undefined;
}

// An entry stands for a run of rows within one block, since sorted paths repeat their folders. It
// has the first row's slot from bit 7 up, the number of further rows from bit 2, and the role.
const ONE_MORE_ROW = 4;

/** A log of up to this many entries is quick to read, and is not merged. */
const SHORT_LOG = 256;
/** A longer log is tolerated while the lists are this many times as long. */
const LISTS_PER_LOG = 64;

function gather(entry: number, { name, folders, opened }: RowsByRole): void {
  const block = entry >>> 12;
  const role = entry & 3;
  if (role === IN_FOLDERS) {
    if (folders) folders[block] |= (-1 >>> (31 - ((entry >>> 2) & 31))) << (entry >>> 7);
    return;
  }
  const row = 1 << (entry >>> 7);
  name[block] |= row;
  if (opened) opened[block] |= row & (role - 1);
}

/**
 * For each word of a dictionary, the rows that hold it. New entries go to the end of a log, which
 * is cheap to write, and are sorted into the words' lists many at a time.
 */
export class Postings {
  /** The list of word `w` is `entries[starts[w]]` up to `entries[starts[w + 1]]`. */
  #entries = new Int32Array(0);
  #starts = new Int32Array(1);
  /** The log, as pairs of a word and its entry. */
  #log = new Int32Array(0);
  #logLength = 0;

  /** Makes room in the log, so that it is not copied again and again as it grows. */
  expect(entryCount: number): void {
    this.#log = grown(this.#log, this.#logLength + 2 * entryCount, Int32Array);
  }

  /** Logs an entry and returns its place, which is valid until the next `settle`. */
  add(word: number, slot: number, role: number): number {
    const place = this.#logLength;
    if (place + 2 > this.#log.length) this.#log = grown(this.#log, 2 * place + 64, Int32Array);
    this.#log[place] = word;
    this.#log[place + 1] = (slot << 7) | role;
    this.#logLength = place + 2;
    return place;
  }

  /** Extends `count` folder entries, from the one at `place`, to the next row of their block. */
  extend(place: number, count: number): void {
    for (let at = 0; at < count; at++) this.#log[place + 2 * at + 1] += ONE_MORE_ROW;
  }

  /** Sorts the log into the lists if it has grown long. It may grow longer while `moreIsComing`. */
  settle(wordCount: number, moreIsComing: boolean): void {
    const tolerated = this.#entries.length / (moreIsComing ? 2 : LISTS_PER_LOG);
    if (this.#logLength / 2 > Math.max(tolerated, SHORT_LOG)) this.#merge(wordCount);
    if (!moreIsComing && this.#logLength === 0) this.#log = new Int32Array(0);
  }

  /** Estimates how many rows a word has. */
  countOf(word: number): number {
    return word + 1 < this.#starts.length ? this.#starts[word + 1] - this.#starts[word] : 0;
  }

  /** Gathers the rows of each word into `targetAt(its index)`. `words` must be in ascending order. */
  collect(words: readonly number[], targetAt: (place: number) => RowsByRole): void {
    const [entries, starts, log] = [this.#entries, this.#starts, this.#log];
    for (let at = 0; at < words.length && words[at] + 1 < starts.length; at++) {
      gatherAll(entries, starts[words[at]], starts[words[at] + 1], targetAt(at));
    }
    if (this.#logLength === 0 || words.length === 0) return;
    const places = new Int32Array(words[words.length - 1] + 1);
    for (let at = 0; at < words.length; at++) places[words[at]] = at + 1;
    for (let at = 0; at < this.#logLength; at += 2) {
      if (log[at] < places.length && places[log[at]] > 0) {
        gather(log[at + 1], targetAt(places[log[at]] - 1));
      }
    }
  }

  #merge(wordCount: number): void {
    const [old, oldStarts] = [this.#entries, this.#starts];
    const log = this.#log.subarray(0, this.#logLength);
    const entries = new Int32Array(old.length + log.length / 2);
    // The counts are shifted by one, so that each word's cursor ends up as the start of the next.
    const starts = countByWord(log, wordCount);
    for (let word = 0, end = 0; word < wordCount; word++) {
      const added = starts[word + 1];
      if (word + 1 < oldStarts.length) {
        end = copy(old, oldStarts[word], oldStarts[word + 1], entries, end);
      }
      starts[word + 1] = end;
      end += added;
    }
    scatter(log, starts, entries);
    [this.#entries, this.#starts, this.#logLength] = [entries, starts, 0];
  }
}

function gatherAll(entries: Int32Array, from: number, to: number, rows: RowsByRole): void {
  for (let at = from; at < to; at++) gather(entries[at], rows);
}

function countByWord(log: Int32Array, wordCount: number): Int32Array<ArrayBuffer> {
  const counts = new Int32Array(wordCount + 1);
  for (let at = 0; at < log.length; at += 2) counts[log[at] + 1]++;
  return counts;
}

/** Returns where the copy ends. */
function copy(
  source: Int32Array,
  from: number,
  to: number,
  target: Int32Array,
  at: number,
): number {
  if (to - from > 32) target.set(source.subarray(from, to), at);
  else for (let step = 0; from + step < to; step++) target[at + step] = source[from + step];
  return at + to - from;
}

function scatter(log: Int32Array, cursors: Int32Array, entries: Int32Array): void {
  for (let at = 0; at < log.length; at += 2) entries[cursors[log[at] + 1]++] = log[at + 1];
}

import scanBytes from 'virtual:simd-scans';
import { CHUNK_BLOCKS, CHUNK_ROWS, type RowSet } from '../index/row-set.ts';
import { FIRST_FREE, LONGEST_WORD, ROWS_AT, TEXTS_AT, WINDOW, WORD_AT } from './layout.ts';

/** A slab's size is fixed, since growing a memory would detach every view of it. Unused pages cost nothing. */
const SLAB_PAGES = 128;

const LARGEST_ROOM = (SLAB_PAGES - 1) * 65_536;

/** The functions of `assembly/`. */
interface Scans {
  keepHolding(units: number, offsets: number, isWide: boolean, length: number): void;
  findWays(count: number, length: number, firstPunctuation: number, readsFolders: boolean): void;
  combine(operation: number, rows: number, others: number, byteCount: number): void;
  sift(
    ways: number,
    sets: number,
    leadingCount: number,
    byteCount: number,
    budget: number,
    into: number,
  ): number;
  skimSignatures(
    signatures: number,
    count: number,
    symbols: number,
    pair: number,
    slips: number,
    into: number,
  ): number;
  skimTexts(
    list: number,
    count: number,
    offsets: number,
    units: number,
    length: number,
    slips: number,
    isAtStarts: boolean,
  ): number;
}

function hasScans(exports: Partial<Scans>): exports is Scans {
  const { keepHolding, findWays, combine, sift, skimSignatures, skimTexts } = exports;
  return [keepHolding, findWays, combine, sift, skimSignatures, skimTexts].every(Boolean);
}

/** The compiled scans, or null if WebAssembly or its SIMD is missing or forbidden. */
let compiled: WebAssembly.Module | null | undefined;

/** A WebAssembly memory, with the SIMD functions that read it. A slab lives as long as a column uses it. */
export class Slab {
  readonly buffer: ArrayBuffer;
  readonly scans: Scans;
  readonly rows: RowSet;
  readonly texts: Int32Array;
  readonly #word: Uint16Array;
  #free = (FIRST_FREE + 15) & ~15;

  private constructor(code: WebAssembly.Module) {
    const memory = new WebAssembly.Memory({ initial: SLAB_PAGES, maximum: SLAB_PAGES });
    const { exports } = new WebAssembly.Instance(code, { env: { memory } });
    if (!hasScans(exports)) throw new TypeError('A scan is missing from its module');
    this.buffer = memory.buffer;
    this.scans = exports;
    this.#word = new Uint16Array(this.buffer, WORD_AT, LONGEST_WORD);
    this.rows = new Int32Array(this.buffer, ROWS_AT, CHUNK_BLOCKS);
    this.texts = new Int32Array(this.buffer, TEXTS_AT, 3 * CHUNK_ROWS);
  }

  /** Creates a slab. Returns undefined if WebAssembly is unavailable or has run out of memories. */
  static create(): Slab | undefined {
    try {
      if (compiled === undefined) compiled = new WebAssembly.Module(scanBytes);
      return compiled ? new Slab(compiled) : undefined;
    } catch {
      compiled ??= null;
      return undefined;
    }
  }

  /** Puts a word where the scans look for it. Returns false if they cannot take it. */
  setWord(codes: Int32Array, isWide: boolean): boolean {
    if (codes.length > LONGEST_WORD) return false;
    for (let place = 0; place < codes.length; place++) {
      const unit = (codes[place] << 1) | 1;
      if (unit > (isWide ? 0xffff : 0xff)) return false;
      this.#word[place] = isWide ? unit : unit * 0x0101;
    }
    return true;
  }

  /** Reserves bytes and returns their address, or undefined if the slab is too full. */
  take(byteCount: number): number | undefined {
    const at = this.#free;
    if (at + byteCount + WINDOW > this.buffer.byteLength) return undefined;
    this.#free = (at + byteCount + 15) & ~15;
    return at;
  }
}

export interface Room {
  slab: Slab;
  at: number;
  byteCount: number;
}

/** Hands out room in one slab after another. */
export class Slabs {
  readonly #isAllowed: boolean;
  #last: Slab | undefined;

  constructor(isAllowed: boolean) {
    this.#isAllowed = isAllowed;
  }

  take(byteCount: number): Room | undefined {
    if (!this.#isAllowed || byteCount > LARGEST_ROOM) return undefined;
    const at = this.#last?.take(byteCount) ?? (this.#last = Slab.create())?.take(byteCount);
    return at === undefined ? undefined : this.#last && { slab: this.#last, at, byteCount };
  }
}

import scanBytes from 'virtual:simd-scans';
import { CHUNK_BLOCKS, CHUNK_ROWS, type RowMask } from '../index/row-mask.ts';
import { FIRST_FREE, LONGEST_WORD, ROWS_AT, TEXTS_AT, WINDOW, WORD_AT } from './layout.ts';

/** Its size is fixed, since growing a memory would cut off every view of it. Unused pages cost nothing. */
const SLAB_PAGES = 128;

/** The functions of `assembly/`. */
interface Scans {
  keepHolding(units: number, offsets: number, isWide: boolean, length: number): void;
  keepNearlyStarting(units: number, offsets: number, length: number): void;
  findWays(count: number, length: number, firstPunctuation: number, readsFolders: boolean): void;
}

function hasScans(exports: Partial<Scans>): exports is Scans {
  return Boolean(exports.keepHolding && exports.keepNearlyStarting && exports.findWays);
}

/** Null where WebAssembly or its SIMD is missing, or forbidden. */
let module: WebAssembly.Module | null | undefined;

/** Memory that SIMD can read, with the functions that do. It lasts as long as a column uses it. */
export class Slab {
  readonly buffer: ArrayBuffer;
  readonly scans: Scans;
  readonly word: Uint16Array;
  readonly rows: RowMask;
  readonly texts: Int32Array;
  #free = FIRST_FREE;

  private constructor(code: WebAssembly.Module) {
    const memory = new WebAssembly.Memory({ initial: SLAB_PAGES, maximum: SLAB_PAGES });
    const { exports } = new WebAssembly.Instance(code, { env: { memory } });
    if (!hasScans(exports)) throw new TypeError('A scan is missing from its module');
    this.buffer = memory.buffer;
    this.scans = exports;
    this.word = new Uint16Array(this.buffer, WORD_AT, LONGEST_WORD);
    this.rows = new Int32Array(this.buffer, ROWS_AT, CHUNK_BLOCKS);
    this.texts = new Int32Array(this.buffer, TEXTS_AT, 3 * CHUNK_ROWS);
  }

  /** Undefined if there can be none, or no more. */
  static create(): Slab | undefined {
    try {
      if (module === undefined) module = new WebAssembly.Module(scanBytes);
      return module ? new Slab(module) : undefined;
    } catch {
      module ??= null;
      return undefined;
    }
  }

  /** Where that many bytes are free, if they are. */
  take(byteCount: number): number | undefined {
    const at = this.#free;
    if (at + byteCount + WINDOW > this.buffer.byteLength) return undefined;
    this.#free = (at + byteCount + 3) & ~3;
    return at;
  }
}

export interface Room {
  slab: Slab;
  at: number;
}

/** Hands out room in one slab after another. */
export class Slabs {
  #last: Slab | undefined;

  take(byteCount: number): Room | undefined {
    const at = this.#last?.take(byteCount) ?? (this.#last = Slab.create())?.take(byteCount);
    return at === undefined ? undefined : this.#last && { slab: this.#last, at };
  }
}

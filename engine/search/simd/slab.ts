import { CHUNK_BLOCKS, CHUNK_ROWS } from '../planes.ts';
import scanBytes from './scan.wat';

/** Its size is fixed, since growing a memory would cut off every view of it. Unused pages cost nothing. */
const SLAB_PAGES = 128;
const VECTOR_BYTES = 16;
const LONGEST_WORD = 64;
/** The scan reads this far past the end of a row. */
const WINDOW_BYTES = 64;

// A slab begins with the scan's arguments.
const WORD_AT = 0;
const ROWS_AT = LONGEST_WORD * VECTOR_BYTES;
const FIRST_FREE = ROWS_AT + 4 * CHUNK_BLOCKS;

type KeepHolding = (
  units: number,
  offsets: number,
  rows: number,
  word: number,
  length: number,
) => void;

/** Null where WebAssembly or its SIMD is missing, or forbidden. */
let module: WebAssembly.Module | null | undefined;

/** Memory that holds the text of some columns where the SIMD scan can read it. It lasts as long as they use it. */
export class Slab {
  /** By block, the rows to scan, and after it those that passed. */
  readonly rows: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #keepHolding: KeepHolding;
  #free = FIRST_FREE;
  #word: Int32Array | undefined;

  private constructor(scan: WebAssembly.Module) {
    const memory = new WebAssembly.Memory({ initial: SLAB_PAGES, maximum: SLAB_PAGES });
    const { exports }: { exports: { keepHolding?: KeepHolding } } = new WebAssembly.Instance(scan, {
      slab: { memory },
    });
    if (!exports.keepHolding) throw new TypeError('The scan is missing from its module');
    this.#keepHolding = exports.keepHolding;
    this.#bytes = new Uint8Array(memory.buffer);
    this.rows = new Int32Array(memory.buffer, ROWS_AT, CHUNK_BLOCKS);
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

  static canScan(codes: Int32Array): boolean {
    return codes.length <= LONGEST_WORD && codes.every((code) => code < 128);
  }

  /** Room for a column's text. Undefined if there is not enough. */
  take(unitCount: number): { units: Uint8Array; offsets: Int32Array } | undefined {
    const { buffer, length } = this.#bytes;
    const [offsetsAt, unitsAt] = [this.#free, this.#free + 4 * (CHUNK_ROWS + 1)];
    if (unitsAt + unitCount + WINDOW_BYTES > length) return undefined;
    this.#free = (unitsAt + unitCount + 3) & ~3;
    return {
      offsets: new Int32Array(buffer, offsetsAt, CHUNK_ROWS + 1),
      units: new Uint8Array(buffer, unitsAt, unitCount),
    };
  }

  /** Leaves in `rows` those that hold the word. */
  keepHolding(codes: Int32Array, units: ArrayBufferView, offsets: Int32Array): void {
    if (codes !== this.#word) {
      for (const [at, code] of codes.entries()) {
        this.#bytes.fill(
          (code << 1) | 1,
          WORD_AT + at * VECTOR_BYTES,
          WORD_AT + (at + 1) * VECTOR_BYTES,
        );
      }
      this.#word = codes;
    }
    this.#keepHolding(units.byteOffset, offsets.byteOffset, ROWS_AT, WORD_AT, codes.length);
  }
}

/** Hands out room in one slab after another. */
export class Slabs {
  #last: Slab | undefined;

  place(unitCount: number): { slab: Slab; units: Uint8Array; offsets: Int32Array } | undefined {
    let room = this.#last?.take(unitCount);
    if (!room) room = (this.#last = Slab.create())?.take(unitCount);
    return room && this.#last && { slab: this.#last, ...room };
  }
}

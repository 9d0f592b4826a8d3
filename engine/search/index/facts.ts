/**
 * Gathers 32 facts to a word for each row of a block, and turns them into planes. Setting each bit
 * in its own plane would cost a load and a store.
 */
export class Facts {
  /** For each group of 32 facts, a word for each row; after `transpose`, a word for each fact. */
  readonly words: Int32Array;

  constructor(factCount: number) {
    this.words = new Int32Array(factCount);
  }

  /** Records `bits` as a row's facts from `firstFact`, which is a multiple of 32. */
  note(firstFact: number, bits: number, row: number): void {
    this.words[firstFact | (row & 31)] |= bits;
  }

  transpose(): void {
    const { words } = this;
    for (let first = 0; first < words.length; first += 32) {
      if (isClear(words, first)) continue;
      for (let at = first; at < first + 8; at++) {
        swapAmongFour(words, at, 8, 0x00ff00ff, 0x0000ffff);
      }
      for (let at = first; at < first + 32; at += at & 1 ? 7 : 1) {
        swapAmongFour(words, at, 2, 0x33333333, 0x0f0f0f0f);
      }
      for (let at = first; at < first + 32; at += 2) {
        const differing = ((words[at] >>> 1) ^ words[at + 1]) & 0x55555555;
        words[at] ^= differing << 1;
        words[at + 1] ^= differing;
      }
    }
  }
}

function isClear(words: Int32Array, first: number): boolean {
  for (let at = first; at < first + 32; at++) if (words[at] !== 0) return false;
  return true;
}

/** Does two rounds of the usual halving transposition, on four words that are `step` apart. */
function swapAmongFour(
  words: Int32Array,
  at: number,
  step: number,
  nearMask: number,
  farMask: number,
): void {
  let a = words[at];
  let b = words[at + step];
  let c = words[at + 2 * step];
  let d = words[at + 3 * step];
  const ac = ((a >>> (2 * step)) ^ c) & farMask;
  const bd = ((b >>> (2 * step)) ^ d) & farMask;
  a ^= ac << (2 * step);
  b ^= bd << (2 * step);
  c ^= ac;
  d ^= bd;
  const ab = ((a >>> step) ^ b) & nearMask;
  const cd = ((c >>> step) ^ d) & nearMask;
  words[at] = a ^ (ab << step);
  words[at + step] = b ^ ab;
  words[at + 2 * step] = c ^ (cd << step);
  words[at + 3 * step] = d ^ cd;
}
